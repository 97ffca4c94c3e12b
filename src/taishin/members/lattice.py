"""Lattice points: cracked concrete and smeared bars under the plane strains `(εx, εy, γ)`."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from taishin.arrays import Floats, Integers
from taishin.hysteresis.cracked_concrete import CrackedConcrete
from taishin.hysteresis.kernel import Slots
from taishin.hysteresis.steel import Steel
from taishin.members.lattice_kernel import LANES, SLOTS, lattice_kernel
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear
from taishin.solver.structure import direction

AGGREGATE_SIZE = 0.02


@dataclass(frozen=True)
class SteelLattice:
    law: Steel
    volume: float
    angle: float
    """In degrees counter-clockwise from x."""

    def parameters(self) -> Slots:
        cosine, sine = direction(self.angle)
        return self.volume, cosine**2, sine**2, sine * cosine, *self.law.parameters()


_NO_STEEL = SteelLattice(Steel(strength=400e6), 0.0, 0.0)


@dataclass(frozen=True)
class ConcreteLayer:
    law: CrackedConcrete
    volume: float
    interlock: float = 0.0
    """The shear stress that a closed crack transfers; see `interlock_strength`."""
    crack_spacing: float = 0.3

    def parameters(self) -> Slots:
        loss = 24 * self.crack_spacing / (AGGREGATE_SIZE + 0.016) / 0.31
        return self.volume, self.interlock, loss, *self.law.parameters()


def interlock_strength(concrete_strength: float) -> float:
    """Vecchio and Collins' `0.18 √fc / (0.31 + 24 w / (a + 16))` in MPa and mm, at the crack width `w = 0`."""
    return 0.18 / 0.31 * math.sqrt(concrete_strength * 1e6)


@dataclass(frozen=True)
class LatticePoint:
    """One or two layers of concrete, and up to two steel lattices. Its forces are stresses times volumes."""

    concrete: Sequence[ConcreteLayer]
    steel: Sequence[SteelLattice] = ()

    def parts(self) -> Iterator[tuple[Slots, Slots]]:
        """The parameters and first state of its two parts. What it lacks is there with no volume."""
        layers = [*self.concrete, replace(self.concrete[0], volume=0.0)]
        for lattice, layer in zip([*self.steel, _NO_STEEL, _NO_STEEL][:2], layers, strict=False):
            state = *lattice.law.initial_state(), 0.0, 0.0, 0.0, 1.0, 0.0, *layer.law.initial_state()
            yield lattice.parameters() + layer.parameters(), state + (0.0,) * (SLOTS - len(state))


def lattice_arrays(elements: Sequence[Sequence[LatticePoint]]) -> tuple[Floats, Floats]:
    """The kernel's parameters and first state. Copies of the last part fill the last group."""
    parts = [part for points in elements for point in points for part in point.parts()]
    parts += parts[-1:] * (-len(parts) % LANES)
    parameters, state = (
        np.reshape(rows, (-1, LANES, len(rows[0]))).swapaxes(1, 2) for rows in zip(*parts, strict=True)
    )
    return parameters.ravel(), state.ravel()


def add_lattice_elements(
    builder: Builder, elements: Sequence[Sequence[LatticePoint]], deformations: Sequence[Sequence[Linear]]
) -> Integers:
    """One block of elements, each with its lower left, lower right, upper left and upper right point.

    `lattice_kernel` describes the five deformations. Returns their rows `[element, component]`.
    """
    return builder.points(lattice_kernel(), *lattice_arrays(elements), deformations)
