"""The origin-oriented law.

Unloading and reloading follow the secant to the furthest point reached on that side.
"""

from itertools import chain, pairwise
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import FALLING_STIFFNESS, FORCE, Law, LawDeformation
from taishin.settings import Fraction, NonNegative, problem_at

MOST_CORNERS = 4


@inlined
def _backbone(parameters: Slots, deformation: float) -> tuple[float, float]:
    """The force and tangent beyond the first corner.

    Each corner has its deformation `d`, its force `f`, and the slope `k` that follows it.
    """
    d1, f1, k1, d2, f2, k2, d3, f3, k3, d4, f4, k4 = parameters
    if deformation < d2:
        force = f1 + k1 * (deformation - d1)
        slope = k1
    elif deformation < d3:
        force = f2 + k2 * (deformation - d2)
        slope = k2
    elif deformation < d4:
        force = f3 + k3 * (deformation - d3)
        slope = k3
    else:
        force = f4 + k4 * (deformation - d4)
        slope = k4
    tangent = slope if slope >= 0.0 else FALLING_STIFFNESS * f1 / d1
    return force, tangent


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


_Corner = tuple[LawDeformation, Annotated[NonNegative, FORCE]]


class OriginOriented(Law):
    """Origin-oriented loops on a backbone that may fall. Each direction remembers its own furthest point.

    It unloads and reloads along the secant to that point. Ductility is measured against the strongest corner. If the
    last corner has at most a tenth of that strength, `taishin limit` takes the spring to have failed there.
    """

    law: Literal["origin_oriented"] = "origin_oriented"
    points: Annotated[tuple[_Corner, ...], Field(min_length=1, max_length=MOST_CORNERS)]
    """One to four corners, as (deformation, force)."""
    hardening: Fraction = 0.0
    """The slope beyond the last corner over the first slope."""

    respond = respond

    @model_validator(mode="after")
    def _softens(self) -> Self:
        deformations, forces = zip(*self.points, strict=True)
        if forces[0] == 0:
            raise problem_at(["points", 0], "the first corner needs a force")
        if any(later <= earlier for earlier, later in pairwise(deformations)):
            cause = "each corner must lie at a larger deformation than the one before"
            raise problem_at(["points"], cause)
        for number, (deformation, force, slope) in enumerate(self._corners(), start=1):
            if slope > (1 + 1e-9) * force / deformation:
                key = "points" if number < len(self.points) else "hardening"
                cause = f"the slope after corner {number} is steeper than its secant"
                raise problem_at([key], f"{cause}, so loops would create energy")
        return self

    def _corners(self) -> list[tuple[float, float, float]]:
        """The deformation and force of each corner, and the slope that follows it."""
        corners = []
        for (deformation, force), (next_deformation, next_force) in pairwise(self.points):
            slope = (next_force - force) / (next_deformation - deformation)
            corners.append((deformation, force, slope))
        corners.append((*self.points[-1], self.hardening * self.elastic_stiffness))
        return corners

    def parameters(self) -> Slots:
        corners = self._corners()
        # Copies of the last corner fill the slots that are left.
        corners += [corners[-1]] * (MOST_CORNERS - len(corners))
        return tuple(chain.from_iterable(corners))

    def initial_state(self) -> Slots:
        """The furthest point of each side starts at the first corner."""
        deformation, _ = self.points[0]
        return deformation, self.elastic_stiffness, -deformation, self.elastic_stiffness

    @property
    def elastic_stiffness(self) -> float:
        deformation, force = self.points[0]
        return force / deformation

    @property
    def yield_point(self) -> tuple[float, float]:
        """The corner with the largest force."""
        return max(self.points, key=lambda point: point[1])

    @property
    def failure_deformation(self) -> float | None:
        """The last corner, if the backbone has lost nine tenths of its strength there."""
        deformation, force = self.points[-1]
        _, strength = self.yield_point
        return deformation if force <= 0.1 * strength else None

    def scaled(self, factor: float) -> Self:
        points = tuple((deformation, factor * force) for deformation, force in self.points)
        return self.model_copy(update={"points": points})
