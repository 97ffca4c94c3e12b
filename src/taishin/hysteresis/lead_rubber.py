"""A lead-rubber bearing: linear rubber beside an elastic-perfectly plastic lead plug."""

from typing import Literal, Self

from pydantic import model_validator

from taishin.hysteresis.bearing import Bearing, Parameters
from taishin.settings import Force, Stiffness, problem_at


class LeadRubber(Bearing):
    """A lead-rubber bearing, for an isolation storey. Along one line it is bilinear.

    It is a linear spring of `post_yield_stiffness`, beside a slider that has the rest of the `stiffness` and slips at
    `characteristic_strength`. In 3D the slider's force stays within a circle. Heating, ageing and pressure change no
    property.
    """

    law: Literal["lead_rubber"] = "lead_rubber"
    stiffness: Stiffness
    """Before the lead yields: K1."""
    post_yield_stiffness: Stiffness
    """After it yields: Kd."""
    characteristic_strength: Force
    """The force at which a loop crosses zero displacement: Qd."""

    force_fields = ("stiffness", "post_yield_stiffness", "characteristic_strength")

    @model_validator(mode="after")
    def _softens(self) -> Self:
        if self.post_yield_stiffness >= self.stiffness:
            raise problem_at(["post_yield_stiffness"], "must be less than the stiffness before yield")
        return self

    def parameters(self) -> Parameters:
        return Parameters(
            slider_stiffness=self.stiffness - self.post_yield_stiffness,
            last_slope=self.post_yield_stiffness,
            fast_strength=self.characteristic_strength,
            slow_strength=self.characteristic_strength,
        )
