import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin.assessment.walls.curve import wall_curve
from taishin.assessment.walls.drift import wall_drift
from taishin.assessment.walls.materials import Materials
from taishin.members.wall import TrussAndArch, Wall
from taishin.members.wall_flexure import PlaneSection

# A 3-4-5 panel, so that it can be worked by hand.
WORKED = Wall(
    thickness=0.2,
    clear_length=3.5,
    column_depth=0.5,
    column_width=0.6,
    height=3,
    inflection_height=6,
    web_ratio=0.005,
    web_yield_strength=400e6,
    concrete_strength=30e6,
    bar_yield_strength=410e6,
    axial_load=1.5e6,
    flexural_shear=4e6,
    column_bar_area=0.01,
    web_vertical_ratio=0.005,
)


def changed(wall=WORKED, **values):
    return Wall(**wall.model_dump() | values)


@st.composite
def walls(draw):
    def between(low, high):
        return draw(st.floats(low, high))

    thickness, clear, depth, concrete = between(0.1, 0.3), between(2, 8), between(0.4, 0.9), between(18e6, 40e6)
    height = between(2.5, 5)
    return changed(
        thickness=thickness,
        clear_length=clear,
        column_depth=depth,
        concrete_strength=concrete,
        height=height,
        inflection_height=height * between(1, 4),
        web_ratio=between(0, 0.02),
        axial_load=between(0, 0.8) * 0.6 * depth * concrete,
        flexural_shear=between(0.08, 0.25) * concrete * thickness * (clear + depth),
    )


def test_the_closed_forms_match_a_hand_calculation():
    # Ncc = 1.5 + 4 x 3 / 4 = 4.5 MN, Ace = 0.3 - 0.15 > t Dc, so lb = 4.5 and la = 4 + (0.5 + 0.6124) / 2 = 4.5562.
    # tan θa = 0.53886; ν σB / 2 = 2 + (4 - 1.8) / (0.53886 x 0.2 x 4.5562) = 6.4804 MPa.
    # Yield: φ = 0.004 / 7.5, εv = 1.3125 φ = 0.0007, R = 1.25 φ + 0.75 εv + 0.002 x 25 / 12.
    # Failure: εv = 0.002 (2.31467 - 1.14) / (0.68 x 0.36) = 0.009597, φ = 0.007312.
    result = wall_drift(WORKED)
    assert result.effectiveness == pytest.approx(0.43203, rel=1e-4)
    assert result.yield_drift == pytest.approx(0.0053583, rel=1e-4)
    assert result.ultimate_drift == pytest.approx(0.009140 + 0.007198 + 0.004167, rel=1e-4)
    assert result.ductility == pytest.approx(3.8267, rel=2e-4)
    assert result.warnings == ()


@pytest.mark.parametrize(
    ("values", "truss_length", "arch_length"),
    [
        ({"axial_load": 7e6}, 4, 4),  # The column has no area to spare.
        ({"axial_load": 4.5e6}, 4.25, 4.25),  # Ace = 0.05, below t Dc.
        ({"column_width": 2}, 4.5, 4 + (0.5 + math.sqrt(0.75)) / 2),  # Ace is held at 3 t Dc.
    ],
)
def test_the_compression_column_lengthens_the_wall_by_the_area_that_it_has_to_spare(values, truss_length, arch_length):
    mechanism = TrussAndArch.of(changed(**values), 4e6)
    arch = 0.2 * (math.hypot(3, arch_length) - 3)
    assert mechanism.strength(0.4) == pytest.approx(0.2 * truss_length * 2e6 + arch * 4e6)
    assert mechanism.strength(0.1) == pytest.approx(0.2 * truss_length * 1.5e6)  # The web steel cannot all be used.


@given(walls(), st.floats(0.01, 1))
def test_the_effectiveness_for_a_force_gives_that_strength(wall, effectiveness):
    mechanism = TrussAndArch.of(wall, wall.flexural_shear)
    assert mechanism.effectiveness_for(mechanism.strength(effectiveness)) == pytest.approx(effectiveness)


@given(walls(), st.floats(0, 0.02), st.floats(0.3, 1))
def test_more_web_steel_or_less_shear_stress_never_lowers_the_ultimate_drift(wall, more_steel, less_shear):
    before = wall_drift(wall).ultimate_drift or 0
    for other in ({"web_ratio": wall.web_ratio + more_steel}, {"flexural_shear": less_shear * wall.flexural_shear}):
        assert (wall_drift(changed(wall, **other)).ultimate_drift or 0) >= before * (1 - 1e-12)


@given(walls())
def test_the_stepwise_curve_meets_the_closed_form_under_the_same_assumptions(wall):
    closed, curve = wall_drift(wall), wall_curve(wall, plane_sections=False)
    if closed.flexure_first:
        assert np.isnan(curve["failure_drift"])
    elif closed.ultimate_drift is None:
        assert np.isnan(curve["yield_drift"]) and curve["failure_shear"] < wall.flexural_shear
    else:
        assert curve["failure_drift"].item() == pytest.approx(closed.ultimate_drift, rel=1e-6)


@pytest.fixture(scope="module")
def curve():
    return wall_curve(WORKED, Materials(crushing_strain=0.012, residual=0.5))


def test_the_three_components_sum_to_the_drift_that_the_panels_diagonal_gives(curve):
    parts = curve["flexural_drift"] + curve["anisotropy_drift"] + curve["strut_drift"]
    np.testing.assert_allclose(parts, curve["drift"], atol=1e-15)
    # Strain along the compression diagonal: -εd = εv sin²θ - γ sinθ cosθ, before failure and after it.
    shear_strain = (curve["strut_strain"] + 0.36 * curve["vertical_strain"]) / 0.48
    heights = np.linspace(0, 3, 2001)
    bending = np.trapezoid((1 - heights / 6) * (3 - heights), heights) / 3
    np.testing.assert_allclose(bending * curve["curvature"] + shear_strain, curve["drift"], rtol=1e-6, atol=1e-15)
    assert curve["drift"][0] == pytest.approx(0, abs=1e-12) and (np.diff(curve["drift"]) > 0).all()


def test_plane_sections_fail_at_the_vertical_strain_of_equation_6(curve):
    needed = wall_drift(changed(flexural_shear=curve["failure_shear"].item())).effectiveness
    assert curve["vertical_strain"].max() == pytest.approx(0.002 * (1 / needed - 1.14) / (0.68 * 0.36), rel=1e-6)


def test_after_failure_only_the_strut_moves_and_the_wall_shortens(curve):
    after = curve.isel(step=curve["drift"] >= curve["failure_drift"])
    assert np.ptp(after["flexural_drift"].values) == np.ptp(after["anisotropy_drift"].values) == 0
    assert (np.diff(after["shear"]) < 0).all() and (np.diff(after["vertical_strain"]) < 0).all()
    assert after["strut_strain"].values[[0, -1]] == pytest.approx([0.002, 0.012])
    assert after["strut_stress"][-1] / after["strut_stress"][0] == pytest.approx(0.5)


def test_a_section_in_compression_throughout_has_its_transformed_stiffness():
    concrete = 0.2 * 3.5**3 / 12 + 2 * (0.6 * 0.5**3 / 12 + 0.3 * 2**2)
    bars = 0.005 * 0.2 * 3.5**3 / 12 + 2 * 0.01 * 2**2
    moment, _ = PlaneSection(changed(axial_load=1e4)).bend(1e-8)
    assert moment / 1e-8 == pytest.approx(2 * 30e6 / 0.002 * concrete + 205e9 * bars, rel=1e-3)


def test_a_section_bent_far_reaches_its_plastic_moment():
    # The axis settles on the compression column's bars, which carry what the 4.5 MN of concrete beyond them does not.
    moment, _ = PlaneSection(WORKED).bend(0.5)
    compression_bars = 1.5e6 + 1.4e6 + 4.1e6 - 4.5e6
    assert moment == pytest.approx((4.1e6 + compression_bars) * 2 + 4.5e6 * 2.125, rel=2e-3)
    assert WORKED.flexural_strength == pytest.approx((4.1e6 + 0.7e6 + 0.75e6) * 4)
