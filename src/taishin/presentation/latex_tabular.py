"""Sets a block of columns as LaTeX's `tabular`, with rules as journals have them and without any package."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, cast

from taishin.presentation.grid import spanned
from taishin.presentation.latex_widths import POINT, Block
from taishin.presentation.latex_words import Text, lines_of, width_of, words_of
from taishin.presentation.markup import as_latex, is_wide

_TOP_RULE = r"\noalign{\hrule height 0.8pt \vskip 2pt}"
_MIDDLE_RULE = r"\noalign{\vskip 1pt \hrule height 0.4pt \vskip 2pt}"
_BOTTOM_RULE = r"\noalign{\vskip 1pt \hrule height 0.8pt}"
_BETWEEN_ROWS = 2
"""In points."""


class Tabular(NamedTuple):
    lines: list[str]
    width: float
    height: float
    """Both are estimates, in mm."""


class _Heading(NamedTuple):
    lines: list[Text]
    columns: range

    @property
    def width(self) -> float:
        return max(map(width_of, self.lines))


def tabulars(block: Block, most_height: float) -> Iterator[Tabular]:
    """One, or as many as keep each within `most_height` mm. Each has the headings."""
    rows = cast(list[list[Text]], block.grid.rows)
    of_cells = [max((width_of(row[column]) for row in rows), default=0.0) for column in range(len(block.widths))]
    is_wrapped = [width > room for width, room in zip(of_cells, block.widths, strict=True)]
    headings = _wrapped_headings(block)
    own_widths = [
        max(min(cells, room), heading.width)
        for cells, room, heading in zip(of_cells, block.widths, headings[-1], strict=True)
    ]
    widths = _under_groups(own_widths, headings, block.type.gap)

    letters = ["r" if is_numeric else "l" for is_numeric in block.is_numeric]
    in_mm = [f"{block.type.in_mm(width):.1f}mm" for width in widths]
    columns = [f"p{{{in_mm[index]}}}" if is_wrapped[index] else letter for index, letter in enumerate(letters)]
    # LaTeX would give all that a wide group needs to its last column.
    boxes = [size if width > own else "" for size, width, own in zip(in_mm, widths, own_widths, strict=True)]
    for index, is_numeric in enumerate(block.is_numeric):
        # A column that wraps sets its heading on the left.
        if is_wrapped[index] and is_numeric:
            boxes[index] = in_mm[index]
    start = [
        rf"\begin{{tabular}}{{{''.join(columns)}}}",
        _TOP_RULE,
        *(line for row in headings[:-1] for line in _group_lines(row)),
        _row(list(_own_headings(headings, letters, boxes))),
        _MIDDLE_RULE,
    ]

    leading = block.type.leading * POINT
    above = leading * sum(1 + max(len(heading.lines) for heading in row) for row in headings)
    # Where cells wrap, some space tells the rows apart.
    between = rf" \noalign{{\vskip {_BETWEEN_ROWS}pt}}" if any(is_wrapped) else ""
    heights = [leading * _line_count(row, widths, is_wrapped) + bool(between) * _BETWEEN_ROWS * POINT for row in rows]
    rooms = [width if wraps else None for width, wraps in zip(widths, is_wrapped, strict=True)]
    width = block.type.in_mm(sum(widths) + len(widths) * block.type.gap)
    for part in _even_parts(heights, most_height - above):
        body = [_row(list(map(_cell, row, rooms, block.is_numeric))) + between for row in rows[part]]
        yield Tabular([*start, *body, _BOTTOM_RULE, r"\end{tabular}"], width, above + sum(heights[part]))


def _wrapped_headings(block: Block) -> list[list[_Heading]]:
    rows: list[list[_Heading]] = []
    for row in block.grid.heading_rows:
        rows.append([])
        for text, columns in spanned(row):
            rows[-1].append(_Heading(lines_of(text, _span_width(block.widths, columns, block.type.gap)), columns))
    return rows


def _span_width(widths: Sequence[float], columns: range, gap: float) -> float:
    return sum(widths[column] + gap for column in columns) - gap


def _under_groups(own_widths: Sequence[float], headings: Sequence[Sequence[_Heading]], gap: float) -> list[float]:
    """The columns' widths, once those under a wider heading have shared what it needs."""
    widths = list(own_widths)
    for row in reversed(headings[:-1]):
        for group in row:
            lacking = max(group.width - _span_width(widths, group.columns, gap), 0)
            for column in group.columns:
                widths[column] += lacking / len(group.columns)
    return widths


def _group_lines(groups: Sequence[_Heading]) -> list[str]:
    r"""A row of headings, and one of rules under them. Those of \cline would run into each other."""
    texts = []
    rules = []
    for group in groups:
        span = rf"\multicolumn{{{len(group.columns)}}}{{c}}"
        texts.append(f"{span}{{{_stacked(group.lines, 'c')}}}")
        rules.append(rf"{span}{{\hrulefill}}" if group.width else f"{span}{{}}")
    return [_row(texts), r"\noalign{\vskip -0.8em}", _row(rules), r"\noalign{\vskip -0.2em}"]


def _own_headings(
    headings: Sequence[Sequence[_Heading]], letters: Sequence[str], boxes: Sequence[str]
) -> Iterator[str]:
    *groups, own = headings
    grouped = {column for row in groups for group in row if group.width for column in group.columns}
    under_groups = max((len(own[column].lines) for column in grouped), default=0)
    for column, heading in enumerate(own):
        latex = _stacked(heading.lines, letters[column])
        if boxes[column]:
            latex = rf"\makebox[{boxes[column]}][{letters[column]}]{{{latex}}}"
        # A tall heading may reach up beside the groups.
        if column not in grouped and under_groups < len(heading.lines) <= under_groups + len(groups):
            latex = rf"\mbox{{\smash{{{latex}}}}}"
        yield latex


def _stacked(lines: Sequence[Text], letter: str) -> str:
    if len(lines) == 1:
        return as_latex(lines[0])
    body = r" \\ ".join(_guarded(as_latex(line)) for line in lines)
    return rf"\begin{{tabular}}[b]{{@{{}}{letter}@{{}}}}{body}\end{{tabular}}"


def _cell(text: Text, room: float | None, is_numeric: bool) -> str:
    """`room` is None in a column that does not wrap."""
    if room is None or not text:
        return as_latex(text)
    ragged = r"\raggedleft" if is_numeric else r"\raggedright"
    lines = list(map(as_latex, lines_of(text, room)))
    # LaTeX would cut a Japanese term anywhere, which looks wrong in a short text.
    if len(lines) == 2 and all(lines) and any(map(is_wide, "".join(lines))):
        return rf"{ragged} {lines[0]}\\{_guarded(lines[1])}"
    return f"{ragged} {_breakable(text)}"


def _breakable(text: Text) -> str:
    latex = ""
    for word in words_of(text):
        # LaTeX ends a line only at a space or in Japanese, and a long name has neither.
        may_end = not latex or latex.endswith(" ") or is_wide(latex[-1]) or is_wide(word[0].text[0])
        latex += as_latex(word) if may_end else rf"\allowbreak{{}}{as_latex(word)}"
    return latex


def _row(cells: Sequence[str]) -> str:
    # \raggedright takes the usual end of a row for the end of a line.
    end = r"\tabularnewline" if cells[-1].startswith(r"\ragged") else r"\\"
    return f"{_guarded(' & '.join(cells))} {end}"


def _guarded(line: str) -> str:
    """A first bracket or star would be read as an option of the line break before it."""
    return f"{{}}{line}" if line.lstrip().startswith(("[", "*")) else line


def _line_count(row: Sequence[Text], widths: Sequence[float], is_wrapped: Sequence[bool]) -> int:
    counts = [len(lines_of(text, width)) for text, width, wraps in zip(row, widths, is_wrapped, strict=True) if wraps]
    return max(counts, default=1)


def _even_parts(heights: Sequence[float], room: float) -> list[slice]:
    """The rows of each part, so that no part is left with a row or two."""

    def starts(limit: float) -> list[int]:
        found = [0]
        used = 0.0
        for index, height in enumerate(heights):
            if used and used + height > limit:
                found.append(index)
                used = 0.0
            used += height
        return found

    fewest = len(starts(room))
    even = next(found for share in (0.6, 0.7, 0.8, 0.9, 1.0) if len(found := starts(share * room)) == fewest)
    return list(map(slice, even, [*even[1:], len(heights)]))
