"""A steel fibre: bilinear, with a reloading stiffness that degrades after yield (Bauschinger).

Two sliders stand beside the hardening spring, and both first slip at the yield strain. Yielding
then lowers the elastic limit of the "early" slider and raises that of the "late" one, so that their
total strength stays the same. A reversal is therefore elastic for a shorter way, and goes on at a
lower slope to the opposite envelope. Inner loops close, and the law has no branches.
"""

from typing import Annotated, Literal

from pydantic import Field

from taishin.compiled.functions import inlined
from taishin.hysteresis.bilinear import slider
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law
from taishin.settings import Fraction, Modulus, SteelStrength, Unit

GROWTH = 0.5
"""How much the late slider's elastic limit grows, per unit of strain beyond yield.

It is below 1, so that both sliders keep slipping on the envelope.
"""


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    early_stiffness, late_stiffness, last_slope, yield_strain, most_growth, shrinkage = parameters
    early_slip, late_slip, largest_strain = state
    largest_strain = max(abs(deformation), largest_strain)
    growth = min(GROWTH * (largest_strain - yield_strain), most_growth)

    early_limit = yield_strain - shrinkage * growth
    early, early_tangent, early_slip = slider(early_stiffness, early_limit, early_slip, deformation)
    late_limit = yield_strain + growth
    late, late_tangent, late_slip = slider(late_stiffness, late_limit, late_slip, deformation)

    stress = early + late + last_slope * deformation
    tangent = early_tangent + late_tangent + last_slope
    return stress, tangent, (early_slip, late_slip, largest_strain)


class Steel(Law):
    """Stress against strain: bilinear, with a reloading stiffness that degrades after yield.

    Yielding shortens the elastic range, and a reversal goes on from there at a lower slope. Inner loops close. With
    `degradation: 0` it is `law: bilinear`.
    """

    law: Literal["steel"] = "steel"
    strength: SteelStrength
    """At yield, in Pa."""
    modulus: Modulus = 205e9
    """In Pa."""
    hardening: Fraction = 0.01
    """The last slope over the first."""
    degradation: Fraction = 0.5
    """The share of the elastic range that yielding takes away. At 0.5 the slope drops near zero stress."""
    reloading: Annotated[float, Field(gt=0, le=0.5), Unit("")] = 0.15
    """The slope from there to the envelope, hardening apart, over the first."""

    respond = respond
    force_fields = ("strength", "modulus")
    linear_until_yield = True

    def parameters(self) -> Slots:
        both_sliders = (1 - self.hardening) * self.modulus
        early_stiffness = (1 - self.reloading) * both_sliders
        late_stiffness = self.reloading * both_sliders
        last_slope = self.hardening * self.modulus
        yield_strain = self.strength / self.modulus
        # The early limit shrinks by this much for each unit that the late limit grows.
        shrinkage = self.reloading / (1 - self.reloading)
        most_growth = self.degradation * yield_strain / shrinkage
        return early_stiffness, late_stiffness, last_slope, yield_strain, most_growth, shrinkage

    def initial_state(self) -> Slots:
        """Neither slider has slipped, and the largest strain starts at the yield strain."""
        return 0.0, 0.0, self.strength / self.modulus

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.strength / self.modulus, self.strength
