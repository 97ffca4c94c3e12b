"""A structure that is laid out for the compiled solver and stands under its gravity loads."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from taishin.arrays import Floats, Integers
from taishin.errors import ConvergenceError
from taishin.solver.arrays import BlockColumn, Count, Number
from taishin.solver.layout import lay_out
from taishin.solver.linear import Linear
from taishin.solver.loops import commit_static_step, try_static_step
from taishin.solver.modes import check_stable
from taishin.solver.structure import Bound, Gauge, Structure
from taishin.solver.viscosity import Viscosity, no_viscosity

_GRAVITY_STEPS = 10


class Instance:
    """The mutable state behind an analysis. It watches `gauges`, by default the structure's own."""

    def __init__(self, structure: Structure, gauges: Mapping[str, Gauge] | None = None) -> None:
        check_stable(structure)
        self.structure = structure
        self.viscosity = self._viscosity()
        self.gauges = dict(structure.gauges if gauges is None else gauges)

        self.gauge_rows: dict[str, Integers] = {}
        watched: list[Linear] = []
        for name, gauge in self.gauges.items():
            first = len(watched)
            watched += gauge.expressions
            self.gauge_rows[name] = np.arange(first, len(watched))

        self._bound_rows = len(watched) + np.arange(len(structure.bounds))
        self._bound_limits = np.reshape([(bound.least, bound.most) for bound in structure.bounds], (-1, 2)).T
        watched += [bound.expression for bound in structure.bounds]

        self.layout = lay_out(structure, watched, self.viscosity)
        self.system = self.layout.system
        if structure.gravity.any():
            self._apply_gravity()
            self._restart_results()

    def by_gauge(self, values: Floats, names: Sequence[str] | None = None) -> dict[str, Floats]:
        """Split the last axis of `values` into the gauges `names`, by default all of them.

        Each part takes the shape of its gauge.
        """
        if names is None:
            names = list(self.gauges)
        parts = {}
        start = 0
        for name in names:
            end = start + len(self.gauge_rows[name])
            shape = values.shape[:-1] + self.gauges[name].shape
            parts[name] = values[..., start:end].reshape(shape).copy()
            start = end
        return parts

    def by_unknown(self, values: Floats) -> Floats:
        """One of the solver's vectors, in the order of the structure's unknowns."""
        return values[self.layout.position]

    def by_row(self, values: Floats) -> Floats:
        """One of the points' arrays, in the order of the rows of the structure's `B`."""
        return values[self.layout.row_position]

    def passed_bounds(self) -> list[tuple[Bound, float]]:
        """The bounds that have been passed so far, each with the extreme value."""
        watch = self.system.watch
        smallest = watch.smallest[self._bound_rows]
        largest = watch.largest[self._bound_rows]
        least, most = self._bound_limits
        bounds = self.structure.bounds
        below = [(bounds[index], float(smallest[index])) for index in np.flatnonzero(smallest < least).tolist()]
        above = [(bounds[index], float(largest[index])) for index in np.flatnonzero(largest > most).tolist()]
        return below + above

    def block_states(self) -> list[Floats]:
        """The committed state of each of the structure's blocks, in its kernel's own layout."""
        halves = self.system.points.states.reshape(2, -1)
        committed = halves[self.system.counts[Count.COMMITTED]].copy()
        starts = self.system.points.blocks[:, BlockColumn.STATE_START]
        sizes = [block.state.size for block in self.structure.blocks]
        return [committed[start : start + size] for start, size in zip(starts, sizes, strict=True)]

    def failure(self, where: str) -> ConvergenceError:
        """The error for a step without equilibrium. It names the unknown that is least balanced."""
        unknowns = self.system.unknowns
        unbalanced = self.by_unknown(np.sqrt(unknowns.norm_weight) * abs(unknowns.residual))
        worst = int(np.nan_to_num(unbalanced, nan=np.inf).argmax())
        place = self.structure.unknowns[worst]
        residual = math.sqrt(self.system.numbers[Number.RESIDUAL])
        cause = f"the relative residual is {residual:.2g}, largest at {place}"
        return ConvergenceError(f"no equilibrium {where}: {cause}")

    def _viscosity(self) -> Viscosity:
        """A static analysis has none."""
        return no_viscosity(self.structure)

    def _apply_gravity(self) -> None:
        unknowns = self.system.unknowns
        for step in range(1, _GRAVITY_STEPS + 1):
            share = step / _GRAVITY_STEPS
            unknowns.load[:] = share * unknowns.gravity - unknowns.elastic_force
            laws_current = step > 1
            if not try_static_step(self.system, laws_current, math.nan):
                raise self.failure(f"under {share:.0%} of the gravity load")
            commit_static_step(self.system)

    def _restart_results(self) -> None:
        """Measure energies, counts and extremes from the present state."""
        system = self.system
        watch = system.watch
        watch.totals[:] = 0
        system.points.work[:] = 0
        system.counts[[Count.SOLVES, Count.FACTORISATIONS, Count.HALVINGS]] = 0
        system.numbers[[Number.PEAK_ENERGY_IMBALANCE, Number.PEAK_INPUT_ENERGY]] = 0

        values = self.layout.gauges @ watch.signals
        watch.values[: len(values)] = values
        watch.largest[:] = watch.values
        watch.smallest[:] = watch.values
