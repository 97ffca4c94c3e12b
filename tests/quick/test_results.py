"""The quick preset of every shipped study, through Snakemake."""

import csv
import json
from pathlib import Path

import pytest
import xarray as xr
from browser import opened
from quick.running import STUDIES, run_quick

from taishin.report.index import NOT_MADE

ROOT = Path(__file__).parents[2]


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def test_a_second_run_does_nothing_and_finds_nothing_stale(results):
    said = run_quick(results.parent)
    assert "Nothing to be done" in said
    assert "may be stale" not in said


@pytest.mark.parametrize("study", STUDIES)
def test_a_study_has_its_dataset_its_figures_with_their_numbers_and_a_page_marked_as_quick(results, study):
    dataset = xr.load_dataset(results / study / f"{study}.nc")
    assert all({"units", "long_name"} <= item.attrs.keys() for item in dataset.variables.values())
    figures = results / study / "figures"
    names = [{path.stem for path in figures.glob(f"*.{suffix}")} for suffix in ("png", "pdf", "csv")]
    assert names[0] == names[1] == names[2]
    assert all(len(path.read_bytes().splitlines()) > 1 for path in figures.glob("*.csv"))
    page = opened(results / "report" / f"study-{study}.html")
    assert len(page["images"]) == len(list(figures.glob("*.png")))
    assert "A quick run" in page["text"]


def test_the_example_sweep_has_the_documented_dimensions(results):
    sweep = xr.load_dataset(results / "sweep" / "sweep.nc")
    assert sweep["peak_drift"].dims == ("motion", "damper_level", "angle", "storey")
    assert sweep["energy_error"].max() < 1e-3


def test_the_ledger_has_every_published_claim_unchanged_and_a_verdict_that_follows_from_its_numbers(results):
    published = [row for path in sorted((ROOT / "data" / "claims").glob("*.csv")) for row in rows_of(path)]
    ledger = rows_of(results / "claims.csv")
    assert [{key: row[key] for key in published[0]} for row in ledger] == published
    for row in ledger:
        if row["verdict"] != "untestable":
            excess = abs(float(row["computed"]) - float(row["published"])) - float(row["tolerance"])
            assert (excess <= 1e-9) == (row["verdict"] == "agrees"), row["id"]


def test_the_claims_are_those_of_the_reference_data(reference_data):
    ours, theirs = (
        {path.name: path.read_bytes() for path in folder.glob("*.csv")}
        for folder in (ROOT / "data" / "claims", reference_data / "ledger")
    )
    assert ours == theirs


@pytest.mark.parametrize("study", sorted(path.stem for path in (ROOT / "data" / "claims").glob("*.csv")))
def test_the_index_leads_to_files_that_carry_the_papers_numbers_and_misses_none_of_them(results, study):
    captions = {}
    for kind in ("figures", "tables"):
        items = json.loads((results / study / kind / "index.json").read_text(encoding="utf-8"))
        captions |= {f"{kind}/{item['name']}": item["caption"] for item in items}
    entries = rows_of(results / study / "index.csv")
    assert all(entry["ours"] or entry["note"].startswith("None. ") for entry in entries)
    # The quick preset runs only Case A of the piers.
    assert [entry["item"] for entry in entries if NOT_MADE in entry["note"]] == (
        ["Fig. 7", "Fig. 8", "Fig. 9"] if study == "piers" else []
    )
    listed = {name for entry in entries for name in entry["ours"].split()}
    numbered = {name for name, caption in captions.items() if name.startswith("figures/") and caption.startswith("Fig")}
    assert numbered <= listed <= captions.keys()
