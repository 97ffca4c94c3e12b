"""Finds each member's section in an ST-Bridge file, and names it for the model."""

from collections import Counter, defaultdict
from typing import Any

from taishin.errors import InputError, located
from taishin.exchange.st_bridge.building import LISTS, Building, Member
from taishin.exchange.st_bridge.document import Tag
from taishin.exchange.st_bridge.materials import Materials
from taishin.exchange.st_bridge.notes import Notes
from taishin.exchange.st_bridge.rc_sections import RcSection
from taishin.exchange.st_bridge.steel_sections import steel_section
from taishin.io.validation import validated
from taishin.models.sections.section import AnySection

_FAMILIES = {"StbPost": "Column", "StbGirder": "Beam"}
_READABLE = {"Column": ("RC", "S"), "Beam": ("RC", "S"), "Brace": ("S",), "Wall": ("RC",)}
_UNREAD = {"kind": "elastic", "modulus": 1, "area": 1, "second_moment": 1}
"""For a member that carries nothing. A general frame refuses it in any other."""


class Sections:
    """Ids may repeat from one kind of section to another, and so may names from floor to floor."""

    def __init__(self, building: Building) -> None:
        self._building = building
        self._materials = Materials(building)
        self._tags: dict[tuple[str, str], list[Tag]] = defaultdict(list)
        for tag in building.root.inside("StbModel", "StbSections"):
            self._tags[tag.kind, tag.text("id")].append(tag)
        self._shapes: dict[str, Tag] = {}
        for shape in building.root.inside("StbModel", "StbSections", "StbSecSteel"):
            self._shapes.setdefault(shape.text("name"), shape)
        self._contents: dict[tuple[Tag, str], dict[str, Any]] = {}

    def tag_of(self, member: Member) -> Tag | None:
        """None if the member is of a structure that cannot be modelled."""
        family = _FAMILIES.get(member.tag.kind, member.tag.kind.removeprefix("Stb"))
        structure = member.tag.text("kind_structure")
        if structure and structure not in _READABLE[family]:
            return None
        number = member.tag.text("id_section")
        kinds = [f"StbSec{family}_{own}" for own in ([structure] if structure else _READABLE[family])]
        found = [tag for kind in kinds for tag in self._tags.get((kind, number), [])]
        if len(found) != 1:
            cause = f"and {len(found)} have that id" if found else "which is not in StbSections"
            raise member.tag.error(f"names the {' or '.join(kinds)} of id {number!r}, {cause}")
        return found[0]

    def read(self, notes: Notes) -> tuple[dict[str, Any], dict[Member, str]]:
        """The model's sections by name, and the name of each member's."""
        members = sorted(self._building.members(*LISTS), key=lambda member: not member.structural)
        keys = {}
        for member in members:
            try:
                # What is assumed of a member that carries nothing does not matter.
                keys[member] = self._key(member, notes if member.structural else Notes())
            except InputError:
                if member.structural:
                    raise
                self.tag_of(member)
        names = _names(list(self._contents))
        contents = {names[key]: content for key, content in self._contents.items()}
        unread = _unused_name("unread", set(contents))
        if len(keys) < len(members):
            contents[unread] = _UNREAD
        return contents, {member: names[keys[member]] if member in keys else unread for member in members}

    def _key(self, member: Member, notes: Notes) -> tuple[Tag, str]:
        """Reads the member's section. With another concrete it is another section of the model."""
        section = self.tag_of(member)
        if not section:
            structure = member.tag.text("kind_structure")
            raise member.tag.error(f"is of the structure {structure}, which cannot be modelled")
        with located(section):
            concrete = self._materials.concrete(member, section, notes) if section.kind.endswith("_RC") else ""
            if (section, concrete) not in self._contents:
                if concrete:
                    content = RcSection(section, concrete, self._materials, notes).content()
                else:
                    content = steel_section(section, self._shapes, self._materials, notes)
                validated(AnySection, content)
                self._contents[section, concrete] = content
        return section, concrete


def _names(keys: list[tuple[Tag, str]]) -> dict[tuple[Tag, str], str]:
    """The file's names. One that repeats is followed by its floor, and if need be by its id and its concrete."""
    names = {(tag, concrete): tag.text("name") or tag.kind for tag, concrete in keys}
    for tail in ("floor", "id", "concrete"):
        counts = Counter(names.values())
        for (tag, concrete), name in names.items():
            word = concrete if tail == "concrete" else tag.text(tail)
            if counts[name] > 1 and word:
                names[tag, concrete] = f"{name}{'#' if tail == 'id' else '_'}{word}"
    taken: set[str] = set()
    for key, name in names.items():
        names[key] = _unused_name(name, taken)
        taken.add(names[key])
    return names


def _unused_name(name: str, taken: set[str]) -> str:
    while name in taken:
        name += "+"
    return name
