"""Text in the reader's language.

The source is written in English, and a catalogue gives each English text in another language. Text that has no entry
stays in English. Between dollar signs, our own text has symbols as LaTeX writes them: `$V_E$`. A user's text has none.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from numbers import Integral, Real
from typing import Any, NamedTuple

SYMBOL = re.compile(r"\$([^$]+)\$")
PLACEHOLDER = re.compile(r"\{(\w+)(?::([^{}]*))?\}")


@dataclass(frozen=True)
class Language:
    tag: str = "en"
    catalogue: Mapping[str, str] = field(default_factory=dict)
    motion_titles: Mapping[str, str] = field(default_factory=dict)


_LANGUAGE: ContextVar[Language] = ContextVar("language", default=Language())  # noqa: B039 (it is frozen)


class Piece(NamedTuple):
    text: str
    is_symbol: bool = False


class Phrase(str):
    """A text that knows its English source, and which of its pieces are symbols.

    As a string it is a label for matplotlib. `plain_text` gives it for any other use. An f-string or `+` would lose
    what it knows, so put phrases together with `tr`, `sentences` or `listed`.
    """

    pieces: list[Piece]
    source: str
    values: dict[str, Any] | None
    """None for prose, which has no placeholders and no symbols."""


@contextmanager
def speaking(language: Language) -> Iterator[None]:
    token = _LANGUAGE.set(language)
    try:
        yield
    finally:
        _LANGUAGE.reset(token)


def language_tag() -> str:
    return _LANGUAGE.get().tag


def tr(source: str, /, **values: Any) -> Phrase:
    """Our own text in the current language, as in `tr("Storey {number}, $V_E$ = {speed:.1f}", number=3, speed=2)`."""
    template = _LANGUAGE.get().catalogue.get(source, source)
    pieces = []
    for index, part in enumerate(SYMBOL.split(template)):
        is_symbol = index % 2 == 1
        pieces += [Piece(part, True)] if is_symbol else _filled(part, values)
    return _phrase(pieces, source, values)


def translated(prose: str) -> Phrase:
    """Text from a file, which may be a user's. It stays as it is, unless the catalogue has the whole of it."""
    if isinstance(prose, Phrase):
        return prose
    return _phrase([Piece(_LANGUAGE.get().catalogue.get(prose, prose))], prose, None)


def motion_title(name: str) -> Phrase:
    """What figures and captions call a motion of `config/motions.yaml`."""
    title = _LANGUAGE.get().motion_titles.get(name)
    return translated(title) if title else tr("{name}", name=str(name))


def sentences(*parts: str) -> Phrase:
    """One after another. Empty ones are left out."""
    return _joined("{first} {second}", parts)


def listed(parts: Iterable[str]) -> Phrase:
    """With commas between them."""
    return _joined("{first}, {second}", parts)


def pieces_of(text: str) -> list[Piece]:
    return text.pieces if isinstance(text, Phrase) else [Piece(text)]


def plain_text(text: str) -> str:
    """For CSV and the like. A symbol is written as `V_E`."""
    return "".join(_bare(piece.text) if piece.is_symbol else piece.text for piece in pieces_of(text))


def to_json(value: Any) -> Any:
    """A phrase as its source and values, from which `from_json` says it again in any language."""
    if isinstance(value, Phrase) and value.values is None:
        return {"prose": value.source}
    if isinstance(value, Phrase):
        return {"source": value.source, "values": {name: to_json(item) for name, item in (value.values or {}).items()}}
    if isinstance(value, Real):
        return int(value) if isinstance(value, Integral) else float(value)
    return str(value)


def from_json(stored: Any) -> Any:
    if not isinstance(stored, dict):
        return stored
    if "prose" in stored:
        return translated(stored["prose"])
    return tr(stored["source"], **{name: from_json(item) for name, item in stored["values"].items()})


def _filled(template: str, values: Mapping[str, Any]) -> list[Piece]:
    pieces = []
    end = 0
    for found in PLACEHOLDER.finditer(template):
        pieces.append(Piece(template[end : found.start()]))
        value = values[found[1]]
        pieces += value.pieces if isinstance(value, Phrase) else [Piece(format(value, found[2] or ""))]
        end = found.end()
    return [*pieces, Piece(template[end:])]


def _phrase(pieces: Iterable[Piece], source: str, values: dict[str, Any] | None) -> Phrase:
    kept = [piece for piece in pieces if piece.text]
    phrase = Phrase("".join(f"${text}$" if is_symbol else text.replace("$", r"\$") for text, is_symbol in kept))
    phrase.pieces = kept
    phrase.source = source
    phrase.values = values
    return phrase


def _joined(template: str, parts: Iterable[str]) -> Phrase:
    kept = [part for part in parts if part]
    if len(kept) < 2:
        only = kept[0] if kept else ""
        return only if isinstance(only, Phrase) else tr("{name}", name=only)
    # Halving keeps a long list from nesting deeply.
    half = len(kept) // 2
    return tr(template, first=_joined(template, kept[:half]), second=_joined(template, kept[half:]))


def _bare(symbol: str) -> str:
    spaced = re.sub(r"\\[, ;]", " ", symbol)
    return re.sub(r"\\math\w\w|[{}\\]", "", spaced).removeprefix("_")
