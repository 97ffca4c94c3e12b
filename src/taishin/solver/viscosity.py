"""The damping matrix `C = β K + Cm`, and the damping ratios that it gives.

`K` holds only the parts that are damped. `Cm` acts on the masses: it is the mass term of Rayleigh
damping, or the whole of modal damping.
"""

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse

from taishin.arrays import Floats, Integers
from taishin.errors import InputError
from taishin.solver.damping import Damping
from taishin.solver.direct import factorised
from taishin.solver.modes import Modes, modes, superstructure_modes
from taishin.solver.one_thread import one_thread
from taishin.solver.structure import Structure


@dataclass(frozen=True)
class Viscosity:
    beta: float
    """In s."""
    on_masses: sparse.csr_array
    """`Cm`, over the unknowns."""


def no_viscosity(structure: Structure) -> Viscosity:
    size = len(structure.mass)
    return Viscosity(0.0, sparse.csr_array((size, size)))


@one_thread()
def viscosity(structure: Structure, all_modes: Modes) -> Viscosity:
    """What `structure.damping` asks for. `all_modes` are the elastic modes of the whole structure."""
    # A tuned mass splits the first mode in two, and has a dashpot of its own.
    building = structure.without_tuned_masses()
    if structure.isolation:
        return _viscosity_of(building, superstructure_modes(building))
    return _viscosity_of(building, all_modes if building is structure else modes(building))


def _viscosity_of(structure: Structure, reference: Modes) -> Viscosity:
    """`reference` has the modes that get the ratio."""
    damping = structure.damping
    if not len(reference.periods):
        return no_viscosity(structure)

    if damping.kind == "stiffness":
        period = damping.period or reference.periods[0]
        # β = 2 ratio / ω
        return Viscosity(damping.ratio * period / math.pi, no_viscosity(structure).on_masses)

    if damping.kind == "rayleigh":
        first, second = _rayleigh_frequencies(damping, reference)
        alpha = 2 * damping.ratio * first * second / (first + second)
        beta = 2 * damping.ratio / (first + second)
        on_masses = sparse.diags_array(alpha * structure.mass)
    else:
        beta = 0.0
        # Cm = Σ 2 ratio ω (M φ) (M φ)ᵀ
        with_mass = np.flatnonzero(structure.mass)
        momenta = (reference.shapes * structure.mass)[:, with_mass]
        block = momenta.T * (2 * damping.ratio * reference.frequencies) @ momenta
        chosen = _selection(with_mass, len(structure.mass))
        on_masses = chosen.T @ sparse.csr_array(block) @ chosen

    relative = _motion_over_isolators(structure)
    return Viscosity(beta, sparse.csr_array(relative.T @ on_masses @ relative))


def damping_ratios(structure: Structure, given: Viscosity, of: Modes) -> Floats:
    """The ratio `φᵀ C φ / 2ω` of each of these modes, while all stays elastic. Oil dampers add to it."""
    damped_rows = sparse.diags_array(structure.damped.astype(float)) @ structure.compatibility
    damped_stiffness = structure.stiffness + damped_rows.T @ structure.initial_tangent @ damped_rows
    matrix = given.beta * damped_stiffness + given.on_masses
    forces = (matrix @ of.shapes.T).T
    return (of.shapes * forces).sum(axis=1) / (2 * of.frequencies)


def first_mode_ratio(structure: Structure) -> float:
    """The ratio that the first mode would get if all springs were damped."""
    all_modes = modes(structure)
    all_damped = replace(structure, damped=np.ones_like(structure.damped))
    (ratio,) = damping_ratios(all_damped, viscosity(structure, all_modes), all_modes.longest(1))
    return float(ratio)


def _rayleigh_frequencies(damping: Damping, reference: Modes) -> Floats:
    """The two circular frequencies that get the ratio."""
    if damping.modes is None:
        return 2 * np.pi / np.array(damping.periods)
    count = len(reference.periods)
    if max(damping.modes) > count:
        raise InputError(f"damping.modes: there is no mode {max(damping.modes)}; the last is mode {count}")
    return reference.frequencies[np.array(damping.modes) - 1]


def _motion_over_isolators(structure: Structure) -> sparse.csr_array:
    """The matrix that takes from the displacements what only follows the floors on the isolators.

    Without it, `Cm` would resist a superstructure that moves as a rigid body.
    """
    size = len(structure.mass)
    identity = sparse.eye_array(size, format="csr")
    held = structure.isolated_unknowns
    if not len(held):
        return identity
    free = np.setdiff1d(np.arange(size), held)
    stiffness = structure.elastic_stiffness[free]
    following = np.zeros((size, len(held)))
    following[held] = np.eye(len(held))
    following[free] = -factorised(stiffness[:, free]).solve(stiffness[:, held].toarray())
    return identity - sparse.csr_array(following) @ _selection(held, size)


def _selection(chosen: Integers, size: int) -> sparse.csr_array:
    """The matrix that picks these entries out of a vector."""
    return sparse.eye_array(size, format="csr")[chosen]
