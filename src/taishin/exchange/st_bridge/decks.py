"""Decks: the sets of nodes that slabs and beams join at one level, though it may slope."""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from taishin.exchange.st_bridge.building import Building, Member
from taishin.exchange.st_bridge.nodes import Nodes
from taishin.models.general.description import NEAR

_STEEPEST = math.radians(60)


@dataclass(eq=False)
class Deck:
    nodes: set[str]
    slabs: list[Member] = field(default_factory=list)
    beams: list[Member] = field(default_factory=list)
    """With its girders."""


class Uprights:
    """The columns, and the sides of the walls that carry shear.

    Attributes
    ----------
    carried
        The nodes that have one of them just below.
    line_of
        For each of their nodes, a node that stands for the whole line of them from the ground up.
    """

    def __init__(self, building: Building) -> None:
        nodes = building.nodes
        self.paths = [sorted(column.path, key=nodes.z) for column in building.structural("StbColumn", "StbPost")]
        for wall in building.structural("StbWall"):
            foot_start, foot_end, head_end, head_start = wall.nodes
            self.paths += [nodes.along(foot_start, head_start), nodes.along(foot_end, head_end)]
        self.carried = {node for path in self.paths for node in path[1:]}
        lines = DisjointSet(node for path in self.paths for node in path)
        for path in self.paths:
            for lower, upper in pairwise(path):
                lines.merge(lower, upper)
        self.line_of: dict[str, str] = {node: lines[node] for node in lines}


def find_decks(building: Building, uprights: Uprights) -> list[Deck]:
    """The flattest links join first. One that would join two heights of a column, as a ramp does, is passed over."""
    nodes = building.nodes
    beams = building.structural("StbGirder", "StbBeam")
    slabs = [slab for slab in building.members("StbSlab") if slab.path]
    links = [pair for beam in beams for pair in pairwise(beam.path)]
    links += [pair for slab in slabs for pair in pairwise([*slab.path, slab.path[0]])]
    slopes = {link: _slope(nodes, *link) for link in links}

    groups = DisjointSet(node for link in links for node in link)
    heights = {node: {uprights.line_of[node]: nodes.z(node)} if node in uprights.line_of else {} for node in groups}
    for link in sorted(slopes, key=lambda link: (round(slopes[link], 3), min(map(nodes.z, link)))):
        one, other = sorted((heights[groups[node]] for node in link), key=len)
        is_clash = any(abs(other.get(line, z) - z) > NEAR for line, z in one.items())
        if slopes[link] <= _STEEPEST and not is_clash and groups.merge(*link):
            other.update(one)
            heights[groups[link[0]]] = other

    decks: dict[str, Deck] = {}
    for node in groups:
        decks.setdefault(groups[node], Deck(set())).nodes.add(node)

    def deck_of(member: Member) -> Deck:
        """That with most of its nodes, or of two such the higher."""
        downwards = sorted(member.path, key=nodes.z, reverse=True)
        return decks[Counter(groups[node] for node in downwards).most_common(1)[0][0]]

    for slab in slabs:
        deck_of(slab).slabs.append(slab)
    for beam in beams:
        deck_of(beam).beams.append(beam)
    return list(decks.values())


def _slope(nodes: Nodes, start: str, end: str) -> float:
    x, y, z = (nodes.places[end] - nodes.places[start]).tolist()
    return math.atan2(abs(z), math.hypot(x, y))


def outer_outline(deck: Deck, nodes: Nodes) -> list[str]:
    """The nodes round the area that a deck's beams enclose, counter-clockwise."""
    neighbours = defaultdict(set)
    for beam in deck.beams:
        for start, end in pairwise(beam.path):
            neighbours[start].add(end)
            neighbours[end].add(start)
    if not neighbours:
        return []

    def bearing(start: str, end: str) -> float:
        x, y, _ = np.subtract(nodes.places[end], nodes.places[start]).tolist()
        return math.atan2(y, x)

    def next_after(node: str, back: float) -> str:
        """The sharpest turn to the right. The way back comes last."""
        return min(neighbours[node], key=lambda other: ((bearing(node, other) - back - 1e-9) % math.tau, other))

    first = min(neighbours, key=lambda node: nodes.places[node].tolist())
    step = (first, next_after(first, math.pi))
    steps: dict[tuple[str, str], None] = {}
    while step not in steps:
        steps[step] = None
        behind, here = step
        step = (here, next_after(here, bearing(here, behind)))
    return [start for start, _ in steps]
