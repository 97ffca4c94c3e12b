from pathlib import Path

import numpy as np
import pytest
from small_models import HEIGHT, MASS, MODULUS, SPAN, VERIFICATION, elastic, portal, section, shear_building, yielding

from taishin.analysis.pushover import pushover
from taishin.constants import GRAVITY
from taishin.errors import InputError
from taishin.models.model import model_from, read_model
from taishin.solver.static import ImposedPush


def test_a_portal_frame_has_the_slope_deflection_stiffness():
    column, beam = 4e-4, 9e-4
    result = pushover(model_from(portal(section(column, area=1e3), section(beam))), drift=0.001, steps=1)
    ratio = (beam / SPAN) / (column / HEIGHT)
    exact = 24 * MODULUS * column / HEIGHT**3 * (6 * ratio + 1) / (6 * ratio + 4)
    assert result["base_shear"][-1] / result["displacement"][-1] == pytest.approx(exact, rel=1e-6)


@pytest.mark.parametrize(("column", "beam"), [(5e5, 3e5), (3e5, 5e5)])
def test_a_portal_frame_collapses_at_the_load_of_its_sway_mechanism(column, beam):
    result = pushover(model_from(portal(section(4e-4, column), section(9e-4, beam))), drift=0.04)
    assert result["base_shear"][-1] == pytest.approx(2 * (column + min(column, beam)) / HEIGHT, rel=1e-5)


def test_p_delta_tilts_the_mechanism_line_by_the_weight_over_the_height():
    content = portal(section(4e-4, 5e5), section(9e-4, 3e5)) | {"p_delta": True}
    result = pushover(model_from(content), drift=0.04)
    assert result["base_shear"][-1] == pytest.approx(2 * 8e5 / HEIGHT - 0.04 * MASS * GRAVITY, rel=1e-5)


def test_gravity_shortens_the_columns_before_anything_else():
    content = portal(section(4e-4, area=0.02), section(9e-4), joint_loads=[[5e5, 5e5]])
    structure = model_from(content).build()
    push = ImposedPush(structure, np.flatnonzero(structure.mass))
    rises = [push.displacement[i] for i, name in enumerate(structure.unknowns) if "rise" in name]
    assert rises == pytest.approx([-5e5 * HEIGHT / (MODULUS * 0.02)] * 2, rel=1e-9)


def test_imposed_displacements_give_the_reactions_of_the_springs():
    structure = model_from(shear_building([yielding(0.5, 0.2), elastic(0.5)])).build()
    push = ImposedPush(structure, [0, 1])
    push.push_to(np.array([0.05, 0.06]))
    upper = elastic(0.5)["stiffness"] * 0.01
    assert push.resistance == pytest.approx([0.2 * MASS * GRAVITY - upper, upper], rel=1e-6)


def test_the_storey_shears_follow_the_ai_distribution():
    result = pushover(model_from(shear_building([elastic(0.3)] * 4)), drift=0.001, steps=1, period=0.5)
    share = np.array([1, 0.75, 0.5, 0.25])
    ai = 1 + (share**-0.5 - share) * 2 * 0.5 / (1 + 3 * 0.5)
    assert (result["storey_shear_x"][-1] / result["base_shear"][-1]).values == pytest.approx(ai * share, rel=1e-6)


def test_pushes_in_opposite_directions_mirror_each_other():
    model = read_model(VERIFICATION / "frame-eccentric.yaml")
    forward, backward = (pushover(model, angle, drift=0.01, steps=20) for angle in (30, 210))
    assert backward["base_shear"].values == pytest.approx(forward["base_shear"].values, rel=1e-6)
    assert backward["displacement_rz"].values == pytest.approx(-forward["displacement_rz"].values, rel=1e-5)
    assert forward["base_shear"][-1] < 10 * forward["base_shear"][1]


def test_a_push_goes_on_where_one_of_two_walls_gives_way_and_the_floor_spins():
    result = pushover(read_model(Path(__file__).parents[2] / "examples/models/rc-frame.yaml"), angle=90, drift=0.02)
    shear = result["base_shear"].values
    assert result["displacement_y"][:, -1].values == pytest.approx(np.linspace(0, 0.02 * 7.3, 201), abs=1e-9)
    assert result["storey_shear_y"][:, 0].values == pytest.approx(shear, abs=1e-5 * shear.max())
    standing, failed = np.sort(result["frame_drift"][-1, 2:, 0].values)
    assert failed > 3 * standing
    assert 0 < shear[-1] < 0.5 * shear.max()


@pytest.mark.parametrize("storey", [-1, 0, 99])
def test_a_control_storey_that_the_model_lacks_is_refused(storey):
    with pytest.raises(InputError, match="the control storey must be from 1 to"):
        pushover(read_model(VERIFICATION / "shear-tangent.yaml"), drift=0.01, control_storey=storey)


def test_a_protocol_gives_one_step_for_each_displacement():
    law = {"law": "bilinear", "stiffness": 1e7, "strength": 1e5, "hardening": 0.1}
    result = pushover(model_from(shear_building([law])), protocol=[0.005, 0.03, 0.03, 0.01, -0.03, 0.0])
    assert result["base_shear"].values == pytest.approx([5e4, 1.2e5, 1.2e5, -8e4, -1.2e5, 9e4], rel=1e-6)


def test_the_weakest_storey_takes_all_of_a_perfectly_plastic_push():
    laws = [yielding(0.3, 2.0), yielding(0.3, 0.2), yielding(0.3, 2.0)]
    result = pushover(model_from(shear_building(laws)), drift=0.02, pattern="uniform")
    assert result["base_shear"][-1] == pytest.approx(1.5 * 0.2 * MASS * GRAVITY, rel=1e-6)
    assert result["frame_drift"][-1, 0].argmax("storey") == 1


def test_a_storey_without_stiffness_is_refused_by_name():
    damper = {"law": "oil_damper", "stiffness": 1e8, "viscosity": 1e7, "relief_force": 1e6, "post_relief": 0.1}
    with pytest.raises(InputError, match=r"mechanism.*storey 2"):
        pushover(model_from(shear_building([elastic(0.5), damper, elastic(0.5)])), drift=0.01)


def test_a_floor_that_is_free_to_move_across_its_frames_is_refused():
    content = portal(section(4e-4), section(9e-4))
    content["storeys"][0] |= {"inertia": 1e6, "centre": [3.0, 3.0]}
    content["frames"].append(content["frames"][0] | {"offset": 6.0})
    with pytest.raises(InputError, match=r"mechanism.*storey 1 along y"):
        pushover(model_from(content), drift=0.01)


def test_a_model_that_buckles_under_its_weight_is_refused():
    with pytest.raises(InputError, match="buckles under its weight"):
        pushover(model_from(shear_building([elastic(5.0)], p_delta=True)), drift=0.01)
