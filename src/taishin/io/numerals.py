"""Numbers as people type them: full-width, or with a decimal comma, grouped digits or a unit."""

import math
import re
import unicodedata
from collections.abc import Iterable, Mapping

from taishin.errors import InputError

_NUMBER = re.compile(
    r"(?P<sign>[-+]?)"
    r"(?P<digits>(?:[.,]?[0-9])(?:[0-9.,]|[ '’][0-9]{3}(?![0-9]))*)"
    r"(?P<exponent>[eE][-+]?[0-9]+)?"
    r"\s*(?P<unit>.*)",
    re.DOTALL,
)
# What follows the first number of a range, a date or a time of day.
_NOT_A_UNIT = re.compile(r"[-+/:~〜\d]")
# For each decimal mark, the mark that may then group the digits.
_GROUPING_MARKS = {".": ",", ",": "."}


def plain(text: str) -> str:
    """The text without invisible characters, and with ordinary letters, digits and minus signs."""
    visible = "".join(character for character in text if unicodedata.category(character) != "Cf")
    half_width = unicodedata.normalize("NFKC", visible)
    return half_width.replace("−", "-").replace("–", "-").strip()


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """The decimal marks of those cells that can be read in one way only."""
    marks: set[str] = set()
    for cell in cells:
        number = _NUMBER.fullmatch(plain(cell))
        if not number or number["unit"]:
            continue
        readings = _readings(number["digits"])
        if len(readings) == 1:
            marks.update(readings)
    return marks


def unit_factor(unit: str, units: Mapping[str, float]) -> float:
    """The factor to SI of one of `units`. Letter case, spaces and a power sign do not matter."""
    wanted = _unit_key(unit)
    for known, factor in units.items():
        if _unit_key(known) == wanted:
            return factor
    advice = f"use {', '.join(units)}" if units else "give none"
    raise InputError(f"the unit {unit!r:.40} is not known; {advice}")


def _unit_key(unit: str) -> str:
    return re.sub(r"[\s^*·・]", "", plain(unit)).casefold().replace("sec", "s").replace("_per_", "/")


def split_number(text: str, decimal_mark: str | None) -> tuple[float, str]:
    """A number, and the unit after it.

    `1,234` and `1.234` can each be read in two ways, so they are refused without a `decimal_mark`.
    """
    number = _NUMBER.fullmatch(plain(text).removeprefix("'"))
    readings = _readings(number["digits"]) if number else {}
    if not number or not readings or _NOT_A_UNIT.match(number["unit"]):
        raise InputError(f"{text!r:.60} is not a number")

    if len(set(readings.values())) == 1:
        digits = next(iter(readings.values()))
    elif decimal_mark:
        digits = readings[decimal_mark]
    else:
        choices = " or ".join(f"{float(reading):g}" for reading in readings.values())
        advice = "write it without grouped digits, or with another decimal"
        raise InputError(f"{text!r} may mean {choices}; {advice}")

    value = float(number["sign"] + digits + (number["exponent"] or ""))
    if not math.isfinite(value):
        raise InputError(f"{text!r:.60} is too large")
    return value, number["unit"]


def _readings(digits: str) -> dict[str, str]:
    """For each decimal mark that makes sense of the digits, the number as Python writes it."""
    readings = {}
    for decimal_mark, grouping_mark in _GROUPING_MARKS.items():
        whole, _, decimals = digits.partition(decimal_mark)
        whole_pattern = rf"\d*|[1-9]\d{{0,2}}([{grouping_mark} '’]\d{{3}})+"
        if re.fullmatch(whole_pattern, whole) and re.fullmatch(r"\d*", decimals):
            readings[decimal_mark] = re.sub(r"\D", "", whole) + "." + decimals
    return readings
