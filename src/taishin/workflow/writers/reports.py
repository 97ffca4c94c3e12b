"""Writes what is shown: figures, tables, findings, summaries, the ledger and the report's pages."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from taishin.io.files import atomic_write, write_text
from taishin.presentation.items import Item, save_items, stand_in_note
from taishin.workflow.findings import Finding
from taishin.workflow.lineage import HIDDEN_FILE, KEY, Lineage


def write_items(items: Iterable[Item], output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    with atomic_write(output) as scratch:
        save_items(items, scratch, settings["stand_ins"])
        write_text(scratch / HIDDEN_FILE, lineage.as_json())


def write_findings(findings: Iterable[Finding], output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    rows = [
        {
            "id": finding.id,
            "computed": None if finding.computed is None else float(finding.computed),
            "note": finding.note,
            "stand_ins": stand_in_note(settings["stand_ins"], finding.motions),
        }
        for finding in findings
    ]
    write_json({"findings": rows}, output, settings, lineage)


def write_json(content: dict[str, Any], output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    write_text(output, json.dumps(content | {KEY: vars(lineage)}, indent=1, ensure_ascii=False))


def write_csv_text(text: str, output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    write_text(output, text)


def write_pages(pages: Mapping[str, str], output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    with atomic_write(output) as scratch:
        for name, text in pages.items():
            write_text(scratch / name, text)
