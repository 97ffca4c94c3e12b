"""The masses of the floors, which the user must give: ST-Bridge files seldom hold loads."""

from pathlib import Path

from taishin.constants import GRAVITY
from taishin.errors import InputError, located
from taishin.exchange.st_bridge.building import Level
from taishin.exchange.st_bridge.floors import Floor
from taishin.exchange.st_bridge.notes import Notes
from taishin.exchange.storey_columns import COLUMNS, floor_mass
from taishin.io.numerals import plain
from taishin.io.tables import read_table
from taishin.quantities import in_unit

_LIGHTEST = 100.0
_HEAVIEST = 100_000.0
"""These two are in N/m2. A weight beyond them must be in other units."""
_COLUMNS = [column for column in COLUMNS if column.name in ("storey", "weight", "mass")]


def floor_masses(
    floors: list[Floor], levels: list[Level], floor_weight: float | str | None, table: Path | None, notes: Notes
) -> list[float]:
    """In kg, from the bottom up."""
    if floor_weight is not None and table:
        raise InputError("give --floor-weight or --weights, and not both")
    if table:
        notes.read(f"the weights of the floors from {table.name}")
        return _from_table(table, floors, levels, notes)
    if floor_weight is None:
        advice = "give --floor-weight, such as '8 kN/m2', or --weights with a table"
        raise InputError(f"the weights must come from you; {advice} of the floors {_listed(floors)}")
    per_area = _per_area(floor_weight)
    notes.assume(f"a seismic weight of {per_area / 1000:g} kN/m2 on every floor, with its walls and its frame")
    return [per_area * floor.area / GRAVITY for floor in floors]


def _listed(floors: list[Floor]) -> str:
    return ", ".join(f"{floor.name} ({floor.area:.0f} m2 at z = {floor.elevation:.2f} m)" for floor in floors)


def _per_area(floor_weight: float | str) -> float:
    with located("--floor-weight"):
        try:
            weight = float(in_unit(str(floor_weight), "N/m2"))
        except InputError:
            raise
        except ValueError:
            raise InputError(f"{floor_weight!r:.40} is no weight per area; write such as 8000 or '8 kN/m2'") from None
        if not _LIGHTEST <= weight <= _HEAVIEST:
            limits = f"{_LIGHTEST:g} to {_HEAVIEST:g} N/m2"
            raise InputError(f"{weight:g} is outside {limits}; is it in other units? Write such as '8 kN/m2'")
    return weight


def _key(name: str) -> str:
    return "".join(plain(name).casefold().split())


def _from_table(table: Path, floors: list[Floor], levels: list[Level], notes: Notes) -> list[float]:
    """Rows go by the floors' names alone: `1F` may mean the ground floor, or the weight at the top of storey 1."""
    rows = read_table(table, _COLUMNS)
    if not rows[0].has_column("storey") or not (rows[0].has_column("weight") or rows[0].has_column("mass")):
        raise InputError(f"{table}: needs a column 'floor' (階), and a column 'weight' (重量) or 'mass' (質量)")
    by_name = {_key(floor.name): floor for floor in floors}
    ground = {_key(level.name) for level in levels if level.z < floors[0].elevation} - by_name.keys()
    masses: dict[Floor, float] = {}
    for row in rows:
        name = _key(row.text("storey"))
        if name in ground:
            notes.leave_out("the table's weight for the ground", row.text("storey"))
            continue
        if name not in by_name:
            raise row.error("storey", f"{row.text('storey')!r:.40} is none of the floors {_listed(floors)}")
        floor = by_name[name]
        if floor in masses:
            raise row.error("storey", f"gives {floor.name} a second time")
        masses[floor] = floor_mass(row)
        per_area = masses[floor] * GRAVITY / floor.area
        if not _LIGHTEST <= per_area <= _HEAVIEST:
            cause = (
                f"gives {per_area:.3g} N/m2 on {floor.area:.0f} m2; put its unit in the heading, as in 'weight (kN)'"
            )
            raise row.error("weight" if row.has_column("weight") else "mass", cause)
    if missing := [floor for floor in floors if floor not in masses]:
        raise InputError(f"{table}: has no row for {_listed(missing)}; name each weight after the floor that has it")
    return [masses[floor] for floor in floors]
