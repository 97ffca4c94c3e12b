"""A single friction pendulum under a constant vertical load, at strokes that are small beside its radius."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from taishin.hysteresis.bearing import Bearing, Parameters
from taishin.settings import Force, Plausible, Positive, problem_at

_Friction = Annotated[Positive, Plausible("", 0.001, 0.5, "5% as 0.05")]


class FrictionPendulum(Bearing):
    """A friction pendulum bearing, for an isolation storey.

    It is a linear spring of `weight / radius`, beside a slider that slips at `μ × weight`. In 3D the slider's force
    stays within a circle. `μ` is `friction`, or `friction − (friction − slow_friction) exp(−friction_rate × speed)`, as
    in OpenSees' `VelDependent`.

    The `weight` is constant: overturning does not change it. The stroke must be small beside the radius. Heating,
    ageing and pressure change no property.
    """

    law: Literal["friction_pendulum"] = "friction_pendulum"
    weight: Force
    """The vertical load that it carries."""
    radius: Annotated[Positive, Plausible("m", 0.2, 100, "4000 mm as 4.0")]
    """The effective radius of the sliding surface. The period is `2π √(radius / g)`."""
    friction: _Friction
    """The coefficient of friction; with `slow_friction`, that at high speed. A pushover takes this one."""
    slow_friction: _Friction | None = None
    """The coefficient at the lowest speeds. Without it, friction does not depend on the speed."""
    friction_rate: Annotated[Positive, Plausible("s/m", 1, 1000, "0.5 s/cm as 50")] | None = None
    """With `slow_friction`: what friction lacks of its full value falls as `exp(-friction_rate × speed)`."""
    yield_displacement: Annotated[Positive, Plausible("m", 1e-5, 0.05, "0.5 mm as 0.0005")] = 0.0005
    """How far it gives before it slides at `friction`. This sets the elastic periods."""

    force_fields = ("weight",)
    rate_dependent = True

    @model_validator(mode="after")
    def _friction_rises_with_speed(self) -> Self:
        if self.slow_friction is None and self.friction_rate is not None:
            raise problem_at(["slow_friction"], "is missing, and `friction_rate` needs it")
        if self.slow_friction is not None and self.friction_rate is None:
            raise problem_at(["friction_rate"], "is missing, and `slow_friction` needs it")
        if self.slow_friction is not None and self.slow_friction > self.friction:
            raise problem_at(["slow_friction"], f"must not be more than `friction`, which is {self.friction:g}")
        return self

    def parameters(self) -> Parameters:
        strength = self.friction * self.weight
        return Parameters(
            slider_stiffness=strength / self.yield_displacement,
            last_slope=self.weight / self.radius,
            fast_strength=strength,
            slow_strength=(self.slow_friction or self.friction) * self.weight,
            rate=self.friction_rate or 0.0,
        )

    @property
    def vertical_load(self) -> float:
        return self.weight
