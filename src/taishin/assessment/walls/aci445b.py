"""The ACI 445B shear wall database (Puranam, Sim, Song and Wang), as it is distributed."""

import re
from collections.abc import Iterator
from pathlib import Path
from statistics import fmean

from taishin.assessment.walls.specimen import Specimen
from taishin.errors import InputError
from taishin.io.tables import FORCE, LENGTH, RATIO, Column, Row, has_columns, read_table
from taishin.members.wall import Wall

_COLUMNS = (
    Column("name", ["Specimen Label"]),
    Column("shape", ["Shape of Section"]),
    Column("author"),
    Column("column_depth", ["S1"], units=LENGTH),
    Column("column_width", ["S2"], units=LENGTH),
    Column("clear_length", ["S3"], units=LENGTH),
    Column("thickness", ["S4"], units=LENGTH),
    Column("height", ["Height to Loading Points"], units=LENGTH),
    Column("loading_points"),
    Column("top_moment", ["Moment Applied at the top of the Wall"], units={"kN-m": 1e3}),
    Column("axial_load", ["Axial Load, P"], units=FORCE),
    Column("concrete_strength", ["Concrete Compressive Strength (MPa)"]),
    Column("bar_yield_strength", ["Yield Stresses of Vertical Bars (MPa)"]),
    Column("web_yield_strength", ["Yield Stresses of Horizontal Reinforcement (MPa)"]),
    Column("web_ratio", ["Web Horizontal Reinforcement Ratio"], units=RATIO),
    Column("web_vertical_ratio", ["Web Vertical Reinforcement Ratio"], units=RATIO),
    Column("column_bar_ratio", ["Boundary Region Vertical Reinforcement Ratio"], units=RATIO),
    Column("shear_damage"),
    Column("flexural_shear", ["Maximum Base Shear Vmax"], units=FORCE),
    # The database's drifts are displacements.
    Column("peak_displacement", ["Drift at Maximum Base Shear"], units=LENGTH),
    Column("capacity", ["Drift Capacity"], units=LENGTH),
)
_AS_GIVEN = ("thickness", "clear_length", "column_depth", "column_width", "height", "web_ratio", "axial_load")
_ROUNDING = 0.97
"""Capacities are rounded to whole millimetres, so a sound one may lie a little below the peak's displacement."""
_YIELDED = 0.9
"""The least share of its computed flexural strength that a wall which yielded is taken to have reached."""


def is_aci445b(path: Path) -> bool:
    return has_columns(path, [Column("Specimen Label"), Column("Shape of Section")])


def read_aci445b(path: Path) -> Iterator[Specimen]:
    """Every entry. As in the paper, the measured peak is the force at flexural strength, and a wall is one storey."""
    for row in read_table(path, _COLUMNS):
        # Below the headings, one line gives the columns' types and one marks the start of the data.
        if not row.text("name") or row.text("name").startswith('"type"'):
            continue
        try:
            yield _specimen(row)
        except InputError as error:
            yield _unusable(row, str(error).removeprefix(f"{path}, "))


def _specimen(row: Row) -> Specimen:
    if row.text("shape").upper() != "I":
        return _unusable(row, "no column or flange at each end")
    if not (capacity := row.optional_number("capacity")):
        return _unusable(row, "no drift capacity")
    if capacity < _ROUNDING * (row.optional_number("peak_displacement") or 0):
        return _unusable(row, "drift capacity below the displacement at peak load")
    if row.number("loading_points") != 1:
        return _unusable(row, "loaded at several heights")
    wall, unsuited = _wall(row), ""
    if row.text("shear_damage").upper() == "N":
        unsuited = "no shear damage"
    elif wall.has_bars and wall.shear_at_flexural_strength * wall.inflection_height < _YIELDED * wall.flexural_strength:
        unsuited = "did not reach its flexural strength"
    return Specimen(row.text("name"), wall, capacity / wall.height, row.text("author"), unsuited)


def _unusable(row: Row, reason: str) -> Specimen:
    return Specimen(row.text("name"), None, source=row.text("author"), unsuited=reason)


def _wall(row: Row) -> Wall:
    values = {name: row.number(name) for name in _AS_GIVEN}
    shear, bar_ratio = row.number("flexural_shear"), row.optional_number("column_bar_ratio")
    if shear <= 0:
        raise row.error("flexural_shear", "needs a number")
    bar_strength = _first_strength(row, "bar_yield_strength")
    derived = {
        "inflection_height": values["height"] + (row.optional_number("top_moment") or 0) / shear,
        "flexural_shear": shear,
        "concrete_strength": _first_strength(row, "concrete_strength"),
        "bar_yield_strength": bar_strength,
        "web_yield_strength": _first_strength(row, "web_yield_strength") if values["web_ratio"] else bar_strength,
        "web_vertical_ratio": row.optional_number("web_vertical_ratio"),
        "column_bar_area": bar_ratio * values["column_depth"] * values["column_width"] if bar_ratio else None,
    }
    return row.validated(Wall, values | derived)


def _first_strength(row: Row, name: str) -> float:
    """A cell lists bars or pours between semicolons, and the coupons of one pour between commas, in MPa."""
    coupons = row.text(name).split(";")[0].split(",")
    if not all(re.fullmatch(r"\s*\d+(\.\d*)?\s*", coupon) for coupon in coupons):
        raise row.error(name, "needs a number")
    return 1e6 * fmean(map(float, coupons))
