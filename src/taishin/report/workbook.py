"""A study's workbook: its tables, its claims and its dataset."""

import math
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from taishin.io.datasets import read_dataset
from taishin.io.files import read_json
from taishin.language import listed, tr
from taishin.presentation.items import INDEX, stand_in_note
from taishin.presentation.stored_tables import read_grid
from taishin.presentation.table_sheet import TableSheet
from taishin.presentation.tidy import about_sheet, by_dimensions, tidy_sheet, variables_sheet
from taishin.presentation.workbook import Sheet, sheet_name
from taishin.report.claim_cells import quantity_of, source_of, unit_of
from taishin.report.ledger import COLUMNS, judged
from taishin.report.terms import basis_names, verdict_names
from taishin.workflow.paper_notes import Cause

MOST_VALUES = 500_000
"""Of one sheet of the dataset. More would be slow to write and to open, and are mostly time histories."""

_PROVENANCE = ("settings", "input_checksums")


def workbook(
    dataset: Path | None,
    tables: Path | None,
    claims: Path | None,
    findings: Path | None,
    causes: dict[str, Cause],
    trials: list[Path],
    stand_ins: dict[str, str] | None = None,
) -> list[Sheet | TableSheet]:
    """The sheets, of which the first lists the others."""
    described: list[tuple[Sheet | TableSheet | None, str]] = []
    if tables:
        for entry in read_json(tables / INDEX):
            described.append((TableSheet(entry["name"], read_grid(tables, entry), entry["caption"]), entry["caption"]))
    if claims and findings:
        rows = [_claim_row(claim, stand_ins) for claim in judged(claims, findings, causes, trials)]
        described.append((Sheet("claims", COLUMNS, rows), tr("Each published claim beside what was computed.")))
    if dataset:
        described += _dataset_sheets(dataset)

    taken = {"contents", "provenance"}
    kept = [(sheet._replace(name=sheet_name(sheet.name, taken)), text) for sheet, text in described if sheet]
    contents = [(sheet.name, text) for sheet, text in kept] + [("", text) for sheet, text in described if not sheet]
    return [Sheet("contents", [tr("sheet"), tr("what it holds")], contents), *(sheet for sheet, _ in kept)]


def _dataset_sheets(path: Path) -> Iterator[tuple[Sheet | None, str]]:
    """Each with what it holds. One that is left out is None."""
    results = read_dataset(path)
    for names in by_dimensions(results):
        if len(names) * math.prod(results[names[0]].shape) > MOST_VALUES:
            values = {"count": MOST_VALUES, "file": path.name, "names": listed(names)}
            yield None, tr("Over {count:,} values, so only in {file}: {names}.", **values)
        else:
            yield tidy_sheet(results, names), tr("From the dataset: {names}.", names=listed(names))
    yield variables_sheet(results), tr("What each variable of the dataset is.")
    yield about_sheet(results, _PROVENANCE), tr("The dataset's warnings and attributes.")


def _claim_row(claim: Mapping[str, Any], stand_ins: Mapping[str, str] | None) -> list[Any]:
    cells = {
        **claim,
        "source": source_of(claim),
        "quantity": quantity_of(claim),
        "unit": unit_of(claim),
        "basis": basis_names()[claim["basis"]],
        "verdict": verdict_names()[claim["verdict"]],
        # The ledger keeps these as text, but a spreadsheet needs numbers.
        "published": _number(claim["published"]),
        "tolerance": _number(claim["tolerance"]),
    }
    if stand_ins and "stand_in_motions" in claim:
        cells["stand_ins"] = stand_in_note({name: stand_ins[name] for name in claim["stand_in_motions"]})
    return [cells[column] for column in COLUMNS]


def _number(text: str) -> float | str:
    """An untestable claim may have none."""
    try:
        return float(text)
    except ValueError:
        return text
