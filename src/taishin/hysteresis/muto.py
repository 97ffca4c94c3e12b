"""The modified Muto law: origin-oriented until yield, then peak-oriented with a degrading unloading stiffness.

One rule covers both ranges. A side unloads along its secant until it has yielded, and at the yield secant over `√μ`
afterwards. Once the force has changed sign, the path aims at the furthest point of the other side.
"""

import math
from typing import Literal, Self

from pydantic import model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law
from taishin.settings import Fraction, Positive, problem_at

Corners = tuple[tuple[Positive, Positive], tuple[Positive, Positive]]


@inlined
def _extend(backbone: Slots, reach: float) -> tuple[float, float, float]:
    """Force, tangent and unloading stiffness at a new furthest point."""
    yield_deformation, yield_force, cracked_slope, last_slope = backbone
    if reach <= yield_deformation:
        force = yield_force + cracked_slope * (reach - yield_deformation)
        return force, cracked_slope, force / reach
    force = yield_force + last_slope * (reach - yield_deformation)
    return force, last_slope, max(yield_force / math.sqrt(reach * yield_deformation), force / reach)


@inlined
def _load(backbone: Slots, side: Slots, anchor: float, start: float, at: float) -> tuple[float, float, float, Slots]:
    """Force, tangent, anchor and memory of a side, seen as the positive one, at a deformation beyond `anchor`.

    `anchor` is where unloading would end, and `start` where the force last changed sign.
    """
    peak, peak_force, unloading = side
    if at > peak:
        force, tangent, unloading = _extend(backbone, at)
        # Exactly the origin before yield, or round-off would make each tangent differ from the last.
        return force, tangent, at - force / unloading if at > backbone[0] else 0.0, (at, force, unloading)
    aim = peak_force / (peak - start)
    returning, aiming = unloading * (at - anchor), aim * (at - start)
    if returning <= aiming:
        return returning, unloading, anchor, (peak, peak_force, unloading)
    return aiming, aim, at - aiming / unloading, (peak, peak_force, unloading)


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    sign, anchor, start = state[:3]
    positive, negative = state[3:6], state[6:]
    if sign * (deformation - anchor) < 0.0:
        sign, start = -sign, anchor
    if sign > 0.0:
        force, tangent, anchor, side = _load(parameters[:4], positive, anchor, start, deformation)
        return force, tangent, (sign, anchor, start) + side + negative  # noqa: RUF005 (numba joins tuples only so)
    force, tangent, anchor, side = _load(parameters[4:], negative, -anchor, -start, -deformation)
    return -force, tangent, (sign, -anchor, start) + positive + side  # noqa: RUF005


class Muto(Law):
    """Muto's law for RC flexure, with an unloading stiffness that falls with ductility.

    Ductility is measured against the second corner.
    """

    law: Literal["muto"] = "muto"
    points: Corners
    """Cracking and yield, as (deformation, force)."""
    negative: Corners | None = None
    """The same for the negative direction, as positive numbers, if it differs. The first slopes must agree."""
    hardening: Fraction = 0.0
    """The last slope over the first."""

    respond = respond

    @model_validator(mode="after")
    def _softens(self) -> Self:
        for key, ((d1, f1), (d2, f2)) in zip(("points", "negative"), self._sides, strict=True):
            if d2 <= d1:
                raise problem_at([key], "yield must lie at a larger deformation than cracking")
            if not math.isclose(f1 / d1, self.elastic_stiffness, rel_tol=1e-3):
                raise problem_at([key], f"the first slope is {f1 / d1:.4g}, not {self.elastic_stiffness:.4g}")
            first, second, last = f1 / d1, (f2 - f1) / (d2 - d1), self.hardening * self.elastic_stiffness
            if max(second - first, last - second) > 1e-9 * first:
                raise problem_at([key], f"the slopes must not rise, but are {first:.4g}, {second:.4g} and {last:.4g}")
        return self

    @property
    def _sides(self) -> tuple[Corners, Corners]:
        return self.points, self.negative or self.points

    def parameters(self) -> Slots:
        last = self.hardening * self.elastic_stiffness
        return tuple(value for (d1, f1), (d2, f2) in self._sides for value in (d2, f2, (f2 - f1) / (d2 - d1), last))

    def initial_state(self) -> Slots:
        return 1.0, 0.0, 0.0, *(value for (at, force), _ in self._sides for value in (at, force, force / at))

    @property
    def elastic_stiffness(self) -> float:
        return self.points[0][1] / self.points[0][0]

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.points[1]

    @property
    def negative_yield_point(self) -> tuple[float, float]:
        return self._sides[1][1]

    def scaled(self, factor: float) -> Self:
        points, negative = (tuple((at, factor * force) for at, force in side) for side in self._sides)
        return self.model_copy(update={"points": points, "negative": self.negative and negative})
