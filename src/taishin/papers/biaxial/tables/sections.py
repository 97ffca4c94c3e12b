"""Tables 1 to 5, written out from the file that the models are built from. They hold inputs, and no result."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from taishin.io.origins import read_inputs
from taishin.language import sentences, tr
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
        rows = _beam_rows(blocks[storeys], storeys)
        yield Table(f"table{number:02}-beams", _beams_caption(content, storeys, number), rows, motions=[])
    for storeys, number in _COLUMN_TABLES.items():
        caption = tr("Table {number}. The columns of the {storeys}-storey block.", number=number, storeys=storeys)
        yield Table(f"table{number:02}-columns", caption, _column_rows(blocks[storeys]["columns"], storeys), motions=[])
    rows = [_wall_row(block["wall"], storeys) for storeys, block in blocks.items()]
    yield Table("table05-walls", tr("Table 5. The walls. Their concrete is that of the columns."), rows, motions=[])


def _beams_caption(content: Entry, storeys: int, number: int) -> str:
    subject = tr(
        "Table {number}. The beams of the {storeys}-storey block, with the same bars at top and bottom.",
        number=number,
        storeys=storeys,
    )
    notes = []
    if "foundation_beam" in content:
        width, depth = content["foundation_beam"]
        notes.append(tr("The foundation beams are {width} by {depth} mm, and stay elastic.", width=width, depth=depth))
    if number == 1:
        notes.append(tr("The width of G2 at 2-3F is printed as 60."))
    return sentences(subject, *notes)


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
        row: Row = {tr("Floor"): "RF" if lowest == storeys else _floors(lowest + 1, highest + 1)}
        for name in (name for name in ("G1", "G2", "G11") if name in entry):
            row[name, tr("$B$ (mm)")], row[name, tr("$D$ (mm)")] = entry[name]
            row[name, tr("End bars")] = _bars([block["G11_bars"]] if name == "G11" else entry["layers"])
            row[name, tr("Fc (N/mm2)")] = entry["concrete"]
        rows.append(row)
    return rows


def _column_rows(columns: Entry, storeys: int) -> list[Row]:
    hoops = columns["hoops"]
    mark = "S" if hoops["strength"] >= _HIGH_STRENGTH else "D"
    rows = []
    for lowest, highest, entry in _from_the_top(columns["rows"], storeys):
        row: Row = {tr("Storey"): _floors(lowest, highest)}
        for name in ("C1", "C2"):
            row[name, tr("$b$ (mm)")], row[name, tr("$D$ (mm)")] = columns[name]
            for direction, count in zip("XY", columns["bars"], strict=True):
                row[name, tr("Bars, {direction}", direction=direction)] = _bars([(count, entry["bar"])])
            row[name, tr("Hoops, X and Y")] = f"{hoops['legs']}-{mark}{entry['hoop']}@{hoops['spacing']}"
            row[name, tr("Fc (N/mm2)")] = entry["concrete"]
        rows.append(row)
    return rows


def _wall_row(wall: Entry, storeys: int) -> Row:
    bars = tr("D{bar}@{spacing}, {layers} layers", bar=wall["bar"], spacing=wall["spacing"], layers=wall["layers"])
    return {
        tr("Block"): tr("{count} storeys", count=storeys),
        tr("Thickness (mm)"): wall["thickness"],
        tr("Vertical bars"): bars,
        tr("Horizontal bars"): bars,
    }
