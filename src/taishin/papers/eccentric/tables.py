"""The study's tables. Axes are clockwise from x, as in the paper."""

from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.constants import MM
from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.papers.eccentric.building import sections
from taishin.papers.eccentric.dataset import by_model, linearised_estimate, peak_over_ultimate_drift, shear_failures
from taishin.papers.eccentric.settings import Design
from taishin.presentation.motions import wave_rows
from taishin.presentation.table import Table

Row = dict[Any, Any]

_MEMBERS = {
    "upper-column": "Columns above the first storey",
    "first-column": "Columns of the first storey",
    "roof-inner": "Roof beams",
    "floor-inner": "Floor beams",
    "foundation-inner": "Foundation beams",
    "wall": "Walls",
}
_BAR_AREAS = {"tension_area": "One face", "total_area": "All", "top_area": "Top", "bottom_area": "Bottom"}


def tables(dataset: Path, motions: dict[str, Path], design: Design) -> Iterator[Table]:
    models = by_model(read_dataset(dataset))
    records = {name: read_record(path) for name, path in motions.items()}

    def of_all_models(rows_of: Callable[[xr.Dataset], Iterator[Row]]) -> list[Row]:
        rows = []
        for name, model in models.items():
            rows += [{"Model": name, **row} for row in rows_of(model)]
        return rows

    caption = "Table 1. The bars. The paper's table is lost, so ours are assumed or fitted."
    yield Table("table01-bars", caption, list(_bar_rows(design)), motions=[])

    caption = "Table 2. The waves, and their spectra over the target from 0.1 to 5 s."
    yield Table("table02-waves", caption, wave_rows(records))

    caption = "Failure modes. The margin is the shear strength over the shear at flexural yield."
    yield Table("members", caption, of_all_models(_member_rows), motions=[])

    yield Table("modes", "Elastic modes.", of_all_models(_mode_rows), motions=[])

    caption = "Shear failures in the pushover, in their order."
    yield Table("failures", caption, of_all_models(_failure_rows), motions=[])

    caption = "The ultimate point and the limit scale factors."
    yield Table("ultimate", caption, of_all_models(_ultimate_rows), motions=[])

    caption = "The flexible frame's largest first-storey drift over all input angles."
    yield Table("peaks", caption, of_all_models(_peak_rows))

    caption = "Section 5. The first-mode component, with input along the ultimate axis."
    yield Table("first-mode", caption, of_all_models(_first_mode_rows))


def _bar_rows(design: Design) -> Iterator[Row]:
    """From the sections of the model itself."""
    by_name = sections(design)
    for name, member in _MEMBERS.items():
        section = by_name[name]
        bars = section["bars"]
        sizes = [section[key] for key in ("width", "depth", "thickness") if key in section]
        row: Row = {"Member": member, "Size (mm)": " x ".join(f"{size / MM:.0f}" for size in sizes)}
        for key, heading in _BAR_AREAS.items():
            row["Main bars (mm2)", heading] = round(bars[key] / MM**2) if key in bars else None
        row["Hoops or mesh (%)"] = 100 * section.get("hoops", bars)["ratio"]
        yield row


def _member_rows(model: xr.Dataset) -> Iterator[Row]:
    keys = ["spring_storey", "spring_group", "spring_section", "spring_failure"]
    springs = model[[*keys, "spring_part", "spring_shear_margin"]].to_dataframe()
    # A flexural member has a spring at its start and at its end, and must count once.
    members = springs[springs["spring_part"] != "end"]
    for (storey, _, section, failure), margins in members.groupby(keys)["spring_shear_margin"]:
        yield {
            "Storey": int(storey),
            "Section": section,
            "Fails in": failure,
            "Count in all frames": len(margins),
            "Least margin": margins.min(),
            "Largest margin": margins.max(),
        }


def _mode_rows(model: xr.Dataset) -> Iterator[Row]:
    for index, mode in enumerate(model["mode"].values):
        yield {
            "Mode": mode,
            "Period (s)": model["period"].values[index],
            "Axis (deg, clockwise)": -model["mode_axis"].values[index],
            "Effective mass ratio": model["mode_mass_ratio"].values[index],
        }


def _failure_rows(model: xr.Dataset) -> Iterator[Row]:
    for failure in shear_failures(model):
        yield {
            "Equivalent displacement (m)": model["equivalent_displacement"].values[failure.step],
            "Frame": failure.frame,
            "Storey": failure.storey,
            "Member": failure.group,
        }


def _ultimate_rows(model: xr.Dataset) -> Iterator[Row]:
    ultimate = model.isel(step=-1)
    row = {
        "Loses its strength": ultimate["critical"].item(),
        "Displacement (m)": ultimate["equivalent_displacement"].item(),
        "Acceleration (m/s2)": ultimate["equivalent_acceleration"].item(),
        "Period (s)": ultimate["equivalent_period"].item(),
        "Damping": ultimate["equivalent_damping"].item(),
        "Axis (deg, clockwise)": -ultimate["principal_axis"].item(),
    }
    for case in ultimate["case"].values:
        row[f"Limit scale, Case {case}"] = ultimate["limit_scale"].sel(case=case).item()
    yield row


def _peak_rows(model: xr.Dataset) -> Iterator[Row]:
    frame = model["flexible_frame"].item()
    for case, motion in product(model["case"].values, model["motion"].values):
        runs = model.sel(case=case, motion=motion)
        drifts = runs["peak_frame_drift"].sel(frame=frame, storey=1)
        worst_angle = runs["input_angle"].values[drifts.values.argmax()]
        yield {
            "Case": case,
            "Motion": motion,
            "Peak drift (rad)": drifts.max().item(),
            "Over the ultimate drift": peak_over_ultimate_drift(runs).item(),
            "At angle (deg, counter-clockwise from x)": worst_angle % 360,
            "Collapsed cases": int(runs["collapsed"].sum()),
            "Largest energy error": runs["energy_error"].max().item(),
        }


def _first_mode_rows(model: xr.Dataset) -> Iterator[Row]:
    for case, motion in product(model["case"].values, model["motion"].values):
        run = model.sel(case=case, motion=motion)
        estimate = linearised_estimate(run).item()
        peak = run["axis_peak_modal_displacement"].item()
        yield {
            "Case": case,
            "Motion": motion,
            "Linearised estimate (m)": estimate,
            "Peak displacement (m)": peak,
            "Over the estimate": peak / estimate,
            "Peak acceleration (m/s2)": run["axis_peak_modal_acceleration"].item(),
        }
