"""Every sample's distance from the published value, for each prediction."""

import math
from collections.abc import Iterator, Sequence
from itertools import compress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from matplotlib.figure import Figure

from taishin.arrays import Floats
from taishin.language import Phrase, sentences, tr, translated
from taishin.presentation.categories import wrapped_names
from taishin.presentation.layout import is_narrow, legend_above, page_width, panels
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, plain
from taishin.report.bands import read_draws, values_of
from taishin.report.claims import read_claims

FURTHEST = 10
# Lengths on the page are in mm.
_LINE_HEIGHT = 3.2
_ROW_GAP = 1.4
_LABELS_HEIGHT = 16
_TALLEST_ROWS = 200


class _Row(NamedTuple):
    name: Phrase
    distances: Floats
    """Of the samples from the published value, in tolerances."""


def figures(claims: Path | None, samples: list[Path], variations: list[Path]) -> Iterator[Plot]:
    """One figure, or several if the predictions do not fit on a page."""
    rows = _predictions(claims, samples)
    if not rows:
        return
    for number, page in enumerate(_pages(rows), start=1):
        caption = tr("The numerical predictions over {count} samples of the assumed inputs.", count=len(samples))
        if any(np.abs(row.distances).max() > FURTHEST for row in page):
            clipped = tr("A sample more than {most} tolerances away is drawn at {most}.", most=FURTHEST)
            caption = sentences(caption, clipped)
        yield Plot("bands" if number == 1 else f"bands-{number}", caption, _figure(page), numbers=_numbers(page))


def _predictions(claims: Path | None, samples: list[Path]) -> list[_Row]:
    draws = read_draws(samples)
    predicted = [claim for claim in (read_claims(claims) if claims else []) if claim["basis"] == "predicted"]
    rows = []
    for claim in predicted:
        computed = values_of(claim["id"], draws)
        if not (computed and float(claim["tolerance"])):
            continue
        name = translated(claim["quantity"])
        alike = [other["id"] for other in predicted if other["quantity"] == claim["quantity"]]
        if len(alike) > 1:
            name = tr("{quantity} [{case}]", quantity=name, case=_own_part(claim["id"], alike))
        rows.append(_Row(name, (np.array(computed) - float(claim["published"])) / float(claim["tolerance"])))
    return rows


def _own_part(claim: str, alike: Sequence[str]) -> str:
    """Only their ids tell claims of one quantity apart: "6F" is all that matters of `biaxial.6f.beta_static`."""
    shared = set.intersection(*(set(other.split(".")) for other in alike))
    own = [part for part in claim.split(".") if part not in shared]
    return " ".join(own).replace("_", " ").upper() or claim


def _names_and_heights(rows: Sequence[_Row]) -> tuple[list[str], Floats]:
    _, (trial,) = panels()
    names = wrapped_names(trial, [plain(row.name) for row in rows], (0.56 if is_narrow() else 0.6) * page_width())
    return names, np.array([_ROW_GAP + _LINE_HEIGHT * (1 + name.count("\n")) for name in names])


def _pages(rows: Sequence[_Row]) -> list[list[_Row]]:
    """As few as hold the rows, filled evenly."""
    ends = np.cumsum(_names_and_heights(rows)[1])
    count = math.ceil(ends[-1] / _TALLEST_ROWS)
    page_of_row = np.minimum(count * ends // ends[-1], count - 1)
    return [list(compress(rows, page_of_row == page)) for page in np.unique(page_of_row)]


def _figure(rows: Sequence[_Row]) -> Figure:
    names, heights = _names_and_heights(rows)
    places = np.cumsum(heights) - heights / 2
    figure, (axes,) = panels(height=max(heights.sum(), 12) + _LABELS_HEIGHT)
    axes.axvspan(-1, 1, color=COLOURS[2], alpha=0.2, linewidth=0, label=tr("Agrees with the paper"))
    for place, row in zip(places, rows, strict=True):
        shown = np.clip(row.distances, -FURTHEST, FURTHEST)
        axes.plot(shown, [place] * len(shown), "o", color=COLOURS[0], alpha=0.5, markersize=3, label=tr("Sample"))
        axes.plot(np.median(shown), place, "|", color="black", markersize=8, markeredgewidth=1.3, label=tr("Median"))
    axes.set_yticks(places, names)
    axes.set(xlabel=tr("Computed less published, over the tolerance"), ylim=(heights.sum(), 0))
    legend_above(figure)
    return figure


def _numbers(rows: Sequence[_Row]) -> list[dict[str, Any]]:
    distance = tr("Computed less published, over the tolerance")
    return [{tr("Quantity"): row.name, distance: value} for row in rows for value in row.distances]
