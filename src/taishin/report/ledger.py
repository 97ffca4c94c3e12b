"""Sets each published claim beside what was computed."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from taishin.errors import InputError
from taishin.io.files import read_json
from taishin.io.origins import Declaration, read_inputs
from taishin.language import from_json, plain_text, sentences, to_json
from taishin.presentation.cells import csv_text
from taishin.report.bands import bands, read_draws
from taishin.report.claims import PUBLISHED_COLUMNS, read_claims, verdict
from taishin.report.explanations import explanation, other_readings
from taishin.workflow.findings import read_findings
from taishin.workflow.paper_notes import Cause

COLUMNS = (*PUBLISHED_COLUMNS, "computed", "verdict", "stand_ins", "note")
SUMMARY_VERSION = 1


def judged(
    claims: Path, findings: Path, causes: Mapping[str, Cause], trials: Sequence[Path] = ()
) -> list[dict[str, Any]]:
    """One study's rows of the ledger. The note of a claim that differs ends with its cause, or says it has none."""
    tried = read_draws(trials)
    found = {finding["id"]: finding for finding in read_findings(findings)}
    rows = []
    for claim in read_claims(claims):
        if claim["id"] not in found:
            raise InputError(f"{claims}: the study computes no claim '{claim['id']}'")
        finding = found[claim["id"]]
        outcome = verdict(claim, finding["computed"])
        notes = [from_json(finding.get("note_phrase", finding["note"])), *other_readings(claim, tried)]
        if outcome == "differs":
            notes.append(explanation(claim, causes, tried))
        stand_ins = {key: finding[key] for key in ("stand_ins", "stand_in_motions") if key in finding}
        rows.append(
            claim | stand_ins | {"computed": finding["computed"], "verdict": outcome, "note": sentences(*notes)}
        )
    return rows


def summary(
    about: dict[str, Any],
    declared: dict[str, dict[str, Declaration]],
    declaring_files: dict[str, Path],
    claims: Path | None,
    findings: Path | None,
    causes: dict[str, Cause],
    trials: list[Path],
    after: list[Path],
    samples: tuple[Path, ...] = (),
    variations: tuple[Path, ...] = (),
) -> dict[str, Any]:
    """All that the ledger and the report need of one study. It is written last, `after` the study's other outputs.

    The origins of its inputs are those `declared` in the study's file, and those in the `declaring_files`.
    """
    declared = declared | {name: read_inputs(path)[1] for name, path in declaring_files.items()}
    inputs = []
    for file, declarations in declared.items():
        for key, declaration in declarations.items():
            inputs.append({"file": file, "key": key, **declaration.model_dump(mode="json")})
    rows = judged(claims, findings, causes, trials) if claims and findings else []
    return about | {
        "format_version": SUMMARY_VERSION,
        "inputs": inputs,
        "claims": [row | {"note": plain_text(row["note"]), "note_phrase": to_json(row["note"])} for row in rows],
        "trials": len(trials),
        "samples": len(samples),
        "failures": [draw["failure"] for draw in read_draws(samples) if draw["failure"]],
        "bands": {band.name: asdict(band) for band in bands(claims, samples, variations)},
    }


def ledger(summaries: list[Path]) -> str:
    rows: list[Any] = [COLUMNS]
    for path in summaries:
        for claim in read_json(path)["claims"]:
            rows.append([claim[column] for column in COLUMNS])
    return csv_text(rows)
