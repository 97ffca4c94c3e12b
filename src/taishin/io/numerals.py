"""Numbers as people type them in a table: full-width, with a decimal comma, grouped digits or a unit."""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping

from taishin.errors import InputError

_NUMBER = re.compile(r"([-+]?)((?:[.,]?[0-9])(?:[0-9.,]|[ '’][0-9]{3}(?![0-9]))*)([eE][-+]?[0-9]+)?\s*(.*)", re.DOTALL)
_OTHER_MARK = {".": ",", ",": "."}


def plain(text: str) -> str:
    """Text with full-width forms, minus signs and invisible characters made ordinary."""
    visible = "".join(character for character in text if unicodedata.category(character) != "Cf")
    return unicodedata.normalize("NFKC", visible).replace("−", "-").replace("–", "-").strip()


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks of those cells that can be read in one way only."""
    marks: set[str] = set()
    for cell in cells:
        if (match := _NUMBER.fullmatch(plain(cell))) and not match[4] and len(readings := _readings(match[2])) == 1:
            marks.update(readings)
    return marks


def unit_factor(unit: str, units: Mapping[str, float]) -> float:
    """The factor to SI of one of `units`, written in any letter case and with or without a power sign."""

    def key(text: str) -> str:
        return re.sub(r"[\s^]", "", plain(text)).casefold()

    for known, factor in units.items():
        if key(known) == key(unit):
            return factor
    raise InputError(f"the unit {unit!r:.40} is not known; " + (f"use {', '.join(units)}" if units else "give none"))


def split_number(text: str, decimal_mark: str | None) -> tuple[float, str]:
    """A number and the unit after it. `decimal_mark` settles `1,234` and `1.234`, which are refused without it."""
    match = _NUMBER.fullmatch(plain(text).removeprefix("'"))
    readings = _readings(match[2]) if match else {}
    if not match or not readings or re.match(r"[-+/:~〜\d]", match[4]):
        raise InputError(f"{text!r:.60} is not a number")
    if len(set(readings.values())) == 1:
        digits = next(iter(readings.values()))
    elif decimal_mark:
        digits = readings[decimal_mark]
    else:
        choices = " or ".join(f"{float(reading):g}" for reading in readings.values())
        raise InputError(f"{text!r} may mean {choices}; write it without grouped digits, or with another decimal")
    value = float(f"{match[1]}{digits}{match[3] or ''}")
    if not math.isfinite(value):
        raise InputError(f"{text!r:.60} is too large")
    return value, match[4]


def _readings(digits: str) -> dict[str, str]:
    """What the digits mean under each decimal mark that makes sense of them."""
    readings = {}
    for mark, other in _OTHER_MARK.items():
        whole, _, decimals = digits.partition(mark)
        if re.fullmatch(rf"\d*|[1-9]\d{{0,2}}([{other} '’]\d{{3}})+", whole) and re.fullmatch(r"\d*", decimals):
            readings[mark] = re.sub(r"\D", "", whole) + "." + decimals
    return readings
