"""The trilinear law of Takeda, Sozen and Nielsen for reinforced concrete, with its inner loops.

The force keeps one sign, the `side`, through each half cycle. Loading runs from where the force was last zero to the
last reversal on that side, on to the side's furthest point, and then along the backbone. Unloading runs straight from
the half cycle's `turn`, and may be retraced. All is mirrored so that the present side is positive.
"""

from typing import Annotated, Literal

from pydantic import Field

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.trilinear import Trilinear

Point = tuple[float, float]
Side = tuple[Point, Point, float]
"""The last reversal, the furthest point and the unloading stiffness."""

_ROUND_OFF = 1e-9


@inlined
def _slope(start: Point, end: Point) -> float:
    return (end[1] - start[1]) / (end[0] - start[0])


@inlined
def _is_above(point: Point, zero: float, target: Point) -> bool:
    """Whether `point` lies ahead of `zero`, and above the line from there to `target`."""
    return point[0] > zero and point[1] * (target[0] - zero) > (1 + _ROUND_OFF) * target[1] * (point[0] - zero)


@inlined
def _on_backbone(parameters: Slots, at: float) -> tuple[Side, float]:
    """The side whose furthest point is `at`, beyond cracking, and the tangent there."""
    crack_at, crack_force, yield_at, yield_force, last_stiffness, exponent = parameters
    if at <= yield_at:
        tangent = _slope((crack_at, crack_force), (yield_at, yield_force))
        peak = at, crack_force + tangent * (at - crack_at)
        return (peak, peak, _slope((-crack_at, -crack_force), peak)), tangent
    peak = at, yield_force + last_stiffness * (at - yield_at)
    unloading = _slope((-crack_at, -crack_force), (yield_at, yield_force)) * (yield_at / at) ** exponent
    # Unloading below the secant would give back more energy than was taken.
    return (peak, peak, max(unloading, peak[1] / at)), last_stiffness


@inlined
def _entered(parameters: Slots, side: Side, zero: float, left: Side) -> Side:
    """The targets on `side`, once the force has passed through `zero` from the side `left`."""
    crack_at, crack_force, yield_at, yield_force = parameters[:4]
    reversal, peak, unloading = side
    if left[1][0] > yield_at > peak[0]:
        if peak[0] == crack_at:
            # An uncracked side takes the unloading line up to its cracking force.
            reversal = zero + crack_force / left[2], crack_force
        if peak[0] == crack_at or _is_above((yield_at, yield_force), zero, peak):
            peak = yield_at, yield_force
            unloading = _slope((-crack_at, -crack_force), peak)
    return reversal if reversal[0] < peak[0] and _is_above(reversal, zero, peak) else peak, peak, unloading


@inlined
def _side_of(slots: Slots) -> Side:
    return (slots[0], slots[1]), (slots[2], slots[3]), slots[4]


@inlined
def _slots_of(side: Side) -> Slots:
    return side[0][0], side[0][1], side[1][0], side[1][1], side[2]


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    sign, zero, turn_at, turn_force = state[:4]
    near, far = _side_of(state[4:9]), _side_of(state[9:14])
    at, tangent = sign * deformation, near[2]
    force = turn_force + tangent * (at - turn_at)
    if force < 0.0 and at < turn_at:
        zero = turn_force / tangent - turn_at
        near, far = _entered(parameters, far, zero, near), ((turn_at, turn_force), near[1], near[2])
        sign, at, turn_at = -sign, -at, -at
    if at >= turn_at:
        reversal, peak, _ = near
        if at > peak[0]:
            near, tangent = _on_backbone(parameters, at)
            force = near[1][1]
        else:
            start, end = ((zero, 0.0), reversal) if at <= reversal[0] else (reversal, peak)
            tangent = _slope(start, end)
            force = start[1] + tangent * (at - start[0])
        turn_at, turn_force = at, force
    return sign * force, tangent, (sign, zero, turn_at, turn_force) + _slots_of(near) + _slots_of(far)  # noqa: RUF005


class Takeda(Trilinear):
    """Takeda's law. The two corners are cracking and yield, and ductility is measured against yield."""

    law: Literal["takeda"] = "takeda"  # type: ignore[assignment]
    unloading_exponent: Annotated[float, Field(ge=0, le=1)] = 0.4
    """After yield, the unloading stiffness falls as the ductility to this power. It never falls below the secant."""

    respond = respond

    def parameters(self) -> Slots:
        return *self.points[0], *self.points[1], self.slopes[2], self.unloading_exponent

    def initial_state(self) -> Slots:
        uncracked = *self.points[0], *self.points[0], self.slopes[0]
        return 1.0, 0.0, 0.0, 0.0, *uncracked, *uncracked

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.points[1]
