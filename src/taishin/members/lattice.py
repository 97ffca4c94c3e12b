"""Lattice points: cracked concrete and smeared bars under the plane strains `(εx, εy, γ)`."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from taishin.arrays import Floats, Integers
from taishin.hysteresis.cracked_concrete import CrackedConcrete
from taishin.hysteresis.kernel import Slots
from taishin.hysteresis.steel import Steel
from taishin.members.lattice_kernel import GROUP_SIZE, STATE_SLOTS, lattice_kernel
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear
from taishin.solver.structure import direction

AGGREGATE_SIZE = 0.02
"""In m."""


@dataclass(frozen=True)
class SteelLattice:
    """Bars along one direction, smeared over a point."""

    law: Steel
    volume: float
    angle: float
    """In degrees counter-clockwise from x."""

    def parameters(self) -> Slots:
        cosine, sine = direction(self.angle)
        row = (cosine**2, sine**2, sine * cosine)
        return self.volume, *row, *self.law.parameters()


_NO_STEEL = SteelLattice(Steel(strength=400e6), volume=0.0, angle=0.0)


@dataclass(frozen=True)
class ConcreteLayer:
    """The concrete of one law at a point."""

    law: CrackedConcrete
    volume: float
    interlock: float = 0.0
    """The shear stress that a closed crack transfers; see `interlock_strength`."""
    crack_spacing: float = 0.3

    def parameters(self) -> Slots:
        # `interlock_strength` gives the formula. The crack width is the strain times the spacing.
        loss_per_strain = 24 * self.crack_spacing / (AGGREGATE_SIZE + 0.016) / 0.31
        return self.volume, self.interlock, loss_per_strain, *self.law.parameters()

    def initial_state(self) -> Slots:
        permanent_strains = (0.0, 0.0, 0.0)
        strut_factor = 1.0
        crack_slope = 0.0
        return *permanent_strains, strut_factor, crack_slope, *self.law.initial_state()


def interlock_strength(concrete_strength: float) -> float:
    """The shear stress that a closed crack transfers, in Pa.

    Vecchio and Collins give `0.18 √fc / (0.31 + 24 w / (a + 16))` in MPa and mm, with the size `a`
    of the aggregate. This is its value at the crack width `w = 0`.
    """
    return 0.18 / 0.31 * math.sqrt(concrete_strength * 1e6)


@dataclass(frozen=True)
class LatticePoint:
    """One or two layers of concrete, and up to two steel lattices.

    Its forces are stresses times volumes.
    """

    concrete: Sequence[ConcreteLayer]
    steel: Sequence[SteelLattice] = ()

    def parts(self) -> Iterator[tuple[Slots, Slots]]:
        """The parameters and the first state of each of its two parts.

        A layer or a lattice that the point lacks is given with no volume.
        """
        no_concrete = replace(self.concrete[0], volume=0.0)
        layers = [*self.concrete, no_concrete][:2]
        lattices = [*self.steel, _NO_STEEL, _NO_STEEL][:2]
        for lattice, layer in zip(lattices, layers, strict=True):
            parameters = lattice.parameters() + layer.parameters()
            history = lattice.law.initial_state() + layer.initial_state()
            scratch = (0.0,) * (STATE_SLOTS - len(history))
            yield parameters, history + scratch


def lattice_arrays(elements: Sequence[Sequence[LatticePoint]]) -> tuple[Floats, Floats]:
    """The kernel's parameters and first state. Copies of the last part fill the last group."""
    parts: list[tuple[Slots, Slots]] = []
    for points in elements:
        for point in points:
            parts += point.parts()
    missing = -len(parts) % GROUP_SIZE
    parts += parts[-1:] * missing
    parameters, states = zip(*parts, strict=True)
    return _in_groups(parameters), _in_groups(states)


def _in_groups(by_part: Sequence[Slots]) -> Floats:
    """The slots of all parts, in the order `[group, slot, part in the group]`."""
    slot_count = len(by_part[0])
    return np.reshape(by_part, (-1, GROUP_SIZE, slot_count)).swapaxes(1, 2).ravel()


def add_lattice_elements(
    builder: Builder,
    elements: Sequence[Sequence[LatticePoint]],
    deformations: Sequence[Sequence[Linear]],
) -> Integers:
    """Add elements as one block, and return their rows of `B` as `[element, component]`.

    Each element lists its lower left, lower right, upper left and upper right point.
    `lattice_kernel` describes its five deformations.
    """
    parameters, state = lattice_arrays(elements)
    return builder.points(lattice_kernel(), parameters, state, deformations)
