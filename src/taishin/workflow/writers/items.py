"""Writes a folder of figures or of tables."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from taishin.io.files import atomic_write, write_text
from taishin.presentation.items import Item, save_items
from taishin.workflow.lineage import HIDDEN_FILE, Lineage


def write_items(items: Iterable[Item], output: Path, settings: Mapping[str, Any], lineage: Lineage) -> None:
    with atomic_write(output) as scratch:
        save_items(items, scratch, settings["stand_ins"])
        write_text(scratch / HIDDEN_FILE, lineage.as_json())
