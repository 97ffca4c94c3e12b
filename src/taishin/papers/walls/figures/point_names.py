"""Names beside the points of a scatter plot, each where there is room for it."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.transforms import Bbox

from taishin.arrays import Floats
from taishin.presentation.fonts import suit_font
from taishin.presentation.style import plain

_GAP = 3.5
"""From a point to its name, in points."""
# The direction from the point, and the text's alignment, in the order in which they are tried.
_SIDES = (
    ((1, 0), "left", "center"),
    ((-1, 0), "right", "center"),
    ((0, 1), "center", "bottom"),
    ((0, -1), "center", "top"),
    ((0.7, 0.7), "left", "bottom"),
    ((0.7, -0.7), "left", "top"),
    ((-0.7, 0.7), "right", "bottom"),
    ((-0.7, -0.7), "right", "top"),
)


def name_points(axes: Axes, names: Sequence[str], x: Floats, y: Floats) -> None:
    """Call it last. A name that has no room is left out, and so is that of a point which is not drawn."""
    figure = axes.get_figure(root=True)
    assert figure
    figure.draw_without_rendering()
    points = np.column_stack([x, y])
    is_drawn = np.isfinite(points).all(axis=1)
    radius = 0.6 * _GAP * figure.dpi / 72
    taken = [Bbox([centre - radius, centre + radius]) for centre in axes.transData.transform(points[is_drawn])]
    for index in np.flatnonzero(is_drawn).tolist():
        box = _place(axes, names[index], (x[index], y[index]), taken)
        if box is not None:
            taken.append(box.padded(radius / 2))


def _place(axes: Axes, name: str, point: tuple[float, float], taken: Sequence[Bbox]) -> Bbox | None:
    """Write the name on the first side that is free, and give its box."""
    lines = [line.get_transform().transform_path(line.get_path()) for line in axes.lines if line.get_linestyle() == "-"]
    for (right, up), across, along in _SIDES:
        offset = (_GAP * right, _GAP * up)
        text = axes.annotate(
            plain(name), point, offset, textcoords="offset points", ha=across, va=along, fontsize="small"
        )
        suit_font(text)
        box = text.get_window_extent()
        is_inside = all(axes.bbox.contains(*corner) for corner in box.corners())
        is_crossed = any(line.intersects_bbox(box, filled=False) for line in lines)
        if is_inside and not is_crossed and not box.count_overlaps(taken):
            return box
        text.remove()
    return None
