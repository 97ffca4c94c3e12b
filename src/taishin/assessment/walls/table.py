"""Tables of walls and of wall tests: reading them, and the row of results that each wall gets."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from taishin.assessment.walls.aci445b import is_aci445b, read_aci445b
from taishin.assessment.walls.drift import wall_drift
from taishin.assessment.walls.specimen import Specimen
from taishin.errors import InputError
from taishin.io.numerals import plain
from taishin.io.tables import AREA, FORCE, LENGTH, RATIO, STRESS, Column, Row, read_table
from taishin.members.wall import Wall

_WALL = (
    Column("thickness", ["壁厚"], units=LENGTH),
    Column("clear_length", ["内法長さ", "壁板内法長さ"], units=LENGTH),
    Column("column_depth", ["柱せい", "側柱せい"], units=LENGTH),
    Column("column_width", ["柱幅", "側柱幅"], units=LENGTH),
    Column("height", ["階高"], units=LENGTH),
    Column("inflection_height", ["反曲点高さ"], units=LENGTH),
    Column("web_ratio", ["壁筋比", "壁横筋比"], units=RATIO),
    Column("web_yield_strength", ["壁筋降伏強度"], units=STRESS),
    Column("concrete_strength", ["コンクリート強度", "コンクリート圧縮強度"], units=STRESS),
    Column("bar_yield_strength", ["主筋降伏強度", "柱主筋降伏強度"], units=STRESS),
    Column("axial_load", ["軸力"], units=FORCE),
    Column("flexural_shear", ["曲げ終局時せん断力"], required=False, units=FORCE),
    Column("column_bar_area", ["柱主筋断面積"], required=False, units=AREA),
    Column("web_vertical_ratio", ["壁縦筋比"], required=False, units=RATIO),
)
_NAME = Column("name", ["名称", "壁名", "試験体名"])
_MEASURED = Column("measured_drift", ["終局変形角実験値"], required=False, units=RATIO | {"rad": 1.0})
_LARGEST_MEASURED_DRIFT = 0.15


def read_walls(path: Path | str, measured: bool = False) -> list[Specimen]:
    """The walls of a wall table or of the ACI 445B database. With `measured`, a table must have `measured_drift`."""
    path = Path(path)
    if is_aci445b(path):
        return list(read_aci445b(path))
    return [_specimen(row) for row in read_table(path, [_NAME, *_WALL, replace(_MEASURED, required=measured)])]


def assess_walls(specimens: Sequence[Specimen]) -> list[dict[str, Any]]:
    """One row for each wall, as `taishin wall` writes it. A value that a wall does not have is None."""
    rows = [_assessed(specimen) for specimen in specimens]
    unused = [] if any(specimen.source for specimen in specimens) else ["source"]
    if all(specimen.measured_drift is None for specimen in specimens):
        unused += ["measured_drift", "measured_over_computed"]
    return [{key: value for key, value in row.items() if key not in unused} for row in rows]


def find_specimen(specimens: Sequence[Specimen], name: str) -> Specimen:
    """By its label, or by its source and label where the label alone is not enough."""
    named = [specimen for specimen in specimens if name in (specimen.name, specimen.full_name)]
    usable = [specimen for specimen in named if specimen.wall]
    if not named:
        raise InputError(f"there is no wall {name!r}")
    if not usable:
        raise InputError(f"the wall {name!r} cannot be used: {named[0].unsuited}")
    if len(usable) > 1:
        raise InputError(f"{name!r} names {len(usable)} walls: {', '.join(one.full_name for one in usable)}")
    return usable[0]


def _specimen(row: Row) -> Specimen:
    if not row.text("name"):
        raise row.error("name", "is empty")
    values = {column.name: (row.number if column.required else row.optional_number)(column.name) for column in _WALL}
    return Specimen(row.text("name"), row.validated(Wall, values), _measured_drift(row))


def _measured_drift(row: Row) -> float | None:
    fraction = re.fullmatch(r"1\s*/\s*([1-9]\d*(?:\.\d+)?)", plain(row.text("measured_drift")))
    drift = 1 / float(fraction[1]) if fraction else row.optional_number("measured_drift")
    if drift is not None and not 0 < drift <= _LARGEST_MEASURED_DRIFT:
        cause = f"{drift:g} is not above 0 and up to {_LARGEST_MEASURED_DRIFT}; write 0.015, 1.5% or 1/67"
        raise row.error("measured_drift", cause)
    return drift


def _assessed(specimen: Specimen) -> dict[str, Any]:
    wall, measured = specimen.wall, specimen.measured_drift
    result = wall and wall_drift(wall)
    ultimate = result and result.ultimate_drift
    unsuited = [f"not a test of this method: {specimen.unsuited}"] if specimen.unsuited else []
    return {
        "name": specimen.name,
        "effectiveness": result and result.effectiveness,
        "yield_drift": result and result.yield_drift,
        "ultimate_drift": ultimate,
        "ductility": result and result.ductility,
        "warning": "; ".join([*unsuited, *(result.warnings if result else ())]),
        "flexural_shear": wall and wall.shear_at_flexural_strength,
        "shear_stress_ratio": wall and wall.shear_stress_ratio,
        "measured_drift": measured,
        "measured_over_computed": measured / ultimate if measured and ultimate else None,
        "source": specimen.source,
    }
