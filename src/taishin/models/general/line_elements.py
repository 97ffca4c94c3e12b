"""The elements of a general frame's columns, beams and braces."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from taishin.errors import InputError, located
from taishin.models.general.description import BraceMember, FrameMember
from taishin.models.general.elements import Element, Mechanics
from taishin.models.general.floors import Floors
from taishin.models.general.geometry import Geometry, Piece
from taishin.models.general.section_mechanics import Span, brace_mechanics, member_mechanics, outer_sizes, rigid_zone
from taishin.warning import some_of, warn

_MOST_ZONE_SHARE = 0.4
"""Of a piece's length, at each end. A short piece may lie wholly within a joint."""


class LineElements:
    def __init__(self, geometry: Geometry, floors: Floors) -> None:
        self._geometry = geometry
        self._floors = floors
        self._axial_loads = floors.loads_under
        self._sections = geometry.model.sections
        edges = [edge for wall in geometry.walls for edge in (wall.foot, wall.head)]
        self._along_walls = {frozenset(pair) for edge in edges for pair in pairwise(edge)}
        self._on_walls = {node for edge in edges for node in edge}

    def __iter__(self) -> Iterator[Element]:
        for run in self._runs():
            clear_length = sum(piece.length for piece in run) - self._face(run[0], 0) - self._face(run[-1], 1)
            pinned_ends = self._pinned(run[0])[0] + self._pinned(run[-1])[1]
            # The shear span of a piece that lies within a joint is its depth.
            depth, _ = outer_sizes(self._sections[run[0].member.section])
            shear_span = max(clear_length if pinned_ends else clear_length / 2, depth)
            for piece in run:
                with located(piece.name):
                    yield self._frame_element(piece, shear_span)
        for piece in self._geometry.braces:
            with located(piece.name):
                yield self._brace_element(piece)
        self._warn_of_stubs()
        self._warn_of_pulled_girders()

    def _runs(self) -> Iterator[list[Piece]]:
        """The pieces of a member from one floor, column or wall that holds it to the next."""
        run: list[Piece] = []
        for piece in self._geometry.pieces:
            run.append(piece)
            node = piece.nodes[1]
            if piece.is_column:
                is_held = node in self._floors.floor_of
            else:
                is_held = node in self._on_walls or any(other.is_column for other in self._geometry.pieces_at[node])
            if is_held or piece.is_last:
                yield run
                run = []

    def _face(self, piece: Piece, end: int) -> float:
        """How far the beams at a column's end, or the columns at a beam's, reach along it."""
        reaches = [0.0]
        for other in self._geometry.pieces_at[piece.nodes[end]]:
            if other.is_column != piece.is_column:
                sizes = outer_sizes(self._sections[other.member.section])
                reaches.append(float(abs(other.axes[1:] @ piece.axes[0]) @ sizes) / 2)
        return max(reaches)

    def _pinned(self, piece: Piece) -> tuple[bool, bool]:
        assert isinstance(piece.member, FrameMember)
        return piece.is_first and "start" in piece.member.pinned, piece.is_last and "end" in piece.member.pinned

    def _zones(self, piece: Piece) -> list[float]:
        assert isinstance(piece.member, FrameMember)
        section = self._sections[piece.member.section]
        zones = []
        for end, is_outer in enumerate((piece.is_first, piece.is_last)):
            if is_outer and piece.member.rigid_zones:
                zones.append(piece.member.rigid_zones[end])
            elif self._pinned(piece)[end] or (not is_outer and section.kind == "elastic"):
                zones.append(0.0)
            else:
                zone = rigid_zone(section, end, self._face(piece, end))
                zones.append(zone if section.kind == "elastic" else min(zone, _MOST_ZONE_SHARE * piece.length))
        if sum(zones) >= piece.length:
            raise InputError(f"its rigid zones leave nothing of its length of {piece.length:g} m")
        return zones

    def _frame_element(self, piece: Piece, shear_span: float) -> Element:
        start_zone, end_zone = self._zones(piece)
        length = piece.length - start_zone - end_zone
        head = max(piece.nodes, key=lambda node: self._geometry.places[node][2])
        axial_load = self._axial_loads.get(head, 0.0) if piece.is_column else 0.0
        name = piece.member.section
        mechanics = member_mechanics(name, self._sections[name], Span(piece.is_column, length, shear_span, axial_load))
        return Element(
            name=piece.name,
            group="column" if piece.is_column else "beam",
            storey=self._floors.storey_of(piece.nodes),
            nodes=piece.nodes,
            offsets=piece.offsets + np.outer([start_zone, -end_zone], piece.axes[0]),
            axes=piece.axes,
            length=length,
            mechanics=self._in_its_place(piece, mechanics, length),
            pinned=self._pinned(piece),
            section=name,
        )

    def _in_its_place(self, piece: Piece, mechanics: Mechanics, length: float) -> Mechanics:
        """Without what a floor, a wall or a pair of pins takes from it."""
        assert isinstance(mechanics.axial, float)
        # A rigid zone is rigid only in bending and shear.
        axial = mechanics.axial * length / piece.length
        if not piece.is_column and self._is_in_a_floor(piece) and not mechanics.fibres:
            # The floor carries that force. Otherwise a beam with an offset would act with it as a deep flange.
            axial = 0.0
        if all(self._pinned(piece)):
            return mechanics._replace(axial=axial) if mechanics.fibres else Mechanics(axial)
        if frozenset(piece.nodes) in self._along_walls and not mechanics.fibres:
            elastic = [plane._replace(shear_law=None, end_laws=None, hinge=None) for plane in mechanics.planes]
            return mechanics._replace(axial=axial, planes=tuple(elastic))
        return mechanics._replace(axial=axial)

    def _is_in_a_floor(self, piece: Piece) -> bool:
        start, end = (self._floors.floor_of.get(node) for node in piece.nodes)
        return start is not None and start == end

    def _brace_element(self, piece: Piece) -> Element:
        assert isinstance(piece.member, BraceMember)
        name = piece.member.section
        mechanics = brace_mechanics(name, self._sections[name], piece.length, piece.member.tension_only)
        storey = self._floors.storey_of(piece.nodes)
        where = (piece.nodes, piece.offsets, piece.axes, piece.length)
        return Element(piece.name, "brace", storey, *where, mechanics, (True, True), name)

    def _warn_of_stubs(self) -> None:
        if stubs := some_of(
            piece.name for piece in self._geometry.pieces if piece.is_column and self._is_in_a_floor(piece)
        ):
            fact = f"both ends of {stubs} are in one rigid floor, which then clamps the joint there"
            warn("floor", f"{fact}; leave one of the two nodes out of the floor's `nodes`")

    def _warn_of_pulled_girders(self) -> None:
        """In the modes both braces of a V act, and balance each other. In truth the taut one bends the girder."""
        pulling: dict[str, list[str]] = defaultdict(list)
        for name, brace in self._geometry.model.braces.items():
            for node in brace.nodes if brace.structural and brace.tension_only else ():
                pulling[node].append(name)
        held = self._on_walls | self._geometry.model.supports.keys()
        names = []
        for node, braces in pulling.items():
            pieces = self._geometry.pieces_at[node]
            if len(braces) > 1 and pieces and node not in held and not any(piece.is_column for piece in pieces):
                names += braces
        if names:
            listed = some_of(dict.fromkeys(names))
            fact = f"tension-only braces {listed} meet in a girder's span, which bends once one is slack"
            advice = "so the building is softer than its periods say; remove `tension_only` if they take compression"
            warn("slack braces", f"{fact}, {advice}")
