"""What each of a study's trials changes."""

import math
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from taishin.language import Phrase, sentences, tr, translated
from taishin.presentation.table import Table
from taishin.report.bands import Draw, read_draws
from taishin.report.claim_cells import Claim, claims_by_id, quantity_of, unit_of, value_of
from taishin.report.claims import verdict
from taishin.report.terms import basis_names, verdict_names

_MOST_DESCRIBED = 8
_TITLE_OF_A_READING = re.compile(r"The other reading of (.*?): (.*)", re.DOTALL)


class _Move(NamedTuple):
    name: str
    claim: Claim | None
    """None in a study without claims."""
    before: float | None
    after: float | None

    @property
    def over_tolerance(self) -> float | None:
        tolerance = float(self.claim["tolerance"]) if self.claim else 0.0
        if not tolerance or self.before is None or self.after is None:
            return None
        change = (self.after - self.before) / tolerance
        return None if math.isnan(change) else change


def tables(claims: Path | None, trials: list[Path]) -> Iterator[Table]:
    """An overview, and then each trial's values beside the nominal ones."""
    published = claims_by_id(claims)
    results = [(trial, list(_moves(trial, published))) for trial in read_draws(trials)]
    rows = [_overview_row(trial, moves) for trial, moves in results]
    yield Table("overview", tr("The trials, and the other readings of assumed inputs."), rows)
    note = tr("The study has stand-in motions, which are named under the overview of its trials.")
    for trial, moves in results:
        if moves:
            caption = tr("{title}. The values that it moves.", title=_title(trial))
            yield Table(f"trial-{trial['name']}", caption, list(map(_row, moves)), short_note=note)


def has_moved(before: float | None, after: float | None) -> bool:
    """By more than round-off. Two values that could not be computed are alike."""
    first, second = (math.nan if value is None else value for value in (before, after))
    if math.isnan(first) or math.isnan(second):
        return math.isnan(first) != math.isnan(second)
    return not math.isclose(first, second, rel_tol=1e-6)


def _moves(trial: Draw, published: Mapping[str, Claim]) -> Iterator[_Move]:
    for name, after in trial["values"].items():
        before = trial["nominal_values"].get(name)
        # A study may compute more than its folder's claims ask for.
        if has_moved(before, after) and (name in published or not published):
            yield _Move(name, published.get(name), before, after)


def _title(trial: Draw) -> Phrase:
    """A reading's is stored in English, like all else that a job computes."""
    found = _TITLE_OF_A_READING.fullmatch(trial["title"])
    if found and trial["is_reading"]:
        return tr("The other reading of {key}: {value}", key=found[1], value=found[2])
    return translated(trial["title"])


def _row(move: _Move) -> dict[str, Any]:
    claim = move.claim
    values: dict[str, Any] = {
        tr("Nominal"): value_of(claim, move.before),
        tr("In the trial"): value_of(claim, move.after),
    }
    if claim is None:
        return {tr("Quantity"): move.name, **values}
    return {
        tr("Quantity"): move.name,
        tr("Description"): quantity_of(claim),
        **values,
        tr("Published"): value_of(claim, float(claim["published"])),
        tr("Unit"): unit_of(claim),
        tr("Basis"): basis_names()[claim["basis"]],
        tr("Change over the tolerance"): move.over_tolerance,
        tr("Nominal verdict"): verdict_names()[verdict(claim, move.before)],
        tr("Verdict in the trial"): verdict_names()[verdict(claim, move.after)],
    }


def _overview_row(trial: Draw, moves: list[_Move]) -> dict[str, Any]:
    measured = [move for move in moves if move.over_tolerance is not None]
    furthest = max(measured, key=lambda move: abs(move.over_tolerance or 0), default=None)
    return {
        tr("Trial"): trial["name"],
        tr("What it changes"): _title(trial),
        tr("Values that move"): len(moves),
        tr("Verdicts that change"): _changed_verdicts(moves),
        tr("Moves furthest"): furthest and furthest.claim and _named(furthest.claim),
        tr("Change over the tolerance"): furthest and furthest.over_tolerance,
        tr("Failure"): trial["failure"],
    }


def _changed_verdicts(moves: list[_Move]) -> Phrase:
    """Many are given by their ids alone, or the cell would not fit a page. The trial's own table describes them."""
    changed = [
        (claim, verdict(claim, after))
        for _, claim, before, after in moves
        if claim and verdict(claim, before) != verdict(claim, after)
    ]
    parts = []
    for claim, outcome in changed:
        name = _named(claim) if len(changed) <= _MOST_DESCRIBED else claim["id"]
        parts.append(tr("{claim}: now {verdict}.", claim=name, verdict=verdict_names()[outcome]))
    return sentences(*parts)


def _named(claim: Claim) -> Phrase:
    return tr("{quantity} [{id}]", quantity=quantity_of(claim), id=claim["id"])
