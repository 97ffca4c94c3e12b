"""Design spectra of acceleration at 5 % damping."""

import os
import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np
from numpy.typing import ArrayLike

from taishin.arrays import Floats
from taishin.errors import InputError, located
from taishin.io.columns import read_columns
from taishin.io.files import MOST_TEXT_BYTES
from taishin.io.lines import Lines
from taishin.motions.units import UNITS, quantity_in, unit_in_header, unit_in_heading
from taishin.settings import suggestion

DAMPING = 0.05
_LEVELS = {"rare": 0.2, "very-rare": 1.0}
_SOILS = ("bedrock", "soil1", "soil2", "soil3")
_ABSCISSA = re.compile(r"^\W*t(\W|$)|period|freq|周期|振動数|周波数", re.IGNORECASE)
_LARGEST = 100.0

# The 2016 notice on Nankai Trough earthquakes, in cm/s2: the plateau and its end, then `a / T + b` as (a, b, end).
_ZONES: dict[str, tuple[float, float, list[tuple[float, float, float]]]] = {
    "KA1": (128, 2, [(256, 0, 4), (-256, 128, 6), (512, 0, 8), (1024, -64, 10)]),
    "CH1": (800, 1.28, [(1024, 0, 4), (1536, -128, 8), (512, 0, 10)]),
    "CH2": (800, 0.96, [(768, 0, 3.5), (1216, -128, 6.5), (384, 0, 10)]),
    "OS1": (640, 1.1, [(704, 0, 3), (224, 160, 5), (1024, 0, 7.5), (2560, -204.8, 10)]),
    "OS2": (640, 0.9, [(576, 0, 3), (192, 128, 4.5), (768, 0, 7), (1664, -128, 9), (512, 0, 10)]),
    "SZ1": (800, 1.28, [(1024, 0, 3.5), (1920, -256, 5.5), (512, 0, 10)]),
    "SZ2": (800, 0.96, [(768, 0, 3.5), (1664, -256, 5), (384, 0, 10)]),
    "SZ3": (800, 0.64, [(512, 0, 3.5), (1408, -256, 4.5), (256, 0, 10)]),
}
NAMES = [f"kokuji:{level}:{soil}" for level in _LEVELS for soil in _SOILS] + [f"long-period:{zone}" for zone in _ZONES]


@dataclass(frozen=True)
class Target:
    name: str
    function: Callable[[Floats], Floats]
    periods: tuple[float, float] = (0.02, 10.0)
    """The range over which a wave is fitted."""
    duration: float = 120.0
    """Of a random-phase wave, unless another is asked for."""

    def __call__(self, periods: ArrayLike) -> Floats:
        """The spectral acceleration in m/s2."""
        return self.function(np.maximum(np.asarray(periods, float), 1e-12))


def _kokuji(level: float, soil: str, period: Floats) -> Floats:
    """Notification 1461, with the simplified soil factors."""
    bedrock = np.minimum(np.minimum(3.2 + 30 * period, 8.0), 5.12 / period)
    factors: dict[str, Floats | float] = {
        "bedrock": 1.0,
        "soil1": np.clip(0.864 / period, 1.35, 1.5),
        "soil2": np.clip(1.5 * period / 0.64, 1.5, 2.025),
        "soil3": np.clip(1.5 * period / 0.64, 1.5, 2.7),
    }
    return level * factors[soil] * bedrock


def _long_period(zone: str, period: Floats) -> Floats:
    plateau, corner, pieces = _ZONES[zone]
    within = [period <= corner, *(period <= end for *_, end in pieces)]
    values = [plateau * np.minimum(0.4 + 3.75 * period, 1), *(a / period + b for a, b, _ in pieces)]
    return np.select(within, values, np.nan) / 100


def design_spectrum(name: str | Path) -> Target:
    """One of `NAMES`, or a text file of period (s) and acceleration (m/s2), interpolated on log scales."""
    name = str(name)
    if name in NAMES:
        family, *parts = name.split(":")
        if family == "kokuji":
            return Target(name, partial(_kokuji, _LEVELS[parts[0]], parts[1]))
        return Target(name, partial(_long_period, parts[0]), duration=600.0)
    if not os.path.isfile(name):  # noqa: PTH113 (never raises)
        raise InputError(f"{name}: is neither a design spectrum nor a file; {suggestion(name, NAMES)}")
    with located(name):
        periods, values = _read_table(Path(name))
    return Target(
        Path(name).name,
        lambda period: np.exp(np.interp(np.log(period), np.log(np.maximum(periods, 1e-3)), np.log(values))),
        (max(periods[0], 0.02), periods[-1]),
    )


def _read_table(path: Path) -> tuple[Floats, Floats]:
    """Headings may name another unit of acceleration, or frequencies in place of periods."""
    table, lines, columns = read_columns(Lines(path, MOST_TEXT_BYTES))
    if table.count != 2 or len(lines) < 2:
        raise InputError("needs two columns, period (s) and acceleration (m/s2), and at least two rows")
    order = [1, 0] if _ABSCISSA.search(table.headings[1]) and not _ABSCISSA.search(table.headings[0]) else [0, 1]
    (periods, values), (across, up) = columns[order], (table.headings[index] for index in order)
    unit = unit_in_heading(up) or unit_in_header([text for _, text in table.header]) or "m/s2"
    if unit not in UNITS or quantity_in([up]) not in (None, "acceleration") or re.match(r"(?i)\W*p?s_?[vd]", up):
        raise InputError("holds a spectrum of velocity or displacement; a target is one of acceleration")
    if (wrong := (periods < 0) | (values <= 0)).any():
        raise InputError(f"line {lines[wrong.argmax()]}: a period cannot be negative, nor an acceleration zero or less")
    steps = np.diff(periods) * np.sign(periods[-1] - periods[0])
    if (steps <= 0).any():
        raise InputError(f"line {lines[(steps <= 0).argmax() + 1]}: the periods must increase")
    if re.search(r"(?i)hz|freq|振動数|周波数", across):
        periods, values = 1 / periods[periods > 0], values[periods > 0]
    values = UNITS[unit] * values
    if values.max() > _LARGEST:
        raise InputError(
            f"its peak would be {values.max():g} m/s2; name its unit in a heading, as in 'T (s), Sa (gal)'"
        )
    return np.sort(periods), values[periods.argsort()]
