"""Sets a table on a worksheet as a paper would print it, but with its numbers in full."""

import math
import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any, NamedTuple

from taishin.language import Piece
from taishin.presentation.digits import Rounding
from taishin.presentation.grid import Grid, shown, spanned
from taishin.presentation.markup import Run, runs
from taishin.presentation.sheet_text import WIDEST_COLUMN, as_plain_text, width_in_letters

_WRAPPED_HEADING = 14
_MOST_ROWS_ABOVE_CAPTION = 20
_CAPTION_LETTERS = 90
_PIXELS_A_LETTER = 7
_PIXELS_A_LINE = 20
_POINTS_A_LINE = 15
_A4 = 9
_SCRIPTS = {"": 0, "sup": 1, "sub": 2}

Style = Callable[..., Any]
"""Gives the workbook's format with these properties."""


class TableSheet(NamedTuple):
    name: str
    grid: Grid
    caption: str
    """With its note on stand-ins."""


def styles_of(book: Any) -> Style:
    return cache(lambda **properties: book.add_format(properties))


def fill_with_table(sheet: Any, style: Style, table: TableSheet) -> None:
    grid = table.grid
    is_numeric = grid.is_numeric()
    widths = _column_widths(grid)
    for column, width in enumerate(widths):
        sheet.set_column(column, column, width)
    _write_headings(sheet, style, grid, widths, is_numeric)

    depth = len(grid.heading_rows)
    sheet.freeze_panes(depth, 0)
    sheet.repeat_rows(0, depth - 1)
    sheet.set_paper(_A4)
    sheet.fit_to_pages(1, 0)
    for row, (cells, roundings) in enumerate(zip(grid.rows, grid.roundings(), strict=True), depth):
        look = {"valign": "top", "bottom": int(row == depth + len(grid.rows) - 1)}
        for column, (cell, rounding) in enumerate(zip(cells, roundings, strict=True)):
            if isinstance(cell, list) or math.isinf(cell):
                align = "right" if is_numeric[column] else "left"
                _write_text(sheet, style, (row, column), shown(cell, rounding), align=align, text_wrap=True, **look)
            else:
                sheet.write_number(row, column, cell, style(num_format=_number_format(rounding), **look))
    _add_caption(sheet, table)


def _write_headings(sheet: Any, style: Style, grid: Grid, widths: Sequence[float], is_numeric: Sequence[bool]) -> None:
    for row, headings in enumerate(grid.heading_rows):
        # Excel does not fit a row's height to merged cells.
        lines = [_letters(text) / (0.85 * sum(widths[at] for at in columns)) for text, columns in spanned(headings)]
        sheet.set_row(row, _POINTS_A_LINE * math.ceil(max(lines, default=0) or 1) + 3)
        is_own = row == len(grid.heading_rows) - 1
        for text, columns in spanned(headings):
            own_align = "right" if is_numeric[columns[0]] else "left"
            look = {"bold": True, "text_wrap": True, "align": own_align if is_own else "center"}
            look |= {"top": int(row == 0), "bottom": int(is_own or bool(text))}
            if len(columns) > 1:
                sheet.merge_range(row, columns[0], row, columns[-1], "", style(**look))
            _write_text(sheet, style, (row, columns[0]), text, **look)


def _write_text(sheet: Any, style: Style, place: tuple[int, int], text: Sequence[Piece], **look: Any) -> None:
    parts = [run for run in runs(text) if run.text]
    if not parts:
        sheet.write_blank(*place, None, style(**look))
    elif not any(piece.is_symbol for piece in text):
        sheet.write_string(*place, as_plain_text("".join(run.text for run in parts)), style(**look))
    elif len(parts) == 1:
        sheet.write_string(*place, parts[0].text, style(**look, **_font(parts[0])))
    else:
        fragments = [item for run in parts for item in (style(bold="bold" in look, **_font(run)), run.text)]
        sheet.write_rich_string(*place, *fragments, style(**look))


def _font(run: Run) -> dict[str, Any]:
    return {"italic": run.is_italic, "font_script": _SCRIPTS[run.level]}


def _number_format(rounding: Rounding) -> str:
    digits = f"{0:.{rounding.decimals}f}"
    return f"{digits}E+00" if rounding.has_power else digits


def _column_widths(grid: Grid) -> list[float]:
    """In letters. A long heading takes two lines or more."""
    widths = [4.0] * len(grid.heading_rows[-1])
    for cells in grid.rounded_rows():
        widths = [max(width, _letters(cell)) for width, cell in zip(widths, cells, strict=True)]
    for row in reversed(grid.heading_rows):
        for text, columns in spanned(row):
            needed = 1.2 * min(_letters(text), max(_WRAPPED_HEADING, _letters(text) / 2))
            for column in columns:
                widths[column] = max(widths[column], needed / len(columns))
    return [min(width + 2, WIDEST_COLUMN) for width in widths]


def _letters(text: Sequence[Piece]) -> int:
    return sum(width_in_letters(run.text) for run in runs(text))


def _add_caption(sheet: Any, table: TableSheet) -> None:
    """In a text box, which a program that reads the cells does not meet. It is under a short table, or beside."""
    grid = table.grid
    rows = len(grid.heading_rows) + len(grid.rows)
    is_short = rows <= _MOST_ROWS_ABOVE_CAPTION
    place = (rows + 1, 0) if is_short else (len(grid.heading_rows), len(grid.heading_rows[-1]) + 1)
    text = re.sub("[\x00-\x1f\ufffe\uffff]", " ", table.caption)
    lines = 1 + math.ceil(width_in_letters(text) / _CAPTION_LETTERS)
    size = {"width": _PIXELS_A_LETTER * _CAPTION_LETTERS, "height": _PIXELS_A_LINE * lines}
    sheet.insert_textbox(*place, text, size | {"line": {"none": True}})
