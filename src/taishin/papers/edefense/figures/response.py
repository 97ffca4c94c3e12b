"""Figs. 24 to 27: the pushover, and the two models under SAN."""

from itertools import product
from typing import Any

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from taishin.assessment.identification import skeleton_curve
from taishin.constants import KN
from taishin.language import tr
from taishin.papers.edefense.figures.labels import by_direction
from taishin.papers.edefense.settings import FRAME_STOREYS
from taishin.presentation.axes import drift_axis
from taishin.presentation.layout import is_narrow, legend_above, panels
from taishin.presentation.names import lettered
from taishin.presentation.style import COLOURS, series, unlisted

_HINGE: dict[str, Any] = {"marker": "o", "markersize": 4.5, "markerfacecolor": "white", "linestyle": "none"}


def draw_skeletons(case: xr.Dataset) -> Figure:
    """Fig. 24: the pushover of each storey, and the skeleton of its loops under SAN."""
    figure, parts = _panels_by_part(case, sharey=True)
    names = (tr("Pushover"), tr("Skeleton under SAN"))
    for axes, axis, storeys in parts:
        for number in storeys:
            storey = case.sel(axis=axis, storey=number)
            pushover = (1e3 * storey["drift_ratio"] * storey["height"], storey["pushover_shear"] / KN)
            drift, shear = skeleton_curve(storey["drift_history"].values, storey["shear_history"].values)
            _draw_pair(axes, number, names, pushover, (1e3 * drift, shear / KN))
            _mark_first_hinge(axes, number, 1e3 * storey["hinge_drift"], storey["hinge_shear"] / KN)
        axes.set(xlabel=tr("Storey drift (mm)"), ylabel=tr("Storey shear (kN)"), xlim=(0, None))
    figure.axes[0].set_ylim(bottom=0)
    _legend_of_pairs(figure, case["storey"].values, names, with_hinge=True)
    return figure


def draw_trilinear_fits(case: xr.Dataset) -> Figure:
    """Fig. 25: the pushover of each storey of the frame, and its spring in the shear model."""
    figure, grid = panels(case.sizes["axis"], height=62 if is_narrow() else 72, narrowest=60, sharey=True)
    storeys = case["storey"].values[:FRAME_STOREYS]
    names = (tr("Pushover"), tr("Trilinear spring"))
    for axes, axis in by_direction(grid, case):
        for number in storeys:
            storey = case.sel(axis=axis, storey=number)
            percent = 100 * storey["drift_ratio"]
            pushover = (percent, storey["pushover_shear"] / KN)
            _draw_pair(axes, number, names, pushover, (percent, storey["skeleton_shear"] / KN))
            _mark_first_hinge(axes, number, 100 * storey["hinge_drift"] / storey["height"], storey["hinge_shear"] / KN)
        drift_axis(axes, "x")
        axes.set(ylabel=tr("Storey shear (kN)"), xlim=(0, None))
    grid[0].set_ylim(bottom=0)
    _legend_of_pairs(figure, storeys, names, with_hinge=True)
    return figure


def draw_loops(bare: xr.Dataset) -> Figure:
    """Fig. 26: the loops of each storey in both models, in one direction. The legend has the eighth place."""
    across = 2 if is_narrow() else 4
    figure, (*grid, spare) = panels(bare.sizes["storey"] + 1, height=48, narrowest=30, across=across, sharey=True)
    looks: dict[str, dict[str, Any]] = {
        "member": {"color": COLOURS[4], "linewidth": 1.2, "label": tr("Member model")},
        "shear": {"color": "black", "linewidth": 0.25, "label": tr("Shear model")},
    }
    for axes, storey in zip(grid, bare["storey"].values, strict=True):
        for model, look in looks.items():
            run = bare.sel(storey=storey, model=model)
            axes.plot(100 * run["drift_history"] / run["height"], run["shear_history"] / KN, **look)
        drift_axis(axes, "x")
        reach = max(map(abs, axes.get_xlim()))
        axes.set(title=tr("Storey {number}", number=storey), ylabel=tr("Storey shear (kN)"), xlim=(-reach, reach))
    spare.set_axis_off()
    legend = spare.legend(handles=grid[0].get_lines(), loc="center")
    legend.get_lines()[-1].set_linewidth(0.6)
    return figure


def draw_energy_histories(bare: xr.Dataset) -> Figure:
    """Fig. 27: the energy that each storey absorbs over time, in both models."""
    figure, parts = _panels_by_part(bare, sharex=True, sharey="col")
    names = (tr("Member model"), tr("Shear model"))
    for axes, axis, storeys in parts:
        for storey in storeys:
            runs = [bare.sel(axis=axis, storey=storey, model=model) for model in ("member", "shear")]
            member, shear = ((run["sample_time"], run["energy_history"] / KN) for run in runs)
            _draw_pair(axes, storey, names, member, shear)
        axes.set_xlabel(tr("Time (s)"))
    for axes in figure.axes:
        axes.set(xlim=(0, None), ylim=(0, None), ylabel=tr("Absorbed energy (kN·m)"))
    _legend_of_pairs(figure, bare["storey"].values, names)
    return figure


def _panels_by_part(data: xr.Dataset, **options: Any) -> tuple[Figure, list[tuple[Axes, str, Any]]]:
    """A row for each direction, with the frame beside the substitute storeys. Each has its direction and storeys."""
    figure, grid = panels(2 * data.sizes["axis"], height=52 if is_narrow() else 62, narrowest=30, across=2, **options)
    storeys = data["storey"].values
    parts: list[tuple[Axes, str, Any]] = []
    for axes, (axis, is_frame) in zip(grid, product(data["axis"].values, (True, False)), strict=True):
        title = (
            tr("{axis}, storeys 1–4", axis=axis.upper()) if is_frame else tr("{axis}, storeys 5–7", axis=axis.upper())
        )
        axes.set_title(lettered(len(parts), title))
        parts.append((axes, axis, storeys[:FRAME_STOREYS] if is_frame else storeys[FRAME_STOREYS:]))
    return figure, parts


def _storey_look(storey: int, **changes: Any) -> dict[str, Any]:
    """Markers tell the storeys apart, since dashes tell the two curves of a storey apart."""
    return series(storey - 1, linewidth=0.8, markersize=3.8, markeredgewidth=0) | {"linestyle": "-"} | changes


def _draw_pair(axes: Axes, storey: int, names: tuple[str, str], solid: Any, dashed: Any) -> None:
    for name, curve, line in zip(names, (solid, dashed), ("-", "--"), strict=True):
        label = unlisted(tr("Storey {number}, {curve}", number=storey, curve=name))
        # Staggering keeps the markers of close curves off each other.
        starts = [start + 0.035 * (storey % 5) for start in (0.5, 0.8)]
        places = [int(start * len(curve[0])) for start in starts]
        axes.plot(*curve, **_storey_look(storey, linestyle=line, markevery=places, label=label))


def _mark_first_hinge(axes: Axes, storey: int, drift: xr.DataArray, shear: xr.DataArray) -> None:
    if shear.notnull():
        label = unlisted(tr("Storey {number}, {curve}", number=storey, curve=tr("First plastic hinge")))
        axes.plot(drift, shear, color=_storey_look(storey)["color"], label=label, zorder=3, **_HINGE)


def _legend_of_pairs(figure: Figure, storeys: Any, names: tuple[str, str], with_hinge: bool = False) -> None:
    """Black entries stand for the lines of all storeys."""
    looks: dict[str, dict[str, Any]] = {
        tr("Storey {number}", number=storey): _storey_look(storey) for storey in storeys
    }
    for name, line in zip(names, ("-", "--"), strict=True):
        looks[name] = {"color": "black", "linewidth": 0.8, "linestyle": line}
    if with_hinge:
        looks[tr("First plastic hinge")] = _HINGE | {"color": "black"}
    legend_above(figure, extra={label: Line2D([], [], **look) for label, look in looks.items()})
