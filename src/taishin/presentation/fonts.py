"""The fonts of figures. Japanese is drawn in IPAexGothic, which is installed with taishin."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from matplotlib import cbook
from matplotlib.font_manager import FontProperties, findfont, fontManager, get_font
from matplotlib.text import Text

from taishin.presentation.japanese_font import JAPANESE, font_file
from taishin.warning import some_of, warn

SMALLEST_SIZE = 6.0
"""In points. Journals ask that no letter be smaller, in a subscript too."""
_SUBSCRIPT_SCALE = 0.7
_FOR_RARE_SYMBOLS = "DejaVu Sans"


@cache
def _add_japanese_font() -> None:
    fontManager.addfont(font_file())
    # It has one weight. Listing it as bold too spares a complaint about every bold label, Japanese or not.
    fontManager.ttflist.append(replace(fontManager.ttflist[-1], weight=700))


def with_fallbacks(families: Sequence[str]) -> list[str]:
    """Those of `families` that are installed, and then the fonts for the letters that they lack."""
    _add_japanese_font()
    missing = [family for family in families if not _file_of(family)]
    if missing:
        warn("figures", f"the style names a font that is not installed, so another is used: {some_of(missing)}")
    installed = [family for family in families if family not in missing]
    return list(dict.fromkeys([*(installed or [_FOR_RARE_SYMBOLS]), JAPANESE, _FOR_RARE_SYMBOLS]))


def suit_font(text: Text) -> None:
    """A text with symbols has no fallback, so it needs one font for all its letters. Its subscripts must be legible."""
    if not has_symbols(text):
        return
    words = text.get_text()
    families = list(text.get_fontfamily())
    best = min(families, key=lambda family: len(_lacking(family, words)))
    text.set_fontfamily(list(dict.fromkeys([best, *families])))
    size = float(text.get_fontsize())
    has_subscript = "_" in words or "^" in words
    if has_subscript and size >= SMALLEST_SIZE:
        text.set_fontsize(max(size, 1.001 * SMALLEST_SIZE / _SUBSCRIPT_SCALE))


def has_symbols(text: Text) -> bool:
    return any(map(cbook.is_math_text, text.get_text().split("\n")))


def missing_letters(text: Text) -> set[str]:
    """Those that none of its fonts has."""
    return set.intersection(*(_lacking(family, text.get_text()) for family in text.get_fontfamily()))


def _lacking(family: str, words: str) -> set[str]:
    known = _letters_of(_file_of(family))
    return {letter for letter in words if letter != "\n" and ord(letter) not in known}


def _file_of(family: str) -> str:
    try:
        return findfont(FontProperties(family=[family]), fallback_to_default=False)
    except ValueError:
        return ""


@cache
def _letters_of(file: str) -> frozenset[int]:
    return frozenset(get_font(file).get_charmap()) if file else frozenset()
