"""Time histories of one model under one record, over angles and scale factors."""

from collections.abc import Mapping, Sequence
from itertools import product

import numpy as np
import xarray as xr

from taishin.analysis.damping_checks import warn_of_damping, warn_of_viscous_forces
from taishin.analysis.devices import DeviceTally
from taishin.analysis.ductility import StoreyDuctility
from taishin.analysis.floor_spectra import FloorSpectra
from taishin.analysis.gauges import gauge_coords
from taishin.analysis.members import MemberTally, failed_shear_springs, warn_of_shear_failures
from taishin.analysis.plausibility import warn_of_period, warn_of_units
from taishin.analysis.quantity import Quantity
from taishin.analysis.residual import Residuals
from taishin.analysis.response_checks import (
    warn_of_peaks,
    warn_of_scaled_surface_motion,
    warn_of_strains,
    warn_of_unfelt_motion,
)
from taishin.analysis.springs import SpringTally, spring_coords
from taishin.analysis.storey_forces import StoreyForces
from taishin.analysis.time_step import Case, Stepper, case_name
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.motions.record import Record
from taishin.progress import Progress
from taishin.settings import Substeps, suggestion
from taishin.solver.arrays import Count
from taishin.solver.dynamic import Response, TimeHistory
from taishin.solver.linear import Total
from taishin.solver.structure import Bound, Gauge, Structure
from taishin.warning import keeps_warnings

COLLAPSE_DRIFT = 0.2
MOST_MODES = 12
QUALITY = ("time_step", "time_step_error", "energy_error", "collapsed")
"""The results that say how far the others can be trusted. A study that keeps only some results keeps these too."""

_ENERGIES = {
    Total.INPUT_ENERGY: "input energy",
    Total.KINETIC_ENERGY: "kinetic energy",
    Total.VISCOUS_ENERGY: "energy dissipated by viscous damping",
    Total.ELASTIC_ENERGY: "energy stored in the elastic members, less the work of gravity loads",
    Total.POINT_ENERGY: "work done on all springs and other nonlinear points",
}


@keeps_warnings
def simulate(
    model: Model | Structure,
    motion: Record,
    angles: Sequence[float] = (0.0,),
    scales: Sequence[float] = (1.0,),
    *,
    substeps: Substeps = "auto",
    collapse_drift: float = COLLAPSE_DRIFT,
    springs: bool = False,
    gauges: Mapping[str, Gauge] | None = None,
    signed: Sequence[str] = (),
    history: Sequence[str] = (),
    stride: int = 1,
    progress: Progress = iter,
    dampers: str = "damper",
    residual: bool = False,
    floor_periods: Sequence[float] = (),
    floor_damping: float = 0.05,
) -> xr.Dataset:
    """Run a time history for each input angle and each scale factor.

    Parameters
    ----------
    model
        The building or the column.
    motion
        The ground acceleration.
    angles
        Input angles, in degrees counter-clockwise from x.
    scales
        Scale factors on the motion.
    substeps
        The number of time steps in each sample of the motion. With "auto", each case takes as many
        as its peaks need to be within 2 %. With "auto/2" it then takes twice that many, as a check.
    collapse_drift
        A case stops, and is marked `collapsed`, when a storey drift ratio passes this value.
    springs
        Whether to add each spring's ductility, cumulative ratio and energy, and the end forces and
        ductilities of a general frame's members.
    gauges
        More quantities to watch, besides the model's own gauges.
    signed
        The names of the gauges that also give `max_<name>` and `min_<name>`.
    history
        The names of the gauges that also give `<name>` over `time`.
    stride
        A history keeps every `stride`-th sample.
    progress
        Wraps the list of cases, as `tqdm` does.
    dampers
        The group of springs that count as dampers, besides those that are so by their law or `role`.
    residual
        Whether to add `residual_drift` (rad), at which the building comes to rest after the record.
    floor_periods
        The periods of `floor_spectrum_x` and `_y` (m/s2), in s. Without any, there are no floor spectra.
    floor_damping
        The ratio to critical damping of the floor spectra.

    Returns
    -------
    xarray.Dataset
        `peak_<name>` of every gauge, `peak_drift` (rad), `peak_ductility`, the shear coefficients,
        the overturning moments (N m) and the energies (J), over `angle` and `scale`, with each
        case's `time_step` (s) and `time_step_error`. It also has the elastic `period` (s) over
        `mode`, and its `warnings` as an attribute. A model with dampers, bearings or tuned masses
        has `peak_device_stroke` (m) and `peak_device_force` (N) over `device`.
    """
    if not len(angles) or not len(scales) or not collapse_drift > 0:
        raise InputError("give at least one angle and one scale, and a positive collapse drift")
    structure = model.build() if isinstance(model, Model) else model
    if not structure.mass.any():
        raise InputError("the model has no mass; a time history of a column needs top_mass and damping")
    watched = dict(structure.gauges)
    watched.update(gauges or {})
    for name in (*signed, *history):
        if name not in watched:
            raise InputError(f"the model has no quantity '{name}'; {suggestion(name, list(watched))}")
    forces = StoreyForces(structure, watched)
    devices = DeviceTally(structure, dampers)
    members = MemberTally(structure, detailed=springs)
    all_gauges = watched | forces.gauges | devices.gauges | members.gauges
    analysis = TimeHistory(structure, all_gauges, {"frame_drift": collapse_drift}, forces.running_sums)
    stepper = Stepper(analysis, motion, substeps, judged=watched)
    ductility = StoreyDuctility(structure, watched, dampers, members)
    residuals = Residuals(analysis)
    spectra = None
    if len(floor_periods):
        spectra = FloorSpectra(structure, motion, floor_periods, floor_damping, collapse_drift)
    tally = SpringTally(structure, dampers)
    warn_of_units(structure)
    warn_of_period(structure, analysis.modes)
    warn_of_damping(structure, analysis.viscosity)
    warn_of_unfelt_motion(structure, motion, angles)
    warn_of_scaled_surface_motion(motion, scales)
    members.warn_of_gravity(analysis)
    extremes = _Extremes(structure)
    failed_in_shear: dict[str, None] = {}

    data: dict[str, xr.Variable] = {}
    case_counts = (len(angles), len(scales))
    cases = list(product(enumerate(angles), enumerate(scales)))
    for (angle_index, angle), (scale_index, scale) in progress(cases):
        case = stepper.run(angle, scale, history, stride)
        response = case.response
        extremes.add(response)
        failed_in_shear.update(dict.fromkeys(members.shear_failures(response.largest, response.smallest)))
        quantities = _gauge_quantities(response, watched, signed)
        for name, quantity in (forces.quantities(response) | ductility.quantities(response)).items():
            # A gauge of the model's own with such a name knows better.
            quantities.setdefault(name, quantity)
        if residual:
            quantities.update(residuals.quantities(case, motion.dt, case_name(angle, scale)))
        if spectra:
            quantities.update(spectra.quantities(case, angle, scale, case_name(angle, scale)))
        quantities.update(_totals(case))
        quantities.update(tally.by_role(response))
        quantities.update(devices.quantities(response))
        quantities.update(members.quantities(response))
        if tally.groups:
            quantities.update(tally.by_group(response))
        if springs:
            quantities.update(tally.by_spring(response))
        for name, quantity in quantities.items():
            if name not in data:
                data[name] = _zeros_for_all_cases(quantity, case_counts)
            data[name].values[angle_index, scale_index] = quantity.values

    periods = analysis.modes.periods[:MOST_MODES]
    data["period"] = variable("mode", periods, "s", "elastic natural period")

    coords = gauge_coords(watched) | devices.coords | members.coords
    if springs:
        coords.update(spring_coords(structure.springs))
    coords.update(_case_coords(angles, scales))
    coords["mode"] = variable("mode", np.arange(1, len(periods) + 1), "1", "mode")
    if tally.groups:
        coords["group"] = variable("group", tally.groups, "1", "group of springs")
    if spectra:
        coords.update(spectra.coords)
    if history:
        coords["time"] = variable("time", motion.time[::stride], "s", "time")

    attrs: dict[str, object] = {"collapse_drift": collapse_drift, "time_step": float(data["time_step"].max())}
    for key, note in motion.notes.items():
        attrs[f"motion_{key}"] = note
    dataset = xr.Dataset(data, coords, attrs)

    stepper.warn()
    residuals.warn()
    if spectra:
        spectra.warn()
    warn_of_peaks(structure, dataset)
    warn_of_shear_failures([*failed_in_shear, *failed_shear_springs(structure, extremes.deformation)])
    warn_of_strains(extremes.strains.values())
    warn_of_viscous_forces(structure, analysis.viscosity, extremes.viscous_force, extremes.deformation)
    return dataset


class _Extremes:
    """The largest values in any case that are not results, but that the warnings need."""

    def __init__(self, structure: Structure) -> None:
        self.viscous_force = np.zeros(len(structure.damped))
        self.deformation = np.zeros(len(structure.damped))
        self.strains: dict[tuple[str, str], tuple[Bound, float]] = {}

    def add(self, response: Response) -> None:
        deformation = np.maximum(response.largest_deformation, -response.smallest_deformation)
        self.deformation = np.maximum(self.deformation, deformation)
        self.viscous_force = np.maximum(self.viscous_force, response.largest_viscous_force)
        for bound, value in response.passed_bounds:
            key = (bound.quantity, bound.place)
            if key not in self.strains or abs(value) > abs(self.strains[key][1]):
                self.strains[key] = (bound, value)


def _case_coords(angles: Sequence[float], scales: Sequence[float]) -> dict[str, xr.Variable]:
    return {
        "angle": variable("angle", np.array(angles, float), "degree", "input angle, counter-clockwise from x"),
        "scale": variable("scale", np.array(scales, float), "1", "scale factor on the motion"),
    }


def _zeros_for_all_cases(quantity: Quantity, case_counts: tuple[int, int]) -> xr.Variable:
    one_case = np.asarray(quantity.values)
    zeros = np.zeros((*case_counts, *one_case.shape), one_case.dtype)
    return variable(("angle", "scale", *quantity.dims), zeros, quantity.units, quantity.long_name)


def _gauge_quantities(response: Response, gauges: Mapping[str, Gauge], signed: Sequence[str]) -> dict[str, Quantity]:
    quantities = {}
    for name, gauge in gauges.items():
        dims = tuple(gauge.coords)
        units = gauge.units
        meaning = gauge.long_name
        quantities[f"peak_{name}"] = Quantity(dims, response.peak(name), units, f"peak {meaning}")
        if name in signed:
            largest = response.largest[name]
            smallest = response.smallest[name]
            quantities[f"max_{name}"] = Quantity(dims, largest, units, f"largest {meaning}")
            quantities[f"min_{name}"] = Quantity(dims, smallest, units, f"smallest {meaning}")
        if name in response.history:
            quantities[name] = Quantity(("time", *dims), response.history[name], units, meaning)

    drift = response.peak("frame_drift").max(axis=0)
    meaning = "peak storey drift ratio in any frame, along that frame"
    quantities["peak_drift"] = Quantity(("storey",), drift, "rad", meaning)
    return quantities


def _totals(case: Case) -> dict[str, Quantity]:
    """The quantities that have one value for the whole case."""
    response = case.response
    totals = {}

    def add(name: str, value: float, units: str, long_name: str) -> None:
        totals[name] = Quantity((), value, units, long_name)

    for term, meaning in _ENERGIES.items():
        add(term.name.lower(), response.energy[term], "J", f"final {meaning}")
    add("energy_error", response.energy_error, "1", "largest energy imbalance over the largest input energy")
    add("collapsed", response.collapsed, "1", "whether the drift passed collapse_drift, which stopped the case")
    add("end_time", response.end_time, "s", "time reached")
    add("halvings", response.counts[Count.HALVINGS], "1", "times that a step had to be halved")
    add("time_step", case.time_step, "s", "time step")
    add("time_step_error", case.error, "1", "largest change of a peak from twice the time step; NaN if not tried")
    return totals
