"""How numbers are rounded for people: a column has one number of decimals, for 3 or 4 significant digits."""

import math
import statistics
from collections.abc import Sequence
from numbers import Integral
from typing import NamedTuple

from taishin.language import Piece

_MOST_DIGITS = 4
_USUAL_DIGITS = 3
_FEWEST_DIGITS = 2
# Outside these powers of ten, a number is written with its power.
_PLAIN_POWERS = range(-4, 6)
_MOST_DECIMALS = 6
_WIDEST_RATIO = 30


class Rounding(NamedTuple):
    decimals: int = 0
    has_power: bool = False
    """Whether the number is written with a power of ten. Then `decimals` are those of its factor."""


def number_pieces(value: float, digits: int = 4) -> list[Piece]:
    """One number for people, to `digits` significant digits but without needless zeros. NaN is empty."""
    return rounded_pieces(value, _rounding_alone(value, digits, digits))


def rounded_pieces(value: float, rounding: Rounding) -> list[Piece]:
    if math.isnan(value):
        return []
    sign = "−" if value < 0 else ""
    if math.isinf(value):
        return [Piece(f"{sign}∞")]
    if rounding.has_power:
        factor, power = f"{abs(value):.{rounding.decimals}e}".split("e")
        return [Piece(f"{sign}{factor}×10"), Piece(f"^{{{int(power)}}}".replace("-", "−"), True)]
    if isinstance(value, Integral) and not rounding.decimals:
        return [Piece(f"{sign}{abs(value)}")]
    return [Piece(f"{sign}{abs(value):.{rounding.decimals}f}")]


def _rounding_alone(value: float, digits: int = _USUAL_DIGITS, most_digits: int = _MOST_DIGITS) -> Rounding:
    """To `digits`. A number that is exact in up to `most_digits`, as a printed one is, keeps those that it has."""
    if isinstance(value, Integral) or not math.isfinite(value) or value == 0:
        return Rounding()
    exact = _exact_digits(value)
    shown = exact if exact <= most_digits else digits
    power = _power(value, shown)
    if power not in _PLAIN_POWERS:
        return Rounding(shown - 1, has_power=True)
    return Rounding(max(shown - 1 - power, 0))


def column_roundings(values: Sequence[float]) -> list[Rounding]:
    """For each value of one quantity. One that the column's decimals would all but hide gets more of its own."""
    sizes = [abs(value) for value in values if math.isfinite(value) and value != 0]
    decimals = _shared_decimals(sizes)
    if decimals is None:
        return [_rounding_alone(value) for value in values]
    return [
        _rounding_alone(value, _FEWEST_DIGITS, _FEWEST_DIGITS) if _is_hidden(value, decimals) else Rounding(decimals)
        for value in values
    ]


def _shared_decimals(sizes: Sequence[float]) -> int | None:
    """None if the sizes are too far apart, or too far from 1, to share any."""
    if not sizes or _power(max(sizes)) not in _PLAIN_POWERS:
        return None
    most = min(max(_MOST_DIGITS - 1 - _power(max(sizes)), 0), _MOST_DECIMALS)
    is_spread = max(sizes) > _WIDEST_RATIO * min(sizes)
    exact = max(map(_exact_decimals, sizes))
    if exact <= most:
        # Beside a printed 0.47, a printed 58 must not become 58.00.
        return None if is_spread and exact - _exact_decimals(max(sizes)) > 1 else exact
    if is_spread and _power(statistics.median_low(sizes)) + 1 + most < _USUAL_DIGITS:
        return None
    return min(max(_USUAL_DIGITS - 1 - _power(min(sizes)), 0), most)


def _is_hidden(value: float, decimals: int) -> bool:
    if not math.isfinite(value) or value == 0 or _exact_decimals(value) <= decimals:
        return False
    return _power(value) + 1 + decimals < _FEWEST_DIGITS


def _power(value: float, digits: int = _MOST_DIGITS) -> int:
    """Of ten, once the value is rounded: that of 9.99999 is 1."""
    return int(f"{value:.{digits - 1}e}".split("e")[1])


def _exact_digits(value: float) -> int:
    """The significant digits that write the value in full, but for round-off."""
    factor = f"{abs(value):.9e}".split("e")[0]
    return len(factor.replace(".", "").rstrip("0"))


def _exact_decimals(value: float) -> int:
    return max(_exact_digits(value) - 1 - _power(value, 10), 0)
