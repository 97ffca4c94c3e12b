"""The numbers in a line of text as programs write them, also in fixed fields that touch."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from taishin.errors import InputError

NUMBER = r"[-+]?(?:\d++\.?+\d*+|\.\d++)(?:[eEdD][-+]?\d++)?"
"""The pattern of a number. Fortran may write its exponent with a D."""

_NUMBER = re.compile(NUMBER)
_TOUCHING_NUMBERS = re.compile(rf"{NUMBER}(?:(?=[-+]){NUMBER})*+")
_GAP = re.compile(
    r"[-+]?(nan|inf(inity)?)|n/?a|null|none|missing|欠測|[-*?/]*"
    r"|#(n/a|(div/0|value|num|ref)!|name\?)",
    re.IGNORECASE,
)
_LARGEST_NUMBER = 1e300


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def is_gap(text: str) -> bool:
    """Whether a cell is empty, or holds what programs write for a missing value."""
    return bool(_GAP.fullmatch(text))


def to_number(text: str, line: int) -> float:
    """The value of a cell. `line` is the number of its line, for the messages."""
    if is_gap(text):
        shown = f" ({text:.20})" if text else ""
        raise InputError(f"line {line}: a value is missing{shown}; a gap is never filled in")
    if is_number(text):
        value = float(text.lower().replace("d", "e"))
        if abs(value) <= _LARGEST_NUMBER:
            return value
    raise InputError(f"line {line}: {text[:30]!r} is not a number")


def words_in(text: str, width: int = 0) -> list[str]:
    """Split a line at its blanks.

    Numbers that touch are cut into fields of `width`. If that fails, they are cut at their signs.
    """
    words = text.split()
    if all(_is_one_number(word, width) for word in words):
        return words
    if width:
        fields = _fixed_fields(text, width)
        if all(map(is_number, fields)):
            return fields
    parts = []
    for word in words:
        if _can_split_at_signs(word):
            parts += _NUMBER.findall(word)
        else:
            parts.append(word)
    return parts


def _is_one_number(word: str, width: int) -> bool:
    """Digits that have no point and are wider than a field may be several integers that touch."""
    if width and len(word) > width and "." not in word:
        return False
    return bool(_NUMBER.fullmatch(word))


def _fixed_fields(text: str, width: int) -> list[str]:
    """The fields are aligned on the right, because the first may have lost its leading blanks."""
    aligned = text.rjust(math.ceil(len(text) / width) * width)
    return [aligned[start : start + width].strip() for start in range(0, len(aligned), width)]


def _can_split_at_signs(word: str) -> bool:
    is_date = re.fullmatch(r"(\d\d){1,2}-\d\d-(\d\d){1,2}", word)
    return bool(_TOUCHING_NUMBERS.fullmatch(word)) and not is_date


def field_width(texts: Sequence[str]) -> int:
    """The distance between the decimal points of most lines, or 0 if the width is not fixed."""
    widths = Counter[int]()
    for text in texts:
        points = [point.start() for point in re.finditer(r"\.", text[:400])]
        distances = {right - left for left, right in pairwise(points)}
        if len(distances) == 1:
            widths[distances.pop()] += 1
        elif distances:
            widths[0] += 1
    return max(widths, key=lambda width: widths[width], default=0)
