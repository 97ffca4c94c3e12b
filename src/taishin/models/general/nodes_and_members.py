"""The keys of a general frame, and the checks of its names."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from taishin.models.general.description import (
    NEAR,
    BraceMember,
    FrameMember,
    Listed,
    NodeDamper,
    Point,
    RigidFloor,
    Support,
    WallPanel,
)
from taishin.models.model import MOST_STOREYS, Model
from taishin.models.sections.section import AnySection
from taishin.models.tuned_masses import TunedMass, check_tuned_masses
from taishin.settings import problem_at, suggestion
from taishin.solver.damping import Damping

MOST_NODES = 20_000


class NodesAndMembers(Model):
    """What a general frame's file holds. Code that needs no more than this does not depend on the members' laws."""

    damping: Damping
    """The viscous damping."""
    p_delta: bool = False
    """Whether the weight of the floors leans on the columns and walls below."""
    floors: Annotated[list[RigidFloor], Field(min_length=1, max_length=MOST_STOREYS)]
    """From the bottom up, without the ground."""
    sections: dict[str, AnySection]
    """By name, for the members."""
    nodes: Annotated[dict[str, Point], Field(max_length=MOST_NODES)]
    """The x, y and z of each, by its name or its number."""
    supports: Annotated[dict[str, Support], Field(min_length=1)]
    """By node."""
    columns: dict[str, FrameMember] = Field(default_factory=dict)
    """By name. They yield under their axial force and both moments."""
    posts: dict[str, FrameMember] = Field(default_factory=dict)
    """Secondary columns, which act as columns do."""
    girders: dict[str, FrameMember] = Field(default_factory=dict)
    """By name. They yield in the plane of their depth."""
    beams: dict[str, FrameMember] = Field(default_factory=dict)
    """Secondary beams, which act as girders do."""
    braces: dict[str, BraceMember] = Field(default_factory=dict)
    """By name. They carry only an axial force."""
    walls: dict[str, WallPanel] = Field(default_factory=dict)
    """By name. They act in their own plane."""
    dampers: dict[str, NodeDamper] = Field(default_factory=dict)
    """By name. Each acts between two nodes."""
    tuned_masses: list[TunedMass] = Field(default_factory=list)
    """Masses on springs, each on one floor."""

    def _lists(self) -> Mapping[str, Mapping[str, Listed]]:
        keys = ("columns", "posts", "girders", "beams", "braces", "walls")
        return {key: getattr(self, key) for key in keys}

    def entries(self) -> Iterator[tuple[str, str, Listed]]:
        """Each member, after its noun, such as `girder`, and its name."""
        for key, members in self._lists().items():
            for name, member in members.items():
                yield key.removesuffix("s"), name, member

    def member_counts(self) -> dict[str, int]:
        return {key: len(members) for key, members in self._lists().items() if members or key != "posts"}

    @model_validator(mode="after")
    def _names_are_defined(self) -> Self:
        for key, members in self._lists().items():
            for name, member in members.items():
                self._check_ends((key, name, "nodes"), member.nodes)
                if member.section not in self.sections:
                    advice = suggestion(member.section, list(self.sections))
                    raise problem_at([key, name, "section"], f"'{member.section}' is not defined; {advice}")
        for name, damper in self.dampers.items():
            self._check_ends(("dampers", name, "nodes"), damper.nodes)
        for node in self.supports:
            self._check_nodes(("supports", node), [node])
        for index, floor in enumerate(self.floors):
            self._check_nodes(("floors", index, "nodes"), floor.nodes or [])
            for number, slab in enumerate(floor.slabs or []):
                self._check_nodes(("floors", index, "slabs", number), slab)
        return self

    def _check_nodes(self, where: Sequence[str | int], nodes: Sequence[str]) -> None:
        for node in nodes:
            if node not in self.nodes:
                raise problem_at(where, f"there is no node '{node}'")

    def _check_ends(self, where: Sequence[str | int], nodes: Sequence[str]) -> None:
        self._check_nodes(where, nodes)
        if len(set(nodes)) < len(nodes):
            raise problem_at(where, "has the same node twice")

    @model_validator(mode="after")
    def _floors_rise(self) -> Self:
        for index, (below, above) in enumerate(pairwise(self.floors), 1):
            if above.elevation <= below.elevation + 2 * NEAR:
                raise problem_at(["floors", index, "elevation"], "must be above that of the floor before it")
        check_tuned_masses(self.tuned_masses, len(self.floors), axis=None)
        return self
