"""Figs. 11, 12 and 16 to 21. The paper draws each for the pushovers, and again for the time histories.

So each function takes the `kind` of analysis, `static` or `dynamic`, and the values that are `printed` for that kind.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.transforms import ScaledTranslation

from taishin.assessment.interaction import is_at_a_limit, reach
from taishin.language import tr
from taishin.papers.biaxial.dataset import by_block, series_of
from taishin.papers.biaxial.wording import block_title, titled_series
from taishin.presentation.axes import GUIDE
from taishin.presentation.layout import is_narrow, legend_above, page_width, panels
from taishin.presentation.names import lettered
from taishin.presentation.style import GREY, INCH, published, series, unlisted

Printed = Mapping[str, Any]

_MN = 1e6
_LEGEND_ROW = 4
"""In mm, as is the next."""
_BELOW_THE_LABEL = 9.5


class _Interaction(NamedTuple):
    """A quantity that has parts along x and y, and the exponent of the curve that is fitted to them."""

    quantity: str
    unit: float
    exponent: str
    symbol: str


_BASE_SHEAR = _Interaction("shear_coefficient", unit=1, exponent="alpha", symbol="α")
_AXIAL_FORCE = _Interaction("axial_force", unit=_MN, exponent="beta", symbol="β")


def shear_interaction_figure(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    figure, row = _panel_for_each_block(data, kind)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        _draw_interaction(axes, titled_series(block, kind), _BASE_SHEAR, printed[name])
        if kind == "static":
            ds_x, ds_y = data["ds"].values
            draw_curve(axes, ds_x, ds_y, exponent=2, color=GREY, linestyle="--", label=tr("$D_s$ ellipse"))
            # Only here does the paper print both ends of a curve and its exponent.
            (exponent,) = printed[name]["alpha"]
            ends = printed[name]["shear"]
            draw_curve(axes, ends[0], ends[90], exponent, color="black", linestyle=":", label=tr("Published curve"))

        shear_by_angle = printed[name]["shear"]
        angles = np.radians(list(shear_by_angle))
        shears = np.array(list(shear_by_angle.values()))
        axes.plot(shears * np.cos(angles), shears * np.sin(angles), **published())
        axes.set(xlabel=tr("Base shear coefficient $C_{BXθ}$"), ylabel=tr("Base shear coefficient $C_{BYθ}$"))
    legend_above(figure)
    return figure


def axial_interaction_figure(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    figure, row = _panel_for_each_block(data, kind)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        _draw_interaction(axes, titled_series(block, kind), _AXIAL_FORCE, printed[name])
        axes.set(xlabel=tr("Varying axial force $N_{Xθ}$ (MN)"), ylabel=tr("Varying axial force $N_{Yθ}$ (MN)"))
    return figure


def coefficients_figure(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    """For the time histories, it shows the means over the waves."""
    angles = data["angle"].values
    figure, row = panels(2, height=50 if is_narrow() else 65, sharex=True, sharey=True)
    titles = {"a": tr("(a) $X$ direction"), "b": tr("(b) $Y$ direction")}
    labels = {"a": tr("Orthogonal coefficient $a$"), "b": tr("Orthogonal coefficient $b$")}
    for axes, symbol in zip(row, ("a", "b"), strict=True):
        for index, (name, block) in enumerate(by_block(data)):
            all_series = series_of(block, kind).values()
            direct = np.mean([cases[symbol] for cases in all_series], axis=0)
            on_curve = np.mean([cases[f"{symbol}_on_curve"] for cases in all_series], axis=0)
            title = block_title(name)
            axes.plot(angles, direct, label=title, zorder=2.5, **series(index, linestyle="-"))
            look = series(index, linestyle="--", markerfacecolor="white")
            axes.plot(angles, on_curve, label=tr("{block}, from $α$", block=title), **look)
        printed_by_angle = printed[symbol]
        axes.plot(list(printed_by_angle), list(printed_by_angle.values()), **published(markersize=5))
        axes.set(title=titles[symbol], xlabel=tr("Input angle (deg)"), ylabel=labels[symbol], xticks=angles)
    legend_above(figure)
    return figure


def estimates_figure(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    figure, row = _panel_for_each_block(data, kind)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        entries: dict[str, Any] = {}
        for index, (title, cases) in enumerate(titled_series(block, kind).items()):
            mean = cases["mean_axial_ratio"].item()
            scatter = cases["axial_ratio_scatter"].item()
            label = tr("{series}: mean {mean:.2f}, CoV {scatter:.2f}", series=title, mean=mean, scatter=scatter)
            look = series(index, linestyle="none", label=unlisted(label), zorder=3)
            (entries[label],) = axes.plot(cases["axial_estimate"] / _MN, cases["axial_force"] / _MN, **look)

        ends = np.array([0, 1.08 * max(axes.dataLim.x1, axes.dataLim.y1)])
        axes.plot(ends, ends, color=GREY, linewidth=0.8, gid=GUIDE, label=tr("Equal to the estimate"))
        mean = printed[name]["axial_ratio"]
        label = tr("Published mean {mean:.2f}", mean=mean)
        (entries[label],) = axes.plot(ends, mean * ends, "k:", linewidth=0.9, label=unlisted(label))
        axes.set(xlabel=tr("Estimate $aN_X + bN_Y$ (MN)"), ylabel=tr("Varying axial force $N_E$ (MN)"))
        limits = (min(0, 1.08 * axes.dataLim.x0, 1.08 * axes.dataLim.y0), ends[1])
        axes.set(xlim=limits, ylim=limits)
        _legend_below(axes, entries)
    legend_above(figure)
    return figure


def _panel_for_each_block(data: xr.Dataset, kind: str) -> tuple[Figure, list[Any]]:
    """Each has room below it for a legend of its own numbers: a row for each series, and one for the paper's."""
    legend_rows = 1 + (1 if kind == "static" else data.sizes["wave"])
    height = min(page_width(), 170) / 7 + 52 + _LEGEND_ROW * legend_rows
    figure, row = panels(data.sizes["block"], height=height, narrowest=68)
    for index, (axes, (name, _)) in enumerate(zip(row, by_block(data), strict=True)):
        axes.set_title(lettered(index, block_title(name)))
    return figure, row


def _draw_interaction(
    axes: Axes, all_series: Mapping[str, xr.Dataset], interaction: _Interaction, printed: Printed
) -> None:
    """Draw each series with its fitted curve, and list the exponents with the published one."""
    entries: dict[str, Any] = {}
    for index, (title, cases) in enumerate(all_series.items()):
        x = cases[f"{interaction.quantity}_x"].values / interaction.unit
        y = cases[f"{interaction.quantity}_y"].values / interaction.unit
        exponent = cases[interaction.exponent].item()
        residual = cases[f"{interaction.exponent}_residual"].item()
        label = _fit_label(title, interaction.symbol, exponent, residual)
        axes.plot(x, y, **series(index, linestyle="none", label=unlisted(label), zorder=2.5))
        curve_name = unlisted(tr("{series}, fitted curve", series=title))
        draw_curve(axes, x[0], y[-1], exponent, **series(index, marker=None, label=curve_name))
        entries[label] = Line2D([], [], **series(index))

    # The paper gives either one exponent or the two ends of a range.
    values = "–".join(str(exponent) for exponent in printed[interaction.exponent])
    label = tr("Published: {symbol} = {values}", symbol=interaction.symbol, values=values)
    entries[label] = Line2D([], [], linestyle="none")
    _legend_below(axes, entries)


def _fit_label(title: str, symbol: str, exponent: float, residual: float) -> str:
    values = {"series": title, "symbol": symbol, "exponent": exponent, "residual": residual}
    if np.isnan(exponent):
        return tr("{series}: no curve fits", series=title)
    if is_at_a_limit(exponent):
        return tr("{series}: {symbol} = {exponent:.1f} (search limit), residual {residual:.3f}", **values)
    return tr("{series}: {symbol} = {exponent:.1f}, residual {residual:.3f}", **values)


def draw_curve(axes: Axes, x_end: float, y_end: float, exponent: float, **style: Any) -> None:
    """Draw the curve (x / x_end)^exponent + (y / y_end)^exponent = 1."""
    angles = np.linspace(0, np.pi / 2, 200)
    cos = np.cos(angles)
    sin = np.sin(angles)
    norm = reach(cos, sin, exponent)
    axes.plot(cos / norm * x_end, sin / norm * y_end, linewidth=0.9, **style)


def _legend_below(axes: Axes, entries: Mapping[str, Any]) -> None:
    """`entries` has the handles by label."""
    below = axes.transAxes + ScaledTranslation(0, -_BELOW_THE_LABEL / INCH, axes.figure.dpi_scale_trans)
    axes.legend(entries.values(), entries.keys(), loc="upper center", bbox_to_anchor=(0.5, 0), bbox_transform=below)
