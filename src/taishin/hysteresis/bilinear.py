"""Bilinear with kinematic hardening: a linear spring beside an elastic-perfectly plastic one."""

from typing import Literal

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law, LawForce, LawStiffness
from taishin.settings import Fraction


@inlined
def slider(
    stiffness: float,
    elastic_limit: float,
    slip: float,
    deformation: float,
) -> tuple[float, float, float]:
    """The force, tangent and new slip of an elastic-perfectly plastic spring.

    It slips once it is stretched by `elastic_limit`. It has no branches, so that a loop over
    fibres runs in vector lanes.
    """
    stretch = deformation - slip
    elastic_stretch = min(max(stretch, -elastic_limit), elastic_limit)
    sticks = elastic_stretch == stretch
    force = stiffness * elastic_stretch
    tangent = stiffness if sticks else 0.0
    new_slip = slip if sticks else deformation - elastic_stretch
    return force, tangent, new_slip


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    slider_stiffness, yield_deformation, last_slope = parameters
    (slip,) = state
    force, tangent, slip = slider(slider_stiffness, yield_deformation, slip, deformation)
    return force + last_slope * deformation, tangent + last_slope, (slip,)


class Bilinear(Law):
    """Bilinear with kinematic hardening."""

    law: Literal["bilinear"] = "bilinear"
    stiffness: LawStiffness
    """Before yield."""
    strength: LawForce
    """The force at yield."""
    hardening: Fraction = 0.0
    """The last slope over the first."""

    respond = respond
    force_fields = ("stiffness", "strength")
    linear_until_yield = True

    def parameters(self) -> Slots:
        slider_stiffness = (1 - self.hardening) * self.stiffness
        yield_deformation = self.strength / self.stiffness
        last_slope = self.hardening * self.stiffness
        return slider_stiffness, yield_deformation, last_slope

    def initial_state(self) -> Slots:
        slip = 0.0
        return (slip,)

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.strength / self.stiffness, self.strength
