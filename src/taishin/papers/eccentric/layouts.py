"""The elastic first mode of every way of placing the notch and one wall in each direction."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple, get_args

import numpy as np

from taishin.arrays import Floats
from taishin.models.model import model_from
from taishin.papers.eccentric.building import FRAMES, floor_properties, floors_beside, frame, sections
from taishin.papers.eccentric.settings import BAYS, Corner, Design, Walls
from taishin.solver.modes import modes


class Layout(NamedTuple):
    notch: Corner
    walls: Walls
    axis: float
    """Of the first mode, in degrees clockwise from x."""
    flexible: set[str]
    """The edge frame of each direction whose roof moves most in it."""


def layouts(design: Design) -> Iterator[Layout]:
    """Frames share only the floors, so each distinct frame is condensed once, and layouts are sums of them."""
    condensed: dict[tuple[int, ...], Floats] = {}
    for notch in get_args(Corner):
        own = design.model_copy(update={"notch": notch})
        floor = floor_properties(own)
        scale = np.array([floor["mass"], floor["mass"], floor["inertia"]]) ** -0.5
        arms, stiffness = {}, {}
        for name in FRAMES:
            x, y = (int(name[1]) - 1) * own.span - np.array(floor["centre"])
            arms[name] = scale * ([1, 0, -y] if name[0] == "Y" else [0, 1, x])
            beside = floors_beside(notch, name)
            for bay in [0, *(bay + 1 for bay in range(BAYS) if beside[bay])]:
                if (key := (*beside, bay)) not in condensed:
                    condensed[key] = _lateral_stiffness(own, name, bay)
                stiffness[name, bay] = np.kron(np.outer(arms[name], arms[name]), condensed[key])
        bare = sum(stiffness[name, 0] for name in FRAMES)
        places = ([place for place in stiffness if place[1] and place[0][0] == axis] for axis in "YX")
        for pair in product(*places):
            whole = bare + sum(stiffness[name, bay] - stiffness[name, 0] for name, bay in pair)
            shape = np.linalg.eigh(whole)[1][:, 0].reshape(3, -1)
            roofs = {name: abs(arm @ shape[:, -1]) for name, arm in arms.items()}
            flexible = {max(f"{axis}1", f"{axis}6", key=roofs.__getitem__) for axis in "XY"}
            axis = -np.degrees(np.arctan(shape[1].sum() / shape[0].sum()))
            yield Layout(notch, {name: [bay] for name, bay in pair}, float(axis), flexible)


def _lateral_stiffness(design: Design, name: str, wall_bay: int) -> Floats:
    content = {
        "kind": "frame",
        "damping": {"ratio": 0},
        "storeys": [{"height": height, "mass": 1.0} for height in design.heights],
        "sections": sections(design),
        "frames": [frame(design, name, [wall_bay] if wall_bay else [])],
    }
    structure = model_from(content).build()
    found = modes(structure)
    shapes = found.shapes[:, structure.mass > 0]
    return shapes.T * (2 * np.pi / found.periods) ** 2 @ shapes
