"""Where a general frame's members are joined, and how they lie."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.models.general.description import NEAR, FrameMember, StraightMember, WallPanel
from taishin.models.general.nodes_and_members import NodesAndMembers
from taishin.solver.structure import direction

UP = np.array([0.0, 0.0, 1.0])
_STEEPEST_BEAM = math.sin(math.radians(89))
_FLATTEST_COLUMN = math.sin(math.radians(30))
_MOST_WALL_WARP = 0.02
"""How far a wall's head may lie off the upright plane through its foot, over its height."""


@dataclass(frozen=True, eq=False)
class Piece:
    """The part of a member between two neighbouring joints."""

    name: str
    is_column: bool
    member: StraightMember
    nodes: tuple[str, str]
    offsets: Floats
    """From each node to that end of the piece's axis, as `[end, xyz]`."""
    axes: Floats
    """Unit vectors along its length, its depth and its width, as rows. They are right-handed."""
    length: float
    is_first: bool = True
    is_last: bool = True


class Wall(NamedTuple):
    name: str
    panel: WallPanel
    foot: list[str]
    """The nodes along its lower edge."""
    head: list[str]
    """Those along its upper edge, in the same direction."""
    along: Floats
    """That direction, as a horizontal unit vector."""

    @property
    def sides(self) -> list[tuple[str, str]]:
        """The lower and the upper corner of each side."""
        return [(self.foot[0], self.head[0]), (self.foot[-1], self.head[-1])]


class Geometry:
    """The structural members of a model, cut at their joints."""

    def __init__(self, model: NodesAndMembers) -> None:
        self.model = model
        self.places = {name: np.array(point) for name, point in model.nodes.items()}
        used = {node for _, _, entry in model.entries() if entry.structural for node in entry.nodes}
        used.update(node for damper in model.dampers.values() for node in damper.nodes)
        used.update(model.supports)
        self.joints = [node for node in model.nodes if node in used]
        """The nodes that a structural member, a damper or a support names."""
        self._joint_places = np.array([self.places[node] for node in self.joints]).reshape(-1, 3)
        self._refuse_twins()

    def _refuse_twins(self) -> None:
        from scipy.spatial import KDTree  # It is slow to import, and jobs of other kinds need none of it.

        pairs = KDTree(self._joint_places).query_pairs(NEAR)
        if pairs:
            first, second = (self.joints[index] for index in min(pairs))
            raise InputError(f"nodes {first} and {second} are at the same place; use one of them for all members")

    def nodes_along(self, start: str, end: str) -> list[str]:
        """`start`, the joints on the line from there to `end`, and `end`."""
        line = self.places[end] - self.places[start]
        length = np.linalg.norm(line)
        relative = self._joint_places - self.places[start]
        distances = relative @ line / length
        misses = np.linalg.norm(relative - np.outer(distances, line / length), axis=1)
        inside = np.flatnonzero((misses <= NEAR) & (distances > NEAR / 2) & (distances < length - NEAR / 2))
        return [start, *(self.joints[index] for index in inside[np.argsort(distances[inside])]), end]

    @cached_property
    def pieces(self) -> list[Piece]:
        """Of the columns, posts, girders and beams."""
        pieces: list[Piece] = []
        for noun, name, entry in self.model.entries():
            if entry.structural and isinstance(entry, FrameMember):
                pieces += self._cut(f"{noun} {name}", entry, is_column=noun in ("column", "post"))
        return pieces

    @cached_property
    def pieces_at(self) -> dict[str, list[Piece]]:
        at_node = defaultdict(list)
        for piece in self.pieces:
            for node in piece.nodes:
                at_node[node].append(piece)
        return at_node

    @cached_property
    def braces(self) -> list[Piece]:
        pieces = []
        for name, brace in self.model.braces.items():
            if brace.structural:
                offsets = np.array(brace.offsets or np.zeros((2, 3)))
                along, length = self._line(f"brace {name}", brace.nodes, offsets)
                reference = np.eye(3)[abs(along).argmin()]
                pieces.append(
                    Piece(f"brace {name}", False, brace, brace.nodes, offsets, axes(along, reference), length)
                )
        return pieces

    @cached_property
    def walls(self) -> list[Wall]:
        return [self._wall(f"wall {name}", panel) for name, panel in self.model.walls.items() if panel.structural]

    def _line(self, name: str, nodes: tuple[str, str], offsets: Floats) -> tuple[Floats, float]:
        start, end = nodes
        line = self.places[end] + offsets[1] - self.places[start] - offsets[0]
        length = float(np.linalg.norm(line))
        if length < NEAR / 2:
            raise InputError(f"{name} has no length between nodes {start} and {end}")
        return line / length, length

    def _cut(self, name: str, member: FrameMember, is_column: bool) -> Iterator[Piece]:
        nodes = self.nodes_along(*member.nodes)
        distances = [np.linalg.norm(self.places[node] - self.places[nodes[0]]) for node in nodes]
        first_offset, last_offset = np.array(member.offsets or np.zeros((2, 3)))
        offsets = first_offset + np.outer(np.divide(distances, distances[-1]), last_offset - first_offset)
        last = len(nodes) - 2
        for index, ends in enumerate(pairwise(nodes)):
            along, length = self._line(name, ends, offsets[index : index + 2])
            turned = (
                _column_axes(name, along, member.rotation) if is_column else _beam_axes(name, along, member.rotation)
            )
            label = f"{name}/{index + 1}" if last else name
            yield Piece(
                label, is_column, member, ends, offsets[index : index + 2], turned, length, not index, index == last
            )

    def _wall(self, name: str, panel: WallPanel) -> Wall:
        (foot_start, foot_end, head_end, head_start), along = wall_corners(name, panel.nodes, self.places)
        return Wall(name, panel, self.nodes_along(foot_start, foot_end), self.nodes_along(head_start, head_end), along)


def wall_corners(name: str, nodes: Sequence[str], places: dict[str, Floats]) -> tuple[list[str], Floats]:
    """Its four nodes, starting with the two of its foot, and the horizontal unit vector along that foot."""
    corners = list(nodes)
    points = np.array([places[node] for node in corners])
    edges = np.roll(points, -1, axis=0) - points
    runs = np.linalg.norm(edges[:, :2], axis=1)
    # The foot and the head are the two opposite edges that run furthest in plan.
    first = int(runs[1] + runs[3] > runs[0] + runs[2])
    heights = points[:, 2] + edges[:, 2] / 2
    if heights[first] > heights[first + 2]:
        first += 2
    foot_start, foot_end, head_end, head_start = corners[first:] + corners[:first]

    along = edges[first] * [1, 1, 0] / max(runs[first], NEAR)
    sides = np.array([places[head_start] - points[first], places[head_end] - places[foot_end]])
    head_run = (places[head_end] - places[head_start]) @ along
    if min(runs[first], head_run, *sides[:, 2]) <= NEAR:
        raise InputError(f"{name}: its nodes must go round a foot, a side, a head and a side")
    if (abs(sides @ np.cross(UP, along)) > _MOST_WALL_WARP * sides[:, 2]).any():
        raise InputError(f"{name} is not plane and upright")
    return [foot_start, foot_end, head_end, head_start], along


def axes(along: Floats, reference: Floats) -> Floats:
    """Those of a member whose depth lies as near to `reference` as it can."""
    depth = reference - (reference @ along) * along
    depth /= np.linalg.norm(depth)
    return np.array([along, depth, np.cross(along, depth)])


def _column_axes(name: str, along: Floats, rotation: float) -> Floats:
    if abs(along[2]) < _FLATTEST_COLUMN:
        raise InputError(f"{name} rises by less than 30 degrees; list it under `girders`")
    return axes(along, np.array([*direction(rotation), 0.0]))


def _beam_axes(name: str, along: Floats, rotation: float) -> Floats:
    if abs(along[2]) > _STEEPEST_BEAM:
        raise InputError(f"{name} is upright; list it under `columns` or `posts`")
    _, depth, width = axes(along, UP)
    cosine, sine = direction(rotation)
    return axes(along, cosine * depth + sine * width)
