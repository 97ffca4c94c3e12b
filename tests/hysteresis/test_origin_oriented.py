import pytest

from taishin.errors import InputError
from taishin.hysteresis.origin_oriented import OriginOriented
from taishin.io.validation import validated

FALLING = OriginOriented(points=((1, 100), (4, 300), (6, 120), (20, 3)))


def test_the_backbone_passes_through_its_corners_and_stays_at_the_last():
    assert FALLING.drive([0.5, 1, 2.5, 4, 5, 6, 13, 20, 50]) == pytest.approx([50, 100, 200, 300, 210, 120, 61.5, 3, 3])


def test_a_worked_cycle_returns_through_the_origin_and_each_side_keeps_its_own_secant():
    path = [5, 2.5, 0, -1, -2.5, -1, 1, 5, 6, 3, -2.5, -4]
    assert FALLING.drive(path) == pytest.approx([210, 105, 0, -100, -200, -80, 42, 210, 120, 60, -200, -300])


def test_only_a_backbone_that_loses_its_strength_has_a_failure_deformation():
    assert (FALLING.yield_point, FALLING.failure_deformation) == ((4, 300), 20)
    assert OriginOriented(points=((1, 100), (4, 300), (10, 90))).failure_deformation is None


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"points": [[1, 100], [4, 300], [3, 120]]}, "larger deformation"),
        ({"points": [[1, 100], [2, 300]]}, "create energy"),
        ({"points": [[1, 100], [20, 3]], "hardening": 0.1}, "hardening: .* create energy"),
        ({"points": [[1, 0]]}, "needs a force"),
    ],
)
def test_an_impossible_backbone_is_refused(settings, cause):
    with pytest.raises(InputError, match=cause):
        validated(OriginOriented, settings)
