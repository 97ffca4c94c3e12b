"""Each kind of model as the lines of its elevations."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import accumulate, pairwise

from taishin.constants import AXES, Axis
from taishin.language import listed, tr
from taishin.models.column import Column
from taishin.models.dampers import FrameDampers
from taishin.models.frame import FrameModel
from taishin.models.model import Model
from taishin.models.plane_frame import PlaneFrame
from taishin.models.shear import ShearModel
from taishin.models.space_frame import SpaceFrame
from taishin.models.storeys import Storey

Segment = tuple[tuple[float, float], tuple[float, float]]

MEMBER = "member"
WALL = "wall"
BARS = "bars"
SPRINGS = "springs: "
"""The name of a group of springs follows it."""

# The sideways offsets of a spring's symbol, at even heights from its foot to its head.
_ZIGZAG = (0, 0, 0, 1, -1, 1, 0, 0, 0)


@dataclass
class Elevation:
    """One frame seen from the side. A point is its place along `direction`, and its height."""

    name: str
    direction: str = "x"
    offset: float = 0.0
    """The frame's place across its direction."""
    parts: dict[str, list[Segment]] = field(default_factory=lambda: defaultdict(list))
    """The segments by what they show: members, the diagonals of walls, or a group of springs."""
    to_scale: bool = True
    frame: str = ""
    """The frame's own name."""
    line: int = 0
    """The index of a plane frame in its model, or of a space frame's grid line."""

    def add(self, part: str, left: float, foot: float, right: float, head: float) -> None:
        self.parts[part].append(((left, foot), (right, head)))


def elevations(model: Model) -> list[Elevation]:
    """The elevations of a model. The list is empty for a kind that has no sketch."""
    if isinstance(model, ShearModel):
        return [_shear_model(model)]
    if isinstance(model, FrameModel):
        return [_plane_frame(model, index) for index in range(len(model.frames))]
    if isinstance(model, SpaceFrame):
        return _space_frame(model)
    if isinstance(model, Column):
        return [_column(model)]
    return []


def distinct(sketches: Iterable[Elevation]) -> list[Elevation]:
    """One of each set of frames that look alike, under the names of them all."""
    alike = defaultdict(list)
    for sketch in sketches:
        parts = tuple((part, tuple(segments)) for part, segments in sketch.parts.items())
        alike[sketch.direction, parts].append(sketch)
    return [replace(frames[0], name=_name_of_all(frames)) for frames in alike.values()]


def _name_of_all(sketches: Sequence[Elevation]) -> str:
    first = sketches[0]
    last = sketches[-1]
    if len(sketches) == 1:
        return first.name
    if len(sketches) > 3 and last.line - first.line + 1 == len(sketches):
        return tr("Frames {first} to {last}", first=first.frame, last=last.frame)
    return tr("Frames {names}", names=listed(sketch.frame for sketch in sketches))


def _shear_model(model: ShearModel) -> Elevation:
    sketch = Elevation(tr("Storey springs"), to_scale=False)
    levels = _floor_levels(model.storeys)
    width = levels[-1] / 2
    for number, (foot, head) in enumerate(pairwise(levels), 1):
        sketch.add(MEMBER, 0, head, width, head)
        groups = list(model.storeys[number - 1].springs)
        groups += [damper.group for damper in model.dampers if number in damper.numbers]
        _add_springs(sketch, groups, (0, width), foot, head)
    return sketch


def _plane_frame(model: FrameModel, index: int) -> Elevation:
    frame = model.frames[index]
    name = model.frame_names[index]
    sketch = Elevation(tr("Frame {name}", name=name), frame.direction, frame.offset, frame=name, line=index)
    levels = _floor_levels(model.storeys)
    frame_dampers = [damper for damper in model.dampers if model.frame_index(damper) == index]
    # A frame that has no bay is drawn as wide as its first storey is high.
    span = (frame.lines[0], frame.lines[-1]) if len(frame.lines) > 1 else (0.0, levels[1])
    for number, (foot, head) in enumerate(pairwise(levels), 1):
        _add_members(sketch, frame, number, foot, head)
        dampers = [damper for damper in frame_dampers if number in damper.numbers]
        groups = list(frame.springs[number - 1]) if frame.springs else []
        if index == 0:  # The springs of the whole storey are drawn on the first frame.
            groups += model.storeys[number - 1].springs
        groups += [damper.group for damper in dampers if damper.bay is None]
        _add_springs(sketch, groups, span, foot, head)
        _add_braces(sketch, frame, dampers, foot, head)
    return sketch


def _space_frame(model: SpaceFrame) -> list[Elevation]:
    sketches = []
    for axis, letter, offsets in zip(AXES, "YX", (model.grid.y, model.grid.x), strict=True):
        for line, offset in enumerate(offsets):
            name = f"{letter}{line + 1}"
            sketch = Elevation(tr("Frame {name}", name=name), axis, offset, frame=name, line=line)
            _add_grid_line(sketch, model, axis, line)
            sketches.append(sketch)
    return sketches


def _column(model: Column) -> Elevation:
    sketch = Elevation(tr("Lattice column") if model.formulation == "lattice" else tr("Fibre column"))
    mesh = model.mesh
    verticals = [0.0, model.depth]
    if model.formulation == "lattice":
        verticals = (mesh.x - mesh.x[0]).tolist()
    for place in verticals:
        sketch.add(MEMBER, place, 0, place, model.height)
    for height in mesh.y.tolist():
        sketch.add(MEMBER, 0, height, model.depth, height)
    for place, _ in model.bars.layers:
        sketch.add(BARS, place, 0, place, model.height)
    return sketch


def _floor_levels(storeys: Sequence[Storey]) -> list[float]:
    """The heights of the ground and of each floor."""
    return [0.0, *accumulate(storey.height for storey in storeys)]


def _add_springs(
    sketch: Elevation,
    groups: Sequence[str],
    span: tuple[float, float],
    foot: float,
    head: float,
) -> None:
    """A zigzag for each group, side by side within the span."""
    left, right = span
    height = head - foot
    width = (right - left) / max(len(groups), 1)
    swing = min(width, height) / 6
    for index, group in enumerate(groups):
        middle = left + (index + 0.5) * width
        points = []
        for step, side in enumerate(_ZIGZAG):
            points.append((middle + side * swing, foot + height * step / (len(_ZIGZAG) - 1)))
        sketch.parts[SPRINGS + group] += pairwise(points)


def _add_members(
    sketch: Elevation,
    frame: PlaneFrame,
    storey: int,
    foot: float,
    head: float,
) -> None:
    for lines in frame.wall_lines(storey):
        sketch.add(WALL, frame.lines[lines[0]], foot, frame.lines[lines[-1]], head)
    for index, place in enumerate(frame.lines):
        if frame.section_name("column", storey, index):
            sketch.add(MEMBER, place, foot, place, head)
        if frame.section_name("beam", storey, index):
            sketch.add(MEMBER, place, head, frame.lines[index + 1], head)


def _add_braces(
    sketch: Elevation,
    frame: PlaneFrame,
    dampers: Iterable[FrameDampers],
    foot: float,
    head: float,
) -> None:
    """The dampers that stand in a bay."""
    for damper in dampers:
        if not damper.bay:
            continue
        part = SPRINGS + damper.group
        left = frame.lines[damper.bay - 1]
        right = frame.lines[damper.bay]
        if damper.brace == "chevron":
            middle = (left + right) / 2
            sketch.add(part, left, foot, middle, head)
            sketch.add(part, right, foot, middle, head)
        else:
            sketch.add(part, left, foot, right, head)


def _add_grid_line(sketch: Elevation, model: SpaceFrame, axis: Axis, line: int) -> None:
    """The columns, walls and beams on one line of a space frame's grid that runs along `axis`."""
    geometry = model.geometry
    places = model.grid.x if axis == "x" else model.grid.y
    for level, (foot, head) in enumerate(pairwise(_floor_levels(model.storeys)), 1):
        for index, left in enumerate(places):
            node = (index, line) if axis == "x" else (line, index)
            if geometry.column(level, node):
                sketch.add(MEMBER, left, foot, left, head)
            if index + 1 == len(places):
                continue
            right = places[index + 1]
            if geometry.wall(level, axis, node):
                sketch.add(WALL, left, foot, right, head)
            if geometry.beam(level, axis, node) or geometry.is_wall_edge(level, axis, node):
                sketch.add(MEMBER, left, head, right, head)
