"""Tables 1 to 5, written out from the file that the models are built from. They hold inputs, and no result."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from taishin.io.origins import read_inputs
from taishin.presentation.table import Table

Entry = Mapping[str, Any]
Row = dict[Any, Any]

_BEAM_TABLES = {6: 1, 10: 2}
_COLUMN_TABLES = {6: 3, 10: 4}
_HIGH_STRENGTH = 785
"""In N/mm2. The paper writes such hoops with S in place of D."""


def section_tables(sections: Path) -> Iterator[Table]:
    content, _ = read_inputs(sections)
    blocks = content["blocks"]
    for storeys, number in _BEAM_TABLES.items():
        caption = f"Table {number}. The beams of the {storeys}-storey block, with the same bars at top and bottom."
        if "foundation_beam" in content:
            width, depth = content["foundation_beam"]
            caption += f" The foundation beams are {width} by {depth} mm, and stay elastic."
        if number == 1:
            caption += " The width of G2 at 2-3F is printed as 60."
        yield Table(f"table{number:02}-beams", caption, _beam_rows(blocks[storeys], storeys), motions=[])
    for storeys, number in _COLUMN_TABLES.items():
        caption = f"Table {number}. The columns of the {storeys}-storey block."
        yield Table(f"table{number:02}-columns", caption, _column_rows(blocks[storeys]["columns"], storeys), motions=[])
    rows = [_wall_row(block["wall"], storeys) for storeys, block in blocks.items()]
    yield Table("table05-walls", "Table 5. The walls. Their concrete is that of the columns.", rows, motions=[])


def _from_the_top(rows: Sequence[Entry], storeys: int) -> Iterator[tuple[int, int, Entry]]:
    """Each row, after the lowest and the highest storey that it holds for."""
    highest = storeys
    for row in reversed(rows):
        yield row["storey"], highest, row
        highest = row["storey"] - 1


def _floors(lowest: int, highest: int) -> str:
    return f"{lowest}F" if lowest == highest else f"{lowest}-{highest}F"


def _bars(layers: Sequence[Sequence[int]]) -> str:
    return "/".join(f"{count}-D{diameter}" for count, diameter in layers)


def _beam_rows(block: Entry, storeys: int) -> list[Row]:
    rows = []
    for lowest, highest, entry in _from_the_top(block["beams"], storeys):
        # A storey's beams are those of the floor above it.
        row: Row = {"Floor": "RF" if lowest == storeys else _floors(lowest + 1, highest + 1)}
        for name in (name for name in ("G1", "G2", "G11") if name in entry):
            row[name, "B (mm)"], row[name, "D (mm)"] = entry[name]
            row[name, "End bars"] = _bars([block["G11_bars"]] if name == "G11" else entry["layers"])
            row[name, "Fc (N/mm2)"] = entry["concrete"]
        rows.append(row)
    return rows


def _column_rows(columns: Entry, storeys: int) -> list[Row]:
    hoops = columns["hoops"]
    mark = "S" if hoops["strength"] >= _HIGH_STRENGTH else "D"
    rows = []
    for lowest, highest, entry in _from_the_top(columns["rows"], storeys):
        row: Row = {"Storey": _floors(lowest, highest)}
        for name in ("C1", "C2"):
            row[name, "b (mm)"], row[name, "D (mm)"] = columns[name]
            for direction, count in zip("XY", columns["bars"], strict=True):
                row[name, f"Bars, {direction}"] = _bars([(count, entry["bar"])])
            row[name, "Hoops, X and Y"] = f"{hoops['legs']}-{mark}{entry['hoop']}@{hoops['spacing']}"
            row[name, "Fc (N/mm2)"] = entry["concrete"]
        rows.append(row)
    return rows


def _wall_row(wall: Entry, storeys: int) -> Row:
    bars = f"D{wall['bar']}@{wall['spacing']}, {wall['layers']} layers"
    return {
        "Block": f"{storeys} storeys",
        "Thickness (mm)": wall["thickness"],
        "Vertical bars": bars,
        "Horizontal bars": bars,
    }
