"""The bars of RC columns and beams, which each version of ST-Bridge writes in its own way."""

from typing import NamedTuple

from taishin import grades
from taishin.exchange.st_bridge.document import Tag
from taishin.exchange.st_bridge.materials import Bars, bar_name, bars_of

_LAYERS = ("1st", "2nd", "3rd")
_COLUMN_BARS = (
    r"StbSec(Rect|Circle)_Column_(Not_)?Same|StbSecBarColumn_RC_\w+Same|StbSecBarColumn\w+Same(Simple|Complex)"
)
_BEAM_BARS = r"StbSecBeam_\w+_Section|StbSecBarBeam_RC_(Same|ThreeTypes|StartEnd)"


class Hoops(NamedTuple):
    size: str
    grade: str
    legs: int
    pitch: float
    """In mm."""


class ColumnBars(NamedTuple):
    size: str
    grade: str
    along_x: int
    along_y: int
    """These two are in the outer row of one face, with its corners. A round column has none."""
    all_bars: Bars
    hoops: Hoops


class BeamBars(NamedTuple):
    size: str
    grade: str
    top: Bars
    bottom: Bars
    hoops: Hoops
    inner_share: float
    """Of the bars that lie in a second or a third layer."""


def _text(tag: Tag, section: Tag, name: str, old_name: str) -> str:
    """Version 1 names sizes and grades in the section, and version 2 beside the counts."""
    return tag.text(name) or section.text(old_name)


def _count(tag: Tag, name: str) -> int:
    return tag.count(f"N_{name}", f"count_{name}")


def column_bars(section: Tag) -> list[ColumnBars]:
    """Those of the whole column, or of each of its ends."""
    tags = section.find(_COLUMN_BARS)
    return [_placed_column_bars(tag) if tag.kind.endswith("Complex") else _counted(tag, section) for tag in tags]


def _counted(tag: Tag, section: Tag) -> ColumnBars:
    size = _text(tag, section, "D_main", "D_reinforcement_main")
    other_size = tag.text("D_2nd_main", "D_sub") or section.text("D_reinforcement_2nd_main") or size
    others = [_count(tag, f"2nd_main_{axis}_1st") for axis in "XY"]
    along_x = (_count(tag, "main_X_1st") or tag.count("N_X")) + others[0]
    along_y = (_count(tag, "main_Y_1st") or tag.count("N_Y")) + others[1]
    other_count = 2 * sum(others) + 2 * sum(_count(tag, f"2nd_main_{axis}_2nd") for axis in "XY")
    if tag.text("D_sub"):
        # The corners belong to the main direction.
        other_count = 2 * max((along_x if tag.text("main_direction") == "Y" else along_y) - 2, 0)
    total = max(_count(tag, "main_total"), _count(tag, "main"), 2 * (along_x + along_y) - 4, other_count)

    legs = [tag.count(f"N_band_direction_{axis}", f"count_band_dir_{axis}", f"N_hoop_{axis}") for axis in "XY"]
    hoops = Hoops(
        size=tag.text("D_hoop") or _text(tag, section, "D_band", "D_reinforcement_band"),
        grade=tag.text("strength_hoop") or _text(tag, section, "strength_band", "strength_reinforcement_band"),
        # A closed hoop has two legs, which an exporter may not count.
        legs=max(min(legs), 2),
        pitch=tag.number("pitch_band", "pitch_hoop"),
    )
    grade = _text(tag, section, "strength_main", "strength_reinforcement_main")
    all_bars = bars_of([(size, total - other_count), (other_size, other_count)])
    return ColumnBars(size, grade, along_x, along_y, all_bars, hoops)


def _placed_column_bars(tag: Tag) -> ColumnBars:
    """Version 2.1 may give the place of each bar."""
    rows = tag.find(r"\w+RectComplexMainLine|\w+CircleComplexMain")
    hoops = tag.find(r"\w+ComplexHoop")
    if not rows or not hoops:
        raise tag.error("lacks its main bars or its hoops")
    in_face = {
        face.text("pos"): len(face.children[0].children) for face in tag.find(r"\w+RectComplexMain") if face.children
    }
    thinnest = min(rows, key=lambda row: grades.bar_area(bar_name(row.text("D"))))
    total = tag.count("N_mainBar") or sum(len(row.children) for row in rows)
    legs = min(len(tag.find(rf"\w+HoopLoc{axis}")) for axis in "XY")
    return ColumnBars(
        size=thinnest.text("D"),
        grade=thinnest.text("strength"),
        along_x=in_face.get("STARTY", 0),
        along_y=in_face.get("STARTX", 0),
        all_bars=bars_of([(thinnest.text("D"), total)]),
        hoops=Hoops(hoops[0].text("D"), hoops[0].text("strength"), max(legs, 2), hoops[0].number("pitch")),
    )


def beam_bars(section: Tag) -> list[BeamBars]:
    """Those at the beam's ends."""
    arrangements = sorted(section.find("StbSecBarArrangementBeam_RC"), key=lambda tag: tag.number("order"))
    by_rows = [tag for arrangement in arrangements for tag in arrangement.find("StbSecBarBeam(Simple|Complex)")]
    if by_rows:
        return [_beam_rows(by_rows[0]), _beam_rows(by_rows[-1])]
    tags = section.find(_BEAM_BARS)
    return [_beam_layers(tag, section) for tag in [tag for tag in tags if tag.text("pos") != "CENTER"] or tags]


def _beam_layers(tag: Tag, section: Tag) -> BeamBars:
    size = _text(tag, section, "D_main", "D_reinforcement_main")
    other_size = _text(tag, section, "D_2nd_main", "D_reinforcement_2nd_main") or size
    rows = []
    for face in ("top", "bottom"):
        for step, layer in enumerate(_LAYERS, 1):
            rows.append((face, step, size, _count(tag, f"main_{face}_{layer}")))
            rows.append((face, step, other_size, _count(tag, f"2nd_main_{face}_{layer}")))
    hoops = Hoops(
        size=_text(tag, section, "D_stirrup", "D_stirrup"),
        grade=_text(tag, section, "strength_stirrup", "strength_stirrup"),
        legs=max(_count(tag, "stirrup"), 2),
        pitch=tag.number("pitch_stirrup"),
    )
    return _beam(size, _text(tag, section, "strength_main", "strength_reinforcement_main"), rows, hoops)


def _beam_rows(tag: Tag) -> BeamBars:
    """Version 2.1 has an element for each row, with its count or with the place of each bar."""
    rows = [(row, row, row.count("N")) for row in tag.find("StbSecBarBeamSimpleMain")]
    rows += [(face, row, len(row.children)) for face in tag.find("StbSecBarBeamComplexMain") for row in face.children]
    hoops = Hoops(
        tag.text("D_stirrup"), tag.text("strength_stirrup"), tag.count("N_stirrup"), tag.number("pitch_stirrup")
    )
    for placed in tag.find("StbSecBarBeamComplexStirrup"):
        hoops = Hoops(placed.text("D"), placed.text("strength"), len(placed.children), placed.number("pitch"))
    first = rows[0][1] if rows else tag
    counts = [(face.text("pos").lower(), row.count("step"), row.text("D"), count) for face, row, count in rows]
    return _beam(first.text("D"), first.text("strength"), counts, hoops._replace(legs=max(hoops.legs, 2)))


def _beam(size: str, grade: str, rows: list[tuple[str, int, str, int]], hoops: Hoops) -> BeamBars:
    """Each row has its face, its layer from 1, its size and its count."""
    top = bars_of([(own_size, count) for face, _, own_size, count in rows if face == "top"])
    bottom = bars_of([(own_size, count) for face, _, own_size, count in rows if face == "bottom"])
    total = sum(count for *_, count in rows)
    inner = sum(count for _, step, _, count in rows if step > 1)
    return BeamBars(size, grade, top, bottom, hoops, inner / total if total else 0.0)
