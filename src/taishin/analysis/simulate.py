"""Time histories of one model under one record, over angles and scale factors."""

from collections.abc import Mapping, Sequence
from itertools import product

import numpy as np
import xarray as xr

from taishin.analysis.gauges import gauge_coords
from taishin.analysis.progress import Progress
from taishin.analysis.springs import Quantity, SpringTally, spring_coords
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.motions.record import Record
from taishin.settings import suggestion
from taishin.solver.arrays import Count
from taishin.solver.dynamic import Response, TimeHistory
from taishin.solver.linear import Total
from taishin.solver.structure import Gauge, Structure

COLLAPSE_DRIFT = 0.2
MOST_MODES = 12

_ENERGIES = {
    Total.INPUT_ENERGY: "input energy",
    Total.KINETIC_ENERGY: "kinetic energy",
    Total.VISCOUS_ENERGY: "energy dissipated by viscous damping",
    Total.ELASTIC_ENERGY: "energy stored in the elastic members, less the work of gravity loads",
    Total.POINT_ENERGY: "work done on all springs and other nonlinear points",
}


def simulate(
    model: Model | Structure,
    motion: Record,
    angles: Sequence[float] = (0.0,),
    scales: Sequence[float] = (1.0,),
    *,
    substeps: int = 1,
    collapse_drift: float = COLLAPSE_DRIFT,
    springs: bool = False,
    gauges: Mapping[str, Gauge] | None = None,
    signed: Sequence[str] = (),
    history: Sequence[str] = (),
    stride: int = 1,
    progress: Progress = iter,
) -> xr.Dataset:
    """Peaks and energies over `(angle, scale, ...)`.

    Every gauge of the model, and each of `gauges`, gives `peak_<name>`. Those in `signed` also give `max_<name>` and
    `min_<name>`, and those in `history` give `<name>(time)` at every `stride`-th sample. `springs` adds each spring's
    ductility, cumulative ratio and energy. A case whose drift passes `collapse_drift` stops and is marked `collapsed`.
    """
    if not len(angles) or not len(scales) or not collapse_drift > 0:
        raise InputError("give at least one angle and one scale, and a positive collapse drift")
    structure = model.build() if isinstance(model, Model) else model
    if not structure.mass.any():
        raise InputError("the model has no mass; a time history of a column needs top_mass and damping")
    watched = {**structure.gauges, **(gauges or {})}
    for name in (*signed, *history):
        if name not in watched:
            raise InputError(f"the model has no quantity '{name}'; {suggestion(name, list(watched))}")
    analysis = TimeHistory(structure, watched, {"frame_drift": collapse_drift})
    tally, ground = SpringTally(structure), motion.components

    data: dict[str, xr.Variable] = {}
    for (i, angle), (j, scale) in progress(list(product(enumerate(angles), enumerate(scales)))):
        response = analysis.run(ground, motion.dt, angle, scale, substeps, history, stride)
        found = _from_gauges(response, watched, signed) | _totals(response)
        found |= (tally.by_group(response) if tally.groups else {}) | (tally.by_spring(response) if springs else {})
        for name, (dims, values, units, long_name) in found.items():
            if name not in data:
                blank = np.zeros((len(angles), len(scales), *np.shape(values)), np.asarray(values).dtype)
                data[name] = variable(("angle", "scale", *dims), blank, units, long_name)
            data[name].values[i, j] = values

    periods = analysis.modes.periods[:MOST_MODES]
    data["period"] = variable("mode", periods, "s", "elastic natural period")
    coords = gauge_coords(watched) | (spring_coords(structure.springs) if springs else {})
    coords["angle"] = variable("angle", np.array(angles, float), "degree", "input angle, counter-clockwise from x")
    coords["scale"] = variable("scale", np.array(scales, float), "1", "scale factor on the motion")
    coords["mode"] = variable("mode", np.arange(1, len(periods) + 1), "1", "mode")
    if tally.groups:
        coords["group"] = variable("group", tally.groups, "1", "group of springs")
    if history:
        coords["time"] = variable("time", motion.time[::stride], "s", "time")
    notes = {f"motion_{key}": text for key, text in motion.notes.items()}
    return xr.Dataset(data, coords, {"collapse_drift": collapse_drift, "time_step": motion.dt / substeps, **notes})


def _from_gauges(response: Response, gauges: Mapping[str, Gauge], signed: Sequence[str]) -> dict[str, Quantity]:
    found: dict[str, Quantity] = {}
    for name, gauge in gauges.items():
        dims = tuple(gauge.coords)
        found[f"peak_{name}"] = dims, response.peak(name), gauge.units, f"peak {gauge.long_name}"
        if name in signed:
            found[f"max_{name}"] = dims, response.largest[name], gauge.units, f"largest {gauge.long_name}"
            found[f"min_{name}"] = dims, response.smallest[name], gauge.units, f"smallest {gauge.long_name}"
        if name in response.history:
            found[name] = ("time", *dims), response.history[name], gauge.units, gauge.long_name
    drift = response.peak("frame_drift").max(axis=0)
    return found | {"peak_drift": (("storey",), drift, "rad", "peak storey drift ratio in any frame, along that frame")}


def _totals(response: Response) -> dict[str, Quantity]:
    totals = {
        **{term.name.lower(): (response.energy[term], "J", f"final {text}") for term, text in _ENERGIES.items()},
        "energy_error": (response.energy_error, "1", "largest energy imbalance over the largest input energy"),
        "collapsed": (response.collapsed, "1", "whether the drift passed collapse_drift, which stopped the case"),
        "end_time": (response.end_time, "s", "time reached"),
        "halvings": (response.counts[Count.HALVINGS], "1", "times that a step had to be halved"),
    }
    return {name: ((), np.asarray(value), units, text) for name, (value, units, text) in totals.items()}
