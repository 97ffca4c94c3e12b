"""The figures of a user's own studies are fit to print, whatever the names and however many the panels."""

import json
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest
from printing import flaws_at_every_size
from small_models import elastic, shear_building
from study_tasks import items_of

import taishin
from taishin.io.yaml_files import write_yaml
from taishin.presentation.style import styled
from taishin.warning import collected
from taishin.workflow.job import carry_out
from taishin.workflow.plan import Plan

MODELS = Path(__file__).parents[1] / "data" / "models"
SHORT = {"record": {"file": "peer:elcentro-180"}, "duration": 3, "title": "El Centro"}
MANY = {f"wave-{number}": SHORT | {"scale": number, "title": f"波{number}"} for number in range(1, 7)}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(taishin.create_folder(tmp_path))
    write_yaml(Path("config/motions.yaml"), dict.fromkeys(["elcentro-soil2", "elcentro-bedrock"], SHORT) | MANY)


def figures_task(preset="full", **study):
    """After all that it needs has been made."""
    if study:
        write_yaml(Path("config/studies/own.yaml"), study)
    tasks = Plan({"studies": ["own"], "preset": preset, "figures": {"width": 0.084, "formats": ["svg"]}}).tasks
    for task in tasks.values():
        if task.stage in ("motion", "model", "solve", "aggregate"):
            carry_out(json.loads(task.settings))
    return tasks["results/own/figures"]


def flaws_of(task, names=()):
    draw, titles = items_of(task)
    return flaws_at_every_size(draw, names, titles)


@pytest.mark.parametrize(
    ("example", "preset"), [("shear", "full"), ("frame", "quick"), ("column", "quick"), ("margins", "full")]
)
def test_the_figures_of_an_example(example, preset):
    shutil.copy(f"examples/studies/{example}.yaml", "config/studies/own.yaml")
    assert not flaws_of(figures_task(preset), ["lattice", "fibre"])


@pytest.mark.parametrize(
    ("model", "names"),
    [("japanese-names", {"柱", "耐震壁", "Braces"}), ("legend-cut-off", {"=1+1", "柱<b>x</b>", "$x_$"})],
)
def test_the_names_of_a_users_springs_are_drawn_whole_and_as_they_were_written(model, names):
    shutil.copy(MODELS / f"{model}.yaml", "model.yaml")
    task = figures_task(model="model.yaml", motions=["wave-3"], damper_levels=[0, 0.1])
    assert not flaws_of(task, names)

    with collected() as doubts:
        carry_out(json.loads(task.settings))
    assert not doubts
    drawing = ElementTree.parse("results/own/figures/energy-shares.svg")
    assert names <= {"".join(text.itertext()) for text in drawing.findall(".//{*}text")}


def test_the_panels_of_many_motions_wrap_and_a_collapse_is_marked():
    write_yaml(Path("model.yaml"), shear_building([elastic(0.4)] * 3, damping=0.05))
    task = figures_task(model="model.yaml", motions=list(MANY), collapse_drift=0.03)
    assert not flaws_of(task)

    draw, titles = items_of(task)
    for width, rows in [(0.084, 3), (0.17, 2)]:
        with styled(width=width, motion_titles=titles):
            figure = next(plot.figure for plot in draw() if plot.name == "drift-profiles")
        assert figure.axes[0].get_gridspec().nrows == rows
        assert "Collapsed" in [text.get_text() for text in figure.legends[0].texts]
