import random
from pathlib import Path

import pytest
from printing import english_in_table, english_words, flaws_at_every_size

from taishin.assessment.walls.drift import wall_drift
from taishin.assessment.walls.table import read_walls
from taishin.errors import InputError
from taishin.io.datasets import read_dataset, save_dataset
from taishin.io.origins import read_inputs, with_values
from taishin.members.wall import Wall
from taishin.papers.walls.claims import findings
from taishin.papers.walls.dataset import gather
from taishin.papers.walls.figures import figures
from taishin.papers.walls.figures.tests import comparison_plot, loops_plot
from taishin.papers.walls.plan import Walls
from taishin.papers.walls.settings import Loops
from taishin.papers.walls.tables import tables
from taishin.papers.walls.wording import worded
from taishin.presentation.catalogues import in_language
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
    assert "table of tested walls" in list(tables(path))[-1].rows[0]["What to do"]
    assert "tests.file" in list(findings(path))[-1].note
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


def test_the_figures_and_tables_of_a_users_tests_are_fit_to_print(tmp_path):
    path = results(tmp_path, {}, TESTS)
    data = read_dataset(path)
    file = tmp_path / "loops.csv"
    file.write_text("displacement,force\n0,0\n30,4000\n-30,-4000\n")
    loops = Loops(specimen="made-up 1", file=str(file), displacement_unit="mm", force_unit="kN")

    def draw():
        return [comparison_plot(data), loops_plot(1, TESTS, loops, MATERIALS)]

    assert not flaws_at_every_size(draw, names=["made-up"])
    with in_language("ja"):
        assert not [word for table in tables(path) for word in english_in_table(table, names=["made-up"])]


def test_walls_with_the_same_drifts_have_their_names_apart(tmp_path):
    data = read_dataset(results(tmp_path, {}, TESTS)).isel(specimen=[0, 0])
    data = data.assign_coords(specimen=["W1", "W$2$"])
    assert len(comparison_plot(data).figure.axes[0].texts) == 2
    assert not flaws_at_every_size(lambda: [comparison_plot(data)])


@pytest.mark.parametrize(
    "changes",
    [
        {"flexural_shear": 7.5e6, "concrete_strength": 20e6},
        {"flexural_shear": 1e6, "axial_load": 1500},
        {"concrete_strength": 45e6, "inflection_height": 12, "axial_load": 20e6},
        {"inflection_height": 2.5},
        {"height": 12, "inflection_height": 12, "flexural_shear": 2e6},
    ],
)
def test_a_walls_warnings_keep_their_english_and_have_their_japanese(changes):
    wall = read_walls(TESTS)[0].wall.model_copy(update=changes)
    warnings = "; ".join(wall_drift(wall).warnings)
    assert warnings
    assert worded(warnings) == warnings
    with in_language("ja"):
        assert not english_words([worded(warnings)])
