"""A table, saved as CSV and as LaTeX."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, groupby
from pathlib import Path
from typing import Any

from taishin.language import Phrase
from taishin.presentation.cells import cell_text, write_csv
from taishin.presentation.items import Item

_LATEX_ESCAPES = str.maketrans(
    {
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "|": r"\textbar{}",
        "<": "$<$",
        ">": "$>$",
        "&": r"\&",
        "%": r"\%",
        "$": r"\$",
        "#": r"\#",
        "_": r"\_",
        "{": r"\{",
        "}": r"\}",
    }
)
_LATEX_DIGITS = 4

Heading = str | tuple[str, ...]
"""A column's own heading, or that after the headings of its groups."""


@dataclass(frozen=True)
class Table(Item):
    """A table that a study yields.

    Parameters
    ----------
    name
        The name of its files, without a suffix.
    caption
        Its caption. This starts with the paper's number, where there is one.
    rows
        The cells of each row by column heading. A heading carries its unit, as in "Period (s)". Columns that
        stand side by side under a group's heading have tuples, as in `("X", "Period (s)")`.
    motions
        The motions behind it, so that stand-ins are named. None means all of the study's.
    """

    rows: Sequence[Mapping[Any, Any]]

    @property
    def headings(self) -> list[Heading]:
        return list(dict.fromkeys(chain.from_iterable(self.rows)))

    def save(self, stem: Path, caption: Phrase, footnote: Phrase) -> dict[str, Any]:
        headings = self.headings
        body = []
        for row in self.rows:
            body.append([row.get(heading) for heading in headings])

        Path(f"{stem}.tex").write_text(_latex_table(headings, body, caption), encoding="utf-8")

        # Programs expect one row of headings in CSV. It has no place for a footnote, so that becomes a column.
        joined = [": ".join(_parts(heading)) for heading in headings]
        if footnote:
            joined.append("Stand-ins")
            for cells in body:
                cells.append(footnote)
        write_csv(Path(f"{stem}.csv"), [joined, *body])
        return {"heading_rows": heading_rows(self.headings)}


def beside(group: Heading, ours: Any, printed: Any) -> dict[Heading, Any]:
    """Two cells under one heading: our value, and the one that a paper prints."""
    return {(*_parts(group), "Ours"): ours, (*_parts(group), "Printed"): printed}


def heading_rows(headings: Sequence[Heading]) -> list[list[tuple[str, int]]]:
    """The rows of headings from the top down, as each text and the number of columns that it spans.

    A column's own heading is in the last row, and any rows above it that it does not need are blank.
    """
    depth = max((len(_parts(heading)) for heading in headings), default=1)
    columns = [("",) * (depth - len(parts)) + parts for parts in map(_parts, headings)]
    rows = []
    for level in range(1, depth + 1):
        groups = groupby(column[:level] for column in columns)
        rows.append([(path[-1], len(list(members))) for path, members in groups])
    return rows


def _parts(heading: Heading) -> tuple[str, ...]:
    return tuple(map(str, heading)) if isinstance(heading, tuple) else (str(heading),)


def _latex_table(headings: Sequence[Heading], body: Sequence[Sequence[Any]], caption: str) -> str:
    *groups, own_headings = heading_rows(headings)
    alignments = ""
    for column in range(len(headings)):
        has_text = any(isinstance(cells[column], str) for cells in body)
        alignments += "l" if has_text else "r"
    lines = [
        r"\begin{table}",
        rf"\caption{{{_latex_cell(caption)}}}",
        rf"\begin{{tabular}}{{{alignments}}}",
        r"\hline",
        *map(_latex_groups, groups),
        _latex_row([text for text, _ in own_headings]),
        r"\hline",
        *map(_latex_row, body),
        r"\hline",
        r"\end{tabular}",
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _latex_groups(groups: Sequence[tuple[str, int]]) -> str:
    """A row of group headings, each with a line under it."""
    cells = []
    lines = ""
    first = 1
    for text, span in groups:
        cells.append(rf"\multicolumn{{{span}}}{{c}}{{{_latex_cell(text)}}}")
        if text:
            lines += rf" \cline{{{first}-{first + span - 1}}}"
        first += span
    return " & ".join(cells) + r" \\" + lines


def _latex_row(cells: Sequence[Any]) -> str:
    # Without the braces, a first bracket would be read as an option of the line break before it.
    return "{}" + " & ".join(map(_latex_cell, cells)) + r" \\"


def _latex_cell(value: Any) -> str:
    return cell_text(value, _LATEX_DIGITS).translate(_LATEX_ESCAPES)
