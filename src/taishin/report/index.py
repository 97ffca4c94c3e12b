"""The index of a paper's figures and tables, against those that a run made."""

from pathlib import Path

from taishin.io.files import read_json
from taishin.presentation.cells import csv_text
from taishin.presentation.items import INDEX
from taishin.workflow.paper_notes import IndexEntry

COLUMNS = ("item", "shows", "ours", "note")
NONE = "None. "
NOT_MADE = "These settings leave out what it needs."


def index(entries: list[IndexEntry], folders: dict[str, Path]) -> str:
    """As CSV. `folders` are the study's `figures` and `tables`."""
    made = set()
    for kind, folder in folders.items():
        made |= {f"{kind}/{item['name']}" for item in read_json(folder / INDEX)}
    rows = [COLUMNS]
    for entry in entries:
        ours = [name for name in entry.ours if name in made]
        note = entry.note if ours else NONE + (entry.none_because or NOT_MADE)
        rows.append((entry.item, entry.shows, " ".join(ours), note))
    return csv_text(rows)
