"""The members and the levels of an ST-Bridge file. What has no place in a model is refused here."""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from taishin.errors import InputError
from taishin.exchange.st_bridge.document import MM, Tag
from taishin.exchange.st_bridge.nodes import Nodes, by_id
from taishin.exchange.st_bridge.notes import Notes
from taishin.warning import some_of

LISTS = {
    "StbColumn": "columns",
    "StbPost": "posts",
    "StbGirder": "girders",
    "StbBeam": "beams",
    "StbBrace": "braces",
    "StbWall": "walls",
}
"""The key of the model file for each kind of member."""

_FOOTINGS = ("StbFooting", "StbPile", "StbFoundationColumn")
_STRIP_FOOTINGS = ("StbStripFooting", "StbStrip_Footing")
_OPENINGS = ("StbOpen", "StbOpenArrangement")
_DETAILS = ("StbPenetrationArrangement", "StbJointArrangement", "StbPanelZoneArrangement", "StbConnectionArrangement")
_KNOWN = {*LISTS, "StbSlab", "StbParapet", *_FOOTINGS, *_STRIP_FOOTINGS, *_OPENINGS, *_DETAILS}


@dataclass(eq=False)
class Member:
    tag: Tag
    nodes: list[str]
    """Its two ends, or the corners of its outline."""
    path: list[str]
    """All the nodes along it, or round it."""
    structural: bool = True

    @property
    def name(self) -> str:
        """Many members have one name, so the id follows it."""
        return f"{self.tag.text('name') or self.tag.kind.removeprefix('Stb')}#{self.tag.text('id')}"

    @property
    def is_column(self) -> bool:
        return self.tag.kind in ("StbColumn", "StbPost")


class Level(NamedTuple):
    """An StbStory, which is a height and not a storey."""

    name: str
    z: float
    tag: Tag


class Building:
    """
    Attributes
    ----------
    levels
        From the bottom up.
    on_footings
        The nodes that stand on a footing, a pile or a foundation column.
    """

    def __init__(self, root: Tag, notes: Notes) -> None:
        self.root = root
        self.nodes = Nodes(root, notes)
        self.levels = self._levels(notes)
        self._tags: dict[str, list[Tag]] = defaultdict(list)
        for group in root.inside("StbModel", "StbMembers"):
            # A member that stands outside its list must not be passed over.
            for tag in [group] if group.text("id") else group.children:
                self._tags[tag.kind].append(tag)
        self._refuse_unknown_members()
        self._members = {kind: self._read(kind, notes) for kind in (*LISTS, "StbSlab")}
        self.on_footings = self._footing_nodes()
        self._note_the_rest(notes)

    def tags(self, *kinds: str) -> list[Tag]:
        return [tag for kind in kinds for tag in self._tags.get(kind, [])]

    def members(self, *kinds: str) -> list[Member]:
        return [member for kind in kinds for member in self._members[kind]]

    def structural(self, *kinds: str) -> list[Member]:
        return [member for member in self.members(*kinds) if member.structural]

    def _levels(self, notes: Notes) -> list[Level]:
        levels = []
        for tag in self.root.inside("StbModel", "StbStories"):
            if tag.text("kind") == "ISOLATION":
                raise tag.error("is an isolation storey, which a general frame cannot have; write a `frame` model")
            if tag.text("kind") == "BASEMENT":
                notes.assume("that no soil holds the sides of a basement", tag.text("name"), doubt=True)
            z = MM * tag.number("height", default=None) - self.nodes.origin[2]
            levels.append(Level(tag.text("name"), float(z), tag))
        return sorted(levels, key=lambda level: level.z)

    def _refuse_unknown_members(self) -> None:
        if unknown := [tag for kind, tags in self._tags.items() if kind not in _KNOWN for tag in tags]:
            advice = "export the building without them, and add any `dampers` to the model file"
            raise InputError(f"{some_of(unknown)}: such members cannot be imported; {advice}")

    def _read(self, kind: str, notes: Notes) -> list[Member]:
        tags = by_id(self.tags(kind)).values()
        members = [self._panel(tag) if kind in ("StbWall", "StbSlab") else self._line(tag) for tag in tags]
        seen = set()
        for member in members:
            if len(member.path) == 1 and kind not in ("StbWall", "StbSlab"):
                raise member.tag.error("has both its ends at one place")
            if frozenset(member.nodes) in seen and kind != "StbSlab":
                notes.assume("that members with the same nodes as another act beside it", member.name, doubt=True)
            seen.add(frozenset(member.nodes))
        return members

    def _line(self, tag: Tag) -> Member:
        start = self.nodes.named(tag.text("id_node_start", "id_node_bottom"), tag)
        end = self.nodes.named(tag.text("id_node_end", "id_node_top"), tag)
        path = self.nodes.along(start, end)
        if bends := [node for node in self.nodes.listed_in(tag) if node not in path]:
            raise tag.error(f"bends at node {some_of(bends)}; divide it there into straight members")
        return Member(tag, [start, end], path)

    def _panel(self, tag: Tag) -> Member:
        outline = self.nodes.listed_in(tag)
        if not outline or (tag.kind == "StbWall" and len(outline) < 3):
            raise tag.error(f"has {len(outline)} different nodes, which make no outline")
        path = []
        for start, end in zip(outline, outline[1:] + outline[:1], strict=True):
            path += self.nodes.along(start, end)[:-1]
        return Member(tag, outline, path)

    def _footing_nodes(self) -> set[str]:
        nodes = {self.nodes.named(tag.text("id_node"), tag) for tag in self.tags(*_FOOTINGS)}
        for tag in self.tags(*_STRIP_FOOTINGS):
            nodes.update(self._line(tag).path)
        return nodes

    def _note_the_rest(self, notes: Notes) -> None:
        if footings := self.tags(*_FOOTINGS, *_STRIP_FOOTINGS):
            notes.leave_out(f"{len(footings)} footings, piles and foundation columns, for which the supports stand")
        if parapets := self.tags("StbParapet"):
            notes.leave_out(f"{len(parapets)} parapets, whose weight is part of that of the floors")
        if details := self.tags(*_DETAILS):
            notes.leave_out(f"{len(details)} splices, joint panels and holes in webs")
        if self.root.inside("StbCalData") or self.root.inside("StbAnaModels"):
            notes.leave_out("the loads and the analysis models of StbCalData and StbAnaModels")
        for extension in self.root.inside("StbExtensions"):
            name = extension.text("identifier", "description") or extension.kind
            notes.leave_out("the exporter's own extensions, which may hold dampers or other members", name, doubt=True)
