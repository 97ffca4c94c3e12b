"""The figures that set the method beside laboratory tests."""

from collections.abc import Mapping
from itertools import product
from pathlib import Path

import numpy as np
import xarray as xr
from matplotlib.axes import Axes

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
from taishin.language import sentences, tr
from taishin.papers.walls.figures.examples import failure_style
from taishin.papers.walls.figures.point_names import name_points
from taishin.papers.walls.settings import Loops
from taishin.presentation.axes import GUIDE, drift_axis, log_axis
from taishin.presentation.layout import is_narrow, legend_above, panels
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, GREY, plain, series

_MOST_NAMED_POINTS = 12


def comparison_plot(data: xr.Dataset) -> Plot:
    """Fig. 8: the measured ultimate drift of each tested wall against the computed one."""
    computed = 100 * data["computed_drift"].values
    measured = 100 * data["measured_drift"].values
    within = data["within_range"].values
    names = data["specimen"].values.tolist()
    limits = (0.7 * np.nanmin([computed, measured]), 1.4 * np.nanmax([computed, measured]))
    computed_label = tr("Computed ultimate drift (%)")
    measured_label = tr("Measured ultimate drift (%)")
    within_label = tr("Within the paper's range")

    figure, (axes,) = panels(height=76 if is_narrow() else 110)
    groups = ((within, COLOURS[0], within_label), (~within, "white", tr("Outside the paper's range")))
    for members, fill, label in groups:
        if members.any():
            axes.plot(computed[members], measured[members], "o", color=COLOURS[0], markerfacecolor=fill, label=label)
    axes.plot(limits, limits, color=GREY, linewidth=0.8, zorder=1, gid=GUIDE, label=tr("Measured = computed"))
    log_axis(axes, "x")
    log_axis(axes, "y")
    axes.set(xlim=limits, ylim=limits)
    drift_axis(axes, "x", computed_label)
    drift_axis(axes, "y", measured_label)
    legend_above(figure)
    if len(names) <= _MOST_NAMED_POINTS:
        name_points(axes, names, computed, measured)

    headings = (tr("Specimen"), computed_label, measured_label, within_label)
    rows = [dict(zip(headings, cells, strict=True)) for cells in zip(names, computed, measured, within, strict=True)]
    return Plot("fig08-tests", _comparison_caption(data), figure, numbers=rows)


def _comparison_caption(data: xr.Dataset) -> str:
    statistics = scatter(data["measured_over_computed"])
    count = statistics["count"]
    parts = [
        tr("Fig. 8. Measured against computed ultimate drift of {count} tested walls, not the paper's.", count=count)
    ]
    if count > 1:
        mean = statistics["mean"]
        variation = statistics["variation"]
        parts.append(
            tr(
                "Their ratio has mean {mean:.2f} and coefficient of variation {variation:.2f}.",
                mean=mean,
                variation=variation,
            )
        )
    left_out = data.sizes["specimen"] - count
    if left_out:
        parts.append(tr("{count} more would fail in shear before yield, and have no computed drift.", count=left_out))
    return sentences(*parts)


def loops_plot(number: int, tests: Path, loops: Loops, materials: Materials) -> Plot:
    """The computed curves of one specimen over its measured loops."""
    with located(tests):
        specimen = find_specimen(read_walls(tests), loops.specimen)
    wall = specimen.wall
    assert wall is not None
    displacement, force = _read_loops(loops)
    drift = displacement / wall.height

    figure, (axes,) = panels(height=70 if is_narrow() else 100)
    axes.plot(100 * drift, force / KN, color=GREY, linewidth=0.4, label=tr("Measured"))
    curves: dict[str, xr.Dataset] = {
        tr("Closed-form assumptions, with the tabled strength"): wall_curve(wall, materials, plane_sections=False)
    }
    if wall.has_bars:
        curves[tr("Plane sections, from the bars alone")] = wall_curve(wall, materials)
    _draw_both_directions(axes, curves)
    drift_axis(axes, "x", tr("Storey drift ratio $R$ (%)"))
    axes.set(ylabel=tr("Lateral force $Q$ (kN)"), title=plain(specimen.full_name))
    legend_above(figure)
    caption = tr("Computed load-drift curves over the measured loops of {specimen}.", specimen=specimen.full_name)
    return Plot(f"loops-{number}", caption, figure)


def _draw_both_directions(axes: Axes, curves: Mapping[str, xr.Dataset]) -> None:
    """`curves` are by label."""
    for (index, (label, curve)), sign in product(enumerate(curves.items()), (1, -1)):
        look = series(index, marker=None, linewidth=1.3)
        axes.plot(sign * 100 * curve["drift"], sign * curve["shear"] / KN, label=label, **look)
    for curve, sign in product(curves.values(), (1, -1)):
        failure_drift = sign * 100 * curve["failure_drift"]
        failure_shear = sign * curve["failure_shear"] / KN
        axes.plot(failure_drift, failure_shear, **failure_style(tr("Computed shear failure")))


def _read_loops(loops: Loops) -> tuple[Floats, Floats]:
    """The measured displacement (m) and force (N)."""
    path = Path(loops.file)
    with located(path):
        table, line_numbers, columns = read_columns(Lines(path, MOST_TEXT_BYTES))
        if table.count != 2:
            raise InputError(f"line {line_numbers[0]}: has {table.count} columns; give the displacement and the force")
    displacement, force = columns
    return displacement * LENGTH[loops.displacement_unit], force * FORCE[loops.force_unit]
