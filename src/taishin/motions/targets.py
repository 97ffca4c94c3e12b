"""Design spectra of acceleration at 5 % damping.

Notification 1461 gives `kokuji:very-rare:bedrock` in m/s²: `3.2 + 30 T` to 0.16 s, 8.0 to 0.64 s, and then `5.12 / T`.
`rare` is a fifth of that. The soil factors are the simplified ones of Japanese practice:

- `soil1`: 1.5 to 0.576 s, `0.864 / T` to 0.64 s, and then 1.35;
- `soil2` and `soil3`: 1.5 to 0.64 s, and then `1.5 T / 0.64` up to 2.025 or 2.7.

The long-period zones are those of MLIT's technical advice of 24 June 2016 (国住指第1111号). The Building Research
Institute's note on it confirms that it has ten zones, each with a pseudo-velocity spectrum and a wave, and that a
design wave covers 0.1 to 10 s and lasts at least 500 s.

**The numbers below have not been checked against the notice.** No copy of its annex, which holds the spectra, was
found. They were written from memory, the last piece of `OS2` is inferred, and the tests show only that the pieces join.

In cm/s², each spectrum is `(0.4 + 3.75 T) P` up to 0.16 s, then the plateau `P`, and then the pieces. Each holds up to
the period in brackets, and the last up to 10 s.

| Zone | `P` | Pieces |
|---|---|---|
| `KA1` | 128 (2) | `256/T` (4), `128 - 256/T` (6), `512/T` (8), `1024/T - 64` |
| `SZ1` | 800 (1.28) | `1024/T` (3.5), `1920/T - 256` (5.5), `512/T` |
| `SZ2` | 800 (0.96) | `768/T` (3.5), `1664/T - 256` (5), `384/T` |
| `SZ3` | 800 (0.64) | `512/T` (3.5), `1408/T - 256` (4.5), `256/T` |
| `CH1` | 800 (1.28) | `1024/T` (4), `1536/T - 128` (8), `512/T` |
| `CH2` | 800 (0.96) | `768/T` (3.5), `1216/T - 128` (6.5), `384/T` |
| `OS1` | 640 (1.1) | `704/T` (3), `224/T + 160` (5), `1024/T` (7.5), `2560/T - 204.8` |
| `OS2` | 640 (0.9) | `576/T` (3), `192/T + 128` (4.5), `768/T` (7), `1664/T - 128` (9), `512/T` |
"""

import os
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from taishin.arrays import Floats
from taishin.errors import InputError, located
from taishin.io.members import read_member
from taishin.motions.code_spectra import asce_spectrum, eurocode_spectrum
from taishin.motions.target_files import SpectrumTable, read_spectrum_table
from taishin.motions.target_names import ASCE_EXAMPLE, EUROCODE_EXAMPLE, Asce7, Eurocode8, code_parameters
from taishin.settings import suggestion

# Notification 1461: the factor on the very rare earthquake for each level, and the kinds of soil.
_LEVELS = {"rare": 0.2, "very-rare": 1.0}
_SOILS = ("bedrock", "soil1", "soil2", "soil3")


class _Zone(NamedTuple):
    """A long-period spectrum, in cm/s2 and s."""

    plateau: float
    plateau_end: float
    branches: list[tuple[float, float, float]]
    """Each is `(a, b, end)`: the spectrum is `a / T + b` up to the period `end`."""


# Eight of the ten zones of the 2016 notice on Nankai Trough earthquakes. The numbers have not been
# checked against the notice.
_ZONES = {
    "KA1": _Zone(128, 2, [(256, 0, 4), (-256, 128, 6), (512, 0, 8), (1024, -64, 10)]),
    "CH1": _Zone(800, 1.28, [(1024, 0, 4), (1536, -128, 8), (512, 0, 10)]),
    "CH2": _Zone(800, 0.96, [(768, 0, 3.5), (1216, -128, 6.5), (384, 0, 10)]),
    "OS1": _Zone(640, 1.1, [(704, 0, 3), (224, 160, 5), (1024, 0, 7.5), (2560, -204.8, 10)]),
    "OS2": _Zone(640, 0.9, [(576, 0, 3), (192, 128, 4.5), (768, 0, 7), (1664, -128, 9), (512, 0, 10)]),
    "SZ1": _Zone(800, 1.28, [(1024, 0, 3.5), (1920, -256, 5.5), (512, 0, 10)]),
    "SZ2": _Zone(800, 0.96, [(768, 0, 3.5), (1664, -256, 5), (384, 0, 10)]),
    "SZ3": _Zone(800, 0.64, [(512, 0, 3.5), (1408, -256, 4.5), (256, 0, 10)]),
}
# These get their own message, since the nearest built-in name is another zone with another spectrum.
_MISSING_ZONES = ("long-period:CH3", "long-period:OS3")
_CODE_DURATION = 60.0
"""Of a wave for Eurocode 8 or ASCE 7, in s. It is the shortest that is fitted up to 10 s."""


@dataclass(frozen=True)
class Target:
    """A design spectrum. Call it with periods to get its accelerations.

    Attributes
    ----------
    name
        Its built-in name, or the name of its file.
    function
        Gives the spectral accelerations in m/s2 at positive periods in s.
    periods
        The range over which a wave is fitted to it, in s.
    duration
        The default duration of a random-phase wave, in s.
    reading
        What was understood of its file.
    """

    name: str
    function: Callable[[Floats], Floats]
    periods: tuple[float, float] = (0.02, 10.0)
    duration: float = 120.0
    reading: str = ""

    def __call__(self, periods: ArrayLike) -> Floats:
        """The spectral accelerations in m/s2, at periods in s."""
        return self.function(np.maximum(np.asarray(periods, float), 1e-12))


def _kokuji_spectrum(level: float, soil: str, period: Floats) -> Floats:
    """Notification 1461, with the simplified soil factors."""
    bedrock = np.minimum(np.minimum(3.2 + 30 * period, 8.0), 5.12 / period)
    soil_factors: dict[str, Floats | float] = {
        "bedrock": 1.0,
        "soil1": np.clip(0.864 / period, 1.35, 1.5),
        "soil2": np.clip(1.5 * period / 0.64, 1.5, 2.025),
        "soil3": np.clip(1.5 * period / 0.64, 1.5, 2.7),
    }
    return level * soil_factors[soil] * bedrock


def _long_period_spectrum(zone: _Zone, period: Floats) -> Floats:
    """The spectrum of a zone in m/s2. It is NaN beyond the last branch."""
    ranges = [period <= zone.plateau_end]
    values = [zone.plateau * np.minimum(0.4 + 3.75 * period, 1)]
    for a, b, end in zone.branches:
        ranges.append(period <= end)
        values.append(a / period + b)
    return np.select(ranges, values, np.nan) / 100


def _interpolated_spectrum(periods: Floats, accelerations: Floats, period: Floats) -> Floats:
    """Straight lines between the points of a table, on logarithmic scales."""
    log_periods = np.log(np.maximum(periods, 1e-3))
    return np.exp(np.interp(np.log(period), log_periods, np.log(accelerations)))


def _built_in_targets() -> dict[str, Target]:
    targets = []
    for level, factor in _LEVELS.items():
        for soil in _SOILS:
            spectrum = partial(_kokuji_spectrum, factor, soil)
            targets.append(Target(f"kokuji:{level}:{soil}", spectrum))
    for name, zone in _ZONES.items():
        spectrum = partial(_long_period_spectrum, zone)
        targets.append(Target(f"long-period:{name}", spectrum, duration=600.0))
    return {target.name: target for target in targets}


_BUILT_IN = _built_in_targets()
NAMES = list(_BUILT_IN)
"""The Japanese spectra. The others carry their numbers in their names."""


def built_in_target(name: str) -> Target | None:
    """The built-in spectrum of this name, or None if there is none."""
    site = code_parameters(name)
    if isinstance(site, Eurocode8):
        # A wave that is fitted only up to the standard's 4 s has a hump at 6 s, three times the continued spectrum.
        return Target(name, partial(eurocode_spectrum, site), duration=_CODE_DURATION)
    if isinstance(site, Asce7):
        return Target(name, partial(asce_spectrum, site), duration=_CODE_DURATION)
    return _BUILT_IN.get(name)


def _advice(name: str) -> str:
    """The end of the message about an unknown name."""
    if name.lower().startswith(("ec8", "ec-8", "eurocode", "en1998")):
        return f"one of Eurocode 8 is named like {EUROCODE_EXAMPLE}"
    if name.lower().startswith("asce"):
        return f"one of ASCE 7 is named like {ASCE_EXAMPLE}"
    return suggestion(name, NAMES)


def design_spectrum(
    name: str | Path, unit: str | None = None, column: str | None = None, sheet: str | None = None
) -> Target:
    """A design spectrum of acceleration at 5 % damping.

    Parameters
    ----------
    name
        A built-in name, such as `kokuji:very-rare:soil2`, `long-period:OS1`, `ec8:type1:C:0.3g` or
        `asce7:SDS=1.0g:SD1=0.6g:TL=8`, or a text file of period (s) and acceleration (m/s2). A file
        is interpolated on logarithmic scales.
    unit
        Of a file's accelerations, where it names none.
    column
        Their heading, or their number among the columns of values.
    sheet
        Of a workbook that has several.

    Returns
    -------
    Target
        A function from periods (s) to spectral accelerations (m/s2).
    """
    name = str(name)
    if built_in := built_in_target(name):
        if unit or column or sheet:
            raise InputError(f"{name}: is built in; leave out --target-unit, --target-column and --target-sheet")
        return built_in
    if name in _MISSING_ZONES:
        advice = "give the notice's spectrum as a file of periods (s) and accelerations (m/s2)"
        raise InputError(f"{name}: this zone is not built in; {advice}")
    if not os.path.isfile(name):  # noqa: PTH113 (never raises)
        cause = "is neither a design spectrum nor a file"
        raise InputError(f"{name}: {cause}; {_advice(name)}")
    path = Path(name)

    def read(file: Path) -> SpectrumTable:
        with located(file):
            return read_spectrum_table(file, unit, column)

    (periods, accelerations, reading), part = read_member(path, read, sheet, "--target-sheet")
    shown = f"{path.name} [{part}]" if part else path.name
    spectrum = partial(_interpolated_spectrum, periods, accelerations)
    return Target(shown, spectrum, periods=(max(periods[0], 0.02), periods[-1]), reading=f"{shown}: {reading}")
