"""Trilinear with Masing loops: a linear spring beside two elastic-perfectly plastic ones."""

from typing import Literal, Self

from pydantic import model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.bilinear import slider
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law, LawDeformation, LawForce
from taishin.settings import Fraction, problem_at


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    """Each slider slips at one corner. Its stiffness is the drop of the slope at that corner."""
    drop1, corner1, drop2, corner2, last_slope = parameters
    slip1, slip2 = state
    force1, tangent1, slip1 = slider(drop1, corner1, slip1, deformation)
    force2, tangent2, slip2 = slider(drop2, corner2, slip2, deformation)
    force = force1 + force2 + last_slope * deformation
    tangent = tangent1 + tangent2 + last_slope
    return force, tangent, (slip1, slip2)


class Trilinear(Law):
    """Trilinear with Masing loops. Ductility is measured against the first corner."""

    law: Literal["trilinear"] = "trilinear"
    points: tuple[tuple[LawDeformation, LawForce], tuple[LawDeformation, LawForce]]
    """The two corners, as (deformation, force)."""
    hardening: Fraction = 0.0
    """The last slope over the first."""

    respond = respond

    @model_validator(mode="after")
    def _softens(self) -> Self:
        (corner1, _), (corner2, _) = self.points
        if corner2 <= corner1:
            cause = "the second corner must lie at a larger deformation than the first"
            raise problem_at(["points"], cause)
        first, second, last = self.slopes
        if max(second - first, last - second) > 1e-9 * first:
            slopes = f"{first:.4g}, {second:.4g} and {last:.4g}"
            raise problem_at(["points"], f"the slopes must not rise, but are {slopes}")
        return self

    @property
    def slopes(self) -> tuple[float, float, float]:
        """The slopes of the backbone's three branches."""
        (corner1, force1), (corner2, force2) = self.points
        first = force1 / corner1
        second = (force2 - force1) / (corner2 - corner1)
        last = self.hardening * force1 / corner1
        return first, second, last

    def parameters(self) -> Slots:
        (corner1, _), (corner2, _) = self.points
        first, second, last = self.slopes
        return first - second, corner1, second - last, corner2, last

    def initial_state(self) -> Slots:
        """Neither slider has slipped."""
        return 0.0, 0.0

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.points[0]

    def scaled(self, factor: float) -> Self:
        points = tuple((deformation, factor * force) for deformation, force in self.points)
        return self.model_copy(update={"points": points})
