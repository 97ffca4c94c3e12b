"""Sets each published claim beside what was computed."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from taishin.errors import InputError
from taishin.io.files import read_text
from taishin.presentation.table import csv_text
from taishin.report.bands import bands, read_draws
from taishin.report.claims import PUBLISHED_COLUMNS, read_claims, verdict

COLUMNS = (*PUBLISHED_COLUMNS, "computed", "verdict", "stand_ins", "note")
SUMMARY_VERSION = 1


def judged(claims: Path, findings: Path) -> list[dict[str, Any]]:
    """One study's rows of the ledger."""
    found = {finding["id"]: finding for finding in json.loads(read_text(findings))}
    rows = []
    for claim in read_claims(claims):
        if claim["id"] not in found:
            raise InputError(f"{claims}: the study computes no claim '{claim['id']}'")
        finding = found[claim["id"]]
        outcome = verdict(claim, finding["computed"])
        note = " ".join(filter(None, [finding["note"], finding["cause"] if outcome == "differs" else ""]))
        computed = {"computed": finding["computed"], "verdict": outcome, "stand_ins": finding["stand_ins"]}
        rows.append(claim | computed | {"note": note})
    return rows


def summary(
    about: dict[str, Any],
    claims: Path | None,
    findings: Path | None,
    after: list[Path],
    samples: tuple[Path, ...] = (),
    variations: tuple[Path, ...] = (),
) -> dict[str, Any]:
    """All that the ledger and the report need of one study. It is written last, `after` the study's other outputs."""
    return about | {
        "format_version": SUMMARY_VERSION,
        "claims": judged(claims, findings) if claims and findings else [],
        "samples": len(samples),
        "failures": [draw["failure"] for draw in read_draws(samples) if draw["failure"]],
        "bands": {band.name: asdict(band) for band in bands(claims, samples, variations)},
    }


def ledger(summaries: list[Path]) -> str:
    rows = [row for path in summaries for row in json.loads(read_text(path))["claims"]]
    return csv_text([COLUMNS, *([row[column] for column in COLUMNS] for row in rows)])
