"""A spring in series with a dashpot with a relief valve, integrated exactly at a constant velocity in each step."""

import math
from typing import Annotated, Literal

from pydantic import Field

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law
from taishin.settings import Positive

_BRANCHES = 3


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    stiffness, viscosity, relief, post_relief = parameters
    last_deformation, force = state
    if dt == math.inf:
        return 0.0, 0.0, (deformation, 0.0)
    velocity = (deformation - last_deformation) / dt

    # The force relaxes towards the dashpot's force at this velocity. Mirror the problem so that it rises.
    steady = viscosity * abs(velocity)
    steady = math.copysign(min(steady, relief + post_relief * (steady - relief)), velocity)
    sign = 1.0 if steady >= force else -1.0
    force, velocity = sign * force, sign * velocity

    remaining, sensitivity = dt, 0.0  # of the force to the velocity
    for _ in range(_BRANCHES):
        if force < -relief:
            slope, intercept, end = post_relief * viscosity, -(1 - post_relief) * relief, -relief
        elif force < relief:
            slope, intercept, end = viscosity, 0.0, relief
        else:
            slope, intercept, end = post_relief * viscosity, (1 - post_relief) * relief, math.inf
        target, relaxation = intercept + slope * velocity, slope / stiffness
        to_end = relaxation * math.log((target - force) / (target - end)) if target > end else math.inf
        span = min(to_end, remaining)
        share = -math.expm1(-span / relaxation)
        force = end if to_end < remaining else force + share * (target - force)
        sensitivity += share * (slope - sensitivity)
        remaining -= span
        if remaining <= 0.0:
            break
    return sign * force, sensitivity / dt, (deformation, sign * force)


class OilDamper(Law):
    """A spring in series with a dashpot with a relief valve. It adds nothing to the modes or to a pushover."""

    law: Literal["oil_damper"] = "oil_damper"
    stiffness: Positive
    viscosity: Positive
    relief_force: Positive
    post_relief: Annotated[float, Field(ge=0, le=1)]
    """The viscosity above the relief force over that below it."""

    respond = respond
    force_fields = ("stiffness", "viscosity", "relief_force")
    rate_dependent = True

    def parameters(self) -> Slots:
        # A valve that holds the force exactly would have no relaxation time to divide by.
        return self.stiffness, self.viscosity, self.relief_force, max(self.post_relief, 1e-9)

    def initial_state(self) -> Slots:
        return 0.0, 0.0

    @property
    def elastic_stiffness(self) -> float:
        return self.stiffness

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.relief_force / self.stiffness, self.relief_force
