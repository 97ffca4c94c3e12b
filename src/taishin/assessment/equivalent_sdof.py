"""The single-degree-of-freedom system that stands for a structure in one mode. Equation numbers are Fujii's."""

import math
from collections.abc import Sequence

import numpy as np

from taishin.analysis.adaptive import Step
from taishin.arrays import Floats
from taishin.hysteresis.origin_oriented import OriginOriented
from taishin.solver.linear import Linear, Signal
from taishin.solver.structure import Gauge, Structure


def _excitation(structure: Structure, motion: Floats) -> Floats:
    """`Σ m x` and `Σ m y`, on the last axis."""
    return (motion * structure.mass) @ structure.influence.T


def _size(structure: Structure, motion: Floats) -> Floats:
    return np.linalg.norm(_excitation(structure, motion), axis=-1)


def equivalent_displacement(structure: Structure, motion: Floats) -> Floats:
    """Eq. 5."""
    return motion**2 @ structure.mass / _size(structure, motion)


def equivalent_acceleration(structure: Structure, motion: Floats, resistance: Floats) -> Floats:
    """Eq. 6."""
    return (motion * resistance) @ (structure.mass > 0) / _size(structure, motion)


def effective_mass_ratio(structure: Structure, motion: Floats) -> Floats:
    """Along the principal axis."""
    return _size(structure, motion) ** 2 / (motion**2 @ structure.mass) / (structure.influence @ structure.mass).max()


def principal_axis(structure: Structure, motion: Floats) -> Floats:
    """Eqs. 3 and 9, but in degrees counter-clockwise from x, as every angle here is."""
    excitation = _excitation(structure, motion)
    return np.degrees(np.arctan2(excitation[..., 1], excitation[..., 0]))


def ductilities(structure: Structure, deformation: Floats) -> Floats:
    """By spring, on the last axis: the deformation over the yield deformation of its own direction."""
    laws = [spring.law for spring in structure.springs]
    own = deformation[..., [spring.row for spring in structure.springs]]
    positive = np.array([law.yield_point[0] for law in laws])
    negative = np.array([law.negative_yield_point[0] for law in laws])
    return np.abs(own) / np.where(own < 0, negative, positive)


def equivalent_damping(structure: Structure, rest: Step, steps: Sequence[Step]) -> Floats:
    """Eqs. 8, 11 and 12: the mean over all parts, weighted by strain energy. Elastic parts have the viscous ratio."""
    viscous, elastic = structure.damping.ratio, structure.initial_tangent.diagonal()
    total = np.array([step.deformation for step in steps])
    deformation, force = total - rest.deformation, np.array([step.force for step in steps]) - rest.force
    energy = np.where(elastic > 0, np.maximum(force * deformation, 0), 0)
    linear = elastic * deformation**2
    ratio = viscous * structure.damped * np.sqrt(np.divide(energy, linear, np.ones_like(energy), where=linear > 0))

    loops = np.array([not isinstance(spring.law, OriginOriented) for spring in structure.springs], bool)
    hysteretic = 0.25 * (1 - np.fmax(ductilities(structure, total), 1) ** -0.5)
    ratio[:, [spring.row for spring in structure.springs]] += loops * hysteretic
    members = np.array([step.motion @ structure.stiffness @ step.motion for step in steps])
    return ((ratio * energy).sum(axis=1) + viscous * members) / (energy.sum(axis=1) + members)


def equivalent_period(displacement: Floats, acceleration: Floats) -> Floats:
    """Eq. 7. It is NaN once P-delta has used up the strength."""
    return 2 * math.pi * np.sqrt(displacement / np.where(acceleration > 0, acceleration, np.nan))


def modal_gauges(structure: Structure, shape: Floats) -> dict[str, Gauge]:
    """The component of any response along `shape`, by unknown, as an equivalent displacement and acceleration."""
    size, moving = float(_size(structure, shape)), np.flatnonzero(structure.mass > 0).tolist()
    displacement = Linear({(Signal.DISPLACEMENT, i): structure.mass[i] * shape[i] / size for i in moving if shape[i]})
    acceleration = Linear({(Signal.RESISTANCE, i): shape[i] / size for i in moving if shape[i]})
    return {
        "modal_displacement": Gauge([displacement], {}, "m", "first-mode component of the displacement"),
        "modal_acceleration": Gauge([acceleration], {}, "m/s2", "first-mode component of the restoring force"),
    }
