"""Origin-oriented: unloading and reloading follow the secant to the furthest point reached on that side."""

from itertools import pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import FALLING_STIFFNESS, Law
from taishin.settings import Fraction, NonNegative, Positive, problem_at

MOST_CORNERS = 4


@inlined
def _backbone(parameters: Slots, reach: float) -> tuple[float, float]:
    """Force and tangent beyond the first corner."""
    at1, force1, slope1, at2, force2, slope2, at3, force3, slope3, at4, force4, slope4 = parameters
    if reach < at2:
        force, slope = force1 + slope1 * (reach - at1), slope1
    elif reach < at3:
        force, slope = force2 + slope2 * (reach - at2), slope2
    elif reach < at4:
        force, slope = force3 + slope3 * (reach - at3), slope3
    else:
        force, slope = force4 + slope4 * (reach - at4), slope4
    return force, slope if slope >= 0.0 else FALLING_STIFFNESS * force1 / at1


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    largest, positive_secant, smallest, negative_secant = state
    if deformation > largest:
        force, tangent = _backbone(parameters, deformation)
        return force, tangent, (deformation, force / deformation, smallest, negative_secant)
    if deformation < smallest:
        force, tangent = _backbone(parameters, -deformation)
        return -force, tangent, (largest, positive_secant, deformation, -force / deformation)
    secant = positive_secant if deformation >= 0.0 else negative_secant
    return secant * deformation, secant, (largest, positive_secant, smallest, negative_secant)


class OriginOriented(Law):
    """Origin-oriented loops on a backbone that may fall. Each direction remembers its own furthest point.

    Ductility is measured against the strongest corner.
    """

    law: Literal["origin_oriented"] = "origin_oriented"
    points: Annotated[tuple[tuple[Positive, NonNegative], ...], Field(min_length=1, max_length=MOST_CORNERS)]
    """One to four corners, as (deformation, force)."""
    hardening: Fraction = 0.0
    """The slope beyond the last corner over the first slope."""

    respond = respond

    @model_validator(mode="after")
    def _softens(self) -> Self:
        if self.points[0][1] == 0:
            raise problem_at(["points", 0], "the first corner needs a force")
        if any(right[0] <= left[0] for left, right in pairwise(self.points)):
            raise problem_at(["points"], "each corner must lie at a larger deformation than the one before")
        for index, ((at, force), slope) in enumerate(zip(self.points, self._slopes(), strict=True)):
            if slope > (1 + 1e-9) * force / at:
                cause = f"the slope after corner {index + 1} is steeper than its secant, so loops would create energy"
                raise problem_at(["points" if index + 1 < len(self.points) else "hardening"], cause)
        return self

    def _slopes(self) -> list[float]:
        """The slope that follows each corner."""
        between = [(f2 - f1) / (d2 - d1) for (d1, f1), (d2, f2) in pairwise(self.points)]
        return [*between, self.hardening * self.elastic_stiffness]

    def parameters(self) -> Slots:
        corners = [(*point, slope) for point, slope in zip(self.points, self._slopes(), strict=True)]
        corners += corners[-1:] * (MOST_CORNERS - len(corners))
        return tuple(value for corner in corners for value in corner)

    def initial_state(self) -> Slots:
        reach = self.points[0][0]
        return reach, self.elastic_stiffness, -reach, self.elastic_stiffness

    @property
    def elastic_stiffness(self) -> float:
        return self.points[0][1] / self.points[0][0]

    @property
    def yield_point(self) -> tuple[float, float]:
        return max(self.points, key=lambda point: point[1])

    @property
    def failure_deformation(self) -> float | None:
        """The last corner, if the backbone has lost nine tenths of its strength there."""
        at, force = self.points[-1]
        return at if force <= 0.1 * self.yield_point[1] else None

    def scaled(self, factor: float) -> Self:
        return self.model_copy(update={"points": tuple((at, factor * force) for at, force in self.points)})
