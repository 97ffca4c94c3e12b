"""The figures and tables that a study yields, and the index that a folder of them has."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from taishin.io.files import atomic_write

INDEX = "index.json"


@dataclass(frozen=True)
class Item:
    name: str
    """Of its files, without a suffix."""
    caption: str
    """It starts with the paper's number, as in "Fig. 4. ...", where there is one."""
    motions: Sequence[str] | None = field(default=None, kw_only=True)
    """The motions behind it, so that stand-ins are named. None means all of the study's."""

    def save(self, stem: Path, footnote: str) -> None:
        raise NotImplementedError

    def index_entry(self) -> dict[str, Any]:
        return {"name": self.name, "caption": self.caption}


def stand_in_note(stand_ins: Mapping[str, str], motions: Sequence[str] | None) -> str:
    """Names the stand-ins among `motions`, or among all of the study's motions if that is None."""
    return "; ".join(
        f"{name} stands in for {real}" for name, real in stand_ins.items() if motions is None or name in motions
    )


def save_items(items: Iterable[Item], folder: Path, stand_ins: Mapping[str, str]) -> None:
    with atomic_write(folder) as scratch:
        scratch.mkdir()
        index = []
        for item in items:
            note = stand_in_note(stand_ins, item.motions)
            item.save(scratch / item.name, note)
            index.append(item.index_entry() | {"stand_ins": note})
        (scratch / INDEX).write_text(json.dumps(index, indent=1, ensure_ascii=False), encoding="utf-8")
