"""A figure, saved in each format with its caption in the metadata, and its numbers as CSV."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from matplotlib.figure import Figure

from taishin.language import Phrase, plain_text, tr
from taishin.presentation.cells import write_csv
from taishin.presentation.fitting import fit
from taishin.presentation.items import STAND_IN_MARK, Item
from taishin.presentation.numbers import figure_numbers
from taishin.presentation.proof import warn_of_flaws
from taishin.presentation.style import FORMATS, INCH

PREVIEWS = "previews"
"""The folder of pictures for the report, where the formats include none that a browser shows."""
_PREVIEW_DPI = 200


@dataclass(frozen=True)
class Plot(Item):
    """A figure that a study yields.

    Parameters
    ----------
    name
        The name of its files, without a suffix.
    caption
        Its caption. This starts with the paper's number, as in "Fig. 4. ...", where there is one.
    figure
        The drawing. It is saved at the width of the config, in its own proportions.
    motions
        The motions behind it, so that stand-ins are named. None means all of the study's.
    numbers
        The rows of its CSV file, each with its cells by heading. Without them, the numbers are read from the drawing.
    """

    figure: Figure
    numbers: Sequence[Mapping[str, Any]] | None = field(default=None, kw_only=True)

    def save(self, stem: Path, caption: Phrase, stand_ins: Phrase) -> dict[str, Any]:
        write_csv(Path(f"{stem}.csv"), self._rows(stand_ins))
        files = {suffix: Path(f"{stem}.{suffix}") for suffix in FORMATS.get()}
        save_figure(self.figure, list(files.values()), self.name, caption, stand_ins)
        picture = files.get("png") or files.get("svg")
        if not picture:
            picture = stem.parent / PREVIEWS / f"{stem.name}.png"
            picture.parent.mkdir(exist_ok=True)
            self.figure.savefig(picture, dpi=_PREVIEW_DPI)
        return {
            "formats": [*files, "csv"],
            "picture": picture.relative_to(stem.parent).as_posix(),
            "size": [round(INCH * inches, 1) for inches in self.figure.get_size_inches()],
        }

    def _rows(self, stand_ins: str) -> list[list[Any]]:
        if self.numbers is None:
            rows = figure_numbers(self.figure)
        else:
            headings = list(dict.fromkeys(heading for row in self.numbers for heading in row))
            rows = [list(headings), *([row.get(heading) for heading in headings] for row in self.numbers)]
        if stand_ins and len(rows) > 1:
            # CSV has no place for a note, so it stands in a last column.
            for row, cell in zip(rows, [tr("Stand-ins"), stand_ins, *[None] * len(rows)], strict=False):
                row.append(cell)
        return rows


def save_figure(figure: Figure, paths: Sequence[Path], name: str, caption: str = "", stand_ins: str = "") -> None:
    """Each path's suffix is its format. `name` is for warnings. A figure with `stand_ins` gets a mark."""
    fit(figure, tr("{mark} Stand-in motion", mark=STAND_IN_MARK) if stand_ins else "")
    warn_of_flaws(figure, name)
    for path in paths:
        figure.savefig(path, metadata=_metadata(path.suffix.lower(), caption, stand_ins))


def _metadata(suffix: str, caption: str, stand_ins: str) -> dict[str, Any]:
    """It has no date, so that the same results give the same file."""
    described = "Subject" if suffix == ".pdf" else "Description"
    texts = {"Title": caption, described: stand_ins}
    # XML has no place for a control character.
    metadata: dict[str, Any] = {
        key: re.sub(r"[\x00-\x1f]", " ", plain_text(text)) for key, text in texts.items() if text
    }
    return metadata | {".pdf": {"CreationDate": None}, ".svg": {"Date": None}}.get(suffix, {})
