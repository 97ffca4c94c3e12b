"""The members that take no part in a building's sway. They stay in the model, as `structural: false`."""

from collections import defaultdict
from itertools import pairwise

import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from taishin.exchange.st_bridge.building import LISTS, Building, Member
from taishin.exchange.st_bridge.notes import Notes

_OFF_LINE = 0.05
"""In m. Nodes that scatter less than this lie on one line."""
_FLATTEST_BRACE = 0.5
"""The sine of the slope above which a brace is not one in the plane of a floor."""


def mark_idle_members(building: Building, levels: list[set[str]], supports: dict[str, str], notes: Notes) -> None:
    """`levels` has the nodes of each rigid floor, and of each deck on the ground."""
    level_of = {node: index for index, nodes in enumerate(levels) for node in nodes}

    def is_in_one_level(member: Member) -> bool:
        start, end = member.nodes
        return start in level_of and level_of[start] == level_of.get(end)

    for brace in building.structural("StbBrace"):
        start, end = (building.nodes.places[node] for node in brace.nodes)
        if is_in_one_level(brace) and abs(end[2] - start[2]) < _FLATTEST_BRACE * np.linalg.norm(end - start):
            brace.structural = False
            notes.leave_out("braces in the plane of a floor, which is taken as rigid", brace.name, doubt=True)
        elif is_in_one_level(brace):
            notes.leave_out("the lateral stiffness of braces with both ends in one floor", brace.name, doubt=True)

    beams = building.structural("StbBeam")
    needed = _needed_beams(building, [beam for beam in beams if not is_in_one_level(beam)])
    for beam in beams:
        beam.structural = beam in needed
    if len(needed) < len(beams):
        notes.leave_out(f"the stiffness of {len(beams) - len(needed)} secondary beams that carry only their floor")
    _drop_loose_members(building, supports, notes)


def _needed_beams(building: Building, off_the_floors: list[Member]) -> set[Member]:
    """Those, the beams that hold a column, a brace, a wall or a girder's end, and the beams that carry any of them.

    A cantilever, such as that of a balcony, holds nothing.
    """
    beams_at = defaultdict(list)
    for beam in building.structural("StbBeam"):
        for node in beam.path:
            beams_at[node].append(beam)
    upright = {node for member in building.structural("StbColumn", "StbPost", "StbWall") for node in member.path}
    ends = {node for member in building.structural("StbGirder", "StbBrace") for node in member.nodes}
    held = {node for member in building.structural("StbGirder") for node in member.path}
    cantilevers = _cantilevers(building, beams_at, held | upright)

    needed: set[Member] = set()
    waiting = list(off_the_floors)
    for node in upright | ends:
        rests_on_beams = node not in held or node not in upright
        waiting += [beam for beam in beams_at[node] if rests_on_beams or beam not in cantilevers]
    while waiting:
        beam = waiting.pop()
        if beam not in needed:
            needed.add(beam)
            waiting += [other for node in beam.nodes if node not in held for other in beams_at[node]]
    return needed


def _cantilevers(building: Building, beams_at: dict[str, list[Member]], bearings: set[str]) -> set[Member]:
    """The beams of each group that has all its `bearings` on one line, and reaches out from there."""
    groups = DisjointSet(building.structural("StbBeam"))
    for node, beams in beams_at.items():
        if node not in bearings:
            for pair in pairwise(beams):
                groups.merge(*pair)

    def dimensions(nodes: set[str]) -> int:
        """0 for a point, 1 for a line, and 2 for an area in plan."""
        points = np.array([building.nodes.places[node][:2] for node in nodes])
        return int(np.linalg.matrix_rank(points - points.mean(axis=0), tol=_OFF_LINE))

    cantilevers = set()
    for group in groups.subsets():
        nodes = {node for beam in group for node in beam.path}
        if nodes & bearings and dimensions(nodes & bearings) < dimensions(nodes):
            cantilevers.update(group)
    return cantilevers


def _drop_loose_members(building: Building, supports: dict[str, str], notes: Notes) -> None:
    """Those that no other member joins to a support would be a mechanism."""
    members = building.structural(*LISTS)
    joined = DisjointSet(building.nodes.places)
    for member in members:
        for pair in pairwise(member.nodes if member.tag.kind == "StbBrace" else member.path):
            joined.merge(*pair)
    standing = {joined[node] for node in supports}
    for member in members:
        if joined[member.nodes[0]] not in standing:
            member.structural = False
            notes.leave_out("members that nothing joins to the ground", member.name, doubt=True)
