"""The titles, lines, bars and legends that several figures share."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any, get_args

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from taishin.language import Phrase, tr
from taishin.papers.edefense.settings import Wave
from taishin.presentation.layout import legend_above
from taishin.presentation.names import lettered
from taishin.presentation.style import published, series, unlisted

CENTRED_TEXT: dict[str, Any] = {"ha": "center", "va": "center", "fontsize": "small"}
_HATCHES = ("", "//////", "xxxxx", ".....", "\\\\\\\\\\\\", "-----")


def direction_title(axis: str) -> Phrase:
    return tr("{axis} direction", axis=axis.upper())


def by_direction(grid: Sequence[Axes], data: xr.Dataset) -> Iterator[tuple[Axes, str]]:
    """Each panel with its direction, which becomes its title."""
    for index, (axes, axis) in enumerate(zip(grid, data["axis"].values, strict=True)):
        axes.set_title(lettered(index, direction_title(axis)) if len(grid) > 1 else direction_title(axis))
        yield axes, axis


def wave_look(wave: str, **changes: Any) -> dict[str, Any]:
    """A wave has the same colour, dashes and marker in every figure."""
    return series(get_args(Wave).index(wave), **changes)


def measured_look(wave: str) -> dict[str, Any]:
    """The hollow marker of a test under this wave."""
    look = wave_look(wave)
    return published(color=look["color"], marker=look["marker"], label=unlisted(tr("{wave}, test", wave=wave)))


def legend_of_waves(figure: Figure, waves: Iterable[str]) -> None:
    """One entry has a wave's line and the marker of its tests."""
    handles = {wave: Line2D([], [], **wave_look(wave, markerfacecolor="white", markersize=4)) for wave in waves}
    legend_above(figure, title=tr("Lines: computed. Markers: the paper's tests"), extra=handles)


def bar_look(colour: str, index: int) -> dict[str, Any]:
    return {"facecolor": colour, "edgecolor": "black", "linewidth": 0.4, "hatch": _HATCHES[index]}


def on_bars(label: str, size: float = 4) -> dict[str, Any]:
    """The published values that go with the bars of this label."""
    name = unlisted(tr("{name}, published", name=label))
    return published(markerfacecolor="white", markersize=size, clip_on=False, label=name)


def legend_of_bars(figure: Figure) -> None:
    """The bars, and then the marker of the published values."""
    legend_above(figure, extra={tr("Published"): Line2D([], [], **published())})
