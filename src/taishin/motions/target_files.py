"""A design spectrum that a user gives as a table of period and acceleration."""

import math
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError, OtherContent
from taishin.motions.short_tables import ShortTable
from taishin.motions.units import factor_of, normalised, quantities_in, quantity_in_heading, quantity_of
from taishin.warning import warn

DAMPING = 0.05

_PERIOD = re.compile(r"^\W*t_?n?(\W|$)|period|周期|(?<![a-z])m?s(ec)?\W*$")
_FREQUENCY = re.compile(r"^\W*f_?n?(\W|$)|freq|frec|(?<![a-z])(hz|cps)(?![a-z])|振動数|周波数")
_CIRCULAR = re.compile(r"^\W*(w|ω|omega)(\W|$)|rad ?/ ?s|円振動数|角振動数")
_MILLISECONDS = re.compile(r"[(\[_ ]ms(ec)?(?![a-z\d-])")
_TIME = re.compile(r"^\W*time(\W|$)|時刻|時間")
_SV_OR_SD = re.compile(r"(?<![a-z])p?s_?[vd](?![a-z])|fourier|フーリエ")
_DAMPING = re.compile(
    r"(?:(?:damping(?: ratio| factor)?|減衰(?:定数|比)?|(?<![a-z])(?:h|xi|zeta|[ξζ]))[ :=]*(?:of )?"
    r"|(?=[\d.]+ ?%[ -]?(?:damp|減衰)))(?<![\d.])(?P<value>\d?\.\d{1,4}|\d\d?(?= ?%))(?P<percent> ?%)?(?! ?m\b)"
)
_LARGEST_ACCELERATION = 100.0
"""In m/s2. A larger spectrum must be in another unit."""


class SpectrumTable(NamedTuple):
    periods: Floats
    """In s, in rising order."""
    accelerations: Floats
    """In m/s2."""
    reading: str


def read_spectrum_table(path: Path, unit: str | None, column: str | None) -> SpectrumTable:
    """The headings may name another unit of acceleration, or frequencies in place of periods."""
    table = ShortTable(path, "--target")
    if len(table.headings) < 2 or len(table.lines) < 2:
        raise OtherContent("needs two columns, period (s) and acceleration (m/s2), and at least two rows")
    abscissa = _abscissa(table.headings)
    ordinate = _ordinate(table, abscissa, column)
    _check_quantity(table, ordinate)
    _check_damping(table, ordinate)
    used_unit, is_stated = table.unit(ordinate, "acceleration", unit, default="m/s2")
    _check_points(table.columns[abscissa], table.columns[ordinate], table.lines)

    periods, over = _periods(table, abscissa)
    is_finite = np.isfinite(periods)
    periods = periods[is_finite]
    accelerations = factor_of(used_unit) * table.columns[ordinate][is_finite]
    if accelerations.max() > _LARGEST_ACCELERATION:
        advice = "name its unit in a heading, as in 'T (s), Sa (gal)', or give --target-unit"
        raise InputError(f"its peak would be {accelerations.max():g} m/s2; {advice}")
    if not is_stated:
        advice = "name the unit in a heading, or give --target-unit"
        warn(
            "target unit",
            f"names no unit, so it is taken to be in m/s2, with a peak of {accelerations.max():g}; {advice}",
        )
    order = periods.argsort()
    reading = f"acceleration in {used_unit} over {over}, {len(periods)} points"
    return SpectrumTable(periods[order], accelerations[order], reading)


def _abscissa(headings: Sequence[str]) -> int:
    """The first column that is headed as a period or a frequency, or else the first of all."""
    if _TIME.search(normalised(headings[0])):
        raise OtherContent(f"its heading {headings[0]!r} says that it holds a record, not a spectrum")
    return next((index for index, heading in enumerate(headings) if _is_abscissa(heading)), 0)


def _is_abscissa(heading: str) -> bool:
    text = normalised(heading)
    names_it = any(pattern.search(text) for pattern in (_PERIOD, _FREQUENCY, _CIRCULAR))
    return names_it and not quantity_in_heading(heading) and not re.match(r"\W*p?s_?[avd]", text)


def _ordinate(table: ShortTable, abscissa: int, column: str | None) -> int:
    """The column that the user names, or else the only one that can be the acceleration at 5 % damping."""
    others = [index for index, heading in enumerate(table.headings) if index != abscissa and not _is_abscissa(heading)]
    if not others:
        raise InputError("has periods and frequencies, but no column of acceleration")
    possible = [index for index in others if _may_be_the_target(table.headings[index])]
    if column is None and len(possible) <= 1:
        return (possible or others)[0]
    return table.chosen_column(others, column)


def _may_be_the_target(heading: str) -> bool:
    is_acceleration = quantity_in_heading(heading) in (None, "acceleration") and not _SV_OR_SD.search(
        normalised(heading)
    )
    return is_acceleration and dampings_in(heading) <= {DAMPING}


def _check_quantity(table: ShortTable, ordinate: int) -> None:
    """The heading says what the column is, or else the titles."""
    heading = table.headings[ordinate]
    is_named = quantity_in_heading(heading) or re.match(r"\W*p?s_?[avd]", normalised(heading))
    texts = [heading] if is_named else [text for _, text in table.titles]
    quantities = {quantity for text in texts for quantity in quantities_in(text)}
    quantities |= {quantity_of(unit) for unit in table.units_named(ordinate) if "/" in unit or is_named}
    names_another = any(_SV_OR_SD.search(normalised(text)) for text in texts) or quantities - {"acceleration"}
    if names_another and (is_named or "acceleration" not in quantities):
        raise OtherContent("holds a spectrum of velocity or displacement; a target is one of acceleration")


def _check_damping(table: ShortTable, ordinate: int) -> None:
    ratios = dampings_in(table.headings[ordinate]) or set().union(*(dampings_in(text) for _, text in table.titles))
    if ratios and DAMPING not in ratios:
        raise InputError(f"states a damping of {100 * min(ratios):g} %, but a target is a spectrum at 5 %")


def dampings_in(text: str) -> set[float]:
    text = normalised(text)
    found = list(_DAMPING.finditer(text)) or list(re.finditer(r"^(?P<value>\d\d?)(?P<percent> ?%)$", text))
    ratios = {round(float(entry["value"]) / (100 if entry["percent"] else 1), 6) for entry in found}
    return {ratio for ratio in ratios if ratio < 0.5}


def _periods(table: ShortTable, abscissa: int) -> tuple[Floats, str]:
    """The periods in s, and what the column holds. Its heading says that, or else a title."""
    values = table.columns[abscissa]
    heading = normalised(table.headings[abscissa])
    if not _is_abscissa(heading):
        titles = " ".join(normalised(text) for _, text in table.titles)
        names_period = re.search(r"period|周期", titles)
        names_frequency = re.search(r"freq|\bhz\b|振動数|周波数", titles)
        if names_period and names_frequency:
            raise InputError("its titles speak of both period and frequency; head the column 'T (s)' or 'f (Hz)'")
        heading = "f" if names_frequency else "t"
    with np.errstate(divide="ignore", over="ignore"):
        if _CIRCULAR.search(heading):
            return 2 * math.pi / values, "circular frequency in rad/s"
        if _FREQUENCY.search(heading):
            return 1 / values, "frequency in Hz"
    return (values / 1000, "period in ms") if _MILLISECONDS.search(heading) else (values, "period in s")


def _check_points(periods: Floats, accelerations: Floats, line_numbers: Sequence[int]) -> None:
    is_impossible = (periods < 0) | (accelerations <= 0)
    if is_impossible.any():
        line = line_numbers[int(is_impossible.argmax())]
        cause = "a period cannot be negative, nor an acceleration zero or less"
        raise InputError(f"line {line}: {cause}")
    # The table may run in either direction, but must keep to it.
    direction = np.sign(periods[-1] - periods[0])
    turns_back = np.diff(periods) * direction <= 0
    if turns_back.any():
        line = line_numbers[int(turns_back.argmax()) + 1]
        raise InputError(f"line {line}: the periods must increase")
