"""Writes findings, summaries, the ledger and the report's pages."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from taishin.io.files import atomic_write, write_text
from taishin.language import plain_text, to_json, translated
from taishin.presentation.stand_ins import stand_ins_among
from taishin.workflow.findings import Finding
from taishin.workflow.lineage import KEY, Lineage


def write_findings(findings: Iterable[Finding], output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    rows = []
    for finding in findings:
        stand_ins = stand_ins_among(settings["stand_ins"], finding.motions)
        row = {
            "id": finding.id,
            "computed": None if finding.computed is None else float(finding.computed),
            "note": plain_text(finding.note),
            "stand_ins": "; ".join(f"{name} stands in for {real}" for name, real in stand_ins.items()),
            # The report says both again in its own language.
            "note_phrase": to_json(translated(finding.note)),
            "stand_in_motions": list(stand_ins),
        }
        rows.append(row)
    write_json({"findings": rows}, output, settings, lineage)


def write_json(content: dict[str, Any], output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    write_text(output, json.dumps(content | {KEY: vars(lineage)}, indent=1, ensure_ascii=False))


def write_csv_text(text: str, output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    write_text(output, text)


def write_pages(pages: Mapping[str, str | Path], output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    """A page is a text, or a file to copy."""
    with atomic_write(output) as scratch:
        for name, page in pages.items():
            (scratch / name).parent.mkdir(parents=True, exist_ok=True)
            (scratch / name).write_bytes(page.read_bytes() if isinstance(page, Path) else page.encode())
