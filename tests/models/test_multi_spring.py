import numpy as np
import pytest
from small_models import HEIGHT, MASS, portal, shaking

from taishin.analysis.damage import simulate_damage
from taishin.analysis.pushover import pushover
from taishin.members.fibres import drive_section
from taishin.members.steel import steel_shape
from taishin.models.model import model_from
from taishin.models.sections.multi_spring import MultiSpringSection
from taishin.solver.modes import modes

YIELD = 325e6


def steel(shape, kind="multi_spring", **more):
    return {"kind": kind, "shape": shape, "yield_strength": YIELD, **more}


def test_the_springs_have_the_area_and_the_moments_of_the_plates():
    springs = MultiSpringSection(**steel("H-600x200x10x20")).springs
    assert springs.area.sum() == pytest.approx(0.2 * 0.6 - 0.19 * 0.56)
    assert springs.area @ springs.y**2 == pytest.approx((0.2 * 0.6**3 - 0.19 * 0.56**3) / 12)
    assert springs.area @ np.abs(springs.y) == pytest.approx((0.2 * 0.6**2 - 0.19 * 0.56**2) / 4)


def test_an_end_goes_from_first_yield_to_the_plastic_moment_and_then_hardens():
    shape = steel_shape("BOX-400x25")
    springs = MultiSpringSection(**steel("BOX-400x25", hardening=0.04)).springs
    first = YIELD / 205e9 / 0.2
    forces, tangents = drive_section([springs], [[0, first], [0, 100 * first]])
    assert forces[0, 1] == pytest.approx(YIELD * shape.section_modulus)
    assert tangents[1, 1, 1] == pytest.approx(0.04 * 205e9 * shape.second_moment)
    assert forces[1, 1] - 100 * first * tangents[1, 1, 1] == pytest.approx(0.96 * YIELD * shape.plastic_modulus)


def test_an_elastic_frame_is_as_stiff_as_with_plastic_hinges():
    def period(kind):
        options = {"kind": kind, "rigid_zone": 0.7, "shear_deformation": True}
        content = portal(steel("BOX-400x19", **options), steel("H-600x200x11x17", slab_factor=1.6, **options))
        return modes(model_from(content).build()).periods[0]

    assert period("multi_spring") == pytest.approx(period("steel"), rel=1e-9)


@pytest.mark.parametrize("axial_ratio", [0.0, 0.3])
def test_the_mechanism_load_follows_the_interaction_of_moment_and_axial_force(axial_ratio):
    # The webs carry the axial force over a depth of N / (2 t fy), which takes N² / (8 t fy) from the plastic moment.
    wall, shape = 0.012, steel_shape("BOX-300x12")
    load = axial_ratio * shape.area * YIELD
    moment = YIELD * shape.plastic_modulus - load**2 / (8 * wall * YIELD)
    content = portal(
        steel("BOX-300x12", hardening=1e-6), steel("H-900x300x16x28"), joint_loads=[[load, load]], lines=[0, 30]
    )
    shear = pushover(model_from(content), drift=0.1)["base_shear"][-1]
    assert shear == pytest.approx(4 * moment / HEIGHT, rel=0.015)


def test_the_ends_account_for_the_plastic_energy():
    content = portal(steel("BOX-300x12"), steel("H-450x200x9x14"), joint_loads=[[10 * MASS, 10 * MASS]])
    run = simulate_damage(model_from(content), shaking(peak=8.0).with_duration(20.0)).squeeze()
    ends = run["beam_energy"].sum() + run["column_energy"].sum()
    assert run["energy_error"] < 1e-4
    assert run["column_ductility"].max() > 2
    assert ends == pytest.approx(run["frame_energy"].item(), rel=1e-6)
    assert ends == pytest.approx(run["point_energy"].item(), rel=0.01)
