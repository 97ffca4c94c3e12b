"""Breaks a label into lines that fit a width."""

import re
from collections.abc import Callable

from matplotlib import cbook
from matplotlib.text import Text

# A line may end after a space, or after the particle or the comma that ends a Japanese word. A symbol is never cut.
_LETTER = r"(?:\\\$|\$[^$]+\$|.)"
_WORD = re.compile(rf"{_LETTER}+?(?:(?<!=) +(?![%=])|(?<=[ぁ-を、。，・：／])(?![ぁ-ん、。，）)\s])|(?=（)|$)")
_CLAUSE = re.compile(rf"{_LETTER}+?(?:, |: |[、：]|$)")
# Within a long Japanese term, a word is a run of katakana, or mostly two kanji.
_PART_OF_TERM = re.compile(rf"[ァ-ヶー]+|[一-鿿]{{1,2}}|{_LETTER}")


def text_width(text: Text, words: str) -> float:
    """In pixels, of the longest line of `words` in the font of `text`."""
    renderer = text.get_figure(root=True).canvas.get_renderer()  # type: ignore[union-attr]
    widths = [0.0]
    for line in filter(None, words.split("\n")):
        has_symbols = cbook.is_math_text(line)
        shown = line if has_symbols else line.replace(r"\$", "$")
        widths.append(renderer.get_text_width_height_descent(shown, text.get_fontproperties(), has_symbols)[0])
    return max(widths)


def wrapped(text: Text, words: str, room: float) -> str:
    """`words` in as few lines as fit `room` pixels, and of about equal length."""

    def width(line: str) -> float:
        return text_width(text, line.rstrip())

    lines = []
    for line in words.split("\n"):
        if width(line) <= room:
            lines.append(line)
            continue
        parts = [part for word in _WORD.findall(line) for part in _cut_if_too_long(word, width, room)]
        fewest = _filled(parts, width, room)
        for share in (0.6, 0.7, 0.8, 0.9, 1.0):
            even = _filled(parts, width, share * room)
            if len(even) == len(fewest):
                break
        clauses = _filled(_CLAUSE.findall(line), width, room)
        breaks_at_commas = len(clauses) == len(even) and max(map(width, clauses)) <= room
        lines += clauses if breaks_at_commas else even
    return "\n".join(lines)


def _cut_if_too_long(word: str, width: Callable[[str], float], room: float) -> list[str]:
    if width(word) <= room:
        return [word]
    parts = []
    for part in _PART_OF_TERM.findall(word):
        parts += [part] if width(part) <= room else re.findall(_LETTER, part)
    return parts


def _filled(parts: list[str], width: Callable[[str], float], room: float) -> list[str]:
    lines = [parts[0]]
    for part in parts[1:]:
        if width(lines[-1] + part) <= room:
            lines[-1] += part
        else:
            lines.append(part)
    return [line.rstrip() for line in lines]
