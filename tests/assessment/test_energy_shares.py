import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin.assessment.energy_shares import beam_end_shares, floor_transfer, optimum_coefficients, storey_shares
from taishin.errors import InputError

sizes = st.floats(1e-3, 1e9)


@given(st.lists(st.tuples(sizes, sizes, sizes), min_size=1, max_size=40), st.floats(0, 50))
def test_eq_6_sums_to_one(storeys, index):
    shares = storey_shares(*zip(*storeys, strict=True), index)
    assert shares.sum() == pytest.approx(1)
    assert (shares >= 0).all()


def test_eq_6_by_hand():
    # The upper storey carries 0.9 of the mass, so x = 0.1 and its optimum coefficient is 1.05.
    even, departure = 0.9**2 * 2 * 1.05**2, (0.8 / 0.9) / 1.05
    upper = even * departure**-8
    assert storey_shares([1, 9], [2, 1], [1, 0.8]) == pytest.approx(np.array([1, upper]) / (1 + upper))


def test_with_the_optimum_strengths_each_storey_takes_its_elastic_energy_at_yield():
    masses, stiffnesses = np.array([3.0, 2, 2, 1]), np.array([9.0, 7, 4, 3])
    strengths = optimum_coefficients(masses) * [8, 5, 3, 1]
    energies = strengths**2 / stiffnesses
    assert storey_shares(masses, stiffnesses, strengths, 12) == pytest.approx(energies / energies.sum())


def test_the_two_branches_of_the_optimum_meet_at_a_fifth_of_the_mass():
    assert [optimum_coefficients([x, 1 - x])[1] for x in (0.1999, 0.2001)] == pytest.approx([1.1, 1.1], abs=1e-3)


def test_the_floors_of_table_16_follow_from_its_storeys():
    # Y: the text gives 45 % upwards in storey 4 and about half in storeys 2 and 3.
    transfer = floor_transfer(np.array([0.3, 0.5, 0.5, 0.45]), np.full(4, True))
    assert transfer @ [243, 383, 323, 158] == pytest.approx([430, 358, 246, 74], abs=6)


def test_a_floor_without_yielding_beams_and_a_storey_without_columns_take_no_part():
    transfer = floor_transfer(np.array([0.4, 0.4, 0.4, np.nan]), np.array([True, False, True, False]))
    assert transfer @ [1, 10, 100, 1000] == pytest.approx([11, 0, 100, 0])


def test_eq_13_by_hand():
    # The second end has half the moment at the same strength and stiffness: s = 1/4 and p = 2.
    ratio = 0.25 * 2**-5.572
    assert beam_end_shares([2, -1], [3, 3], [5, 5]) == pytest.approx(np.array([1, ratio]) / (1 + ratio))


def test_lists_that_do_not_match_are_refused():
    with pytest.raises(InputError, match="strengths must be 2 positive numbers"):
        storey_shares([1, 1], [1, 1], [1, 0])
