import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin.errors import InputError
from taishin.hysteresis.muto import Muto
from taishin.hysteresis.origin_oriented import OriginOriented
from taishin.io.validation import validated

# The yield secant is 50, so unloading from a ductility of 4 has a stiffness of 25, and from 9 one of 50 / 3.
LAW = Muto(points=((1, 100), (6, 300)))


@given(st.lists(st.floats(-6, 6), min_size=1, max_size=12))
def test_it_is_origin_oriented_until_yield(path):
    assert LAW.drive(path) == pytest.approx(OriginOriented(points=LAW.points).drive(path), abs=1e-9)


def test_a_worked_cycle_unloads_by_the_root_of_ductility_and_aims_at_the_other_peak():
    path = [-3.5, 24, 18, 12, 4.25, -3.5, -54, -45, -36, -6, 24]
    assert LAW.drive(path) == pytest.approx([-200, 300, 150, 0, -100, -200, -300, -150, 0, 150, 300])


def test_a_partial_unloading_is_retraced_and_an_inner_loop_aims_from_where_it_crossed():
    path = [24, -24, 6, 2, 6, 15, 6, -10.5]
    assert LAW.drive(path) == pytest.approx([300, -300, 150, 50, 150, 225, 0, -165])


def test_the_two_directions_have_their_own_strengths():
    law = Muto(points=((1, 100), (6, 300)), negative=((2, 200), (10, 400)), hardening=0.01)
    assert law.drive([16]) == pytest.approx([310])
    assert law.drive([-2, -6, -40, -30]) == pytest.approx([-200, -300, -430, -230])


@pytest.mark.parametrize(
    ("settings", "cause"),
    [
        ({"points": [[2, 100], [1, 300]]}, "larger deformation"),
        ({"points": [[1, 100], [2, 300]]}, "must not rise"),
        ({"points": [[1, 100], [6, 300]], "negative": [[1, 50], [6, 200]]}, "negative: the first slope"),
    ],
)
def test_an_impossible_backbone_is_refused(settings, cause):
    with pytest.raises(InputError, match=cause):
        validated(Muto, settings)
