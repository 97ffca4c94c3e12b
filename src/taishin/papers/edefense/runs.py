"""The analyses of one set-up in one direction."""

from collections.abc import Hashable
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from taishin.analysis.damage import simulate_damage
from taishin.analysis.storey_curves import ANGLES, storey_curves
from taishin.assessment.energy_method import distribution, floor_transfer_of
from taishin.assessment.floor_energy import floor_energies
from taishin.assessment.identification import equivalent_period
from taishin.assessment.reduction import fitted_model, frame_along
from taishin.constants import Axis
from taishin.io.datasets import variable
from taishin.models.model import read_model
from taishin.models.shear import ShearModel
from taishin.motions.record import Record
from taishin.papers.edefense.inputs import Input
from taishin.papers.edefense.settings import BARE, DESIGN_WAVE, ENDS
from taishin.solver.structure import Structure

REST = 20.0
"""Seconds of free vibration after a wave, so that the storeys have absorbed what was put in."""
_SAMPLES, _CURVE_POINTS = 6000, 201
_KEPT = ["peak_drift", "frame_energy", "damper_energy", "viscous_energy", "energy_error", "collapsed"]


def shake(model: Path, inputs: list[Input], setup: str, axis: Axis, substeps: int) -> xr.Dataset:
    frame, _ = frame_along(read_model(model), axis)
    curves = storey_curves(frame, axis)
    reduced = fitted_model(frame, axis, curves)
    records = {one.wave: one.record() for one in inputs}

    by_model, histories = [], []
    for structure, along in ((frame.build(), axis), (reduced.build(), "x")):
        cases = [tested(structure, record, along, substeps) for record in records.values()]
        histories.append(_thinned(cases[list(records).index(DESIGN_WAVE)]))
        summaries = [case.drop_dims("time") for case in cases]
        by_model.append(_along(summaries, "wave", list(records), "wave, as the paper names it"))
    ends = by_model[0]["beam_energy"]
    found = _along([part.drop_dims("beam_end", errors="ignore") for part in by_model], *_MODELS)
    found["beam_energy"] = _by_end(ends, axis)
    if setup == BARE:
        found = found.assign(_along(histories, *_MODELS)).assign(_static(curves, reduced))
        found = found.assign(_predictions(distribution(frame, axis, reduced=reduced), ends, axis))
    storeys = variable("storey", found["storey"], "1", "storey, counted from the bottom; for beams, that below them")
    return found.assign_coords(storey=storeys).assign_attrs(setup=setup, axis=axis)


_MODELS = "model", ["member", "shear"], "member model or its trilinear shear model"


def tested(structure: Structure, record: Record, axis: Axis, substeps: int) -> xr.Dataset:
    """One shaking, with the energies taken from the floors' motion as in the tests."""
    record = record.with_duration(record.time[-1] + REST)
    names = [f"{name}_{axis}" for name in ("absolute_acceleration", "displacement", "storey_shear")]
    run = simulate_damage(structure, record, [ANGLES[axis]], substeps=substeps, history=names)
    run = run.squeeze(["angle", "scale"], drop=True)
    accelerations, sways, restoring = (np.nan_to_num(run[name].values) for name in names)
    found = floor_energies(record, accelerations, [floor.mass for floor in structure.floors], sways)
    work = np.trapezoid(restoring, found["storey_drift"].values, axis=0)
    found["hysteretic_energy"] = variable("storey", work, "J", "work of the restoring storey shear, without damping")
    period = equivalent_period(*(found[name].values for name in ("mass", "storey_drift", "storey_shear")))
    found["equivalent_period"] = variable((), period, "s", "first period with a line through each storey's loops")
    found["period"] = variable((), run["period"].values[0], "s", "first elastic period")
    found["effective_deformation_ratio"] = run[f"effective_deformation_ratio_{axis}"]
    found = found.drop_vars("mass").drop_attrs(deep=False)
    # A collapse ends the histories, so nothing that was summed over them stands.
    found = found.where(~run["collapsed"]) if run["collapsed"] else found
    return found.assign(run[[name for name in (*_KEPT, "beam_energy") if name in run]].data_vars)


def _along(parts: list[xr.Dataset], dim: str, labels: list[str], long_name: str) -> xr.Dataset:
    whole = xr.concat(parts, dim, data_vars="all", coords="minimal", compat="override", join="exact")
    return whole.assign_coords({dim: variable(dim, labels, "1", long_name)})


def _thinned(case: xr.Dataset) -> xr.Dataset:
    """A fixed number of samples, as the waves of the two directions may differ in length."""
    chosen = case.isel(time=np.linspace(0, case.sizes["time"] - 1, _SAMPLES).round().astype(int))
    names = {
        "storey_shear": "shear_history",
        "storey_drift": "drift_history",
        "storey_energy_history": "energy_history",
    }
    data = {new: xr.Variable(("sample", "storey"), chosen[old].values, chosen[old].attrs) for old, new in names.items()}
    return xr.Dataset(data | {"sample_time": variable("sample", chosen["time"], "s", "time of the sample")})


def _static(curves: xr.Dataset, reduced: ShearModel) -> dict[Hashable, Any]:
    """The pushover and the shear model's springs, on one grid of drift ratios."""
    ratios = np.linspace(0, curves.limit, _CURVE_POINTS)
    pushed, fitted = np.zeros((2, len(ratios), len(reduced.storeys)))
    for index, storey in enumerate(reduced.storeys):
        drifts, curve = ratios * storey.height, curves.isel(storey=index).dropna("step")
        fitted[:, index] = sum(law.drive(drifts) for law in storey.springs.values())
        framed = curve.sizes["step"] > 0
        pushed[:, index] = (
            np.interp(drifts, curve["storey_drift"], curve["storey_shear"]) if framed else fitted[:, index]
        )
    dims = "drift_ratio", "storey"
    return {
        "drift_ratio": variable("drift_ratio", ratios, "rad", "storey drift ratio"),
        "pushover_shear": variable(dims, pushed, "N", "storey shear of the member model in the pushover"),
        "skeleton_shear": variable(dims, fitted, "N", "storey shear of the shear model's springs"),
        **curves[["hinge_drift", "hinge_shear", "height"]].data_vars,
    }


def _predictions(shares: xr.Dataset, ends: xr.DataArray, axis: Axis) -> dict[Hashable, Any]:
    text = "part of the source storey's energy that goes to the beams above the storey"
    return {
        **shares.drop_dims("beam_end").data_vars,
        "floor_transfer": variable(("storey", "source_storey"), floor_transfer_of(shares), "1", text),
        "predicted_end_share": _by_end(shares["predicted_end_share"].assign_coords(ends["beam_end"].coords), axis),
    }


def _by_end(values: xr.DataArray, axis: Axis) -> xr.DataArray:
    """Over `(storey, end)`, with the ends named as in Fig. 36."""
    lines = "AB" if axis == "x" else "123"
    places = zip(*(values[f"beam_end_{tag}"].values for tag in ("frame", "place", "part")), strict=True)
    names = [frame + lines[bay - 1 : bay + 1][:: 1 if part == "start" else -1] for frame, bay, part in places]
    labels = {"storey": ("beam_end", values["beam_end_storey"].values), "end": ("beam_end", names)}
    table = values.reset_coords(drop=True).assign_coords(labels).set_index(beam_end=list(labels)).unstack("beam_end")
    return table.sel(end=ENDS[axis]).assign_coords(end=variable("end", ENDS[axis], "1", "beam end, as in Fig. 36"))
