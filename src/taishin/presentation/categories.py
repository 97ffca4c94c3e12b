"""Rows of a panel that are known by names, which may be long."""

from collections.abc import Sequence

from matplotlib.axes import Axes

from taishin.presentation.style import INCH
from taishin.presentation.wrapping import wrapped


def wrapped_names(axes: Axes, names: Sequence[str], room: float) -> list[str]:
    """As labels of the vertical axis, in lines of at most `room` mm."""
    sample = axes.yaxis.get_major_ticks(1)[0].label1
    return [wrapped(sample, name, room / INCH * axes.figure.dpi) for name in names]


def name_rows(axes: Axes, names: Sequence[str], room: float) -> None:
    """Name the rows 0, 1, 2... from the top down."""
    axes.set_yticks(range(len(names)), wrapped_names(axes, names, room))
    axes.set_ylim(len(names) - 0.4, -0.6)
