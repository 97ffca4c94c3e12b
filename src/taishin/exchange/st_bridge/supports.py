"""Where a building stands on the ground, which ST-Bridge does not say."""

from collections import defaultdict

import numpy as np

from taishin.errors import InputError
from taishin.exchange.st_bridge.building import Building
from taishin.exchange.st_bridge.decks import Deck, Uprights
from taishin.exchange.st_bridge.notes import Notes

SAME_LEVEL = 1.5
"""In m. Heights that differ by less belong to one level of the building."""
_LEAST_SINE = 0.5
"""Girders at a smaller angle than this to each other run the same way."""


def find_supports(building: Building, uprights: Uprights, decks: list[Deck], notes: Notes) -> dict[str, str]:
    """`pinned` or `fixed`, by node. Foundation girders that run both ways hold a pinned foot as they bend."""
    nodes = building.nodes
    feet = _feet_on_the_ground(building, uprights, decks)
    if not feet:
        raise InputError("has no column or shear wall that stands on the ground")
    directions = defaultdict(list)
    for girder in building.structural("StbGirder", "StbBeam"):
        start, end = girder.nodes
        line = (nodes.places[end] - nodes.places[start])[:2]
        pins = {
            node for node, side in ((start, "start"), (end, "end")) if girder.tag.text(f"condition_{side}") == "PIN"
        }
        for node in feet.intersection(girder.path) - pins:
            directions[node].append(line / (np.linalg.norm(line) or 1.0))

    supports = {}
    lowest = min(map(nodes.z, feet))
    for node in nodes.places:
        if node in feet:
            sines = [
                abs(x * other_y - y * other_x) for x, y in directions[node] for other_x, other_y in directions[node]
            ]
            supports[node] = "pinned" if max(sines, default=0.0) >= _LEAST_SINE else "fixed"
            if nodes.z(node) > lowest + SAME_LEVEL:
                notes.assume("that the ground holds these nodes too, well above the lowest", node, doubt=True)
    for column in building.structural("StbColumn"):
        foot = min(column.nodes, key=nodes.z)
        if foot not in feet and foot not in uprights.carried:
            notes.assume("that these columns stand on beams, and not on the ground", column.name, doubt=True)
    kinds = list(supports.values())
    if "pinned" in kinds:
        notes.assume(f"{kinds.count('pinned')} pinned supports, where foundation girders run both ways")
    if "fixed" in kinds:
        notes.assume(f"{kinds.count('fixed')} fixed supports, without foundation girders both ways")
    return supports


def _feet_on_the_ground(building: Building, uprights: Uprights, decks: list[Deck]) -> set[str]:
    """A foot with no column or wall below it stands on the ground, or on a beam of a floor, or it hangs."""
    nodes = building.nodes
    feet = {path[0] for path in uprights.paths} - uprights.carried
    if not feet:
        return set()
    base = min(map(nodes.z, feet)) + SAME_LEVEL
    founded = set(building.on_footings)
    for girder in building.structural("StbGirder", "StbBeam"):
        if girder.tag.flag("isFoundation"):
            founded.update(girder.path)
    borne = {node for deck in decks if deck.nodes & uprights.carried for node in deck.nodes}
    borne.update(node for wall in building.structural("StbWall") for node in nodes.along(*wall.nodes[2:]))
    of_columns = {node for column in building.structural("StbColumn") for node in column.nodes}
    on_decks = {node for deck in decks for node in deck.nodes}
    slabs = building.members("StbSlab")

    standing = feet & founded
    for foot in feet - borne:
        is_free = foot in of_columns and foot not in on_decks
        if nodes.z(foot) <= base or (is_free and not any(nodes.lies_in(foot, slab.nodes) for slab in slabs)):
            standing.add(foot)
    for brace in building.structural("StbBrace"):
        foot = min(brace.nodes, key=nodes.z)
        if nodes.z(foot) <= base and foot not in on_decks and foot not in uprights.line_of:
            standing.add(foot)
    return standing | ((building.on_footings & on_decks) - uprights.carried)
