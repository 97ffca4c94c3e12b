"""The flat arrays that the compiled solver works on. Vectors are in the solver's order, padded to whole quads.

Arrays "by entry" hold the diagonal of the points' tangent by row of `B`, and then its off-diagonal entries.
"""

from enum import IntEnum
from typing import NamedTuple

from taishin.arrays import Floats, Integers
from taishin.solver.factor import Factor
from taishin.solver.tiles import TiledMatrix


class Column(IntEnum):
    """Of `Points.blocks`, which has a row for each kernel call."""

    ADDRESS = 0
    COUNT = 1
    PARAMETERS = 2
    STATE = 3
    ROW = 4
    COUPLING = 5


class Count(IntEnum):
    """Slots of `System.counts`."""

    COMMITTED = 0
    """Which half of `Points.states` is committed."""
    SOLVES = 1
    FACTORISATIONS = 2
    HALVINGS = 3


class Number(IntEnum):
    """Slots of `System.numbers`."""

    TOLERANCE = 0
    DAMPING = 1
    """The viscosity over the stiffness, `2 ratio / ω1`."""
    ASSEMBLED_DT = 2
    FORCE_SCALE = 3
    """The largest squared norm of the forces so far."""
    TRIAL_SCALE = 4
    RESIDUAL = 5
    LOAD_FACTOR = 6
    TIME = 7
    PEAK_INPUT = 8
    PEAK_IMBALANCE = 9
    STREAK = 10
    """How many steps in a row have taken more than one iteration."""


class Points(NamedTuple):
    blocks: Integers
    parameters: Floats
    states: Floats
    rate_dependent: bool
    compatibility: TiledMatrix
    equilibrium: TiledMatrix
    """`Bᵀ`."""
    coupled_rows: Integers
    # By row: committed
    deformation: Floats
    rate: Floats
    force: Floats
    viscous_force: Floats
    work: Floats
    # By row: trial
    trial_deformation: Floats
    trial_rate: Floats
    trial_force: Floats
    trial_viscous_force: Floats
    carried_force: Floats
    """The law's force and the viscous force together."""
    # By row: over the run
    largest: Floats
    smallest: Floats
    flexibility: Floats
    plastic_travel: Floats
    # By entry
    tangent: Floats
    viscosity: Floats
    tangent_viscosity: Floats
    """The viscosity over the committed tangent, if damping follows it."""
    follows_tangent: bool


class Assembly(NamedTuple):
    """How the iteration matrix follows from the elastic stiffness, the diagonal terms and the points' tangents."""

    elastic: Floats
    diagonal_places: Integers
    holding: Floats
    """A stiffness on the diagonal that holds padding, and unknowns whose displacement is imposed."""
    # By entry
    starts: Integers
    places: Integers
    factors: Floats
    first_columns: Integers
    least: Floats
    """A trace of stiffness, which keeps the matrix regular once a mechanism has formed."""
    assembled: Floats


class Unknowns(NamedTuple):
    mass: Floats
    has_mass: Floats
    influence_x: Floats
    influence_y: Floats
    gravity: Floats
    weight: Floats
    """Of a squared force in the norm: the elastic flexibility, so that moments and forces can be added."""
    stiffness: TiledMatrix
    # Committed
    displacement: Floats
    velocity: Floats
    acceleration: Floats
    elastic_force: Floats
    elastic_rate: Floats
    # Within a step
    load: Floats
    increment: Floats
    elastic_increment: Floats
    residual: Floats
    correction: Floats
    last_correction: Floats
    direction: Floats
    elastic_direction: Floats


class Control(NamedTuple):
    """What a static step imposes: displacements of single unknowns, or one that a pattern of forces must reach."""

    free: Floats
    imposed: Floats
    pattern: Floats
    measure: Floats
    response: Floats


class Watch(NamedTuple):
    signals: Floats
    """One array behind the committed displacements, accelerations, deformations, forces, work and totals."""
    totals: Floats
    gauges: TiledMatrix
    values: Floats
    largest: Floats
    smallest: Floats
    inverse_limits: Floats


class System(NamedTuple):
    unknowns: Unknowns
    points: Points
    assembly: Assembly
    factor: Factor
    control: Control
    watch: Watch
    counts: Integers
    numbers: Floats
