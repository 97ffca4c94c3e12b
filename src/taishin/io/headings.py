"""Finds the row of headings in a user's table, and the column and the unit that each one names."""

from __future__ import annotations

import csv
import difflib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING

from taishin.errors import InputError
from taishin.io.csv_rows import heading_cells
from taishin.io.numerals import plain, unit_factor

if TYPE_CHECKING:
    from taishin.io.tables import Column

_SEPARATORS = ",\t;，"
_MOST_LINES_ABOVE_HEADINGS = 100
_LONGEST_HEADING = 200
_NAME_AND_UNIT = (
    r"(?P<name>.+?)\s*[(\[](?P<unit>[^(\[]*)[)\]]",  # span (mm)
    r"(?P<name>.+?)[\s_]*(?P<unit>%)",  # drift %
    r"(?P<name>.+)[\s_](?P<unit>[^\s_]+)",  # span_mm
    r"(?P<name>.+)_(?P<unit>[^_]+_per_[^_]+)",  # stiffness_kN_per_mm
)


@dataclass(frozen=True)
class HeadingRow:
    """A line that may be the row of headings, when it is split at `separator`."""

    index: int
    separator: str
    columns_named: int


@dataclass(frozen=True)
class ColumnPlace:
    """Where a file has a column, and the heading and the unit that it has there."""

    column: Column
    index: int
    heading: str
    unit: str


def find_heading_row(path: Path, lines: Sequence[str], columns: Sequence[Column]) -> HeadingRow:
    """The first line that names the most columns. A comment loses to a line that names as many."""
    if not any(line.strip() for line in lines):
        raise InputError(f"{path}: is empty")

    def rank(row: HeadingRow) -> tuple[int, bool]:
        is_comment = lines[row.index].lstrip().startswith("#")
        return row.columns_named, not is_comment

    best = max(possible_heading_rows(lines, columns), key=rank, default=None)
    if best is None or not best.columns_named:
        required = [column for column in columns if column.required]
        expected = ", ".join(column.name for column in required or columns)
        cause = f"has no row of headings; expected {expected}, between commas, tabs or ';'"
        raise InputError(f"{path}: {cause}")
    return best


def possible_heading_rows(lines: Sequence[str], columns: Sequence[Column]) -> Iterator[HeadingRow]:
    """Each of the first lines, once for each separator that it holds."""
    by_key = _columns_by_key(columns)
    for index, line in enumerate(lines[:_MOST_LINES_ABOVE_HEADINGS]):
        separators = [separator for separator in _SEPARATORS if separator in line]
        for separator in separators or [","]:
            try:
                cells = heading_cells(lines, index, separator)
            except csv.Error:
                continue
            yield HeadingRow(index, separator, _count_columns_named(cells, by_key))


def joined_headings(upper: Sequence[str], lower: Sequence[str], columns: Sequence[Column]) -> list[str] | None:
    """Headings that take two rows, where one of the upper row spans several of the lower.

    It is None unless the two rows together name more columns than either alone.
    """
    by_key = _columns_by_key(columns)
    joined = []
    spanning = ""
    for above, below in zip_longest(upper, lower, fillvalue=""):
        spanning = above or spanning
        both = f"{spanning} {below}"
        is_known = below and len(both) < _LONGEST_HEADING and _column_and_unit(both, by_key)[0]
        joined.append(both if is_known else below or above)
    alone = max(_count_columns_named(upper, by_key), _count_columns_named(lower, by_key))
    has_numbers = any(plain(cell)[:1].isdigit() for cell in (*upper, *lower))
    return joined if _count_columns_named(joined, by_key) > alone and not has_numbers else None


def is_row_of_units(cells: Sequence[str], columns: Sequence[Column]) -> bool:
    """Whether most of the filled cells are units, and none starts with a digit."""
    words = [_without_brackets(cell) for cell in cells]
    words = [word for word in words if word not in ("", "-")]
    unit_count = 0
    for word in words:
        if word[0].isdigit():
            return False
        if any(_is_unit(word, column) for column in columns):
            unit_count += 1
    return 2 * unit_count > len(words)


def place_columns(
    where: str, headings: Sequence[str], units: Sequence[str], columns: Sequence[Column]
) -> dict[str, ColumnPlace]:
    """The place of each column that the file has, by the column's name.

    `units` is the row of units under the headings, if there is one. `where` starts the messages.
    """
    by_key = _columns_by_key(columns)
    places: dict[str, ColumnPlace] = {}
    unknown_headings = []
    for index, heading in enumerate(headings):
        column, unit = _column_and_unit(heading, by_key)
        if column is None:
            unknown_headings.append(heading)
            continue
        if column.name in places:
            earlier = places[column.name].index
            cause = f"columns {earlier + 1} and {index + 1} are both {column.name}"
            raise InputError(f"{where}: {cause}")
        if not unit and index < len(units):
            unit = _without_brackets(units[index])
        if unit == "-":
            unit = ""
        places[column.name] = ColumnPlace(column, index, " ".join(heading.split()), unit)

    absent = [column for column in columns if column.name not in places]
    _refuse_misspellings(where, unknown_headings, absent)
    missing = [column.name for column in absent if column.required]
    if missing:
        raise InputError(f"{where}: has no column {', '.join(missing)}")
    return places


def _refuse_misspellings(where: str, headings: Sequence[str], absent: Sequence[Column]) -> None:
    """Without this check, a misspelt optional column would be ignored silently."""
    by_key = _columns_by_key(absent)
    for heading in headings:
        name = re.split(r"[(\[]", plain(heading))[0]
        nearest = difflib.get_close_matches(_key(name), by_key, n=1, cutoff=0.88)
        if nearest:
            meant = by_key[nearest[0]].name
            raise InputError(f"{where}: the heading {heading!r} is not known; did you mean {meant}?")


def _count_columns_named(cells: Sequence[str], by_key: Mapping[str, Column]) -> int:
    names = set()
    for cell in cells:
        if len(cell) < _LONGEST_HEADING:
            column, _ = _column_and_unit(cell, by_key)
            if column:
                names.add(column.name)
    return len(names)


def _column_and_unit(heading: str, by_key: Mapping[str, Column]) -> tuple[Column | None, str]:
    """The column that a heading stands for, and the unit that the heading ends with."""
    text = plain(heading)
    named_by_the_whole = by_key.get(_key(heading))
    if named_by_the_whole and not text.endswith((")", "]", "%")):
        return named_by_the_whole, ""
    ends_with_a_bracket = text.endswith((")", "]"))
    for pattern in _NAME_AND_UNIT:
        parts = re.fullmatch(pattern, text, re.DOTALL)
        if not parts:
            continue
        column = by_key.get(_key(parts["name"]))
        if column and (ends_with_a_bracket or _is_unit(parts["unit"], column)):
            return column, parts["unit"].strip()
    return named_by_the_whole, ""


def _columns_by_key(columns: Sequence[Column]) -> dict[str, Column]:
    by_key = {}
    for column in columns:
        for name in (column.name, *column.aliases):
            by_key[_key(name)] = column
    return by_key


def _key(heading: str) -> str:
    """The letters and digits of a heading, in lower case."""
    return re.sub(r"[\W_]", "", plain(heading).casefold())


def _without_brackets(cell: str) -> str:
    return plain(cell).strip("()[]")


def _is_unit(text: str, column: Column) -> bool:
    try:
        unit_factor(text, column.units)
    except InputError:
        return False
    return True
