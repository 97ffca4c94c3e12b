"""The hinge maps at the end of the pushovers."""

from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.models.space_frame import SpaceFrame
from taishin.papers.biaxial.figures.building import elevation_pairs
from taishin.papers.biaxial.figures.response import case_label, three_angles
from taishin.presentation.layout import is_narrow, legend_above
from taishin.presentation.space_frame import draw_elevation, hinge_rows

_LINE = -1
"""The column studied stands on the last grid line of each direction."""


def hinges_figure(block: xr.Dataset, model: SpaceFrame) -> Figure:
    """A frame and a wall, side by side, for each of three angles."""
    across = 1 if is_narrow() else 3
    figure, pairs = elevation_pairs(model, rows=3 // across, across=across)
    for (frame, wall), case in zip(pairs, _cases(block), strict=True):
        draw_elevation(frame, model, "x", _LINE, case)
        draw_elevation(wall, model, "y", _LINE, case)
        frame.set_title(case_label(case))
    legend_above(figure)
    return figure


def hinge_numbers(block: xr.Dataset, model: SpaceFrame) -> list[dict[str, Any]]:
    rows = []
    for case in _cases(block):
        hinges = [*hinge_rows(model, "x", _LINE, case), *hinge_rows(model, "y", _LINE, case)]
        rows += [{tr("Case"): case["static_case"].item(), **hinge} for hinge in hinges or [{}]]
    return rows


def _cases(block: xr.Dataset) -> list[xr.Dataset]:
    cases = three_angles(block)
    return [cases.sel(angle=angle) for angle in cases["angle"].values]
