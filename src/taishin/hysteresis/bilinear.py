"""Bilinear with kinematic hardening: a linear spring beside an elastic-perfectly plastic one."""

from typing import Literal

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law
from taishin.settings import Fraction, Positive


@inlined
def slider(stiffness: float, reach: float, slip: float, deformation: float) -> tuple[float, float, float]:
    """Force, tangent and new slip of a spring that slips once it is stretched by `reach`."""
    stretch = deformation - slip
    held = min(max(stretch, -reach), reach)
    sticks = held == stretch
    return stiffness * held, stiffness if sticks else 0.0, slip if sticks else deformation - held


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    yielding_stiffness, yield_deformation, last_stiffness = parameters
    (slip,) = state
    force, tangent, slip = slider(yielding_stiffness, yield_deformation, slip, deformation)
    return force + last_stiffness * deformation, tangent + last_stiffness, (slip,)


class Bilinear(Law):
    """Bilinear with kinematic hardening."""

    law: Literal["bilinear"] = "bilinear"
    stiffness: Positive
    strength: Positive
    hardening: Fraction = 0.0
    """The last slope over the first."""

    respond = respond
    force_fields = ("stiffness", "strength")

    def parameters(self) -> Slots:
        return (1 - self.hardening) * self.stiffness, self.strength / self.stiffness, self.hardening * self.stiffness

    def initial_state(self) -> Slots:
        return (0.0,)

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.strength / self.stiffness, self.strength
