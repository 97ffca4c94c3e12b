"""A table as people see it, whether in LaTeX, in the report or in a workbook."""

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby
from numbers import Integral, Real
from typing import Any, NamedTuple

import numpy as np

from taishin.language import Phrase, Piece, pieces_of, tr
from taishin.presentation.digits import Rounding, column_roundings, rounded_pieces

Heading = str | tuple[str, ...]
"""A column's own heading, or that after the headings of its groups."""
Cell = list[Piece] | float
"""A text, which may be empty, or a number in full."""
HeadingRows = list[list[tuple[list[Piece], int]]]
"""From the top down, each heading and the number of columns that it spans."""

_POWER = re.compile(r"(?<![A-Za-z])(mm|cm|m|s)([234])(?![\w.])")
_SUPERSCRIPTS = {"2": "²", "3": "³", "4": "⁴"}
_LAST_BRACKET = re.compile(r"\(([^()]*)\)$")


class Grid(NamedTuple):
    heading_rows: HeadingRows
    rows: list[list[Cell]]
    quantities: Sequence[str] = ()
    """What each row is of, if the rows are of unlike quantities. Only rows of one quantity share their decimals."""

    @property
    def columns(self) -> list[list[Cell]]:
        return [[row[index] for row in self.rows] for index in range(len(self.heading_rows[-1]))]

    def of_columns(self, kept: Sequence[int]) -> "Grid":
        """With those columns alone, each under its groups."""
        heading_rows = []
        for row in self.heading_rows:
            owners = [index for index, (_, span) in enumerate(row) for _ in range(span)]
            groups = groupby(owners[column] for column in kept)
            heading_rows.append([(row[index][0], len(list(members))) for index, members in groups])
        return self._replace(heading_rows=heading_rows, rows=[[row[column] for column in kept] for row in self.rows])

    def is_numeric(self) -> list[bool]:
        """By column: whether it has as many numbers as texts. A text such as "none" may stand for a number."""
        found = []
        for column in self.columns:
            numbers = sum(not isinstance(cell, list) for cell in column)
            texts = sum(isinstance(cell, list) and bool(cell) for cell in column)
            found.append(numbers >= max(texts, 1))
        return found

    def roundings(self) -> list[tuple[Rounding, ...]]:
        """By row and column. That of a text means nothing."""
        alike = defaultdict(list)
        for index in range(len(self.rows)):
            alike[self.quantities[index] if self.quantities else ""].append(index)
        found: dict[int, tuple[Rounding, ...]] = {}
        for indices in alike.values():
            columns = zip(*(self.rows[index] for index in indices), strict=True)
            numbers = ([math.nan if isinstance(cell, list) else cell for cell in column] for column in columns)
            found |= zip(indices, zip(*map(column_roundings, numbers), strict=True), strict=False)
        return [found.get(index, ()) for index in range(len(self.rows))]

    def rounded_rows(self) -> list[list[list[Piece]]]:
        return [list(map(shown, row, roundings)) for row, roundings in zip(self.rows, self.roundings(), strict=True)]


def shown(cell: Cell, rounding: Rounding) -> list[Piece]:
    return cell if isinstance(cell, list) else rounded_pieces(cell, rounding)


def spanned(row: Sequence[tuple[list[Piece], int]]) -> Iterator[tuple[list[Piece], range]]:
    """Each heading of a row, and the columns under it."""
    first = 0
    for text, span in row:
        yield text, range(first, first + span)
        first += span


def grid_of(headings: Sequence[Heading], rows: Sequence[Mapping[Any, Any]]) -> Grid:
    """In the current language."""
    units = [heading for heading in headings if _is_ours(heading) and _source(heading) == "Unit"]
    cells = []
    for row in rows:
        cells.append([_cell(row.get(heading), is_unit=heading in units) for heading in headings])
    above = [[(_text(text), span) for text, span in row] for row in heading_rows(headings)]
    return Grid(above, cells, _quantities(headings, rows))


def heading_rows(headings: Sequence[Heading]) -> list[list[tuple[str, int]]]:
    """The rows of headings from the top down, as each text and the number of columns that it spans.

    A column's own heading is in the last row, and any rows above it that it does not need are blank.
    """
    depth = max((len(parts_of(heading)) for heading in headings), default=1)
    columns = [("",) * (depth - len(parts)) + parts for parts in map(parts_of, headings)]
    rows = []
    for level in range(1, depth):
        groups = groupby(column[:level] for column in columns)
        rows.append([(path[-1], len(list(members))) for path, members in groups])
    return [*rows, [(column[-1], 1) for column in columns]]


def parts_of(heading: Heading) -> tuple[str, ...]:
    parts = heading if isinstance(heading, tuple) else (heading,)
    return tuple(part if isinstance(part, str) else str(part) for part in parts)


def _cell(value: Any, is_unit: bool) -> Cell:
    if value is None:
        return []
    if isinstance(value, bool | np.bool_):
        return _text(tr("yes") if value else tr("no"))
    if isinstance(value, Integral):
        return int(value)
    if isinstance(value, Real):
        return [] if math.isnan(value) else float(value)
    pieces = _text(value if isinstance(value, str) else str(value))
    return list(map(_with_powers, pieces)) if is_unit else pieces


def _text(text: str) -> list[Piece]:
    """A unit in brackets at the end of our own text gets its powers."""
    pieces = [piece for piece in pieces_of(text) if piece.text]
    if not _is_ours(text) or not _source(text).endswith(")"):
        return pieces
    for index, (words, is_symbol) in reversed(list(enumerate(pieces))):
        if not is_symbol and (found := re.fullmatch(r"(.*)([(（].*)", words)):
            unit = [Piece(found[2]), *pieces[index + 1 :]]
            return [*pieces[:index], Piece(found[1]), *map(_with_powers, unit)]
    return pieces


def _with_powers(piece: Piece) -> Piece:
    if piece.is_symbol:
        return piece
    return Piece(_POWER.sub(lambda found: found[1] + _SUPERSCRIPTS[found[2]], piece.text))


def _quantities(headings: Sequence[Heading], rows: Sequence[Mapping[Any, Any]]) -> list[str]:
    """From the columns that name each row's quantity or unit, or that have our own labels with unlike units."""
    naming = []
    for heading in headings:
        labels = [row[heading] for row in rows if _is_ours(row.get(heading))]
        units = {found[1] for label in labels if (found := _LAST_BRACKET.search(label.source))}
        if len(units) > 1 or _source(heading) in ("Quantity", "Unit"):
            naming.append(heading)
    return [" ".join(str(row.get(heading)) for heading in naming) for row in rows] if naming else []


def _is_ours(text: object) -> bool:
    return isinstance(text, Phrase) and text.values is not None


def _source(heading: Heading) -> str:
    """In English, of a column's own heading."""
    own = parts_of(heading)[-1]
    return own.source if isinstance(own, Phrase) else own
