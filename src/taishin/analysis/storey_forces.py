"""Storey shear coefficients and overturning moments, for any structure that has floors."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from taishin.analysis.quantity import Quantity
from taishin.arrays import Floats
from taishin.constants import AXES, GRAVITY, Axis
from taishin.solver.direct import factorised
from taishin.solver.dynamic import Response
from taishin.solver.linear import Linear, Signal
from taishin.solver.structure import Gauge, Structure


class _Masses(NamedTuple):
    """The masses that the ground drives along one axis."""

    sways: list[Linear]
    """For each floor, the sum of its own sway and those of the masses that hang on it."""
    on_floors: Floats
    between_floors: float
    """Such as the shaft of a heavy column, in kg. The structure does not say how high this mass lies."""


class StoreyForces:
    """Adds the gauges of the storey shears that a run lacks, and turns its peaks into results.

    Attributes
    ----------
    gauges
        To watch besides the others. They are no results themselves.
    running_sums
        The storey heights, by the name of each gauge of shears. Their sums are the moments.
    """

    def __init__(self, structure: Structure, watched: Mapping[str, Gauge]) -> None:
        self.gauges: dict[str, Gauge] = {}
        self.running_sums: dict[str, Floats] = {}
        self._watched = watched
        self._weights: dict[Axis, Floats] = {}
        for axis in moving_axes(structure):
            masses = _masses_along(structure, axis)
            name = f"storey_shear_{axis}"
            weights = GRAVITY * np.cumsum(masses.on_floors[::-1])[::-1]
            if masses.between_floors:
                # Only the model's own gauges know these masses, and only the base is sure to carry them all.
                weights[0] += GRAVITY * masses.between_floors
                weights[1:] = np.nan
            else:
                self.running_sums[name] = structure.storey_heights
                if name not in watched:
                    self.gauges[name] = _shear_gauge(masses.sways)
            self._weights[axis] = weights

    def quantities(self, response: Response) -> dict[str, Quantity]:
        quantities = {}
        for axis, weights in self._weights.items():
            name = f"storey_shear_{axis}"
            unknown = np.full(len(weights), np.nan)
            shears = response.peak(name) if name in response.largest else unknown
            coefficients = shears / np.where(weights > 0, weights, np.nan)
            meaning = f"peak storey shear over the weight that the storey carries, along {axis}"
            quantities[f"shear_coefficient_{axis}"] = Quantity(("storey",), coefficients, "1", meaning)

            moments = response.peak_sums.get(name, unknown)
            if "base_moment" in self._watched and len(weights) == len(self._weights) == 1:
                moments = response.peak("base_moment").reshape(1)
            meaning = f"peak overturning moment at the foot of the storey, from the restoring forces along {axis}"
            quantities[f"peak_overturning_moment_{axis}"] = Quantity(("storey",), moments, "N m", meaning)
        return quantities


def moving_axes(structure: Structure) -> list[Axis]:
    """The axes along which a floor can sway."""
    return [axis for axis in AXES if any(getattr(floor, axis) for floor in structure.floors)]


def _shear_gauge(sways: Sequence[Linear]) -> Gauge:
    forces_from_top = [sway.as_signal(Signal.RESISTANCE) for sway in reversed(sways)]
    shears = list(accumulate(forces_from_top))[::-1]
    return Gauge(shears, {"storey": range(1, len(shears) + 1)}, "N", "restoring storey shear")


def _masses_along(structure: Structure, axis: Axis) -> _Masses:
    sways: list[Linear] = [getattr(floor, axis) for floor in structure.floors]
    driven = structure.influence[AXES.index(axis)] * structure.mass
    # A floor's unknown may carry more than `floor.mass`, such as a mass that guides take along.
    on_floors = np.array([driven[_unknowns_in([sway])].sum() for sway in sways])
    others = np.setdiff1d(np.flatnonzero(driven), _unknowns_in(sways))
    if not len(others):
        return _Masses(sways, on_floors, 0.0)

    between_floors = 0.0
    following = _motion_with_floors(structure, sways)
    for unknown in others.tolist():
        # A tuned mass follows its own floor wholly, and no other.
        floor = int(following[unknown].argmax())
        if np.allclose(following[unknown], np.eye(len(sways))[floor], atol=1e-6):
            sways[floor] += Linear.of(Signal.DISPLACEMENT, unknown)
            on_floors[floor] += driven[unknown]
        else:
            between_floors += driven[unknown]
    return _Masses(sways, on_floors, between_floors)


def _motion_with_floors(structure: Structure, sways: Sequence[Linear]) -> Floats:
    """The static displacements, as `[unknown, floor]`, when one floor sways by 1 and the others are held."""
    held = _unknowns_in([motion for floor in structure.floors for motion in (floor.x, floor.y, floor.rz)])
    free = np.setdiff1d(np.arange(len(structure.mass)), held)
    motion = np.array([structure.vector(sway) for sway in sways]).T
    stiffness = structure.elastic_stiffness[free]
    motion[free] = -factorised(stiffness[:, free]).solve(stiffness @ motion)
    return motion


def _unknowns_in(motions: Sequence[Linear]) -> list[int]:
    return [unknown for motion in motions for _, unknown in motion.terms]
