"""Axes as earthquake engineers draw them."""

import math
from collections.abc import Sequence
from typing import Any, Literal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.ticker import FuncFormatter, Locator, LogLocator, MaxNLocator, NullFormatter

from taishin.arrays import Floats
from taishin.language import tr

GUIDE = "guide"
"""The `gid` of a line or a text that is part of the grid, and no number of the figure."""

_DENOMINATORS = (100, 50, 200, 20, 30, 500, 10, 75, 1000, 300, 150, 5, 2000, 5000, 10_000, 20_000, 50_000, 2)
"""Of the drifts that are marked as 1/n, in the order in which they get the room."""
_GUIDE_COLOUR = "#b4b4b4"
_LABEL_DISTANCE = 0.24
_FRACTION_PAD = 2.5
"""In points."""


def storey_axis(axes: Axes) -> None:
    """The storey, on the vertical axis."""
    axes.set_ylabel(tr("Storey"))
    axes.yaxis.set_major_locator(MaxNLocator("auto", steps=[1, 2, 5, 10], integer=True, min_n_ticks=1))


def drift_axis(axes: Axes, along: Literal["x", "y"], label: str | None = None) -> None:
    """An axis of drift in percent, with 1/n on the opposite side."""
    label = label or tr("Storey drift ratio (%)")
    if along == "x":
        axes.set_xlabel(label)
        opposite: Any = axes.secondary_xaxis("top").xaxis
    else:
        axes.set_ylabel(label)
        opposite = axes.secondary_yaxis("right").yaxis
    opposite.set_tick_params(pad=_FRACTION_PAD)
    opposite.grid(False)
    opposite.set_major_locator(_FractionLocator(axes, along))
    opposite.set_major_formatter(FuncFormatter(_fraction))
    opposite.set_ticks([], minor=True)  # A logarithmic axis would label them.


def log_axis(axes: Axes, along: Literal["x", "y"]) -> None:
    """A logarithmic axis, with its numbers written out."""
    axes.set(**{f"{along}scale": "log"})
    axis = axes.xaxis if along == "x" else axes.yaxis
    axis.set_major_locator(_DecadeLocator())
    axis.set_major_formatter("{x:g}")
    axis.set_minor_locator(LogLocator(subs=range(2, 10), numticks=99))
    axis.set_minor_formatter(NullFormatter())


def period_axis(axes: Axes, shortest: float, longest: float) -> None:
    log_axis(axes, "x")
    axes.set(xlabel=tr("Period (s)"), xlim=(shortest, longest))


def tripartite(axes: Axes, periods: tuple[float, float], velocities: tuple[float, float]) -> None:
    """Period and pseudo-velocity within these limits, with lines of equal acceleration and displacement."""
    period_axis(axes, *periods)
    log_axis(axes, "y")
    axes.set(ylabel=tr("$_pS_V$ (m/s)"), ylim=velocities)
    ends = np.array(periods)
    circular = 2 * np.pi / ends
    taken: list[tuple[float, float]] = []
    for acceleration in _decades(velocities[0] * circular[1], velocities[1] * circular[0]):
        _rule(axes, ends, acceleration / circular, f"{acceleration:g} m/s²", taken)
    for displacement in _decades(velocities[0] / circular[0], velocities[1] / circular[1]):
        _rule(axes, ends, displacement * circular, f"{displacement:g} m", taken)


def _decades(low: float, high: float) -> list[float]:
    return [10.0**power for power in range(math.ceil(math.log10(low)), math.floor(math.log10(high)) + 1)]


def _rule(axes: Axes, periods: Floats, velocities: Floats, label: str, taken: list[tuple[float, float]]) -> None:
    """A diagonal. Its label goes to a place that is not `taken`, away from where spectra rise and level off."""
    axes.plot(periods, velocities, color=_GUIDE_COLOUR, linewidth=0.4, zorder=1, gid=GUIDE)
    # Places are shares of the axes' width and height.
    low, high = np.log(axes.get_ylim())
    left, right = (np.log(velocities) - low) / (high - low)
    places = [(across, left + across * (right - left)) for across in np.linspace(0.14, 0.9, 39)]
    free = [
        place
        for place in places
        if 0.11 <= place[1] <= 0.83 and all(math.dist(place, other) > _LABEL_DISTANCE for other in taken)
    ]
    # Spectra that are drawn already need no guess: a label keeps off them.
    spectra = [line.get_xydata() for line in axes.lines if line.get_gid() != GUIDE]
    if spectra:
        drawn = (axes.transScale + axes.transLimits).transform(np.vstack(spectra))
        free = [place for place in free if not (np.hypot(*(drawn - place).T) < 0.1).any()]
    if not free:
        return
    across, up = max(free, key=lambda place: abs(place[1] - min(0.15 + 1.2 * place[0], 0.75)))
    taken.append((across, up))
    slope = math.degrees(math.atan(right - left))
    along_the_line = {"rotation": slope, "transform_rotates_text": True, "rotation_mode": "anchor"}
    look = {"ha": "center", "va": "bottom", "fontsize": "small", "color": "#606060", "zorder": 1, "gid": GUIDE}
    options: dict[str, Any] = along_the_line | look
    axes.text(across, up, label, transform=axes.transAxes, **options)


def _fraction(percent: float, position: int | None = None) -> str:
    sign = "−" if percent < 0 else ""
    return f"{sign}1/{100 / abs(percent):.0f}" if percent else "0"


class _FractionLocator(Locator):
    """Round fractions, as many as have room for their labels."""

    def __init__(self, parent: Axes, along: str) -> None:
        self._parent = parent
        self._along = along

    def __call__(self) -> Sequence[float]:
        axis = self._parent.xaxis if self._along == "x" else self._parent.yaxis
        low, high = sorted(axis.get_view_interval())
        size = float(axis.get_major_ticks(1)[0].label1.get_fontsize())
        drifts = [sign * 100 / denominator for denominator in _DENOMINATORS for sign in (1, -1)]
        drifts = [percent for percent in drifts if low <= percent <= high]
        start, end, zero, *places = self._in_points([low, high, 0, *drifts])
        # A label that passed far beyond the end of the axis would run into the next panel's.
        overhang = 0.3 * size if self._along == "x" else size
        taken = [(zero, 0.0)] if low <= 0 <= high else []
        marked = []
        for percent, place in zip(drifts, places, strict=True):
            half_label = size * (0.33 * len(_fraction(percent)) + 0.15 if self._along == "x" else 0.65)
            is_clear = all(abs(place - other) >= half_label + room for other, room in taken)
            if is_clear and min(abs(place - start), abs(place - end)) + overhang >= half_label:
                taken.append((place, half_label))
                marked.append(percent)
        return sorted(marked)

    def _in_points(self, drifts: list[float]) -> list[float]:
        pixels = self._parent.transData.transform(np.column_stack([drifts, drifts]))
        return (72 * pixels[:, "xy".index(self._along)] / self._parent.figure.dpi).tolist()


class _DecadeLocator(Locator):
    """Powers of ten, with 2 and 5 between them where there is room."""

    def __call__(self) -> Sequence[float]:
        assert self.axis is not None
        low, high = sorted(self.axis.get_view_interval())
        return self.tick_values(low, high)

    def tick_values(self, vmin: float, vmax: float) -> Sequence[float]:
        assert self.axis is not None
        decades = math.log10(vmax / vmin)
        has_room = decades <= 1 or self.axis.get_tick_space() >= 2.6 * decades
        locator = LogLocator(subs=(1, 2, 5) if has_room else (1,), numticks=99)
        return locator.tick_values(vmin, vmax)

    def nonsingular(self, v0: float, v1: float) -> tuple[float, float]:
        return (v0, v1) if 0 < v0 < v1 else (0.1, 10.0)
