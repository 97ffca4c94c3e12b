"""A sweep's figures. Most show the last scale factor, and the first value of each varied parameter."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLLAPSED, COLOURS, GREY, legend_above, panels, plain, ramp, wrapped_panels
from taishin.presentation.table import cell_text
from taishin.studies.sweep.dataset import base_case, further_dimensions

_DRIFT = "Peak storey drift (%)"
_LEVEL = "Damper level"


def figures(dataset: Path, motions: dict[str, Path]) -> Iterator[Plot]:
    whole = read_dataset(dataset).sortby("angle").sortby("damper_level")
    records = {name: read_record(path) for name, path in motions.items()}
    yield Plot("waves", "The ground motions and their spectra.", waves_figure(records))
    for plot in _of_one_variant(base_case(whole)):
        yield replace(plot, caption=plot.caption + _held(whole))
    for name in further_dimensions(whole):
        caption = f"Peak storey drift over all angles and storeys against {whole[name].attrs['long_name']}."
        yield Plot(f"drift-against-{name}", caption + _held(whole, name), _against(base_case(whole, name), name))


def _held(whole: xr.Dataset, free: str = "") -> str:
    case = base_case(whole)
    values = [f"{name} = {cell_text(case[name].item())}" for name in further_dimensions(whole) if name != free]
    return f" At {', '.join(values)}." if values else ""


def _of_one_variant(data: xr.Dataset) -> Iterator[Plot]:
    yield Plot("drift-profiles", "Peak storey drift in any frame, the largest over all angles.", _profiles(data))
    if data.sizes["angle"] > 2:
        caption = "Peak drift against the input angle. A hollow marker repeats the case opposite, as if it mirrored it."
        yield Plot("drift-by-angle", caption, _polar(data))
    if data.sizes["damper_level"] > 1:
        caption = "Response against the damper level. Lines are means over the angles, and bands their range."
        yield Plot("response-by-level", caption, _response(data))
    yield Plot("energy-shares", "Where the dissipated energy goes, summed over the angles.", _shares(data))
    if "loop_force" in data:
        yield from _loops(data.isel(motion=0))


def _against(data: xr.Dataset, name: str) -> Figure:
    is_number = data[name].dtype.kind == "f"
    data, unit = data.sortby(name) if is_number else data, data[name].attrs["units"]
    unit = "factor" if "factor on " in data[name].attrs["long_name"] else unit
    figure, cases = _by_motion(data, 2.9, sharey=True)
    places = data[name].values if is_number else np.array([plain(label) for label in data[name].values])
    for axes, motion in cases:
        for case, line in _by_level(motion):
            drift, fallen = (
                100 * case["peak_drift"].max(["angle", "storey"]).values,
                case["collapsed"].any("angle").values,
            )
            axes.plot(places, drift, marker="o", linestyle="-" if is_number else "none", **line)
            if fallen.any():
                axes.plot(places[fallen], drift[fallen], **COLLAPSED)
        axes.set(xlabel=plain(name if unit == "1" else f"{name} ({unit})"), ylabel=_DRIFT)
        if is_number:
            axes.xaxis.set_major_locator(MaxNLocator(5))
    cases[0][0].set_ylim(0, 105 * data["peak_drift"].max().item() or None)
    legend_above(figure, columns=8, title=_LEVEL)
    return figure


def _by_motion(data: xr.Dataset, height: float, **options: Any) -> tuple[Figure, list[tuple[Any, xr.Dataset]]]:
    figure, grid = wrapped_panels(data.sizes["motion"], 3, height, **options)
    for axes, motion in zip(grid, data["motion"].values, strict=True):
        axes.set_title(plain(motion))
    return figure, [(axes, data.isel(motion=index)) for index, axes in enumerate(grid)]


def _by_level(data: xr.Dataset) -> Iterator[tuple[xr.Dataset, dict[str, Any]]]:
    for index, colour in enumerate(ramp(data.sizes["damper_level"])):
        case = data.isel(damper_level=index)
        yield case, {"color": colour, "label": _level_name(case)}


def _level_name(case: xr.Dataset) -> str:
    level = case["damper_level"].item()
    return "as written" if np.isnan(level) else f"{level:g}"


def _profiles(data: xr.Dataset) -> Figure:
    figure, cases = _by_motion(data, 3.2, sharex=True, sharey=True)
    for axes, motion in cases:
        for case, line in _by_level(motion):
            drift = 100 * case["peak_drift"].max("angle")
            axes.plot(drift, case["storey"], marker="o", **line)
            if case["collapsed"].any():
                axes.plot(drift.max(), drift.idxmax(), **COLLAPSED)
        axes.set(xlabel=_DRIFT, ylabel="Storey")
        axes.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    cases[0][0].set_xlim(left=0)
    legend_above(figure, columns=8, title=_LEVEL)
    return figure


def _polar(data: xr.Dataset) -> Figure:
    figure, cases = _by_motion(data, 3.9, subplot_kw={"projection": "polar"})
    angles = data["angle"].values
    mirrored = np.ptp(angles) < 180
    for axes, motion in cases:
        for case, line in _by_level(motion):
            drift, theta = 100 * case["peak_drift"].max("storey").values, np.radians(angles)
            around = np.concatenate([theta, theta + np.pi if mirrored else [], theta[:1]])
            axes.plot(around, np.resize(drift, len(around)), marker="o", markerfacecolor="white", markersize=3, **line)
            axes.plot(theta, drift, "o", color=line["color"], markersize=3)
            if (fallen := case["collapsed"].values).any():
                axes.plot(theta[fallen], drift[fallen], **COLLAPSED)
        axes.set(xlabel=f"{_DRIFT} by input angle from x", ylim=(0, 105 * data["peak_drift"].max().item()))
        axes.yaxis.set_major_locator(MaxNLocator(4))
    legend_above(figure, columns=8, title=_LEVEL)
    return figure


def _response(data: xr.Dataset) -> Figure:
    def largest(name: str) -> xr.DataArray:
        return data[[f"{name}_{axis}" for axis in "xy" if f"{name}_{axis}" in data]].to_dataarray().max("variable")

    quantities = {
        _DRIFT: 100 * data["peak_drift"].max("storey"),
        "Peak base shear, x or y (MN)": largest("peak_storey_shear").isel(storey=0) / 1e6,
        "Peak roof acceleration, x or y (m/s²)": largest("peak_absolute_acceleration").isel(storey=-1),
    }
    figure, grid = panels(1, 3)
    for axes, (label, quantity) in zip(grid.flat, quantities.items(), strict=True):
        for motion in data["motion"].values:
            values, levels = quantity.sel(motion=motion), data["damper_level"]
            (line,) = axes.plot(levels, values.mean("angle"), marker="o", label=plain(motion))
            axes.fill_between(
                levels, values.min("angle"), values.max("angle"), color=line.get_color(), alpha=0.15, lw=0
            )
            if (fallen := data["collapsed"].sel(motion=motion).any("angle")).any():
                axes.plot(levels[fallen], values.max("angle")[fallen], **COLLAPSED)
        axes.set(xlabel=_LEVEL, ylabel=label, ylim=(0, None))
    legend_above(figure)
    return figure


def _shares(data: xr.Dataset) -> Figure:
    figure, cases = _by_motion(data, 2.9, sharey=True)
    for axes, motion in cases:
        parts, rest = {}, motion["point_energy"].sum("angle")
        if "group" in data.dims:
            energies = motion["dissipated_energy"].sum(["angle", "storey"]).clip(min=0)
            parts = {str(name): energies.sel(group=name).values for name in data["group"].values if name != "p_delta"}
            rest = rest - motion["spring_work"].sum(["angle", "storey", "group"])
        if (rest > 1e-6 * motion["input_energy"].sum("angle")).any():
            parts["fibres and lattices"] = rest.clip(min=0).values
        parts["viscous damping"] = motion["viscous_energy"].sum("angle").values
        names, total = [_level_name(case) for case, _ in _by_level(motion)], np.maximum(sum(parts.values()), 1e-30)
        bottom = np.zeros(len(names))
        for index, (name, energy) in enumerate(parts.items()):
            colour = GREY if index == len(parts) - 1 else COLOURS[index % len(COLOURS)]
            axes.bar(names, 100 * energy / total, bottom=bottom, color=colour, label=plain(name))
            bottom += 100 * energy / total
        axes.set(xlabel=_LEVEL, ylabel="Share of the dissipated energy (%)", ylim=(0, 100))
    legend_above(figure)
    return figure


def _loops(data: xr.Dataset) -> Iterator[Plot]:
    drawn = data["loop_force"].notnull().any("sample")
    groups = [group for group in data["group"].values if drawn.sel(group=group).any()]
    if not groups:
        return
    figure, grid = panels(1, len(groups), 3.0)
    for axes, group in zip(grid.flat, groups, strict=True):
        levels = [pair for pair in _by_level(data.sel(group=group)) if pair[0]["loop_force"].notnull().any()]
        for case, line in levels[:: max(1, len(levels) - 1)]:
            axes.plot(case["loop_deformation"], case["loop_force"], linewidth=0.7, **line)
        axes.set(title=plain(group), xlabel="Deformation / yield deformation", ylabel="Force / yield force")
    legend_above(figure, title=_LEVEL)
    motion = str(data["motion"].item())
    caption = f"Loops of the spring of each group that dissipates most, under {motion} at the first angle."
    yield Plot("loops", caption, figure, motions=[motion])
