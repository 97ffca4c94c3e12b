"""Tables of walls and of wall tests: reading them, and the row of results that each wall gets.

`taishin wall` takes one wall a row, in SI units unless a heading names others:

- `name` (名称), `thickness` (壁厚) t of the web, and `clear_length` (内法長さ) l′ between the columns' faces;
- `column_depth` (柱せい) Dc along the wall, and `column_width` (柱幅) bc across it;
- `height` (階高) h of the storey, and `inflection_height` (反曲点高さ) h0, the base moment over the shear, which must
  be more than half of it;
- `web_ratio` (壁筋比) ps and `web_yield_strength` (壁筋降伏強度) σsy, of the horizontal web steel;
- `concrete_strength` (コンクリート強度) σB, and the columns' `bar_yield_strength` (主筋降伏強度) σy. Strengths may be
  grades;
- `axial_load` (軸力) N on the whole wall, positive in compression;
- `flexural_shear` (曲げ終局時せん断力), the lateral force Q at flexural strength, or a test's measured peak. Without
  it, `column_bar_area` (柱主筋断面積) ag, of one column, and `web_vertical_ratio` (壁縦筋比) pv give
  `Q = (ag σy + pv t l′ σsy / 2 + N / 2) l / h0`;
- optionally `measured_drift` (終局変形角実験値), such as `0.015`, `1.5%` or `1/67`.

The result's `effectiveness` is νf, and its `shear_stress_ratio` is `Q / (t l σB)`. A wall gets a warning:

- if it fails in shear before flexural yield. Its ultimate drift and ductility are then left empty;
- if it would fail in flexure first, with a bar strain over 0.06;
- outside the paper's range: concrete over 39.2 MPa, `h0 / l` over 2, or an ultimate drift over 0.05;
- where the assumed curvature or neutral axis does not hold: `h0` below `h`, or `N + pv t l′ σsy` over `bc Dc σB`;
- for an axial load, other than zero, below 0.03 % of the section's strength. It is probably in kN.

The limit on the concrete is that of the paper's specimens. The other numbers are assumed.
"""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from taishin.assessment.walls.aci445b import is_aci445b, read_aci445b
from taishin.assessment.walls.drift import wall_drift
from taishin.assessment.walls.specimen import Specimen
from taishin.errors import InputError
from taishin.grades import is_name
from taishin.io.tables import AREA, FORCE, LENGTH, RATIO, STRESS, Column, Row, read_table
from taishin.members.wall import Wall

_WALL_COLUMNS = (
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
_MAY_BE_NAMED = ("web_yield_strength", "concrete_strength", "bar_yield_strength", "column_bar_area")
"""These also take a grade or bars, such as FC24 or 12-D22."""
_NAME = Column("name", ["名称", "壁名", "試験体名"])
_MEASURED = Column("measured_drift", ["終局変形角実験値"], required=False, units=RATIO | {"rad": 1.0})
_LARGEST_MEASURED_DRIFT = 0.15


def read_walls(path: Path | str, measured: bool = False, *, sheet: str | None = None) -> list[Specimen]:
    """Reads the walls of a table.

    Parameters
    ----------
    path
        A table of walls, or the ACI 445B database as it is distributed.
    measured
        Whether a table of walls must have the column `measured_drift`.
    sheet
        Of a workbook in which several sheets hold walls.

    Returns
    -------
    list of Specimen
        One for each row, in SI units. An entry of the database that the method cannot use has no `wall`, and its
        `unsuited` says why.
    """
    path = Path(path)
    if is_aci445b(path, sheet):
        return list(read_aci445b(path, sheet))
    columns = [_NAME, *_WALL_COLUMNS, replace(_MEASURED, required=measured)]
    return [_specimen(row) for row in read_table(path, columns, sheet)]


def assess_walls(specimens: Sequence[Specimen]) -> list[dict[str, Any]]:
    """The results of the closed forms for each wall, as `taishin wall` writes them.

    Parameters
    ----------
    specimens
        The walls, as `read_walls` gives them.

    Returns
    -------
    list of dict
        For each wall: `name`, `effectiveness`, `yield_drift` and `ultimate_drift` (rad), `ductility`, `warning`,
        `flexural_shear` (N) and `shear_stress_ratio`. If any wall has them, also `measured_drift` (rad),
        `measured_over_computed` and `source`. A value that a wall does not have is None.
    """
    has_sources = any(specimen.source for specimen in specimens)
    has_measurements = any(specimen.measured_drift is not None for specimen in specimens)
    rows = [_result_row(specimen) for specimen in specimens]
    for row in rows:
        if not has_sources:
            del row["source"]
        if not has_measurements:
            del row["measured_drift"]
            del row["measured_over_computed"]
    return rows


def find_specimen(specimens: Sequence[Specimen], name: str) -> Specimen:
    """The one usable specimen with this label. If several share a label, `name` is the source and the label."""
    named = [specimen for specimen in specimens if name in (specimen.name, specimen.full_name)]
    usable = [specimen for specimen in named if specimen.wall]
    if not named:
        raise InputError(f"there is no wall {name!r}")
    if not usable:
        raise InputError(f"the wall {name!r} cannot be used: {named[0].unsuited}")
    if len(usable) > 1:
        full_names = ", ".join(specimen.full_name for specimen in usable)
        raise InputError(f"{name!r} names {len(usable)} walls: {full_names}")
    return usable[0]


def _specimen(row: Row) -> Specimen:
    name = row.text("name")
    if not name:
        raise row.error("name", "is empty")
    values: dict[str, float | str | None] = {}
    for column in _WALL_COLUMNS:
        if column.name in _MAY_BE_NAMED and not row.is_blank(column.name) and is_name(row.text(column.name)):
            values[column.name] = row.text(column.name)
        elif column.required:
            values[column.name] = row.number(column.name)
        else:
            values[column.name] = row.optional_number(column.name)
    return Specimen(name, row.validated(Wall, values), _measured_drift(row))


def _measured_drift(row: Row) -> float | None:
    """It may be written as 0.015, 1.5% or 1/67."""
    drift = row.optional_number("measured_drift")
    if drift is not None and not 0 < drift <= _LARGEST_MEASURED_DRIFT:
        cause = f"{drift:g} is not above 0 and up to {_LARGEST_MEASURED_DRIFT}; write 0.015, 1.5% or 1/67"
        raise row.error("measured_drift", cause)
    return drift


def _result_row(specimen: Specimen) -> dict[str, Any]:
    wall = specimen.wall
    result = wall_drift(wall) if wall else None
    measured = specimen.measured_drift
    computed = result.ultimate_drift if result else None

    warnings = []
    if specimen.unsuited:
        warnings.append(f"not a test of this method: {specimen.unsuited}")
    if result:
        warnings.extend(result.warnings)
    return {
        "name": specimen.name,
        "effectiveness": result.effectiveness if result else None,
        "yield_drift": result.yield_drift if result else None,
        "ultimate_drift": computed,
        "ductility": result.ductility if result else None,
        "warning": "; ".join(warnings),
        "flexural_shear": wall.shear_at_flexural_strength if wall else None,
        "shear_stress_ratio": wall.shear_stress_ratio if wall else None,
        "measured_drift": measured,
        "measured_over_computed": measured / computed if measured and computed else None,
        "source": specimen.source,
    }
