"""Each formula against an example worked in N and mm."""

from dataclasses import replace

import pytest

from taishin.errors import InputError
from taishin.members import rc_strengths as strengths
from taishin.members.rc_materials import Concrete
from taishin.members.rc_shapes import Outline, Rectangle, Strip, Wall

CONCRETE = Concrete(strength=25e6, modulus=20.5e9)
STEEL = {"concrete": CONCRETE, "cover": 0.05, "bar_strength": 400e6, "hoop_ratio": 0.0025, "hoop_strength": 400e6}
COLUMN = Rectangle(width=0.5, depth=0.5, tension_area=2500e-6, total_area=6000e-6, **STEEL)
BEAM = Rectangle(width=0.4, depth=0.55, tension_area=2000e-6, total_area=4000e-6, **STEEL)
WALL = Wall(
    concrete=CONCRETE,
    thickness=0.15,
    span=5.5,
    column_width=0.675,
    column_depth=0.5,
    column_bar_area=7125e-6,
    bar_strength=400e6,
    web_ratio=0.00475,
    web_strength=1e9 / 3,
)


def test_the_default_modulus_is_that_of_the_standard():
    assert Concrete(strength=60e6).elastic_modulus == pytest.approx(33.5e9)
    assert Concrete(strength=21e6).elastic_modulus == pytest.approx(21.7e9, rel=2e-3)


def test_a_tee_has_the_properties_of_the_parallel_axis_theorem():
    tee = Outline([Strip(2, 0, 6), Strip(6, 6, 8)])
    assert (tee.area, tee.centroid, tee.second_moment) == pytest.approx((24, 5, 36 + 4 + 2 * 12 * 2**2))
    assert (tee.section_modulus, tee.flipped().section_modulus) == pytest.approx((136 / 5, 136 / 3))


def test_cracking_moment():
    # 0.56 × 5 × 500³ / 6 + 1e6 × 500 / 6
    moment = strengths.cracking_moment(CONCRETE, COLUMN.section_modulus, COLUMN.area, 1e6)
    assert moment == pytest.approx(58_333.3 + 83_333.3, rel=1e-5)


def test_beam_yield_moment():
    assert strengths.beam_yield_moment(BEAM) == pytest.approx(0.9 * 800e3 * 0.5)


@pytest.mark.parametrize(
    ("axial_load", "moment"),
    [(-500e3, 400e3 - 100e3), (1250e3, 400e3 + 312.5e3 * 0.8), (2500e3, 775e3), (5575e3, 775e3 / 2)],
)
def test_column_yield_moment_in_tension_and_in_moderate_and_high_compression(axial_load, moment):
    # 0.8 at σy D = 400 kN m, b D Fc = 6250 kN, and the squash load is 8650 kN.
    assert strengths.column_yield_moment(COLUMN, axial_load) == pytest.approx(moment)


def test_a_crushed_column_is_refused():
    with pytest.raises(InputError, match="beyond the column's range"):
        strengths.column_yield_moment(COLUMN, 9e6)


@pytest.mark.parametrize(("shear_span", "from_concrete"), [(0.2, 2.0348), (0.9, 1.0750), (2.0, 0.7304)])
def test_column_shear_strength_holds_the_span_ratio_between_1_and_3(shear_span, from_concrete):
    # pt = 1 %, so the concrete gives 0.053 × 43 / (M/Qd + 0.12); pw σwy = 1 and σ0 = 4.
    expected = (from_concrete + 0.85 + 0.4) * 500 * 400
    assert strengths.column_shear_strength(COLUMN, shear_span, 1e6) == pytest.approx(expected, rel=1e-4)


def test_hoops_and_axial_stress_count_only_up_to_their_limits():
    expected = (1.075 + 0.85 * 4.8**0.5 + 0.8) * 500 * 400
    assert strengths.column_shear_strength(replace(COLUMN, hoop_ratio=0.02), 0.9, 3e6) == pytest.approx(expected)


def test_beam_shear_strength():
    assert strengths.beam_shear_strength(BEAM, 1.0) == pytest.approx((1.075 + 0.85) * 400 * 437.5)


def test_wall_strengths():
    # The area is 1.425 m², so be = 237.5, pte = 0.5 %, pse σwy = 1 and σ0 = 2. The web's bars carry 1187.5 kN.
    expected = (0.053 * 0.85263 * 43 / 1.62 + 0.85 + 0.2) * 237.5 * 5500
    assert strengths.wall_shear_strength(WALL, 9.0, 2850e3) == pytest.approx(expected, rel=1e-4)
    assert strengths.wall_yield_moment(WALL, 2850e3) == pytest.approx((2850e3 + 593.75e3 + 1425e3) * 5.5)


def test_a_wall_without_flanges_has_the_peak_shear_stress_of_a_rectangle():
    assert replace(WALL, column_width=0.15, column_depth=0.0).shear_area == pytest.approx(0.15 * 5.5 / 1.5)


@pytest.mark.parametrize(
    ("shear_span", "expected"), [(1.5, 0.043 + 0.164 + 0.129 + 0.066), (0.75, -0.0836 + 0.2385 + 0.0338)]
)
def test_yield_stiffness_ratio_of_long_and_short_columns(shear_span, expected):
    # n pt = 0.1, η0 = 0.2 and d / D = 0.9.
    assert strengths.yield_stiffness_ratio(COLUMN, shear_span, 1250e3) == pytest.approx(0.81 * expected)
