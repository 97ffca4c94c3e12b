"""What a sweep's figures share: a panel for each motion, and a look for each damper level."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from taishin.language import tr
from taishin.presentation.layout import legend_above, panels
from taishin.presentation.names import motion_titles
from taishin.presentation.style import plain, ramp, series, unlisted

Look = dict[str, Any]


def titles_of_motions(data: xr.Dataset) -> list[str]:
    return [plain(title) for title in motion_titles(data["motion"].values.tolist()).values()]


def motion_panels(data: xr.Dataset, height: float, narrowest: float, **options: Any) -> tuple[Figure, list[Any]]:
    """A figure with a titled panel for each motion. The sizes are those of `panels`."""
    figure, grid = panels(data.sizes["motion"], height=height, narrowest=narrowest, **options)
    for axes, title in zip(grid, titles_of_motions(data), strict=True):
        axes.set_title(title)
    return figure, grid


def by_level(data: xr.Dataset) -> Iterator[tuple[xr.Dataset, Look]]:
    """The results of each damper level, with the look of its line. `level_legend` names the looks."""
    for index, colour in enumerate(ramp(data.sizes["damper_level"])):
        case = data.isel(damper_level=index)
        level = case["damper_level"].item()
        name = "" if np.isnan(level) else tr("Damper level {level:g}", level=level)
        yield case, series(index, color=colour, label=unlisted(name))


def level_legend(figure: Figure, levels: Iterable[tuple[xr.Dataset, Look]]) -> None:
    """The damper levels, and then any mark of a collapse. A model that ran as it is written has no level."""
    handles: dict[str, Any] = {}
    for case, look in levels:
        level = case["damper_level"].item()
        if not np.isnan(level):
            handles[f"{level:g}"] = Line2D([], [], **look)
    title = tr("Damper level") if handles else None
    for axes in figure.axes:
        marks, labels = axes.get_legend_handles_labels()
        handles.update(zip(labels, marks, strict=True))
    legend_above(figure, [], title=title, extra=handles)


def drift_limit(data: xr.Dataset) -> float:
    """A little above the largest drift, in percent. An axis has a length even if nothing drifts."""
    largest = data["peak_drift"].max().item()
    return 108 * largest if largest > 0 else 1.0
