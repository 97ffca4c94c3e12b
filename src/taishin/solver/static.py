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

_HOLDING_STIFFNESS = 1e18
"""The stiffness that holds an imposed unknown, over that unknown's elastic stiffness."""
_DETOUR_STEPS = 4
"""A detour advances by the length of the step that failed, divided by this number."""
_MAX_DETOUR_STEPS = 100


class Static(Instance):
    """What the two kinds of control share. The properties describe the committed state."""

    _laws_current = False
    """Whether the trial forces and tangents are those of the committed state."""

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
        """The restoring force on each unknown, less gravity: the lateral loads and reactions."""
        elastic = self.structure.stiffness @ self.displacement
        from_points = self.structure.compatibility.T @ self.force
        return elastic + from_points - self.structure.gravity

    @property
    def readings(self) -> dict[str, Floats]:
        """The values of the gauges, by name."""
        return self.by_gauge(self.system.watch.values)

    @property
    def halvings(self) -> int:
        return int(self.system.counts[Count.HALVINGS])

    def commit(self) -> None:
        """Accept the last trial."""
        commit_static_step(self.system)
        self._laws_current = True

    def _try_step(self, load_factor: float, advance: float) -> bool:
        """Seek equilibrium, and return whether it was found. The measure moves by `advance`."""
        system = self.system
        unknowns = system.unknowns
        system.numbers[Number.LOAD_FACTOR] = load_factor
        applied = unknowns.gravity + load_factor * system.control.pattern
        unknowns.load[:] = applied - unknowns.elastic_force
        laws_current = self._laws_current
        self._laws_current = False
        return try_static_step(system, laws_current, advance)

    def _advance(self, trial: Callable[[float], bool], where: str) -> None:
        """Go the whole way, in shorter steps where a step fails.

        `trial(share)` seeks equilibrium at that share of the way. `where` is for the error message.
        """
        done = 0.0
        step = 1.0
        while done < 1:
            if trial(done + step):
                self.commit()
                done += step
                # Double the step again wherever the longer step would have ended here too.
                while step < 1 and done % (2 * step) == 0:
                    step *= 2
            elif step > 0.5**MAX_HALVINGS:
                step /= 2
                self.system.counts[Count.HALVINGS] += 1
            else:
                raise self.failure(f"{where}, with the step halved {MAX_HALVINGS} times")


class PatternPush(Static):
    """Forces in a fixed pattern, scaled so that one displacement takes the values asked for.

    `pattern` is the sum of each force times the displacement that it acts on. `measure` is the
    displacement that is controlled. It counts from the position under gravity.
    """

    def __init__(
        self,
        structure: Structure,
        pattern: Linear,
        measure: Linear,
        gauges: Mapping[str, Gauge] | None = None,
    ) -> None:
        super().__init__(structure, gauges)
        self.system.control.pattern[self.layout.position] = structure.vector(pattern)
        self.system.control.measure[self.layout.position] = structure.vector(measure)
        self.load_factor = 0.0
        self._origin = self._measure_from_rest()

    @property
    def measured(self) -> float:
        """The value of the measure, in m."""
        return self._measure_from_rest() - self._origin

    def commit(self) -> None:
        super().commit()
        self.load_factor = float(self.system.numbers[Number.LOAD_FACTOR])

    def push_to(self, target: float) -> None:
        """Bring the measure to `target`. Where that fails, make a detour and try again."""
        stride = (target - self.measured) / _DETOUR_STEPS
        for _ in range(_MAX_DETOUR_STEPS):
            with suppress(ConvergenceError):
                self._push_directly_to(target)
                return
            self._detour(stride)
        self._push_directly_to(target)

    def _measure_from_rest(self) -> float:
        return float(self.system.control.measure @ self.system.unknowns.displacement)

    def _push_directly_to(self, target: float) -> None:
        start = self.measured
        where = f"on the way from a displacement of {start:.5g} m to {target:.5g} m"
        self._move_measure(target - start, where)

    def _move_measure(self, distance: float, where: str) -> None:
        start = self.measured

        def trial(share: float) -> bool:
            goal = start + share * distance
            return self._try_step(self.load_factor, goal - self.measured)

        self._advance(trial, where)

    def _detour(self, stride: float) -> None:
        """Advance the mean displacement that the forces work on, and leave the measure free.

        Under this control, equilibrium is a minimum of the energy. The line search finds it even
        where the measure has to turn back.
        """
        control = self.system.control
        where = f"beyond a displacement of {self.measured:.5g} m"
        measure = control.measure.copy()
        scale = np.abs(measure).sum() / np.abs(control.pattern).sum()
        control.measure[:] = control.pattern * scale
        try:
            self._move_measure(stride, where)
        finally:
            control.measure[:] = measure


class ImposedPush(Static):
    """Displacements imposed on the unknowns `held`, with all others free."""

    def __init__(
        self,
        structure: Structure,
        held: Sequence[int],
        gauges: Mapping[str, Gauge] | None = None,
    ) -> None:
        super().__init__(structure, gauges)
        system = self.system
        self._held = self.layout.position[np.asarray(held)]
        system.control.free[self._held] = 0.0
        flexibility = system.unknowns.norm_weight[self._held]
        system.assembly.holding[self._held] = _HOLDING_STIFFNESS / flexibility
        system.numbers[Number.ASSEMBLED_DT] = 0.0

    @property
    def trial_deformation(self) -> Floats:
        return self.by_row(self.system.points.trial_deformation)

    @property
    def trial_force(self) -> Floats:
        return self.by_row(self.system.points.trial_force)

    def trial(self, displacements: Floats) -> bool:
        """Seek equilibrium at these displacements, and return whether it was found.

        It takes one step from the committed state, and does not accept that step.
        """
        committed = self.system.unknowns.displacement[self._held]
        self.system.control.imposed[self._held] = displacements - committed
        return self._try_step(load_factor=0.0, advance=math.nan)

    def push_to(self, displacements: Floats) -> None:
        """Bring the held unknowns to these displacements, and accept the result."""
        start = self.system.unknowns.displacement[self._held]
        largest = np.abs(displacements).max()

        def trial(share: float) -> bool:
            return self.trial(start + share * (displacements - start))

        self._advance(trial, f"on the way to a largest imposed displacement of {largest:.5g} m")
