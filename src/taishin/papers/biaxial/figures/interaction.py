"""Figs. 11, 12 and 16 to 21, each of which the paper draws for the pushovers and again for the time histories."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.assessment.interaction import reach
from taishin.papers.biaxial.dataset import by_block, cases_of
from taishin.presentation.style import COLOURS, GREY, PUBLISHED, legend_above, panels

Printed = Mapping[str, Any]
_MARKERS = {"Pushover": "o", "Wave E": "s", "Wave J": "^", "Wave T": "v"}
_COLOURS = {"Pushover": COLOURS[0], "Wave E": COLOURS[0], "Wave J": COLOURS[1], "Wave T": COLOURS[2]}


def _style(name: str) -> dict[str, Any]:
    return {"marker": _MARKERS[name], "color": _COLOURS[name], "linestyle": "none"}


def _curve(axes: Axes, ends: tuple[float, float], exponent: float, **style: Any) -> None:
    turns = np.linspace(0, np.pi / 2, 200)
    unit = np.array([np.cos(turns), np.sin(turns)])
    axes.plot(*(unit / reach(unit[0], unit[1], exponent) * np.array(ends)[:, None]), linewidth=0.9, **style)


def _interaction(axes: Axes, cases: Mapping[str, xr.Dataset], quantity: str, symbol: str, printed: Printed) -> None:
    unit, letter = (1e6, "β") if symbol == "beta" else (1, "α")
    for name, case in cases.items():
        x, y = (case[f"{quantity}_{axis}"].values / unit for axis in "xy")
        fit = f"{name}: {letter} = {case[symbol].item():.1f}, residual {case[f'{symbol}_residual'].item():.3f}"
        axes.plot(x, y, label=fit, **_style(name))
        _curve(axes, (x[0], y[-1]), case[symbol].item(), color=_COLOURS[name])
    text = f"Published {letter} = {' to '.join(map(str, printed[symbol]))}, on the same ends"
    _curve(axes, (x[0], y[-1]), float(np.mean(printed[symbol])), color="black", linestyle=":", label=text)


def _finish(axes: Axes, **labels: str) -> None:
    axes.set(**labels)
    axes.legend(loc="upper left", bbox_to_anchor=(0, -0.2), fontsize=7)


def shear_interaction(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    figure, (row,) = panels(1, data.sizes["block"], 3.9)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        _interaction(axes, cases_of(block, kind), "shear_coefficient", "alpha", printed[name])
        if kind == "static":
            _curve(axes, tuple(data["ds"].values), 2, color=GREY, linestyle="--", label="$D_s$ ellipse")
        turns, shears = np.radians([*printed[name]["shear"]]), [*printed[name]["shear"].values()]
        axes.plot(np.cos(turns) * shears, np.sin(turns) * shears, **PUBLISHED)
        _finish(axes, title=name, xlabel=r"$C_{BX\theta}$", ylabel=r"$C_{BY\theta}$")
    return figure


def axial_interaction(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    figure, (row,) = panels(1, data.sizes["block"], 3.9)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        _interaction(axes, cases_of(block, kind), "axial_force", "beta", printed[name])
        _finish(axes, title=name, xlabel=r"$N_{X\theta}$ (MN)", ylabel=r"$N_{Y\theta}$ (MN)")
    return figure


def coefficients(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    """The means over the waves, for the time histories."""
    figure, (row,) = panels(1, 2, sharey=True)
    for axes, symbol in zip(row, "ab", strict=True):
        for colour, (name, block) in zip(COLOURS, by_block(data), strict=False):
            cases = cases_of(block, kind).values()
            for suffix, line, text in (("", "o-", name), ("_on_curve", "--", f"{name}, from α")):
                mean = np.mean([case[symbol + suffix] for case in cases], axis=0)
                axes.plot(data["angle"], mean, line, color=colour, label=text)
        axes.plot([*printed[symbol]], [*printed[symbol].values()], **PUBLISHED)
        axes.set(xlabel="Input angle (deg)", ylabel=f"${symbol}$", xticks=data["angle"].values)
    legend_above(figure)
    return figure


def estimates(data: xr.Dataset, kind: str, printed: Printed) -> Figure:
    figure, (row,) = panels(1, data.sizes["block"], 3.9)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        for wave, case in cases_of(block, kind).items():
            text = f"{wave}: mean {case['mean_axial_ratio'].item():.2f}, CoV {case['axial_ratio_scatter'].item():.2f}"
            axes.plot(case["axial_estimate"] / 1e6, case["axial_force"] / 1e6, label=text, **_style(wave))
        ends, mean = np.array([0, 1.05 * max(axes.dataLim.x1, axes.dataLim.y1)]), printed[name]["axial_ratio"]
        axes.plot(ends, ends, color=GREY, linewidth=0.8)
        axes.plot(ends, mean * ends, "k:", linewidth=0.9, label=f"Published mean {mean}")
        _finish(axes, title=name, xlabel="Estimate $a N_X + b N_Y$ (MN)", ylabel="Computed $N_E$ (MN)")
    return figure
