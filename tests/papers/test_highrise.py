"""The study's buildings, and the whole study on a small case."""

import json
import tracemalloc
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from small_models import shaking
from study_tasks import read_rows, run_study

from taishin.analysis.damage import simulate_damage
from taishin.analysis.dampers import with_damper_level
from taishin.analysis.pushover import pushover
from taishin.constants import GRAVITY
from taishin.errors import InputError
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.members.steel import steel_shape
from taishin.models.model import read_model
from taishin.motions.record import Record
from taishin.papers.highrise.building import category_model, frame_model, schedule, storey_heights, with_damper_strength
from taishin.papers.highrise.calibration import calibrate, period_and_limit
from taishin.papers.highrise.plan import Highrise
from taishin.solver.modes import modes

ROOT = Path(__file__).parents[2]
SMALL = {
    "tower.storeys": 6,
    "tower.height": 25,
    "tower.layout": {"frames": 2, "bays": 2, "tier": 2},
    "tower.floor_mass": 400e3,
    "braces.bays": [1],
}


def highrise(values=None):
    content, _ = read_inputs(ROOT / "config/studies/highrise.yaml")
    return validated(Highrise, with_values(content, values or {}))


@pytest.mark.parametrize(("axis", "period", "coefficient"), [("x", 4.07, 0.084), ("y", 4.046, 0.074)])
def test_the_calibrated_tower_has_the_values_of_table_10(axis, period, coefficient):
    assert period_and_limit(highrise().tower, axis) == pytest.approx([period, coefficient], rel=3e-3)


def test_the_schedule_spans_table_9():
    tower = highrise().tower
    tiers = schedule(tower, "x")
    heaviest = [steel_shape(name) for name in tiers[0]]
    lightest = [steel_shape(name) for name in tiers[-1]]
    assert heaviest == [steel_shape("□-700x700x85x85"), steel_shape("BH-800x350x14x40")]
    assert lightest == [steel_shape("□-600x600x16x16"), steel_shape("BH-700x200x12x19")]
    assert sum(storey_heights(tower)) == pytest.approx(141)


def test_calibration_recovers_the_inputs_behind_its_targets():
    truth = {"tower.floor_mass": 450e3, "tower.yield_strength": 350e6, "tower.slab_factor_y": 1.7}
    tower = highrise(SMALL | truth).tower
    claims = ["highrise.period", "highrise.base_shear", "highrise.period_y", "highrise.base_shear_y"]
    targets = dict(zip(claims, [*period_and_limit(tower, "x"), *period_and_limit(tower, "y")], strict=True))
    fitted = calibrate(highrise(SMALL), targets, None)
    assert {key: fitted[key] for key in truth} == pytest.approx(truth, rel=0.03)


def test_the_first_storeys_dampers_carry_their_level_times_the_weight():
    study = highrise(SMALL | {"braces.hardening": 0})
    model = frame_model(study.tower, "x", study.braces, 0.06)
    found = simulate_damage(model, shaking(peak=6))
    assert found["peak_damper_shear_x"].values[0, 0, 0] == pytest.approx(0.06 * GRAVITY * 6 * 400e3 / 2)


def test_with_a_fixed_stiffness_weaker_dampers_keep_the_period_and_carry_their_own_level():
    study = highrise(SMALL | {"braces.hardening": 0})
    model = frame_model(study.tower, "x", study.braces, 0.06)
    weaker = with_damper_strength(model, 0.02)
    assert modes(weaker.build()).periods[0] == pytest.approx(modes(model.build()).periods[0])
    found = simulate_damage(weaker, shaking(peak=6))
    assert found["peak_damper_shear_x"].values[0, 0, 0] == pytest.approx(0.02 * GRAVITY * 6 * 400e3 / 2)


def test_dampers_leave_the_frames_viscous_damping_as_it_is():
    """With a damper that stays elastic and undamped, a free vibration decays at 2 % times the ratio of stiffnesses."""
    model = read_model(ROOT / "examples/models/shear.yaml", {"storeys.*.springs.damper.strength": 1e12})
    model = model.model_copy(update={"storeys": model.storeys[:1], "p_delta": False})
    bare = with_damper_level(model, 0).build()
    frame_stiffness = 400e6
    damper_stiffness = 490e6
    mass = 500e3
    damping = bare.damping.model_copy(update={"period": modes(bare).periods[0]})
    structure = replace(model.build(), damping=damping)
    pulse = Record(np.pad([0.0, 1.0], (0, 4000)), 0.0005)
    sway = simulate_damage(structure, pulse, history=["displacement_x"])["displacement_x"].values.ravel()
    decay = np.log(np.abs(sway[:300]).max() / np.abs(sway[2979:3279]).max()) / (10 * 2 * np.pi)
    viscosity = 2 * 0.02 * np.sqrt(frame_stiffness * mass)
    assert decay == pytest.approx(viscosity / (2 * np.sqrt((frame_stiffness + damper_stiffness) * mass)), rel=0.01)


@pytest.mark.parametrize(
    ("region", "height", "period", "strength"), [("nagoya", 80, 3, 0.325), ("tokyo", 210, 5, 0.275)]
)
def test_a_category_building_lies_in_the_middle_of_table_8(region, height, period, strength):
    study = highrise()
    structure = category_model(study.categories[region], study.shear_storeys, 0.02).build()
    assert (structure.floors[-1].elevation, modes(structure).periods[0]) == pytest.approx((height, period))
    push = pushover(structure, drift=1e-3, steps=1, period=0.03 * height, springs=True).isel(step=1)
    at_yield = push["base_shear"].values / push["ductility"].values / (GRAVITY * structure.mass.sum())
    assert at_yield * period == pytest.approx(1.25 * strength)


def test_memory_does_not_grow_with_the_number_of_steps():
    structure = read_model(ROOT / "examples/models/steel.yaml").build()
    peaks = []
    for duration in (1, 5, 500):
        wave = shaking(duration, peak=1)
        tracemalloc.start()
        simulate_damage(structure, wave)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    assert peaks[2] - peaks[1] < 3 * wave.acceleration.nbytes


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"damper_levels": [0.01, 0.06]}, "must start at 0"),
        ({"chosen_level": 0.065}, "must be one of the damper levels"),
        ({"braces.bays": [7]}, "within the 6 bays"),
        ({"tower.beams": ["BH-700x200", "BH-800x350x14x40"]}, r"tower\.beams\.0: has 2 sizes"),
        ({"tower.first_storey_height": 141}, "leaves no height"),
        ({"tower.layout.tier": 35}, "at least two tiers"),
    ],
)
def test_bad_settings_are_refused(values, message):
    with pytest.raises(InputError, match=message):
        highrise(values)


def test_a_small_study_answers_every_claim_and_balances_its_energy(tmp_path, monkeypatch):
    study = highrise(SMALL | {"damper_levels": [0, 0.06], "window": [0, 8], "search.tolerance": 0.2})
    monkeypatch.chdir(tmp_path)
    motions = {name: {"record": {"file": "peer:elcentro-180"}, "scale": 3} for name in study.motions.values()}
    folder = run_study(study, "highrise", motions, ["findings", "tables"])
    found = {finding["id"] for finding in json.loads((folder / "findings.json").read_text())["findings"]}
    assert found == {claim["id"] for claim in read_rows(ROOT / "data/claims/highrise.csv")}
    rows = read_rows(folder / "tables/damper-levels.csv")
    assert float(rows[0]["Energy of all member ends (MJ)"]) > 0.1
    for row in rows:
        ends = row["Energy of all member ends (MJ)"]
        remainder = row["Frame's plastic energy by the balance (MJ)"]
        assert float(ends) == pytest.approx(float(remainder), abs=2e-4)
        assert float(row["Energy error"]) < 0.005
