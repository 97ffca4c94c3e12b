"""Physical constants, units and axes. All are in SI units."""

from typing import Literal

GRAVITY = 9.80665
"""Standard gravity, in m/s2."""
STEEL_MODULUS = 205e9
"""Young's modulus of steel shapes and bars in Japanese practice, in Pa."""

# One millimetre, kilonewton and megapascal in SI units.
MM = 1e-3
KN = 1e3
MPA = 1e6

Axis = Literal["x", "y"]
AXES: tuple[Axis, Axis] = ("x", "y")

MOST_SUBSTEPS = 1000
"""That a command or a study may ask for."""

TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm")
"""A model with one of these is a table of storeys."""
