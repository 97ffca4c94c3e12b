"""Time histories by Newmark's average acceleration."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.solver.arrays import Count, Number
from taishin.solver.instance import Instance
from taishin.solver.linear import Total
from taishin.solver.loops import COLLAPSED, FAILED, MAX_HALVINGS, commit_static_step, integrate, try_static_step
from taishin.solver.modes import Modes, modes
from taishin.solver.running_sums import running_sums
from taishin.solver.structure import Bound, Gauge, Structure, direction
from taishin.solver.tiles import as_indices
from taishin.solver.viscosity import Viscosity, viscosity

_RELEASE_STEPS = 4


@dataclass(frozen=True)
class Response:
    """The results of one case."""

    # By the name of the gauge
    largest: dict[str, Floats]
    smallest: dict[str, Floats]
    last: dict[str, Floats]
    history: dict[str, Floats]
    """Time is the first axis. The values after a collapse are NaN."""
    peak_sums: dict[str, Floats]
    """The largest absolute values of the running sums."""

    # By row of `B`
    largest_deformation: Floats
    smallest_deformation: Floats
    largest_viscous_force: Floats
    plastic_travel: Floats
    """The sum of the absolute changes of `deformation - force / elastic stiffness`."""
    work: Floats
    dissipated: Floats
    """The work, less what a spring would give back if it unloaded at its elastic stiffness."""

    # Of the whole structure
    block_states: list[Floats]
    """The last state of each block of points, in its kernel's own layout."""
    passed_bounds: list[tuple[Bound, float]]
    energy: dict[Total, float]
    energy_error: float
    """The largest imbalance over the largest input energy."""
    collapsed: bool
    end_time: float
    counts: dict[Count, int]

    def peak(self, gauge: str) -> Floats:
        """The largest absolute values of a gauge."""
        return np.maximum(abs(self.largest[gauge]), abs(self.smallest[gauge]))


class Swing(NamedTuple):
    """A stretch of free vibration. The values are by the name of the gauge."""

    first: dict[str, Floats]
    last: dict[str, Floats]
    largest: dict[str, Floats]
    smallest: dict[str, Floats]
    collapsed: bool


class Rest(NamedTuple):
    """A structure that has been brought to rest under gravity alone."""

    gauges: dict[str, Floats]
    work: float
    """On all its parts since the case began, in J. It grows only as they dissipate energy."""
    released_energy: float
    """The kinetic and stored energy that it gave up, in J."""


class TimeHistory(Instance):
    """Runs any number of cases on one structure.

    Each case starts from rest, so no result depends on the cases before it. A case stops as
    collapsed when the absolute value of a gauge passes its entry in `limits`.

    `summed` has a factor for each entry of some gauges. The response then has, for each entry, the
    peak of the sum of the products from that entry to the gauge's last.
    """

    def __init__(
        self,
        structure: Structure,
        gauges: Mapping[str, Gauge] | None = None,
        limits: Mapping[str, float] | None = None,
        summed: Mapping[str, Floats] | None = None,
    ) -> None:
        super().__init__(structure, gauges)
        self._summed = list(summed or {})
        self._sums = running_sums(self.gauge_rows, summed or {})
        self._set_damping()
        for name, limit in (limits or {}).items():
            self.system.watch.inverse_limits[self.gauge_rows[name]] = 1 / limit
        self._force_at_rest = self.system.points.force.copy()
        self._at_rest = [(array, array.copy()) for array in self._arrays_to_restore()]

    @cached_property
    def modes(self) -> Modes:
        """All the elastic modes."""
        return modes(self.structure)

    def run(
        self,
        ground: Floats,
        dt: float,
        angle: float = 0.0,
        scale: float = 1.0,
        substeps: int = 1,
        record: Sequence[str] = (),
        stride: int = 1,
        lagging: bool | None = None,
    ) -> Response:
        """Run one case.

        Parameters
        ----------
        ground
            The ground acceleration in m/s2, as `[sample]` or `[sample, component]`.
        dt
            The time between samples, in s.
        angle
            The direction of the first component, in degrees. A second acts at `angle + 90`.
        scale
            A factor on the acceleration.
        substeps
            The number of steps from one sample to the next.
        record
            The names of the gauges whose history is kept.
        stride
            The history keeps one sample in this many.
        lagging
            Whether tangent damping takes a spring's tangent from the step before, as OpenSees does.
            That converges only at first order. The default is to do so with one substep.
        """
        if substeps < 1 or stride < 1:
            raise InputError(f"substeps and stride must be at least 1, not {substeps} and {stride}")
        if not math.isfinite(angle) or not math.isfinite(scale):
            raise InputError(f"the angle and the scale must be finite numbers, not {angle} and {scale}")
        for array, at_rest in self._at_rest:
            array[...] = at_rest
        if lagging is None:
            lagging = substeps == 1
        if self.system.points.damping_follows_tangent and not lagging:
            self._damp_springs_by_force_rate()

        ground = _by_sample_and_component(ground)
        cosine, sine = direction(angle)
        projection = scale * np.array([[cosine, -sine], [sine, cosine]])

        rows_of_each = [self.gauge_rows[name] for name in record]
        recorded = as_indices(np.concatenate([[], *rows_of_each]))
        kept_samples = (len(ground) - 1) // stride + 1
        history = np.full((kept_samples, len(recorded)), np.nan)
        history[0] = self.system.watch.values[recorded]

        outcome = integrate(
            self.system,
            ground,
            projection,
            float(dt),
            int(substeps),
            recorded,
            int(stride),
            history,
            self._sums,
        )
        if outcome == FAILED:
            time = self.system.numbers[Number.TIME]
            case = f"at angle {angle:g}, scale {scale:g}, t = {time:.4f} s"
            raise self.failure(f"{case}, with the step halved {MAX_HALVINGS} times")
        return self._response(self.by_gauge(history, record), collapsed=outcome == COLLAPSED)

    def vibrate_freely(self, samples: int, dt: float, substeps: int) -> Swing:
        """Go on from the end of the last run, as if its record had this many more samples of zero."""
        watch = self.system.watch
        first = self.by_gauge(watch.values)
        watch.largest[:] = watch.values
        watch.smallest[:] = watch.values
        ground = np.zeros((samples + 1, 2))
        ground[0] = watch.totals[[Total.GROUND_X, Total.GROUND_Y]]
        no_history = np.zeros((1, 0))
        outcome = integrate(
            self.system, ground, np.eye(2), float(dt), int(substeps), as_indices([]), 1, no_history, self._sums
        )
        if outcome == FAILED:
            raise self.failure("in free vibration")
        last = self.by_gauge(watch.values)
        return Swing(first, last, self.by_gauge(watch.largest), self.by_gauge(watch.smallest), outcome == COLLAPSED)

    def rest(self) -> Rest | None:
        """Where the structure would stand if its inertia and viscous forces were slowly taken away.

        It is None if there is no such equilibrium within the limits. The state stays as it was.
        """
        saved = [(array, array.copy()) for array in self._arrays_to_restore()]
        watch = self.system.watch
        work_terms = [Total.ELASTIC_ENERGY, Total.POINT_ENERGY]
        energy = watch.totals[[Total.KINETIC_ENERGY, *work_terms]].sum()
        rest = None
        if self._release() and (abs(watch.values) * watch.inverse_limits <= 1).all():
            work = watch.totals[work_terms].sum()
            rest = Rest(self.by_gauge(watch.values), float(work), float(energy - work))
        for array, values in saved:
            array[...] = values
        self.system.numbers[Number.ASSEMBLED_DT] = 0.0
        return rest

    def _release(self) -> bool:
        """Stop all motion, and let the restoring forces return to the gravity loads. Returns whether they did."""
        unknowns = self.system.unknowns
        points = self.system.points
        for rates in (unknowns.velocity, unknowns.elastic_rate, unknowns.viscous_force, points.rate, points.force_rate):
            rates[:] = 0.0
        excess = unknowns.elastic_force - unknowns.gravity
        excess[self.layout.position] += self.by_row(points.force) @ self.structure.compatibility
        for step in range(1, _RELEASE_STEPS + 1):
            left = 1 - step / _RELEASE_STEPS
            unknowns.load[:] = unknowns.gravity + left * excess - unknowns.elastic_force
            laws_current = False
            if not try_static_step(self.system, laws_current, math.nan):
                return False
            commit_static_step(self.system)
        return True

    def _viscosity(self) -> Viscosity:
        return viscosity(self.structure, self.modes)

    def _set_damping(self) -> None:
        numbers = self.system.numbers
        points = self.system.points
        beta = self.viscosity.beta
        numbers[Number.DAMPING] = beta
        numbers[Number.ASSEMBLED_DT] = 0.0

        points.viscosity_per_stiffness[:] = beta * self.layout.damped
        # Without gravity no step has run yet, so the points have no tangent.
        if points.damping_follows_tangent and self.structure.gravity.any():
            stiffness = points.tangent
        else:
            stiffness = self.layout.initial_tangent
        points.viscosity[:] = points.viscosity_per_stiffness * stiffness

    def _damp_springs_by_force_rate(self) -> None:
        """The forces of sections and lattices hide which fibres are on a falling branch, so they may keep the lag."""
        points = self.system.points
        uniaxial = self.layout.uniaxial
        by_rate = uniaxial if self.structure.sections_soften else np.ones_like(uniaxial)
        points.force_rate_damping[:] = points.viscosity_per_stiffness * by_rate
        points.viscosity_per_stiffness[:] *= 1 - by_rate
        points.viscosity[:] *= 1 - by_rate
        # One force of a section may well fall while its own deformation grows, with no fibre softening.
        points.least_force_rate_work[:] = np.where(uniaxial[: len(points.force)], 0.0, -np.inf)
        self.system.numbers[Number.DAMPS_FORCE_RATES] = points.force_rate_damping.any()

    def _arrays_to_restore(self) -> list[np.ndarray]:
        """The arrays that are put back before each case. The laws' parameters never change."""
        system = self.system
        fields = [system.counts, system.numbers, *system.unknowns, *system.points, *system.watch, self._sums.peaks]
        arrays = [field for field in fields if isinstance(field, np.ndarray)]
        return [array for array in arrays if array is not system.points.parameters]

    def _response(self, history: dict[str, Floats], collapsed: bool) -> Response:
        points = self.system.points
        watch = self.system.watch
        counts = self.system.counts
        stored = 0.5 * points.flexibility * (points.force**2 - self._force_at_rest**2)
        energies = [term for term in Total if term.name.endswith("ENERGY")]
        return Response(
            largest=self.by_gauge(watch.largest),
            smallest=self.by_gauge(watch.smallest),
            last=self.by_gauge(watch.values),
            history=history,
            peak_sums=dict(zip(self._summed, self._sums.peaks.copy(), strict=True)),
            largest_deformation=self.by_row(points.largest_deformation),
            smallest_deformation=self.by_row(points.smallest_deformation),
            largest_viscous_force=self.by_row(points.largest_viscous_force),
            plastic_travel=self.by_row(points.plastic_travel),
            work=self.by_row(points.work),
            dissipated=self.by_row(points.work - stored),
            block_states=self.block_states(),
            passed_bounds=self.passed_bounds(),
            energy={term: float(watch.totals[term]) for term in energies},
            energy_error=self._energy_error(),
            collapsed=collapsed,
            end_time=float(self.system.numbers[Number.TIME]),
            counts={count: int(counts[count]) for count in Count if count != Count.COMMITTED},
        )

    def _energy_error(self) -> float:
        numbers = self.system.numbers
        peak_input = numbers[Number.PEAK_INPUT_ENERGY]
        if not peak_input:
            return 0.0
        return float(numbers[Number.PEAK_ENERGY_IMBALANCE] / peak_input)


def _by_sample_and_component(ground: Floats) -> Floats:
    """The one type of array that the time loop is compiled for: 2D, contiguous and writable."""
    ground = np.require(ground, float, ["C", "W"]).reshape(len(ground), -1)
    components = ground.shape[1]
    if components > 2:
        raise InputError(f"a ground motion has one or two horizontal components, not {components}")
    return ground
