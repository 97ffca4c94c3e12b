"""The few pieces of Markdown that the generated pages share."""

import re
from collections.abc import Iterable, Sequence


def table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [_row(headings), "|" + "---|" * len(headings)]
    lines += [_row(cells) for cells in rows]
    return "\n".join(lines)


def _row(cells: Sequence[object]) -> str:
    texts = [" ".join(str(cell).split()).replace("|", r"\|") for cell in cells]
    return "| " + " | ".join(texts) + " |"


def page(parts: Iterable[str]) -> str:
    """Those that are not empty, with a blank line between them."""
    return "\n\n".join(part for part in parts if part) + "\n"


def anchor(heading: str) -> str:
    """As GitHub and MyST make it."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")


def plain(text: str) -> str:
    """A text that is no Markdown, so that none of it is taken for a mark."""
    return re.sub(r"([*<\[\]])", r"\\\1", text)


def listed(words: Sequence[str]) -> str:
    *first, last = words
    return f"{', '.join(first)} and {last}" if first else last
