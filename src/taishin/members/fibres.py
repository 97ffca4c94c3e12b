"""Fibre sections: points with an elongation and one or two rotations, which sum any uniaxial laws.

A section stands for a `length` of member. With the deformations `(e, a, b)`, the fibre at `(y, z)` has the strain
`(e + a y + b z) / length`, and the forces that go with them are the sums of `stress area (1, y, z)`.
"""

import math
from collections import defaultdict
from collections.abc import Sequence
from ctypes import POINTER, c_double
from dataclasses import dataclass
from itertools import combinations
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from taishin.arrays import Floats, Integers
from taishin.compiled.lanes import WIDTH, padded
from taishin.errors import InputError
from taishin.hysteresis.law import Law
from taishin.members.fibre_kernel import Patch, patch_kernel, section_kernel
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear


@dataclass(frozen=True, eq=False)
class Fibres:
    """Fibres of one law of stress against strain. A section is a sequence of these."""

    law: Law
    y: Floats
    z: Floats
    area: Floats

    @classmethod
    def at(cls, law: Law, area: ArrayLike, y: ArrayLike, z: ArrayLike = 0.0) -> Self:
        """Fibres at given places, such as bars. The three arguments broadcast."""
        y, z, area = (np.ravel(values).astype(float) for values in np.broadcast_arrays(y, z, area))
        return cls(law, y, z, area)

    @classmethod
    def rectangle(cls, law: Law, y: tuple[float, float], z: tuple[float, float], counts: tuple[int, int]) -> Self:
        """A rectangle between the limits `y` and `z`, cut into `counts` equal parts along each."""
        ys, dy = np.linspace(y[0], y[1], counts[0], endpoint=False, retstep=True)
        zs, dz = np.linspace(z[0], z[1], counts[1], endpoint=False, retstep=True)
        return cls.at(law, abs(dy * dz), ys[:, None] + dy / 2, zs + dz / 2)


FibreSection = Sequence[Fibres]


def add_fibre_sections(
    builder: Builder,
    sections: Sequence[FibreSection],
    lengths: Sequence[float],
    deformations: Sequence[Sequence[Linear]],
) -> Integers:
    """One block of sections, all with two deformations or all with three. Returns their rows `[section, component]`.

    Give all the sections of a model in one call, and equal sections as one object: they then share their geometry.
    """
    parameters, state = _block(sections, lengths, len(deformations[0]))
    return builder.points(section_kernel(), parameters, state, deformations)


def drive_section(section: FibreSection, path: ArrayLike) -> tuple[Floats, Floats]:
    """The forces `[step, component]` and tangent matrices along a path of axial strain and curvatures, from rest."""
    strains = np.array(path, float, order="C", ndmin=2)
    size = strains.shape[1]
    parameters, committed = _block([section], [1.0], size)
    trial, forces, tangents = committed.copy(), np.zeros_like(strains), np.zeros((len(strains), size, size))
    diagonal, coupling = np.zeros((2, 3))
    for strain, force, tangent in zip(strains, forces, tangents, strict=True):
        arrays = parameters, committed, trial, strain, force, diagonal, coupling
        pointers = [array.ctypes.data_as(POINTER(c_double)) for array in arrays]
        section_kernel().ctypes(1, *pointers[:4], math.inf, *pointers[4:])
        np.fill_diagonal(tangent, diagonal[:size])
        for (i, j), value in zip(combinations(range(size), 2), coupling, strict=False):
            tangent[i, j] = tangent[j, i] = value
        committed, trial = trial, committed
    return forces, tangents


def _block(sections: Sequence[FibreSection], lengths: Sequence[float], components: int) -> tuple[Floats, Floats]:
    if components not in (2, 3):
        raise ValueError(f"a fibre section has two or three deformations, not {components}")
    by_kind = defaultdict(list)
    for number, (section, length) in enumerate(zip(sections, lengths, strict=True)):
        for fibres in section:
            if fibres.law.rate_dependent:
                raise InputError(f"the law '{fibres.law.law}' depends on the rate, and cannot be a fibre")
            by_kind[type(fibres.law)].append((number, length, fibres))

    header: list[float] = [components, len(by_kind)]
    parameters, states = [], []
    start, state_start = padded(2 + 3 * len(by_kind)), 0
    for kind, patches in by_kind.items():
        law = patches[0][2].law
        kernel = patch_kernel(kind.respond, len(law.parameters()), len(law.initial_state()), components)
        header += [kernel.address, start, state_start]
        own, state = _patches(patches)
        parameters.append(own)
        states.append(state)
        start, state_start = start + len(own), state_start + len(state)
    return np.concatenate([_whole_quads(header), *parameters]), np.concatenate([[], *states])


def _patches(patches: Sequence[tuple[int, float, Fibres]]) -> tuple[Floats, Floats]:
    """The parameters and the states of one kind of law. Fibres of no area fill each patch up to whole quads."""
    table, shared, states = np.zeros((len(patches), len(Patch))), [], []
    starts: dict[Fibres, tuple[int, int]] = {}
    end, state_end = padded(1 + table.size), 0
    for row, (number, length, fibres) in zip(table, patches, strict=True):
        size = padded(len(fibres.area))
        if fibres not in starts:
            law = _whole_quads(fibres.law.parameters())
            shared += [law, *map(_whole_quads, (fibres.y, fibres.z, fibres.area))]
            starts[fibres] = end, end + len(law)
            end += len(law) + 3 * size
        row[:] = number, 1 / length, size // WIDTH, *starts[fibres], state_end
        states.append(np.repeat(fibres.law.initial_state(), size))
        state_end += len(states[-1])
    return np.concatenate([_whole_quads([len(patches), *table.ravel()]), *shared]), np.concatenate(states)


def _whole_quads(values: ArrayLike) -> Floats:
    numbers = np.asarray(values, float)
    return np.pad(numbers, (0, padded(len(numbers)) - len(numbers)))
