"""A text file of any length, line by line, and the numbers in a line."""

import io
import re
import unicodedata
from collections import Counter, deque
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice, pairwise
from pathlib import Path

from taishin.errors import InputError
from taishin.io.files import MOST_BYTES, encoding_of, opened

NUMBER = r"[-+]?(?:\d++\.?+\d*+|\.\d++)(?:[eEdD][-+]?\d++)?"
LONGEST_LINE = 4_000_000

Line = tuple[int, str]
"""A line's number, counted from 1, and its text."""

_HEAD_LINES, _HEAD_CHARACTERS, _TAIL_LINES = 1000, 200_000, 40
_NUMBER = re.compile(NUMBER)
_TOUCHING = re.compile(rf"{NUMBER}(?:(?=[-+]){NUMBER})*+")
_GAP = re.compile(
    r"[-+]?(nan|inf(inity)?)|n/?a|null|none|missing|欠測|[-*?/]*|#(n/a|(div/0|value|num|ref)!|name\?)", re.IGNORECASE
)
_PLAIN = str.maketrans({"−": "-", "–": "-", "‐": "-", "\ufeff": None, "\u200b": None})


class Lines:
    """The lines that are not blank, with full-width characters made plain. Each loop reads the file anew."""

    def __init__(self, path: Path, most_bytes: int = MOST_BYTES) -> None:
        self.path, self.encoding = path, encoding_of(path, most_bytes)

    def __iter__(self) -> Iterator[Line]:
        with opened(self.path) as binary, io.TextIOWrapper(binary, self.encoding) as file:
            tail = deque[str](maxlen=_TAIL_LINES)
            for number, raw in enumerate(iter(lambda: file.readline(LONGEST_LINE), ""), 1):
                if len(raw) == LONGEST_LINE:
                    raise InputError(f"line {number}: is longer than the limit of {LONGEST_LINE:,} characters")
                text = raw if raw.isascii() else unicodedata.normalize("NFKC", raw).translate(_PLAIN)
                if text := text.rstrip(" \n\t\x1a\f\0"):
                    tail.append(text)
                    if raw[-1] in "0123456789.eE+-" and _ends_within_a_number(list(tail)):
                        raise InputError(f"line {number}: stops in the middle of a number, so the file is cut short")
                    yield number, text

    @cached_property
    def head(self) -> list[Line]:
        """Enough of the start to tell the format by."""
        head, size = [], 0
        for line in islice(self, _HEAD_LINES):
            head.append(line)
            if (size := size + len(line[1])) > _HEAD_CHARACTERS:
                break
        return head

    def after(self, number: int) -> Iterator[Line]:
        return (line for line in self if line[0] > number)


def _ends_within_a_number(tail: Sequence[str]) -> bool:
    """Whether the last number is shorter than a fixed format, which the lines before it prove, would have made it."""
    *before, last = ([*_NUMBER.finditer(text[-400:])] for text in tail)
    if len(before) < 8 or not last or any(len(row) < len(last) for row in before[-8:]):
        return False
    above = [row[len(last) - 1] for row in before if len(row) >= len(last)]
    if last[-1][0].endswith(".") and not any(match[0].endswith(".") for match in above):
        return True
    ends = {match.end() for match in above}
    if len(ends) == 1 and all("  " in match.string[: match.start()] for match in above):
        return last[-1].end() < min(ends)
    fractions = [match[0].partition(".")[2] for match in above]
    padded = any(re.search(r"0($|[eEdD])", fraction) for fraction in fractions)
    return padded and len(set(map(len, fractions))) == 1 and len(last[-1][0].partition(".")[2]) < len(fractions[0])


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def is_gap(text: str) -> bool:
    """Whether a cell is empty, or holds what programs write for a missing value."""
    return bool(_GAP.fullmatch(text))


def to_number(text: str, line: int) -> float:
    if is_gap(text):
        raise InputError(f"line {line}: a value is missing{f' ({text:.20})' if text else ''}; a gap is never filled in")
    if not is_number(text) or abs(value := float(text.lower().replace("d", "e"))) > 1e300:
        raise InputError(f"line {line}: {text[:30]!r} is not a number")
    return value


def words_in(text: str, width: int = 0) -> list[str]:
    """A line split at blanks and, where numbers touch, into fields of `width` or else at their signs."""
    words = text.split()
    if all(is_number(word) and (not width or len(word) <= width or "." in word) for word in words):
        return words
    if width:
        aligned = text.rjust(-(-len(text) // width) * width)
        fields = [aligned[start : start + width].strip() for start in range(0, len(aligned), width)]
        if all(map(is_number, fields)):
            return fields
    return [part for word in words for part in (_NUMBER.findall(word) if _is_signed_run(word) else [word])]


def _is_signed_run(word: str) -> bool:
    is_date = re.fullmatch(r"\d{4}-\d\d-\d\d", word)
    return bool(_TOUCHING.fullmatch(word)) and not is_date


def field_width(texts: Sequence[str]) -> int:
    """The one distance between the decimal points of most lines, or 0 if the fields have no fixed width."""
    spacings = ({b.start() - a.start() for a, b in pairwise(re.finditer(r"\.", text[:400]))} for text in texts)
    counts = Counter(gaps.pop() if len(gaps) == 1 else 0 for gaps in spacings if gaps)
    return counts.most_common(1)[0][0] if counts else 0
