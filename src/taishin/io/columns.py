"""Columns of numbers as people save them, with or without titles and headings. The rows are streamed."""

import csv
import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.lines import Line, Lines, field_width, is_gap, is_number, to_number, words_in

# What a spreadsheet writes for a failed cell, such as #N/A, is a gap and no comment.
_COMMENT = re.compile(r"""^[\s"]*(?:%|!|//).*|"?#(?!N/A|DIV/0!|VALUE!|NUM!|REF!|NAME\?).*""")
_CLOCK = re.compile(r"(?:[\d/.-]+[ T])?(?:(\d\d?):)?(\d\d?):(\d\d(?:\.\d*)?)(?:Z|[-+]\d\d:?\d\d)?")
_DATE = re.compile(r"\d{1,4}([-/.])\d\d?\1\d{1,4}")
_FORTRAN = re.compile(r"(?<![\w.])(\d{1,2}) ?\(?(?:1P,?)?([FEDG])(\d{1,2})\.(\d)(?![\d.])", re.IGNORECASE)
_GROUPED = re.compile(r"[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_END = re.compile(r"\W*(end|eof|終|以上).*|[-=*_/]{3,}", re.IGNORECASE)


@dataclass(frozen=True)
class Dialect:
    delimiter: str = ""
    """Empty for blanks or fixed fields."""
    decimal_comma: bool = False
    width: int = 0
    length: int | None = None
    """Where a card's fields end and its serial number begins."""

    def split(self, text: str) -> list[str]:
        if not self.delimiter:
            text = text[: self.length].replace('"', " ").rstrip()
            return text.split() if self.decimal_comma else words_in(text, self.width)
        if '"' in text and len(text) < csv.field_size_limit():
            return [cell.strip() for cell in next(csv.reader([text], delimiter=self.delimiter, skipinitialspace=True))]
        return [cell.strip() for cell in text.split(self.delimiter)]

    def cells(self, text: str) -> list[str]:
        """Without a comment or empty cells at the end, and with numbers spelt as Python spells them."""
        cells = [self._respelt(cell) for cell in self.split(_COMMENT.sub("", text))]
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def _respelt(self, cell: str) -> str:
        if "," not in cell:
            return cell
        if self.decimal_comma:
            return re.sub(r"[. ](?=\d{3}[.,])", "", cell).replace(",", ".")
        return cell.replace(",", "") if _GROUPED.fullmatch(cell) and ("." in cell or self.delimiter) else cell


_CELL_TESTS: dict[str, Callable[[str], object]] = {
    "n": is_number,
    "c": _CLOCK.fullmatch,
    "d": _DATE.fullmatch,
    "g": is_gap,
}


def _kinds(cells: Sequence[str]) -> str:
    """A letter for each cell: number, clock time, date, gap or text."""
    return "".join(next((kind for kind, test in _CELL_TESTS.items() if test(cell)), "t") for cell in cells)


def _usual_row(texts: Sequence[str], dialect: Dialect) -> tuple[tuple[int, int], str]:
    """The kinds of cell in a row of data, after a score of how well the dialect suits the lines."""
    rows = Counter(kinds for text in texts if re.match(r"[gcd]*n", kinds := _kinds(dialect.cells(text))))
    scores = [((count * kinds.count("n") // len(kinds.strip("g")), count), kinds) for kinds, count in rows.items()]
    return max(scores, key=lambda pair: (pair[0], len(pair[1])), default=((0, 0), ""))


def _dialect(head: Sequence[Line]) -> tuple[Dialect, str]:
    texts = [text for _, text in head if re.match(r"""[\s",;|]*[-+.]*\d""", text)]
    texts = texts[:: len(texts) // 150 + 1]
    body = "\n".join(texts[len(texts) // 4 :])
    commas = bool(re.search(r"\d,\d", body)) and not re.search(r",\d+\.\d", body)
    fields = Dialect(width=field_width(texts))
    if (card := _FORTRAN.search("\n".join(text[:200] for _, text in head[:30]))) and texts:
        count, width = int(card[1]), int(card[3])
        serial = count > 3 and len(words_in(texts[len(texts) // 2][: count * width], width)) == count
        serial = serial and all(re.fullmatch(r" *\w*", text[count * width :]) for text in texts[len(texts) // 4 :])
        fields = Dialect(width=width, length=count * width) if serial else fields
    quoted = bool(re.search(r'"[-+]?\d+,\d+([eE][-+]?\d+)?"', body)) and "." not in body
    candidates = [Dialect(mark, commas) for mark in ";\t|" if mark in body] + [fields]
    if "," in body:
        candidates.append(Dialect(",", quoted))
    # `0,25` is one number if nothing after a comma has a sign or a point, and the first parts do not count up.
    starts = [int(start) for start in re.findall(r"^\s*([-+]?\d{1,9}),", body, re.MULTILINE)]
    if (
        re.search(r"(?<![\d,])0,\d|\d,0\d", body)
        and not re.search(r"[.;\"]|,(?!\d)|,\d+,", body)
        and (len(starts) < 3 or len(body.split()) > len(body.splitlines()) or (np.diff(starts) <= 0).any())
    ):
        candidates = [Dialect(decimal_comma=True)]
    rated = [(*_usual_row(texts, dialect), dialect) for dialect in candidates]
    _, kinds, dialect = max(rated, key=lambda entry: entry[0])
    return dialect, kinds


class Columns:
    """The columns that hold numbers or clock times. Empty columns and columns of text are left out."""

    def __init__(self, lines: Lines) -> None:
        self.lines = lines
        self.dialect, self._kinds = _dialect(lines.head)
        self._places = [place for place, kind in enumerate(self._kinds) if kind in "nc"]
        self.clocks = [self._kinds[place] == "c" for place in self._places]
        start = next((index for index, (_, text) in enumerate(lines.head) if self._starts_the_data(text)), None)
        if start is None:
            raise InputError("holds no rows of numbers" if lines.head else "is empty")
        self.first_line = lines.head[start][0]
        self.header = [(number, text[:500]) for number, text in lines.head[:start]]
        self.headings = self._headings()

    @property
    def count(self) -> int:
        return len(self._places)

    @property
    def fortran(self) -> tuple[int, int] | None:
        """The fields in a line, and the decimals that a field without a point has, where the header gives a format."""
        found = _FORTRAN.search("\n".join(text for _, text in self.header))
        return found and (int(found[1]), int(found[4]))

    @property
    def numbers_in_header(self) -> list[tuple[int, list[float]]]:
        """Lines above the data that hold only numbers. The caller must account for them."""
        rows = ((number, self.dialect.cells(text)) for number, text in self.header)
        return [(n, [to_number(cell, n) for cell in row]) for n, row in rows if set(_kinds(row)) == {"n"}]

    def first_rows(self) -> Floats:
        """`[row, column]`: the full rows within the head of the file."""
        rows = []
        for number, values in self.rows(ragged=True):
            if number > self.lines.head[-1][0]:
                break
            rows += [values] if len(values) == self.count else []
        return np.array(rows).reshape(-1, self.count)

    def rows(self, ragged: bool = False) -> Iterator[tuple[int, list[float]]]:
        """Each row after its line's number. With `ragged`, the last may be short. Text may follow the last."""
        delimiter, commas, count = self.dialect.delimiter or None, self.dialect.decimal_comma, self.count
        simple, must_be_last = set(self._kinds) == {"n"} and not self.dialect.length, None
        for number, text in self.lines.after(self.first_line - 1):
            try:
                values = list(map(float, (text.replace(",", ".") if commas else text).split(delimiter)))
            except ValueError:
                values = []
            if not (simple and len(values) == count and math.isfinite(sum(values))):
                if not (cells := self.dialect.cells(text)):
                    continue
                if self._is_footer(cells):
                    must_be_last = must_be_last or InputError(f"line {number}: {text.strip()[:30]!r} is not a number")
                    continue
                values = self._values(cells, number)
            if must_be_last:
                raise must_be_last
            if len(values) < count:
                must_be_last = self.short_row(number, len(values))
                if not ragged:
                    raise must_be_last
            yield number, values

    def short_row(self, line: int, found: int) -> InputError:
        return InputError(f"line {line}: has {found} of {self.count} values; one is missing, or the file is cut short")

    def _values(self, cells: list[str], line: int) -> list[float]:
        if any(map(is_number, cells[len(self._kinds) :])) and "t" not in self._kinds:
            raise InputError(f"line {line}: has {len(cells)} values, but other rows have {len(self._kinds)}")
        pairs = zip(self._places, self.clocks, strict=True)
        return [(_seconds if clock else to_number)(cells[at], line) for at, clock in pairs if at < len(cells)]

    def _starts_the_data(self, text: str) -> bool:
        """A faulty first row counts, so that it is refused and not passed over as a title."""
        cells = self.dialect.cells(text)
        if not self._places or len(cells) <= self._places[0] or _END.fullmatch(text.strip()):
            return False
        first, kinds = cells[self._places[0]], _kinds(cells)
        if len(kinds) != len(self._kinds):
            return "t" not in kinds and len(kinds) == 1 < self.count and bool(re.fullmatch(r"0\.?0*|nan", first))
        if self.count == 1:
            return kinds[self._places[0]] != "t" or bool(re.fullmatch(r"[-+]?\d*\.\d\S*", first))
        own = [kinds[place] for place in self._places]
        if set(cells) <= {"-", ""}:
            return False
        if own[0] == "t":
            return set(own[1:]) == {"n"} and bool(re.fullmatch(r"[^=:]*\d", first))
        return "t" not in own or (own[0] in "nc" and own.count("t") == 1 and not re.fullmatch(r"[12]\d{3}", first))

    def _is_footer(self, cells: list[str]) -> bool:
        text = " ".join(cells).strip()
        if _END.fullmatch(text):
            return self.count > 1 or not re.fullmatch(r"\*+", text)
        first = cells[self._places[0]] if self._places[0] < len(cells) else text
        return not is_gap(first) and not re.match(r"[-+.\d]", first) and (self.count > 1 or " " in text)

    def _headings(self) -> list[str]:
        """From the last line of the header that has a cell for each column, and a line of names above its units."""
        found: list[list[str]] = []
        for _, text in reversed(self.header):
            if not re.search(r"\w", text):
                continue
            cells = self._heading_cells(text.lstrip("#%!/ " if self.dialect.delimiter else "#%!/ \t"))
            if not cells or (found and not _are_units(found[0])) or len(found) == 2:
                break
            found.insert(0, [cells[place] for place in self._places])
        return [" ".join(parts).strip() for parts in zip(*found, strict=True)] or [""] * self.count

    def _heading_cells(self, text: str) -> list[str]:
        wanted = len(self._kinds)
        if wanted == 1:
            return [text.strip('",; ')]
        ways = [self.dialect.split(text)] if self.dialect.delimiter else []
        ways += [re.split(r"\s{2,}|\t|\s*[,;]\s*", text.strip()), re.split(r"\s+(?![\s(\[])", text.strip())]
        ways.append(text.split())
        return next((cells for cells in ways if len(cells) >= wanted and not any(cells[wanted:])), [])


def _are_units(cells: Sequence[str]) -> bool:
    return all(re.fullmatch(r"[(\[].*[)\]]|m?s(ec)?|秒|-?|g|gal|[cm]?m(/s.*)?|kine|hz", cell.lower()) for cell in cells)


def _seconds(text: str, line: int) -> float:
    if not (clock := _CLOCK.fullmatch(text)):
        raise InputError(f"line {line}: {text[:30]!r} is not a time")
    return 3600 * int(clock[1] or 0) + 60 * int(clock[2]) + float(clock[3])


def read_columns(lines: Lines) -> tuple[Columns, list[int], Floats]:
    """The whole of a short table: its columns, the line of each row, and the values by `[column, row]`."""
    columns = Columns(lines)
    for line, values in columns.numbers_in_header:
        raise InputError(f"line {line}: has {len(values)} value(s), but other rows have {columns.count}")
    for line, text in columns.header[-1:]:
        if re.fullmatch(r"[^#%!:=]*\d[.,]\d+", text):
            raise InputError(f"line {line}: {text[:30]!r} is not a number; if it is a title, put # in front of it")
    numbers, rows = zip(*columns.rows(), strict=True)
    return columns, list(numbers), np.array(rows).T
