"""The figures and tables of a validation on column tests."""

import textwrap
from collections.abc import Iterator
from itertools import cycle

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.assessment.column_validation import COMPLETE, statistics
from taishin.constants import KN
from taishin.presentation.items import Item
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, GREY, legend_above, panels, plain, wrapped_panels
from taishin.presentation.table import Table

_LOOPS_ACROSS = 3
_LOOPS_ON_A_PAGE = 15
_MARKERS = "os^v"
_RATIOS = {"peak_ratio": "peak force", "energy_ratio": "energy"}
_HEADINGS = {
    "specimen": "File",
    "name": "Test",
    "failure": "Observed failure",
    "span_ratio": "Height over depth",
    "axial_ratio": "Axial load ratio",
    "measured_peak": "Measured peak (N)",
    "computed_peak": "Computed peak (N)",
    "peak_ratio": "Peak ratio",
    "energy_ratio": "Energy ratio",
    "outcome": "Outcome",
    "share_run": "Share of the history run",
    "note": "Note",
}


def validation_items(results: xr.Dataset) -> Iterator[Item]:
    """Two tables, the figure of the ratios, and as many pages of loops as are needed."""
    caption = "Measured over computed peak force and dissipated energy."
    count = results.sizes["specimen"]
    yield Table("columns", caption, [_test_row(results, index) for index in range(count)])
    yield Table("statistics", "Measured over computed, by the failure observed.", statistics(results))
    yield Plot("ratios", caption, _ratios_figure(results))
    for page, start in enumerate(range(0, count, _LOOPS_ON_A_PAGE), 1):
        tests = results.isel(specimen=slice(start, start + _LOOPS_ON_A_PAGE))
        yield Plot(f"loops-{page}", "Computed loops over measured ones.", _loops_figure(tests))


def _test_row(results: xr.Dataset, index: int) -> dict[str, object]:
    return {heading: results[name].values[index] for name, heading in _HEADINGS.items()}


def _ratios_figure(results: xr.Dataset) -> Figure:
    figure, grid = panels(1, 2)
    for axes, (name, quantity) in zip(grid.flat, _RATIOS.items(), strict=True):
        for failure, marker in zip(np.unique(results["failure"]), cycle(_MARKERS)):
            tests = results.isel(specimen=(results["failure"] == failure).values)
            axes.plot(tests["axial_ratio"], tests[name], marker, label=plain(failure or "not given"))
        axes.axhline(1, color=GREY, linewidth=0.8)
        axes.set(xlabel="Axial load ratio", ylabel=f"Measured over computed {quantity}")
    legend_above(figure)
    return figure


def _loops_figure(results: xr.Dataset) -> Figure:
    count = results.sizes["specimen"]
    figure, grid = wrapped_panels(count, _LOOPS_ACROSS, height=2.0)
    for index, axes in enumerate(grid):
        _draw_loops(axes, results.isel(specimen=index))
        is_lowest = index >= count - _LOOPS_ACROSS
        is_leftmost = index % _LOOPS_ACROSS == 0
        axes.set_xlabel("Drift (%)" if is_lowest else "")
        axes.set_ylabel("Force (kN)" if is_leftmost else "")
    legend_above(figure)
    return figure


def _draw_loops(axes: Axes, test: xr.Dataset) -> None:
    drift = (100 * test["displacement"] / test["height"]).values
    measured = test["measured_force"].values / KN
    computed = test["computed_force"].values / KN
    axes.plot(drift, measured, color="black", linewidth=0.5, label="Measured")
    axes.plot(drift, computed, color=COLOURS[1], linewidth=0.5, label="Computed")
    if test["outcome"].item() != COMPLETE:
        last_step = np.flatnonzero(np.isfinite(computed))[-1:]  # Empty if no step was computed.
        axes.plot(
            drift[last_step],
            computed[last_step],
            "x",
            color=COLOURS[0],
            markersize=7,
            label="Analysis stopped",
        )
    name = textwrap.shorten(test["name"].item(), 40, placeholder="…")
    ratios = f"peak {test['peak_ratio'].item():.2f}, energy {test['energy_ratio'].item():.2f}"
    axes.set_title(plain(f"{name}\n{test['failure'].item():.20}: {ratios}"), fontsize=7)
