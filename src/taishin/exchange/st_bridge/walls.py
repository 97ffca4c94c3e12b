"""Which walls of an ST-Bridge file carry shear, and what their openings take from them."""

import math
from collections import Counter, defaultdict

import numpy as np

from taishin.errors import InputError, located
from taishin.exchange.st_bridge.building import Building, Member
from taishin.exchange.st_bridge.document import MM, Tag
from taishin.exchange.st_bridge.nodes import Nodes, by_id
from taishin.exchange.st_bridge.notes import Notes
from taishin.exchange.st_bridge.rc_sections import wall_thickness
from taishin.exchange.st_bridge.sections import Sections
from taishin.models.general.description import NEAR
from taishin.models.general.geometry import wall_corners

_THINNEST = 120
"""In mm, of a shear wall by the Building Standard Law."""
_MOST_OPENING_RATIO = 0.4
_SLITS = ("slit_upper", "slit_bottom", "slit_right", "slit_left")


def sort_walls(building: Building, sections: Sections, notes: Notes) -> dict[Member, float]:
    """Marks the walls that carry no shear, and returns the opening factors of the others.

    The `nodes` of such a wall become its corners: the two of its foot, and then the two of its head.
    """
    areas = _opening_areas(building, notes)
    factors = {}
    for wall in building.members("StbWall"):
        wall.nodes = _without_straight_angles(wall.nodes, building.nodes)
        opening_ratio = math.sqrt(areas[wall] / max(_area(wall, building.nodes), NEAR**2))
        if cause := _why_no_shear_wall(wall, sections.tag_of(wall), opening_ratio, building.nodes):
            wall.structural = False
            notes.leave_out(f"the stiffness and strength of walls {cause}", wall.name, doubt=True)
        elif opening_ratio:
            factors[wall] = round(1 - 1.25 * opening_ratio, 3)
            notes.assume("a factor of 1 - 1.25 r0 on the shear of walls with openings", wall.name)
    _drop_partial_walls(building, notes)
    return factors


def _why_no_shear_wall(wall: Member, section: Tag | None, opening_ratio: float, nodes: Nodes) -> str:
    if wall.tag.text("kind_structure") == "LOAD":
        return "that the file gives only as loads"
    if section:
        with located(section):
            if wall_thickness(section) < _THINNEST:
                return f"under {_THINNEST} mm thick"
    if any(wall.tag.text(slit).lower() == "true" or _is_gap(wall.tag, slit) for slit in _SLITS):
        return "with slits"
    if opening_ratio > _MOST_OPENING_RATIO:
        return f"whose opening ratio r0 is over {_MOST_OPENING_RATIO}"
    if len(wall.nodes) != 4:
        return "that have not four corners"
    try:
        wall.nodes, _ = wall_corners(wall.name, wall.nodes, nodes.places)
    except InputError:
        return "that are not plane and upright"
    return ""


def _is_gap(tag: Tag, slit: str) -> bool:
    return tag.text(slit).lower() != "false" and tag.number(slit) > 0


def _without_straight_angles(outline: list[str], nodes: Nodes) -> list[str]:
    corners = list(outline)
    for node in outline:
        index = corners.index(node)
        if len(corners) > 4 and node in nodes.along(corners[index - 1], corners[(index + 1) % len(corners)]):
            corners.remove(node)
    return corners


def _area(wall: Member, nodes: Nodes) -> float:
    points = np.array([nodes.places[node] for node in wall.nodes])
    return float(np.linalg.norm(np.cross(points, np.roll(points, -1, axis=0)).sum(axis=0)) / 2)


def _opening_areas(building: Building, notes: Notes) -> dict[Member, float]:
    """In m2. Version 1 has an opening inside its wall, 2.0 lists it there, and 2.1 names the wall in the opening."""
    listed = by_id(building.tags("StbOpen"))
    sizes = by_id([tag for tag in building.root.inside("StbModel", "StbSections") if tag.kind == "StbSecOpen_RC"])
    panels = {(panel.tag.kind, panel.tag.text("id")): panel for panel in building.members("StbWall", "StbSlab")}
    openings: list[tuple[Member, Tag]] = []
    for panel in panels.values():
        openings += [(panel, tag) for tag in panel.tag.find("StbOpen")]
        openings += [
            (panel, _named(listed, tag.text("id"), panel.tag, "StbOpen")) for tag in panel.tag.find("StbOpenId")
        ]
    for tag in building.tags("StbOpenArrangement"):
        key = (f"Stb{tag.text('kind_member').title()}", tag.text("id_member"))
        if key not in panels:
            raise tag.error(f"names the {key[0]} of id {key[1]!r}, which is not in the file")
        openings.append((panels[key], _named(sizes, tag.text("id_section"), tag, "StbSecOpen_RC")))

    areas: dict[Member, float] = defaultdict(float)
    for panel, opening in openings:
        if panel.tag.kind == "StbSlab":
            notes.leave_out("openings in slabs, which count as floor area", panel.name)
        else:
            areas[panel] += opening.size("length_X") * opening.size("length_Y") * MM**2
    return areas


def _named(tags: dict[str, Tag], number: str, by: Tag, kind: str) -> Tag:
    if number not in tags:
        raise by.error(f"names the {kind} of id {number!r}, which is not in the file")
    return tags[number]


def _drop_partial_walls(building: Building, notes: Notes) -> None:
    """A spandrel or a hanging wall has an edge that no beam, slab or other wall holds."""
    nodes = building.nodes
    held = {node for member in building.structural("StbGirder", "StbBeam", "StbSlab") for node in member.path}
    slab_heights = {round(nodes.z(node), 2) for slab in building.members("StbSlab") for node in slab.nodes}
    lowest = min(
        nodes.z(node) for member in building.members("StbColumn", "StbPost", "StbWall") for node in member.nodes
    )
    walls = building.structural("StbWall")
    edges = {wall: (nodes.along(*wall.nodes[:2]), nodes.along(*wall.nodes[2:])) for wall in walls}
    on_feet = Counter(node for foot, _ in edges.values() for node in foot)
    on_heads = Counter(node for _, head in edges.values() for node in head)

    def is_held(node: str) -> bool:
        at_a_floor = round(nodes.z(node), 2) in slab_heights or nodes.z(node) <= lowest + NEAR
        return at_a_floor or node in held or node in building.on_footings or (node in on_feet and node in on_heads)

    for wall in walls:
        if not (any(map(is_held, wall.nodes[:2])) and any(map(is_held, wall.nodes[2:]))):
            wall.structural = False
            notes.leave_out(
                "the stiffness and strength of walls that do not reach from floor to floor", wall.name, doubt=True
            )
