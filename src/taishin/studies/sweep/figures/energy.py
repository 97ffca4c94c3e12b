"""Where the energy is dissipated, and the hysteresis loops that dissipate it."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from taishin.arrays import Floats
from taishin.presentation.style import COLOURS, GREY, legend_above, panels, plain
from taishin.studies.sweep.figures.layout import LEVEL_LABEL, by_level, level_label, motion_panels

_NEGLIGIBLE_SHARE = 1e-6
"""A smaller share of the input energy is round-off."""
_TINY_ENERGY = 1e-30
"""This keeps the shares finite when nothing is dissipated."""


def energy_shares(data: xr.Dataset) -> Figure:
    """A stacked bar for each damper level."""
    levels = [level_label(level) for level in data["damper_level"].values]
    figure, grid = motion_panels(data, height=2.9, sharey=True)
    for index, axes in enumerate(grid):
        energies = _dissipated_energies(data.isel(motion=index))
        total = np.maximum(sum(energies.values()), _TINY_ENERGY)
        bottom = np.zeros(len(levels))
        for position, (name, energy) in enumerate(energies.items()):
            is_viscous = position == len(energies) - 1
            colour = GREY if is_viscous else COLOURS[position % len(COLOURS)]
            share = 100 * energy / total
            axes.bar(levels, share, bottom=bottom, color=colour, label=plain(name))
            bottom += share
        axes.set(xlabel=LEVEL_LABEL, ylabel="Share of the dissipated energy (%)", ylim=(0, 100))
    legend_above(figure)
    return figure


def _dissipated_energies(data: xr.Dataset) -> dict[str, Floats]:
    """What each part dissipates under one motion, over the damper levels. Viscous damping comes last."""
    energies = {}
    outside_springs = data["point_energy"].sum("angle")
    if "group" in data.dims:
        by_group = data["dissipated_energy"].sum(["angle", "storey"]).clip(min=0)
        for group in data["group"].values:
            if group != "p_delta":
                energies[str(group)] = by_group.sel(group=group).values
        outside_springs = outside_springs - data["spring_work"].sum(["angle", "storey", "group"])

    negligible = _NEGLIGIBLE_SHARE * data["input_energy"].sum("angle")
    if (outside_springs > negligible).any():
        energies["fibres and lattices"] = outside_springs.clip(min=0).values
    energies["viscous damping"] = data["viscous_energy"].sum("angle").values
    return energies


def groups_with_loops(data: xr.Dataset) -> list[str]:
    """The groups of springs that have a loop to draw. A spring without a yield point has none."""
    if "loop_force" not in data:
        return []
    return [group for group in data["group"].values if _has_loops(data.sel(group=group))]


def hysteresis_loops(data: xr.Dataset, groups: list[str]) -> Figure:
    """A panel for each group, with its loops under one motion at the lowest and the highest level that has any."""
    figure, grid = panels(1, len(groups), height=3.0)
    for axes, group in zip(grid.flat, groups, strict=True):
        levels = by_level(data.sel(group=group))
        shown = [(case, style) for case, style in levels if _has_loops(case)]
        if len(shown) > 2:
            shown = [shown[0], shown[-1]]
        for case, style in shown:
            axes.plot(case["loop_deformation"], case["loop_force"], linewidth=0.7, **style)
        axes.set(title=plain(group), xlabel="Deformation / yield deformation", ylabel="Force / yield force")
    legend_above(figure, title=LEVEL_LABEL)
    return figure


def _has_loops(data: xr.Dataset) -> bool:
    return bool(data["loop_force"].notnull().any())
