"""The two blocks against the paper's tables, and the calibration on a made-up target."""

import csv
from pathlib import Path

import numpy as np
import pytest

from taishin.analysis.axis_periods import axis_periods
from taishin.assessment.oblique import oblique_pushovers
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.motions.recipe import MotionRecipe
from taishin.papers.biaxial.building import block_model
from taishin.papers.biaxial.calibration import calibrate
from taishin.papers.biaxial.plan import Biaxial
from taishin.papers.biaxial.tables.sections import section_tables
from taishin.workflow.planner import Planner

ROOT = Path(__file__).parents[2]
CONTENT, DECLARED = read_inputs(ROOT / "config" / "studies" / "biaxial.yaml")
COARSE = {"layout.bays": 2, "layout.fibre_size": 0.2, "layout.upper_fibre_size": 0.4}


@pytest.fixture(autouse=True)
def in_the_checkout(monkeypatch):
    monkeypatch.chdir(ROOT)


def study_with(values):
    return validated(Biaxial, with_values(CONTENT, values))


def model_of(study, name):
    return block_model(Path(study.tables), int(name[:-1]), study.blocks[name], study.layout)


def calibrated_claims(study, name):
    structure, stem = model_of(study, name).build(), f"biaxial.{name.lower()}"
    x, y = axis_periods(structure).sel(direction=["x", "y"], mode=1).values
    push = oblique_pushovers(structure, "X1Y1", [0], control_storey=study.blocks[name].control_storey, steps=1)
    return {f"{stem}.period_x1": x, f"{stem}.period_y1": y, f"{stem}.capacity_0": push["shear_coefficient"].item()}


def test_the_blocks_have_the_sections_of_the_tables():
    study = study_with({"layout.slab_bar_area": 0, "layout.overstrength": 1})
    low, high = model_of(study, "6F").geometry, model_of(study, "10F").geometry
    second_floor, eighth_floor = low.beam(1, "x", (0, 0)), high.beam(7, "x", (1, 0))
    assert (second_floor.width, second_floor.depth, second_floor.bar_area) == pytest.approx((0.6, 0.85, 3971e-6))
    assert (eighth_floor.width, eighth_floor.bar_area) == pytest.approx((0.55, 5 * 794.2e-6 + 2 * 642.4e-6))
    assert high.column(4, (1, 0)).size == pytest.approx((1.05, 0.8))
    assert high.column(4, (0, 1)).total_bar_area == pytest.approx(16 * 956.6e-6)
    assert high.wall(8, "y", (2, 0)).concrete.strength == 30e6
    assert low.wall(1, "y", (0, 0)).bar_ratio == pytest.approx(0.00528, rel=1e-3)
    assert len(high.column(1, (1, 0)).fibres(high.storeys[0].fibre_size, model_of(study, "10F").hysteresis)[0].y) == 336


def test_g11_and_the_foundation_beams_are_in_the_model_and_only_the_latter_move_it():
    model = model_of(study_with(COARSE), "6F")
    assert (model.foundation.width, model.foundation.depth) == (1.0, 2.5)
    assert model.sections.beams[model.storeys[0].in_bay("beams", "y", (0, 0))].depth == pytest.approx(0.7)
    without_g11 = [storey.model_copy(update={"beams_y": [[None]]}) for storey in model.storeys]
    changes = ({}, {"storeys": without_g11}, {"foundation": None})
    whole, no_g11, fixed = (axis_periods(model.model_copy(update=change).build(), 1) for change in changes)
    assert no_g11.equals(whole)
    assert fixed.sel(direction="x") < whole.sel(direction="x")


def test_damping_along_the_walls_is_set_at_their_first_period():
    model = model_of(study_with({"layout.damping_direction": "y"}), "6F")
    assert model.damping.period == pytest.approx(0.174, rel=0.05)


def test_the_tables_of_sections_read_as_the_paper_prints_them():
    rows = {table.name: table.rows for table in section_tables(Path(CONTENT["tables"]))}
    assert [row["Floor"] for row in rows["table02-beams"]] == ["RF", "10F", "9F", "8F", "6-7F", "4-5F", "2-3F"]
    assert list(rows["table02-beams"][5].values())[5:] == [600, 850, "5-D35/3-D32", 42, 600, 850, "4-D19", 42]
    assert list(rows["table04-columns"][0].values())[:7] == ["8-10F", 1050, 800, "6-D29", "4-D29", "4-S10@100", 30]


def test_the_plan_has_14_pushovers_and_42_time_histories():
    study = study_with({})
    recipes = dict.fromkeys(study.motions.values(), MotionRecipe(seed=1, target="kokuji:very-rare:bedrock"))
    planner = Planner("biaxial", recipes, 24)
    study.plan(planner)
    for function, count in (("pushovers", 14), ("histories", 42)):
        tasks = [task for task in planner.tasks.values() if task.function.endswith(function)]
        assert sum(len(task.arguments["angles"]) for task in tasks) == count


def test_the_stored_inputs_meet_their_calibrated_claims():
    found = calibrated_claims(study_with({}), "6F") | calibrated_claims(study_with({}), "10F")
    with (ROOT / "data" / "claims" / "biaxial.csv").open() as file:
        published = {row["id"]: float(row["published"]) for row in csv.DictReader(file) if row["id"] in found}
    assert found == pytest.approx(published, rel=0.02)


def test_calibration_finds_the_inputs_behind_made_up_targets():
    small = COARSE | {"blocks": {"6F": CONTENT["blocks"]["6F"]}}
    hidden = {"layout.depth": 10.5, "blocks.6F.floor_weight": 15e3, "blocks.6F.beam_stiffness": 1.4}
    targets = calibrated_claims(study_with(small | hidden), "6F")
    assert calibrate(study_with(small), targets, None) == pytest.approx(hidden, rel=0.01)


@pytest.mark.parametrize("end", [0, 1])
def test_a_block_stands_and_is_pushed_at_either_end_of_every_range(end):
    study = study_with({key: item.range[end] for key, item in DECLARED.items() if item.range} | COARSE)
    push = oblique_pushovers(model_of(study, "10F").build(), "X3Y2", [60], control_storey=6, steps=2)
    assert np.all(np.diff(push["capacity_curve"].values) > 0)
