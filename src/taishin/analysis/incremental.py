"""Incremental dynamic analysis: a motion is scaled up until each safety limit is passed."""

import math
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

import numpy as np
import xarray as xr

from taishin.analysis.damage import simulate_damage
from taishin.analysis.limits import Demand, Search
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.motions.record import Record
from taishin.solver.structure import Structure

_MOST_REFINEMENTS = 40
_KEPT = ("equivalent_velocity", "energy_error", "collapsed")


def incremental_analysis(
    model: Model | Structure,
    motion: Record,
    search: Search,
    angle: float = 0.0,
    substeps: int = 1,
    dampers: str = "damper",
) -> xr.Dataset:
    """The runs over `run`, by rising scale factor, and where each `limit` is first passed.

    The motion as it is given is the design wave, which margins are measured against. `dampers` is the group of
    springs that the limits on storeys leave out.
    """
    structure = model.build() if isinstance(model, Model) else model
    stepping: dict[str, Any] = {"substeps": substeps, "collapse_drift": search.collapse_drift}
    runs: dict[float, dict[str, float]] = {0.0: dict.fromkeys([*search.limits, *_KEPT], 0.0)}

    def run(scale: float) -> dict[str, float]:
        if scale not in runs:
            found = simulate_damage(structure, motion, [angle], [scale], dampers=dampers, **stepping)
            runs[scale] = {name: _demand(found, name) for name in search.limits}
            runs[scale] |= {name: found[name].item() for name in _KEPT}
        return runs[scale]

    def usage(name: Demand, scale: float) -> float:
        found = run(scale)
        return math.inf if found["collapsed"] else found[name] / search.limits[name]

    design = run(1.0)
    if not design["equivalent_velocity"] and not design["collapsed"]:
        raise InputError(f"the motion does not move the model at an angle of {angle:g} degrees")
    brackets: dict[str, tuple[float, float] | None] = {}
    for name in search.limits:
        for step in range(1, math.ceil(search.largest_scale / search.scale_step) + 1):
            if usage(name, min(round(step * search.scale_step, 9), search.largest_scale)) >= 1:
                break
        brackets[name] = first_crossing(partial(usage, name), list(runs), search.tolerance)
    return _dataset(runs, brackets, search).assign_attrs(angle=angle, collapse_drift=search.collapse_drift)


def side_by_side(analyses: Sequence[xr.Dataset], dim: str) -> xr.Dataset:
    """Analyses along a dimension that each of them has. Those with fewer runs are continued with NaN."""
    return xr.concat(analyses, dim, data_vars="all", coords="minimal", compat="override", join="outer")


def first_crossing(usage: Callable[[float], float], known: list[float], tolerance: float) -> tuple[float, float] | None:
    """Two scale factors within `tolerance` of each other, between which `usage` passes 1.

    The search starts from the lowest crossing among the `known` factors, of which the least must lie below 1.
    """
    high = min((scale for scale in known if usage(scale) >= 1), default=None)
    if high is None:
        return None
    low = max(scale for scale in known if scale < high)
    for attempt in range(_MOST_REFINEMENTS):
        if high - low <= tolerance * high:
            break
        below, above = usage(low), usage(high)
        # Interpolation can creep along one side, so every third step halves the bracket.
        share = 0.5 if math.isinf(above) or attempt % 3 == 2 else (1 - below) / (above - below)
        trial = low + share * (high - low)
        # Near an end of the bracket, a step just past the estimate closes it at once.
        trial = min(max(trial, low * (1 + 0.95 * tolerance)), high * (1 - 0.95 * tolerance))
        low, high = (low, trial) if usage(trial) >= 1 else (trial, high)
    return low, high


def _demand(found: xr.Dataset, name: str) -> float:
    source = {"drift": "peak_drift", "beam_plastic_ratio": "beam_ductility"}.get(name, name)
    if source not in found or found[source].isnull().all():
        part = name.partition("_")[0]
        what = "storey springs besides dampers" if part == "storey" else f"{part} ends"
        raise InputError(f"has no {what} that can yield, so the limit on {name} does not apply to it")
    largest = found[source].max().item()
    return max(largest - 1, 0.0) if name == "beam_plastic_ratio" else largest


def _dataset(
    runs: Mapping[float, Mapping[str, float]], brackets: Mapping[str, tuple[float, float] | None], search: Search
) -> xr.Dataset:
    limits: dict[str, float] = {str(name): value for name, value in search.limits.items()}
    reached, outcomes = np.full((len(limits), 2), np.nan), []
    for index, (name, bracket) in enumerate(brackets.items()):
        if bracket is None:
            outcomes.append("not reached")
            continue
        low, high = (runs[scale] for scale in bracket)
        outcomes.append("collapse" if high["collapsed"] else "reached")
        # A collapsed run has taken only part of the motion, so the last that stood gives the energy.
        share = 0.0 if high["collapsed"] else (limits[name] - low[name]) / (high[name] - low[name])
        ends = np.array([bracket, (low["equivalent_velocity"], high["equivalent_velocity"])])
        reached[index] = ends @ (1 - share, share)

    scales = sorted(runs)
    column = {name: np.array([runs[scale][name] for scale in scales], float) for name in runs[0.0]}
    design = np.nan if runs[1.0]["collapsed"] else runs[1.0]["equivalent_velocity"]
    data = {
        "run_scale": variable("run", scales, "1", "scale factor on the motion"),
        "run_velocity": variable("run", column["equivalent_velocity"], "m/s", "V_E of the run"),
        "run_energy_error": variable("run", column["energy_error"], "1", "energy error of the run"),
        "run_collapsed": variable("run", column["collapsed"], "1", "1 if the run collapsed"),
        "run_demand": variable(("limit", "run"), [column[name] for name in limits], "1", "largest demand in the run"),
        "design_velocity": variable((), design, "m/s", "V_E under the design wave; NaN if it collapses"),
        "limit_scale": variable("limit", reached[:, 0], "1", "scale factor at the limit"),
        "limit_velocity": variable("limit", reached[:, 1], "m/s", "V_E at the limit"),
        "margin": variable("limit", reached[:, 1] / design, "1", "V_E at the limit over V_E under the design wave"),
        "outcome": variable("limit", outcomes, "1", "reached, not reached, or collapse if that came first"),
    }
    coords = {
        "run": variable("run", np.arange(len(scales)), "1", "run, by rising scale factor; 0 is at rest"),
        "limit": variable("limit", list(limits), "1", "safety limit"),
        "limit_value": variable("limit", list(limits.values()), "1", "value of the safety limit"),
    }
    return xr.Dataset(data, coords)
