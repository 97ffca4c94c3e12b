"""Static steps under displacement control."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress

import numpy as np

from taishin.arrays import Floats
from taishin.errors import ConvergenceError
from taishin.solver.arrays import Count, Number
from taishin.solver.instance import Instance
from taishin.solver.linear import Linear
from taishin.solver.loops import MAX_HALVINGS, commit_static_step, try_static_step
from taishin.solver.structure import Gauge, Structure

_HOLDING = 1e18
_DETOUR_STEPS = 4
_MAX_DETOUR_STEPS = 100


class Static(Instance):
    """What the two kinds of control share. The properties describe the committed state."""

    _laws_current = False

    @property
    def displacement(self) -> Floats:
        return self.by_unknown(self.system.unknowns.displacement)

    @property
    def deformation(self) -> Floats:
        return self.by_row(self.system.points.deformation)

    @property
    def force(self) -> Floats:
        return self.by_row(self.system.points.force)

    @property
    def resistance(self) -> Floats:
        """The restoring force on each unknown beyond its gravity load: the lateral loads and the reactions."""
        structure = self.structure
        return structure.stiffness @ self.displacement + structure.compatibility.T @ self.force - structure.gravity

    @property
    def readings(self) -> dict[str, Floats]:
        return self.by_gauge(self.system.watch.values)

    @property
    def halvings(self) -> int:
        return int(self.system.counts[Count.HALVINGS])

    def commit(self) -> None:
        """Accept the last trial."""
        commit_static_step(self.system)
        self._laws_current = True

    def _try(self, load_factor: float, advance: float) -> bool:
        system = self.system
        system.numbers[Number.LOAD_FACTOR] = load_factor
        system.unknowns.load[:] = (
            system.unknowns.gravity + load_factor * system.control.pattern - system.unknowns.elastic_force
        )
        laws_current, self._laws_current = self._laws_current, False
        return try_static_step(system, laws_current, advance)

    def _advance(self, trial: Callable[[float], bool], where: str) -> None:
        """Commit `trial(share)` for shares of the way up to 1, halving the step where it fails."""
        done, step = 0.0, 1.0
        while done < 1:
            if trial(done + step):
                self.commit()
                done += step
                while step < 1 and done % (2 * step) == 0:
                    step *= 2
            elif step > 0.5**MAX_HALVINGS:
                step /= 2
                self.system.counts[Count.HALVINGS] += 1
            else:
                raise self.failure(f"{where}, with the step halved {MAX_HALVINGS} times")


class PatternPush(Static):
    """Forces in a fixed pattern, scaled so that one displacement, the `measure`, takes the values asked for.

    The pattern is the sum of each force times the displacement that it acts on. The measure is zero under gravity.
    """

    def __init__(
        self, structure: Structure, pattern: Linear, measure: Linear, gauges: Mapping[str, Gauge] | None = None
    ) -> None:
        super().__init__(structure, gauges)
        self.system.control.pattern[self.layout.position] = structure.vector(pattern)
        self.system.control.measure[self.layout.position] = structure.vector(measure)
        self.load_factor = 0.0
        self._origin = float(self.system.control.measure @ self.system.unknowns.displacement)

    @property
    def measured(self) -> float:
        return float(self.system.control.measure @ self.system.unknowns.displacement) - self._origin

    def commit(self) -> None:
        super().commit()
        self.load_factor = float(self.system.numbers[Number.LOAD_FACTOR])

    def push_to(self, target: float) -> None:
        stride = (target - self.measured) / _DETOUR_STEPS
        for _ in range(_MAX_DETOUR_STEPS):
            with suppress(ConvergenceError):
                return self._measure_to(target)
            self._follow_forces(stride)
        return self._measure_to(target)

    def _measure_to(self, target: float) -> None:
        start = self.measured
        self._advance(
            lambda share: self._try(self.load_factor, start + share * (target - start) - self.measured),
            f"on the way from a displacement of {start:.5g} m to {target:.5g} m",
        )

    def _follow_forces(self, stride: float) -> None:
        """Advance the mean displacement that the forces work on, and leave the measure free.

        Under this control equilibrium is a minimum of the energy, which the line search finds even where the
        measure has to turn back.
        """
        control = self.system.control
        measure, where = control.measure.copy(), f"beyond a displacement of {self.measured:.5g} m"
        control.measure[:] = control.pattern * (np.abs(measure).sum() / np.abs(control.pattern).sum())
        start = self.measured
        try:
            self._advance(lambda share: self._try(self.load_factor, start + share * stride - self.measured), where)
        finally:
            control.measure[:] = measure


class ImposedPush(Static):
    """Displacements imposed on the unknowns `held`, with all others free."""

    def __init__(self, structure: Structure, held: Sequence[int], gauges: Mapping[str, Gauge] | None = None) -> None:
        super().__init__(structure, gauges)
        system = self.system
        self._held = self.layout.position[np.asarray(held)]
        system.control.free[self._held] = 0.0
        system.assembly.holding[self._held] = _HOLDING / system.unknowns.weight[self._held]
        system.numbers[Number.ASSEMBLED_DT] = 0.0

    @property
    def trial_deformation(self) -> Floats:
        return self.by_row(self.system.points.trial_deformation)

    @property
    def trial_force(self) -> Floats:
        return self.by_row(self.system.points.trial_force)

    def trial(self, displacements: Floats) -> bool:
        """Seek equilibrium at these displacements in one step from the committed state, without accepting it."""
        self.system.control.imposed[self._held] = displacements - self.system.unknowns.displacement[self._held]
        return self._try(0.0, math.nan)

    def push_to(self, displacements: Floats) -> None:
        start = self.system.unknowns.displacement[self._held]
        self._advance(
            lambda share: self.trial(start + share * (displacements - start)),
            f"on the way to a largest imposed displacement of {np.abs(displacements).max():.5g} m",
        )
