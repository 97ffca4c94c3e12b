"""The springs of RC members in a plane frame, after Fujii.

A column or a beam has a rigid zone at each end, a flexural spring at the end of each zone, and a shear spring. A zone
stops a quarter of the member's own depth short of the face of the crossing member. A spandrel or a hanging wall counts
in both the depth and the face. A flexural spring carries the whole member-end rotation in antisymmetric bending, so its
ductility is the member's.

The weaker mode is nonlinear, and the other stays elastic. A member fails in shear if its shear strength `Qsu` is below
the sum of its two yield moments over its clear length. With `--springs`, the results name that mode as
`spring_failure`, and give `spring_shear_margin`, the shear strength over the shear at flexural yield.

- A column or a beam in flexure has `law: muto`. It cracks at no more than 0.9 of yield, and yields at `αy` times the
  elastic stiffness.
- In shear it has `law: origin_oriented`. It cracks at `Qsu / 3`, and reaches `Qsu` on the line from there to flexural
  yield. It falls to `0.4 Qsu` at 0.3 of the ultimate strain, and to `0.01 Qsu` at `failure_drift`. In a long column the
  third corner can fall short of the second, so each corner is kept at 1.1 times the one before, or more.
- A wall in flexure has `law: muto`. It yields when the tension column's bars reach their yield strain about the other
  column.
- In shear it has `law: origin_oriented`. It cracks at `Qsu / 3`, reaches `Qsu` at a strain of 0.004, and has `0.3 Qsu`
  from 0.010 on.

Limits:

- Strengths and failure modes are fixed by the gravity load. They follow neither the axial force of an earthquake nor
  bending in the other direction.
- A column that fails in shear goes on carrying its axial load.
- The falling backbone comes from tests of columns. A beam that fails in shear gets it for want of another.
- Beams carry no load along their span. Joints, bond, wing walls and openings in walls are not modelled.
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
