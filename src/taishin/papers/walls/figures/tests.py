"""The figures that set the method beside laboratory tests."""

from pathlib import Path

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.ticker import NullFormatter

from taishin.arrays import Floats
from taishin.assessment.walls.comparison import scatter
from taishin.assessment.walls.curve import wall_curve
from taishin.assessment.walls.materials import Materials
from taishin.assessment.walls.table import find_specimen, read_walls
from taishin.constants import KN
from taishin.errors import InputError, located
from taishin.io.columns import read_columns
from taishin.io.files import MOST_TEXT_BYTES
from taishin.io.lines import Lines
from taishin.io.tables import FORCE, LENGTH
from taishin.papers.walls.settings import Loops
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, GREY, legend_above, panels, plain

_MOST_NAMED_POINTS = 12
_DRIFT_TICKS = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50)


def comparison_plot(data: xr.Dataset) -> Plot:
    """Fig. 8: the measured ultimate drift of each tested wall against the computed one."""
    computed = 100 * data["computed_drift"].values
    measured = 100 * data["measured_drift"].values
    lower = 0.7 * np.nanmin([computed, measured])
    upper = 1.4 * np.nanmax([computed, measured])

    figure, ((axes,),) = panels(height=4.2, width=4.2)
    axes.plot([lower, upper], [lower, upper], color=GREY, linewidth=0.8)
    within = data["within_range"].values
    outside = ~within
    axes.plot(computed[within], measured[within], "o", color=COLOURS[0], label="Within the paper's range")
    axes.plot(computed[outside], measured[outside], "o", color=COLOURS[0], markerfacecolor="white", label="Outside it")
    if len(computed) <= _MOST_NAMED_POINTS:
        for name, x, y in zip(data["specimen"].values, computed, measured, strict=True):
            axes.annotate(plain(name), (x, y), xytext=(4, 3), textcoords="offset points", fontsize=7)
    axes.set(xlabel="Computed ultimate drift (%)", ylabel="Measured ultimate drift (%)")
    _set_equal_log_scales(axes, lower, upper)
    legend_above(figure)
    return Plot("fig08-tests", _comparison_caption(data), figure)


def _set_equal_log_scales(axes: Axes, lower: float, upper: float) -> None:
    axes.set(xscale="log", yscale="log")
    ticks = [tick for tick in _DRIFT_TICKS if lower <= tick <= upper]
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_ticks(ticks, [f"{tick:g}" for tick in ticks])
        axis.set_minor_formatter(NullFormatter())
    axes.set(xlim=(lower, upper), ylim=(lower, upper), aspect="equal")


def _comparison_caption(data: xr.Dataset) -> str:
    statistics = scatter(data["measured_over_computed"])
    count = statistics["count"]
    caption = f"Fig. 8. Measured against computed ultimate drift of {count} tested walls, not the paper's."
    if count > 1:
        mean = statistics["mean"]
        variation = statistics["variation"]
        caption += f" Their ratio has mean {mean:.2f} and coefficient of variation {variation:.2f}."
    left_out = data.sizes["specimen"] - count
    if left_out:
        caption += f" {left_out} more would fail in shear before yield, and have no computed drift."
    return caption


def loops_plot(number: int, tests: Path, loops: Loops, materials: Materials) -> Plot:
    """The computed curves of one specimen over its measured loops."""
    with located(tests):
        specimen = find_specimen(read_walls(tests), loops.specimen)
    wall = specimen.wall
    assert wall is not None
    displacement, force = _read_loops(loops)
    drift = displacement / wall.height

    figure, ((axes,),) = panels(height=3.8, width=6.0)
    axes.plot(100 * drift, force / KN, color=GREY, linewidth=0.5, label="Measured")
    curve = wall_curve(wall, materials, plane_sections=False)
    _draw_both_directions(axes, curve, COLOURS[0], "Closed-form assumptions, with the tabled strength")
    if wall.has_bars:
        curve = wall_curve(wall, materials)
        _draw_both_directions(axes, curve, COLOURS[1], "Plane sections, from the bars alone")
    axes.set(xlabel="Drift (%)", ylabel="Lateral force (kN)", title=plain(specimen.full_name))
    legend_above(figure, columns=2)
    caption = f"The computed curve over the measured loops of {specimen.full_name}."
    return Plot(f"loops-{number}", caption, figure)


def _draw_both_directions(axes: Axes, curve: xr.Dataset, colour: str, label: str) -> None:
    for sign in (1, -1):
        axes.plot(sign * 100 * curve["drift"], sign * curve["shear"] / KN, color=colour, label=label)
        failure_drift = sign * 100 * curve["failure_drift"]
        failure_shear = sign * curve["failure_shear"] / KN
        axes.plot(failure_drift, failure_shear, "v", color="black", label="Computed shear failure")


def _read_loops(loops: Loops) -> tuple[Floats, Floats]:
    """The measured displacement (m) and force (N)."""
    path = Path(loops.file)
    with located(path):
        table, line_numbers, columns = read_columns(Lines(path, MOST_TEXT_BYTES))
        if table.count != 2:
            raise InputError(f"line {line_numbers[0]}: has {table.count} columns; give the displacement and the force")
    displacement, force = columns
    return displacement * LENGTH[loops.displacement_unit], force * FORCE[loops.force_unit]
