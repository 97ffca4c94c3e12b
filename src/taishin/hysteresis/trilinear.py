"""Trilinear with Masing loops: a linear spring beside two elastic-perfectly plastic ones."""

from typing import Literal, Self

from pydantic import model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.bilinear import slider
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law
from taishin.settings import Fraction, Positive, problem_at


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    first_drop, first_corner, second_drop, second_corner, last_stiffness = parameters
    first_slip, second_slip = state
    first_force, first_tangent, first_slip = slider(first_drop, first_corner, first_slip, deformation)
    second_force, second_tangent, second_slip = slider(second_drop, second_corner, second_slip, deformation)
    return (
        first_force + second_force + last_stiffness * deformation,
        first_tangent + second_tangent + last_stiffness,
        (first_slip, second_slip),
    )


class Trilinear(Law):
    """Trilinear with Masing loops. Ductility is measured against the first corner."""

    law: Literal["trilinear"] = "trilinear"
    points: tuple[tuple[Positive, Positive], tuple[Positive, Positive]]
    """The two corners, as (deformation, force)."""
    hardening: Fraction = 0.0
    """The last slope over the first."""

    respond = respond

    @model_validator(mode="after")
    def _softens(self) -> Self:
        if self.points[1][0] <= self.points[0][0]:
            raise problem_at(["points"], "the second corner must lie at a larger deformation than the first")
        first, second, last = self.slopes
        if max(second - first, last - second) > 1e-9 * first:
            raise problem_at(["points"], f"the slopes must not rise, but are {first:.4g}, {second:.4g} and {last:.4g}")
        return self

    @property
    def slopes(self) -> tuple[float, float, float]:
        (d1, f1), (d2, f2) = self.points
        return f1 / d1, (f2 - f1) / (d2 - d1), self.hardening * f1 / d1

    def parameters(self) -> Slots:
        first, second, last = self.slopes
        return first - second, self.points[0][0], second - last, self.points[1][0], last

    def initial_state(self) -> Slots:
        return 0.0, 0.0

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.points[0]

    def scaled(self, factor: float) -> Self:
        return self.model_copy(update={"points": tuple((at, factor * force) for at, force in self.points)})
