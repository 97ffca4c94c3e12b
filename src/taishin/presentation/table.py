"""A table, saved as CSV for programs and as LaTeX for a paper."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain
from pathlib import Path
from typing import Any

from taishin.language import Phrase, plain_text, tr, translated
from taishin.presentation.cells import write_csv
from taishin.presentation.grid import Heading, grid_of, heading_rows, parts_of
from taishin.presentation.items import Item
from taishin.presentation.latex_table import latex_table
from taishin.presentation.stored_tables import save_grid

__all__ = ["Heading", "Table", "beside"]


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
    short_note
        What people read in place of the note on its stand-ins, where another table has that in full.
    """

    rows: Sequence[Mapping[Any, Any]]
    short_note: str = field(default="", kw_only=True)

    @property
    def headings(self) -> list[Heading]:
        return list(dict.fromkeys(chain.from_iterable(self.rows)))

    def save(self, stem: Path, caption: Phrase, stand_ins: Phrase) -> dict[str, Any]:
        headings = self.headings
        note = translated(self.short_note) if stand_ins and self.short_note else stand_ins
        grid = grid_of(headings, self.rows)
        save_grid(grid, stem)
        Path(f"{stem}.tex").write_text(latex_table(grid, self.name, translated(self.caption), note), encoding="utf-8")
        write_csv(Path(f"{stem}.csv"), self._csv_rows(stand_ins))
        above = [[(plain_text(text), span) for text, span in row] for row in heading_rows(headings)]
        return {"heading_rows": above, "stand_ins": plain_text(note)}

    def _csv_rows(self, stand_ins: Phrase) -> list[list[Any]]:
        """Programs expect one row of headings. CSV has no place for a footnote, so that becomes a column."""
        headings = self.headings
        joined = [": ".join(map(plain_text, parts_of(heading))) for heading in headings]
        body = [[row.get(heading) for heading in headings] for row in self.rows]
        if stand_ins:
            return [[*joined, "Stand-ins"], *([*cells, stand_ins] for cells in body)]
        return [joined, *body]


def beside(group: Heading, ours: Any, printed: Any) -> dict[Heading, Any]:
    """Two cells under one heading: our value, and the one that a paper prints."""
    return {(*parts_of(group), tr("Ours")): ours, (*parts_of(group), tr("Printed")): printed}
