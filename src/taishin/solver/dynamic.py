"""Time histories by Newmark's average acceleration."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.solver.arrays import Count, Number
from taishin.solver.instance import Instance
from taishin.solver.linear import Total
from taishin.solver.loops import COLLAPSED, FAILED, MAX_HALVINGS, integrate
from taishin.solver.modes import modes
from taishin.solver.structure import Gauge, Structure, direction
from taishin.solver.tiles import indices


@dataclass(frozen=True)
class Response:
    """One case. Gauges are by name, and the points' arrays by row of `B`."""

    largest: dict[str, Floats]
    smallest: dict[str, Floats]
    last: dict[str, Floats]
    history: dict[str, Floats]
    """Time first. NaN after a collapse."""
    largest_deformation: Floats
    smallest_deformation: Floats
    plastic_travel: Floats
    """The sum of the absolute changes of `deformation - force / elastic stiffness`."""
    work: Floats
    dissipated: Floats
    """The work less what a spring would give back on unloading at its elastic stiffness."""
    energy: dict[Total, float]
    energy_error: float
    """The largest imbalance over the largest input energy."""
    collapsed: bool
    end_time: float
    counts: dict[Count, int]

    def peak(self, gauge: str) -> Floats:
        return np.maximum(abs(self.largest[gauge]), abs(self.smallest[gauge]))


class TimeHistory(Instance):
    """Runs any number of cases on one structure. Each starts afresh, so no result depends on those before it.

    A case stops as collapsed when the absolute value of a gauge passes its entry in `limits`.
    """

    def __init__(
        self, structure: Structure, gauges: Mapping[str, Gauge] | None = None, limits: Mapping[str, float] | None = None
    ) -> None:
        super().__init__(structure, gauges)
        self.modes = modes(structure)
        system, layout = self.system, self.layout
        damping = structure.damping.ratio * self.modes.periods[0] / math.pi
        system.numbers[Number.DAMPING] = damping
        system.numbers[Number.ASSEMBLED_DT] = 0.0
        points = system.points
        points.tangent_viscosity[:] = damping * layout.damped
        under_gravity = points.follows_tangent and structure.gravity.any()
        points.viscosity[:] = points.tangent_viscosity * (points.tangent if under_gravity else layout.initial_tangent)
        for name, limit in (limits or {}).items():
            system.watch.inverse_limits[self.gauge_rows[name]] = 1 / limit
        arrays = [system.counts, system.numbers, *system.unknowns, *points, *system.watch]
        self._at_rest = [(array, array.copy()) for array in arrays if isinstance(array, np.ndarray)]
        self._at_rest = [pair for pair in self._at_rest if pair[0] is not points.parameters]

    def run(
        self,
        ground: Floats,
        dt: float,
        angle: float = 0.0,
        scale: float = 1.0,
        substeps: int = 1,
        record: Sequence[str] = (),
        stride: int = 1,
    ) -> Response:
        """`ground[sample]` acts at `angle`; with `ground[sample, 2]`, the second component acts at `angle + 90`."""
        if substeps < 1 or stride < 1:
            raise InputError(f"substeps and stride must be at least 1, not {substeps} and {stride}")
        if not math.isfinite(angle) or not math.isfinite(scale):
            raise InputError(f"the angle and the scale must be finite numbers, not {angle} and {scale}")
        for array, at_rest in self._at_rest:
            array[...] = at_rest
        ground = np.require(ground, float, ["C", "W"]).reshape(len(ground), -1)
        if ground.shape[1] > 2:
            raise InputError(f"a ground motion has one or two horizontal components, not {ground.shape[1]}")
        cosine, sine = direction(angle)
        projection = scale * np.array([[cosine, -sine], [sine, cosine]])
        recorded = indices(np.concatenate([[], *(self.gauge_rows[name] for name in record)]))
        history = np.full(((len(ground) - 1) // stride + 1, len(recorded)), np.nan)
        history[0] = self.system.watch.values[recorded]

        outcome = integrate(self.system, ground, projection, float(dt), int(substeps), recorded, int(stride), history)
        if outcome == FAILED:
            time = self.system.numbers[Number.TIME]
            raise self.failure(
                f"at angle {angle:g}, scale {scale:g}, t = {time:.4f} s, with the step halved {MAX_HALVINGS} times"
            )
        return self._response(self.by_gauge(history, record), outcome == COLLAPSED)

    def _response(self, history: dict[str, Floats], collapsed: bool) -> Response:
        points, watch, numbers = self.system.points, self.system.watch, self.system.numbers
        force_at_rest = next(at_rest for array, at_rest in self._at_rest if array is points.force)
        stored = 0.5 * points.flexibility * (points.force**2 - force_at_rest**2)
        peak_input = numbers[Number.PEAK_INPUT]
        return Response(
            largest=self.by_gauge(watch.largest),
            smallest=self.by_gauge(watch.smallest),
            last=self.by_gauge(watch.values),
            history=history,
            largest_deformation=self.by_row(points.largest),
            smallest_deformation=self.by_row(points.smallest),
            plastic_travel=self.by_row(points.plastic_travel),
            work=self.by_row(points.work),
            dissipated=self.by_row(points.work - stored),
            energy={term: float(watch.totals[term]) for term in Total if term.name.endswith("ENERGY")},
            energy_error=float(numbers[Number.PEAK_IMBALANCE] / peak_input) if peak_input else 0.0,
            collapsed=collapsed,
            end_time=float(numbers[Number.TIME]),
            counts={count: int(self.system.counts[count]) for count in Count if count != Count.COMMITTED},
        )
