"""The RC columns, beams and walls of an ST-Bridge file.

Bars that the file does not give are the least that Japanese rules allow, so that they stand in the model to be edited.
"""

import math
import re
from typing import Any

from taishin import grades
from taishin.errors import InputError
from taishin.exchange.st_bridge.document import MM, Tag
from taishin.exchange.st_bridge.materials import MM2, Bars, Materials, bar_name, bars_of, diameter, in_mm2
from taishin.exchange.st_bridge.notes import Notes
from taishin.exchange.st_bridge.rc_bars import BeamBars, ColumnBars, Hoops, beam_bars, column_bars

_LEAST_COLUMN_RATIO = 0.008
_LEAST_BEAM_RATIO = 0.004
_LEAST_HOOP_RATIO = 0.002
_LEAST_WALL_RATIO = 0.0025
# These are in mm.
_THINNEST_MAIN_BAR = 13
_CLEAR_COVER = 40
_USUAL_HOOP = 10
_USUAL_MAIN_BAR = 22
_LAYER_SPACING = 2.5
"""From the centre of one layer of bars to the next, in diameters."""
_WALL_MESHES = r"StbSec(BarWall_RC_)?(Single|Zigzag|Double_?Net|Inside_?And_?Outside)"


def wall_thickness(section: Tag) -> float:
    """In mm. A tapered wall has its mean."""
    for figure in section.find("StbSecWall_RC_Taper"):
        return (figure.size("t_bottom") + figure.size("t_top")) / 2
    for figure in section.find("StbSecWall_RC_Straight"):
        return figure.number("t", default=None)
    return section.number("depth", default=None)


def _metres(millimetres: float) -> float:
    return round(millimetres * MM, 4)


class RcSection:
    """One StbSecColumn_RC, StbSecBeam_RC or StbSecWall_RC."""

    def __init__(self, section: Tag, concrete: str, materials: Materials, notes: Notes) -> None:
        self._section = section
        self._name = section.text("name")
        self._concrete = concrete
        self._materials = materials
        self._notes = notes

    def content(self) -> dict[str, Any]:
        if self._section.find(r"\w+XReinforced"):
            self._notes.leave_out("diagonal main bars", self._name, doubt=True)
        readers = {"StbSecColumn_RC": self._column, "StbSecBeam_RC": self._beam, "StbSecWall_RC": self._wall}
        return readers[self._section.kind]()

    def _column(self) -> dict[str, Any]:
        along_x, along_y = self._column_sides()
        ends = [bars for bars in column_bars(self._section) if self._are_believable(bars.size, bars.all_bars)]
        given = min(ends, key=lambda bars: bars.all_bars.area, default=None)
        if len(set(ends)) > 1:
            self._notes.assume("the bars of the weaker end at both ends", self._name)
        if given:
            bars = self._column_bars(given)
        else:
            self._note_least_bars()
            bars = {"count": [3, 3], "area": in_mm2(_LEAST_COLUMN_RATIO * along_x * along_y * MM2 / 8)}
        bars |= self._grade_and_cover(given, "start_X", "end_X", "start_Y", "end_Y", "")
        sides = {"width": _metres(along_y), "depth": _metres(along_x)}
        return {"kind": "rc_column", **sides, "concrete": self._concrete, "bars": bars, "hoops": self._hoops(given)}

    def _column_sides(self) -> tuple[float, float]:
        for figure in self._section.find("StbSec(Column|Column_RC_)?Rect"):
            return figure.size("width_X", "DX"), figure.size("width_Y", "DY")
        for figure in self._section.find("StbSec(Column|Column_RC_)?Circle"):
            self._notes.assume("a square with the same area and bars for a round column", self._name, doubt=True)
            side = figure.size("D") * math.sqrt(math.pi) / 2
            return side, side
        raise InputError("is neither a rectangle nor a circle")

    def _column_bars(self, given: ColumnBars) -> dict[str, Any]:
        """A model's column has one ring of equal bars. They get the whole area."""
        total = sum(count for _, count in given.all_bars.counts)
        along_x = given.along_x
        along_y = given.along_y
        if min(along_x, along_y) < 2:
            along_x = along_y = max(total // 4 + 1, 2)
        if along_x != along_y:
            text = "that a column's count of bars in X is that of a face that runs along X"
            self._notes.assume(text, self._name, doubt=True)
        in_ring = 2 * (along_x + along_y) - 4
        area = bar_name(given.size)
        if given.all_bars.counts != ((area, in_ring),):
            self._notes.assume("one ring of equal bars, with the area of all the main bars", self._name)
            area = in_mm2(given.all_bars.area / in_ring)
        # Sway along X stretches a face that runs along Y.
        return {"count": [along_y, along_x], "area": area}

    def _beam(self) -> dict[str, Any]:
        width, depth = self._beam_sides()
        ends = [bars for bars in beam_bars(self._section) if self._are_believable(bars.size, bars.top, bars.bottom)]
        given = min(ends, key=lambda bars: bars.top.area + bars.bottom.area, default=None)
        if len(set(ends)) > 1:
            self._notes.assume("the bars of the weaker end at both ends", self._name)
        placing = self._grade_and_cover(given, "top", "bottom")
        if given:
            bars = {"top_area": str(given.top), "bottom_area": str(given.bottom)}
        else:
            self._note_least_bars()
            least = in_mm2(_LEAST_BEAM_RATIO * width * MM * (depth * MM - placing["cover"]))
            bars = {"top_area": least, "bottom_area": least}
        sides = {"width": _metres(width), "depth": _metres(depth)}
        hoops = self._hoops(given)
        return {"kind": "rc_beam", **sides, "concrete": self._concrete, "bars": bars | placing, "hoops": hoops}

    def _beam_sides(self) -> tuple[float, float]:
        """The width and the depth of its smaller end."""
        figures = sorted(self._section.find("StbSecFigure(Beam_RC)?"), key=lambda tag: tag.number("order"))
        tags = [tag for figure in figures for tag in figure.children]
        tags.sort(key=lambda tag: {"START": 0, "END": 2}.get(tag.text("pos"), 1))
        sides = []
        for tag in tags:
            if tag.text("width"):
                sides.append((tag.size("width"), tag.size("depth")))
            for place in ("start", "center", "end"):
                if tag.number(f"width_{place}", f"{place}_width"):
                    sides.append(
                        (tag.size(f"width_{place}", f"{place}_width"), tag.size(f"depth_{place}", f"{place}_depth"))
                    )
        if not sides:
            raise InputError("gives no width and depth")
        if len(set(sides)) > 1:
            self._notes.assume(
                "the size of the weaker end all along a haunched or tapered member", self._name, doubt=True
            )
        return min(sides[0], sides[-1], key=lambda side: side[0] * side[1] ** 2)

    def _are_believable(self, size: str, *groups: Bars) -> bool:
        if not all(group.counts for group in groups):
            return False
        if diameter(size) < _THINNEST_MAIN_BAR:
            text = "that main bars under D13 are the exporter's mistake, which the other sizes may share"
            self._notes.assume(text, f"{self._name} {size}", doubt=True)
            return False
        return True

    def _note_least_bars(self) -> None:
        ratios = f"{_LEAST_BEAM_RATIO:.1%} at each face of a beam and {_LEAST_COLUMN_RATIO:.1%} in a column"
        self._notes.assume(f"the least main bars, {ratios}, for want of usable ones", self._name, doubt=True)

    def _grade_and_cover(self, given: ColumnBars | BeamBars | None, *faces: str) -> dict[str, Any]:
        """The cover runs to the centre of the bars. The file gives that, or the clear cover of the hoops."""
        tags = [self._section, *self._section.find(r"StbSecBar\w+")]

        def mean_of(*prefixes: str) -> float:
            values = [tag.number(*(prefix + face for prefix in prefixes)) for tag in tags for face in faces]
            stated = [value for value in values if value > 0]
            return sum(stated) / len(stated) if stated else 0.0

        bar = diameter(given.size) if given else _USUAL_MAIN_BAR
        cover = mean_of("center_", "center_reinforcement_")
        if not cover:
            if not mean_of("depth_cover_"):
                self._notes.assume(f"a clear cover of {_CLEAR_COVER} mm where the file gives none")
            hoop = diameter(given.hoops.size) if given and given.hoops.size else _USUAL_HOOP
            cover = (mean_of("depth_cover_") or _CLEAR_COVER) + hoop + bar / 2
            if isinstance(given, BeamBars):
                cover += given.inner_share * _LAYER_SPACING * bar
        grade = self._grade(given.grade, given.size) if given else self._grade("", "")
        return {"yield_strength": grade, "cover": _metres(cover)}

    def _grade(self, grade: str, size: str) -> str:
        return self._materials.bar_steel(grade, size, self._section, self._notes)

    def _hoops(self, given: ColumnBars | BeamBars | None) -> dict[str, Any]:
        hoops = given.hoops if given else Hoops("", "", 0, 0.0)
        if not hoops.size or hoops.pitch <= 0:
            text = f"the least hoops or stirrups, {_LEAST_HOOP_RATIO:.1%}, for want of usable ones"
            self._notes.assume(text, self._name, doubt=True)
            return {"ratio": _LEAST_HOOP_RATIO, "yield_strength": self._grade("", "")}
        area = str(bars_of([(hoops.size, hoops.legs)]))
        return {"area": area, "spacing": _metres(hoops.pitch), "yield_strength": self._grade(hoops.grade, hoops.size)}

    def _wall(self) -> dict[str, Any]:
        thickness = wall_thickness(self._section)
        meshes = [self._mesh(direction, thickness) for direction in ("HORIZONTAL", "VERTICAL")]
        if meshes[0] != meshes[1]:
            self._notes.assume("a wall's lighter bars in both directions", self._name)
        if self._section.find("StbSec(BarWall_RC_|Wall)Edge"):
            self._notes.leave_out("the bars along a wall's edges", self._name, doubt=True)
        _, bars = min(meshes, key=lambda mesh: mesh[0])
        return {"kind": "rc_wall", "thickness": _metres(thickness), "concrete": self._concrete, "bars": bars}

    def _mesh(self, direction: str, thickness: float) -> tuple[float, dict[str, Any]]:
        """The ratio of a wall's bars in one direction, and their entry."""
        lightest: dict[str, tuple[float, Tag, int]] = {}
        for mesh in self._section.find(_WALL_MESHES):
            layers = 2 if "Double" in mesh.kind else 1
            for tag in mesh.children or [mesh]:
                if mesh.text("pos").startswith(direction) and tag.text("D") and tag.number("pitch") > 0:
                    ratio = layers * _mean_area(tag.text("D")) / (thickness * tag.number("pitch") * MM2)
                    if ratio < lightest.get(mesh.text("pos"), (math.inf,))[0]:
                        lightest[mesh.text("pos")] = (ratio, tag, layers)
        if not lightest:
            text = f"the least bars of a wall, {_LEAST_WALL_RATIO:.2%}, for want of usable ones"
            self._notes.assume(text, self._name, doubt=True)
            return _LEAST_WALL_RATIO, {"ratio": _LEAST_WALL_RATIO, "yield_strength": self._grade("", "")}

        ratio = sum(face_ratio for face_ratio, _, _ in lightest.values())
        _, tag, layers = next(iter(lightest.values()))
        sizes = _alternating(tag.text("D"))
        grade = self._grade(tag.text("strength"), sizes[0])
        if len(lightest) > 1 or len(set(sizes)) > 1:
            return ratio, {"ratio": round(ratio, 6), "yield_strength": grade}
        area = str(bars_of([(sizes[0], layers)]))
        return ratio, {"area": area, "spacing": _metres(tag.number("pitch")), "yield_strength": grade}


def _alternating(sizes: str) -> list[str]:
    """`D10D13` stands for the two sizes in turn."""
    return re.findall(r"[^\W\d]+[\d.]+", sizes) or [sizes]


def _mean_area(sizes: str) -> float:
    areas = [grades.bar_area(bar_name(size)) for size in _alternating(sizes)]
    return sum(areas) / len(areas)
