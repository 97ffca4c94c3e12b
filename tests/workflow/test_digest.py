"""The code that each task of the shipped studies is taken to use."""

from functools import cache
from pathlib import Path

import pytest
from workflow.bench import ROOT

from taishin.io.sources import modules_used
from taishin.workflow.digest import code_of, names_in_file
from taishin.workflow.plan import Plan


@pytest.fixture
def used(monkeypatch):
    """The modules behind each task, by its stage and its output."""
    monkeypatch.chdir(ROOT)
    tasks = Plan().tasks
    names_in = cache(lambda file: names_in_file(Path(file)))
    codes = {(task.stage, task.output): code_of(task, tasks, names_in) for task in tasks.values()}
    return {key: modules_used(*code["modules"]) for key, code in codes.items()}


def test_no_figure_or_style_is_among_the_sources_of_any_studys_numbers(used):
    for (stage, output), modules in used.items():
        if stage in ("motion", "model", "solve", "aggregate"):
            assert not [module for module in modules if ".figures" in module or ".presentation" in module], output


def test_a_motion_depends_on_no_law_and_no_shipped_result_on_a_reader_of_users_records(used):
    for (stage, output), modules in used.items():
        if stage == "motion":
            assert not [module for module in modules if ".hysteresis" in module or ".solver" in module], output
        if stage in ("motion", "model", "solve"):
            assert "taishin.motions.formats.knet" not in modules, output


@pytest.mark.parametrize(
    ("law", "studies"),
    [("takeda", {"biaxial"}), ("oil_damper", {"edefense"}), ("cracked_concrete", {"piers"}), ("muto", {"eccentric"})],
)
def test_only_the_studies_whose_buildings_have_a_law_depend_on_it(used, law, studies):
    runs = {output: modules for (stage, output), modules in used.items() if stage == "solve"}
    assert {output.split("/")[1] for output in runs if f"taishin.hysteresis.{law}" in runs[output]} == studies
