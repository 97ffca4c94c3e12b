"""A study's workbook: its tables, its claims and its dataset."""

import csv
import io
import math
from pathlib import Path

from taishin.io.datasets import read_dataset
from taishin.io.files import read_json, read_text
from taishin.presentation.cells import cell_value
from taishin.presentation.items import INDEX
from taishin.presentation.tidy import about_sheet, by_dimensions, tidy_sheet, variables_sheet
from taishin.presentation.workbook import Sheet, sheet_name
from taishin.report.ledger import COLUMNS, judged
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
) -> list[Sheet]:
    """The sheets, of which the first lists the others."""
    described = []
    left_out = []
    if tables:
        for table in read_json(tables / INDEX):
            described.append((_table_sheet(tables, table["name"]), table["caption"]))
    if claims and findings:
        ledger = judged(claims, findings, causes, trials)
        rows = [[_claim_cell(claim[column]) for column in COLUMNS] for claim in ledger]
        described.append((Sheet("claims", COLUMNS, rows), "Each published claim beside what was computed."))
    if dataset:
        results = read_dataset(dataset)
        for names in by_dimensions(results):
            if len(names) * math.prod(results[names[0]].shape) > MOST_VALUES:
                left_out.append(("", f"Over {MOST_VALUES:,} values, so only in {dataset.name}: {', '.join(names)}."))
            else:
                described.append((tidy_sheet(results, names), f"From the dataset: {', '.join(names)}."))
        described.append((variables_sheet(results), "What each variable of the dataset is."))
        described.append((about_sheet(results, _PROVENANCE), "The dataset's warnings and attributes."))

    taken = {"contents", "provenance"}
    sheets = [sheet._replace(name=sheet_name(sheet.name, taken)) for sheet, _ in described]
    contents = [(sheet.name, text) for sheet, (_, text) in zip(sheets, described, strict=True)]
    return [Sheet("contents", ["sheet", "holds"], contents + left_out), *sheets]


def _table_sheet(folder: Path, name: str) -> Sheet:
    first, *rows = csv.reader(io.StringIO(read_text(folder / f"{name}.csv")))
    headings = [str(cell_value(text)) if text.startswith("'") else text for text in first]
    return Sheet(name, headings, [list(map(cell_value, row)) for row in rows])


def _claim_cell(value: object) -> object:
    """The ledger keeps the published values as text, but a spreadsheet needs numbers."""
    try:
        return float(value) if isinstance(value, str) else value
    except ValueError:
        return value
