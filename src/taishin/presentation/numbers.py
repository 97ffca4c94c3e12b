"""The numbers that a figure draws, read back from the drawing, so that they cannot differ from it."""

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any, NamedTuple

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.collections import LineCollection, PathCollection, PolyCollection, QuadMesh
from matplotlib.colors import to_rgba
from matplotlib.container import BarContainer
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import StepPatch
from matplotlib.ticker import FixedLocator

from taishin.language import SYMBOL, plain_text, tr
from taishin.presentation.axes import GUIDE

_GAP = (None, None)


class _Series(NamedTuple):
    name: str
    points: list[Any]


def figure_numbers(figure: Figure) -> list[list[Any]]:
    """A row of headings, and the rows below it. Each series of each panel has two columns.

    Lines of one name are put below each other, with an empty row between them.
    """
    names = _names_by_look(figure)
    columns = []
    for number, axes in enumerate(figure.axes, start=1):
        panel = _words(axes.get_title() or axes.get_title("left") or axes.get_title("right"))
        titles = [other.get_title() for other in figure.axes]
        if len(figure.axes) > 1 and (not panel or titles.count(axes.get_title()) > 1):
            panel = f"{tr('Panel {number}', number=number)} {panel}".strip()
        by_name: dict[str, list[Any]] = {}
        for name, points in _series_of(axes, names):
            if points:
                by_name[name] = [*by_name[name], _GAP, *points] if name in by_name else points
        for name, points in by_name.items():
            for axis, values in zip((axes.xaxis, axes.yaxis), zip(*points, strict=True), strict=True):
                if any(value is not None for value in values):
                    columns.append([_heading(panel, name, _quantity(axis)), *_as_read(axis, values)])
        columns += _pictures(axes, panel)
        if not axes.axison and axes.texts:
            # The numbers of a sketch are written on it.
            columns.append([_heading(panel, tr("Text")), *(_words(text.get_text()) for text in axes.texts)])
    return [list(row) for row in zip_longest(*columns)]


def _heading(*parts: str) -> str:
    return ": ".join(part for part in parts if part)


def _words(label: str) -> str:
    """A label as plain text on one line."""
    parts = [SYMBOL.sub(lambda found: plain_text(tr(found[0])), part) for part in label.split(r"\$")]
    return " ".join("$".join(parts).split())


def _name_of(artist: Any) -> str:
    """matplotlib's own labels start with an underscore, and those of `unlisted` with an underscore and a space."""
    label = str(artist.get_label() or "")
    if label.startswith("_"):
        return _words(label[2:]) if label.startswith("_ ") else ""
    return _words(label)


def _look(line: Line2D) -> tuple[Any, ...]:
    return to_rgba(line.get_color()), line.get_linestyle(), str(line.get_marker()), str(line.get_markerfacecolor())


def _names_by_look(figure: Figure) -> dict[tuple[Any, ...], str]:
    """A line without a label is known by the legend's entry that looks like it, if just one does."""
    names: dict[tuple[Any, ...], set[str]] = {}
    for line in (line for axes in figure.axes for line in axes.lines):
        if not str(line.get_label()).startswith("_"):
            names.setdefault(_look(line), set()).add(_name_of(line))
    return {look: found.pop() for look, found in names.items() if len(found) == 1}


def _series_of(axes: Axes, names: dict[tuple[Any, ...], str]) -> Iterator[_Series]:
    for line in filter(_is_data, axes.lines):
        yield _Series(_name_of(line) or names.get(_look(line), ""), _line_points(axes, line))
    in_bars: set[Artist] = set()
    for bars in axes.containers:
        if isinstance(bars, BarContainer) and bars.patches:
            in_bars.update(bars.patches)
            yield _Series(_name_of(bars) or _name_of(bars.patches[0]), _bar_points(bars))
    for collection in filter(_is_data, axes.collections):
        if isinstance(collection, PathCollection):
            yield _Series(_name_of(collection), np.asarray(collection.get_offsets()).tolist())
        elif isinstance(collection, LineCollection | PolyCollection):
            for path in collection.get_paths():
                yield _Series(_name_of(collection), _in_data(axes, collection.get_transform(), path.vertices))
    for patch in filter(_is_data, axes.patches):
        if isinstance(patch, StepPatch):
            values, edges, _ = patch.get_data()
            yield _Series(_name_of(patch), list(zip_longest(edges, values)))
        elif patch not in in_bars and patch.get_data_transform() is axes.transData:
            for outline in patch.get_path().to_polygons(patch.get_patch_transform(), closed_only=False):
                yield _Series(_name_of(patch), np.asarray(outline).tolist())
        elif patch not in in_bars and _name_of(patch):
            corners = patch.get_patch_transform().transform(patch.get_path().vertices)
            yield _Series(_name_of(patch), _in_data(axes, patch.get_data_transform(), corners))


def _is_data(artist: Artist) -> bool:
    return artist.get_visible() and artist.get_gid() != GUIDE


def _line_points(axes: Axes, line: Line2D) -> list[Any]:
    return _in_data(axes, line.get_transform(), line.get_xydata())


def _in_data(axes: Axes, transform: Any, points: Any) -> list[Any]:
    """A line across the whole panel has a value on one axis only."""
    has_x, has_y = transform.contains_branch_seperately(axes.transData)
    pairs = [(x if has_x else None, y if has_y else None) for x, y in np.asarray(points, float).tolist()]
    if has_x and has_y:
        return pairs
    return list(dict.fromkeys(pairs)) if has_x or has_y else []


def _bar_points(bars: BarContainer) -> list[Any]:
    """A bar's middle and its own length, whatever it is stacked on."""
    if bars.orientation == "horizontal":
        return [(bar.get_width(), bar.get_y() + bar.get_height() / 2) for bar in bars.patches]
    return [(bar.get_x() + bar.get_width() / 2, bar.get_height()) for bar in bars.patches]


def _pictures(axes: Axes, panel: str) -> list[list[Any]]:
    """A column for each column of an image or of a mesh of colours."""
    columns = []
    for picture in (*axes.images, *(mesh for mesh in axes.collections if isinstance(mesh, QuadMesh))):
        values: np.ndarray = np.ma.filled(np.ma.asarray(picture.get_array(), dtype=float), np.nan)
        for number, column in enumerate(values.T if values.ndim == 2 else [], start=1):
            columns.append([_heading(panel, _name_of(picture), str(number)), *column.tolist()])
    return columns


def _quantity(axis: Any) -> str:
    if axis.axes.name == "polar":
        return tr("Angle (deg)") if axis is axis.axes.xaxis else _words(axis.get_label_text() or axis.axes.get_xlabel())
    along = "x" if axis is axis.axes.xaxis else "y"
    siblings = getattr(axis.axes, f"get_shared_{along}_axes")().get_siblings(axis.axes)
    shared = {getattr(other, f"{along}axis").get_label_text() for other in siblings} - {""}
    return _words(axis.get_label_text() or (shared.pop() if len(shared) == 1 else along))


def _as_read(axis: Any, values: tuple[Any, ...]) -> list[Any]:
    """As a reader takes them from the axis: an angle in degrees, and a category by its name."""
    if axis.axes.name == "polar" and axis is axis.axes.xaxis:
        return [None if value is None else np.degrees(value) for value in values]
    categories = _categories(axis)
    if not categories or not _stand_at(categories, values):
        return list(values)
    return [None if value is None else categories[_nearest(categories, value)] for value in values]


def _categories(axis: Axis) -> dict[float, str]:
    """The names by position, if the axis has names at whole numbers, and no scale."""
    if not isinstance(axis.get_major_locator(), FixedLocator) and axis.get_units() is None:
        return {}
    places = [float(place) for place in axis.get_majorticklocs()]
    names = [_words(name) for name in axis.get_major_formatter().format_ticks(places)]
    is_a_scale = all(map(_is_written_as, places, names))
    if is_a_scale or not all(names) or np.any(np.abs(np.diff(places)) != 1):
        return {}
    return dict(zip(places, names, strict=True))


def _is_written_as(place: float, name: str) -> bool:
    try:
        return float(name.replace("−", "-")) == place
    except ValueError:
        return False


def _stand_at(categories: dict[float, str], values: tuple[Any, ...]) -> bool:
    """Grouped bars all stand equally far beside their names. A curve between the names must keep its numbers."""
    drawn = [value for value in values if value is not None]
    offsets = np.array([value - _nearest(categories, value) for value in drawn])
    return bool(np.all(np.abs(offsets) < 0.5) and np.ptp(offsets) < 1e-9)


def _nearest(categories: dict[float, str], value: float) -> float:
    return min(categories, key=lambda place: abs(place - value))
