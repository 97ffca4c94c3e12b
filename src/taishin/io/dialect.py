"""How a file of columns writes its rows, and how that is recognised from its first lines."""

import csv
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice, pairwise, takewhile
from typing import NamedTuple

from taishin.errors import InputError
from taishin.io.fields import field_width, is_gap, is_number, words_in
from taishin.io.lines import Line
from taishin.io.numerals import decimal_marks

# The kinds of cell. The kinds of a row are a string with one of these letters for each cell.
NUMBER_CELL = "n"
CLOCK_CELL = "c"
DATE_CELL = "d"
GAP_CELL = "g"
TEXT_CELL = "t"

CLOCK_TIME = re.compile(
    r"(?:[\d/.-]+[ T])?"  # a date
    r"(?:(?P<hours>\d\d?):)?(?P<minutes>\d\d?):(?P<seconds>\d\d(?:\.\d*)?)"
    r"(?:Z|[-+]\d\d:?\d\d)?"  # a time zone
)

# What a spreadsheet writes for a failed cell, such as #N/A, is a gap and not a comment.
_COMMENT = re.compile(r"""^[\s"]*(?:%|!|//).*|"?#(?!N/A|DIV/0!|VALUE!|NUM!|REF!|NAME\?).*""")
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}")
_FORTRAN_FORMAT = re.compile(
    r"(?<![\w.])(?P<fields>\d{1,2}) ?\(?(?:1P,?)?[FEDG]"
    r"(?P<width>\d{1,2})\.(?P<decimals>\d)(?![\d.])",
    re.IGNORECASE,
)
_GROUPED_DIGITS = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_POINTED_DIGITS = re.compile(r"[-+]?[1-9]\d{0,2}(\.\d{3})+")
_SPACED_DIGITS = re.compile(r"[-+]?[1-9]\d{0,2}( \d{3})+([.,]\d*)?")
_STARTS_WITH_A_NUMBER = re.compile(r"""[\s",;|]*[-+.]*\d""")
_KINDS_OF_A_DATA_ROW = re.compile(f"[{GAP_CELL}{CLOCK_CELL}{DATE_CELL}]*{NUMBER_CELL}")
_LINES_TO_JUDGE_BY = 150


class FortranFormat(NamedTuple):
    """A format such as 10F7.2."""

    fields: int
    width: int
    decimals: int
    """How many of its digits are decimals, in a field that has no point."""


@dataclass(frozen=True)
class Dialect:
    delimiter: str = ""
    """Empty for blanks or fixed fields."""
    decimal_comma: bool = False
    width: int = 0
    """The width of fixed fields, or 0."""
    length: int | None = None
    """Where the fields of a punched card end and its serial number begins."""
    grouping_points: bool = False
    """Whether 1.200 is 1200, as it is beside decimal commas unless other numbers have a decimal point."""

    def split(self, text: str) -> list[str]:
        """The cells of a line, as they are written."""
        if not self.delimiter:
            text = text[: self.length].replace('"', " ").rstrip()
            return text.split() if self.decimal_comma else words_in(text, self.width)
        if '"' in text and len(text) < csv.field_size_limit():
            cells = next(csv.reader([text], delimiter=self.delimiter, skipinitialspace=True))
        else:
            cells = text.split(self.delimiter)
        return [cell.strip() for cell in cells]

    def cells(self, text: str) -> list[str]:
        """The cells of a line with Python's spelling of numbers.

        A comment and any empty cells at the end are left out.
        """
        cells = [self._without_commas(cell) for cell in self.split(_COMMENT.sub("", text))]
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def _without_commas(self, cell: str) -> str:
        if " " in cell and _SPACED_DIGITS.fullmatch(cell):
            cell = cell.replace(" ", "")
        if self.grouping_points and _POINTED_DIGITS.fullmatch(cell):
            return cell.replace(".", "")
        if "," not in cell:
            return cell
        if self.decimal_comma:
            ungrouped = re.sub(r"[. ](?=\d{3}[.,])", "", cell)
            return ungrouped.replace(",", ".")
        if _GROUPED_DIGITS.fullmatch(cell) and ("." in cell or self.delimiter):
            return cell.replace(",", "")
        return cell


class _UsualRow(NamedTuple):
    """The kinds of cell in a row of data. Of two such rows, the larger is the better reading."""

    score: int
    """How many lines are like it, times the share of its cells that are numbers."""
    lines: int
    kinds: str


def cell_kinds(cells: Sequence[str]) -> str:
    """A letter for each cell: number, clock time, date, gap or text."""
    return "".join(map(_cell_kind, cells))


def fortran_format(text: str) -> FortranFormat | None:
    """The first Fortran format that the text names."""
    found = _FORTRAN_FORMAT.search(text)
    if not found:
        return None
    return FortranFormat(int(found["fields"]), int(found["width"]), int(found["decimals"]))


def detect_dialect(head: Sequence[Line]) -> tuple[Dialect, str]:
    """The dialect that suits a file's first lines best, and the kinds of cell in a row of data."""
    numeric_lines = [text for _, text in head if _STARTS_WITH_A_NUMBER.match(text)]
    sample = numeric_lines[:: len(numeric_lines) // _LINES_TO_JUDGE_BY + 1]
    rows = {dialect: _usual_row(sample, dialect) for dialect in _possible_dialects(head, sample)}
    best = max(rows, key=lambda dialect: (rows[dialect].score, rows[dialect].lines))
    kinds = rows[best].kinds
    return best, _with_short_columns(kinds, numeric_lines, best) if best.delimiter else kinds


def _with_short_columns(usual: str, lines: Sequence[str], dialect: Dialect) -> str:
    """The kinds of the first rows, if they have numbers where most rows are empty."""
    gap_or_number = f"[{GAP_CELL}{NUMBER_CELL}]"
    pattern = re.compile(usual.replace(GAP_CELL, gap_or_number) + f"{gap_or_number}*")
    all_kinds = (cell_kinds(dialect.cells(text)) for text in lines[:_LINES_TO_JUDGE_BY])
    first_rows = list(islice(filter(pattern.fullmatch, all_kinds), 3))
    return first_rows[0] if usual and len(first_rows) == 3 and len(set(first_rows)) == 1 else usual


def _cell_kind(cell: str) -> str:
    if is_number(cell):
        return NUMBER_CELL
    if CLOCK_TIME.fullmatch(cell):
        return CLOCK_CELL
    if _DATE.fullmatch(cell):
        return DATE_CELL
    return GAP_CELL if is_gap(cell) else TEXT_CELL


def _usual_row(sample: Sequence[str], dialect: Dialect) -> _UsualRow:
    line_counts = Counter(cell_kinds(dialect.cells(text)) for text in sample)
    rows = []
    for kinds, lines in line_counts.items():
        if _KINDS_OF_A_DATA_ROW.match(kinds):
            score = lines * kinds.count(NUMBER_CELL) // len(kinds.strip(GAP_CELL))
            rows.append(_UsualRow(score, lines, kinds))
    no_row = _UsualRow(0, 0, "")
    return max(rows, key=lambda row: (row.score, row.lines, len(row.kinds)), default=no_row)


def _possible_dialects(head: Sequence[Line], sample: Sequence[str]) -> list[Dialect]:
    """The dialects to try. Of those that suit equally well, the first is taken."""
    body = "\n".join(_below_any_header(sample))
    if _every_comma_is_decimal(body) and not _has_comma_between_headings(head, body):
        return [Dialect(decimal_comma=True)]

    dialects = [_delimited(delimiter, sample) for delimiter in ";\t|" if delimiter in body]
    dialects.append(_card_dialect(head, sample) or Dialect(width=field_width(sample)))
    if "," in body:
        dialects.append(_delimited(",", sample))
    return dialects


def _delimited(delimiter: str, sample: Sequence[str]) -> Dialect:
    """With the decimal mark that those of its numbers show which can be read in one way only."""
    split = Dialect(delimiter).split
    cells = [cell for text in sample for cell in split(text[:400]) if re.fullmatch(r"[-+\d., eE]+", cell)]
    marks = decimal_marks(cells)
    in_doubt = [] if marks else [cell for cell in cells if _GROUPED_DIGITS.fullmatch(cell)]
    if in_doubt:
        cause = f"{in_doubt[0]!r} may have a decimal comma, or a mark of thousands"
        raise InputError(f"{cause}; write it without grouped digits, or with another decimal")
    return Dialect(delimiter, decimal_comma="," in marks, grouping_points=marks == {","})


def _below_any_header(sample: Sequence[str]) -> Sequence[str]:
    """Lines of a header may start with a number too, so the first quarter is left out."""
    return sample[len(sample) // 4 :]


def _every_comma_is_decimal(body: str) -> bool:
    """Whether `0,25` is one number.

    It is if nothing after a comma has a sign or a point, and the first parts do not count up.
    """
    has_both_signs = re.search(r"^\s*-\d+,\d\d?$", body, re.MULTILINE) and body.count(",") > 10
    has_fractions = has_both_signs or re.search(r"(?<![\d,])0,\d|\d,0\d", body)
    if not has_fractions or re.search(r"[.;\"]|,(?!\d)|,\d+,", body):
        return False
    first_parts = [int(part) for part in re.findall(r"^\s*([-+]?\d{1,9}),", body, re.MULTILINE)]
    counts_up = len(first_parts) >= 3 and all(a < b for a, b in pairwise(first_parts))
    has_several_words_a_line = len(body.split()) > len(body.splitlines())
    return has_several_words_a_line or not counts_up


def _has_comma_between_headings(head: Sequence[Line], body: str) -> bool:
    """As in `u,step` above `5,1`. In a title, a blank follows a comma."""
    titles = list(takewhile(lambda text: not _STARTS_WITH_A_NUMBER.match(text), (text for _, text in head)))
    has_one_pair_a_line = all(re.fullmatch(r"\s*[-+]?\d+,\d+", text) for text in body.splitlines())
    return bool(titles) and has_one_pair_a_line and bool(re.fullmatch(r"[^,]*[^,\d],[^,\s][^,]*", titles[-1]))


def _card_dialect(head: Sequence[Line], sample: Sequence[str]) -> Dialect | None:
    """The dialect of lines in the header's Fortran format, which may end with a serial number."""
    card = fortran_format("\n".join(text[:200] for _, text in head[:30]))
    if not card or not sample or card.fields <= 3:
        return None
    length = card.fields * card.width
    middle_line = sample[len(sample) // 2]
    if len(words_in(middle_line[:length], card.width)) != card.fields:
        return None
    if not all(re.fullmatch(r" *\w*", text[length:]) for text in _below_any_header(sample)):
        return None
    return Dialect(width=card.width, length=length)
