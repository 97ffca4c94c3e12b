"""The yield point of any RC outline in pure bending, by plane sections."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from taishin.constants import STEEL_MODULUS
from taishin.members.rc_materials import Concrete
from taishin.members.rc_shapes import Outline

CRUSHING_STRAIN = 0.003


class BarLayer(NamedTuple):
    level: float
    area: float
    strength: float


def yield_point(
    concrete: Concrete, outline: Outline, main: BarLayer, others: Sequence[BarLayer]
) -> tuple[float, float]:
    """Curvature and moment, with the top in compression, when the `main` bars yield or the top crushes first.

    Concrete carries no tension, and follows a parabola from its elastic modulus up to its strength.
    """
    levels, areas, strengths = np.array([main, *others]).T
    peak_strain = 2 * concrete.strength / concrete.elastic_modulus
    nodes, weights = np.polynomial.legendre.leggauss(12)

    def curvature(axis: float) -> float:
        return min(main.strength / STEEL_MODULUS / (axis - main.level), CRUSHING_STRAIN / (outline.top - axis))

    def resultants(axis: float) -> tuple[float, float]:
        forces = areas * np.clip(STEEL_MODULUS * curvature(axis) * (levels - axis), -strengths, strengths)
        force, moment = forces.sum(), forces @ (levels - axis)
        for width, bottom, top in outline.strips:
            half = max(top - max(bottom, axis), 0.0) / 2
            arms = top - half * (1 + nodes) - axis
            ratios = np.clip(curvature(axis) * arms / peak_strain, 0, 1)
            forces = concrete.strength * ratios * (2 - ratios) * width * half * weights
            force, moment = force + forces.sum(), moment + forces @ arms
        return force, moment

    axis = brentq(lambda axis: resultants(axis)[0], main.level + 1e-9, outline.top - 1e-9)
    return curvature(axis), float(resultants(axis)[1])
