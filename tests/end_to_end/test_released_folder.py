"""A study folder that release 1 made and ran, with its Snakefile, its profiles and its results as they were."""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

import pandas as pd
import pytest
import xarray as xr

import taishin

RELEASED = Path(__file__).parents[1] / "data" / "release-1" / "folder"
DAY = 86400.0


def copy_dated(folder, age):
    """A copy whose results were written `age` seconds ago."""
    shutil.copytree(RELEASED, folder, dirs_exist_ok=True)
    written = time.time() - age
    for path in (folder / "results").rglob("*"):
        os.utime(path, (written, written))
    return folder


def run(folder, *arguments):
    command = [Path(sys.executable).with_name("taishin"), "run", *arguments]
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert done.returncode == 0, done.stdout
    return done.stdout


@pytest.mark.parametrize(
    "name", ["motions/as-recorded.nc", "office/runs/level-0.1/as-recorded/0.nc", "office/office.nc"]
)
def test_its_datasets_open_whole(name):
    xr.testing.assert_identical(
        taishin.read_dataset(RELEASED / "results" / name), xr.load_dataset(RELEASED / "results" / name)
    )


def test_it_runs_again_to_the_same_numbers_with_one_substep(tmp_path):
    folder = copy_dated(tmp_path, age=1000 * DAY)
    with (folder / "config" / "studies" / "office.yaml").open("a") as study:
        study.write("substeps: 1\n")
    assert "warning:" not in run(folder, "--", "datasets")
    stored = taishin.read_dataset(RELEASED / "results" / "office" / "office.nc")
    again = taishin.read_dataset(folder / "results" / "office" / "office.nc")
    assert again.attrs["source_digest"] != stored.attrs["source_digest"]
    loops = ["loop_deformation", "loop_force", "loop_spring"]
    xr.testing.assert_allclose(again[list(stored)].drop_vars(loops), stored.drop_vars(loops), rtol=1e-6, atol=1e-6)
    xr.testing.assert_allclose(again[loops].sel(group="damper"), stored[loops].sel(group="damper"), atol=1e-6)

    # The frame stays elastic. The release chose its loop by round-off.
    ductility = stored["storey_ductility"].isel(angle=0, scale=-1).squeeze()
    frame = again.sel(group="frame").squeeze()
    assert frame["loop_spring"] == f"frame storey {ductility.idxmax().item():.0f}"
    assert abs(frame["loop_deformation"]).max().item() == pytest.approx(ductility.max().item())


def test_it_runs_unchanged_at_the_automatic_step(tmp_path):
    folder = copy_dated(tmp_path, age=1000 * DAY)
    assert "warning:" not in run(folder, "--", "datasets")
    stored = taishin.read_dataset(RELEASED / "results" / "office" / "office.nc")
    again = taishin.read_dataset(folder / "results" / "office" / "office.nc")
    assert again["peak_drift"].values == pytest.approx(stored["peak_drift"].values, rel=0.05)


def test_results_that_snakemake_would_keep_are_said_to_be_of_an_earlier_release(tmp_path):
    text = run(copy_dated(tmp_path, age=-DAY), "--", "--dry-run", "datasets")
    assert "Nothing to be done" in text
    assert "was made by an earlier release" in text


def test_a_copy_without_snakemakes_records_gets_its_report_from_the_stored_dataset(tmp_path):
    folder = copy_dated(tmp_path, age=0)
    shutil.rmtree(folder / "results" / "office" / "tables")
    assert "was made by an earlier release" in run(folder)
    peaks = pd.read_csv(folder / "results" / "office" / "tables" / "peaks.csv", comment="#")
    stored = taishin.read_dataset(RELEASED / "results" / "office" / "office.nc")
    assert peaks["Peak drift (rad)"].max() == pytest.approx(stored["peak_drift"].max().item(), rel=1e-3)


def test_the_report_shows_its_results_while_another_study_is_run(tmp_path):
    folder = copy_dated(tmp_path, age=1000 * DAY)
    (folder / "config" / "config.yaml").write_text("studies: []\n")
    run(folder)
    page = (folder / "results" / "report" / "study-office.html").read_text(encoding="utf-8")
    assert "A five-storey office with steel dampers" in page
    assert "drift-profiles.png" in page
