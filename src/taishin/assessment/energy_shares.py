"""How the energy method divides energy between storeys, floors and beam ends (Kitamura et al., eqs. 6 to 13)."""

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import softmax

from taishin.arrays import Flags, Floats
from taishin.errors import InputError

BEAM_YIELDING = 8.0
"""The damage concentration index of a frame whose beams yield. It is 12 with weak columns or braces, 4 with walls."""
MEMBER_INDEX = 2.5 + 6 * 0.8**3

_AKIYAMA = (1.0, 1.5927, -11.8519, 42.5833, -59.4827, 30.1586)


def optimum_coefficients(masses: ArrayLike) -> Floats:
    """Eqs. 10 to 12: the yield shear coefficients, over the first storey's, that spread damage evenly."""
    below = 1 - _carried(masses)
    return np.where(below > 0.2, np.polynomial.polynomial.polyval(below, _AKIYAMA), 1 + 0.5 * below)


def storey_shares(
    masses: ArrayLike, stiffnesses: ArrayLike, strengths: ArrayLike, index: float = BEAM_YIELDING
) -> Floats:
    """Eq. 6: each storey's share of the input energy, from its yield shear and the concentration `index`."""
    mass, stiffness, strength = _positive(masses=masses, stiffnesses=stiffnesses, strengths=strengths)
    carried, optimum = _carried(mass), optimum_coefficients(mass)
    coefficients = strength / carried  # eq. 9, but for the weight, which cancels
    departure = coefficients / coefficients[0] / optimum  # eq. 7
    even = carried**2 * stiffness[0] / stiffness * optimum**2  # eq. 8
    return _concentrated(even, departure, index)


def floor_transfer(upward: Floats, has_beams: Flags) -> Floats:
    """Fig. 35: `[floor, storey]`, the part of a storey's energy that goes to the beams above each storey.

    `upward` is the distance from the top of the storey's columns to their inflection point, over their height. A floor
    whose beams cannot yield, as the ground, leaves all to the other. A storey without columns (NaN) gives nothing.
    """
    transfer = np.zeros((len(upward), len(upward)))
    for storey in np.flatnonzero(np.isfinite(upward)):
        above, below = has_beams[storey], storey > 0 and has_beams[storey - 1]
        transfer[storey, storey] = upward[storey] if above and below else above
        if below:
            transfer[storey - 1, storey] = 1 - transfer[storey, storey]
    return transfer


def beam_end_shares(
    elastic_moments: ArrayLike, stiffnesses: ArrayLike, plastic_moments: ArrayLike, index: float = MEMBER_INDEX
) -> Floats:
    """Eq. 13: each beam end's share of its floor's energy. The elastic moments are the optimum plastic moments."""
    moments = np.abs(np.asarray(elastic_moments, float))
    optimum, stiffness, strength = _positive(
        moments=np.maximum(moments, 1e-12 * moments.max()), stiffnesses=stiffnesses, strengths=plastic_moments
    )
    return _concentrated(optimum**2 / stiffness, strength / optimum, index)


def _concentrated(even: Floats, departure: Floats, index: float) -> Floats:
    """`s p^-n` over its sum, by logarithms so that no power overflows."""
    if not 0 <= index < np.inf:
        raise InputError(f"the damage concentration index must not be negative, but is {index:g}")
    return softmax(np.log(even) - index * np.log(departure))


def _carried(masses: ArrayLike) -> Floats:
    return np.cumsum(np.flip(masses))[::-1] / np.sum(masses)


def _positive(**given: ArrayLike) -> list[Floats]:
    arrays = [np.array(values, float, ndmin=1) for values in given.values()]
    for name, values in zip(given, arrays, strict=True):
        if values.shape != (len(arrays[0]),) or not (np.isfinite(values) & (values > 0)).all():
            raise InputError(f"the {name} must be {len(arrays[0])} positive numbers")
    return arrays
