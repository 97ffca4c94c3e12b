"""A concrete fibre: the envelope of Kent and Park, the unloading of Karsan and Jirsa, and no tension.

It has no branches, so a loop over fibres runs in vector lanes.
"""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import FALLING_STIFFNESS, Law
from taishin.settings import ConcreteStrength, Modulus, Strain, problem_at


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    # Shortening counts in peak strains, and stress in strengths.
    strength, per_peak_strain, softening, crushed = parameters
    (last_furthest,) = state
    shortening = -deformation * per_peak_strain
    furthest = max(shortening, last_furthest)
    counted = min(furthest, crushed)
    rising = min(counted, 1.0)
    envelope = rising * (2.0 - rising) - softening * (counted - rising)

    # The permanent shortening is a parabola up to two peak strains, and its tangent beyond.
    curved = min(counted, 2.0)
    permanent = (0.145 * curved + 0.13) * curved + 0.71 * (counted - curved)
    unloading = min(envelope / max(furthest - permanent, 1e-300), 2.0)
    stress = envelope - unloading * (furthest - shortening)

    inside = unloading if stress > 0.0 else 0.0
    slope = 2.0 * max(1.0 - rising, FALLING_STIFFNESS) if shortening >= last_furthest else inside
    return -strength * max(stress, 0.0), strength * per_peak_strain * slope, (furthest,)


class Concrete(Law):
    """Stress against strain, negative in compression. A parabola rises to the strength and a line falls from it."""

    law: Literal["concrete"] = "concrete"
    strength: ConcreteStrength
    """In compression, in Pa."""
    modulus: Modulus
    """The first slope, in Pa. The strength is reached at a strain of `2 strength / modulus`."""
    ultimate_strain: Strain = 0.01
    """Where the falling line ends."""
    residual: Annotated[float, Field(ge=0, le=1)] = 0.2
    """The stress from there on, over the strength."""

    respond = respond
    force_fields = ("strength", "modulus")

    @model_validator(mode="after")
    def _falls_after_its_peak(self) -> Self:
        if self.ultimate_strain <= self.peak_strain:
            raise problem_at(["ultimate_strain"], f"must lie beyond the strain at the peak, {self.peak_strain:.4g}")
        return self

    @property
    def peak_strain(self) -> float:
        return 2 * self.strength / self.modulus

    def parameters(self) -> Slots:
        crushed = self.ultimate_strain / self.peak_strain
        return self.strength, 1 / self.peak_strain, (1 - self.residual) / (crushed - 1), crushed

    def initial_state(self) -> Slots:
        return (0.0,)

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.peak_strain, self.strength
