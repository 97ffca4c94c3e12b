"""Fibre sections: points with an elongation and one or two rotations, which sum any uniaxial laws.

A section stands for a `length` of member. With the deformations `(e, a, b)`, the fibre at `(y, z)`
has the strain `(e + a y + b z) / length`. The forces that go with those deformations are the sums
of `stress area (1, y, z)`.

The loop over fibres is compiled once for each law, around the same `respond` that a spring uses. It runs four fibres at
a time if the law has no branches, so write a fibre's law with `min`, `max` and conditional expressions. The law must
not depend on the rate.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from taishin.arrays import Floats, Integers
from taishin.compiled.lanes import LINE, in_whole_lines, padded
from taishin.errors import InputError
from taishin.hysteresis.law import Law
from taishin.members.fibre_kernel import (
    BLOCK_HEADER,
    KIND_HEADER,
    SLOTS_PER_KIND,
    PatchColumn,
    patch_kernel,
    section_kernel,
)
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear
from taishin.solver.structure import run_kernel_statically


@dataclass(frozen=True, eq=False)
class Fibres:
    """Fibres that share one law. A section is a sequence of these.

    Parameters
    ----------
    law
        Stress (Pa) against strain. It must not depend on the rate.
    y, z
        The position of each fibre, in m.
    area
        The area of each fibre, in m2.
    """

    law: Law
    y: Floats
    z: Floats
    area: Floats

    @classmethod
    def at(cls, law: Law, area: ArrayLike, y: ArrayLike, z: ArrayLike = 0.0) -> Self:
        """Fibres at given positions, such as bars.

        Parameters
        ----------
        law
            Stress (Pa) against strain.
        area
            In m2.
        y, z
            The positions, in m. They broadcast with each other and with `area`.

        Returns
        -------
        Fibres
            One fibre for each position.
        """
        broadcast = np.broadcast_arrays(y, z, area)
        y, z, area = (np.ravel(values).astype(float) for values in broadcast)
        return cls(law, y, z, area)

    @classmethod
    def rectangle(
        cls,
        law: Law,
        y: tuple[float, float],
        z: tuple[float, float],
        counts: tuple[int, int],
    ) -> Self:
        """A rectangle, cut into equal fibres.

        Parameters
        ----------
        law
            Stress (Pa) against strain.
        y, z
            The two limits of the rectangle along each axis, in m.
        counts
            The number of parts along y and along z.

        Returns
        -------
        Fibres
            One fibre at the centre of each part.
        """
        y_centres, dy = _equal_parts(y, counts[0])
        z_centres, dz = _equal_parts(z, counts[1])
        return cls.at(law, abs(dy * dz), y_centres[:, None], z_centres)


FibreSection = Sequence[Fibres]


class _Patch(NamedTuple):
    """The fibres of one law in one section."""

    section_number: int
    length: float
    fibres: Fibres


def add_fibre_sections(
    builder: Builder,
    sections: Sequence[FibreSection],
    lengths: Sequence[float],
    deformations: Sequence[Sequence[Linear]],
) -> Integers:
    """Add fibre sections to a structure, as one block of points.

    Give all the sections of a model in one call, and give equal sections as one object. They then
    share their geometry.

    Parameters
    ----------
    builder
        The structure under construction.
    sections
        Each is a sequence of `Fibres`.
    lengths
        The length of member that each section stands for, in m.
    deformations
        For each section, its elongation (m) and its rotations (rad). All sections have one
        rotation, or all have two.

    Returns
    -------
    numpy.ndarray
        Their rows of `B`, as `[section, component]`.
    """
    components = len(deformations[0])
    parameters, state = _block_arrays(sections, lengths, components)
    return builder.points(section_kernel(), parameters, state, deformations)


def elastic_rigidities(section: FibreSection) -> Floats:
    """`EA`, and then `EI` in each of the two planes."""
    rigidities = np.zeros(3)
    for fibres in section:
        stiffnesses = fibres.law.elastic_stiffness * fibres.area
        factors = np.column_stack([np.ones_like(fibres.y), fibres.y**2, fibres.z**2])
        rigidities += stiffnesses @ factors
    return rigidities


def drive_section(section: FibreSection, path: ArrayLike) -> tuple[Floats, Floats]:
    """Take one section from rest along a path of deformations.

    Parameters
    ----------
    section
        A sequence of `Fibres`.
    path
        For each step, the axial strain and one or two curvatures (1/m).

    Returns
    -------
    forces : numpy.ndarray
        The axial force (N) and the moments (N m), as `[step, component]`.
    tangents : numpy.ndarray
        Their derivatives by the strain and the curvatures, as `[step, component, component]`.
    """
    strains = np.array(path, float, order="C", ndmin=2)
    components = strains.shape[1]
    parameters, committed = _block_arrays([section], [1.0], components)
    trial = committed.copy()
    pairs = list(combinations(range(components), 2))
    diagonal = np.zeros(components)
    coupling = np.zeros(len(pairs))

    forces = np.zeros_like(strains)
    tangents = np.zeros((len(strains), components, components))
    for strain, force, tangent in zip(strains, forces, tangents, strict=True):
        run_kernel_statically(
            section_kernel(),
            count=1,
            inputs=(parameters, committed, trial, strain),
            outputs=(force, diagonal, coupling),
        )
        np.fill_diagonal(tangent, diagonal)
        for (i, j), value in zip(pairs, coupling, strict=True):
            tangent[i, j] = value
            tangent[j, i] = value
        committed, trial = trial, committed
    return forces, tangents


def _equal_parts(limits: tuple[float, float], count: int) -> tuple[Floats, float]:
    """The centres of `count` equal parts between two limits, and the step from one to the next."""
    starts, step = np.linspace(limits[0], limits[1], count, endpoint=False, retstep=True)
    return starts + step / 2, float(step)


def _block_arrays(
    sections: Sequence[FibreSection],
    lengths: Sequence[float],
    components: int,
) -> tuple[Floats, Floats]:
    """The parameters and the first state of a block, laid out as `fibre_kernel` describes."""
    if components not in (2, 3):
        raise ValueError(f"a fibre section has two or three deformations, not {components}")
    by_kind = _patches_by_kind(sections, lengths)

    header: list[float] = [components, len(by_kind)]
    parameters = []
    states = []
    parameter_start = padded(BLOCK_HEADER + SLOTS_PER_KIND * len(by_kind), LINE)
    state_start = 0
    for kind, patches in by_kind.items():
        law = patches[0].fibres.law
        parameter_count = len(law.parameters())
        slot_count = len(law.initial_state())
        kernel = patch_kernel(kind.respond, parameter_count, slot_count, components)
        header += [kernel.address, parameter_start, state_start]

        kind_parameters, kind_state = _kind_arrays(patches)
        parameters.append(kind_parameters)
        states.append(kind_state)
        parameter_start += len(kind_parameters)
        state_start += len(kind_state)
    return np.concatenate([in_whole_lines(header), *parameters]), np.concatenate([[], *states])


def _patches_by_kind(
    sections: Sequence[FibreSection],
    lengths: Sequence[float],
) -> dict[type[Law], list[_Patch]]:
    by_kind = defaultdict(list)
    for number, (section, length) in enumerate(zip(sections, lengths, strict=True)):
        for fibres in section:
            law = fibres.law
            if law.rate_dependent:
                raise InputError(f"the law '{law.law}' depends on the rate, and cannot be a fibre")
            by_kind[type(law)].append(_Patch(number, length, fibres))
    return by_kind


def _kind_arrays(patches: Sequence[_Patch]) -> tuple[Floats, Floats]:
    """The parameters and the first state of one kind of law.

    Fibres of no area pad each patch to fill the lanes. Patches of the same `Fibres` share one copy
    of its law and its geometry.
    """
    table = np.zeros((len(patches), len(PatchColumn)))
    shared = []
    shared_starts: dict[Fibres, list[int]] = {}
    flags = in_whole_lines(np.zeros(len(patches)))
    states = [flags]
    parameter_end = padded(KIND_HEADER + table.size, LINE)
    state_end = len(flags)
    for row, (section_number, length, fibres) in zip(table, patches, strict=True):
        size = padded(len(fibres.area), LINE)
        if fibres not in shared_starts:
            geometry = np.concatenate([in_whole_lines(values) for values in (fibres.y, fibres.z, fibres.area)])
            shared_starts[fibres] = []
            for part in (_while_linear(fibres), fibres.law.parameters(), geometry):
                shared_starts[fibres].append(parameter_end)
                shared.append(in_whole_lines(part))
                parameter_end += len(shared[-1])

        # In the order of `PatchColumn`.
        row[:] = (section_number, 1 / length, size // LINE, *shared_starts[fibres], state_end)
        state = np.repeat(fibres.law.initial_state(), size)
        states.append(state)
        state_end += len(state)

    header = in_whole_lines([len(patches), *table.ravel()])
    return np.concatenate([header, *shared]), np.concatenate(states)


def _while_linear(fibres: Fibres) -> list[float]:
    """The numbers at `PatchColumn.LINEAR_START`."""
    y = fibres.y
    z = fibres.z
    stiffnesses = fibres.law.elastic_stiffness * fibres.area
    sums = [np.sum(stiffnesses * factor) for factor in (1, y, z, y * y, y * z, z * z)]
    return [fibres.law.linear_range, abs(y).max(initial=0), abs(z).max(initial=0), *sums]
