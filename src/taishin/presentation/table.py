"""A table, saved as CSV and as LaTeX."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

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
        The cells of each row by column heading. A heading carries its unit, as in "Period (s)".
    motions
        The motions behind it, so that stand-ins are named. None means all of the study's.
    """

    rows: Sequence[Mapping[str, Any]]

    def save(self, stem: Path, footnote: str) -> None:
        headings = list(dict.fromkeys(chain.from_iterable(self.rows)))
        body = []
        for row in self.rows:
            body.append([row.get(heading) for heading in headings])

        caption = f"{self.caption} {footnote}." if footnote else self.caption
        Path(f"{stem}.tex").write_text(_latex_table(headings, body, caption), encoding="utf-8")

        # CSV has no place for a footnote, so it becomes a column.
        if footnote:
            headings.append("Stand-ins")
            for cells in body:
                cells.append(footnote)
        write_csv(Path(f"{stem}.csv"), [headings, *body])


def _latex_table(headings: Sequence[str], body: Sequence[Sequence[Any]], caption: str) -> str:
    alignments = ""
    for column in range(len(headings)):
        has_text = any(isinstance(cells[column], str) for cells in body)
        alignments += "l" if has_text else "r"
    lines = [
        r"\begin{table}",
        rf"\caption{{{_latex_cell(caption)}}}",
        rf"\begin{{tabular}}{{{alignments}}}",
        r"\hline",
        _latex_row(headings),
        r"\hline",
        *map(_latex_row, body),
        r"\hline",
        r"\end{tabular}",
        r"\end{table}",
    ]
    return "\n".join(lines) + "\n"


def _latex_row(cells: Sequence[Any]) -> str:
    # Without the braces, a first bracket would be read as an option of the line break before it.
    return "{}" + " & ".join(map(_latex_cell, cells)) + r" \\"


def _latex_cell(value: Any) -> str:
    return cell_text(value, _LATEX_DIGITS).translate(_LATEX_ESCAPES)
