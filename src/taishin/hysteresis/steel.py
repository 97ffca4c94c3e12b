"""A steel fibre: a bilinear envelope, whose reloading stiffness degrades once it has yielded (Bauschinger's effect).

Two sliders stand beside the hardening spring, and both first slip at the yield strain. Yielding then shortens the reach
of one and lengthens that of the other, at a constant total strength. So a reversal is elastic for a shorter way, and
goes on at a lower slope to the opposite envelope. Inner loops close, and the law has no branches.
"""

from typing import Annotated, Literal

from pydantic import Field

from taishin.compiled.functions import inlined
from taishin.hysteresis.bilinear import slider
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law
from taishin.settings import Fraction, Modulus, SteelStrength

GROWTH = 0.5
"""Of the longer reach, per strain beyond yield. Below 1, both sliders keep slipping on the envelope."""


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    early_stiffness, late_stiffness, last_stiffness, yield_strain, most_growth, shrinkage = parameters
    early_slip, late_slip, furthest = state
    furthest = max(abs(deformation), furthest)
    growth = min(GROWTH * (furthest - yield_strain), most_growth)
    early, early_tangent, early_slip = slider(
        early_stiffness, yield_strain - shrinkage * growth, early_slip, deformation
    )
    late, late_tangent, late_slip = slider(late_stiffness, yield_strain + growth, late_slip, deformation)
    return (
        early + late + last_stiffness * deformation,
        early_tangent + late_tangent + last_stiffness,
        (early_slip, late_slip, furthest),
    )


class Steel(Law):
    """Stress against strain: bilinear, with a reloading stiffness that degrades after yield."""

    law: Literal["steel"] = "steel"
    strength: SteelStrength
    """At yield, in Pa."""
    modulus: Modulus = 205e9
    """In Pa."""
    hardening: Fraction = 0.01
    """The last slope over the first."""
    degradation: Fraction = 0.5
    """The share of the elastic range that yielding takes away. At 0.5 the slope drops near zero stress."""
    reloading: Annotated[float, Field(gt=0, le=0.5)] = 0.15
    """The slope from there to the envelope, hardening apart, over the first."""

    respond = respond
    force_fields = ("strength", "modulus")

    def parameters(self) -> Slots:
        yielding, shrinkage = (1 - self.hardening) * self.modulus, self.reloading / (1 - self.reloading)
        yield_strain = self.strength / self.modulus
        stiffnesses = (1 - self.reloading) * yielding, self.reloading * yielding, self.hardening * self.modulus
        return *stiffnesses, yield_strain, self.degradation * yield_strain / shrinkage, shrinkage

    def initial_state(self) -> Slots:
        return 0.0, 0.0, self.strength / self.modulus

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.strength / self.modulus, self.strength
