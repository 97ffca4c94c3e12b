"""A linear spring."""

from typing import Literal

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Response, Slots
from taishin.hysteresis.law import Law, LawStiffness


@inlined
def respond(parameters: Slots, state: Slots, deformation: float, dt: float) -> Response:
    (stiffness,) = parameters
    return stiffness * deformation, stiffness, state


class Elastic(Law):
    """A linear spring."""

    law: Literal["elastic"] = "elastic"
    stiffness: LawStiffness
    """The force over the deformation."""

    respond = respond
    force_fields = ("stiffness",)

    def parameters(self) -> Slots:
        return (self.stiffness,)

    def initial_state(self) -> Slots:
        return ()
