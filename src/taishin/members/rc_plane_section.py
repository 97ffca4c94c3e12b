"""The yield point of any RC outline in pure bending, by plane sections."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.optimize import brentq

from taishin.constants import STEEL_MODULUS
from taishin.members.rc_materials import Concrete
from taishin.members.rc_shapes import Outline

CRUSHING_STRAIN = 0.003
_GAUSS_POINTS = 12


class BarLayer(NamedTuple):
    """Bars at one level of the outline: that level (m), their area (m2) and yield strength (Pa)."""

    level: float
    area: float
    strength: float


def yield_point(
    concrete: Concrete, outline: Outline, main: BarLayer, others: Sequence[BarLayer]
) -> tuple[float, float]:
    """The curvature (1/m) and the moment (N m) at yield, with the top in compression.

    Yield is when the `main` bars yield, or when the top crushes if that comes first. Concrete
    carries no tension, and follows a parabola from its elastic modulus up to its strength.
    """
    levels, areas, strengths = np.array([main, *others]).T
    yield_strain = main.strength / STEEL_MODULUS
    peak_strain = 2 * concrete.strength / concrete.elastic_modulus
    nodes, weights = np.polynomial.legendre.leggauss(_GAUSS_POINTS)

    def yield_curvature(neutral_axis: float) -> float:
        bars_yield = yield_strain / (neutral_axis - main.level)
        top_crushes = CRUSHING_STRAIN / (outline.top - neutral_axis)
        return min(bars_yield, top_crushes)

    def force_and_moment(neutral_axis: float) -> tuple[float, float]:
        """The axial compression, and the moment about the neutral axis."""
        curvature = yield_curvature(neutral_axis)
        bar_arms = levels - neutral_axis
        bar_forces = areas * np.clip(STEEL_MODULUS * curvature * bar_arms, -strengths, strengths)
        force = bar_forces.sum()
        moment = bar_forces @ bar_arms

        # Integrate over the compressed part of each strip.
        for width, bottom, top in outline.strips:
            half_depth = max(top - max(bottom, neutral_axis), 0.0) / 2
            arms = top - half_depth * (1 + nodes) - neutral_axis
            strain_ratios = np.clip(curvature * arms / peak_strain, 0, 1)
            stresses = concrete.strength * strain_ratios * (2 - strain_ratios)
            forces = stresses * width * half_depth * weights
            force += forces.sum()
            moment += forces @ arms
        return force, moment

    def axial_force(neutral_axis: float) -> float:
        force, _ = force_and_moment(neutral_axis)
        return force

    neutral_axis = brentq(axial_force, main.level + 1e-9, outline.top - 1e-9)
    _, moment = force_and_moment(neutral_axis)
    return yield_curvature(neutral_axis), float(moment)
