"""The peak storey drift around the input angles."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from taishin.language import tr
from taishin.presentation.layout import is_narrow
from taishin.presentation.style import collapsed, unlisted
from taishin.studies.sweep.figures.layout import by_level, drift_limit, level_legend, motion_panels


def is_within_half_a_turn(data: xr.Dataset) -> bool:
    return bool(np.ptp(data["angle"].values) < 180)


def drift_by_angle(data: xr.Dataset) -> Figure:
    """The largest drift of any storey, in polar axes. Angles within half a turn are repeated on the opposite side."""
    angles = np.radians(data["angle"].values)
    opposite_angles = angles + np.pi if is_within_half_a_turn(data) else []
    closed_angles = np.concatenate([angles, opposite_angles, angles[:1]])

    height = 76 if is_narrow() or data.sizes["motion"] > 1 else 100
    figure, grid = motion_panels(data, height, narrowest=75, subplot_kw={"projection": "polar"})
    for index, axes in enumerate(grid):
        for case, look in by_level(data.isel(motion=index)):
            drift = 100 * case["peak_drift"].max("storey").values
            name = look["label"].removeprefix(unlisted(""))
            outline = {"markerfacecolor": "white", "label": unlisted(f"{name} {tr('(whole turn)')}")}
            axes.plot(closed_angles, np.resize(drift, len(closed_angles)), **look | outline)
            # The markers of the angles that were run are filled.
            axes.plot(angles, drift, **look | {"linestyle": "none"})
            has_collapsed = case["collapsed"].values
            if has_collapsed.any():
                axes.plot(angles[has_collapsed], drift[has_collapsed], **collapsed())
        axes.set(xlabel=tr("Peak storey drift ratio (%)"), ylim=(0, drift_limit(data)))
        axes.tick_params(axis="x", pad=1)
        _add_radial_scale(axes)
    level_legend(figure, by_level(data))
    return figure


def _add_radial_scale(axes: Any) -> None:
    """It stands beside the circle, where no curve crosses its numbers."""
    limit = axes.get_ylim()[1]
    rings = [ring for ring in MaxNLocator(5, steps=[1, 2, 5, 10]).tick_values(0, limit) if ring <= limit]
    axes.set_yticks(rings, labels=[])
    scale = axes.inset_axes((-0.17, 0.5, 0.02, 0.5), xticks=[], yticks=rings, ylim=(0, limit))
    scale.set_ylabel(tr("Radius (%)"), fontsize="small")
    scale.spines[["top", "right", "bottom"]].set_visible(False)
    scale.grid(False)
