"""A general frame as lines and panels between its nodes, seen in parallel projection and in plan."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from taishin.arrays import Floats
from taishin.language import tr
from taishin.models.general.description import MOTIONS
from taishin.models.general.layout import Layout
from taishin.presentation.style import COLOURS, GREY

Places = Mapping[str, Floats]

# No usual grid of columns lines up in this view, in degrees.
_TURN = math.radians(31)
_TILT = math.radians(23)
_RIGHT = np.array([math.cos(_TURN), math.sin(_TURN), 0.0])
_AWAY = np.array([-math.sin(_TURN), math.cos(_TURN), 0.0])
_UPWARD = math.sin(_TILT) * _AWAY + [0.0, 0.0, math.cos(_TILT)]
IN_SPACE = np.array([_RIGHT, _UPWARD])
"""A view turns a point's x, y and z into its place on the page."""
IN_PLAN = np.eye(3)[:2]

_FAINT = "#c8c8c8"
_WALL_FILL = (0.6, 0.6, 0.6, 0.3)
_ARROW_SHARE = 0.1


class Wireframe:
    """
    Attributes
    ----------
    places
        Of the model's nodes, and of those that its walls add.
    parts
        The nodes of each member, by what it is drawn as.
    """

    def __init__(self, layout: Layout) -> None:
        model = layout.model
        self.layout = layout
        self.places = {node: np.array(point) for node, point in model.nodes.items()} | layout.places
        self.parts: dict[str, list[Sequence[str]]] = defaultdict(list)
        for noun, _, entry in model.entries():
            if not entry.structural:
                self.parts["idle"].append([*entry.nodes, entry.nodes[0]] if noun == "wall" else entry.nodes)
            elif noun == "wall":
                self.parts["wall"].append(entry.nodes)
        for element in layout.elements:
            if element.group in ("column", "beam", "brace"):
                self.parts[element.group].append(element.nodes)
        self.parts["damper"] = [damper.nodes for damper in model.dampers.values()]
        self._points = np.array([self.places[node] for nodes in self.parts.values() for ends in nodes for node in ends])

    @property
    def size(self) -> float:
        """The diagonal of the box that holds it, in m."""
        return float(np.linalg.norm(np.ptp(self._points, axis=0)))

    def slenderness(self, view: Floats) -> float:
        """Its height on the page over its width."""
        width, height = np.ptp(self._points @ view.T, axis=0) + 0.1 * self.size
        return float(height / width)

    def draw(self, axes: Axes, view: Floats, *, grey: bool = False) -> None:
        """All its members, with their labels. In `grey`, marks on it stand out."""
        for part, look in _looks().items():
            if grey and part in ("column", "beam", "brace"):
                look = {"color": GREY, "linewidth": 0.6}
            self._draw_part(axes, part, self.places, view, look)
        axes.autoscale()

    def draw_moved(self, axes: Axes, shifts: Places) -> None:
        """The members that carry load, with their nodes shifted, over their faint outline at rest."""
        moved = {node: place + shifts.get(node, 0.0) for node, place in self.places.items()}
        for part in ("column", "beam"):
            self._draw_part(axes, part, self.places, IN_SPACE, {"color": _FAINT, "linewidth": 0.4})
        for part, look in _looks().items():
            if part != "idle":
                self._draw_part(axes, part, moved, IN_SPACE, look | {"linewidth": 0.6 * look["linewidth"]})
        axes.autoscale()

    def _draw_part(self, axes: Axes, part: str, places: Places, view: Floats, look: dict[str, Any]) -> None:
        shapes = [np.array([places[node] for node in nodes]) @ view.T for nodes in self.parts[part]]
        if shapes:
            axes.add_collection((PolyCollection if part == "wall" else LineCollection)(shapes, **look))

    def draw_supports(self, axes: Axes) -> None:
        looks: dict[str, dict[str, Any]] = {
            "fixed": {"marker": "s", "label": tr("Fixed support")},
            "pinned": {"marker": "^", "markerfacecolor": "white", "label": tr("Pinned support")},
            "other": {"marker": "o", "markerfacecolor": "white", "label": tr("Other support")},
        }
        kinds: dict[Any, str] = {(None,) * 6: "fixed", (None, None, None, 0.0, 0.0, 0.0): "pinned"}
        points = defaultdict(list)
        for node, support in self.layout.model.supports.items():
            kind = kinds.get(tuple(support.stiffness(motion) for motion in MOTIONS), "other")
            points[kind].append(IN_SPACE @ self.places[node])
        for kind, marks in points.items():
            line: dict[str, Any] = {"linestyle": "none", "color": "black", "markersize": 2.8, "markeredgewidth": 0.5}
            axes.plot(*np.transpose(marks), **line, **looks[kind])

    def draw_plan(self, axes: Axes) -> None:
        """All the storeys over each other, with their centres of mass."""
        self._draw_part(axes, "wall", self.places, IN_PLAN, {"edgecolor": GREY, "linewidth": 2.5})
        self.draw(axes, IN_PLAN)
        columns = [self.places[node][:2] for nodes in self.parts["column"] for node in nodes]
        if columns:
            axes.plot(*np.unique(columns, axis=0).T, "ks", markersize=2)
        centres = [storey.centre for storey in self.layout.floors.storeys if storey.centre]
        look: dict[str, Any] = {"color": COLOURS[1], "markersize": 7, "markeredgewidth": 1}
        axes.plot(*np.transpose(centres), "+", label=tr("Centre of mass"), **look)
        axes.margins(0.08)
        axes.set(title=tr("Plan"), xlabel=tr("$x$ (m)"), ylabel=tr("$y$ (m)"))
        axes.set_aspect("equal", adjustable="datalim")
        axes.grid(False)

    def draw_directions(self, axes: Axes) -> None:
        """Arrows along x, y and z, at the lower left."""
        length = _ARROW_SHARE * self.size
        on_page = self._points @ IN_SPACE.T
        origin = on_page.min(axis=0) - [1.1 * length, 0.0]
        for name, direction in zip("xyz", IN_SPACE.T, strict=True):
            tip = origin + length * direction
            arrow = {"arrowstyle": "->", "linewidth": 0.6, "shrinkA": 0, "shrinkB": 0}
            axes.annotate("", tuple(tip), tuple(origin), arrowprops=arrow)
            label = tip + 0.3 * length * direction / np.linalg.norm(direction)
            axes.text(label[0], label[1], f"${name}$", ha="center", va="center", fontsize="small")
            axes.update_datalim([origin, label])
        axes.autoscale()


def as_picture(axes: Axes) -> None:
    """To scale, and without axes, which would measure nothing in a projection."""
    axes.margins(0.04)
    axes.set_aspect("equal")
    axes.set_axis_off()


def _looks() -> dict[str, dict[str, Any]]:
    return {
        "idle": {"color": _FAINT, "linewidth": 0.4, "label": tr("Not structural")},
        "wall": {"facecolor": _WALL_FILL, "edgecolor": GREY, "linewidth": 0.5, "label": tr("Walls")},
        "beam": {"color": COLOURS[0], "linewidth": 0.7, "label": tr("Beam")},
        "column": {"color": "black", "linewidth": 1.0, "label": tr("Column")},
        "brace": {"color": COLOURS[2], "linewidth": 0.8, "linestyle": (0, (4, 1)), "label": tr("Brace")},
        "damper": {"color": COLOURS[1], "linewidth": 1.6, "label": tr("Dampers")},
    }
