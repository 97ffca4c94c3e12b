"""A spring in series with a dashpot that has a relief valve.

The velocity is taken as constant within a step, and the force is then integrated exactly.
"""

import math
from typing import Literal

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law, LawForce, LawStiffness, LawViscosity
from taishin.settings import Share

_BRANCHES = 3
"""The valve is open in one direction, closed, or open in the other direction."""


@inlined
def _dashpot_branch(
    viscosity: float,
    relief: float,
    post_relief: float,
    force: float,
) -> tuple[float, float, float]:
    """The line of the dashpot's force against its velocity, on the branch that holds `force`.

    Returns the line's slope and intercept, and the force at the upper end of the branch.
    """
    if force < -relief:
        return post_relief * viscosity, -(1 - post_relief) * relief, -relief
    if force < relief:
        return viscosity, 0.0, relief
    return post_relief * viscosity, (1 - post_relief) * relief, math.inf


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    stiffness, viscosity, relief, post_relief = parameters
    last_deformation, force = state
    if dt == math.inf:
        return 0.0, 0.0, (deformation, 0.0)
    velocity = (deformation - last_deformation) / dt

    # The force relaxes towards the dashpot's steady force at this velocity.
    valve_closed = viscosity * abs(velocity)
    valve_open = relief + post_relief * (valve_closed - relief)
    steady_force = math.copysign(min(valve_closed, valve_open), velocity)

    # Mirror the problem, so that the force always rises.
    sign = 1.0 if steady_force >= force else -1.0
    force = sign * force
    velocity = sign * velocity

    # On each branch the force nears a target exponentially, until the branch or the step ends.
    time_left = dt
    force_per_velocity = 0.0
    for _ in range(_BRANCHES):
        slope, intercept, end_force = _dashpot_branch(viscosity, relief, post_relief, force)
        target = intercept + slope * velocity
        relaxation_time = slope / stiffness
        time_to_end = math.inf
        if target > end_force:
            time_to_end = relaxation_time * math.log((target - force) / (target - end_force))
        duration = min(time_to_end, time_left)
        share = -math.expm1(-duration / relaxation_time)
        force = end_force if time_to_end < time_left else force + share * (target - force)
        force_per_velocity += share * (slope - force_per_velocity)
        time_left -= duration
        if time_left <= 0.0:
            break
    return sign * force, force_per_velocity / dt, (deformation, sign * force)


class OilDamper(Law):
    """A spring in series with a dashpot with a relief valve. It adds nothing to the modes or to a pushover."""

    law: Literal["oil_damper"] = "oil_damper"
    stiffness: LawStiffness
    """Of the spring."""
    viscosity: LawViscosity
    """The dashpot's force over its velocity, below the relief force."""
    relief_force: LawForce
    """Where the valve opens. A damper level counts this force."""
    post_relief: Share
    """The viscosity above the relief force over that below it."""

    respond = respond
    force_fields = ("stiffness", "viscosity", "relief_force")
    rate_dependent = True

    def parameters(self) -> Slots:
        # A valve that holds the force exactly would have no relaxation time to divide by.
        post_relief = max(self.post_relief, 1e-9)
        return self.stiffness, self.viscosity, self.relief_force, post_relief

    def initial_state(self) -> Slots:
        """The deformation and the force."""
        return 0.0, 0.0

    @property
    def elastic_stiffness(self) -> float:
        return self.stiffness

    @property
    def yield_point(self) -> tuple[float, float]:
        return self.relief_force / self.stiffness, self.relief_force
