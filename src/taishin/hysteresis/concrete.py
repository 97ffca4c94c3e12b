"""A concrete fibre, which carries no tension.

Its envelope is that of Kent and Park, and its unloading that of Karsan and Jirsa. The law has no
branches, so that a loop over fibres runs in vector lanes.
"""

from typing import Literal, Self

from pydantic import model_validator

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import FALLING_STIFFNESS, Law
from taishin.settings import ConcreteStrength, Modulus, Share, Strain, problem_at


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    """Within this function, shortening is over the peak strain, and stress is over the strength."""
    strength, per_peak_strain, falling_slope, ultimate_shortening = parameters
    (last_largest,) = state
    shortening = -deformation * per_peak_strain
    largest = max(shortening, last_largest)

    # The envelope at the largest shortening: a parabola, a falling line, and then a constant.
    capped = min(largest, ultimate_shortening)
    rising = min(capped, 1.0)
    envelope = rising * (2.0 - rising) - falling_slope * (capped - rising)

    # The permanent shortening is a parabola up to two peak strains, and its tangent beyond.
    curved = min(capped, 2.0)
    permanent = (0.145 * curved + 0.13) * curved + 0.71 * (capped - curved)

    # Unloading aims at the permanent shortening, but is never steeper than the first slope, 2.
    unloading_slope = min(envelope / max(largest - permanent, 1e-300), 2.0)
    stress = envelope - unloading_slope * (largest - shortening)

    inner_slope = unloading_slope if stress > 0.0 else 0.0
    on_envelope = shortening >= last_largest
    slope = 2.0 * max(1.0 - rising, FALLING_STIFFNESS) if on_envelope else inner_slope
    return -strength * max(stress, 0.0), strength * per_peak_strain * slope, (largest,)


class Concrete(Law):
    """Stress against strain, negative in compression. A parabola rises to the strength and a line falls from it.

    The envelope is that of Kent and Park. It unloads and reloads on one line, to the permanent strain of Karsan and
    Jirsa. It takes no tension.
    """

    law: Literal["concrete"] = "concrete"
    strength: ConcreteStrength
    """In compression, in Pa."""
    modulus: Modulus
    """The first slope, in Pa. The strength is reached at a strain of `2 strength / modulus`."""
    ultimate_strain: Strain = 0.01
    """Where the falling line ends."""
    residual: Share = 0.2
    """The stress from there on, over the strength."""

    respond = respond
    force_fields = ("strength", "modulus")

    @model_validator(mode="after")
    def _falls_after_its_peak(self) -> Self:
        if self.ultimate_strain <= self.peak_strain:
            cause = f"must lie beyond the strain at the peak, {self.peak_strain:.4g}"
            raise problem_at(["ultimate_strain"], cause)
        return self

    @property
    def peak_strain(self) -> float:
        return 2 * self.strength / self.modulus

    def parameters(self) -> Slots:
        ultimate_shortening = self.ultimate_strain / self.peak_strain
        falling_slope = (1 - self.residual) / (ultimate_shortening - 1)
        return self.strength, 1 / self.peak_strain, falling_slope, ultimate_shortening

    def initial_state(self) -> Slots:
        largest_shortening = 0.0
        return (largest_shortening,)

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.peak_strain, self.strength
