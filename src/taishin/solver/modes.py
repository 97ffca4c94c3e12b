"""The stability and the modes of the elastic structure."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.solver.direct import factorised
from taishin.solver.one_thread import one_thread
from taishin.solver.structure import Structure

_SINGULAR = 1e-13
"""A stiffness that is scaled to a unit diagonal counts as singular below this eigenvalue."""


@dataclass(frozen=True)
class Modes:
    periods: Floats
    """In s, the longest first."""
    shapes: Floats
    """Indexed as `[mode, unknown]`. Each has a modal mass of 1."""

    @property
    def frequencies(self) -> Floats:
        """Circular, in rad/s."""
        return 2 * np.pi / self.periods

    def longest(self, count: int | None) -> "Modes":
        return Modes(self.periods[:count], self.shapes[:count])


def check_stable(structure: Structure) -> None:
    """Refuse a mechanism, and name an unknown that moves in it."""
    free = _unresisted_unknown(structure)
    if free is None:
        return
    cause = "is a mechanism"
    if any(spring.group == "p_delta" for spring in structure.springs):
        cause += ", or buckles under its weight"
    raise InputError(f"the model {cause}: nothing resists {structure.unknowns[free]}")


def _unresisted_unknown(structure: Structure) -> int | None:
    """The number of an unknown that moves in a mechanism, or None if the structure is stable."""
    stiffness = structure.elastic_stiffness
    diagonal = stiffness.diagonal()
    if diagonal.min() <= 0:
        return int(diagonal.argmin())

    # A symmetric matrix is positive definite if all the pivots on its diagonal are positive.
    scale = sparse.diags_array(diagonal**-0.5)
    scaled = sparse.csc_array(scale @ stiffness @ scale)
    factor = factorised(scaled - _SINGULAR * sparse.eye_array(len(diagonal)))
    pivots = factor.U.diagonal()[factor.perm_c]
    if pivots.min() > 0:
        return None

    motion = np.abs(factor.solve((pivots <= 0).astype(float)))
    moving = motion > 1e-3 * motion.max()
    # A floor tells the user more than the joints that move with it. The structure gives way under
    # the lowest floor that moves.
    moving_floors = np.flatnonzero(moving & (structure.mass > 0))
    if len(moving_floors):
        return int(moving_floors[0])
    return int(motion.argmax())


def modes(
    structure: Structure,
    count: int | None = None,
    stiffness: sparse.sparray | None = None,
) -> Modes:
    """The `count` longest modes, with the elastic stiffness unless another is given."""
    if not structure.mass.any():
        raise InputError("the model has no mass")
    if stiffness is None:
        stiffness = structure.elastic_stiffness
    return _solve_modes(structure.mass, stiffness, count)


def superstructure_modes(structure: Structure) -> Modes:
    """All modes without tuned masses, with the floors that rest on isolators held.

    There are none if no other floor is left.
    """
    structure = structure.without_tuned_masses()
    size = len(structure.mass)
    free = np.setdiff1d(np.arange(size), structure.isolated_unknowns)
    if not structure.mass[free].any():
        return Modes(np.zeros(0), np.zeros((0, size)))
    of_free = _solve_modes(structure.mass[free], structure.elastic_stiffness[free][:, free], None)
    shapes = np.zeros((len(of_free.periods), size))
    shapes[:, free] = of_free.shapes
    return Modes(of_free.periods, shapes)


def mass_shares(structure: Structure, of: Modes) -> Floats:
    """Each mode's effective mass over the whole, as `[axis, mode]`. It is 0 along an axis without mass."""
    driven_mass = structure.influence * structure.mass
    effective_masses = (driven_mass @ of.shapes.T) ** 2
    totals = driven_mass.sum(axis=1, keepdims=True)
    return effective_masses / np.where(totals > 0, totals, 1.0)


@one_thread()
def _solve_modes(mass: Floats, stiffness: sparse.sparray, count: int | None) -> Modes:
    # The eigenvalues of `√M K⁻¹ √M` are `1 / ω²`. In this form, unknowns without mass drop out.
    with_mass = np.flatnonzero(mass > 0)
    root_mass = np.sqrt(mass[with_mass])
    forces = np.zeros((len(mass), len(with_mass)))
    forces[with_mass, np.arange(len(with_mass))] = root_mass
    deflections = factorised(stiffness).solve(forces)
    eigenvalues, vectors = linalg.eigh(root_mass[:, None] * deflections[with_mass])

    # The longest modes come last.
    eigenvalues = eigenvalues[::-1][:count]
    # Those of almost rigid modes are round-off, and may not be positive.
    eigenvalues = np.maximum(eigenvalues, np.finfo(float).eps * eigenvalues[0])
    vectors = vectors[:, ::-1][:, :count]

    # Make the largest component of each vector positive.
    largest_at = np.abs(vectors).argmax(axis=0)
    vectors = vectors * np.sign(vectors[largest_at, np.arange(vectors.shape[1])])
    shapes = deflections @ vectors / eigenvalues
    # In this form, even the shortest modes stay orthogonal.
    shapes[with_mass] = vectors / root_mass[:, None]
    return Modes(periods=2 * np.pi * np.sqrt(eigenvalues), shapes=shapes.T)
