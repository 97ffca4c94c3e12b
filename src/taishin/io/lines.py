"""A text file of any length, read line by line."""

import io
import re
import unicodedata
from collections import deque
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from pathlib import Path

from taishin.errors import InputError
from taishin.io.fields import NUMBER
from taishin.io.files import MOST_BYTES, encoding_of, opened

LONGEST_LINE = 4_000_000

Line = tuple[int, str]
"""A line's number, counted from 1, and its text."""

_HEAD_LINES = 1000
_HEAD_CHARACTERS = 200_000
_TAIL_LINES = 40
_LINES_TO_PROVE_A_FORMAT = 8
_NUMBER = re.compile(NUMBER)
_PLAIN_CHARACTERS = str.maketrans({"−": "-", "–": "-", "‐": "-", "\ufeff": None, "\u200b": None})


class Lines:
    """The lines that are not blank, with full-width characters made plain.

    Each loop over them reads the file again, so a long file is never held in memory.
    """

    def __init__(self, path: Path, most_bytes: int = MOST_BYTES) -> None:
        self.path = path
        self.encoding = encoding_of(path, most_bytes)

    def __iter__(self) -> Iterator[Line]:
        with opened(self.path) as binary, io.TextIOWrapper(binary, self.encoding) as file:
            tail = deque[str](maxlen=_TAIL_LINES)
            raw_lines = iter(lambda: file.readline(LONGEST_LINE), "")
            for number, raw in enumerate(raw_lines, 1):
                if len(raw) == LONGEST_LINE:
                    cause = f"is longer than the limit of {LONGEST_LINE:,} characters"
                    raise InputError(f"line {number}: {cause}")
                text = raw if raw.isascii() else _plain(raw)
                text = text.rstrip(" \n\t\x1a\f\0")
                if not text:
                    continue
                tail.append(text)
                # Only the last line can end with a part of a number in place of a line break.
                if raw[-1] in "0123456789.eE+-" and _ends_within_a_number(tail):
                    cause = "stops in the middle of a number, so the file is cut short"
                    raise InputError(f"line {number}: {cause}")
                yield number, text

    @cached_property
    def head(self) -> list[Line]:
        """The first lines, enough to recognise the format."""
        head = []
        characters = 0
        for number, text in islice(self, _HEAD_LINES):
            head.append((number, text))
            characters += len(text)
            if characters > _HEAD_CHARACTERS:
                break
        return head

    def after(self, number: int) -> Iterator[Line]:
        """The lines below the one with this number."""
        return (line for line in self if line[0] > number)


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_PLAIN_CHARACTERS)


def _ends_within_a_number(tail: Sequence[str]) -> bool:
    """Whether the lines prove a fixed format, and the last number is too short for it."""
    *earlier_rows, last_row = [list(_NUMBER.finditer(text[-400:])) for text in tail]
    if len(earlier_rows) < _LINES_TO_PROVE_A_FORMAT or not last_row:
        return False
    column = len(last_row) - 1
    if any(len(row) <= column for row in earlier_rows[-_LINES_TO_PROVE_A_FORMAT:]):
        return False
    above = [row[column] for row in earlier_rows if len(row) > column]
    return _is_shorter(last_row[column], above)


def _is_shorter(last: re.Match[str], above: Sequence[re.Match[str]]) -> bool:
    """Whether a number is shorter than the fixed format of the numbers above it."""
    if last.group().endswith(".") and not any(number.group().endswith(".") for number in above):
        return True

    # Numbers that are padded with blanks all end at the same place.
    ends = {number.end() for number in above}
    if len(ends) == 1 and all("  " in number.string[: number.start()] for number in above):
        return last.end() < min(ends)

    # Numbers that are padded with zeros all have the same length after the point.
    fractions = [_after_the_point(number) for number in above]
    has_padding = any(re.search(r"0($|[eEdD])", fraction) for fraction in fractions)
    lengths = {len(fraction) for fraction in fractions}
    return has_padding and len(lengths) == 1 and len(_after_the_point(last)) < min(lengths)


def _after_the_point(number: re.Match[str]) -> str:
    return number.group().partition(".")[2]
