"""Numbers that carry a unit, such as `650 kN/mm`, and their values in SI.

A general library of units would read `gal` as a gallon and `g` as a gram, and adds half a second to every job.
"""

import re
import unicodedata
from fractions import Fraction
from typing import NamedTuple

from taishin.constants import GRAVITY
from taishin.errors import InputError


class Dimension(NamedTuple):
    """Powers of the base units. An input angle is in degrees, so it is kept apart from a rotation in radians."""

    kg: int = 0
    m: int = 0
    s: int = 0
    deg: int = 0


class Measure(NamedTuple):
    """A size in SI units. It is a fraction, so that `3600 mm` gives exactly the same number as `3.6`."""

    size: Fraction
    dimension: Dimension

    def times(self, other: "Measure", power: int = 1) -> "Measure":
        powers = [own + power * others for own, others in zip(self.dimension, other.dimension, strict=True)]
        return Measure(self.size * other.size**power, Dimension(*powers))


_G = Fraction(str(GRAVITY))
_POUND = Fraction("0.45359237")
_PSI = _POUND * _G / Fraction("0.0254") ** 2
_SIZES: dict[Dimension, dict[str, Fraction | int | str]] = {
    Dimension(): {"%": "0.01", "rad": 1, "mrad": "0.001"},
    Dimension(deg=1): {"deg": 1, "°": 1, "度": 1},
    Dimension(m=1): {"m": 1, "cm": "0.01", "mm": "0.001", "km": 1000, "in": "0.0254", "ft": "0.3048"},
    Dimension(kg=1): {"kg": 1, "t": 1000, "ton": 1000, "tonne": 1000, "Mg": 1000},
    Dimension(s=1): {"s": 1, "sec": 1, "秒": 1, "ms": "0.001", "min": 60},
    Dimension(s=-1): {"Hz": 1},
    Dimension(m=1, s=-1): {"kine": "0.01"},
    Dimension(m=1, s=-2): {"gal": "0.01", "g": _G, "mg": _G / 1000},
    Dimension(kg=1, m=1, s=-2): {
        "N": 1,
        "kN": 1000,
        "MN": 10**6,
        "mN": "0.001",
        "kgf": _G,
        "tf": 1000 * _G,
        "tonf": 1000 * _G,
        "lbf": _POUND * _G,
        "kip": 1000 * _POUND * _G,
    },
    Dimension(kg=1, m=-1, s=-2): {"Pa": 1, "kPa": 1000, "MPa": 10**6, "GPa": 10**9, "psi": _PSI, "ksi": 1000 * _PSI},
}
_SYMBOLS = {
    symbol: Measure(Fraction(size), dimension) for dimension, sizes in _SIZES.items() for symbol, size in sizes.items()
}
# Letter case does not matter, as in KN or Gal, except where it tells two units apart.
_FOLDED = {symbol.casefold(): measure for symbol, measure in _SYMBOLS.items() if symbol not in ("mN", "Mg")}
_ONE = Measure(Fraction(1), Dimension())

_SI_NAMES = {
    "1": "a pure number",
    "deg": "an angle",
    "m": "a length",
    "m2": "an area",
    "m4": "a second moment of area",
    "kg": "a mass",
    "kg m2": "a rotational inertia",
    "kg/m2": "a mass per area",
    "kg/m3": "a density",
    "s": "a time",
    "Hz": "a frequency",
    "m/s": "a velocity",
    "m/s2": "an acceleration",
    "N": "a force",
    "N m": "a moment",
    "N/m": "a stiffness",
    "N s/m": "a viscosity",
    "Pa": "a stress",
}

_NUMBER = r"[-+]?(?:\d{1,30}\.?\d{0,30}|\.\d{1,30})(?:[eE][-+]?\d{1,2})?"
_QUANTITY = re.compile(rf"(?P<number>(?>{_NUMBER})) *(?P<unit>(?:[^\W\d_]|[%°/]|(?<= )1/).{{0,40}})")
_ONE_OVER = re.compile(r"(?P<number>[-+]?\d{1,3}) ?/ ?(?P<denominator>[1-9]\d{0,9}(?:\.\d{1,9})?)(?: ?rad)?")
_TERM = re.compile(r"(?P<symbol>[^\W\d_]+|[%°])\^?(?P<power>-?\d)?")
_FORCE_AND_MORE = re.compile(r"(?P<force>[kM]?N|tf|kgf)(?P<other>.+)")


def split_quantity(text: str) -> tuple[Fraction, str] | None:
    """The number and the unit of a text such as `800 t`, or None if it is no such text. `1/200` is in rad."""
    text = unicodedata.normalize("NFKC", text).replace("−", "-").strip()
    ratio = _ONE_OVER.fullmatch(text)
    if ratio:
        return Fraction(ratio["number"]) / Fraction(ratio["denominator"]), "rad"
    quantity = _QUANTITY.fullmatch(text)
    if not quantity or re.fullmatch(r"[eE][-+]?\d+", quantity["unit"]):
        return None
    return Fraction(quantity["number"]), quantity["unit"]


def measure_in(value: object) -> Measure | None:
    """The measure of a number with a known unit. Any other value gives None."""
    quantity = split_quantity(value) if isinstance(value, str) else None
    if not quantity:
        return None
    number, unit = quantity
    try:
        return Measure(number, Dimension()).times(unit_measure(unit))
    except InputError:
        return None


def in_unit(text: str, wanted: str) -> float | str:
    """A quantity as a number of `wanted` units, which must have its dimension. Any other text is given back."""
    quantity = split_quantity(text)
    if not quantity:
        return text
    number, unit = quantity
    given = unit_measure(unit)
    expected = unit_measure(wanted)
    if given.dimension != expected.dimension:
        raise InputError(_wrong_dimension(text, given.dimension, expected.dimension, wanted))
    return float(number * given.size / expected.size)


def is_si(unit: str) -> bool:
    """Whether a bare number is in this unit. So it is in any unit that is not known."""
    try:
        return unit_measure(unit).size == 1
    except InputError:
        return True


def factors(*units: str) -> dict[str, float]:
    """The factor to SI of each unit."""
    return {unit: float(unit_measure(unit).size) for unit in units}


def si_unit(dimension: Dimension) -> str:
    """The usual name of the SI unit, such as `N/m`."""
    for name in _SI_NAMES:
        if unit_measure(name).dimension == dimension:
            return name
    return " ".join(f"{symbol}{power}".removesuffix("1") for symbol, power in dimension._asdict().items() if power)


def unit_measure(unit: str) -> Measure:
    """The size and the dimension of a unit such as `kN s/m`, `cm/s/s` or `kN/(m/s)`."""
    above, *below = re.split(r"/(?![^(]*\))", unit.replace("**", "^"))
    measure = _product(above, unit)
    for part in map(str.strip, below):
        if re.fullmatch(r"\([^()]+\)", part):
            divisor = unit_measure(part[1:-1])
        elif _TERM.fullmatch(part):
            divisor = _product(part, unit)
        else:
            raise InputError(f"the unit {unit!r} is not clear; put brackets around all that follows the /")
        measure = measure.times(divisor, -1)
    return measure


def _product(text: str, unit: str) -> Measure:
    """Of symbols that stand side by side, each with its power."""
    measure = _ONE
    for word in re.findall(r"[^ *.·・⋅]+", re.sub(r"-(?!\d)", " ", text)):
        if word == "1":
            continue
        term = _TERM.fullmatch(word)
        symbol = _symbol(term["symbol"]) if term else None
        joined = _FORCE_AND_MORE.fullmatch(word)
        if term and symbol:
            measure = measure.times(symbol, int(term["power"] or 1))
        elif joined:  # As in kNm.
            measure = measure.times(_SYMBOLS[joined["force"]]).times(_product(joined["other"], unit))
        else:
            raise InputError(f"the unit {unit!r} is not known; docs/lookup/models.md lists those that are")
    return measure


def _symbol(text: str) -> Measure | None:
    return _SYMBOLS.get(text) or _FOLDED.get(text.casefold())


def _wrong_dimension(text: str, given: Dimension, expected: Dimension, wanted: str) -> str:
    is_what = _SI_NAMES.get(si_unit(given), f"in {si_unit(given)}")
    should_be = _SI_NAMES.get(si_unit(expected), "a quantity")
    cause = f"{text!r} is {is_what}, but this is {should_be}"
    if expected != Dimension():
        cause += f", as in {wanted}"
    if given._replace(m=given.m + 1, s=given.s - 2) == expected:
        cause += "; a force in tonnes is written tf"
    return cause
