"""The tutorial and the guides, as a reader would type them. tests/workflow/test_slurm.py has the cluster's guide."""

import csv
import importlib.util
import json
import re
import subprocess
import sys

import pandas as pd
import pytest

import taishin
from docs.tools import DOCS
from docs.tools.examples import blocks, follow, script, starting_folder
from docs.tools.generate import written_pages
from docs.tools.pictures import PICTURES


def followed(name, scratch, inner=""):
    """The study folder, and what was printed. The page must show what is printed, and name the files that are made."""
    page = DOCS / name
    start = starting_folder(page, scratch)
    printed = follow(page, start)
    for block in blocks(page):
        assert block.language != "text" or block.text in printed
    for named in re.findall(r"`(results/[^`]*|\w+\.png)`", page.read_text(encoding="utf-8")):
        assert (start / inner / named).exists(), named
    for picture in PICTURES.get(name, {}).values():
        assert (start / picture).is_file(), picture
    return start / inner, printed


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_every_page_with_examples_is_followed_here(request):
    pages = [page for page in written_pages() if page.is_relative_to(DOCS) and script(page)]
    here = request.path.read_text(encoding="utf-8")
    assert [page.name for page in pages if f'"{page.relative_to(DOCS)}"' not in here] == ["cluster.md"]


def test_the_tutorial_gives_the_answer_that_it_tells(tmp_path):
    folder, printed = followed("start/tutorial.md", tmp_path, "office")
    assert "drift fails in 3 of 4 variants" in printed
    drift = taishin.read_dataset(folder / "results/office/office.nc")["peak_drift"]
    worst = drift.sel(strength=1.0).max(["motion", "angle", "storey"])
    assert worst["damper_level"][worst < 1 / 100].values.tolist() == [0.2]
    assert 1 / 100 < drift.sel(strength=0.8, damper_level=0.2).max() < 1.1 / 100
    assert taishin.read_record(folder / "results/motions/site-50kine.nc").pgv == pytest.approx(0.5)


def test_the_japanese_page_ends_in_a_japanese_report(tmp_path):
    folder, printed = followed("start/japanese.md", tmp_path, "jimusho")
    assert "層間変形角" in (folder / "results/report/study-jimusho.html").read_text(encoding="utf-8")
    assert "drift fails" in printed
    assert taishin.read_model(folder / "results/jimusho/models/imported.yaml").damping.stiffness == "tangent"


def test_a_paper_gives_what_its_page_says(tmp_path):
    folder, printed = followed("guides/paper.md", tmp_path)
    assert "tower.floor_mass" in printed
    found = {row["id"]: row for row in rows(folder / "results/claims.csv")}
    stated = json.loads((DOCS / "papers/results.json").read_text(encoding="utf-8"))["studies"]["highrise"]["claims"]
    for claim in stated:
        assert found[claim["id"]]["verdict"] == claim["verdict"]
        assert float(found[claim["id"]]["computed"]) == pytest.approx(claim["computed"], rel=1e-3)


def test_one_more_level_solves_only_that_level(tmp_path):
    _, printed = followed("guides/rerun.md", tmp_path)
    assert set(re.findall(r"output: results/mine/runs/([^/]+)/", printed)) == {"level-0.2"}


def test_an_st_bridge_building_has_the_weight_that_was_given(tmp_path):
    folder, _ = followed("guides/st-bridge.md", tmp_path)
    floors = taishin.read_model(folder / "data/steel-frame.yaml").floors
    assert [floor.mass for floor in floors] == pytest.approx([8000 * 19.2 * 14.4 / 9.80665] * 3, rel=1e-3)


def test_the_exported_case_agrees_with_ours(tmp_path):
    folder, _ = followed("guides/opensees.md", tmp_path)
    sheets = pd.read_excel(folder / "ours.xlsx", sheet_name=None).values()
    (ours,) = (sheet["peak_displacement_x (m)"] for sheet in sheets if "peak_displacement_x (m)" in sheet)
    assert "def shake(" in (folder / "run.py").read_text(encoding="utf-8")
    if importlib.util.find_spec("openseespy"):
        done = subprocess.run([sys.executable, "run.py"], cwd=folder, capture_output=True, text=True, check=True)
        theirs = json.loads(done.stdout.splitlines()[-1])["peak_displacement_x"]
        assert theirs == pytest.approx(ours.tolist(), rel=0.01)


def test_a_suite_gives_verdicts_and_curves(tmp_path):
    folder, _ = followed("guides/suite.md", tmp_path)
    assert len(rows(folder / "results/check/tables/criteria.csv")) == 3
    medians = taishin.read_dataset(folder / "results/fragility/fragility.nc")["median"].values
    assert 0 < medians[0] < medians[1] < medians[2]


def test_the_papers_methods_take_the_examples(tmp_path):
    folder, _ = followed("guides/assess.md", tmp_path)
    assert taishin.read_model(folder / "data/reduced.yaml").kind == "shear"
    (wall,) = rows(folder / "drifts.csv")
    assert float(wall["ductility"]) > 1


def test_figures_come_in_the_formats_that_were_asked_for(tmp_path):
    folder, _ = followed("guides/figures.md", tmp_path)
    assert {file.suffix for file in folder.glob("results/walls/figures/fig04*")} == {".pdf", ".svg", ".csv"}


def test_a_law_a_study_and_a_rule_of_ones_own_run(tmp_path):
    folder, _ = followed("guides/extend.md", tmp_path)
    assert rows(folder / "results/slip/tables/spectrum.csv")
    period = taishin.read_dataset(folder / "results/heavier/heavier.nc")["period"]
    assert period.item() == pytest.approx(2 * 3.141593 * (150e3 / (1e7 + 4e7)) ** 0.5, rel=1e-5)


def test_a_fitted_wave_is_carried_up_through_soil(tmp_path):
    folder, _ = followed("lookup/motions.md", tmp_path)
    assert taishin.read_record(folder / "surface.nc").pgv > taishin.read_record(folder / "bedrock.nc").pgv


def test_the_python_example_saves_its_pushover(tmp_path):
    folder, _ = followed("lookup/python.md", tmp_path)
    assert (folder / "pushover.xlsx").is_file()
