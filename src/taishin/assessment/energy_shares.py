"""How the energy method divides energy between storeys, floors and beam ends (Kitamura et al., eqs. 6 to 13)."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import softmax

from taishin.arrays import Flags, Floats
from taishin.errors import InputError

BEAM_YIELDING = 8.0
"""The damage concentration index of a frame whose beams yield. It is 12 with weak columns or braces, 4 with walls."""
MEMBER_INDEX = 2.5 + 6 * 0.8**3
"""The damage concentration index among the beam ends of one floor."""

_AKIYAMA_POLYNOMIAL = (1.0, 1.5927, -11.8519, 42.5833, -59.4827, 30.1586)
"""The coefficients of x^0 to x^5."""


def optimum_coefficients(masses: ArrayLike) -> Floats:
    """Eqs. 10 to 12: the yield shear coefficients, over the first storey's, that spread damage evenly."""
    x = 1 - _carried_mass_ratios(masses)
    upper_storeys = np.polynomial.polynomial.polyval(x, _AKIYAMA_POLYNOMIAL)
    lower_storeys = 1 + 0.5 * x
    return np.where(x > 0.2, upper_storeys, lower_storeys)


def storey_shares(
    masses: ArrayLike, stiffnesses: ArrayLike, strengths: ArrayLike, index: float = BEAM_YIELDING
) -> Floats:
    """Eq. 6: each storey's share of the input energy, from its yield shear and the damage concentration `index`."""
    mass, stiffness, strength = _positive_arrays(masses=masses, stiffnesses=stiffnesses, strengths=strengths)
    carried = _carried_mass_ratios(mass)
    optimum = optimum_coefficients(mass)
    coefficients = strength / carried  # eq. 9, without the total weight, which cancels in eq. 7
    p = coefficients / coefficients[0] / optimum  # eq. 7
    s = carried**2 * stiffness[0] / stiffness * optimum**2  # eq. 8
    return _concentrated_shares(s, p, index)


def floor_transfer(inflection_ratios: Floats, has_beams: Flags) -> Floats:
    """Fig. 35: the part of each storey's energy that goes to the beams of each floor, as `[floor, storey]`.

    A floor has the index of the storey below it. An inflection ratio is the distance from the top of the storey's
    columns to their inflection point, over their height. It is NaN for a storey without columns, which gives nothing.
    If the beams at one end of a storey cannot yield, as at the ground, those at its other end take all.
    """
    count = len(inflection_ratios)
    transfer = np.zeros((count, count))
    for storey in np.flatnonzero(np.isfinite(inflection_ratios)):
        has_beams_above = has_beams[storey]
        has_beams_below = storey > 0 and has_beams[storey - 1]
        if has_beams_above and has_beams_below:
            transfer[storey, storey] = inflection_ratios[storey]
            transfer[storey - 1, storey] = 1 - inflection_ratios[storey]
        elif has_beams_above:
            transfer[storey, storey] = 1.0
        elif has_beams_below:
            transfer[storey - 1, storey] = 1.0
    return transfer


def beam_end_shares(
    elastic_moments: ArrayLike, stiffnesses: ArrayLike, plastic_moments: ArrayLike, index: float = MEMBER_INDEX
) -> Floats:
    """Eq. 13: each beam end's share of its floor's energy. The elastic moments are the optimum plastic moments."""
    moments = np.abs(np.asarray(elastic_moments, float))
    # An end without a moment gets a tiny one, so that its logarithm exists.
    moments = np.maximum(moments, 1e-12 * moments.max())
    optimum, stiffness, strength = _positive_arrays(moments=moments, stiffnesses=stiffnesses, strengths=plastic_moments)
    s = optimum**2 / stiffness
    p = strength / optimum
    return _concentrated_shares(s, p, index)


def _concentrated_shares(s: Floats, p: Floats, index: float) -> Floats:
    """`s p^-n` over its sum, where `n` is the index. It is found by logarithms, so that no power overflows.

    `s` is a part's elastic energy at its optimum strength, and `p` is its strength over that optimum.
    """
    if not 0 <= index < np.inf:
        raise InputError(f"the damage concentration index must not be negative, but is {index:g}")
    return softmax(np.log(s) - index * np.log(p))


def _carried_mass_ratios(masses: ArrayLike) -> Floats:
    """The mass above each storey, over the whole mass."""
    from_the_top = np.cumsum(np.flip(masses))
    return from_the_top[::-1] / np.sum(masses)


def _positive_arrays(**given: ArrayLike) -> list[Floats]:
    """The arguments as arrays, which must be positive and of one length. A message names them by their keywords."""
    arrays = [np.array(values, float, ndmin=1) for values in given.values()]
    count = len(arrays[0])
    for name, values in zip(given, arrays, strict=True):
        is_positive = np.isfinite(values) & (values > 0)
        if values.shape != (count,) or not is_positive.all():
            raise InputError(f"the {name} must be {count} positive numbers")
    return arrays
