"""The peak storey drift over the height, and against a varied parameter."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from taishin.language import tr
from taishin.presentation.axes import drift_axis, storey_axis
from taishin.presentation.categories import name_rows
from taishin.presentation.layout import is_narrow, page_width
from taishin.presentation.style import collapsed, plain
from taishin.studies.sweep.figures.layout import by_level, drift_limit, level_legend, motion_panels
from taishin.studies.sweep.labels import Dimension

_MOST_MARKED_STOREYS = 15


def drift_profiles(data: xr.Dataset) -> Figure:
    """The largest drift of each storey over all angles."""
    storeys = data["storey"].values
    height = 70 if is_narrow() or data.sizes["motion"] > 4 else 88
    if len(storeys) < 3:
        height = 50
    figure, grid = motion_panels(data, height, narrowest=40, sharex=True, sharey=True)
    for index, axes in enumerate(grid):
        for case, look in by_level(data.isel(motion=index)):
            drift = 100 * case["peak_drift"].max("angle")
            axes.plot(drift, storeys, markersize=3.5 if len(storeys) <= _MOST_MARKED_STOREYS else 2, **look)
            if case["collapsed"].any():
                axes.plot(drift.max(), drift.idxmax(), **collapsed())
        axes.set(xlim=(0, drift_limit(data)), ylim=(storeys[0] - 0.5, storeys[-1] + 0.5))
        drift_axis(axes, "x", tr("Peak storey drift ratio (%)"))
        storey_axis(axes)
    level_legend(figure, by_level(data))
    return figure


def drift_against(data: xr.Dataset, name: str, dimension: Dimension) -> Figure:
    """The largest drift over all angles and storeys, against the dimension `name`."""
    if data[name].dtype.kind != "f":
        return _drift_by_choice(data, name, dimension)
    data = data.sortby(name)
    values = data[name].values / dimension.size
    height = 58 if is_narrow() or data.sizes["motion"] > 2 else 75
    figure, grid = motion_panels(data, height, narrowest=55, sharex=True, sharey=True)
    for index, axes in enumerate(grid):
        for case, look in by_level(data.isel(motion=index)):
            drift, has_collapsed = _largest_drift(case)
            axes.plot(values, drift, **look)
            if has_collapsed.any():
                axes.plot(values[has_collapsed], drift[has_collapsed], **collapsed())
        axes.set(xlabel=plain(dimension.label), ylim=(0, drift_limit(data)))
        axes.xaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 2.5, 5, 10]))
        drift_axis(axes, "y", tr("Peak storey drift ratio (%)"))
    level_legend(figure, by_level(data))
    return figure


def _drift_by_choice(data: xr.Dataset, name: str, dimension: Dimension) -> Figure:
    """Names have no order to join by lines, and are easier to read in rows."""
    rows = np.arange(data.sizes[name])
    figure, grid = motion_panels(data, 30 + 8 * len(rows), narrowest=70, sharex=True, sharey=True)
    for index, axes in enumerate(grid):
        for case, look in by_level(data.isel(motion=index)):
            drift, has_collapsed = _largest_drift(case)
            axes.plot(drift, rows, **look | {"linestyle": "none"})
            if has_collapsed.any():
                axes.plot(drift[has_collapsed], rows[has_collapsed], **collapsed())
        axes.set(ylabel=plain(dimension.label), xlim=(0, drift_limit(data)))
        name_rows(axes, [plain(choice) for choice in data[name].values], 0.35 * page_width())
        drift_axis(axes, "x", tr("Peak storey drift ratio (%)"))
    level_legend(figure, ((case, look | {"linestyle": "none"}) for case, look in by_level(data)))
    return figure


def _largest_drift(case: xr.Dataset) -> tuple[np.ndarray, np.ndarray]:
    """In percent, and whether the model collapsed at any angle."""
    return 100 * case["peak_drift"].max(["angle", "storey"]).values, case["collapsed"].any("angle").values
