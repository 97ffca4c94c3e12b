"""Figs. 24 to 27: the pushover, and the two models under SAN."""

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.assessment.identification import skeleton_curve
from taishin.papers.edefense.settings import FRAME_STOREYS
from taishin.presentation.style import COLOURS, GREY, legend_above, panels, wrapped_panels

_SHEAR_LABEL = "Storey shear (kN)"
_LOOPS_IN_A_ROW = 4


def draw_skeletons(case: xr.Dataset) -> Figure:
    """Fig. 24: the pushover of each storey, and the skeleton of its loops under SAN."""
    figure, grid = panels(case.sizes["axis"], 2, 2.8, sharey=True)
    for (frame_axes, substitute_axes), axis in zip(grid, case["axis"].values, strict=True):
        for storey, colour in zip(case["storey"].values, COLOURS, strict=True):
            axes = frame_axes if storey <= FRAME_STOREYS else substitute_axes
            _draw_skeleton(axes, case.sel(axis=axis, storey=storey), colour, f"Storey {storey}")
        for axes, part in ((frame_axes, "frame"), (substitute_axes, "substitute storeys")):
            axes.set(title=f"{axis.upper()}, {part}", xlabel="Storey drift (mm)", xlim=(0, None))
        frame_axes.set_ylabel(_SHEAR_LABEL)
    grid[0, 0].set_ylim(bottom=0)
    _add_dashes_to_legend(grid[-1, -1], "Skeleton under SAN", linewidth=0.9)
    legend_above(figure, columns=4)
    return figure


def _draw_skeleton(axes: Axes, storey: xr.Dataset, colour: str, label: str) -> None:
    drift_mm = 1e3 * storey["drift_ratio"] * storey["height"]
    axes.plot(drift_mm, storey["pushover_shear"] / 1e3, color=colour, label=label)
    _mark_first_hinge(axes, 1e3 * storey["hinge_drift"], storey["hinge_shear"] / 1e3, colour)
    drift, shear = skeleton_curve(storey["drift_history"].values, storey["shear_history"].values)
    axes.plot(1e3 * drift, shear / 1e3, "--", color=colour, linewidth=0.9)


def draw_trilinear_fits(case: xr.Dataset) -> Figure:
    """Fig. 25: the pushover of each storey of the frame, and its spring in the shear model."""
    figure, grid = panels(1, case.sizes["axis"], 3.2, sharey=True)
    for axes, axis in zip(grid.flat, case["axis"].values, strict=True):
        for number, colour in enumerate(COLOURS[:FRAME_STOREYS], start=1):
            storey = case.sel(axis=axis, storey=number)
            drift_percent = 100 * storey["drift_ratio"]
            hinge_percent = 100 * storey["hinge_drift"] / storey["height"]
            axes.plot(drift_percent, storey["pushover_shear"] / 1e3, color=colour, label=f"Storey {number}")
            axes.plot(drift_percent, storey["skeleton_shear"] / 1e3, "--", color=colour, linewidth=0.9)
            _mark_first_hinge(axes, hinge_percent, storey["hinge_shear"] / 1e3, colour)
        axes.set(title=axis.upper(), xlabel="Storey drift ratio (%)", ylabel=_SHEAR_LABEL, xlim=(0, None))
    grid[0, -1].set_ylim(bottom=0)
    _add_dashes_to_legend(grid[0, -1], "Trilinear", linewidth=0.9)
    legend_above(figure)
    return figure


def draw_loops(bare: xr.Dataset) -> Figure:
    """Fig. 26: the loops of each storey in both models, in one direction."""
    figure, grid = wrapped_panels(bare.sizes["storey"], _LOOPS_IN_A_ROW, 2.0, sharey=True)
    for axes, storey in zip(grid, bare["storey"].values, strict=True):
        for model, colour, linewidth in (("member", GREY, 0.8), ("shear", COLOURS[1], 0.3)):
            run = bare.sel(storey=storey, model=model)
            drift_percent = 100 * run["drift_history"] / run["height"]
            shear = run["shear_history"] / 1e3
            axes.plot(drift_percent, shear, color=colour, linewidth=linewidth, label=f"{model} model")
        axes.set(title=f"Storey {storey}", xlabel="Drift ratio (%)")
    for axes in grid[::_LOOPS_IN_A_ROW]:
        axes.set_ylabel(_SHEAR_LABEL)
    legend_above(figure)
    return figure


def draw_energy_histories(bare: xr.Dataset) -> Figure:
    """Fig. 27: the energy that each storey absorbs over time, in both models."""
    figure, grid = panels(1, bare.sizes["axis"], 3.2, sharey=True)
    for axes, axis in zip(grid.flat, bare["axis"].values, strict=True):
        for storey, colour in zip(bare["storey"].values, COLOURS, strict=True):
            for model, line, label in (("member", "-", f"Storey {storey}"), ("shear", "--", None)):
                run = bare.sel(axis=axis, storey=storey, model=model)
                energy = run["energy_history"] / 1e3
                axes.plot(run["sample_time"], energy, line, color=colour, linewidth=0.8, label=label)
        axes.set(title=axis.upper(), xlabel="Time (s)", ylabel="Absorbed energy (kN m)", xlim=(0, None))
    grid[0, -1].set_ylim(bottom=0)
    _add_dashes_to_legend(grid[0, -1], "Shear model", linewidth=0.8)
    legend_above(figure, columns=4)
    return figure


def _mark_first_hinge(axes: Axes, drift: xr.DataArray, shear: xr.DataArray, colour: str) -> None:
    axes.plot(drift, shear, "o", color=colour, markerfacecolor="white")


def _add_dashes_to_legend(axes: Axes, label: str, linewidth: float) -> None:
    """One black entry stands for the dashed lines of all colours."""
    axes.plot([], [], "k--", linewidth=linewidth, label=label)
