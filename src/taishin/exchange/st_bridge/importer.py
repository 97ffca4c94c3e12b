"""The steps from an ST-Bridge file to a general frame."""

from pathlib import Path
from typing import Any, NamedTuple

from taishin.errors import InputError, located
from taishin.exchange.st_bridge.building import LISTS, Building
from taishin.exchange.st_bridge.decks import Uprights, find_decks
from taishin.exchange.st_bridge.document import one_line, read_document
from taishin.exchange.st_bridge.entries import line_keys
from taishin.exchange.st_bridge.floors import Floor, FloorFinder
from taishin.exchange.st_bridge.idle_members import mark_idle_members
from taishin.exchange.st_bridge.model_text import model_text
from taishin.exchange.st_bridge.notes import Notes
from taishin.exchange.st_bridge.sections import Sections
from taishin.exchange.st_bridge.supports import find_supports
from taishin.exchange.st_bridge.walls import sort_walls
from taishin.exchange.st_bridge.weights import floor_masses
from taishin.models.general.description import NEAR
from taishin.models.model import Model, model_from
from taishin.solver.modes import check_stable

_STEEL_DAMPING = 0.02
_RC_DAMPING = 0.03


class ImportedFrame(NamedTuple):
    model: Model
    text: str
    """Its model file."""
    notes: Notes


def read_st_bridge(
    path: Path, floor_weight: float | str | None, weights: Path | None, damping: float | None
) -> ImportedFrame:
    """The doubts among the notes are warned of. A model that would not stand is refused."""
    root = read_document(path)
    notes = Notes()
    with located(path):
        building = Building(root, notes)
        if not building.members("StbColumn", "StbPost", "StbWall"):
            raise InputError(f"has {_counts(building) or 'no members'} and no column or wall, so it is no building")
        exporters = [tag.text("app_name") for tag in root.children if tag.text("app_name")]
        notes.read(" from ".join([f"{one_line(path.name)}: ST-Bridge {root.text('version')}", *exporters]))
        notes.read(_counts(building))
        content = _content(building, floor_weight, weights, damping, notes)
        model = model_from(content)
        check_stable(model.build())
        notes.warn_of_doubts()
    return ImportedFrame(model, model_text(content, notes), notes)


def _counts(building: Building) -> str:
    lists = LISTS | {"StbSlab": "slabs"}
    counts = {key: len(building.members(kind)) for kind, key in lists.items()}
    return ", ".join(f"{count} {key if count > 1 else key[:-1]}" for key, count in counts.items() if count)


def _content(
    building: Building, floor_weight: float | str | None, weights: Path | None, damping: float | None, notes: Notes
) -> dict[str, Any]:
    sections = Sections(building)
    opening_factors = sort_walls(building, sections, notes)
    uprights = Uprights(building)
    decks = find_decks(building, uprights)
    supports = find_supports(building, uprights, decks, notes)
    floors = FloorFinder(building, uprights, notes).floors(decks, supports)
    ground = [deck.nodes for deck in decks if deck.nodes & supports.keys()]
    mark_idle_members(building, [floor.nodes for floor in floors] + ground, supports, notes)
    section_contents, section_names = sections.read(notes)

    lists: dict[str, dict[str, Any]] = {}
    for member in building.members(*LISTS):
        name = section_names[member]
        keys: dict[str, Any] = {"structural": False}
        if member.structural and member.tag.kind == "StbWall":
            keys = {"opening_factor": opening_factors[member]} if member in opening_factors else {}
        elif member.structural and (tag := sections.tag_of(member)):
            keys = line_keys(member, tag, section_contents[name], building.nodes, notes)
            keys = {key: value for key, value in keys.items() if value}
        ends = _ids(member.nodes)
        entry = {"nodes": ends, "section": name, **keys} if keys else [*ends, name]
        lists.setdefault(LISTS[member.tag.kind], {})[member.name] = entry

    masses = floor_masses(floors, building.levels, floor_weight, weights, notes)
    for floor, mass in zip(floors, masses, strict=True):
        notes.read(f"floor {floor.name} at z = {floor.elevation:.2f} m: {floor.area:.1f} m2, {mass / 1000:.1f} t")
    if damping is None:
        kinds = [
            section_contents[section_names[member]]["kind"] for member in building.structural("StbColumn", "StbWall")
        ]
        damping = _STEEL_DAMPING if 2 * kinds.count("steel") >= len(kinds) else _RC_DAMPING
    notes.assume(f"{damping * 100:g}% damping on the tangent stiffness, and P-delta")
    notes.assume("that the nodes lie on the members' axes, and that slabs add nothing to a girder")

    used = {node for member in building.members(*LISTS) for node in member.nodes} | supports.keys()
    used.update(node for floor in floors for outline in floor.outlines for node in outline)
    places = {node: place.tolist() for node, place in building.nodes.places.items() if node in used}
    titles = [tag.text("project_name") for tag in building.root.children if tag.text("project_name")]
    return {
        "kind": "general_frame",
        "title": titles[0] if titles else "",
        "damping": {"ratio": damping, "stiffness": "tangent"},
        "p_delta": True,
        "floors": [_floor_entry(floor, mass, places) for floor, mass in zip(floors, masses, strict=True)],
        "sections": section_contents,
        "supports": dict(zip(_ids(list(supports)), supports.values(), strict=True)),
        **lists,
        "nodes": {
            name: [value + 0.0 for value in place]
            for name, place in zip(_ids(list(places)), places.values(), strict=True)
        },
    }


def _floor_entry(floor: Floor, mass: float, places: dict[str, list[float]]) -> dict[str, Any]:
    entry: dict[str, Any] = {"name": floor.name, "elevation": floor.elevation, "mass": f"{mass / 1000:.6g} t"}
    tied = [node for node in places if node in floor.nodes]
    if tied != [node for node, (_, _, z) in places.items() if abs(z - floor.elevation) <= NEAR]:
        entry["nodes"] = _ids(tied)
    return entry | {"slabs": [_ids(outline) for outline in floor.outlines]}


def _ids(nodes: list[str]) -> list[int | str]:
    """As numbers, which need no quotes."""
    return [
        int(node) if node.isascii() and node.isdigit() and node[0] != "0" and len(node) < 16 else node for node in nodes
    ]
