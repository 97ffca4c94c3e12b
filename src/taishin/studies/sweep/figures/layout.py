"""What a sweep's figures share: a panel for each motion, and a colour for each damper level."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from taishin.presentation.style import plain, ramp, wrapped_panels

DRIFT_LABEL = "Peak storey drift (%)"
LEVEL_LABEL = "Damper level"

_PANELS_ACROSS = 3


def motion_panels(data: xr.Dataset, height: float, **options: Any) -> tuple[Figure, list[Any]]:
    """A figure with a titled panel for each motion. `height` is that of one row, in inches."""
    figure, grid = wrapped_panels(data.sizes["motion"], _PANELS_ACROSS, height, **options)
    for axes, motion in zip(grid, data["motion"].values, strict=True):
        axes.set_title(plain(motion))
    return figure, grid


def by_level(data: xr.Dataset) -> Iterator[tuple[xr.Dataset, dict[str, Any]]]:
    """The results of each damper level, with the colour and the label of its line."""
    for index, colour in enumerate(ramp(data.sizes["damper_level"])):
        case = data.isel(damper_level=index)
        label = level_label(case["damper_level"].item())
        yield case, {"color": colour, "label": label}


def level_label(level: float) -> str:
    return "as written" if np.isnan(level) else f"{level:g}"
