"""The counterparts of the paper's figures. Its ψ is clockwise from x."""

from collections.abc import Iterator, Mapping
from itertools import accumulate
from pathlib import Path

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.motions.read import read_record
from taishin.papers.eccentric.dataset import by_model, shear_failures
from taishin.papers.eccentric.figures import building as drawings
from taishin.papers.eccentric.settings import Design, Walls
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLLAPSED, COLOURS, GREY, PUBLISHED, legend_above, panels, plain

EDGES = ("Y1", "Y6", "X1", "X6")
DISPLACEMENT = "Equivalent displacement (m)"
Models = Mapping[str, xr.Dataset]


def figures(
    dataset: Path, motions: dict[str, Path], design: Design, walls: dict[str, Walls], published: Path
) -> Iterator[Plot]:
    models, points = by_model(read_dataset(dataset)), read_inputs(published)[0]
    springs, last = drawings.typical_springs(design, next(iter(walls.values()))), list(motions)[-1]

    def static(name: str, caption: str, figure: Figure) -> Plot:
        return Plot(name, caption, figure, motions=[])

    caption = "Fig. 1. The buildings. The notch's corner and the walls are calibrated."
    yield static("fig01-buildings", caption, drawings.plans(design, walls))
    yield static("fig02-backbones", "Fig. 2. Backbones of first-storey springs.", drawings.backbones(springs))
    yield static("fig03-loops", "Fig. 3. The laws of the flexural and the shear springs.", drawings.loops(springs))
    caption = "Fig. 4. Elastic modes of the roof, with their principal axes ψ, clockwise from X."
    yield static("fig04-modes", caption, drawings.mode_shapes(design, walls, models))
    records = {name: read_record(path) for name, path in motions.items()}
    yield Plot("fig05-waves", "Fig. 5. The waves and their spectra.", waves_figure(records))
    for index, (name, model) in enumerate(models.items()):
        caption = f"{f'Fig. {6 + index}. ' * (index < 2)}The mode-adaptive pushover of {name}, to its ultimate point."
        yield static(f"fig{min(6 + index, 7):02}-pushover-{name}", caption, _pushover(model, design, walls[name]))
    yield static("fig08-equivalent", "Fig. 8. The equivalent SDOF systems.", _equivalent(models, points))
    caption = "Fig. 9. The scale factor of eq. 13. It is dotted where it is below an earlier value."
    yield static("fig09-scale", caption, _scales(models))
    caption = f"Fig. 10. Peak roof displacement of the edge frames against the input direction, under {last}."
    yield Plot("fig10-angles", caption, _angles(models, last), motions=[last])
    caption = "Fig. 11. The flexible frame's largest drifts over all input angles, and those at the ultimate point."
    yield Plot("fig11-drifts", caption, _drifts(models))
    caption = "Section 5. The first-mode component of the response to input along the ultimate principal axis."
    yield Plot("first-mode", caption, _first_mode(models))


def _pushover(model: xr.Dataset, design: Design, walls: Walls) -> Figure:
    figure, ((shear, drift), (plan, elevation)) = panels(2, 2, height=2.6)
    displacement, end = model["equivalent_displacement"].values, model.isel(step=-1)
    for axis, colour in zip("xy", (COLOURS[6], GREY), strict=True):
        storey = model[[f"displacement_{axis}", f"storey_shear_{axis}"]].sel(storey=1)
        moved, force = (np.abs([0, *item.values]) for item in storey.data_vars.values())
        shear.plot(1e3 * moved, force / 1e3, color=colour, label=f"Along {axis.upper()}")
    shear.set(xlabel="First floor's displacement (mm)", ylabel="First-storey shear (kN)", xlim=0, ylim=0)
    shear.legend()
    ratios = 100 * abs(model["frame_drift"].sel(storey=1))
    failures = [(step, frame) for step, frame, _, storey in shear_failures(model) if storey == 1]
    for frame in dict.fromkeys([*EDGES, *(frame for _, frame in failures)]):
        drift.plot(displacement, ratios.sel(frame=frame), label=frame)
    places = [(displacement[step], ratios.sel(frame=frame).values[step]) for step, frame in failures]
    drift.plot(*np.reshape(places, (-1, 2)).T, "ko", markerfacecolor="none", label="First shear failure")
    drift.set(xlabel=DISPLACEMENT, ylabel="First-storey drift (%)", xlim=0, ylim=0)
    drift.legend()
    x, y, rz = (end[f"displacement_{axis}"].values[-1] for axis in ("x", "y", "rz"))
    drawings.draw_moved_plan(plan, design, walls, x, y, rz, end["principal_axis"].item())
    plan.set_title(f"Roof at the ultimate point: ψ = {-end['principal_axis'].item():.1f}°")
    _damage(elevation, end, design, walls)
    return figure


def _damage(axes: Axes, end: xr.Dataset, design: Design, walls: Walls) -> None:
    frame, levels = end["flexible_frame"].item(), [0.0, *accumulate(design.heights)]
    drawings.draw_elevation(axes, design, frame, walls.get(frame, []))
    failed = end.isel(spring=(end["spring_frame"] == frame) & (end["ductility"] >= 1))
    marks: dict[bool, list[tuple[float, float]]] = {True: [], False: []}
    for group, storey, place, part in zip(
        *(failed[f"spring_{tag}"].values for tag in ("group", "storey", "place", "part")), strict=True
    ):
        share = {"start": 0.15, "end": 0.85}.get(part, 0.5)
        along, up = {"beam": (share, 1.0), "column": (0.0, 0.4 + 0.55 * share), "wall": (0.5, 0.5)}[group]
        height = levels[int(storey) - 1] + up * design.heights[int(storey) - 1]
        marks[part == "shear"].append(((place - 1 + along) * design.span, height))
    for is_shear, marker, colour, label in ((True, "X", 1, "Shear failure"), (False, "o", 0, "Flexural yield")):
        axes.plot(*np.reshape(marks[is_shear], (-1, 2)).T, marker, color=COLOURS[colour], markersize=6, label=label)
    axes.set_title(f"Frame {frame} at the ultimate point")
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.2), ncols=2)


def _equivalent(models: Models, published: Mapping[str, Mapping[str, float]]) -> Figure:
    figure, axes = panels(3, len(models), height=1.9, sharex=True)
    for column, (name, model) in zip(axes.T, models.items(), strict=True):
        displacement = model["equivalent_displacement"].values
        curves = model["equivalent_acceleration"], model["equivalent_damping"], -model["principal_axis"]
        labels = "Equivalent acceleration (m/s²)", "Equivalent damping ratio", "Axis ψ, clockwise (deg)"
        for one, curve, label in zip(column, curves, labels, strict=True):
            one.plot(displacement, curve, marker="o", markevery=[-1], label="Computed, to the ultimate point")
            one.set_ylabel(label)
        if point := published.get(name):
            at = point["displacement"]
            column[0].plot(at, at * (2 * np.pi / point["period"]) ** 2, **PUBLISHED)
            column[1].plot(at, point["damping"], **PUBLISHED)
            column[2].plot([0, at], [point["axis_elastic"], point["axis"]], **PUBLISHED, clip_on=False)
        column[0].set(title=f"{plain(name)}: ultimate period {model['equivalent_period'].values[-1]:.3f} s", ylim=0)
        column[1].set_ylim(0, 1.3 * curves[1].max())
        column[2].set_xlabel(DISPLACEMENT)
    axes[0, 0].set_xlim(0)
    legend_above(figure)
    return figure


def _scales(models: Models) -> Figure:
    figure, axes = panels(1, len(models), sharey=True)
    for one, (name, model) in zip(axes.flat, models.items(), strict=True):
        displacement = model["equivalent_displacement"].values
        for case, colour in zip(model["case"].values, COLOURS, strict=False):
            scale = model["scale_factor"].sel(case=case).values
            one.plot(displacement, scale, ":", color=colour)
            rising = np.where(scale >= np.fmax.accumulate(scale), scale, np.nan)
            one.plot(displacement, rising, color=colour, label=f"Case {case}")
            top = displacement[np.nanargmax(scale)], np.nanmax(scale)
            one.plot(*top, "o", color=colour)
            one.annotate(f"{top[1]:.3f}", top, (0, 5), textcoords="offset points", ha="center")
        one.set(title=plain(name), xlabel=DISPLACEMENT, xlim=0)
    axes[0, 0].set(ylabel="Scale factor λ", ylim=(0, 1.15 * max(m["limit_scale"].max() for m in models.values())))
    legend_above(figure)
    return figure


def _angles(models: Models, motion: str) -> Figure:
    figure, axes = panels(len(models), len(EDGES), height=2.0, sharex=True, sharey=True)
    for row, (name, model) in zip(axes, models.items(), strict=True):
        runs, end = model.sel(motion=motion), model.isel(step=-1)
        runs = runs.isel(angle=np.argsort(runs["input_angle"].values % 360))
        angles = runs["input_angle"].values % 360
        ultimate = 1e3 * abs(end["frame_roof_displacement"])
        for one, frame in zip(row, EDGES, strict=True):
            for case in runs["case"].values:
                roofs = 1e3 * runs["peak_frame_roof_displacement"].sel(frame=frame, case=case).values
                one.plot(angles, roofs, marker=".", label=f"Case {case}")
                if (collapsed := runs["collapsed"].sel(case=case).values.astype(bool)).any():
                    one.plot(angles[collapsed], roofs[collapsed], **COLLAPSED)
            if ultimate.sel(frame=frame) == ultimate.sel(frame=[f"{frame[0]}1", f"{frame[0]}6"]).max():
                one.axhline(ultimate.sel(frame=frame), color="black", linestyle="--", label="Ultimate point")
            for turn in (0, 180):
                at = (end["principal_axis"].item() + turn) % 360
                one.axvline(at, color=GREY, linestyle="-.", linewidth=0.8, label="Ultimate principal axis")
            one.set(title=f"{plain(name)}, {frame}", xticks=range(0, 361, 90))
        row[0].set_ylabel("Roof displacement (mm)")
    axes[0, 0].set_ylim(0)
    for one in axes[-1]:
        one.set_xlabel("Input angle from X (deg)")
    legend_above(figure)
    return figure


def _drifts(models: Models) -> Figure:
    figure, axes = panels(len(models), 2, height=2.2, sharex=True, sharey=True)
    for row, (name, model) in zip(axes, models.items(), strict=True):
        frame, storeys = model["flexible_frame"].item(), model["storey"].values
        for one, case in zip(row, model["case"].values, strict=True):
            for motion in model["motion"].values:
                runs = model.sel(motion=motion, case=case, frame=frame)
                peaks = 100 * runs["peak_frame_drift"].max("angle").values
                one.plot(peaks, storeys, marker="o", label=plain(motion))
                if runs["collapsed"].any():
                    one.plot(peaks.max(), storeys[peaks.argmax()], **COLLAPSED)
            ultimate = 100 * abs(model["frame_drift"].sel(frame=frame).isel(step=-1))
            one.plot(ultimate, storeys, "ks--", markerfacecolor="none", label="Ultimate point")
            one.set(title=f"{plain(name)}, frame {frame}, Case {case}", yticks=storeys)
        row[0].set_ylabel("Storey")
    for one in axes[-1]:
        one.set(xlabel="Storey drift ratio (%)", xlim=0)
    legend_above(figure)
    return figure


def _first_mode(models: Models) -> Figure:
    figure, axes = panels(len(models), 2, height=2.4, sharex=True, sharey=True)
    for row, (name, model) in zip(axes, models.items(), strict=True):
        curve = np.array([model["equivalent_displacement"], model["equivalent_acceleration"]])
        for one, case in zip(row, model["case"].values, strict=True):
            for motion, colour in zip(model["motion"].values, COLOURS * len(model["motion"]), strict=False):
                run = model.sel(motion=motion, case=case)
                loop = np.array([run["axis_modal_displacement"], run["axis_modal_acceleration"]])
                one.plot(*loop, color=colour, linewidth=0.3, alpha=0.4, rasterized=True)
                one.plot(*loop[:, np.nanargmax(abs(loop[0]))], "o", color=colour, zorder=3, label=plain(motion))
            estimate = curve[:, model["scale_factor"].sel(case=case).argmax("step").item()]
            for sign in (1, -1):
                one.plot(*sign * curve, "k", linewidth=0.9, label="Pushover")
                one.plot(*sign * estimate, "ks", markerfacecolor="none", markersize=6, label="Linearised estimate")
            one.set_title(f"{plain(name)}, Case {case}")
        row[0].set_ylabel("Equivalent acceleration (m/s²)")
    for one in axes[-1]:
        one.set_xlabel(DISPLACEMENT)
    legend_above(figure, columns=5)
    return figure
