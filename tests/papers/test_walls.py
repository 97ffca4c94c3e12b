import random
from pathlib import Path

import pytest

from taishin.errors import InputError
from taishin.io.datasets import save_dataset
from taishin.io.origins import read_inputs, with_values
from taishin.members.wall import Wall
from taishin.papers.walls.claims import findings
from taishin.papers.walls.dataset import gather
from taishin.papers.walls.figures import figures
from taishin.papers.walls.plan import Walls
from taishin.papers.walls.settings import Loops
from taishin.papers.walls.tables import tables
from taishin.workflow.planner import Planner

ROOT = Path(__file__).parents[2]
TESTS = ROOT / "tests" / "data" / "walls" / "made-up-tests.csv"
CONTENT, DECLARED = read_inputs(ROOT / "config" / "studies" / "walls.yaml")
MATERIALS = Walls(**CONTENT).materials


def results(folder, values, tests=None):
    study, planner = Walls(**with_values(CONTENT, {"web_ratios": [0.0025]} | values)), Planner("walls", {}, 1)
    study.plan(planner)
    arguments = planner.tasks["results/walls/walls.nc"].arguments
    walls = [[Wall(**wall) for wall in arguments[key]] for key in ("curve_walls", "chart_walls")]
    save_dataset(gather(*walls, study.materials, tests, None), folder / "walls.nc")
    return folder / "walls.nc"


def computed(path):
    return {finding.id.removeprefix("walls."): finding.computed for finding in findings(path)}


def test_without_tests_the_study_draws_the_examples_and_says_how_to_supply_them(tmp_path):
    path = results(tmp_path, {})
    assert [plot.caption[:6] for plot in figures(path, None, [], MATERIALS)] == [
        f"Fig. {n}" for n in (1, 2, 3, 4, 5, 6, 7, 9)
    ]
    assert "tests.file" in list(tables(path))[-1].rows[0]["What to do"]
    trends = dict.fromkeys(("ductility_trend", "strength_drop", "elongation"), True)
    assert computed(path) == trends | {"failure_drift": None, "test_over_model": None}


@pytest.mark.parametrize("seed", range(4))
def test_the_trends_hold_at_the_ends_of_the_assumed_ranges(tmp_path, seed):
    choose = random.Random(seed).choice
    values = {key: choose(declared.range) for key, declared in DECLARED.items() if declared.range}
    found = computed(results(tmp_path, values))
    assert found["ductility_trend"] and found["strength_drop"] and found["elongation"]


@pytest.mark.parametrize("bar_area", [0.001, 0.03], ids=["flexure first", "shear first"])
def test_a_wall_that_fails_in_another_mode_misses_the_claims_and_is_still_drawn(tmp_path, bar_area):
    path = results(tmp_path, {"section.column_bar_area": bar_area, "section.axial_load": 1e6})
    assert not computed(path)["strength_drop"] and not computed(path)["elongation"]
    assert len(list(figures(path, None, [], MATERIALS))) == 8


def test_a_table_of_tests_gives_figure_8_and_the_curve_over_measured_loops(tmp_path):
    path, file = results(tmp_path, {}, TESTS), tmp_path / "loops.csv"
    file.write_text("displacement,force\n0,0\n30,4000\n-30,-4000\n")
    loops = [Loops(specimen="made-up 1", file=str(file), displacement_unit="mm", force_unit="kN")]
    plots = {plot.name: plot for plot in figures(path, TESTS, loops, MATERIALS)}
    assert "2 tested walls" in plots["fig08-tests"].caption and "1 more would fail" in plots["fig08-tests"].caption
    measured, curve = plots["loops-1"].figure.axes[0].lines[:2]
    assert measured.get_xydata()[1] == pytest.approx([1, 4000])
    assert curve.get_ydata().max() == pytest.approx(4000)
    assert [row["Walls"] for row in list(tables(path))[-1].rows] == [2, 1, 1]

    file.write_text("0\n30\n-30\n")
    with pytest.raises(InputError, match=r"loops.csv: line 1: has 1 columns"):
        list(figures(path, TESTS, loops, MATERIALS))
