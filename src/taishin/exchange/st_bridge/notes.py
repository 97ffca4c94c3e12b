"""What an import read, assumed and left out."""

from dataclasses import dataclass, field
from typing import Literal

from taishin.warning import some_of, warn

Heading = Literal["read", "assumed", "left out"]
HEADINGS: tuple[Heading, ...] = ("read", "assumed", "left out")


@dataclass
class Note:
    heading: Heading
    text: str
    is_doubt: bool
    """Whether it may change the results much, and so is a warning."""
    names: dict[str, None] = field(default_factory=dict)
    """Of the members or sections that it concerns, each once and in order."""

    def brief(self) -> str:
        return f"{self.text}: {some_of(self.names)}" if self.names else self.text

    def full(self) -> str:
        return f"{self.text}: {', '.join(self.names)}" if self.names else self.text


class Notes:
    """Notes with the same text are one note, with all their names."""

    def __init__(self) -> None:
        self._notes: dict[str, Note] = {}

    def read(self, text: str) -> None:
        self._add("read", text, "", doubt=False)

    def assume(self, text: str, name: str = "", doubt: bool = False) -> None:
        self._add("assumed", text, name, doubt)

    def leave_out(self, text: str, name: str = "", doubt: bool = False) -> None:
        self._add("left out", text, name, doubt)

    def _add(self, heading: Heading, text: str, name: str, doubt: bool) -> None:
        note = self._notes.setdefault(text, Note(heading, text, doubt))
        if name:
            note.names[name] = None

    def under(self, heading: Heading) -> list[Note]:
        """The doubts come first."""
        notes = [note for note in self._notes.values() if note.heading == heading]
        return sorted(notes, key=lambda note: not note.is_doubt)

    def warn_of_doubts(self) -> None:
        for note in self.under("assumed"):
            if note.is_doubt:
                warn("assumed input", f"assumed {note.brief()}")
        for note in self.under("left out"):
            if note.is_doubt:
                warn("left out", f"left out {note.brief()}")
