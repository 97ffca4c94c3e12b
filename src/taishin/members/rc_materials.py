"""Concrete and reinforcement, as design formulas see them."""

import math

from taishin.constants import MPA
from taishin.settings import ConcreteStrength, Modulus, Settings


class Concrete(Settings):
    strength: ConcreteStrength
    """In compression."""
    modulus: Modulus | None = None
    """Young's modulus. Without it, that of the AIJ standard for RC structures."""

    @property
    def elastic_modulus(self) -> float:
        strength = self.strength / MPA
        unit_weight = 23.0 if strength <= 36 else 23.5 if strength <= 48 else 24.0
        return self.modulus or 3.35e4 * (unit_weight / 24) ** 2 * (strength / 60) ** (1 / 3) * MPA

    @property
    def shear_modulus(self) -> float:
        """For a Poisson's ratio of 0.2."""
        return self.elastic_modulus / 2.4

    @property
    def rupture_modulus(self) -> float:
        """The tensile stress at which bending cracks it."""
        return 0.56 * math.sqrt(self.strength / MPA) * MPA
