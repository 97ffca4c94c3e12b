"""Keeps what the manual says of the papers, from a folder's results: `python -m docs.tools.snapshot FOLDER`.

The full run takes too long for every build of the manual, so the pages are written from this snapshot.
"""

import csv
import hashlib
import json
import sys
from pathlib import Path
from typing import Any

from docs.tools import DOCS
from docs.tools.images import save_picture
from taishin.io.files import read_json, write_text
from taishin.io.yaml_files import read_yaml
from taishin.registry import STUDY_KINDS
from taishin.workflow.lineage import read_lineage
from taishin.workflow.paper_notes import read_abstract
from taishin.workflow.stored_warnings import warnings_by_topic

SNAPSHOT = DOCS / "papers" / "results.json"
_CLAIM_KEYS = ("id", "source", "quantity", "published", "unit", "tolerance", "basis", "computed", "verdict", "note")
_TABLES = {"edefense": ["chain"]}
"""Those that a page quotes."""


def paper_studies() -> list[str]:
    return [name for name, kind in STUDY_KINDS.load_all().items() if read_abstract(kind)]


def inputs_digest(folder: Path) -> str:
    """Of all that the papers' studies read. Comments in YAML do not count."""
    files = [folder / "config" / "studies" / f"{name}.yaml" for name in paper_studies()]
    files.append(folder / "config" / "motions.yaml")
    for name in ("claims", "published", "spectra"):
        files += sorted((folder / "data" / name).iterdir())
    contents = [read_yaml(file) if file.suffix == ".yaml" else file.read_text(encoding="utf-8") for file in files]
    return hashlib.sha256(json.dumps(contents).encode()).hexdigest()


def _study(results: Path) -> dict[str, Any]:
    summary = read_json(results / "summary.json")
    if summary["preset"] != "ensemble" or any("did not check" in claim["note"] for claim in summary["claims"]):
        sys.exit(f"error: {results} is not of `taishin run --preset ensemble --trials`")
    figures = {figure["name"]: figure for figure in read_json(results / "figures" / "index.json")}
    overview = results / "trials" / "tables" / "overview.csv"
    warnings = warnings_by_topic(read_lineage(results / f"{results.name}.nc").settings)
    return {
        "caption": figures[summary["abstract"]["figure"]]["caption"],
        "stand_ins": summary["stand_ins"],
        "inputs": [declared for declared in summary["inputs"] if declared["origin"] != "published"],
        "claims": [_claim(claim, summary["bands"].get(claim["id"])) for claim in summary["claims"]],
        "samples": summary["samples"],
        "failed_samples": len(summary["failures"]),
        "trials": _rows(overview) if summary["trials"] else [],
        "warnings": {topic: {"count": len(texts), "first": texts[0]} for topic, texts in warnings.items()},
        "tables": {name: _rows(results / "tables" / f"{name}.csv") for name in _TABLES.get(results.name, [])},
    }


def _claim(claim: dict[str, Any], band: dict[str, Any] | None) -> dict[str, Any]:
    kept = {key: claim[key] for key in _CLAIM_KEYS}
    kept["has_stand_ins"] = bool(claim["stand_ins"])
    kept["band"] = band and {key: band[key] for key in ("count", "low", "high", "share", "standing")}
    return kept


def _rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [{key: cell for key, cell in row.items() if key != "Stand-ins"} for row in csv.DictReader(file)]


def main(folder: Path) -> None:
    results = folder / "results"
    studies = {name: _study(results / name) for name in paper_studies()}
    for name in studies:
        figure = read_json(results / name / "summary.json")["abstract"]["figure"]
        save_picture(results / name / "figures" / f"{figure}.png", f"paper-{name}")
    save_picture(results / "sweep" / "figures" / "drift-by-angle.png", "sweep")
    content = {"inputs_digest": inputs_digest(folder), "studies": studies}
    write_text(SNAPSHOT, json.dumps(content, indent=1, ensure_ascii=False) + "\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
