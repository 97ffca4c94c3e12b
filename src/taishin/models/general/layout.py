"""A general frame as nodes, floors and elements. The solver's structure and an exported script are both made of it."""

from collections import Counter

import numpy as np

from taishin.models.general.damper_lines import damper_lines
from taishin.models.general.floors import Floors
from taishin.models.general.geometry import Geometry
from taishin.models.general.line_elements import LineElements
from taishin.models.general.nodes_and_members import NodesAndMembers
from taishin.models.general.wall_elements import WallElements
from taishin.warning import some_of, warn

_NEAR_MISS = 0.3
"""In m. A free end this close to another member was probably meant to meet it."""


class Layout:
    """
    Attributes
    ----------
    places
        Of the joints, and of the nodes that walls add.
    floor_of
        The floor, counted from 1, that moves each node in plan. A node that is off the floors is not listed.
    turning
        The nodes at which an element ends without a pin. The others have no rotation of their own.
    """

    def __init__(self, model: NodesAndMembers) -> None:
        geometry = Geometry(model)
        self.model = model
        self.floors = Floors(geometry)
        walls = WallElements(geometry, self.floors)
        self.elements = [*LineElements(geometry, self.floors), *walls]
        self.places = {node: geometry.places[node] for node in geometry.joints} | walls.places
        self.floor_of = self.floors.floor_of | walls.floor_of
        self.turning: set[str] = set()
        for element in self.elements:
            self.turning.update(node for node, pinned in zip(element.nodes, element.pinned, strict=True) if not pinned)
        self.dampers = damper_lines(model, self.floors)
        self._warn_of_loose_nodes()
        self._warn_of_near_misses()

    def _warn_of_loose_nodes(self) -> None:
        model = self.model
        used = {node for element in self.elements for node in element.nodes}
        used.update(node for _, _, entry in model.entries() for node in entry.nodes)
        used.update(node for damper in model.dampers.values() for node in damper.nodes)
        used.update(node for floor in model.floors for slab in floor.slabs or [] for node in slab)
        if loose := some_of(node for node in model.nodes if node not in used):
            warn("loose node", f"no member or slab reaches node {loose}; check the members that should end there")

    def _warn_of_near_misses(self) -> None:
        ends = Counter(node for element in self.elements for node in element.nodes)
        held = {*self.model.supports, *(node for damper in self.model.dampers.values() for node in damper.nodes)}
        lines = np.array([[self.places[node] for node in element.nodes] for element in self.elements]).reshape(-1, 2, 3)
        starts = lines[:, 0]
        spans = lines[:, 1] - starts
        misses = []
        for element in self.elements:
            for node in (node for node in element.nodes if ends[node] == 1 and node not in held):
                offsets = self.places[node] - starts
                shares = np.clip((offsets * spans).sum(axis=1) / (spans**2).sum(axis=1), 0, 1)
                gaps = np.linalg.norm(offsets - shares[:, None] * spans, axis=1)
                near = [self.elements[index] for index in np.flatnonzero(gaps < _NEAR_MISS)]
                # A short cantilever is near the members that it stands out from.
                if missed := [other.name for other in near if not set(other.nodes) & set(element.nodes)]:
                    misses.append(f"{element.name} at node {node}, beside {missed[0]}")
        if misses:
            warn("loose node", f"a member ends just short of another, and is not joined to it: {some_of(misses)}")
