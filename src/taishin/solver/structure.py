"""A structure as the solver sees it: `f = K u + Bᵀ s(B u)`."""

import math
from collections.abc import Mapping, Sequence
from ctypes import POINTER, c_double
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import Any, Literal

import numpy as np
from scipy import sparse

from taishin.arrays import Flags, Floats, Integers
from taishin.constants import GRAVITY
from taishin.hysteresis.kernel import Kernel
from taishin.hysteresis.law import Law
from taishin.settings import Fraction, Settings
from taishin.solver.linear import Linear, Signal


class Damping(Settings):
    """Viscous damping in proportion to stiffness: the force `(2 ratio / ω1) K v`."""

    ratio: Fraction
    """The damping ratio of the first mode."""
    stiffness: Literal["initial", "tangent"] = "initial"
    """Whether `K` is the elastic stiffness or the tangent of the last converged step."""


@dataclass(frozen=True)
class PointBlock:
    """Nonlinear points that one kernel updates. `rows[c, i]` is the row of `B` for component `c` of point `i`."""

    kernel: Kernel
    parameters: Floats
    state: Floats
    rows: Integers
    rate_dependent: bool = False

    @property
    def coupled_rows(self) -> Integers:
        """The two rows that each entry of the kernel's `coupling` joins."""
        pairs = list(combinations(self.rows, 2))
        return np.concatenate(pairs, axis=1) if pairs else np.zeros((2, 0), int)

    def initial_tangent(self) -> tuple[Floats, Floats]:
        """The kernel's `stiffness` and `coupling` at rest."""
        deformation, force, stiffness = np.zeros((3, self.rows.size))
        coupling, trial = np.zeros(self.coupled_rows.shape[1]), self.state.copy()
        arrays = self.parameters, self.state, trial, deformation, force, stiffness, coupling
        pointers = [array.ctypes.data_as(POINTER(c_double)) for array in arrays]
        self.kernel.ctypes(self.rows.shape[1], *pointers[:4], math.inf, *pointers[4:])
        return stiffness, coupling


@dataclass(frozen=True)
class Spring:
    """A point of one deformation. Energies are summed by `group` and `storey`, which counts from 1."""

    name: str
    group: str
    storey: int
    law: Law
    row: int
    tags: Mapping[str, Any]

    @property
    def deformation(self) -> Linear:
        return Linear.of(Signal.DEFORMATION, self.row)

    @property
    def force(self) -> Linear:
        return Linear.of(Signal.FORCE, self.row)

    @property
    def work(self) -> Linear:
        return Linear.of(Signal.WORK, self.row)


@dataclass(frozen=True)
class Gauge:
    """A labelled array of quantities to watch. `expressions` runs over `coords`, the last of them fastest."""

    expressions: Sequence[Linear]
    coords: Mapping[str, Sequence[Any]]
    units: str
    long_name: str

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(labels) for labels in self.coords.values())


@dataclass(frozen=True)
class Floor:
    """A level that lateral loads act on, and the motion of its centre of mass."""

    elevation: float
    mass: float
    x: Linear
    y: Linear
    rz: Linear

    def along(self, angle: float) -> Linear:
        cosine, sine = direction(angle)
        return cosine * self.x + sine * self.y


def direction(angle: float) -> tuple[float, float]:
    """The unit vector at `angle` degrees counter-clockwise from x, exact along the axes and exactly odd."""
    turns, rest = divmod(angle, 90)
    cosine, sine = math.cos(math.radians(rest)), math.sin(math.radians(rest))
    return ((cosine, sine), (-sine, cosine), (-cosine, -sine), (sine, -cosine))[int(turns) % 4]


@dataclass(frozen=True)
class Structure:
    unknowns: Sequence[str]
    """What each unknown is, in words, for messages."""
    mass: Floats
    influence: Floats
    """How each unknown moves with a rigid shift along x (row 0) and y (row 1)."""
    stiffness: sparse.csr_array
    gravity: Floats
    compatibility: sparse.csr_array
    """`B`."""
    damped: Flags
    """By row of `B`."""
    blocks: Sequence[PointBlock]
    springs: Sequence[Spring]
    floors: Sequence[Floor]
    gauges: Mapping[str, Gauge]
    damping: Damping
    tolerance: float = 1e-7
    """The unbalanced force that a step may leave, over the largest forces so far. The next step takes it up."""

    @property
    def weight(self) -> float:
        """Of the floors."""
        return GRAVITY * sum(floor.mass for floor in self.floors)

    @cached_property
    def initial_tangent(self) -> sparse.csr_array:
        """The tangent of all points at rest, by rows of `B`."""
        count = self.compatibility.shape[0]
        tangent = sparse.csr_array((count, count))
        for block in self.blocks:
            stiffness, coupling = block.initial_tangent()
            rows, upper = block.rows.ravel(), sparse.csr_array((coupling, tuple(block.coupled_rows)), tangent.shape)
            tangent = tangent + sparse.csr_array((stiffness, (rows, rows)), tangent.shape) + upper + upper.T
        return tangent

    @cached_property
    def elastic_stiffness(self) -> sparse.csr_array:
        return self.stiffness + self.compatibility.T @ self.initial_tangent @ self.compatibility

    def vector(self, expression: Linear) -> Floats:
        """The factors of an expression in displacements, by unknown."""
        return matrix_of([expression], Signal.DISPLACEMENT, len(self.mass)).toarray()[0]


def matrix_of(expressions: Sequence[Linear], signal: Signal, count: int) -> sparse.csr_array:
    """One row for each expression, with its factors on one signal that has `count` entries."""
    entries = [
        (row, index, factor)
        for row, expression in enumerate(expressions)
        for (kind, index), factor in expression.terms.items()
        if kind == signal
    ]
    rows, columns, factors = np.array(entries, float).reshape(-1, 3).T
    return sparse.csr_array((factors, (rows.astype(int), columns.astype(int))), (len(expressions), count))
