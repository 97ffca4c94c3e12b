import csv
from pathlib import Path

import numpy as np
import pytest

from taishin.assessment.equivalent_sdof import principal_axis
from taishin.assessment.limit import limit_motion
from taishin.errors import InputError
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.motions.recipe import MotionRecipe
from taishin.papers.eccentric.building import building, fails_in_shear, floor_properties
from taishin.papers.eccentric.calibration import calibrate
from taishin.papers.eccentric.calibration.layouts import layouts
from taishin.papers.eccentric.plan import Eccentric
from taishin.solver.modes import modes
from taishin.workflow.planner import Planner

ROOT = Path(__file__).parents[2]
CONTENT, DECLARED = read_inputs(ROOT / "config" / "studies" / "eccentric.yaml")
STUDY = validated(Eccentric, CONTENT)


@pytest.mark.parametrize("notch", ["X1Y1", "X6Y1", "X1Y6", "X6Y6"])
def test_any_corner_gives_the_mass_and_inertia_of_a_square_less_a_square(notch):
    floor = floor_properties(STUDY.design.model_copy(update={"notch": notch}))
    whole, cut = 1200 * 25**2, 1200 * 10**2
    inertia = whole * 25**2 / 6 - cut * 10**2 / 6 - whole * cut / (whole - cut) * 2 * 7.5**2
    assert (floor["mass"], floor["inertia"]) == pytest.approx((630e3, inertia))


def test_the_building_has_every_member_and_each_direction_carries_its_whole_weight():
    model = building(STUDY.design, {})
    members = {spring.name.rsplit(" ", 1)[0]: spring for spring in model.build().springs}.values()
    # 32 columns in two frames each, and 52 beams, in each of three storeys.
    assert [sum(spring.group == group for spring in members) for group in ("column", "beam")] == [192, 156]
    for direction in "xy":
        loads = sum(np.sum(frame.joint_loads) for frame in model.frames if frame.direction == direction)
        assert loads == pytest.approx(3 * 630e3 * 9.80665)
    failing = {spring.name for spring in members if spring.tags["failure"] == "shear"}
    # Of the 20 perimeter columns, five are outer corners, and the inner corner is in two perimeter frames.
    assert len(failing) == 16
    assert failing == {
        spring.name
        for spring in members
        if fails_in_shear("X6Y6", spring.group, spring.storey, spring.tags["frame"], spring.tags["place"])
    }


@pytest.fixture(scope="module")
def wider():
    return list(layouts(STUDY.design, "X6Y6", most_walls=2))


def test_the_wider_search_has_every_way_to_place_one_or_two_walls_in_each_direction(wider):
    # Each direction has four frames of five bays and two of three.
    assert len(wider) == (26 + 26 * 25 // 2) ** 2


@pytest.mark.parametrize("walls", [{"Y2": [3], "X5": [2]}, {"Y1": [1, 2], "X4": [3], "X6": [1]}])
def test_the_sum_of_condensed_frames_has_the_axis_of_the_whole_building(wider, walls):
    layout = next(one for one in wider if one.walls == walls)
    structure = building(STUDY.design.model_copy(update={"notch": layout.notch}), layout.walls).build()
    axis = principal_axis(structure, modes(structure, 1).shapes[0])
    assert np.tan(np.radians(layout.axis)) == pytest.approx(-np.tan(np.radians(axis)))


def test_a_wall_in_the_notch_is_refused():
    with pytest.raises(InputError, match="bay 5 of frame Y6 lies in the notch"):
        building(STUDY.design, {"Y6": [5]})


def test_the_plan_holds_288_time_histories(monkeypatch):
    monkeypatch.chdir(ROOT)
    planner = Planner("eccentric", dict.fromkeys(STUDY.motions, MotionRecipe(seed=1, target=STUDY.target)), 10)
    STUDY.plan(planner)
    assert 2 * sum(len(task.arguments.get("angles", [])) for task in planner.tasks.values()) == 288


def test_the_calibrated_inputs_are_those_that_the_calibration_gives():
    claims = csv.DictReader((ROOT / "data" / "claims" / "eccentric.csv").read_text().splitlines())
    targets = {claim["id"]: float(claim["published"]) for claim in claims if claim["basis"] == "calibrated"}
    fitted = calibrate(STUDY, targets, None)
    assert set(fitted) == {key for key, declared in DECLARED.items() if declared.origin == "calibrated"}
    refitted = validated(Eccentric, with_values(CONTENT, fitted))
    assert refitted.buildings == STUDY.buildings
    for key in ("hoop_ratio", "beam_bars", "wall_inflection"):
        assert getattr(refitted.design, key) == pytest.approx(getattr(STUDY.design, key), rel=0.01)


def test_a_drawn_layout_is_another_that_meets_the_calibrated_claims():
    claims = csv.DictReader((ROOT / "data" / "claims" / "eccentric.csv").read_text().splitlines())
    targets = {claim["id"]: float(claim["published"]) for claim in claims if claim["basis"] == "calibrated"}
    fitted = calibrate(STUDY.model_copy(update={"layout_draw": 1}), targets, None)
    drawn = validated(Eccentric, with_values(CONTENT, fitted))
    assert drawn.buildings != STUDY.buildings
    for name, axis, period in (("model1", -32.1, 0.59), ("model2", 27.9, 0.61)):
        push = limit_motion(building(drawn.design, drawn.buildings[name].walls), drawn.target, steps=100)
        assert -push["principal_axis"].values[1] == pytest.approx(axis, abs=3)
        assert push["equivalent_period"].values[-1] == pytest.approx(period, abs=0.03)
