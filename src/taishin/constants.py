"""Physical constants, units and axes. All are in SI units."""

from typing import Literal

GRAVITY = 9.80665
STEEL_MODULUS = 205e9
"""Of Japanese practice, for shapes and for bars."""

MM, KN, MPA = 1e-3, 1e3, 1e6

Axis = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")
