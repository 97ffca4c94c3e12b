"""Where the energy is dissipated, and the hysteresis loops that dissipate it."""

from collections.abc import Iterator

import numpy as np
import xarray as xr
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.presentation.categories import name_rows
from taishin.presentation.layout import is_narrow, legend_above, page_width, panels
from taishin.presentation.names import group_title
from taishin.presentation.style import COLOURS, plain
from taishin.studies.sweep.figures.layout import Look, by_level, level_legend, motion_panels, titles_of_motions

_NEGLIGIBLE_SHARE = 1e-6
"""A smaller share of the input energy is round-off."""
_TINY_ENERGY = 1e-30
"""This keeps the shares finite when nothing is dissipated."""
_HATCHES = ("/////", "", "xxxxx", ".....", "\\\\\\\\\\", "-----", "|||||", "+++++")
_TINT = 0.65
"""Of a colour on white, so that a black hatch shows on it."""


def energy_shares(data: xr.Dataset) -> Figure:
    """A stacked bar for each damper level, or for each motion if the model ran as it is written."""
    if data["damper_level"].isnull().all():
        return _shares_by_motion(data.isel(damper_level=0))
    levels = [f"{level:g}" for level in data["damper_level"].values]
    height = 55 if is_narrow() or data.sizes["motion"] > 2 else 70
    figure, grid = motion_panels(data, height, narrowest=max(40, 12 + 8 * len(levels)), sharex=True, sharey=True)
    for index, axes in enumerate(grid):
        for share, start, look in _stacked_shares(data):
            axes.bar(range(len(levels)), share[index], 0.7, bottom=start[index], **look)
        axes.set_xticks(range(len(levels)), levels)
        axes.set(xlabel=tr("Damper level"), ylabel=tr("Share of the dissipated energy (%)"), ylim=(0, 100))
        axes.set_xlim(-0.7, len(levels) - 0.3)
        axes.grid(False, axis="x")
    legend_above(figure)
    return figure


def _shares_by_motion(data: xr.Dataset) -> Figure:
    count = data.sizes["motion"]
    figure, (axes,) = panels(height=20 + 9 * count)
    for share, start, look in _stacked_shares(data):
        axes.barh(range(count), share, 0.6, left=start, **look)
    name_rows(axes, titles_of_motions(data), 0.35 * page_width())
    axes.set(xlabel=tr("Share of the dissipated energy (%)"), ylabel=tr("Motion"), xlim=(0, 100))
    axes.grid(False, axis="y")
    legend_above(figure)
    return figure


def _stacked_shares(data: xr.Dataset) -> Iterator[tuple[xr.DataArray, xr.DataArray, Look]]:
    """For each part: its share in percent, the share of the parts before it, and the look of its bars."""
    energies = _dissipated_energies(data)
    start = xr.zeros_like(energies[0][1])
    total = sum((energy for _, energy in energies), start).clip(min=_TINY_ENERGY)
    for index, (label, energy) in enumerate(energies):
        look: Look = {"facecolor": "#eeeeee"}
        if index < len(energies) - 1:
            colour = 1 - _TINT * (1 - np.array(to_rgb(COLOURS[index % len(COLOURS)])))
            look = {"facecolor": colour, "hatch": _HATCHES[index % len(_HATCHES)]}
        share = 100 * energy / total
        yield share, start, look | {"edgecolor": "black", "linewidth": 0.4, "label": plain(label)}
        start = start + share


def _dissipated_energies(data: xr.Dataset) -> list[tuple[str, xr.DataArray]]:
    """What each part dissipates, with the motion as the first dimension. Viscous damping comes last."""
    energies: list[tuple[str, xr.DataArray]] = []
    outside_springs = data["point_energy"].sum("angle")
    if "group" in data.dims:
        by_group = data["dissipated_energy"].sum(["angle", "storey"]).clip(min=0)
        for group in data["group"].values:
            if group != "p_delta":
                energies.append((group_title(group), by_group.sel(group=group, drop=True)))
        outside_springs = outside_springs - data["spring_work"].sum(["angle", "storey", "group"])

    negligible = _NEGLIGIBLE_SHARE * data["input_energy"].sum("angle")
    if (outside_springs > negligible).any():
        energies.append((tr("Fibres and lattices"), outside_springs.clip(min=0)))
    energies.append((tr("Viscous damping"), data["viscous_energy"].sum("angle")))
    return energies


def groups_with_loops(data: xr.Dataset) -> list[str]:
    """The groups of springs that have a loop to draw. A spring without a yield point has none."""
    if "loop_force" not in data:
        return []
    return [group for group in data["group"].values if _has_loops(data.sel(group=group))]


def hysteresis_loops(data: xr.Dataset, groups: list[str]) -> Figure:
    """A panel for each group, with its loops under one motion at the lowest and the highest level that has any."""
    if is_narrow():
        figure, grid = panels(
            len(groups), height=55 if len(groups) < 4 else 45, narrowest=60 if len(groups) < 4 else 40
        )
    else:
        figure, grid = panels(len(groups), height=58 if len(groups) > 2 else 78, across=2 if len(groups) == 4 else 3)
    drawn = {}
    for axes, group in zip(grid, groups, strict=True):
        shown = [(case, look) for case, look in by_level(data.sel(group=group)) if _has_loops(case)]
        if len(shown) > 2:
            shown = [shown[0], shown[-1]]
        for case, look in shown:
            # Dashes would blur the loops, so the levels differ in lightness.
            solid = look | {"linestyle": "-", "marker": None, "linewidth": 0.6}
            loops = case[["loop_deformation", "loop_force"]].dropna("sample")
            axes.plot(loops["loop_deformation"], loops["loop_force"], **solid)
            drawn[case["damper_level"].item()] = (case, solid | {"linewidth": 1.2})
        axes.set_title(plain(group_title(group)))
        axes.set(xlabel=tr("Deformation / yield deformation"), ylabel=tr("Force / yield force"))
    level_legend(figure, [drawn[level] for level in sorted(drawn)])
    return figure


def _has_loops(data: xr.Dataset) -> bool:
    return bool(data["loop_force"].notnull().any())
