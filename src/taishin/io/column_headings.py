"""Finds the heading of each column of numbers in the lines above them."""

import re
from collections.abc import Sequence

from taishin.io.dialect import Dialect
from taishin.io.fields import is_number

_UNIT = re.compile(r"[(\[].*[)\]]|m?s(ec)?|秒|-?|g|gal|[cm]?m(/s.*)?|kine|hz")
_NO_HEADING = re.compile(r"[(\[].*|.*[:=]|in|of|are|is|and|the|from|at|for|de", re.IGNORECASE)


def find_headings(header: Sequence[str], first_row: str, dialect: Dialect, count: int) -> list[str]:
    """A heading, which may be empty, for each of the `count` cells of a row.

    They are the cells of the header's last line. If those are units, the names above them are joined on.
    """
    comment_marks = "#%!/ " if dialect.delimiter else "#%!/ \t"
    texts = [text.lstrip(comment_marks) for text in header if re.search(r"\w", text)]
    headings = _cells_of(texts[-1], first_row, dialect, count) if texts else []
    if not headings:
        return [""] * count
    if len(texts) > 1 and _are_units(headings):
        names = _cells_of(texts[-2], first_row, dialect, count)
        states_a_value = re.search(r"[:=] *[-+]?[\d.]", texts[-2])
        if names and not states_a_value:
            headings = [f"{name} {unit}" for name, unit in zip(names, headings, strict=True)]
    return [heading.strip() for heading in headings]


def _cells_of(text: str, first_row: str, dialect: Dialect, count: int) -> list[str]:
    """Nothing, if the line cannot be split into as many cells as a row."""
    if count == 1 and not dialect.delimiter:
        return [text.strip('",; ')]
    splits = []
    if dialect.delimiter:
        cells = dialect.split(text)
        # Further headings may be those of columns that are mostly empty.
        splits.append(cells[:count] if len(cells) == len(dialect.split(first_row)) else cells)
    splits.append(re.split(r"\s{2,}|\t|\s*[,;]\s*", text.strip()))  # At wide gaps and punctuation.
    at_blanks = [re.split(r"\s+(?![\s(\[])", text.strip()), text.split()]
    splits += [words for words in at_blanks if not _is_a_sentence(words)]
    for cells in splits:
        if len(cells) >= count and not any(cells[count:]):
            return cells[:count]
    return []


def _is_a_sentence(words: Sequence[str]) -> bool:
    """A title may have as many words as there are columns."""
    if _are_units(words):
        return False
    numbers_the_channels = words[0].lower() in ("t", "time", "時刻", "時間") and all(map(is_number, words[1:]))
    has_numbers = any(map(is_number, words)) and not numbers_the_channels
    return has_numbers or any(_NO_HEADING.fullmatch(word) for word in words)


def _are_units(cells: Sequence[str]) -> bool:
    return all(_UNIT.fullmatch(cell.lower()) for cell in cells)
