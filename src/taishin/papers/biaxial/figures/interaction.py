"""Figs. 11, 12 and 16 to 21. The paper draws each for the pushovers, and again for the time histories.

So each function takes the `kind` of analysis, `static` or `dynamic`, and the values that are `printed` for that kind.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.assessment.interaction import reach
from taishin.papers.biaxial.dataset import by_block, series_of
from taishin.presentation.style import COLOURS, GREY, PUBLISHED, legend_above, panels

Printed = Mapping[str, Any]

_MN = 1e6
_MARKERS = {"Pushover": "o", "Wave E": "s", "Wave J": "^", "Wave T": "v"}
_COLOURS = {"Pushover": COLOURS[0], "Wave E": COLOURS[0], "Wave J": COLOURS[1], "Wave T": COLOURS[2]}


class _Interaction(NamedTuple):
    """A quantity that has parts along x and y, and the exponent of the curve that is fitted to them."""

    quantity: str
    unit: float
    exponent: str
    symbol: str


_BASE_SHEAR = _Interaction("shear_coefficient", unit=1, exponent="alpha", symbol="α")
_AXIAL_FORCE = _Interaction("axial_force", unit=_MN, exponent="beta", symbol="β")


def shear_interaction_figure(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    figure, (row,) = panels(1, data.sizes["block"], height=3.9)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        _draw_interaction(axes, name, series_of(block, kind), _BASE_SHEAR, printed[name])
        if kind == "static":
            ds_x, ds_y = data["ds"].values
            draw_curve(axes, ds_x, ds_y, exponent=2, color=GREY, linestyle="--", label="$D_s$ ellipse")
            # Only here does the paper print both ends of a curve and its exponent.
            (exponent,) = printed[name]["alpha"]
            ends = printed[name]["shear"]
            draw_curve(axes, ends[0], ends[90], exponent, color="black", linestyle=":", label="Published curve")

        shear_by_angle = printed[name]["shear"]
        angles = np.radians(list(shear_by_angle))
        shears = np.array(list(shear_by_angle.values()))
        axes.plot(shears * np.cos(angles), shears * np.sin(angles), **PUBLISHED)
        axes.set(xlabel=r"$C_{BX\theta}$", ylabel=r"$C_{BY\theta}$")
        _legend_below(axes)
    return figure


def axial_interaction_figure(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    figure, (row,) = panels(1, data.sizes["block"], height=3.9)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        _draw_interaction(axes, name, series_of(block, kind), _AXIAL_FORCE, printed[name])
        axes.set(xlabel=r"$N_{X\theta}$ (MN)", ylabel=r"$N_{Y\theta}$ (MN)")
        _legend_below(axes)
    return figure


def coefficients_figure(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    """For the time histories, it shows the means over the waves."""
    angles = data["angle"].values
    figure, (row,) = panels(1, 2, sharey=True)
    for axes, symbol in zip(row, ("a", "b"), strict=True):
        for colour, (name, block) in zip(COLOURS, by_block(data), strict=False):
            series = series_of(block, kind).values()
            direct = np.mean([cases[symbol] for cases in series], axis=0)
            on_curve = np.mean([cases[f"{symbol}_on_curve"] for cases in series], axis=0)
            axes.plot(angles, direct, "o-", color=colour, label=name)
            axes.plot(angles, on_curve, "--", color=colour, label=f"{name}, from α")
        printed_by_angle = printed[symbol]
        axes.plot(list(printed_by_angle), list(printed_by_angle.values()), **PUBLISHED)
        axes.set(xlabel="Input angle (deg)", ylabel=f"${symbol}$", xticks=angles)
    legend_above(figure)
    return figure


def estimates_figure(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    figure, (row,) = panels(1, data.sizes["block"], height=3.9)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        for series, cases in series_of(block, kind).items():
            mean = cases["mean_axial_ratio"].item()
            scatter = cases["axial_ratio_scatter"].item()
            label = f"{series}: mean {mean:.2f}, CoV {scatter:.2f}"
            axes.plot(cases["axial_estimate"] / _MN, cases["axial_force"] / _MN, label=label, **_point_style(series))

        ends = np.array([0, 1.05 * max(axes.dataLim.x1, axes.dataLim.y1)])
        published_mean = printed[name]["axial_ratio"]
        axes.plot(ends, ends, color=GREY, linewidth=0.8)
        axes.plot(ends, published_mean * ends, "k:", linewidth=0.9, label=f"Published mean {published_mean}")
        axes.set(title=name, xlabel="Estimate $a N_X + b N_Y$ (MN)", ylabel="Computed $N_E$ (MN)")
        _legend_below(axes)
    return figure


def _draw_interaction(
    axes: Axes, block: str, all_series: Mapping[str, xr.Dataset], interaction: _Interaction, printed: Printed
) -> None:
    """Draw each series with its fitted curve, and write the published exponent in the title."""
    for series, cases in all_series.items():
        x = cases[f"{interaction.quantity}_x"].values / interaction.unit
        y = cases[f"{interaction.quantity}_y"].values / interaction.unit
        exponent = cases[interaction.exponent].item()
        residual = cases[f"{interaction.exponent}_residual"].item()
        label = f"{series}: {interaction.symbol} = {exponent:.1f}, residual {residual:.3f}"
        axes.plot(x, y, label=label, **_point_style(series))
        draw_curve(axes, x[0], y[-1], exponent, color=_COLOURS[series])

    # The paper gives either one exponent or the two ends of a range.
    published = printed[interaction.exponent]
    listed = " to ".join(str(exponent) for exponent in published)
    axes.set_title(f"{block} (published: {interaction.symbol} = {listed})")


def draw_curve(axes: Axes, x_end: float, y_end: float, exponent: float, **style: Any) -> None:
    """Draw the curve (x / x_end)^exponent + (y / y_end)^exponent = 1."""
    angles = np.linspace(0, np.pi / 2, 200)
    cos = np.cos(angles)
    sin = np.sin(angles)
    norm = reach(cos, sin, exponent)
    axes.plot(cos / norm * x_end, sin / norm * y_end, linewidth=0.9, **style)


def _point_style(series: str) -> dict[str, Any]:
    return {"marker": _MARKERS[series], "color": _COLOURS[series], "linestyle": "none"}


def _legend_below(axes: Axes) -> None:
    axes.legend(loc="upper left", bbox_to_anchor=(0, -0.2), fontsize=7)
