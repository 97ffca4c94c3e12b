"""Snakemake's own checks and reports, and the rules against every study that comes with taishin."""

import json
import zipfile

import pytest
from workflow.bench import ROOT

from taishin.io.sources import source_manifest
from taishin.workflow.plan import Plan


def test_lint_is_clean(done):
    assert "your workflow is in a good condition" in done.call("snakemake", "--lint").text


def test_the_report_holds_the_figures_and_tables(done):
    done.call("snakemake", "--report", "report.zip")
    names = {name.rpartition("/")[2] for name in zipfile.ZipFile(done.folder / "report.zip").namelist()}
    assert {"report.html", "waves.png", "peaks.csv", "claims.csv"} <= names


@pytest.mark.parametrize("preset", ["quick", "full"])
def test_no_figure_or_style_is_among_the_sources_of_any_studys_numbers(monkeypatch, preset):
    monkeypatch.chdir(ROOT)
    tasks = Plan({"preset": preset}).tasks.values()
    modules = {task.stage: set() for task in tasks}
    for task in tasks:
        modules[task.stage].add(json.loads(task.recipe)["function"].partition(":")[0])
    drawing = {f"{module.removeprefix('taishin.').replace('.', '/')}.py" for module in modules["figures"]}
    for module in modules["motion"] | modules["model"] | modules["solve"] | modules["aggregate"]:
        assert not [file for file in source_manifest(module) if file in drawing or "presentation/" in file], module
    for module in modules["motion"]:
        assert not [file for file in source_manifest(module) if file.startswith(("hysteresis/", "solver/"))]


def test_the_scheduler_wakes_only_when_a_job_ends(fresh):
    outcome = fresh.run("runs", "--verbose")
    assert 0 < outcome.text.count("Resources before job selection") <= len(outcome.jobs) + 2
