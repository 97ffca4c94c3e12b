"""What each of a study's trials changes."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from taishin.presentation.table import Table
from taishin.report.bands import Draw, read_draws
from taishin.report.claims import read_claims, verdict

Claims = Mapping[str, Mapping[str, str]]
"""By id."""

_MOVE = "Change over the tolerance"


def tables(claims: Path | None, trials: list[Path]) -> Iterator[Table]:
    """An overview, and then each trial's values beside the nominal ones."""
    published = {claim["id"]: claim for claim in read_claims(claims)} if claims else {}
    results = read_draws(trials)
    moved = [_moved_rows(trial, published) for trial in results]
    rows = [_overview_row(trial, rows) for trial, rows in zip(results, moved, strict=True)]
    yield Table("overview", "The trials, and the other readings of assumed inputs.", rows)
    for trial, rows in zip(results, moved, strict=True):
        if rows:
            yield Table(f"trial-{trial['name']}", f"{trial['title']}. The values that it moves.", rows)


def has_moved(before: float | None, after: float | None) -> bool:
    """By more than round-off. Two values that could not be computed are alike."""
    first, second = (math.nan if value is None else value for value in (before, after))
    if math.isnan(first) or math.isnan(second):
        return math.isnan(first) != math.isnan(second)
    return not math.isclose(first, second, rel_tol=1e-6)


def _moved_rows(trial: Draw, published: Claims) -> list[dict[str, Any]]:
    rows = []
    for name, after in trial["values"].items():
        before = trial["nominal_values"].get(name)
        # A study may compute more than its folder's claims ask for.
        if not has_moved(before, after) or (published and name not in published):
            continue
        row = {"Quantity": name, "Nominal": before, "In the trial": after}
        if published:
            row |= _against_claim(published[name], before, after)
        rows.append(row)
    return rows


def _against_claim(claim: Mapping[str, str], before: float | None, after: float | None) -> dict[str, Any]:
    tolerance = float(claim["tolerance"])
    move = None
    if tolerance and before is not None and after is not None:
        move = round((after - before) / tolerance, 3)
    return {
        "Published": float(claim["published"]),
        "Unit": claim["unit"],
        "Basis": claim["basis"],
        _MOVE: move,
        "Nominal verdict": verdict(claim, before),
        "Verdict in the trial": verdict(claim, after),
    }


def _overview_row(trial: Draw, moved: list[dict[str, Any]]) -> dict[str, Any]:
    turned = [row for row in moved if row.get("Nominal verdict") != row.get("Verdict in the trial")]
    measured = [row for row in moved if row.get(_MOVE) is not None and not math.isnan(row[_MOVE])]
    furthest = max(measured, key=lambda row: abs(row[_MOVE]), default={})
    return {
        "Trial": trial["name"],
        "What it changes": trial["title"],
        "Values that move": len(moved),
        "Verdicts that change": "; ".join(f"{row['Quantity']} {row['Verdict in the trial']}" for row in turned),
        "Moves furthest": furthest.get("Quantity"),
        _MOVE: furthest.get(_MOVE),
        "Failure": trial["failure"],
    }
