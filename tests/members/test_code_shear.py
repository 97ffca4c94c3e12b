"""The four codes, worked by hand for a 2 m square pier with d = 1.9 m, 0.8 % of hoops and 1 % of bars in tension."""

import pytest

from taishin.members.code_shear import CODES, caltrans, ec8, jsce, nz
from taishin.members.column_section import ColumnSection

LIGHT, HEAVY, MOMENT = 4.8e6, 19.2e6, 32e6  # axial ratios of 0.05 and 0.2


def section(hoops=0.008):
    return ColumnSection(
        width=2,
        depth=2,
        concrete={"strength": 24e6},
        bars={"yield_strength": 345e6, "layers": [(0.1, 0.038), (1.0, 0.01), (1.9, 0.038)], "diameter": 0.04},
        hoops={"yield_strength": 345e6, "ratio": hoops, "spacing": 0.15},
    )


@pytest.mark.parametrize(
    ("code", "axial", "concrete", "hoops"),
    [
        (jsce, HEAVY, 0.8518 * 1.0 * 1.2 * 0.5286 * 3.8 / 1.3, 2.76 * 2 * 1.652 / 1.15),
        (caltrans, HEAVY, 0.85 * 0.8132 * 3.8, 0.85 * 2.76 * 3.8),
        (ec8, HEAVY, 2.5 * 0.2912 * 1.86**2, 0.008 * 300 * 2 * 1.71),
        (nz, HEAVY, 4 * 0.8328 * 0.3162 * 3.8, 2.76 * 3.8),
    ],
)
def test_each_code_gives_its_worked_value(code, axial, concrete, hoops):
    capacity = code(section(), axial, MOMENT)
    assert (capacity.concrete, capacity.hoops) == pytest.approx((concrete * 1e6, hoops * 1e6), rel=1e-3)


@pytest.mark.parametrize("code", [caltrans, ec8, nz])
def test_a_lightly_loaded_hinge_gets_nothing_from_its_concrete(code):
    assert code(section(), LIGHT, MOMENT).total == pytest.approx(code(section(), HEAVY, MOMENT).hoops)


@pytest.mark.parametrize("code", CODES.values())
def test_the_web_crushes_however_many_hoops_there_are(code):
    assert code(section(0.05), HEAVY, MOMENT).total == code(section(0.1), HEAVY, MOMENT).total < 0.25 * 24e6 * 3.8
