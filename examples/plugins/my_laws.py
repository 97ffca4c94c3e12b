"""A law of your own. Copy this file into the study folder, and list `my_laws` under `plugins`."""

import math
from typing import Literal

from pydantic import PositiveFloat

from taishin import Law, inlined


@inlined
def respond(parameters, state, deformation, dt):
    """The force, the tangent and the new state. It changes nothing, since the solver may discard the trial."""
    stiffness, slip_force = parameters
    (slip,) = state
    force = stiffness * (deformation - slip)
    if abs(force) <= slip_force:
        return force, stiffness, (slip,)
    force = math.copysign(slip_force, force)
    return force, 0.0, (deformation - force / stiffness,)


class Friction(Law):
    """A spring in series with a friction joint."""

    law: Literal["friction"] = "friction"
    stiffness: PositiveFloat
    slip_force: PositiveFloat

    respond = respond
    force_fields = ("stiffness", "slip_force")

    def parameters(self):
        return self.stiffness, self.slip_force

    def initial_state(self):
        return (0.0,)

    @property
    def yield_point(self):
        return self.slip_force / self.stiffness, self.slip_force
