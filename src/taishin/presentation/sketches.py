"""Each kind of model as the lines of its elevations."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

from taishin.constants import AXES
from taishin.models.column import Column
from taishin.models.dampers import Dampers
from taishin.models.frame import FrameModel
from taishin.models.model import Model
from taishin.models.plane_frame import PlaneFrame
from taishin.models.shear import ShearModel
from taishin.models.space_frame import SpaceFrame
from taishin.models.storeys import Storey

Segment = tuple[tuple[float, float], tuple[float, float]]


@dataclass
class Elevation:
    """Segments in (place along `direction`, height), by what they show: `member`, `wall`, or a group of springs."""

    name: str
    direction: str = "x"
    offset: float = 0.0
    parts: dict[str, list[Segment]] = field(default_factory=lambda: defaultdict(list))
    to_scale: bool = True

    def add(self, part: str, left: float, foot: float, right: float, head: float) -> None:
        self.parts[part].append(((left, foot), (right, head)))


def elevations(model: Model) -> list[Elevation]:
    """None for a kind that has no sketch."""
    if isinstance(model, ShearModel):
        return [_shear(model)]
    if isinstance(model, FrameModel):
        return [_plane_frame(model, index) for index in range(len(model.frames))]
    if isinstance(model, SpaceFrame):
        return list(_space_frame(model))
    return [_column(model)] if isinstance(model, Column) else []


def _levels(storeys: Sequence[Storey]) -> list[float]:
    return [0.0, *accumulate(storey.height for storey in storeys)]


def _groups(springs: Sequence[str], dampers: Sequence[Dampers], storey: int) -> list[str]:
    return [*springs, *(entry.group for entry in dampers if storey in entry.numbers)]


def _add_springs(sketch: Elevation, groups: Sequence[str], span: tuple[float, float], foot: float, head: float) -> None:
    """Zigzags side by side."""
    width = (span[1] - span[0]) / max(len(groups), 1)
    for index, group in enumerate(groups):
        swing, middle = min(width, head - foot) / 6, span[0] + (index + 0.5) * width
        points = [(middle + side * swing, foot + (head - foot) * at / 8) for at, side in enumerate(_ZIGZAG)]
        sketch.parts[f"springs: {group}"] += pairwise(points)


_ZIGZAG = (0, 0, 0, 1, -1, 1, 0, 0, 0)


def _shear(model: ShearModel) -> Elevation:
    sketch, levels = Elevation("Storey springs", to_scale=False), _levels(model.storeys)
    width = levels[-1] / 2
    for number, (storey, (foot, head)) in enumerate(zip(model.storeys, pairwise(levels), strict=True), 1):
        sketch.add("member", 0, head, width, head)
        _add_springs(sketch, _groups(list(storey.springs), model.dampers, number), (0, width), foot, head)
    return sketch


def _plane_frame(model: FrameModel, index: int) -> Elevation:
    frame, levels = model.frames[index], _levels(model.storeys)
    sketch = Elevation(f"Frame {model.frame_names[index]}", frame.direction, frame.offset)
    dampers = [entry for entry in model.dampers if model.frame_index(entry) == index]
    span = (frame.lines[0], frame.lines[-1]) if len(frame.lines) > 1 else (0.0, levels[1])
    for number, (foot, head) in enumerate(pairwise(levels), 1):
        _add_members(sketch, frame, number, foot, head)
        springs = [*(frame.springs[number - 1] if frame.springs else ())]
        springs += model.storeys[number - 1].springs if index == 0 else ()
        _add_springs(sketch, _groups(springs, [e for e in dampers if e.bay is None], number), span, foot, head)
        for entry in dampers:
            if entry.bay and number in entry.numbers:
                left, right = frame.lines[entry.bay - 1 : entry.bay + 1]
                top = (left + right) / 2 if entry.brace == "chevron" else right
                for start in (left, right) if entry.brace == "chevron" else (left,):
                    sketch.add(f"springs: {entry.group}", start, foot, top, head)
    return sketch


def _add_members(sketch: Elevation, frame: PlaneFrame, storey: int, foot: float, head: float) -> None:
    for place, line in enumerate(frame.lines):
        if frame.section_name("column", storey, place):
            sketch.add("member", line, foot, line, head)
        if frame.section_name("beam", storey, place):
            sketch.add("member", line, head, frame.lines[place + 1], head)


def _space_frame(model: SpaceFrame) -> Iterator[Elevation]:
    grid, geometry, levels = model.grid, model.geometry, _levels(model.storeys)
    for axis, along, across, letter in zip(AXES, (grid.x, grid.y), (grid.y, grid.x), "YX", strict=True):
        for line, offset in enumerate(across):
            sketch = Elevation(f"Frame {letter}{line + 1}", axis, offset)
            for level, (foot, head) in enumerate(pairwise(levels), 1):
                for place, (left, right) in enumerate(zip(along, [*along[1:], None], strict=True)):
                    node = (place, line) if axis == "x" else (line, place)
                    if geometry.column(level, node):
                        sketch.add("member", left, foot, left, head)
                    if right is not None and geometry.wall(level, axis, node):
                        sketch.add("wall", left, foot, right, head)
                    if right is not None and (
                        geometry.beam(level, axis, node) or geometry.is_wall_edge(level, axis, node)
                    ):
                        sketch.add("member", left, head, right, head)
            yield sketch


def _column(model: Column) -> Elevation:
    sketch, mesh = Elevation(f"Column: {model.formulation}"), model.mesh
    places = (mesh.x - mesh.x[0]).tolist()
    for place in places if model.formulation == "lattice" else (0.0, model.depth):
        sketch.add("member", place, 0, place, model.height)
    for height in mesh.y.tolist():
        sketch.add("member", 0, height, model.depth, height)
    for place, _ in model.bars.layers:
        sketch.add("bars", place, 0, place, model.height)
    return sketch
