"""Figs. 6 to 9: the pushovers, the equivalent SDOF systems and the scale factors."""

from collections.abc import Mapping

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.papers.eccentric.dataset import shear_failures, spring_tags
from taishin.papers.eccentric.figures.building import EDGE_FRAMES, draw_displaced_roof, draw_elevation, floor_levels
from taishin.papers.eccentric.settings import Design, Walls
from taishin.presentation.style import COLOURS, GREY, PUBLISHED, legend_above, panels, plain

DISPLACEMENT_LABEL = "Equivalent displacement (m)"
ACCELERATION_LABEL = "Equivalent acceleration (m/s²)"

# Where a spring is marked, as a share of its member's length.
_MARK_POSITIONS = {"start": 0.15, "shear": 0.5, "end": 0.85}


def pushover_figure(model: xr.Dataset, design: Design, walls: Walls) -> Figure:
    figure, ((shear, drift), (plan, elevation)) = panels(2, 2, height=2.6)
    _draw_first_storey_shear(shear, model)
    _draw_first_storey_drifts(drift, model)

    ultimate = model.isel(step=-1)
    roof = [ultimate[f"displacement_{dof}"].values[-1] for dof in ("x", "y", "rz")]
    axis = ultimate["principal_axis"].item()
    draw_displaced_roof(plan, design, walls, roof, axis)
    plan.set_title(f"Roof at the ultimate point: ψ = {-axis:.1f}°")
    _draw_damage(elevation, ultimate, design, walls)
    return figure


def _draw_first_storey_shear(axes: Axes, model: xr.Dataset) -> None:
    for direction, colour in (("x", COLOURS[6]), ("y", GREY)):
        displacement = np.abs([0, *model[f"displacement_{direction}"].sel(storey=1).values])
        shear = np.abs([0, *model[f"storey_shear_{direction}"].sel(storey=1).values])
        axes.plot(1e3 * displacement, shear / 1e3, color=colour, label=f"Along {direction.upper()}")
    axes.set(xlabel="First floor's displacement (mm)", ylabel="First-storey shear (kN)", xlim=0, ylim=0)
    axes.legend()


def _draw_first_storey_drifts(axes: Axes, model: xr.Dataset) -> None:
    """Draw the edge frames, and any other frame that fails in shear."""
    displacement = model["equivalent_displacement"].values
    drifts = 100 * abs(model["frame_drift"].sel(storey=1))
    frames = list(EDGE_FRAMES)
    failure_points = []
    for failure in shear_failures(model):
        if failure.storey != 1:
            continue
        if failure.frame not in frames:
            frames.append(failure.frame)
        drift = drifts.sel(frame=failure.frame).values[failure.step]
        failure_points.append((displacement[failure.step], drift))

    for frame in frames:
        axes.plot(displacement, drifts.sel(frame=frame), label=frame)
    x, y = np.reshape(failure_points, (-1, 2)).T
    axes.plot(x, y, "ko", markerfacecolor="none", label="First shear failure")
    axes.set(xlabel=DISPLACEMENT_LABEL, ylabel="First-storey drift (%)", xlim=0, ylim=0)
    axes.legend()


def _draw_damage(axes: Axes, ultimate: xr.Dataset, design: Design, walls: Walls) -> None:
    """Draw the flexible frame, and mark each of its springs that has yielded or failed."""
    frame = ultimate["flexible_frame"].item()
    draw_elevation(axes, design, frame, walls.get(frame, []))

    is_damaged = (ultimate["spring_frame"] == frame) & (ultimate["ductility"] >= 1)
    damaged = ultimate.isel(spring=is_damaged)
    shear_marks = []
    flexure_marks = []
    for group, storey, place, part in spring_tags(damaged, "group", "storey", "place", "part"):
        point = _mark_point(design, group, int(storey), place, part)
        if part == "shear":
            shear_marks.append(point)
        else:
            flexure_marks.append(point)

    x, y = np.reshape(shear_marks, (-1, 2)).T
    axes.plot(x, y, "X", color=COLOURS[1], markersize=6, label="Shear failure")
    x, y = np.reshape(flexure_marks, (-1, 2)).T
    axes.plot(x, y, "o", color=COLOURS[0], markersize=6, label="Flexural yield")
    axes.set_title(f"Frame {frame} at the ultimate point")
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.2), ncols=2)


def _mark_point(design: Design, group: str, storey: int, place: float, part: str) -> tuple[float, float]:
    """Where to mark a spring on the elevation of its frame, in m."""
    along_member = _MARK_POSITIONS.get(part, 0.5)
    shares_by_group = {
        "beam": (along_member, 1.0),
        "column": (0.0, 0.4 + 0.55 * along_member),
        "wall": (0.5, 0.5),
    }
    share_of_span, share_of_height = shares_by_group[group]
    x = (place - 1 + share_of_span) * design.span
    height = floor_levels(design)[storey - 1] + share_of_height * design.heights[storey - 1]
    return x, height


def equivalent_sdof_figure(models: Mapping[str, xr.Dataset], published: Mapping[str, Mapping[str, float]]) -> Figure:
    figure, grid = panels(3, len(models), height=1.9, sharex=True)
    for (acceleration, damping, axis), (name, model) in zip(grid.T, models.items(), strict=True):
        _draw_to_ultimate_point(acceleration, model, model["equivalent_acceleration"], ACCELERATION_LABEL)
        _draw_to_ultimate_point(damping, model, model["equivalent_damping"], "Equivalent damping ratio")
        _draw_to_ultimate_point(axis, model, -model["principal_axis"], "Axis ψ, clockwise (deg)")

        point = published.get(name)
        if point:
            displacement = point["displacement"]
            circular_frequency = 2 * np.pi / point["period"]
            acceleration.plot(displacement, displacement * circular_frequency**2, **PUBLISHED)
            damping.plot(displacement, point["damping"], **PUBLISHED)
            axis.plot([0, displacement], [point["axis_elastic"], point["axis"]], **PUBLISHED, clip_on=False)

        period = model["equivalent_period"].values[-1]
        acceleration.set(title=f"{plain(name)}: ultimate period {period:.3f} s", ylim=0)
        damping.set_ylim(0, 1.3 * model["equivalent_damping"].max())
        axis.set_xlabel(DISPLACEMENT_LABEL)
    grid[0, 0].set_xlim(0)
    legend_above(figure)
    return figure


def _draw_to_ultimate_point(axes: Axes, model: xr.Dataset, values: xr.DataArray, ylabel: str) -> None:
    displacement = model["equivalent_displacement"].values
    axes.plot(displacement, values, marker="o", markevery=[-1], label="Computed, to the ultimate point")
    axes.set_ylabel(ylabel)


def scale_factor_figure(models: Mapping[str, xr.Dataset]) -> Figure:
    figure, (row,) = panels(1, len(models), sharey=True)
    for axes, (name, model) in zip(row, models.items(), strict=True):
        for case, colour in zip(model["case"].values, COLOURS, strict=False):
            _draw_scale_factor(axes, model, case, colour)
        axes.set(title=plain(name), xlabel=DISPLACEMENT_LABEL, xlim=0)
    largest = max(model["limit_scale"].max() for model in models.values())
    row[0].set(ylabel="Scale factor λ", ylim=(0, 1.15 * largest))
    legend_above(figure)
    return figure


def _draw_scale_factor(axes: Axes, model: xr.Dataset, case: int, colour: str) -> None:
    displacement = model["equivalent_displacement"].values
    scale = model["scale_factor"].sel(case=case).values
    rising = np.where(scale >= np.fmax.accumulate(scale), scale, np.nan)
    axes.plot(displacement, scale, ":", color=colour)
    axes.plot(displacement, rising, color=colour, label=f"Case {case}")

    limit_step = np.nanargmax(scale)
    limit_point = (displacement[limit_step], scale[limit_step])
    axes.plot(*limit_point, "o", color=colour)
    axes.annotate(f"{scale[limit_step]:.3f}", limit_point, (0, 5), textcoords="offset points", ha="center")
