"""A general frame drawn for checking: in space, in plan, and in its modes."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.arrays import Floats
from taishin.language import tr
from taishin.models.general_frame import GeneralFrame
from taishin.presentation.layout import blank_figure, is_narrow, page_width
from taishin.presentation.wireframe import IN_PLAN, IN_SPACE, Wireframe, as_picture
from taishin.solver.linear import Signal
from taishin.solver.modes import modes
from taishin.solver.structure import matrix_of

_MOST_MODES = 6
_MODES_ACROSS = 3
_SWAY_SHARE = 0.07
"""The largest motion that is drawn, over the building's size."""
# Lengths on the page are in mm.
_LOWEST = 28
_TITLE = 6
_LABELS = 14


def general_frame_figure(model: GeneralFrame) -> Figure:
    frame = Wireframe(model.layout())
    periods, shapes = node_modes(model, _MOST_MODES)
    rows = math.ceil(len(periods) / _MODES_ACROSS)
    modes_height = rows * (picture_height(frame, 1 / _MODES_ACROSS, 30 if is_narrow() else 50) + _TITLE)

    if is_narrow():
        plan_height = np.clip((page_width() - _LABELS) * frame.slenderness(IN_PLAN), _LOWEST, 45) + _LABELS
        heights = [picture_height(frame, 1, 60), plan_height, modes_height]
        figure = blank_figure(sum(heights))
        places: Any = figure.subfigures(3, height_ratios=heights)
        whole, plan, below = places
    else:
        heights = [max(picture_height(frame, 0.62, 100), 55), modes_height]
        figure = blank_figure(sum(heights))
        places = figure.subfigures(2, height_ratios=heights)
        above, below = places
        whole, plan = above.subfigures(1, 2, width_ratios=(0.62, 0.38))

    axes = whole.add_subplot()
    frame.draw(axes, IN_SPACE)
    frame.draw_supports(axes)
    frame.draw_directions(axes)
    as_picture(axes)
    frame.draw_plan(plan.add_subplot())
    panels = list(below.subplots(rows, _MODES_ACROSS, sharex=True, sharey=True, squeeze=False).flat)
    for number, (axes, period, shape) in enumerate(zip(panels, periods, shapes, strict=False), 1):
        _draw_mode(axes, frame, number, period, shape)
    for axes in panels[len(periods) :]:
        axes.remove()
    return figure


def picture_height(frame: Wireframe, width_share: float, tallest: float) -> float:
    """In mm, of a view in space that has a share of the page's width."""
    return float(np.clip(width_share * page_width() * frame.slenderness(IN_SPACE), _LOWEST, tallest))


def node_modes(model: GeneralFrame, count: int) -> tuple[Floats, list[dict[str, Floats]]]:
    """The longest periods, and in each mode the motion of each joint along x, y and z. The largest is 1 long."""
    structure, translations = model.build_with_joints()
    longest = modes(structure, count)
    expressions = [motion for motions in translations.values() for motion in motions]
    to_nodes = matrix_of(expressions, Signal.DISPLACEMENT, len(structure.mass))
    shapes = []
    for by_unknown in longest.shapes:
        by_node = (to_nodes @ by_unknown).reshape(-1, 3)
        # A tuned mass may swing alone.
        largest = np.linalg.norm(by_node, axis=1).max() or 1.0
        shapes.append(dict(zip(translations, by_node / largest, strict=True)))
    return longest.periods, shapes


def _draw_mode(axes: Axes, frame: Wireframe, number: int, period: float, shape: dict[str, Floats]) -> None:
    sway = _SWAY_SHARE * frame.size
    frame.draw_moved(axes, {node: sway * motion for node, motion in shape.items()})
    axes.set_title(tr("Mode {number}: {period:.3g} s", number=number, period=period), fontsize="small")
    as_picture(axes)
