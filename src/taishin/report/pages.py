"""The HTML report, which works offline: an overview, and a page for each study."""

import csv
import io
import json
from collections import Counter
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from taishin.io.files import read_json, read_text
from taishin.presentation.cells import cell_text
from taishin.presentation.items import INDEX
from taishin.report.bands import SURE
from taishin.workflow.lineage import read_lineage
from taishin.workflow.stored_warnings import warnings_by_topic

_TEMPLATES = Path(__file__).parent / "templates"
_MOST_ROWS = 80


def pages(summaries: list[Path], earlier: list[str], shown: list[Path]) -> dict[str, str]:
    """The text of each page, by file name. `earlier` names the studies that this run did not bring up to date.

    `shown` are the folders of figures and tables, which lie beside the summaries.
    """
    environment = Environment(
        loader=FileSystemLoader(_TEMPLATES),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["cell"] = _shown
    environment.globals["most_rows"] = _MOST_ROWS
    environment.globals["sure"] = f"{100 * SURE:g} %"
    studies = [_study(path, earlier) for path in summaries]
    written = {study["page"]: environment.get_template("study.html").render(study=study) for study in studies}
    return written | {"index.html": environment.get_template("index.html").render(studies=studies)}


def _shown(value: Any) -> str:
    if isinstance(value, dict | list):
        text = json.dumps(value, ensure_ascii=False)
        return text if len(text) <= 120 else f"{text[:117]}..."
    if isinstance(value, str) and "." in value and value.lstrip("-").replace(".", "", 1).isdecimal():
        value = float(value)
    return cell_text(value, 4)


def _items(folder: Path) -> list[dict[str, Any]]:
    return read_json(folder / INDEX) if (folder / INDEX).is_file() else []


def _tables(folder: Path) -> list[dict[str, Any]]:
    tables = _items(folder)
    for table in tables:
        headings, *rows = csv.reader(io.StringIO(read_text(folder / f"{table['name']}.csv")))
        shown = len(headings) - bool(table["stand_ins"])
        # The first release kept no groups.
        table.setdefault("heading_rows", [[(heading, 1) for heading in headings[:shown]]])
        table |= {"rows": [row[:shown] for row in rows[:_MOST_ROWS]], "count": len(rows)}
    return tables


def _index(path: Path) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(read_text(path)))) if path.is_file() else []


def _study(summary: Path, earlier: list[str]) -> dict[str, Any]:
    study = read_json(summary)
    folder = summary.parent
    predicted = [claim["id"] for claim in study["claims"] if claim["basis"] == "predicted"]
    tally = Counter(
        "untestable" if claim["verdict"] == "untestable" else f"{claim['basis']} {claim['verdict']}"
        for claim in study["claims"]
    )
    return study | {
        "folder": folder.name,
        "page": f"study-{folder.name}.html",
        "earlier": study["name"] in earlier,
        "has_workbook": (folder / f"{folder.name}.xlsx").is_file(),
        "figures": _items(folder / "figures"),
        "tables": _tables(folder / "tables"),
        "index": _index(folder / "index.csv") if study.get("has_index") else [],
        "trial_tables": _tables(folder / "trials" / "tables") if study.get("trials") else [],
        "ensemble_figures": _items(folder / "ensemble" / "figures") if study["samples"] else [],
        "ensemble_tables": _tables(folder / "ensemble" / "tables") if study["samples"] else [],
        "standings": Counter(band["standing"] for name, band in study["bands"].items() if name in predicted),
        "tally": tally,
        "warnings": warnings_by_topic(read_lineage(summary).settings),
    }
