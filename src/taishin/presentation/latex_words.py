"""Estimates how wide LaTeX sets a text, and where a line of it may end. Widths are in ems of Computer Modern."""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby
from math import ceil

from taishin.language import Piece
from taishin.presentation.markup import is_wide, runs

Text = list[Piece]

_LETTERS_BY_WIDTH = {
    0.28: "il.,:;!'[]|·",
    0.34: " fj-I",
    0.40: "rst()²³⁴",
    0.45: "cez",
    0.50: "0123456789ago/_*$–",
    0.56: "bdhknpquvxyJS",
    0.84: "mw%#",
    1.03: "MW∞—…→",
}
_WIDTHS = {letter: width for width, letters in _LETTERS_BY_WIDTH.items() for letter in letters}
_OTHER_WIDTH = 0.77
_SCRIPT_SCALE = 0.8
_BETWEEN_SCRIPTS = 0.25
"""luatexja puts this between a Japanese letter and a Latin one."""
_LONGEST_NAME = 7.0
"""A longer word may be cut after its dots and hyphens."""
_LONGEST_WORD = 9.0

# Stands for a symbol, which is never cut.
_SYMBOL = "\ufffc"
_LETTER = r"(?:\([^()]{1,12}\)|.)"
# After a space, after the particle or the comma that ends a Japanese word, or before a Japanese bracket.
_WORD = re.compile(
    rf"{_LETTER}+?(?: +(?![% ])|(?<=[ぁ-ん、。，・：；／）])(?![ぁ-ん、。，・：；）」)\s])|(?=[（「])|\Z)", re.DOTALL
)
_PART_OF_A_NAME = re.compile(r".+?(?:[._/:-](?=[^\d\s])|\Z)", re.DOTALL)


def width_of(text: Sequence[Piece]) -> float:
    width = 0.0
    for run in runs(text):
        scale = _SCRIPT_SCALE if run.level else 1.1 if run.is_italic else 1.0
        width += scale * _width_of_letters(run.text)
    return width


def words_of(text: Text) -> list[Text]:
    """The parts between which a line may end, each with the space after it."""
    letters = [letter for piece in text for letter in ([piece] if piece.is_symbol else map(Piece, piece.text))]
    masked = "".join(_SYMBOL if letter.is_symbol else letter.text for letter in letters)
    words = []
    start = 0
    for word in _WORD.findall(masked):
        for part in _cut_if_too_long(word):
            words.append(_joined(letters[start : start + len(part)]))
            start += len(part)
    return words


def widest_word(text: Text) -> float:
    return max((width_of(_trimmed(word)) for word in words_of(text)), default=0.0)


def lines_of(text: Text, room: float) -> list[Text]:
    """In as few lines as fit `room`, and of about equal length."""
    if width_of(text) <= room:
        return [text]
    words = words_of(text)
    fewest = _filled(words, room)
    for share in (0.6, 0.7, 0.8, 0.9):
        even = _filled(words, share * room)
        if len(even) == len(fewest):
            return even
    return fewest


def _filled(words: Sequence[Text], room: float) -> list[Text]:
    lines = [words[0]]
    for word in words[1:]:
        longer = _joined([*lines[-1], *word])
        if width_of(_trimmed(longer)) <= room:
            lines[-1] = longer
        else:
            lines.append(word)
    return list(map(_trimmed, lines))


def _cut_if_too_long(word: str) -> Iterator[str]:
    if _width_of_letters(word) <= _LONGEST_NAME:
        yield word
        return
    for part in _PART_OF_A_NAME.findall(word):
        count = ceil(_width_of_letters(part) / _LONGEST_WORD)
        length = ceil(len(part) / count)
        yield from (part[start : start + length] for start in range(0, len(part), length))


def _joined(pieces: Sequence[Piece]) -> Text:
    text: Text = []
    for is_symbol, alike in groupby(pieces, key=lambda piece: piece.is_symbol):
        members = list(alike)
        text += members if is_symbol else [Piece("".join(piece.text for piece in members))]
    return text


def _trimmed(text: Text) -> Text:
    return [*text[:-1], text[-1]._replace(text=text[-1].text.rstrip(" "))]


def _width_of_letters(letters: str) -> float:
    width = sum(map(_letter_width, letters))
    if letters.isascii():
        return width
    changes = sum(1 for _ in groupby(letters, key=is_wide)) - 1
    return width + changes * _BETWEEN_SCRIPTS


@cache
def _letter_width(letter: str) -> float:
    return 0.95 if is_wide(letter) else _WIDTHS.get(letter, _OTHER_WIDTH)
