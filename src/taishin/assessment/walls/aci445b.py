"""The ACI 445B shear wall database (Puranam, Sim, Song and Wang), as it is distributed.

It records no failure mode, so which entries suit the method is inferred, and `taishin wall` gives each entry's reason.
One is left out if it:

- lacks a column or a flange at each end, a drift capacity or a bar strength;
- has a capacity over 3 % below the displacement at peak load;
- is loaded at several heights, or marked as without shear damage;
- peaks below 90 % of the computed flexural strength.

Where a cell lists several strengths, the first is used; for concrete, the mean of the first group. A moment applied at
the top raises the inflection height.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from statistics import fmean

from taishin.assessment.walls.specimen import Specimen
from taishin.constants import MPA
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
"""The fields of a Wall that are columns of the database."""
_ROUNDING = 0.97
"""Capacities are rounded to whole millimetres, so a sound one may lie a little below the peak's displacement."""
_YIELDED = 0.9
"""The least share of its computed flexural strength that a wall which yielded is taken to have reached."""


def is_aci445b(path: Path, sheet: str | None = None) -> bool:
    """Whether a table has the headings of this database."""
    return has_columns(path, [Column("Specimen Label"), Column("Shape of Section")], sheet)


def read_aci445b(path: Path, sheet: str | None = None) -> Iterator[Specimen]:
    """Every entry, whether or not the method can use it.

    As in the paper, the measured peak is the force at flexural strength, and a wall is one storey.
    """
    for row in read_table(path, _COLUMNS, sheet):
        # Below the headings, one line gives the columns' types and one marks the start of the data.
        name = row.text("name")
        if not name or name.startswith('"type"'):
            continue
        try:
            yield _specimen(row)
        except InputError as error:
            yield _unusable(row, str(error).removeprefix(f"{path}, "))


def _specimen(row: Row) -> Specimen:
    if row.text("shape").upper() != "I":
        return _unusable(row, "no column or flange at each end")
    capacity = row.optional_number("capacity")
    if not capacity:
        return _unusable(row, "no drift capacity")
    peak_displacement = row.optional_number("peak_displacement") or 0
    if capacity < _ROUNDING * peak_displacement:
        return _unusable(row, "drift capacity below the displacement at peak load")
    if row.number("loading_points") != 1:
        return _unusable(row, "loaded at several heights")
    wall = _wall(row)
    return Specimen(
        name=row.text("name"),
        wall=wall,
        measured_drift=capacity / wall.height,
        source=row.text("author"),
        unsuited=_why_unsuited(row, wall),
    )


def _unusable(row: Row, reason: str) -> Specimen:
    return Specimen(row.text("name"), wall=None, source=row.text("author"), unsuited=reason)


def _why_unsuited(row: Row, wall: Wall) -> str:
    """Why the wall probably did not fail in shear after flexural yield. It is empty if it did."""
    if row.text("shear_damage").upper() == "N":
        return "no shear damage"
    peak_moment = wall.shear_at_flexural_strength * wall.inflection_height
    if wall.has_bars and peak_moment < _YIELDED * wall.flexural_strength:
        return "did not reach its flexural strength"
    return ""


def _wall(row: Row) -> Wall:
    given = {name: row.number(name) for name in _AS_GIVEN}
    peak_shear = row.number("flexural_shear")
    bar_ratio = row.optional_number("column_bar_ratio")
    if peak_shear <= 0:
        raise row.error("flexural_shear", "needs a number")
    bar_strength = _first_strength(row, "bar_yield_strength")
    top_moment = row.optional_number("top_moment") or 0
    concrete_strength = _first_strength(row, "concrete_strength")
    # A web without horizontal bars has no strength listed for them.
    web_strength = _first_strength(row, "web_yield_strength") if given["web_ratio"] else bar_strength
    bar_area = bar_ratio * given["column_depth"] * given["column_width"] if bar_ratio else None
    values = {
        **given,
        "inflection_height": given["height"] + top_moment / peak_shear,
        "flexural_shear": peak_shear,
        "concrete_strength": concrete_strength,
        "bar_yield_strength": bar_strength,
        "web_yield_strength": web_strength,
        "web_vertical_ratio": row.optional_number("web_vertical_ratio"),
        "column_bar_area": bar_area,
    }
    return row.validated(Wall, values)


def _first_strength(row: Row, name: str) -> float:
    """The mean strength of the first kind of bar, or of the first pour, in Pa.

    A cell lists bars or pours between semicolons, and the coupons of one pour between commas, in MPa.
    """
    first_entry, _, _ = row.text(name).partition(";")
    coupons = first_entry.split(",")
    if not all(re.fullmatch(r"\s*\d+(\.\d*)?\s*", coupon) for coupon in coupons):
        raise row.error(name, "needs a number")
    return MPA * fmean(float(coupon) for coupon in coupons)
