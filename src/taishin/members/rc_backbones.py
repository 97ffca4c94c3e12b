"""The springs of RC members, after Fujii.

A member is nonlinear either in flexure or in shear, whichever is the weaker.
"""

from typing import NamedTuple

from taishin.hysteresis.muto import Corners, Muto, cracked_slope
from taishin.hysteresis.origin_oriented import OriginOriented

FAILURE_DRIFT = 0.015
"""The drift, over the clear height, at which a column that fails in shear has lost its strength."""
_LEAST_SPACING = 1.1
"""The least ratio between the deformations of one corner and of the corner before it."""


class Bending(NamedTuple):
    """A section, bent one way."""

    cracking_moment: float
    yield_moment: float
    stiffness_ratio: float
    """The secant stiffness at yield over the elastic stiffness."""


def flexural_law(stiffness: float, positive: Bending, negative: Bending, hardening: float) -> Muto:
    """Moment against rotation. The hardening is never steeper than the cracked slope."""
    positive_corners = _flexural_corners(stiffness, positive)
    negative_corners = _flexural_corners(stiffness, negative)
    least_cracked_slope = min(cracked_slope(positive_corners), cracked_slope(negative_corners))
    return Muto(
        points=positive_corners,
        negative=None if positive == negative else negative_corners,
        hardening=min(hardening, least_cracked_slope / stiffness),
    )


def _flexural_corners(stiffness: float, bending: Bending) -> Corners:
    # Without this limit, a lightly reinforced section would crack above its yield moment.
    cracking_moment = min(bending.cracking_moment, 0.9 * bending.yield_moment)
    yield_secant = min(bending.stiffness_ratio, 1.0) * stiffness
    cracking = (cracking_moment / stiffness, cracking_moment)
    yielding = (bending.yield_moment / yield_secant, bending.yield_moment)
    return cracking, yielding


def column_shear_law(
    *,
    stiffness: float,
    strength: float,
    flexural_shear: float,
    stiffness_ratio: float,
    rigidity: float,
    clear_length: float,
    failure_drift: float = FAILURE_DRIFT,
) -> OriginOriented:
    """Shear force against shear displacement, for a column that fails in shear.

    The whole column peaks on the line from cracking to flexural yield (eqs. 1 and 2). The spring
    takes the column's displacement less that of elastic bending.
    """
    bending_flexibility = clear_length**3 / (12 * rigidity)
    cracking_shear = strength / 3

    # Each of these forces, times the bending flexibility, is a displacement of the whole column.
    at_yield = flexural_shear / stiffness_ratio
    share_of_line = (strength - cracking_shear) / (flexural_shear - cracking_shear)
    at_peak = cracking_shear + share_of_line * (at_yield - cracking_shear)

    peak = bending_flexibility * (at_peak - strength)
    failure = failure_drift * clear_length - bending_flexibility * 0.01 * strength
    return _shear_law(stiffness, strength, [(peak, 1.0), (0.3 * failure, 0.4), (failure, 0.01)])


def wall_shear_law(stiffness: float, strength: float, height: float) -> OriginOriented:
    """Shear force against shear displacement, for a wall that fails in shear.

    It peaks at a shear strain of 0.004, and keeps 0.3 of its strength beyond 0.010.
    """
    return _shear_law(stiffness, strength, [(0.004 * height, 1.0), (0.010 * height, 0.3)])


def _shear_law(stiffness: float, strength: float, corners: list[tuple[float, float]]) -> OriginOriented:
    """A backbone that cracks at a third of its strength, and then passes through `corners`.

    Each corner is a displacement and a share of the strength. A corner is moved out if it would
    not lie beyond the one before it, and beyond the elastic displacement at the full strength.
    """
    cracking_shear = strength / 3
    displacement = cracking_shear / stiffness
    points = [(displacement, cracking_shear)]
    for wanted, share in corners:
        nearest = _LEAST_SPACING * max(displacement, strength / stiffness)
        displacement = max(wanted, nearest)
        points.append((displacement, share * strength))
    return OriginOriented(points=tuple(points))
