"""The study's tables. Axes are clockwise from x, as in the paper."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.papers.eccentric.dataset import by_model, drift_ratios, shear_failures
from taishin.presentation.motions import wave_rows
from taishin.presentation.table import Table

Rows = Iterator[dict[str, Any]]


def tables(dataset: Path, motions: dict[str, Path]) -> Iterator[Table]:
    models = by_model(read_dataset(dataset))
    records = {name: read_record(path) for name, path in motions.items()}
    yield Table(
        "table02-waves", "Table 2. The waves, and their spectra over the target from 0.1 to 5 s.", wave_rows(records)
    )
    for name, rows, caption in (
        ("members", _members, "Failure modes. The margin is the shear strength over the shear at flexural yield."),
        ("modes", _modes, "Elastic modes."),
        ("failures", _failures, "Shear failures in the pushover, in their order."),
        ("ultimate", _ultimate, "The ultimate point and the limit scale factors."),
        ("peaks", _peaks, "The flexible frame's largest first-storey drift over all input angles."),
        ("first-mode", _first_mode, "Section 5. The first-mode component, with input along the ultimate axis."),
    ):
        content = [{"Model": label, **row} for label, model in models.items() for row in rows(model)]
        yield Table(name, caption, content, motions=None if name in ("peaks", "first-mode") else [])


def _members(model: xr.Dataset) -> Rows:
    tags = ["storey", "group", "section", "failure"]
    springs = model[[f"spring_{tag}" for tag in (*tags, "part", "shear_margin")]].to_dataframe()
    members = springs[springs["spring_part"] != "end"].groupby([f"spring_{tag}" for tag in tags])
    for (storey, _, section, failure), margins in members["spring_shear_margin"]:
        row = {"Storey": int(storey), "Section": section, "Fails in": failure, "Count in all frames": len(margins)}
        yield row | {"Least margin": margins.min(), "Largest margin": margins.max()}


def _modes(model: xr.Dataset) -> Rows:
    for mode, period, axis, mass in zip(
        *(model[name].values for name in ("mode", "period", "mode_axis", "mode_mass_ratio")), strict=True
    ):
        yield {"Mode": mode, "Period (s)": period, "Axis (deg, clockwise)": -axis, "Effective mass ratio": mass}


def _failures(model: xr.Dataset) -> Rows:
    for step, frame, group, storey in shear_failures(model):
        reached = model["equivalent_displacement"].values[step]
        yield {"Equivalent displacement (m)": reached, "Frame": frame, "Storey": storey, "Member": group}


def _ultimate(model: xr.Dataset) -> Rows:
    end = model.isel(step=-1)
    yield {
        "Loses its strength": end["critical"].item(),
        "Displacement (m)": end["equivalent_displacement"].item(),
        "Acceleration (m/s2)": end["equivalent_acceleration"].item(),
        "Period (s)": end["equivalent_period"].item(),
        "Damping": end["equivalent_damping"].item(),
        "Axis (deg, clockwise)": -end["principal_axis"].item(),
        **{f"Limit scale, Case {case}": end["limit_scale"].sel(case=case).item() for case in end["case"].values},
    }


def _cases(model: xr.Dataset) -> Iterator[tuple[dict[str, Any], xr.Dataset]]:
    for case, motion in product(model["case"].values, model["motion"].values):
        yield {"Case": case, "Motion": motion}, model.sel(case=case, motion=motion)


def _peaks(model: xr.Dataset) -> Rows:
    for row, case in _cases(model):
        drifts = case["peak_frame_drift"].sel(frame=model["flexible_frame"].item(), storey=1)
        yield row | {
            "Peak drift (rad)": drifts.max().item(),
            "Over the ultimate drift": drift_ratios(case).item(),
            "At angle (deg, counter-clockwise from x)": case["input_angle"].values[drifts.values.argmax()] % 360,
            "Collapsed cases": int(case["collapsed"].sum()),
            "Largest energy error": case["energy_error"].max().item(),
        }


def _first_mode(model: xr.Dataset) -> Rows:
    for row, case in _cases(model):
        estimate = case["equivalent_displacement"].values[case["scale_factor"].argmax("step").item()]
        yield row | {
            "Linearised estimate (m)": estimate,
            "Peak displacement (m)": case["axis_peak_modal_displacement"].item(),
            "Over the estimate": case["axis_peak_modal_displacement"].item() / estimate,
            "Peak acceleration (m/s2)": case["axis_peak_modal_acceleration"].item(),
        }
