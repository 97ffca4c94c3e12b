"""Makes a drawn figure fit its width: fonts, repeated labels, long labels and crowded ticks."""

import re
from itertools import pairwise
from typing import Any

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.layout_engine import ConstrainedLayoutEngine
from matplotlib.text import Text
from matplotlib.ticker import FixedLocator, MaxNLocator
from matplotlib.transforms import Bbox

from taishin.presentation.fonts import suit_font
from taishin.presentation.layout import page_width
from taishin.presentation.style import GREY, INCH
from taishin.presentation.wrapping import wrapped

_MARK_HEIGHT = 3.2 / INCH
_CLEARANCE = 0.5 / INCH
_ROUNDS = 6
_MOST_PASSES = 6
_LINE_SPACING = 1.15
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f]")


def fit(figure: Figure, mark: str = "") -> None:
    """Settle the layout, so that every format gets the same. `mark` is a few words for the bottom right corner."""
    FigureCanvasAgg(figure)
    scale = page_width() / INCH / figure.get_figwidth()
    figure.set_size_inches(scale * figure.get_size_inches())
    if mark:
        _add_mark(figure, mark)
    for axes in figure.axes:
        _drop_repeated_label(axes, "x")
        _drop_repeated_label(axes, "y")
    for text in figure.findobj(Text):
        if _CONTROL.search(text.get_text()):
            text.set_text(_CONTROL.sub(" ", text.get_text()))
        suit_font(text)
        _close_lines(text)

    words = {text: text.get_text() for axes in figure.axes for text, _ in _labels(axes)}
    _lay_out(figure)
    # More lines leave a panel less room, so one round may not do.
    for _ in range(_ROUNDS):
        changes = [_wrap_labels(axes, words) | _turn_crowded_ticks(axes) for axes in figure.axes]
        if not any(changes):
            break
        _lay_out(figure)
    figure.set_layout_engine("none")


def shown_ticks(axis: Axis) -> list[Text]:
    """The labels that are drawn. An axis also keeps some beyond its ends."""
    if not axis.get_visible() or not axis.axes.axison:
        return []
    low, high = sorted(axis.get_view_interval())
    slack = 1e-9 * (high - low)
    labels = []
    axis.get_ticklabels(which="both")  # This brings the ticks up to date.
    for tick in (*axis.get_major_ticks(), *axis.get_minor_ticks()):
        if tick.get_loc() is not None and low - slack <= tick.get_loc() <= high + slack:
            labels += [label for label in (tick.label1, tick.label2) if label.get_visible() and label.get_text()]
    return labels


def _close_lines(text: Text) -> None:
    """STIX leaves half a line between its lines, which would run one label into the next."""
    if "\n" in text.get_text():
        text.set_linespacing(_LINE_SPACING)


def _lay_out(figure: Figure) -> None:
    engine = figure.get_layout_engine()
    if not engine:
        return
    # The margins of a panel of fixed proportions settle only by degrees.
    for number in range(_MOST_PASSES):
        if number == _MOST_PASSES // 2:
            _keep_ticks(figure)
        engine.execute(figure)
        if all(figure.bbox_inches.contains(*corner) for corner in figure.get_tightbbox().corners()):
            return


def _keep_ticks(figure: Figure) -> None:
    """A margin for the last tick may leave no room for that tick, which then needs no margin, and so on."""
    for axes in figure.axes:
        for axis in (axes.xaxis, axes.yaxis):
            if isinstance(axis.get_major_locator(), MaxNLocator):
                axis.set_major_locator(FixedLocator(axis.get_majorticklocs().tolist()))


def _add_mark(figure: Figure, mark: str) -> None:
    height = figure.get_figheight() + _MARK_HEIGHT
    figure.set_figheight(height)
    engine = figure.get_layout_engine()
    if isinstance(engine, ConstrainedLayoutEngine):
        engine.set(rect=(0, _MARK_HEIGHT / height, 1, 1 - _MARK_HEIGHT / height))
    margin = _CLEARANCE / figure.get_figwidth()
    figure.text(1 - 2 * margin, _CLEARANCE / height, mark, ha="right", va="bottom", fontsize=7, color=GREY)


def _drop_repeated_label(axes: Axes, along: str) -> None:
    """A panel that leaves its tick labels to a neighbour leaves it the axis label too."""

    def axis_of(panel: Any) -> Axis:
        return getattr(panel, f"{along}axis")

    def has_tick_labels(panel: Axes) -> bool:
        return axis_of(panel).get_major_ticks(1)[0].label1.get_visible()

    label = axis_of(axes).get_label_text()
    siblings = getattr(axes, f"get_shared_{along}_axes")().get_siblings(axes)
    is_repeated = any(has_tick_labels(other) and axis_of(other).get_label_text() == label for other in siblings)
    if is_repeated and not has_tick_labels(axes):
        axis_of(axes).label.set_text("")


def _labels(axes: Axes) -> list[tuple[Text, int]]:
    """Each with the direction that it runs in: 0 is across, and 1 up."""
    return [(axes.title, 0), (axes.xaxis.label, 0), (axes.yaxis.label, 1)]


def _wrap_labels(axes: Axes, words: dict[Text, str]) -> bool:
    has_changed = False
    for text, direction in _labels(axes):
        if words[text]:
            lines = wrapped(text, words[text], _room(axes, direction))
            has_changed |= lines != text.get_text()
            text.set_text(lines)
            _close_lines(text)
    return has_changed


def _box_of(axes: Axes) -> Bbox:
    return axes.get_position().transformed(axes.figure.transSubfigure)


def _with_long_label(axes: Axes, direction: int) -> Bbox:
    """A title that is wider than its panel, or a label that is taller, reaches among the neighbours' labels."""
    box = _box_of(axes)
    label = (axes.title, axes.yaxis.label)[direction].get_window_extent()
    return Bbox.union([box, label]) if label.size[direction] > box.size[direction] else box


def _room(axes: Axes, direction: int) -> float:
    """In pixels, for a label that is centred on the panel: up to the figure's edge, or half way to a neighbour."""
    figure = axes.get_figure(root=True)
    assert figure
    own = _box_of(axes).get_points()
    start, end = own[:, direction]
    side = 1 - direction
    overhangs = [start, figure.bbox.size[direction] - end]
    for other in figure.axes:
        box = _with_long_label(other, side).get_points()
        is_in_line = box[0, side] < own[1, side] and box[1, side] > own[0, side]
        gap = max(box[0, direction] - end, start - box[1, direction])
        if is_in_line and gap >= 0:
            overhangs.append(gap / 2)
    return end - start + 2 * (min(overhangs) - _CLEARANCE * figure.dpi)


def _turn_crowded_ticks(axes: Axes) -> bool:
    labels = shown_ticks(axes.xaxis) if axes.name == "rectilinear" else []
    if not labels or labels[0].get_rotation():
        return False
    boxes = sorted((label.get_window_extent() for label in labels), key=lambda box: box.x0)
    gap = _CLEARANCE * axes.figure.dpi
    if all(left.x1 + gap <= right.x0 for left, right in pairwise(boxes)):
        return False
    axes.tick_params(axis="x", labelrotation=90)
    return True
