"""The rigid floors of a building, from its decks. The file's levels only name them: they may be fewer, or more."""

from dataclasses import dataclass, field

import numpy as np

from taishin.errors import InputError
from taishin.exchange.st_bridge.building import Building
from taishin.exchange.st_bridge.decks import Deck, Uprights, outer_outline
from taishin.exchange.st_bridge.notes import Notes
from taishin.exchange.st_bridge.supports import SAME_LEVEL
from taishin.models.general.description import NEAR
from taishin.models.general.plan_areas import area_of

_LEAST_AREA = 0.01
"""In m2."""
_SMALL_DECK = 0.25
"""A deck between the file's levels is no floor if it has less than this share of the largest area."""
_BARE_DECK = 0.5
"""It is a doubt if slabs cover less than this share of what a deck's beams enclose."""


@dataclass(eq=False)
class Floor:
    elevation: float
    area: float
    """In m2, in plan."""
    outlines: list[list[str]]
    nodes: set[str]
    """Those that it ties."""
    has_slabs: bool
    name: str = field(default="", init=False)


class FloorFinder:
    def __init__(self, building: Building, uprights: Uprights, notes: Notes) -> None:
        self._building = building
        self._nodes = building.nodes
        self._uprights = uprights
        self._notes = notes

    def floors(self, decks: list[Deck], supports: dict[str, str]) -> list[Floor]:
        """From the bottom up."""
        candidates = [self._as_floor(deck) for deck in decks if not self._is_ground(deck, supports)]
        candidates = [deck for deck in candidates if deck.area >= _LEAST_AREA]
        candidates.sort(key=lambda deck: (not deck.has_slabs, -round(deck.area, 2), deck.elevation))
        floors: list[Floor] = []
        small = []
        for deck in candidates:
            nearest = _nearest(floors, deck)
            if nearest and abs(nearest.elevation - deck.elevation) < SAME_LEVEL:
                if deck.has_slabs or not nearest.has_slabs:
                    self._join(nearest, deck)
            elif self._is_a_floor(deck, candidates):
                floors.append(deck)
            elif deck.has_slabs:
                small.append(deck)
        if not floors:
            raise InputError("has no floor above the ground: no slabs or girders on its columns enclose an area")
        for deck in small:
            self._add_weight(_nearest(floors, deck) or floors[0], deck)
        floors.sort(key=lambda floor: floor.elevation)
        self._name(floors)
        on_decks = {node for deck in decks for node in deck.nodes}
        for floor in floors:
            self._tie_heads_within(floor, self._uprights.carried - on_decks)
            if not floor.has_slabs:
                text = "a rigid floor over all that the girders enclose, at levels without slabs"
                self._notes.assume(text, floor.name, doubt=True)
        return floors

    def _is_ground(self, deck: Deck, supports: dict[str, str]) -> bool:
        held = deck.nodes & supports.keys()
        if held and deck.slabs:
            self._notes.leave_out("the weight of the slabs on the ground")
        if held and deck.nodes & self._uprights.carried:
            text = "the weight of a floor that rests partly on supports, which is taken as ground"
            self._notes.leave_out(text, f"z = {min(map(self._nodes.z, held)):g} m", doubt=True)
        return bool(held)

    def _area(self, outline: list[str]) -> float:
        return area_of(self._nodes.in_plan(outline))

    def _as_floor(self, deck: Deck) -> Floor:
        outlines: dict[frozenset[str], list[str]] = {}
        for slab in deck.slabs:
            if self._area(slab.nodes) < _LEAST_AREA:
                self._notes.leave_out("the weight of slabs whose nodes enclose no area", slab.name, doubt=True)
            elif outlines.setdefault(frozenset(slab.nodes), slab.nodes) is not slab.nodes:
                self._notes.leave_out("the area of slabs that have the same nodes as another", slab.name)
        enclosed = outer_outline(deck, self._nodes)
        chosen = list(outlines.values()) or [enclosed]
        areas = [self._area(outline) for outline in chosen]
        if sum(areas) < _LEAST_AREA:
            return Floor(0.0, 0.0, [], set(), has_slabs=False)
        heights = [np.mean([self._nodes.z(node) for node in outline]) for outline in chosen]
        floor = Floor(
            round(float(np.average(heights, weights=areas)), 4), sum(areas), chosen, set(deck.nodes), bool(outlines)
        )
        if floor.area < _BARE_DECK * self._area(enclosed) and self._is_at_a_level(floor):
            text = "that only the slabs have weight, though they cover under half of a floor's framing"
            self._notes.assume(text, f"z = {floor.elevation:.2f} m", doubt=True)
        return floor

    def _is_at_a_level(self, deck: Floor) -> bool:
        return any(abs(level.z - deck.elevation) < SAME_LEVEL for level in self._building.levels)

    def _is_a_floor(self, deck: Floor, decks: list[Floor]) -> bool:
        if not deck.nodes & self._uprights.carried:
            return False
        is_top = deck.elevation > max(other.elevation for other in decks) - SAME_LEVEL
        is_large = deck.area >= _SMALL_DECK * max(other.area for other in decks)
        # A ring of tie beams between two floors encloses much, and weighs nothing.
        may_be_ties = not deck.has_slabs and (bool(self._building.levels) or any(other.has_slabs for other in decks))
        return is_top or self._is_at_a_level(deck) or (is_large and not may_be_ties)

    def _join(self, floor: Floor, deck: Floor) -> None:
        """A floor must not tie two heights of one column, which it would clamp."""
        line_of = self._uprights.line_of
        taken = {line_of[node] for node in floor.nodes if node in line_of}
        on_lines = {node for node in deck.nodes if node in line_of}
        clashes = {node for node in on_lines if line_of[node] in taken}
        is_ramp = bool(clashes) and deck.area < _SMALL_DECK * floor.area
        if is_ramp or 2 * len(clashes) > len(on_lines) or not on_lines:
            if deck.has_slabs:
                self._add_weight(floor, deck)
            return
        text = "that a separate or stepped deck moves rigidly with the floor at about its height"
        self._notes.assume(text, f"{deck.area:.0f} m2 at z = {deck.elevation:.2f} m", doubt=True)
        floor.nodes |= deck.nodes - clashes
        floor.outlines += deck.outlines
        floor.area += deck.area

    def _add_weight(self, floor: Floor, deck: Floor) -> None:
        place = f"{deck.area:.0f} m2 at z = {deck.elevation:.2f} m"
        self._notes.assume("that the mass of a small or raised deck moves with the nearest floor", place)
        floor.area += deck.area
        floor.outlines += deck.outlines

    def _tie_heads_within(self, floor: Floor, heads: set[str]) -> None:
        """A column or a wall may end in the middle of a slab."""
        for head in heads:
            is_level = abs(self._nodes.z(head) - floor.elevation) <= NEAR
            if is_level and any(self._nodes.lies_in(head, slab) for slab in floor.outlines):
                floor.nodes.add(head)

    def _name(self, floors: list[Floor]) -> None:
        """After the nearest level, or else after its height."""
        taken = {""}
        for floor in floors:
            near = [level for level in self._building.levels if abs(level.z - floor.elevation) < SAME_LEVEL]
            near.sort(key=lambda level: abs(level.z - floor.elevation))
            floor.name = near[0].name if near and near[0].name not in taken else f"z{floor.elevation:.1f}"
            taken.add(floor.name)


def _nearest(floors: list[Floor], deck: Floor) -> Floor | None:
    return min(floors, key=lambda floor: abs(floor.elevation - deck.elevation), default=None)
