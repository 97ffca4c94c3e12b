"""The trilinear law of Takeda, Sozen and Nielsen for reinforced concrete, with its inner loops.

The force keeps one sign through each half cycle. Loading starts where the force was last zero. It
runs to the last reversal on that side, on to the side's peak, and then along the backbone.
Unloading runs straight from the half cycle's turning point, and may be retraced.

Everything is mirrored so that the present side is positive. The state holds the path (the sign of
the force, the deformation at zero force, and the turning point), the present side and the other.
"""

from typing import Annotated, Literal, NamedTuple

from pydantic import Field

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.trilinear import Trilinear

# The slots of the state.
_PATH = slice(0, 4)
_PRESENT_SIDE = slice(4, 9)
_OTHER_SIDE = slice(9, 14)

_ROUND_OFF = 1e-9


class Point(NamedTuple):
    deformation: float
    force: float


class Backbone(NamedTuple):
    crack: Point
    yielding: Point
    last_slope: float
    unloading_exponent: float


class Side(NamedTuple):
    """What the law remembers of one direction."""

    reversal: Point
    """Where the last unloading began."""
    peak: Point
    """The furthest point reached."""
    unloading_slope: float


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    backbone = _backbone_from(parameters)
    sign, zero, turn_deformation, turn_force = state[_PATH]
    side = _side_from(state[_PRESENT_SIDE])
    other = _side_from(state[_OTHER_SIDE])
    mirrored = sign * deformation

    # First assume that the point is on the unloading line.
    tangent = side.unloading_slope
    force = turn_force + tangent * (mirrored - turn_deformation)

    if force < 0.0 and mirrored < turn_deformation:
        # The force has passed through zero, so the two sides change places.
        zero = turn_force / tangent - turn_deformation
        previous = Side(Point(turn_deformation, turn_force), side.peak, side.unloading_slope)
        side = _enter_side(backbone, other, zero, previous)
        other = previous
        sign = -sign
        mirrored = -mirrored
        turn_deformation = mirrored

    if mirrored >= turn_deformation:
        # This is loading, so the turning point moves along.
        if mirrored > side.peak.deformation:
            side, tangent = _on_backbone(backbone, mirrored)
            force = side.peak.force
        else:
            force, tangent = _towards_peak(side, zero, mirrored)
        turn_deformation = mirrored
        turn_force = force

    path = (sign, zero, turn_deformation, turn_force)
    return sign * force, tangent, path + _slots_from(side) + _slots_from(other)


@inlined
def _on_backbone(backbone: Backbone, deformation: float) -> tuple[Side, float]:
    """The side with a new peak at a deformation beyond cracking, and the tangent there."""
    crack, yielding, last_slope, exponent = backbone
    if deformation <= yielding.deformation:
        tangent = _slope(crack, yielding)
        peak = Point(deformation, crack.force + tangent * (deformation - crack.deformation))
        return Side(peak, peak, _slope_from_opposite_crack(crack, peak)), tangent

    peak = Point(deformation, yielding.force + last_slope * (deformation - yielding.deformation))
    at_yield = _slope_from_opposite_crack(crack, yielding)
    unloading_slope = at_yield * (yielding.deformation / deformation) ** exponent
    # Unloading below the secant would give back more energy than was taken.
    secant = peak.force / deformation
    return Side(peak, peak, max(unloading_slope, secant)), last_slope


@inlined
def _towards_peak(side: Side, zero: float, deformation: float) -> tuple[float, float]:
    """The force and tangent on the way from zero force, through the last reversal, to the peak."""
    if deformation <= side.reversal.deformation:
        start = Point(zero, 0.0)
        end = side.reversal
    else:
        start = side.reversal
        end = side.peak
    tangent = _slope(start, end)
    return start.force + tangent * (deformation - start.deformation), tangent


@inlined
def _enter_side(backbone: Backbone, side: Side, zero: float, previous: Side) -> Side:
    """The targets on `side`, once the force has come from `previous` through zero at `zero`."""
    crack = backbone.crack
    yielding = backbone.yielding
    reversal, peak, unloading_slope = side

    only_previous_has_yielded = previous.peak.deformation > yielding.deformation > peak.deformation
    if only_previous_has_yielded:
        uncracked = peak.deformation == crack.deformation
        if uncracked:
            # The unloading line goes on up to the cracking force.
            reversal = Point(zero + crack.force / previous.unloading_slope, crack.force)
        if uncracked or _is_above(yielding, zero, peak):
            peak = yielding
            unloading_slope = _slope_from_opposite_crack(crack, peak)

    # The last reversal is a target only if it lies above the direct way to the peak.
    if reversal.deformation < peak.deformation and _is_above(reversal, zero, peak):
        return Side(reversal, peak, unloading_slope)
    return Side(peak, peak, unloading_slope)


@inlined
def _is_above(point: Point, zero: float, target: Point) -> bool:
    """Whether `point` lies beyond `zero`, and above the line from there to `target`."""
    to_point = point.deformation - zero
    to_target = target.deformation - zero
    above = point.force * to_target > (1 + _ROUND_OFF) * target.force * to_point
    return point.deformation > zero and above


@inlined
def _slope(start: Point, end: Point) -> float:
    return (end.force - start.force) / (end.deformation - start.deformation)


@inlined
def _slope_from_opposite_crack(crack: Point, end: Point) -> float:
    return _slope(Point(-crack.deformation, -crack.force), end)


@inlined
def _backbone_from(parameters: Slots) -> Backbone:
    crack_deformation, crack_force, yield_deformation, yield_force, last_slope, exponent = parameters
    crack = Point(crack_deformation, crack_force)
    yielding = Point(yield_deformation, yield_force)
    return Backbone(crack, yielding, last_slope, exponent)


@inlined
def _side_from(slots: Slots) -> Side:
    reversal_deformation, reversal_force, peak_deformation, peak_force, unloading_slope = slots
    reversal = Point(reversal_deformation, reversal_force)
    peak = Point(peak_deformation, peak_force)
    return Side(reversal, peak, unloading_slope)


@inlined
def _slots_from(side: Side) -> Slots:
    reversal, peak, unloading_slope = side
    return reversal.deformation, reversal.force, peak.deformation, peak.force, unloading_slope


class Takeda(Trilinear):
    """Takeda's law. The two corners are cracking and yield, and ductility is measured against yield.

    With cracking at `(dc, Fc)` and yield at `(dy, Fy)`, the path goes:

    - From a peak between cracking and yield, to the opposite cracking point.
    - From a peak `d` beyond yield, to zero force at the slope `(Fc + Fy) / (dc + dy) × (d / dy)^-exponent`, or at the
      secant if that is steeper.
    - From any other reversal, to zero force at the slope of that side's furthest peak. A partial unloading is retraced.
    - From zero force, to the last reversal on the new side, if it lies above the line to that side's furthest peak.
      Then to that peak, and along the backbone. Each side remembers one inner reversal, the latest.
    - From zero force after yield into an uncracked side, to the cracking force on the same line, and then to the yield
      point.
    - From zero force after yield into a cracked side, to the yield point, if that line is steeper than the one to the
      furthest peak.
    """

    law: Literal["takeda"] = "takeda"  # type: ignore[assignment]
    unloading_exponent: Annotated[float, Field(ge=0, le=1)] = 0.4
    """After yield, the unloading stiffness falls as the ductility to this power. It never falls below the secant."""

    respond = respond

    def parameters(self) -> Slots:
        crack, yielding = self.points
        _, _, last_slope = self.slopes
        return *crack, *yielding, last_slope, self.unloading_exponent

    def initial_state(self) -> Slots:
        """On both sides, the last reversal and the peak start at the cracking point."""
        crack, _ = self.points
        first_slope, _, _ = self.slopes
        path = (1.0, 0.0, 0.0, 0.0)
        uncracked_side = (*crack, *crack, first_slope)
        return path + uncracked_side + uncracked_side

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.points[1]
