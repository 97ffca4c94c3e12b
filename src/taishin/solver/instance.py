"""A structure laid out for the compiled solver and standing under its gravity loads."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from taishin.arrays import Floats
from taishin.errors import ConvergenceError
from taishin.solver.arrays import Count, Number
from taishin.solver.layout import lay_out
from taishin.solver.loops import commit_static_step, try_static_step
from taishin.solver.modes import check_stable
from taishin.solver.structure import Gauge, Structure

_GRAVITY_STEPS = 10


class Instance:
    """The mutable state behind an analysis. `gauges` are watched, and are the structure's own by default."""

    def __init__(self, structure: Structure, gauges: Mapping[str, Gauge] | None = None) -> None:
        check_stable(structure)
        self.structure = structure
        self.gauges = dict(structure.gauges if gauges is None else gauges)
        ends = np.cumsum([0, *(len(gauge.expressions) for gauge in self.gauges.values())])
        self.gauge_rows = {name: np.arange(ends[i], ends[i + 1]) for i, name in enumerate(self.gauges)}
        self.layout = lay_out(structure, [item for gauge in self.gauges.values() for item in gauge.expressions])
        self.system = self.layout.system
        if structure.gravity.any():
            self._apply_gravity()

    def by_gauge(self, values: Floats, names: Sequence[str] | None = None) -> dict[str, Floats]:
        """Split the last axis of `values` into the gauges `names`, or all of them, each in its own shape."""
        split, start = {}, 0
        for name in self.gauges if names is None else names:
            size = len(self.gauge_rows[name])
            split[name] = values[..., start : start + size].reshape(values.shape[:-1] + self.gauges[name].shape).copy()
            start += size
        return split

    def by_unknown(self, values: Floats) -> Floats:
        return values[self.layout.position]

    def by_row(self, values: Floats) -> Floats:
        return values[self.layout.row_position]

    def block_states(self) -> list[Floats]:
        """The committed state of each of the structure's blocks, in its kernel's own layout."""
        committed = self.system.points.states.reshape(2, -1)[self.system.counts[Count.COMMITTED]]
        return np.split(committed.copy(), np.cumsum([block.state.size for block in self.structure.blocks]))[:-1]

    def failure(self, where: str) -> ConvergenceError:
        unknowns = self.system.unknowns
        worst = np.nan_to_num(self.by_unknown(np.sqrt(unknowns.weight) * abs(unknowns.residual)), nan=np.inf).argmax()
        residual = math.sqrt(self.system.numbers[Number.RESIDUAL])
        place = self.structure.unknowns[int(worst)]
        return ConvergenceError(f"no equilibrium {where}: the relative residual is {residual:.2g}, largest at {place}")

    def _apply_gravity(self) -> None:
        system = self.system
        unknowns, points, watch = system.unknowns, system.points, system.watch
        for step in range(1, _GRAVITY_STEPS + 1):
            unknowns.load[:] = step / _GRAVITY_STEPS * unknowns.gravity - unknowns.elastic_force
            if not try_static_step(system, step > 1, math.nan):
                raise self.failure(f"under {step / _GRAVITY_STEPS:.0%} of the gravity load")
            commit_static_step(system)
        watch.totals[:] = points.work[:] = system.counts[Count.SOLVES :] = 0
        system.numbers[[Number.PEAK_IMBALANCE, Number.PEAK_INPUT]] = 0
        watch.values[: self.layout.gauges.shape[0]] = self.layout.gauges @ watch.signals
        watch.largest[:] = watch.smallest[:] = watch.values
