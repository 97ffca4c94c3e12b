"""A table as a file that a LaTeX paper takes in with `\\input`. A large one goes on in further floats."""

import re
from collections.abc import Sequence
from math import ceil

from taishin.language import Phrase, Piece, tr
from taishin.presentation.grid import Grid
from taishin.presentation.items import STAND_IN_MARK
from taishin.presentation.latex_tabular import Tabular, tabulars
from taishin.presentation.latex_widths import POINT, Type, blocks_of
from taishin.presentation.latex_words import Text, width_of
from taishin.presentation.markup import as_latex, is_wide, suits_pdflatex

# In mm.
_COLUMN_WIDTH = 84
_PAGE_HEIGHT = 215
_NARROWEST_NOTE = 70
_BETWEEN_BLOCKS = 4

_CAPTION_SIZE = 11
_FLOATS_AT_A_TIME = 12
"""LaTeX can hold only so many back."""

_PAPERS_NUMBER = re.compile(
    r"((?:Tables?|Figs?\.) \d+\w?(?:(?:, | and | to |[-–])\d+)*(?: ?\([^()]*\))?)\. |([表図] ?\d[^\u3000]{0,15})\u3000"
)


def latex_table(grid: Grid, name: str, caption: Phrase, note: Phrase) -> str:
    """`note` goes under the table, and may be empty."""
    if not grid.columns:
        grid = Grid([[(tr("The table has no rows.").pieces, 1)]], [])
    blocks = blocks_of(grid)
    type_ = blocks[0].type
    title = _without_number(caption) + ([Piece(STAND_IN_MARK)] if note else [])
    footnote = [Piece(f"{STAND_IN_MARK} "), *note.pieces] if note else []
    text_width = max(blocks[0].width, _NARROWEST_NOTE)
    around = _height(title, _CAPTION_SIZE, text_width) + _height(footnote, type_.size, text_width)
    room = max(_PAGE_HEIGHT - around, _PAGE_HEIGHT / 2)
    parts = [part for block in blocks for part in tabulars(block, room)]
    width = max(part.width for part in parts)
    environment = "table" if width <= _COLUMN_WIDTH else "table*"

    lines = []
    for index, stacked in enumerate(_floats(parts, room)):
        if index and index % _FLOATS_AT_A_TIME == 0:
            lines.append(r"\clearpage")
        lines += [rf"\begin{{{environment}}}[tp]", r"\centering"]
        lines += _continued() if index else [rf"\caption{{{as_latex(title)}}}", rf"\label{{tab:{_label(name)}}}"]
        lines += _body(stacked, type_)
        if note:
            note_width = max(width, _NARROWEST_NOTE)
            lines.append(rf"\par\smallskip\parbox{{{note_width:.0f}mm}}{{\raggedright {as_latex(footnote)}}}")
        lines.append(rf"\end{{{environment}}}")
    latex = "\n".join(lines)
    return f"% {_needs(latex)} About {width:.0f} mm wide.\n{latex}\n"


def _without_number(caption: Phrase) -> Text:
    """LaTeX numbers the table itself, so the paper's number moves to the end."""
    found = _PAPERS_NUMBER.match(caption)
    if not found:
        return caption.pieces
    return [
        *_after(caption.pieces, found.end()),
        *tr(" ({number} of the source paper)", number=found[1] or found[2]).pieces,
    ]


def _after(text: Text, count: int) -> Text:
    """Without its first `count` letters."""
    kept = []
    for piece in text:
        kept.append(piece._replace(text=piece.text[count:]))
        count = max(count - len(piece.text), 0)
    return [piece for piece in kept if piece.text]


def _height(text: Text, size: float, width: float) -> float:
    """In mm, in lines `width` mm wide."""
    return 1.3 * size * POINT * ceil(width_of(text) * size * POINT / (0.9 * width))


def _floats(parts: Sequence[Tabular], room: float) -> list[list[Tabular]]:
    floats = [[parts[0]]]
    for part in parts[1:]:
        if sum(above.height + _BETWEEN_BLOCKS for above in floats[-1]) + part.height <= room:
            floats[-1].append(part)
        else:
            floats.append([part])
    return floats


def _continued() -> list[str]:
    return [rf"\tablename~\thetable\ {as_latex(tr('(continued)').pieces)}\par"]


def _body(parts: Sequence[Tabular], type_: Type) -> list[str]:
    size = rf"\fontsize{{{type_.size}}}{{{type_.leading:g}}}\selectfont"
    lines = [rf"\smallskip{size}\setlength{{\tabcolsep}}{{{type_.padding:g}pt}}", *parts[0].lines]
    for part in parts[1:]:
        lines += [rf"\par\vspace{{{_BETWEEN_BLOCKS}mm}}", *part.lines]
    return lines


def _label(name: str) -> str:
    return re.sub(r"[^A-Za-z0-9.-]", lambda found: f"+{ord(found[0]):x}", name)


def _needs(latex: str) -> str:
    if suits_pdflatex(latex):
        return "Needs no package."
    if any(map(is_wide, set(latex))):
        return r"Needs LuaLaTeX with \usepackage{luatexja}."
    return "Needs LuaLaTeX, and a font that has all of its letters."
