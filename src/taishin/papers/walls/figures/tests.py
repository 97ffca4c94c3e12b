"""The figures that set the method beside laboratory tests."""

from pathlib import Path

import numpy as np
import xarray as xr
from matplotlib.ticker import NullFormatter

from taishin.assessment.walls.comparison import scatter
from taishin.assessment.walls.curve import wall_curve
from taishin.assessment.walls.materials import Materials
from taishin.assessment.walls.table import find_specimen, read_walls
from taishin.errors import InputError, located
from taishin.io.columns import read_columns
from taishin.io.files import MOST_TEXT_BYTES
from taishin.io.lines import Lines
from taishin.io.tables import FORCE, LENGTH
from taishin.papers.walls.plan import Loops
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, GREY, legend_above, panels, plain

_MOST_NAMED_POINTS = 12


def comparison_plot(data: xr.Dataset) -> Plot:
    figure, ((axes,),) = panels(height=4.2, width=4.2)
    computed, measured = 100 * data["computed_drift"].values, 100 * data["measured_drift"].values
    limits = (0.7 * np.nanmin([computed, measured]), 1.4 * np.nanmax([computed, measured]))
    axes.plot(limits, limits, color=GREY, linewidth=0.8)
    within = data["within_range"].values
    for chosen, face, label in ((within, COLOURS[0], "Within the paper's range"), (~within, "white", "Outside it")):
        axes.plot(computed[chosen], measured[chosen], "o", color=COLOURS[0], markerfacecolor=face, label=label)
    if len(computed) <= _MOST_NAMED_POINTS:
        for name, x, y in zip(data["specimen"].values, computed, measured, strict=True):
            axes.annotate(plain(name), (x, y), xytext=(4, 3), textcoords="offset points", fontsize=7)
    axes.set(xscale="log", yscale="log", xlabel="Computed ultimate drift (%)", ylabel="Measured ultimate drift (%)")
    ticks = [tick for tick in (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50) if limits[0] <= tick <= limits[1]]
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_ticks(ticks, [f"{tick:g}" for tick in ticks])
        axis.set_minor_formatter(NullFormatter())
    axes.set(xlim=limits, ylim=limits, aspect="equal")
    legend_above(figure)

    ratios = scatter(data["measured_over_computed"])
    caption = f"Fig. 8. Measured against computed ultimate drift of {ratios['count']} tested walls, not the paper's."
    if ratios["count"] > 1:
        caption += f" Their ratio has mean {ratios['mean']:.2f} and coefficient of variation {ratios['variation']:.2f}."
    if left_out := len(computed) - ratios["count"]:
        caption += f" {left_out} more would fail in shear before yield, and have no computed drift."
    return Plot("fig08-tests", caption, figure)


def loops_plot(number: int, tests: Path, loops: Loops, materials: Materials) -> Plot:
    with located(tests):
        specimen = find_specimen(read_walls(tests), loops.specimen)
    wall = specimen.wall
    assert wall is not None
    displacement, force = _measured(Path(loops.file))
    figure, ((axes,),) = panels(height=3.8, width=6.0)
    drift = displacement * LENGTH[loops.displacement_unit] / wall.height
    axes.plot(100 * drift, force * FORCE[loops.force_unit] / 1e3, color=GREY, linewidth=0.5, label="Measured")
    curves = {"Closed-form assumptions, with the tabled strength": wall_curve(wall, materials, plane_sections=False)}
    if wall.has_bars:
        curves["Plane sections, from the bars alone"] = wall_curve(wall, materials)
    for (label, curve), colour in zip(curves.items(), COLOURS, strict=False):
        for sign in (1, -1):
            axes.plot(sign * 100 * curve["drift"], sign * curve["shear"] / 1e3, color=colour, label=label)
            failure = sign * 100 * curve["failure_drift"], sign * curve["failure_shear"] / 1e3
            axes.plot(*failure, "v", color="black", label="Computed shear failure")
    axes.set(xlabel="Drift (%)", ylabel="Lateral force (kN)", title=plain(specimen.full_name))
    legend_above(figure, columns=2)
    return Plot(f"loops-{number}", f"The computed curve over the measured loops of {specimen.full_name}.", figure)


def _measured(path: Path) -> np.ndarray:
    with located(path):
        table, lines, columns = read_columns(Lines(path, MOST_TEXT_BYTES))
        if table.count != 2:
            raise InputError(f"line {lines[0]}: has {table.count} columns; give the displacement and the force")
    return columns
