"""What the formats share: the user's options, the choice of a channel, and runs of samples."""

import math
import re
import unicodedata
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.lines import Line, is_gap, to_number, words_in
from taishin.motions.recipe import TimeStep
from taishin.motions.record import MOST_SAMPLES, Record
from taishin.motions.units import UNITS, quantity_of, unit_named
from taishin.settings import Settings

_WORD = re.compile(r"[a-z]{3}|/&", re.IGNORECASE)
_CLOSING = re.compile(r"end|points|pts|/&", re.IGNORECASE)
_DIRECTIONS = {"南北": "ns", "東西": "ew", "上下": "ud", "北南": "ns"}


class ReadOptions(Settings):
    unit: str | None = None
    """Of the acceleration, for a file that names none: g, gal, cm/s2, m/s2, mm/s2, in/s2, ft/s2 or mg."""
    dt: TimeStep | None = None
    """The time step, for a file that gives none."""
    component: str | None = None
    """A channel's name, or its number counted from 1."""


@dataclass(frozen=True)
class Channel:
    """Samples as a file holds them, and what it says of them."""

    format: str
    values: Floats
    unit: str | None
    dt: float | None
    warning: str = ""

    def to_record(self, options: ReadOptions) -> Record:
        """Scales the values in place, which spares a long record a copy."""
        if not (self.unit or options.unit or self.dt or options.dt):
            raise InputError("names no unit and no time step; give --unit (g, gal, m/s2, ...) and --dt")
        np.multiply(self.values, unit_factor(self.unit, options), out=self.values)
        notes = {"warning": self.warning} if self.warning else {}
        return Record(self.values, time_step(self.dt, options), self.format, notes)


def not_acceleration(quantity: str) -> InputError:
    return InputError(f"holds a {quantity}, not an acceleration; give the file of the acceleration")


def unit_factor(stated: str | None, options: ReadOptions) -> float:
    """To m/s2, from the unit that the file states or the user gives. The two must not disagree."""
    if stated and stated not in UNITS:
        raise not_acceleration(f"{quantity_of(stated)} in {stated}")
    given = unit_named(options.unit) if options.unit else None
    if options.unit and given not in UNITS:
        cause = f"is that of a {quantity_of(given)}, not an acceleration" if given else "is unknown"
        raise InputError(f"the unit '{options.unit}' {cause}; choose from {', '.join(UNITS)}")
    if stated and given and UNITS[stated] != UNITS[given]:
        raise InputError(f"states its unit as {stated}, but {options.unit} was given; leave out --unit")
    if not (unit := stated or given):
        raise InputError("names no unit; give --unit (g, gal, m/s2, ...)")
    return UNITS[unit]


def time_step(stated: float | None, options: ReadOptions) -> float:
    if stated is not None and not 1e-6 <= stated <= 0.5:
        raise InputError(f"states a time step of {stated:g} s, which is outside 1e-06 to 0.5 s")
    if stated and options.dt and not math.isclose(stated, options.dt, rel_tol=1e-3):
        raise InputError(f"has a time step of {stated:g} s, but {options.dt:g} s was given; leave out --dt")
    if not (dt := stated or options.dt):
        raise InputError("gives no time step; give --dt")
    return dt


def step_of(rate: float) -> float:
    if not rate > 0:
        raise InputError(f"states a sampling rate of {rate:g} Hz")
    return 1 / rate


def pick(names: Sequence[str], component: str | None) -> int:
    """The index of the channel that `component` numbers or names. Case, hyphens and units do not count."""
    listed = ", ".join(f"{number} ({name:.30})" if name else str(number) for number, name in enumerate(names[:24], 1))
    if component is None:
        if len(names) > 1:
            raise InputError(f"has {len(names)} channels; give --component as one of {listed}")
        return 0
    if component in map(str, range(1, len(names) + 1)):
        return int(component) - 1
    wanted = "".join(_words(component))
    for matches in (lambda name: "".join(_words(name)) == wanted, lambda name: wanted in _words(name)):
        found = [index for index, name in enumerate(names) if wanted and matches(name)]
        if len(found) > 1:
            raise InputError(f"has several channels called {component}; give --component as a number: {listed}")
        if found:
            return found[0]
    raise InputError(f"has no channel {component!r}; give --component as one of {listed}")


def _words(name: str) -> list[str]:
    text = unicodedata.normalize("NFKC", name).lower()
    for japanese, letters in _DIRECTIONS.items():
        text = text.replace(japanese, f" {letters} ")
    words = re.findall(r"[a-z]+|\d+|[^\W\da-z_]+", re.sub(r"(?<=[neu])-(?=[swd])|deg\w*", "", text))
    return [word.lstrip("0") or "0" for word in words]


def check_count(count: float) -> int:
    if count > MOST_SAMPLES:
        raise InputError(f"has more samples than the limit of {MOST_SAMPLES:,}")
    return round(count)


def numbers_in(line: Line, width: int = 0) -> list[float]:
    """Parted by blanks, commas or signs, or in fields of `width`."""
    number, text = line
    try:
        values = list(map(float, words := text.split()))
        if math.isfinite(sum(values)) and (not width or max(map(len, words)) <= width):
            return values
    except ValueError:
        pass
    text = re.sub(r'[,;"]', " ", text if "." in text else re.sub(r"(?<=\d),(?=\d+[eE])", ".", text)).rstrip()
    return [to_number(word, number) for word in words_in(text, width)]


def read_samples(lines: Iterator[Line], count: float, promise: int, width: int = 0, last: bool = True) -> Floats:
    """The `count` samples that line `promise` announces. If they are the `last` in the file, only text may follow."""
    count, values, end = check_count(count), array("d"), promise
    for number, text in lines:
        if "#" in text and text.lstrip().startswith("#") and not is_gap(text.split()[0]):
            continue
        if _WORD.search(text) and (len(values) >= count or _CLOSING.search(text)):
            if last:
                continue
            break
        row = numbers_in((number, text), width)
        if row and len(values) >= count:
            raise InputError(f"line {number}: goes on after the {count} samples that line {promise} promises")
        values.extend(row)
        end = number
    # Some programs fill the last line with zeros.
    if len(values) < count or any(values[count:]):
        cause = "; the file is cut short or has a gap" if len(values) < count else ""
        raise InputError(f"line {promise} promises {count} samples, but {len(values)} follow, to line {end}{cause}")
    return np.frombuffer(values)[:count]


def read_header_values(lines: Iterator[Line], count: int, width: int) -> list[float]:
    values: list[float] = []
    while len(values) < count:
        values += numbers_in(next_line(lines), width)
    return values


def next_line(lines: Iterator[Line]) -> Line:
    if (line := next(lines, None)) is None:
        raise InputError("ends within its header, so it is cut short")
    return line


def width_in(text: str, default: int) -> int:
    """Of the fields of a Fortran format such as `(8f10.6)`."""
    found = re.search(r"\(\s*\d*\s*(?:1p,?)?[ifedg](\d{1,2})[.)]", text, re.IGNORECASE)
    return int(found[1]) if found else default
