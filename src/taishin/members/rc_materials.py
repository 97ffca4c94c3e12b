"""Concrete and reinforcement, as design formulas see them."""

import math
from typing import Any, Self

from pydantic import ModelWrapValidatorHandler, model_validator

from taishin.constants import MPA
from taishin.settings import ConcreteStrength, Modulus, Settings


class ConcreteByStrength(Settings):
    """What the concretes of all kinds of model share."""

    strength: ConcreteStrength
    """In compression, or its grade, such as `FC24`."""

    @model_validator(mode="wrap")
    @classmethod
    def _from_strength_alone(cls, content: Any, validate: ModelWrapValidatorHandler[Self]) -> Self:
        return validate({"strength": content} if isinstance(content, str | int | float) else content)


class Concrete(ConcreteByStrength):
    """Its grade or its strength alone will do, as in `concrete: FC24`."""

    modulus: Modulus | None = None
    """Young's modulus. Without it, that of the AIJ standard for RC structures."""

    @property
    def elastic_modulus(self) -> float:
        """Young's modulus, as given or by the AIJ's formula, in Pa."""
        if self.modulus:
            return self.modulus
        strength = self.strength / MPA
        return 3.35e4 * (_unit_weight(strength) / 24) ** 2 * (strength / 60) ** (1 / 3) * MPA

    @property
    def shear_modulus(self) -> float:
        """In Pa, for a Poisson's ratio of 0.2."""
        return self.elastic_modulus / 2.4

    @property
    def rupture_modulus(self) -> float:
        """The tensile stress at which bending cracks the concrete, in Pa."""
        return 0.56 * math.sqrt(self.strength / MPA) * MPA


def _unit_weight(strength: float) -> float:
    """The unit weight of concrete in kN/m3, from its strength in MPa."""
    if strength <= 36:
        return 23.0
    if strength <= 48:
        return 23.5
    return 24.0
