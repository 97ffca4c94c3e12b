"""The modified Muto law: origin-oriented until yield, and peak-oriented afterwards.

One rule covers both ranges. A side unloads along its secant until it has yielded. After that its
unloading stiffness degrades, as the yield secant over `√μ`. Once the force has changed sign, the
path aims at the peak of the other side: the furthest point reached there.

The state begins with the path:

    sign       the sign of the force
    anchor     the deformation at which unloading from the present point would end
    crossing   the deformation at which the force last changed sign

Then each side has its peak deformation, its peak force and its unloading stiffness.
"""

import math
from typing import Literal, Self

from pydantic import model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law, LawDeformation, LawForce
from taishin.settings import Fraction, problem_at

Corners = tuple[tuple[LawDeformation, LawForce], tuple[LawDeformation, LawForce]]

# The slots of the parameters.
_POSITIVE_BACKBONE = slice(0, 4)
_NEGATIVE_BACKBONE = slice(4, 8)

# The slots of the state.
_PATH = slice(0, 3)
_POSITIVE_SIDE = slice(3, 6)
_NEGATIVE_SIDE = slice(6, 9)


@inlined
def _on_backbone(backbone: Slots, deformation: float) -> tuple[float, float, float]:
    """The force, tangent and unloading stiffness at a new peak beyond cracking."""
    yield_deformation, yield_force, second_slope, last_slope = backbone
    if deformation <= yield_deformation:
        force = yield_force + second_slope * (deformation - yield_deformation)
        return force, second_slope, force / deformation
    force = yield_force + last_slope * (deformation - yield_deformation)
    degraded = yield_force / math.sqrt(deformation * yield_deformation)
    return force, last_slope, max(degraded, force / deformation)


@inlined
def _respond_on_side(
    backbone: Slots, side: Slots, anchor: float, crossing: float, deformation: float
) -> tuple[float, float, float, Slots]:
    """The force, tangent, new anchor and new state of one side, beyond `anchor`.

    The negative side is passed in mirrored, so that it looks like the positive one.
    """
    yield_deformation, _, _, _ = backbone
    peak_deformation, peak_force, unloading = side
    if deformation > peak_deformation:
        force, tangent, unloading = _on_backbone(backbone, deformation)
        # Before yield the anchor is exactly zero. Round-off would change the tangent at every step.
        anchor = deformation - force / unloading if deformation > yield_deformation else 0.0
        return force, tangent, anchor, (deformation, force, unloading)

    # The force is on the lower of two lines: the unloading line, and the line aimed at the peak.
    aiming_slope = peak_force / (peak_deformation - crossing)
    on_unloading_line = unloading * (deformation - anchor)
    on_aiming_line = aiming_slope * (deformation - crossing)
    # Both lines pass through a peak that has just been reached, and round-off must not choose the flatter.
    is_at_new_peak = deformation == peak_deformation and on_unloading_line <= (1.0 + 1e-12) * peak_force
    if on_unloading_line <= on_aiming_line or is_at_new_peak:
        return on_unloading_line, unloading, anchor, side
    return on_aiming_line, aiming_slope, deformation - on_aiming_line / unloading, side


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    sign, anchor, crossing = state[_PATH]
    positive = state[_POSITIVE_SIDE]
    negative = state[_NEGATIVE_SIDE]
    if sign * (deformation - anchor) < 0.0:
        sign = -sign
        crossing = anchor

    if sign > 0.0:
        backbone = parameters[_POSITIVE_BACKBONE]
        force, tangent, anchor, positive = _respond_on_side(backbone, positive, anchor, crossing, deformation)
        path = (sign, anchor, crossing)
        return force, tangent, path + positive + negative

    backbone = parameters[_NEGATIVE_BACKBONE]
    force, tangent, anchor, negative = _respond_on_side(backbone, negative, -anchor, -crossing, -deformation)
    path = (sign, -anchor, crossing)
    return -force, tangent, path + positive + negative


def cracked_slope(corners: Corners) -> float:
    """The slope of the backbone from cracking to yield."""
    (crack_deformation, crack_force), (yield_deformation, yield_force) = corners
    return (yield_force - crack_force) / (yield_deformation - crack_deformation)


def _scale_forces(corners: Corners, factor: float) -> tuple[tuple[float, float], ...]:
    return tuple((deformation, factor * force) for deformation, force in corners)


class Muto(Law):
    """Muto's law for RC flexure, with an unloading stiffness that falls with ductility.

    It is origin-oriented until yield. After yield a side unloads at its yield secant over `√μ`. Once the force has
    changed sign, the path aims at the furthest point of the other side. The ductility `μ` is measured against the
    second corner.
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
        for key, corners in zip(("points", "negative"), self._sides, strict=True):
            (crack_deformation, crack_force), (yield_deformation, _) = corners
            if yield_deformation <= crack_deformation:
                raise problem_at([key], "yield must lie at a larger deformation than cracking")

            first = crack_force / crack_deformation
            if not math.isclose(first, self.elastic_stiffness, rel_tol=1e-3):
                cause = f"the first slope is {first:.4g}, not {self.elastic_stiffness:.4g}"
                raise problem_at([key], cause)

            second = cracked_slope(corners)
            last = self.hardening * self.elastic_stiffness
            if max(second - first, last - second) > 1e-9 * first:
                slopes = f"{first:.4g}, {second:.4g} and {last:.4g}"
                raise problem_at([key], f"the slopes must not rise, but are {slopes}")
        return self

    @property
    def _sides(self) -> tuple[Corners, Corners]:
        """The corners of the positive side, and those of the negative side."""
        return self.points, self.negative or self.points

    def parameters(self) -> Slots:
        last_slope = self.hardening * self.elastic_stiffness
        slots: Slots = ()
        for corners in self._sides:
            _, (yield_deformation, yield_force) = corners
            slots += (yield_deformation, yield_force, cracked_slope(corners), last_slope)
        return slots

    def initial_state(self) -> Slots:
        """The force is positive, and the first peak of each side is its cracking point."""
        slots: Slots = (1.0, 0.0, 0.0)
        for (crack_deformation, crack_force), _ in self._sides:
            slots += (crack_deformation, crack_force, crack_force / crack_deformation)
        return slots

    @property
    def elastic_stiffness(self) -> float:
        crack_deformation, crack_force = self.points[0]
        return crack_force / crack_deformation

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.points[1]

    @property
    def negative_yield_point(self) -> tuple[float, float]:
        corners = self.negative or self.points
        return corners[1]

    def scaled(self, factor: float) -> Self:
        points = _scale_forces(self.points, factor)
        negative = _scale_forces(self.negative, factor) if self.negative else None
        return self.model_copy(update={"points": points, "negative": negative})
