"""Keeps a table's symbols and full numbers beside its CSV file, and reads them for the report and the workbook."""

import csv
import io
import json
import math
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

from taishin.io.files import read_json, read_text
from taishin.language import Piece
from taishin.presentation.cells import cell_value
from taishin.presentation.grid import Cell, Grid, HeadingRows


class ShownTable(NamedTuple):
    heading_rows: HeadingRows
    rows: list[list[list[Piece]]]
    """The first rows, rounded for people."""
    is_numeric: list[bool]
    """By column."""
    count: int  # type: ignore[assignment]
    """Of all its rows."""


def shown_table(folder: Path, entry: Mapping[str, Any], most_rows: int) -> ShownTable:
    """`entry` is the table's in the folder's index."""
    grid = read_grid(folder, entry)
    first = grid._replace(rows=grid.rows[:most_rows])
    return ShownTable(grid.heading_rows, first.rounded_rows(), first.is_numeric(), len(grid.rows))


def save_grid(grid: Grid, stem: Path) -> None:
    text = json.dumps(grid._asdict(), ensure_ascii=False, separators=(",", ":"))
    _grid_file(stem.parent, stem.name).write_text(text, encoding="utf-8")


def read_grid(folder: Path, entry: Mapping[str, Any]) -> Grid:
    path = _grid_file(folder, entry["name"])
    if not path.is_file():
        return _grid_from_csv(folder, entry)
    stored = read_json(path)
    heading_rows = [[(stored_pieces(text), span) for text, span in row] for row in stored["heading_rows"]]
    rows = [[stored_pieces(cell) if isinstance(cell, list) else cell for cell in row] for row in stored["rows"]]
    return Grid(heading_rows, rows, stored.get("quantities", ()))


def stored_pieces(stored: list[Any]) -> list[Piece]:
    return [Piece(*piece) for piece in stored]


def _grid_file(folder: Path, name: str) -> Path:
    return folder / f".{name}.cells.json"


def _grid_from_csv(folder: Path, entry: Mapping[str, Any]) -> Grid:
    """Earlier releases kept nothing else, and the first of them no groups."""
    lines = list(csv.reader(io.StringIO(read_text(folder / f"{entry['name']}.csv"))))
    if entry["stand_ins"]:
        lines = [line[:-1] for line in lines]
    headings = [str(cell_value(text)) if text.startswith("'") else text for text in lines[0]]
    texts = entry.get("heading_rows", [[(heading, 1) for heading in headings]])
    heading_rows = [[(_pieces(text), span) for text, span in row] for row in texts]
    quantities = [line[headings.index("Quantity")] for line in lines[1:]] if "Quantity" in headings else []
    return Grid(heading_rows, [list(map(_csv_cell, line)) for line in lines[1:]], quantities)


def _csv_cell(text: str) -> Cell:
    value = cell_value(text)
    if isinstance(value, str):
        return _pieces(value)
    return int(value) if math.isfinite(value) and text.lstrip("-").isdecimal() else value


def _pieces(text: str) -> list[Piece]:
    return [Piece(text)] if text else []
