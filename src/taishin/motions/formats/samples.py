"""Runs of numbers in a record file: the samples, and the blocks of numbers in a header."""

import math
import re
from array import array
from collections.abc import Iterator

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.fields import is_gap, to_number, words_in
from taishin.io.lines import Line
from taishin.motions.record import MOST_SAMPLES

_TEXT = re.compile(r"[a-z]{3}|/&", re.IGNORECASE)
_END_OF_SAMPLES = re.compile(r"end|points|pts|accelerogram|/&", re.IGNORECASE)


def check_count(count: float) -> int:
    """A number of samples as an integer. One above the limit is refused."""
    if count > MOST_SAMPLES:
        raise InputError(f"has more samples than the limit of {MOST_SAMPLES:,}; cut it to the part that you need")
    if count < 0:
        raise InputError(f"states {count:g} as its number of samples")
    return round(count)


def read_samples(
    lines: Iterator[Line],
    count: float,
    count_line: int,
    width: int = 0,
    ends_the_file: bool = True,
    may_be_padded: bool = False,
) -> Floats:
    """Read the `count` samples that the line numbered `count_line` announces.

    `width` is that of fixed fields, or 0. With `ends_the_file`, only text may follow the samples.
    Zeros may fill the last line, and with `may_be_padded` any numbers.
    """
    count = check_count(count)
    values = array("d")
    last_line = count_line
    for line, text in lines:
        if "#" in text and _is_comment(text):
            continue
        if _TEXT.search(text) and (len(values) >= count or _END_OF_SAMPLES.search(text)):
            if ends_the_file:
                continue
            break
        row = _numbers_in(text, line, width)
        if row and len(values) >= count:
            cause = f"goes on after the {count} samples that line {count_line} promises"
            raise InputError(f"line {line}: {cause}")
        values.extend(row)
        last_line = line

    if len(values) < count or (any(values[count:]) and not may_be_padded):
        promise = f"line {count_line} promises {count} samples"
        cause = "; the file is cut short or has a gap" if len(values) < count else ""
        raise InputError(f"{promise}, but {len(values)} follow, to line {last_line}{cause}")
    return np.frombuffer(values)[:count]


def read_header_values(lines: Iterator[Line], count: int, width: int) -> list[float]:
    """Read whole lines of numbers until there are at least `count`."""
    values: list[float] = []
    while len(values) < count:
        line, text = next_header_line(lines)
        values += _numbers_in(text, line, width)
    return values


def next_header_line(lines: Iterator[Line]) -> Line:
    line = next(lines, None)
    if line is None:
        raise InputError("ends within its header, so it is cut short")
    return line


def stated_width(text: str, default: int) -> int:
    """The width of the fields of a Fortran format in the text, such as 10 for `(8f10.6)`."""
    found = re.search(r"\(\s*\d*\s*(?:1p,?)?[ifedg](\d{1,2})[.)]", text, re.IGNORECASE)
    return int(found[1]) if found else default


def _is_comment(text: str) -> bool:
    """A spreadsheet's `#N/A` is a gap and not a comment."""
    first_word = text.split()[0]
    return first_word.startswith("#") and not is_gap(first_word)


def _numbers_in(text: str, line: int, width: int) -> list[float]:
    """The numbers of a line, separated by blanks, commas or signs, or in fields of `width`."""
    # Most lines are plain numbers between blanks, which `float` reads fastest.
    words = text.split()
    try:
        values = list(map(float, words))
        if math.isfinite(sum(values)) and (not width or max(map(len, words)) <= width):
            return values
    except ValueError:
        pass
    if "." not in text:
        text = re.sub(r"(?<=\d),(?=\d+[eE])", ".", text)  # A decimal comma, as in 1,25E-03.
    text = re.sub(r'[,;"]', " ", text).rstrip()
    return [to_number(word, line) for word in words_in(text, width)]
