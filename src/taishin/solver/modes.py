"""Stability and modes of the elastic structure."""

from dataclasses import dataclass

import numpy as np
from scipy import linalg, sparse
from scipy.sparse.linalg import splu

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.solver.structure import Structure

_SINGULAR = 1e-13


@dataclass(frozen=True)
class Modes:
    periods: Floats
    shapes: Floats
    """`[mode, unknown]`, each with a modal mass of 1."""


def check_stable(structure: Structure) -> None:
    """Refuse a mechanism, naming the unknown that moves most in it."""
    stiffness, diagonal = structure.elastic_stiffness, structure.elastic_stiffness.diagonal()
    cause = "is a mechanism"
    if any(spring.group == "p_delta" for spring in structure.springs):
        cause += ", or buckles under its weight"
    if diagonal.min() <= 0:
        raise InputError(f"the model {cause}: nothing resists {structure.unknowns[diagonal.argmin()]}")

    scale = sparse.diags_array(diagonal**-0.5)
    scaled = sparse.csc_array(scale @ stiffness @ scale)
    shifted = sparse.csc_array(scaled - _SINGULAR * sparse.eye_array(len(diagonal)))
    factor = splu(shifted, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
    pivots = factor.U.diagonal()[factor.perm_c]
    if pivots.min() > 0:
        return
    motion = np.abs(factor.solve((pivots <= 0).astype(float)))
    # A floor says more than the joints that move with it, and the lowest of those that move is where it gives.
    moving = motion > 1e-3 * motion.max()
    floors = np.flatnonzero(moving & (structure.mass > 0))
    free = floors[0] if len(floors) else motion.argmax()
    raise InputError(f"the model {cause}: nothing resists {structure.unknowns[free]}")


def modes(structure: Structure, count: int | None = None, stiffness: sparse.sparray | None = None) -> Modes:
    """The `count` longest modes, of the elastic stiffness unless another is given."""
    moving = np.flatnonzero(structure.mass > 0)
    if not len(moving):
        raise InputError("the model has no mass")
    root_mass = np.sqrt(structure.mass[moving])
    forces = np.zeros((len(structure.mass), len(moving)))
    forces[moving, np.arange(len(moving))] = root_mass
    deflections = splu(sparse.csc_array(structure.elastic_stiffness if stiffness is None else stiffness)).solve(forces)
    flexibilities, vectors = linalg.eigh(root_mass[:, None] * deflections[moving])
    flexibilities, vectors = flexibilities[::-1][:count], vectors[:, ::-1][:, :count]
    vectors = vectors * np.sign(vectors[np.abs(vectors).argmax(axis=0), np.arange(vectors.shape[1])])
    return Modes(2 * np.pi * np.sqrt(np.abs(flexibilities)), (deflections @ vectors / flexibilities).T)
