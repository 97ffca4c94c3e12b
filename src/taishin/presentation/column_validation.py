"""The figures and tables of a validation on column tests."""

import math
import textwrap
from collections.abc import Iterator
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.assessment.column_validation import COMPLETE, statistics
from taishin.constants import KN
from taishin.language import Phrase, tr, translated
from taishin.presentation.items import Item
from taishin.presentation.layout import is_narrow, legend_above, page_width, panels
from taishin.presentation.names import name_or_words
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, GREY, collapsed, plain, series, unlisted
from taishin.presentation.table import Table

_LOOPS_WIDTH = 42
"""The least, in mm."""
_LOOPS_ACROSS = 3
_ROWS_ON_A_PAGE = 5
_WORDS = ("failure", "outcome", "note")
"""The variables whose texts a catalogue may have."""


def validation_items(results: xr.Dataset) -> Iterator[Item]:
    """Two tables, the figure of the ratios, and as many pages of loops as are needed."""
    caption = tr("Measured over computed peak force and dissipated energy.")
    count = results.sizes["specimen"]
    yield Table("columns", caption, [_test_row(results, index) for index in range(count)])
    rows = [{_statistic_title(heading): _cell(value) for heading, value in row.items()} for row in statistics(results)]
    yield Table("statistics", tr("Measured over computed, by the failure observed."), rows)
    yield Plot("ratios", caption, _ratios_figure(results))

    caption = tr("Computed loops over measured ones, with the ratios of measured to computed peak force and energy.")
    across = max(1, min(_LOOPS_ACROSS, math.floor(page_width() / _LOOPS_WIDTH + 1e-6)))
    on_a_page = across * _ROWS_ON_A_PAGE
    for page, start in enumerate(range(0, count, on_a_page), 1):
        tests = results.isel(specimen=slice(start, start + on_a_page))
        yield Plot(f"loops-{page}", caption, _loops_figure(tests))


def _statistic_title(heading: str) -> str:
    return name_or_words(heading, tr("Number of columns")) if heading == "Columns" else translated(heading)


def _cell(value: Any) -> Any:
    return _failure_titles().get(value, translated(str(value))) if isinstance(value, str) else value


def _test_row(results: xr.Dataset, index: int) -> dict[str, object]:
    headings = {
        "specimen": tr("File"),
        "name": tr("Test"),
        "failure": tr("Observed failure"),
        "span_ratio": tr("Height over depth"),
        "axial_ratio": tr("Axial load ratio"),
        "measured_peak": tr("Measured peak (N)"),
        "computed_peak": tr("Computed peak (N)"),
        "peak_ratio": tr("Peak ratio"),
        "energy_ratio": tr("Energy ratio"),
        "outcome": tr("Outcome"),
        "share_run": tr("Share of the history run"),
        "note": tr("Note"),
    }
    row: dict[str, object] = {}
    for name, heading in headings.items():
        value = results[name].values[index]
        row[heading] = _cell(value) if name in _WORDS else value
    return row


def _failure_titles() -> dict[str, Phrase]:
    """By the words of the database."""
    return {"Flexure": tr("Flexure"), "Flexure-Shear": tr("Flexure-Shear"), "Shear": tr("Shear")}


def _failure_title(failure: str) -> Phrase:
    return _cell(failure) if failure else tr("not given")


def _ratios_figure(results: xr.Dataset) -> Figure:
    labels = {
        "peak_ratio": tr("Measured over computed peak force"),
        "energy_ratio": tr("Measured over computed energy"),
    }
    figure, grid = panels(2, height=55 if is_narrow() else 68, narrowest=60, sharex=True)
    for axes, (name, label) in zip(grid, labels.items(), strict=True):
        for index, failure in enumerate(np.unique(results["failure"])):
            tests = results.isel(specimen=(results["failure"] == failure).values)
            look = series(index, linestyle="none", markerfacecolor="none", markersize=4.5, markeredgewidth=0.9)
            axes.plot(tests["axial_ratio"], tests[name], label=plain(_failure_title(failure)), **look)
        axes.axhline(1, color=GREY, linewidth=0.8, label=unlisted(tr("Exact agreement")))
        axes.set(xlabel=tr("Axial load ratio"), ylabel=label)
    legend_above(figure, title=tr("Observed failure"))
    return figure


def _loops_figure(results: xr.Dataset) -> Figure:
    count = results.sizes["specimen"]
    height = 46 if count > 2 else 65
    figure, grid = panels(count, height=height, narrowest=_LOOPS_WIDTH, across=_LOOPS_ACROSS)
    for index, axes in enumerate(grid):
        _draw_loops(axes, results.isel(specimen=index))
    legend_above(figure)
    return figure


def _draw_loops(axes: Axes, test: xr.Dataset) -> None:
    drift = (100 * test["displacement"] / test["height"]).values
    measured = test["measured_force"].values / KN
    computed = test["computed_force"].values / KN
    axes.plot(drift, measured, color="#b0b0b0", linewidth=0.9, label=tr("Measured"))
    axes.plot(drift, computed, color=COLOURS[0], linewidth=0.5, label=tr("Computed"))
    if test["outcome"].item() != COMPLETE:
        last_step = np.flatnonzero(np.isfinite(computed))[-1:]  # Empty if no step was computed.
        axes.plot(drift[last_step], computed[last_step], **collapsed(label=tr("Analysis stopped")))
    title = tr(
        "{name}\n{failure}: peak {peak}, energy {energy}",
        name=textwrap.shorten(test["name"].item(), 60, placeholder="…"),
        failure=_failure_title(test["failure"].item()[:20]),
        peak=_ratio_text(test["peak_ratio"].item()),
        energy=_ratio_text(test["energy_ratio"].item()),
    )
    axes.set_title(title, fontsize="small")
    axes.set(xlabel=tr("Drift ratio (%)"), ylabel=tr("Lateral force (kN)"))


def _ratio_text(ratio: float) -> str:
    return f"{ratio:.2f}" if math.isfinite(ratio) else "–"
