"""What the formats share: the user's options, the choice of a channel, its unit and its step."""

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.motions.recipe import TimeStep
from taishin.motions.record import Record
from taishin.motions.units import UNITS, quantity_of, unit_named
from taishin.settings import Settings

_MOST_CHANNELS_LISTED = 24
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
    """Samples as a file holds them, with the unit and the time step that the file states."""

    format: str
    values: Floats
    unit: str | None
    dt: float | None
    warning: str = ""

    def to_record(self, options: ReadOptions) -> Record:
        """Convert to m/s2. The values are scaled in place, so a long record is not copied."""
        if not (self.unit or options.unit or self.dt or options.dt):
            advice = "give --unit (g, gal, m/s2, ...) and --dt"
            raise InputError(f"names no unit and no time step; {advice}")
        np.multiply(self.values, unit_factor(self.unit, options), out=self.values)
        notes = {"warning": self.warning} if self.warning else {}
        return Record(self.values, time_step(self.dt, options), self.format, notes)


def not_acceleration(quantity: str) -> InputError:
    """The error for a file that holds another quantity."""
    return InputError(f"holds a {quantity}, not an acceleration; give the file of the acceleration")


def require_acceleration(quantity: str | None) -> None:
    """Refuse a file that names another quantity. One that names none is accepted."""
    if quantity is not None and quantity != "acceleration":
        raise not_acceleration(quantity)


def unit_factor(stated: str | None, options: ReadOptions) -> float:
    """The factor to m/s2 of the unit that the file states or the user gives. The two must agree."""
    if stated and stated not in UNITS:
        raise not_acceleration(f"{quantity_of(stated)} in {stated}")
    given = unit_named(options.unit) if options.unit else None
    if options.unit and given not in UNITS:
        cause = f"is that of a {quantity_of(given)}, not an acceleration" if given else "is unknown"
        raise InputError(f"the unit '{options.unit}' {cause}; choose from {', '.join(UNITS)}")
    if stated and given and UNITS[stated] != UNITS[given]:
        cause = f"states its unit as {stated}, but {options.unit} was given"
        raise InputError(f"{cause}; leave out --unit")
    unit = stated or given
    if not unit:
        raise InputError("names no unit; give --unit (g, gal, m/s2, ...)")
    return UNITS[unit]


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


def pick_channel(names: Sequence[str], component: str | None) -> int:
    """The index of the channel that `component` numbers or names.

    Letter case, hyphens and units do not matter. A format with one channel calls this too, to
    refuse a request for any other.
    """
    listed = _channel_list(names)
    if component is None:
        if len(names) > 1:
            raise InputError(f"has {len(names)} channels; give --component as one of {listed}")
        return 0
    if component in map(str, range(1, len(names) + 1)):
        return int(component) - 1
    found = _channels_called(component, names)
    if not found:
        raise InputError(f"has no channel {component!r}; give --component as one of {listed}")
    if len(found) > 1:
        advice = f"give --component as a number: {listed}"
        raise InputError(f"has several channels called {component}; {advice}")
    return found[0]


def _channel_list(names: Sequence[str]) -> str:
    entries = []
    for number, name in enumerate(names[:_MOST_CHANNELS_LISTED], 1):
        entries.append(f"{number} ({name:.30})" if name else str(number))
    return ", ".join(entries)


def _channels_called(component: str, names: Sequence[str]) -> list[int]:
    """The channels whose whole name is `component`, or else those with it as a word of the name."""
    wanted = "".join(_words(component))
    if not wanted:
        return []
    name_words = [_words(name) for name in names]
    whole = [index for index, words in enumerate(name_words) if "".join(words) == wanted]
    return whole or [index for index, words in enumerate(name_words) if wanted in words]


def _words(name: str) -> list[str]:
    """The words and numbers of a name, in one spelling: `N-S 090 deg` gives `ns`, `90`."""
    text = unicodedata.normalize("NFKC", name).lower()
    for japanese, letters in _DIRECTIONS.items():
        text = text.replace(japanese, f" {letters} ")
    text = re.sub(r"(?<=[neu])-(?=[swd])|deg\w*", "", text)
    words = re.findall(r"[a-z]+|\d+|[^\W\da-z_]+", text)
    return [word.lstrip("0") or "0" for word in words]
