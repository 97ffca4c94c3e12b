"""What the formats share: a channel as its file holds it, and how its unit and its step are settled."""

import math
import re
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError, OtherContent
from taishin.io.fields import to_number
from taishin.motions.options import ReadOptions
from taishin.motions.record import Record, peak
from taishin.motions.units import UNITS, base_of, factor_of, quantity_of, unit_named

QUANTITY_ADVICE = "if it is an acceleration all the same, give --quantity acceleration"
_PEAK_TOLERANCE = 0.01


class StatedPeak(NamedTuple):
    """The peak acceleration that a header states, which checks the unit and the scale."""

    line: int
    digits: str
    unit: str

    def doubt(self, found: float) -> str:
        """A warning if the samples have another peak, in m/s2. Otherwise it is empty."""
        if quantity_of(self.unit) != "acceleration":
            return ""
        stated = abs(to_number(self.digits, self.line))
        is_plain = re.fullmatch(r"[-+]?\d*\.?\d*", self.digits)
        last_digit = 10.0 ** -len(self.digits.partition(".")[2]) if is_plain else 0.0
        found /= factor_of(self.unit)
        if not stated or abs(stated - found) <= _PEAK_TOLERANCE * found + 2 * last_digit:
            return ""
        return (
            f"line {self.line} states a peak of {self.digits} {self.unit}, but the samples give {found:.4g} {self.unit}"
        )


@dataclass(frozen=True)
class Channel:
    """Samples as a file holds them, with the unit and the time step that the file states.

    Parameters
    ----------
    format
        The name of the file's format.
    values
        The accelerations in `unit`, as an array of floats.
    unit
        Such as "gal". With None, the user must give it.
    dt
        The time step, in s. With None, the user must give it.
    """

    format: str
    values: Floats
    unit: str | None
    dt: float | None
    warning: str = ""
    name: str = ""
    peak: StatedPeak | None = None
    treatment: str = ""
    """What the reader did to the file's numbers, such as "mean removed"."""

    def to_record(self, options: ReadOptions) -> Record:
        """Convert to m/s2. The values are scaled in place, so a long record is not copied."""
        if not (self.unit or options.unit or self.dt or options.dt):
            advice = "give --unit (g, gal, m/s2, ...) and --dt"
            raise InputError(f"names no unit and no time step; {advice}")
        unit = settled_unit(self.unit, options)
        dt = time_step(self.dt, options)
        with np.errstate(over="ignore"):
            np.multiply(self.values, factor_of(unit) * (options.factor or 1), out=self.values)

        notes = {"reading": self._reading(unit, dt, options)}
        peak_doubt = self.peak.doubt(peak(self.values)) if self.peak and len(self.values) else ""
        if self.warning or peak_doubt:
            notes["warning"] = "; ".join(filter(None, [self.warning, peak_doubt]))
        return Record(self.values, dt, self.format, notes)

    def _reading(self, unit: str, dt: float, options: ReadOptions) -> str:
        """What was understood, and how much of that rests on the user's word."""
        parts = [self.format]
        label = " ".join(self.name.split())[:40] or options.component
        if label and label != "rows":
            parts.append(f"channel {label}")
        parts.append(f"acceleration in {unit}" + ("" if self.unit else " as given"))
        parts.append(f"{len(self.values)} samples at {dt:g} s" + ("" if self.dt else " as given"))
        if self.treatment:
            parts.append(self.treatment)
        if options.factor not in (None, 1):
            parts.append(f"times {options.factor:g}")
        return ", ".join(parts)


def not_acceleration(quantity: str, advice: str = "give the file of the acceleration") -> InputError:
    """The error for a file that holds another quantity."""
    return OtherContent(f"holds a {quantity}, not an acceleration; {advice}")


def unsettled_scale(statement: str) -> InputError:
    """The error for a file that states a scale, if the user has given no factor."""
    advice = "give the factor that turns the numbers into their unit as --factor, or --factor 1 if they need none"
    return InputError(f"{statement}, which may or may not have been applied; {advice}")


def require_acceleration(quantity: str | None) -> None:
    """Refuse a file that names another quantity. One that names none is accepted."""
    if quantity is not None and quantity != "acceleration":
        raise not_acceleration(quantity)


def known_unit(text: str, line: int, options: ReadOptions) -> str | None:
    """The unit in a format's own field for it. One that is not known, such as volts, needs the user's factor."""
    unit = unit_named(text.strip(" ."))
    if not unit and text.strip(" .") and options.factor is None:
        advice = "give --unit, and the --factor that turns the numbers into that unit"
        raise InputError(f"line {line}: the unit {text.strip()[:30]!r} is not known; {advice}")
    return unit


def given_unit(options: ReadOptions) -> str | None:
    """The user's unit, in its usual spelling."""
    given = unit_named(options.unit) if options.unit else None
    if options.unit and not (given and quantity_of(given) == "acceleration"):
        cause = f"is that of a {quantity_of(given)}, not an acceleration" if given else "is unknown"
        raise InputError(f"the unit '{options.unit}' {cause}; choose from {', '.join(UNITS)}")
    return given


def settled_unit(stated: str | None, options: ReadOptions) -> str:
    """The unit that the file states or the user gives. The two must agree, and `g` agrees with a stated g/10."""
    if stated and quantity_of(stated) != "acceleration":
        raise not_acceleration(f"{quantity_of(stated)} in {stated}")
    given = given_unit(options)
    if (
        stated
        and given
        and not any(math.isclose(factor_of(given), factor_of(unit)) for unit in (stated, base_of(stated)))
    ):
        cause = f"states its unit as {stated}, but {options.unit} was given"
        raise InputError(f"{cause}; leave out --unit")
    unit = stated or given
    if not unit:
        raise InputError("names no unit; give --unit (g, gal, m/s2, ...)")
    return unit


def time_step(stated: float | None, options: ReadOptions) -> float:
    """The time step that the file states or the user gives, in s. The two must agree."""
    if stated is not None and not 1e-6 <= stated <= 0.5:
        raise InputError(f"states a time step of {stated:g} s, which is outside 1e-06 to 0.5 s")
    if stated and options.dt and not math.isclose(stated, options.dt, rel_tol=1e-3):
        cause = f"has a time step of {stated:g} s, but {options.dt:g} s was given"
        raise InputError(f"{cause}; leave out --dt")
    dt = stated or options.dt
    if not dt:
        raise InputError("gives no time step; give --dt")
    return dt


def step_from_rate(rate: float) -> float:
    """The time step in s of a sampling rate in Hz."""
    if not rate > 0:
        raise InputError(f"states a sampling rate of {rate:g} Hz")
    return 1 / rate
