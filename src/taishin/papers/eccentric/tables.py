"""The study's tables. Axes are clockwise from x, as in the paper."""

from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.constants import MM
from taishin.io.datasets import read_dataset
from taishin.language import Phrase, motion_title, tr
from taishin.motions.read import read_record
from taishin.papers.eccentric.building import sections
from taishin.papers.eccentric.dataset import by_model, linearised_estimate, peak_over_ultimate_drift, shear_failures
from taishin.papers.eccentric.settings import Design
from taishin.papers.eccentric.wording import critical_column, drift_limit, member_title, model_title
from taishin.presentation.motions import wave_rows
from taishin.presentation.table import Table

Row = dict[Any, Any]


def tables(dataset: Path, motions: dict[str, Path], design: Design) -> Iterator[Table]:
    models = by_model(read_dataset(dataset))
    records = {name: read_record(path) for name, path in motions.items()}

    def of_all_models(rows_of: Callable[[xr.Dataset], Iterator[Row]]) -> list[Row]:
        rows = []
        for name, model in models.items():
            rows += [{tr("Model"): model_title(name), **row} for row in rows_of(model)]
        return rows

    caption = tr("Table 1. Sections and bars of the members. The bars are assumed or fitted, as the paper's are lost.")
    yield Table("table01-bars", caption, list(_bar_rows(design)), motions=[])

    caption = tr("Table 2. The waves, and their spectra over the target from 0.1 to 5 s.")
    yield Table("table02-waves", caption, wave_rows(records))

    caption = tr("Failure modes of the members. The margin is the shear strength over the shear at flexural yield.")
    yield Table("members", caption, of_all_models(_member_rows), motions=[])

    caption = tr("Periods and principal axes of the elastic modes.")
    yield Table("modes", caption, of_all_models(_mode_rows), motions=[])

    caption = tr("Shear failures in the pushover, in their order.")
    yield Table("failures", caption, of_all_models(_failure_rows), motions=[])

    caption = tr("The equivalent SDOF systems at the ultimate point, and the limit scale factors.")
    yield Table("ultimate", caption, of_all_models(_ultimate_rows), motions=[])

    caption = tr(
        "The flexible frame's largest first-storey drift over all input angles, which are counter-clockwise from X."
    )
    yield Table("peaks", caption, of_all_models(_peak_rows))

    caption = tr("Peaks of the first-mode component, with input along the ultimate principal axis (section 5).")
    yield Table("first-mode", caption, of_all_models(_first_mode_rows))


def _bar_rows(design: Design) -> Iterator[Row]:
    """From the sections of the model itself."""
    members = {
        "upper-column": tr("Columns above the first storey"),
        "first-column": tr("Columns of the first storey"),
        "roof-inner": tr("Roof beams"),
        "floor-inner": tr("Floor beams"),
        "foundation-inner": tr("Foundation beams"),
        "wall": tr("Shear walls"),
    }
    areas = {
        "tension_area": tr("One face"),
        "total_area": tr("All bars"),
        "top_area": tr("Top bars"),
        "bottom_area": tr("Bottom bars"),
    }
    by_name = sections(design)
    for name, member in members.items():
        section = by_name[name]
        bars = section["bars"]
        sizes = [section[key] for key in ("width", "depth", "thickness") if key in section]
        row: Row = {tr("Member"): member, tr("Size (mm)"): " × ".join(f"{size / MM:.0f}" for size in sizes)}
        for key, heading in areas.items():
            row[tr("Main bars (mm2)"), heading] = round(bars[key] / MM**2) if key in bars else None
        row[tr("Hoops or mesh (%)")] = 100 * section.get("hoops", bars)["ratio"]
        yield row


def _section_title(section: str) -> Phrase:
    """The storey stands beside it, so it need not say where the member is in height."""
    titles = {
        "first-column": tr("Column"),
        "upper-column": tr("Column"),
        "wall": tr("Shear wall"),
        "floor-edge": tr("Beam with spandrel"),
        "floor-inner": tr("Inner beam"),
        "roof-edge": tr("Perimeter beam"),
        "roof-inner": tr("Inner beam"),
    }
    return titles[section]


def _member_rows(model: xr.Dataset) -> Iterator[Row]:
    keys = ["spring_storey", "spring_group", "spring_section", "spring_failure"]
    springs = model[[*keys, "spring_part", "spring_shear_margin"]].to_dataframe()
    # A flexural member has a spring at its start and at its end, and must count once.
    members = springs[springs["spring_part"] != "end"]
    for (storey, _, section, failure), margins in members.groupby(keys)["spring_shear_margin"]:
        yield {
            tr("Storey"): int(storey),
            tr("Member"): _section_title(section),
            tr("Fails in"): tr("shear") if failure == "shear" else tr("flexure"),
            tr("Count in all frames"): len(margins),
            tr("Least margin"): margins.min(),
            tr("Largest margin"): margins.max(),
        }


def _mode_rows(model: xr.Dataset) -> Iterator[Row]:
    for index, mode in enumerate(model["mode"].values):
        yield {
            tr("Mode"): mode,
            tr("Period (s)"): model["period"].values[index],
            tr("Axis (deg, clockwise)"): -model["mode_axis"].values[index],
            tr("Effective mass ratio"): model["mode_mass_ratio"].values[index],
        }


def _failure_rows(model: xr.Dataset) -> Iterator[Row]:
    for failure in shear_failures(model):
        yield {
            tr("Equivalent displacement (m)"): model["equivalent_displacement"].values[failure.step],
            tr("Plane frame"): failure.frame,
            tr("Storey"): failure.storey,
            tr("Member"): member_title(failure.group),
        }


def _ultimate_rows(model: xr.Dataset) -> Iterator[Row]:
    ultimate = model.isel(step=-1)
    row: Row = {
        tr("Loses its strength"): _critical_title(ultimate["critical"].item()),
        tr("Displacement (m)"): ultimate["equivalent_displacement"].item(),
        tr("Acceleration (m/s2)"): ultimate["equivalent_acceleration"].item(),
        tr("Period (s)"): ultimate["equivalent_period"].item(),
        tr("Damping ratio"): ultimate["equivalent_damping"].item(),
        tr("Axis (deg, clockwise)"): -ultimate["principal_axis"].item(),
    }
    for case in ultimate["case"].values:
        row[tr("Limit scale factor"), tr("Case {case}", case=case)] = ultimate["limit_scale"].sel(case=case).item()
    yield row


def _critical_title(critical: str) -> Phrase:
    column = critical_column(critical)
    return tr("Frame {frame}, storey {storey}, column {place}", **column) if column else drift_limit(critical)


def _peak_rows(model: xr.Dataset) -> Iterator[Row]:
    frame = model["flexible_frame"].item()
    for case, motion in product(model["case"].values, model["motion"].values):
        runs = model.sel(case=case, motion=motion)
        drifts = runs["peak_frame_drift"].sel(frame=frame, storey=1)
        worst_angle = runs["input_angle"].values[drifts.values.argmax()]
        yield {
            tr("Case"): case,
            tr("Motion"): motion_title(motion),
            tr("Peak drift (rad)"): drifts.max().item(),
            tr("Over the ultimate drift"): peak_over_ultimate_drift(runs).item(),
            tr("At input angle (deg)"): worst_angle % 360,
            tr("Collapsed cases"): int(runs["collapsed"].sum()),
            tr("Largest energy error"): runs["energy_error"].max().item(),
        }


def _first_mode_rows(model: xr.Dataset) -> Iterator[Row]:
    for case, motion in product(model["case"].values, model["motion"].values):
        run = model.sel(case=case, motion=motion)
        estimate = linearised_estimate(run).item()
        peak = run["axis_peak_modal_displacement"].item()
        yield {
            tr("Case"): case,
            tr("Motion"): motion_title(motion),
            tr("Linearised estimate (m)"): estimate,
            tr("Peak displacement (m)"): peak,
            tr("Over the estimate"): peak / estimate,
            tr("Peak acceleration (m/s2)"): run["axis_peak_modal_acceleration"].item(),
        }
