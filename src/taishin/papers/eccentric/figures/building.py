"""Figs. 1 and 4: the plans, elevations and mode shapes of the buildings."""

from collections.abc import Iterator, Mapping
from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.papers.eccentric.figures.drawings import draw_displaced_roof, draw_elevation, draw_plan
from taishin.papers.eccentric.figures.grid import panels_by_model
from taishin.papers.eccentric.settings import BAYS, Design, Walls
from taishin.papers.eccentric.wording import model_title
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, page_width


def buildings_figure(design: Design, walls: Mapping[str, Walls]) -> Figure:
    panel_width = min(page_width() / len(walls) - 8, 62)
    elevation_shape = sum(design.heights) / (BAYS * design.span)
    figure = blank_figure((1 + elevation_shape) * panel_width + 22)
    options = {"height_ratios": (1, elevation_shape), "sharey": "row"}
    grid = figure.subplots(2, len(walls), squeeze=False, **options)  # type: ignore[call-overload]
    for (plan, elevation), (name, own_walls) in zip(grid.T, walls.items(), strict=True):
        draw_plan(plan, design, own_walls)
        plan.set_title(tr("{model}: plan", model=model_title(name)))
        draw_elevation(elevation, design, "Y1", own_walls.get("Y1", []))
        elevation.set_title(tr("{model}: frame {frame}", model=model_title(name), frame="Y1"))
    legend_above(figure)
    return figure


def modes_figure(design: Design, walls: Mapping[str, Walls], models: Mapping[str, xr.Dataset]) -> Figure:
    count = max(model.sizes["mode"] for model in models.values())
    across = len(models) if is_narrow() else count
    figure, grid = panels_by_model(len(models), count, height=min(page_width() / across, 57) + 7)
    for row, (name, model) in zip(grid, models.items(), strict=True):
        for axes, number in zip(row, model["mode"].values, strict=True):
            mode = model.sel(mode=number)
            axis = mode["mode_axis"].item()
            draw_displaced_roof(axes, design, walls[name], _roof_shape(mode), axis)
            title = tr(
                "{model}, mode {number}\n$T$ = {period:.3f} s, $ψ$ = {axis}°",
                model=model_title(name),
                number=number,
                period=mode["period"].item(),
                axis=clockwise(axis),
            )
            axes.set_title(title)
    legend_above(figure)
    return figure


def mode_numbers(models: Mapping[str, xr.Dataset]) -> Iterator[dict[str, Any]]:
    """The shapes are scaled to a modal mass of 1."""
    for name, model in models.items():
        for number in model["mode"].values:
            mode = model.sel(mode=number)
            x, y, rotation = _roof_shape(mode)
            yield {
                tr("Model"): model_title(name),
                tr("Mode"): number,
                tr("Period (s)"): mode["period"].item(),
                tr("Axis (deg, clockwise)"): -mode["mode_axis"].item(),
                tr("Roof along X (m)"): x,
                tr("Roof along Y (m)"): y,
                tr("Roof rotation (rad)"): rotation,
            }


def clockwise(axis: float) -> str:
    """The paper's ψ, from an angle that is counter-clockwise. It has a true minus sign."""
    return f"{-axis:.1f}".replace("-", "−")


def _roof_shape(mode: xr.Dataset) -> list[float]:
    return [mode[f"mode_roof_{dof}"].item() for dof in ("x", "y", "rz")]
