"""Shares a page's width among a table's columns, and splits a table that has too many."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from taishin.presentation.grid import Grid, spanned
from taishin.presentation.latex_words import Text, widest_word, width_of

PAGE_WIDTH = 170
"""In mm, as a journal's page of two columns."""
POINT = 25.4 / 72.27
"""In mm."""
# In ems.
_SHORT_HEADING = 8.0
_SHORT_TEXT = 6.0
_MOST_LABELS = 3


class Type(NamedTuple):
    """In points."""

    size: int
    em: float
    """Computer Modern is wider for its size the smaller it is."""
    padding: float
    """On each side of a column."""

    @property
    def leading(self) -> float:
        return self.size + 2.5

    @property
    def gap(self) -> float:
        """Between columns, in ems."""
        return 2 * self.padding / self.em

    @property
    def room(self) -> float:
        """In ems, with a little to spare since widths are estimates."""
        return 0.98 * PAGE_WIDTH / POINT / self.em

    def in_mm(self, ems: float) -> float:
        return ems * self.em * POINT


_USUAL = Type(9, 9.25, 5)
_SMALL = Type(8, 8.5, 3.5)
_SMALLEST = Type(7, 7.97, 2.5)


class Block(NamedTuple):
    """Columns that fit side by side. All their cells are texts."""

    grid: Grid
    is_numeric: list[bool]
    widths: list[float]
    """In ems."""
    type: Type

    @property
    def width(self) -> float:
        """In mm, at the most."""
        return self.type.in_mm(sum(self.widths) + len(self.widths) * self.type.gap)


class _Needs(NamedTuple):
    """By column, in ems."""

    least: NDArray[np.float64]
    wanted: NDArray[np.float64]


def blocks_of(grid: Grid) -> list[Block]:
    """One block if any size of type allows it. Otherwise each repeats the columns that name the rows."""
    is_numeric = grid.is_numeric()
    texts = Grid(grid.heading_rows, grid.rounded_rows())  # type: ignore[arg-type]
    needs = _needs(texts)
    for type_, tightness in ((_USUAL, 0.7), (_SMALL, 1.0), (_SMALLEST, 1.0)):
        if _total(needs.wanted, type_) <= type_.room or _total(needs.least, type_) <= tightness * type_.room:
            return [Block(texts, is_numeric, _shared(needs, type_), type_)]
    blocks = []
    for columns in _split(texts, needs.least):
        part = texts.of_columns(columns)
        blocks.append(Block(part, [is_numeric[column] for column in columns], _shared(_needs(part), _SMALL), _SMALL))
    return blocks


def _needs(texts: Grid) -> _Needs:
    needs = _Needs(*np.array([_needs_of_cells(column) for column in texts.columns]).T)  # type: ignore[arg-type]
    for row in reversed(texts.heading_rows):
        for text, columns in spanned(row):
            for widths, needed in zip(needs, _needs_of_heading(text), strict=True):
                lacking = needed - widths[columns].sum() - (len(columns) - 1) * _SMALLEST.gap
                widths[columns] += max(lacking, 0) / len(columns)
    return _Needs(needs.least, np.maximum(needs.least, needs.wanted))


def _needs_of_cells(cells: Sequence[Text]) -> tuple[float, float]:
    widths = {text: width_of(text) for text in set(map(tuple, cells))}
    widest = max(widths.values(), default=0.0)
    if widest <= _SHORT_TEXT:
        return widest, widest
    word = max(widest_word(list(text)) for text, width in widths.items() if width > _SHORT_TEXT)
    # A long text should not become a tall, thin strip.
    return max(word, _SHORT_TEXT, min(1.6 * widest**0.5, 20)), widest


def _needs_of_heading(text: Text) -> tuple[float, float]:
    """Room for about four lines, and for two."""
    width = width_of(text)
    least = max(widest_word(text), min(width / 3.3, 20))
    return least, width if width <= _SHORT_HEADING else max(least, 0.62 * width)


def _total(widths: NDArray[np.float64], type_: Type) -> float:
    return float(widths.sum()) + len(widths) * type_.gap


def _shared(needs: _Needs, type_: Type) -> list[float]:
    """What is spare goes first to the columns that lack little, so that short texts stay on one line."""
    spare = max(type_.room - _total(needs.least, type_), 0)
    lacking = needs.wanted - needs.least
    weights = np.sqrt(lacking)
    widths = needs.least.copy()
    waiting = [column for column in np.argsort(lacking, kind="stable") if lacking[column] > 0]
    for index, column in enumerate(waiting):
        given = min(lacking[column], spare * weights[column] / weights[waiting[index:]].sum())
        widths[column] += given
        spare -= given
    # Round-off must not wrap a text that just fits.
    return [float(width) + 1e-6 for width in widths]


def _split(texts: Grid, least: NDArray[np.float64]) -> list[list[int]]:
    """The columns of each block. Groups stay whole where they fit, and the blocks are about equally wide."""
    labels = _label_columns(texts, least)
    room = _SMALL.room - _total(least[labels], _SMALL)
    units = _whole_groups(texts, range(len(labels), len(least)), least, room)

    def filled(width: float) -> list[list[int]]:
        blocks: list[list[int]] = [[]]
        for unit in units:
            if blocks[-1] and _total(least[blocks[-1] + unit], _SMALL) > width:
                blocks.append([])
            blocks[-1] += unit
        return blocks

    fewest = len(filled(room))
    even = (filled(share * room) for share in (0.6, 0.7, 0.8, 0.9, 1.0))
    return [labels + block for block in next(blocks for blocks in even if len(blocks) == fewest)]


def _label_columns(texts: Grid, least: NDArray[np.float64]) -> list[int]:
    """The first columns, as many as tell the rows apart."""
    count = 1
    while count < _MOST_LABELS and _total(least[: count + 1], _SMALL) < 0.45 * _SMALL.room:
        if len({repr(row[:count]) for row in texts.rows}) == len(texts.rows):
            break
        count += 1
    return list(range(count))


def _whole_groups(
    texts: Grid, columns: range, least: NDArray[np.float64], room: float, level: int = 0
) -> list[list[int]]:
    """`columns` in the largest groups that fit `room`."""
    groups = []
    for text, under in spanned(texts.heading_rows[level]):
        members = range(max(under.start, columns.start), min(under.stop, columns.stop))
        if len(members) == 1 or (members and text and _total(least[members], _SMALL) <= room):
            groups.append(list(members))
        elif members:
            groups += _whole_groups(texts, members, least, room, level + 1)
    return groups
