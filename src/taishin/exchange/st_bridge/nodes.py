"""The nodes of an ST-Bridge file, with those at one place merged."""

import numpy as np
from scipy.cluster.hierarchy import DisjointSet
from scipy.spatial import KDTree

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.exchange.st_bridge.document import MM, Tag
from taishin.exchange.st_bridge.notes import Notes
from taishin.models.general.description import NEAR
from taishin.models.general.nodes_and_members import MOST_NODES
from taishin.models.general.plan_areas import Polygon, holds

_SMALLEST = 0.5
"""Of a building, in m."""
_FURTHEST = 1000.0
"""From the origin, in m. A model file takes larger coordinates for a mistake of units."""


class Nodes:
    """
    Attributes
    ----------
    places
        In m, by id.
    origin
        The place in the file's coordinates, in m, from which `places` are measured.
    """

    def __init__(self, root: Tag, notes: Notes) -> None:
        tags = root.inside("StbModel", "StbNodes")
        if not tags:
            raise InputError("has no StbNode, so it holds no building")
        if len(tags) > MOST_NODES:
            raise InputError(f"has {len(tags):,} nodes, and the limit is {MOST_NODES:,}")
        self._ids = list(by_id(tags))
        points = MM * np.array([[tag.number(axis, default=None) for axis in "XYZ"] for tag in tags])
        extent = np.ptp(points, axis=0).max()
        if extent < _SMALLEST:
            raise InputError(f"its nodes span only {extent / MM:g} mm; the lengths of ST-Bridge are in mm")
        self.origin = np.zeros(3)
        if abs(points).max() > _FURTHEST:
            self.origin = np.floor(points.min(axis=0))
            notes.assume(f"an origin at {tuple(self.origin.tolist())} m of the file's coordinates")
        self._points = (points - self.origin).round(4)
        self.places: dict[str, Floats] = dict(zip(self._ids, self._points, strict=True))
        self._kept = self._merge(notes)
        self._tree = KDTree(self._points)

    def _merge(self, notes: Notes) -> dict[str, str]:
        """The node that stands for each."""
        distinct, first, same_as = np.unique(self._points, axis=0, return_index=True, return_inverse=True)
        groups = DisjointSet(range(len(distinct)))
        for one, other in KDTree(distinct).query_pairs(NEAR):
            groups.merge(one, other)
        # The lowest in x, y and z stands for a group, whatever the numbering.
        leaders = {index: first[min(group)] for group in groups.subsets() for index in group}
        kept = {node: self._ids[leaders[index]] for node, index in zip(self._ids, same_as.tolist(), strict=True)}
        for node, leader in kept.items():
            if node != leader:
                notes.assume("that nodes within 10 mm of each other are one", f"{node} = {leader}")
        return kept

    def named(self, node: str, by: Tag) -> str:
        """The node that stands for the id that a member names."""
        if node not in self._kept:
            raise by.error(f"names the node {node!r}, which is not in StbNodes" if node else "lacks one of its nodes")
        return self._kept[node]

    def listed_in(self, tag: Tag) -> list[str]:
        """The nodes of an outline, in order. Version 1 lists elements, and version 2 lists numbers."""
        ids = [entry.text("id") for entry in tag.find("StbNode[iI]d")]
        ids += [word for order in tag.find("StbNodeIdOrder") for word in order.words]
        return list(dict.fromkeys(self.named(node, tag) for node in ids))

    def z(self, node: str) -> float:
        return float(self.places[node][2])

    def in_plan(self, outline: list[str]) -> Polygon:
        return [(float(self.places[node][0]), float(self.places[node][1])) for node in outline]

    def lies_in(self, node: str, slab: list[str]) -> bool:
        heights = [self.z(corner) for corner in slab]
        x, y, z = self.places[node].tolist()
        return min(heights) - NEAR <= z <= max(heights) + NEAR and holds(self.in_plan(slab), x, y)

    def along(self, start: str, end: str) -> list[str]:
        """`start`, the nodes on the line from there to `end`, and `end`."""
        line = self.places[end] - self.places[start]
        length = float(np.linalg.norm(line))
        if not length:
            return [start]
        near = np.array(self._tree.query_ball_point(self.places[start] + line / 2, length / 2 + NEAR))
        relative = self._points[near] - self.places[start]
        distances = relative @ line / length
        misses = np.linalg.norm(relative - np.outer(distances, line / length), axis=1)
        inside = np.flatnonzero((misses <= NEAR) & (distances > 0) & (distances < length))
        between = [self._ids[index] for index in near[inside[np.argsort(distances[inside])]]]
        return [start, *(node for node in between if self._kept[node] == node and node not in (start, end)), end]


def by_id(tags: list[Tag]) -> dict[str, Tag]:
    found: dict[str, Tag] = {}
    for tag in tags:
        if not tag.text("id"):
            raise tag.error("has no id")
        if found.setdefault(tag.text("id"), tag) is not tag:
            raise tag.error(f"has the same id as another {tag.kind}")
    return found
