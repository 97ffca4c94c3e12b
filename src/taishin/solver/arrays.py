"""The flat arrays that the compiled solver works on.

Vectors are in the solver's own order, and are padded to fill whole groups of vector lanes.

An array "by row" has one value for each row of `B`. An array "by entry" has one for each entry of
the points' tangent: first the diagonal, by row, and then the entries off the diagonal.

"Committed" values belong to the last accepted step, and "trial" values to the step in progress.
"""

from enum import IntEnum
from typing import NamedTuple

from taishin.arrays import Floats, Integers
from taishin.solver.factor import Factor
from taishin.solver.tiles import TiledMatrix


class BlockColumn(IntEnum):
    """The columns of `Points.blocks`, which has a row for each call of a kernel."""

    KERNEL_ADDRESS = 0
    POINT_COUNT = 1
    PARAMETER_START = 2
    STATE_START = 3
    ROW_START = 4
    COUPLING_START = 5


class Count(IntEnum):
    """The slots of `System.counts`."""

    COMMITTED = 0
    """Which half of `Points.states` is committed."""
    SOLVES = 1
    FACTORISATIONS = 2
    HALVINGS = 3


class Number(IntEnum):
    """The slots of `System.numbers`."""

    TOLERANCE = 0
    DAMPING = 1
    """`β`, the viscosity over the stiffness."""
    ASSEMBLED_DT = 2
    """The time step that the iteration matrix holds. Zero makes the solver assemble it again."""
    FORCE_SCALE = 3
    """The largest squared norm of the forces so far."""
    TRIAL_FORCE_SCALE = 4
    RESIDUAL = 5
    """The squared norm of the unbalanced force, over the force scale."""
    LOAD_FACTOR = 6
    TIME = 7
    PEAK_INPUT_ENERGY = 8
    PEAK_ENERGY_IMBALANCE = 9
    STREAK = 10
    """How many steps in a row have taken more than one iteration."""
    DAMPS_FORCE_RATES = 11
    """1 if any entry has a `force_rate_damping`."""


class Points(NamedTuple):
    """The nonlinear points."""

    blocks: Integers
    parameters: Floats
    states: Floats
    """Two halves, which take turns as the committed state and the trial state."""
    rate_dependent: bool
    compatibility: TiledMatrix
    """`B`."""
    equilibrium: TiledMatrix
    """`Bᵀ`."""
    coupled_rows: Integers
    """The two rows that each entry off the diagonal joins."""

    # By row, committed
    deformation: Floats
    rate: Floats
    force: Floats
    viscous_force: Floats
    force_rate: Floats
    """A running mean, over about the time `β`."""
    work: Floats

    # By row, trial
    trial_deformation: Floats
    trial_rate: Floats
    trial_force: Floats
    trial_viscous_force: Floats
    trial_force_rate: Floats
    carried_force: Floats
    """The sum of the law's force and the viscous force."""

    # By row, over the whole run
    largest_deformation: Floats
    smallest_deformation: Floats
    largest_viscous_force: Floats
    flexibility: Floats
    """The inverse of a spring's elastic stiffness."""
    plastic_travel: Floats

    # By entry
    tangent: Floats
    viscosity: Floats
    viscosity_per_stiffness: Floats
    """`β` for the entries that have a viscosity, and zero for the others."""
    force_rate_damping: Floats
    """`β` for the entries whose viscous force is `β` times the rate of their force, in place of that."""
    least_force_rate_work: Floats
    """By row. A rate of force counts while its product with the change of deformation is above this."""
    damping_follows_tangent: bool


class Assembly(NamedTuple):
    """How the iteration matrix follows from `K`, the diagonal terms and the points' tangents.

    A "place" is an index into `Factor.matrix`. Entry `e` of the tangent adds its value times
    `factors[k]` at `places[k]`, for each `k` from `starts[e]` up to `starts[e + 1]`.
    """

    elastic: Floats
    """`K`, by place."""
    diagonal_places: Integers
    holding: Floats
    """A stiffness on the diagonal. It holds the padding, and unknowns that are imposed."""
    starts: Integers
    places: Integers
    factors: Floats

    # By entry
    first_columns: Integers
    """The first tile column that the entry changes."""
    least_stiffness: Floats
    """A very small stiffness, which keeps the matrix regular once a mechanism has formed."""
    assembled: Floats
    """The stiffness that the matrix holds at present."""


class Unknowns(NamedTuple):
    """The displacements that the solver finds, and all else that has one value for each."""

    mass: Floats
    has_mass: Floats
    """1 or 0."""
    influence_x: Floats
    influence_y: Floats
    gravity: Floats
    norm_weight: Floats
    """The elastic flexibility. It weights squared forces and moments, so that they can be added."""
    stiffness: TiledMatrix
    """`K`."""
    has_viscosity: bool
    viscosity: TiledMatrix
    """`Cm`, the part of the damping matrix that acts on the masses."""
    own_viscosity: Floats
    """Its diagonal."""

    # Committed
    displacement: Floats
    velocity: Floats
    acceleration: Floats
    """Absolute."""
    elastic_force: Floats
    """`K` times the displacement."""
    elastic_rate: Floats
    """`K` times the velocity."""
    viscous_force: Floats
    """`Cm` times the velocity."""

    # Within a step
    load: Floats
    increment: Floats
    elastic_increment: Floats
    """`K` times the increment."""
    viscous_increment: Floats
    """`Cm` times the increment."""
    residual: Floats
    """The unbalanced force."""
    direction: Floats
    """The direction of the line search. Mostly it is Newton's correction to the increment."""
    last_correction: Floats
    last_direction: Floats
    elastic_direction: Floats
    """`K` times the direction."""


class Control(NamedTuple):
    """What a static step imposes.

    That is either the displacements of single unknowns, or one displacement, the measure, which a
    pattern of forces must reach.
    """

    free: Floats
    """0 for an unknown that is imposed, and 1 for the others."""
    imposed: Floats
    """The increments of the imposed unknowns."""
    pattern: Floats
    measure: Floats
    pattern_response: Floats
    """The displacements that the pattern causes at the present tangent."""


class Watch(NamedTuple):
    """The gauges, and the signals that they read."""

    signals: Floats
    """The committed displacements, accelerations, deformations, forces, work and totals.

    The arrays with those names are views of this one.
    """
    totals: Floats
    gauges: TiledMatrix
    """The matrix that turns the signals into the values."""
    values: Floats
    largest: Floats
    smallest: Floats
    inverse_limits: Floats
    """Zero for a gauge without a limit."""


class System(NamedTuple):
    """All that the compiled solver reads and writes."""

    unknowns: Unknowns
    points: Points
    assembly: Assembly
    factor: Factor
    control: Control
    watch: Watch
    counts: Integers
    numbers: Floats
