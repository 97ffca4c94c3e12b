"""The figures and tables that a study yields, and the index that a folder of them has."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from taishin.io.files import atomic_write
from taishin.language import Phrase, motion_title, pieces_of, plain_text, sentences, tr, translated
from taishin.presentation.stand_ins import stand_ins_among

INDEX = "index.json"
STAND_IN_MARK = "†"


@dataclass(frozen=True)
class Item:
    name: str
    """Of its files, without a suffix."""
    caption: str
    """It starts with the paper's number, as in "Fig. 4. ...", where there is one."""
    motions: Sequence[str] | None = field(default=None, kw_only=True)
    """The motions behind it, so that stand-ins are named. None means all of the study's."""

    def save(self, stem: Path, caption: Phrase, stand_ins: Phrase) -> dict[str, Any]:
        """Write its files, and give what the index should say of them.

        `caption` is its own, followed by the note on its `stand_ins`, which is empty if it has none.
        """
        raise NotImplementedError


def stand_in_note(stand_ins: Mapping[str, str]) -> Phrase:
    """A sentence for each."""
    notes = [
        tr("“{motion}” stands in for {real}.", motion=motion_title(name), real=translated(real))
        for name, real in stand_ins.items()
    ]
    return sentences(*dict.fromkeys(notes))


def save_items(items: Iterable[Item], folder: Path, stand_ins: Mapping[str, str]) -> None:
    with atomic_write(folder) as scratch:
        scratch.mkdir()
        index = []
        for item in items:
            note = stand_in_note(stand_ins_among(stand_ins, item.motions))
            own = translated(item.caption)
            caption = sentences(own, note and tr("{mark} {note}", mark=STAND_IN_MARK, note=note))
            entry: dict[str, Any] = {"name": item.name, "caption": plain_text(caption), "stand_ins": plain_text(note)}
            # The report sets the symbols, and puts the note apart.
            entry["own_caption"] = pieces_of(own)
            index.append(entry | item.save(scratch / item.name, caption, note))
        (scratch / INDEX).write_text(json.dumps(index, indent=1, ensure_ascii=False), encoding="utf-8")
