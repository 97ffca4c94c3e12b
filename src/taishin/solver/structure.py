"""A structure as the solver sees it: `f = K u + Bᵀ s(B u)`."""

import math
from collections.abc import Mapping, Sequence
from ctypes import POINTER, c_double
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from taishin.arrays import Flags, Floats, Integers
from taishin.constants import GRAVITY, Axis
from taishin.hysteresis.kernel import Kernel
from taishin.hysteresis.law import Law
from taishin.solver.damping import Damping
from taishin.solver.linear import Linear, Signal

TUNED = "tuned mass"
"""The tag `part` of the springs that hold a tuned mass. They belong to no storey's shear."""


@dataclass(frozen=True)
class PointBlock:
    """Nonlinear points that one kernel updates."""

    kernel: Kernel
    parameters: Floats
    state: Floats
    rows: Integers
    """The row of `B` for each deformation, as `[component, point]`."""
    rate_dependent: bool = False

    @property
    def point_count(self) -> int:
        return self.rows.shape[1]

    @property
    def coupled_rows(self) -> Integers:
        """The two rows that each entry of the kernel's `coupling` joins."""
        pairs = list(combinations(self.rows, 2))
        if not pairs:
            return np.zeros((2, 0), int)
        return np.concatenate(pairs, axis=1)

    def initial_tangent(self) -> tuple[Floats, Floats]:
        """The kernel's `stiffness` and `coupling` at rest."""
        deformation, force, stiffness = np.zeros((3, self.rows.size))
        coupling = np.zeros(self.coupled_rows.shape[1])
        trial = self.state.copy()
        run_kernel_statically(
            self.kernel,
            self.point_count,
            inputs=(self.parameters, self.state, trial, deformation),
            outputs=(force, stiffness, coupling),
        )
        return stiffness, coupling


def run_kernel_statically(
    kernel: Kernel,
    count: int,
    inputs: Sequence[Floats],
    outputs: Sequence[Floats],
) -> None:
    """Call a kernel from Python, with an infinite time step.

    `inputs` are its parameters, committed state, trial state and deformation. `outputs` are its
    force, stiffness and coupling.
    """
    input_pointers = [array.ctypes.data_as(POINTER(c_double)) for array in inputs]
    output_pointers = [array.ctypes.data_as(POINTER(c_double)) for array in outputs]
    kernel.ctypes(count, *input_pointers, math.inf, *output_pointers)


@dataclass(frozen=True)
class Spring:
    """A point with one deformation. Energies are summed by `group` and by `storey`."""

    name: str
    group: str
    storey: int
    """Counted from 1."""
    law: Law
    row: int
    """Its row of `B`."""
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

    @property
    def isolates_in_plan(self) -> bool:
        """Whether it stands for one axis of a bearing under a floor, which acts both ways."""
        return "bearing" in self.tags and self.tags["part"] != TUNED

    def is_damper(self, group: str = "damper") -> bool:
        """Its law's role decides. Without a role, `group` names the springs that are dampers."""
        return self.law.is_damper or (self.group == group and self.law.role is None)


class Bound(NamedTuple):
    """The range of a strain that a part can survive. Its law goes on beyond that."""

    quantity: str
    """Such as "bar strain"."""
    place: str
    expression: Linear
    least: float
    """It is negative."""
    most: float


@dataclass(frozen=True)
class Gauge:
    """A labelled array of quantities to watch."""

    expressions: Sequence[Linear]
    """They run over `coords`, the last dimension fastest."""
    coords: Mapping[str, Sequence[Any]]
    units: str
    long_name: str

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(len(labels) for labels in self.coords.values())


class MemberEnd(NamedTuple):
    """What can be read at one end of a member, at the face of its joint."""

    forces: Sequence[Linear]
    """The tension, the shears along its depth and its width, the torque, and the moments that go with those shears."""
    yield_ratios: Sequence[Linear]
    """Deformations over their values at yield. The end yields when any of them rises to 1."""


class MemberReport(NamedTuple):
    name: str
    group: str
    storey: int
    ends: tuple[MemberEnd, MemberEnd]
    shear_ratios: Sequence[Linear]
    """Shear deformations over their values at the shear strength, in either sense."""


class Rider(NamedTuple):
    """A tuned mass on a floor."""

    mass: float
    place: tuple[float, float]
    """In plan."""
    x: Linear
    """Its own unknown. It is zero along an axis on which the mass has no stroke."""
    y: Linear


@dataclass(frozen=True)
class Floor:
    """A level that lateral loads act on, and the motion of its centre of mass."""

    elevation: float
    mass: float
    x: Linear
    y: Linear
    rz: Linear
    riders: tuple[Rider, ...] = ()

    @property
    def whole_mass(self) -> float:
        """With the tuned masses that rest on the floor."""
        return self.mass + sum(rider.mass for rider in self.riders)

    def sway_with_riders(self, axis: Axis) -> Linear:
        """The sum of the sways of the floor and of its tuned masses. Their forces together load the storey below."""
        return sum((getattr(rider, axis) for rider in self.riders), getattr(self, axis))

    def along(self, angle: float) -> Linear:
        """The displacement at `angle` degrees counter-clockwise from x."""
        cosine, sine = direction(angle)
        return cosine * self.x + sine * self.y


def direction(angle: float) -> tuple[float, float]:
    """The unit vector at `angle` degrees counter-clockwise from x.

    It is exact along the axes, and exactly reversed 180 degrees further on.
    """
    quarter_turns, rest = divmod(angle, 90)
    cosine = math.cos(math.radians(rest))
    sine = math.sin(math.radians(rest))
    by_quadrant = ((cosine, sine), (-sine, cosine), (-cosine, -sine), (sine, -cosine))
    return by_quadrant[int(quarter_turns) % 4]


@dataclass(frozen=True)
class Structure:
    """What a model gives the solver. `Builder.finish` makes it. All units are SI.

    Parameters
    ----------
    unknowns
        What each unknown is, in words, for messages.
    mass
        Of each unknown, in kg or kg m2.
    influence
        How each unknown moves with a rigid shift along x (row 0) and along y (row 1).
    stiffness
        `K`, the stiffness of the parts that stay elastic.
    gravity
        The gravity load on each unknown, in N or N m.
    compatibility
        `B`, which turns the displacements into the deformations of the nonlinear points.
    damped
        Whether each row of `B` counts in the viscous damping.
    blocks
        The nonlinear points, grouped by the kernel that updates them.
    springs
        The rows of `B` that results report by name.
    floors
        The levels that lateral loads act on.
    gauges
        The quantities that a run watches, by name.
    damping
        The viscous damping.
    tolerance
        The unbalanced force that a step may leave, over the largest forces so far. The next step
        takes it up.
    isolation
        The clearance of each isolation storey in m, by the storey's number.
    bounds
        The quantities that an analysis warns of, once they pass their limits.
    members
        Those whose end forces and ductilities the results report.
    sections_soften
        Whether its sections or lattices may lose much strength. Their tangent damping then lags by
        a step, which needs shorter steps but cannot feed energy in.
    """

    unknowns: Sequence[str]
    mass: Floats
    influence: Floats
    stiffness: sparse.csr_array
    gravity: Floats
    compatibility: sparse.csr_array
    damped: Flags
    blocks: Sequence[PointBlock]
    springs: Sequence[Spring]
    floors: Sequence[Floor]
    gauges: Mapping[str, Gauge]
    damping: Damping
    tolerance: float = 1e-7
    isolation: Mapping[int, float] = field(default_factory=dict)
    bounds: Sequence[Bound] = ()
    members: Sequence[MemberReport] = ()
    sections_soften: bool = True

    @property
    def weight(self) -> float:
        """The weight of all floors and their tuned masses, in N."""
        return GRAVITY * sum(floor.whole_mass for floor in self.floors)

    @property
    def storey_heights(self) -> Floats:
        return np.diff([floor.elevation for floor in self.floors], prepend=0.0)

    @property
    def isolated_unknowns(self) -> Integers:
        """The numbers of the unknowns that move the floors which rest on isolators."""
        numbers = []
        for storey in self.isolation:
            floor = self.floors[storey - 1]
            for motion in (floor.x, floor.y, floor.rz):
                numbers += [number for _, number in motion.terms]
        return np.array(numbers, int)

    def devices(self, dampers: str = "damper") -> list[Spring]:
        """The dampers, and all springs of isolation storeys and tuned masses.

        `dampers` is as in `Spring.is_damper`. A bearing that acts both ways is listed once, by its spring along x.
        """
        devices = []
        for spring in self.springs:
            part = spring.tags.get("part")
            if "bearing" in spring.tags and spring.tags["axis"] == "y":
                continue
            isolates_or_damps = spring.storey in self.isolation or spring.is_damper(dampers)
            if part in ("device", TUNED) or (part is None and isolates_or_damps):
                devices.append(spring)
        return devices

    def without_tuned_masses(self) -> "Structure":
        """The building alone. The unknowns stay, but without mass they only follow their floors."""
        riders = [rider for floor in self.floors for rider in floor.riders]
        if not riders:
            return self
        mass = self.mass.copy()
        for rider in riders:
            mass[self.vector(rider.x + rider.y) != 0] = 0.0
        return replace(self, mass=mass)

    def watching(self, *names: str) -> "Structure":
        """A copy with only these gauges, and the drifts and strokes. The others then cannot shorten the time step."""
        kept = {*names, "frame_drift", "isolation_stroke"}
        return replace(self, gauges={name: gauge for name, gauge in self.gauges.items() if name in kept})

    @cached_property
    def initial_tangent(self) -> sparse.csr_array:
        """The tangent of all points at rest, by rows of `B`."""
        count = self.compatibility.shape[0]
        tangent = sparse.csr_array((count, count))
        for block in self.blocks:
            stiffness, coupling = block.initial_tangent()
            rows = block.rows.ravel()
            diagonal = sparse.csr_array((stiffness, (rows, rows)), tangent.shape)
            upper = sparse.csr_array((coupling, tuple(block.coupled_rows)), tangent.shape)
            tangent = tangent + diagonal + upper + upper.T
        return tangent

    @cached_property
    def elastic_stiffness(self) -> sparse.csr_array:
        """The stiffness of the whole structure at rest: `K + Bᵀ k B`."""
        return self.stiffness + self.compatibility.T @ self.initial_tangent @ self.compatibility

    def vector(self, expression: Linear) -> Floats:
        """The factor that an expression has on the displacement of each unknown."""
        return matrix_of([expression], Signal.DISPLACEMENT, len(self.mass)).toarray()[0]


def matrix_of(expressions: Sequence[Linear], signal: Signal, count: int) -> sparse.csr_array:
    """The factors on one kind of signal, with a row for each expression and `count` columns."""
    entries = []
    for row, expression in enumerate(expressions):
        for (kind, index), factor in expression.terms.items():
            if kind == signal:
                entries.append((row, index, factor))
    return matrix_from_entries(entries, (len(expressions), count))


def matrix_from_entries(
    entries: Sequence[tuple[int, int, float]],
    shape: tuple[int, int],
) -> sparse.csr_array:
    """A sparse matrix from a list of `(row, column, value)`, which may be empty."""
    rows, columns, values = np.array(entries, float).reshape(-1, 3).T
    return sparse.csr_array((values, (rows.astype(int), columns.astype(int))), shape)
