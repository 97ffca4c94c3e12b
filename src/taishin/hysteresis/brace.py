"""A brace, which is weaker in compression than in tension, or takes no compression at all."""

from typing import Annotated, Literal

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import FALLING_STIFFNESS, FORCE, Law, LawForce, LawStiffness
from taishin.settings import Fraction, NonNegative


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    stiffness, strength, compression_strength, hardening = parameters
    (slip,) = state
    if compression_strength == 0.0:
        return _respond_with_slack(stiffness, strength, hardening, slip, deformation)

    stretch = deformation - slip
    elastic_stretch = min(max(stretch, -compression_strength / stiffness), strength / stiffness)
    force = stiffness * ((1 - hardening) * elastic_stretch + hardening * deformation)
    if elastic_stretch == stretch:
        return force, stiffness, (slip,)
    return force, hardening * stiffness, (deformation - elastic_stretch,)


@inlined
def _respond_with_slack(
    stiffness: float, strength: float, hardening: float, slip: float, deformation: float
) -> Response:
    """`slip` is the permanent elongation, which must be taken up before the brace pulls again."""
    if deformation == 0.0 and slip == 0.0:
        # Only one brace of a pair pulls. So at rest, and in the modes, each counts with half.
        return 0.0, stiffness / 2, (slip,)
    if deformation <= slip:
        return 0.0, FALLING_STIFFNESS * stiffness, (slip,)
    elastic_force = stiffness * (deformation - slip)
    backbone_force = strength + hardening * (stiffness * deformation - strength)
    if elastic_force <= backbone_force:
        return elastic_force, stiffness, (slip,)
    return backbone_force, hardening * stiffness, (deformation - backbone_force / stiffness,)


class Brace(Law):
    """Bilinear with a lower strength in compression. Without one, it goes slack, and keeps each plastic elongation."""

    law: Literal["brace"] = "brace"
    stiffness: LawStiffness
    """Before yield."""
    strength: LawForce
    """In tension."""
    compression_strength: Annotated[NonNegative, FORCE] = 0.0
    """What it keeps after buckling. At 0 it takes tension only, and has half its stiffness in the modes."""
    hardening: Fraction = 0.0
    """The last slope over the first."""

    respond = respond
    force_fields = ("stiffness", "strength", "compression_strength")

    def parameters(self) -> Slots:
        return self.stiffness, self.strength, self.compression_strength, self.hardening

    def initial_state(self) -> Slots:
        slip = 0.0
        return (slip,)

    @property
    def elastic_stiffness(self) -> float:
        return self.stiffness

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.strength / self.stiffness, self.strength

    @property
    def negative_yield_point(self) -> tuple[float, float]:
        """A brace that goes slack is not damaged by it."""
        if not self.compression_strength:
            return float("inf"), 0.0
        return self.yield_point
