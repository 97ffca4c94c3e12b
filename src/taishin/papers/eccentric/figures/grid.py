"""Panels for each building, and the labels that several figures have."""

from typing import Any

from matplotlib.figure import Figure

from taishin.language import Phrase, tr
from taishin.presentation.layout import blank_figure, is_narrow


def panels_by_model(models: int, each: int, height: float, **options: Any) -> tuple[Figure, Any]:
    """`grid[model, panel]`. A building has a row of `height` mm, or a column if the figure is narrow."""
    rows, columns = (each, models) if is_narrow() else (models, each)
    figure = blank_figure(rows * height)
    grid = figure.subplots(rows, columns, squeeze=False, **options)
    return figure, grid.T if is_narrow() else grid


def displacement_label() -> Phrase:
    return tr("Equivalent displacement $D_{1U}^*$ (m)")


def acceleration_label() -> Phrase:
    return tr("Equivalent acceleration $A_{1U}^*$ (m/s²)")
