"""A text as HTML and as LaTeX. Our symbols are set as symbols, and all else stays text."""

import html
import re
import unicodedata
from collections.abc import Iterable, Iterator
from typing import Literal, NamedTuple

from taishin.language import Piece

_LATEX_ESCAPES = {
    "\\": r"\textbackslash{}",
    "~": r"\textasciitilde{}",
    "^": r"\textasciicircum{}",
    "|": r"\textbar{}",
    '"': r"\texttt{\char34}",
    "`": r"\textasciigrave{}",
    "<": "$<$",
    ">": "$>$",
    "&": r"\&",
    "%": r"\%",
    "$": r"\$",
    "#": r"\#",
    "_": r"\_",
    "{": r"\{",
    "}": r"\}",
}
_GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
# pdfLaTeX knows these only as mathematics.
_LATEX_SYMBOLS = {"−": "-", "≤": r"\le", "≥": r"\ge", "≈": r"\approx", "∞": r"\infty", "√": r"\surd", "≠": r"\ne"}
_LATEX_SYMBOLS |= {"′": "{}'", "″": "{}''", "∑": r"\Sigma", "ϕ": r"\phi", "ς": r"\varsigma", "ο": "o"}
# luatexja would set these as wide as a kanji.
_LATEX_SYMBOLS |= {"×": r"{\times}", "·": r"{\cdot}", "±": r"\pm", "°": r"{}^\circ", "†": r"{}^\dagger", "→": r"\to"}
_LATEX_SYMBOLS |= {letter: f"{{}}^{digit}" for digit, letter in enumerate("⁰¹²³⁴⁵⁶⁷⁸⁹")} | {"⁻": "{}^-"}
for _letter in _GREEK:
    _name = unicodedata.name(_letter).split()[-1].lower().replace("lamda", "lambda")
    _LATEX_SYMBOLS[_letter] = "\\" + (_name.title() if _letter.isupper() else _name)

_BEYOND_PDFLATEX = re.compile(r"[^\n -~\xa0À-ÏÑ-Ýß-ïñ-ýÿŌōŪū–—‘’“”…§µ‰]")
_SYMBOL_PART = re.compile(r"([_^]?)(?:\{?\\mathrm\{([^{}]*)\}\}?|\{([^{}]*)\}|(\\?.))")
_LEVELS: dict[str, Literal["", "sub", "sup"]] = {"": "", "_": "sub", "^": "sup"}


class Run(NamedTuple):
    """Letters that are set alike."""

    text: str
    is_italic: bool = False
    level: Literal["", "sub", "sup"] = ""


def runs(pieces: Iterable[Piece]) -> Iterator[Run]:
    for text, is_symbol in pieces:
        if not is_symbol:
            yield Run(text)
            continue
        for level, upright, group, letter in _SYMBOL_PART.findall(text):
            letters = re.sub(r"\\[, ;]", " ", upright or group or letter)
            yield Run(letters, letters.isalpha() and not upright, _LEVELS[level])


def as_html(pieces: Iterable[Piece]) -> str:
    parts = []
    for run in runs(pieces):
        part = html.escape(run.text)
        if run.is_italic:
            part = f"<i>{part}</i>"
        parts.append(f"<{run.level}>{part}</{run.level}>" if run.level else part)
    return "".join(parts)


def as_latex(pieces: Iterable[Piece]) -> str:
    parts = []
    for text, is_symbol in pieces:
        if is_symbol:
            letters = [f"{_LATEX_SYMBOLS[letter]} " if letter in _LATEX_SYMBOLS else letter for letter in text]
            parts.append(f"${''.join(letters)}$")
        else:
            # LaTeX joins two hyphens into a dash, and luatexja would set a dash itself as wide as a kanji.
            apart = re.sub("[-–](?=[-–])", r"\g<0>\\mbox{}", "".join(map(_latex_letter, text)))
            parts.append(apart.replace("–", "--"))
    return "".join(parts)


def suits_pdflatex(latex: str) -> bool:
    """Whether pdfLaTeX has all of its letters."""
    return not _BEYOND_PDFLATEX.search(latex)


def is_wide(letter: str) -> bool:
    """As a kanji is."""
    return unicodedata.east_asian_width(letter) in "WF"


def _latex_letter(letter: str) -> str:
    if letter in _LATEX_SYMBOLS:
        return f"${_LATEX_SYMBOLS[letter]}$"
    # A blank line would end the paragraph, and with it a cell or a caption.
    return " " if unicodedata.category(letter) == "Cc" else _LATEX_ESCAPES.get(letter, letter)
