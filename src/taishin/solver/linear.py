"""Linear expressions of the solver's signals.

Models are written in these expressions, so the solver needs to know no geometry.
"""

from __future__ import annotations

from enum import IntEnum


class Signal(IntEnum):
    """The kinds of quantity that an expression can hold."""

    DISPLACEMENT = 0
    """The displacement of an unknown, relative to the ground."""
    ACCELERATION = 1
    """The absolute acceleration of an unknown that has mass."""
    DEFORMATION = 2
    """One deformation of a nonlinear point."""
    FORCE = 3
    """The force that goes with that deformation."""
    WORK = 4
    """The work done on that deformation since gravity was applied."""
    TOTAL = 5
    """One of `Total`."""
    RESISTANCE = 6
    """The restoring force on an unknown, without viscous damping."""


class Total(IntEnum):
    """Signals of the whole structure."""

    INPUT_ENERGY = 0
    KINETIC_ENERGY = 1
    VISCOUS_ENERGY = 2
    ELASTIC_ENERGY = 3
    """The energy stored in the elastic members, less the work of the gravity loads."""
    POINT_ENERGY = 4
    """The work done on the nonlinear points."""
    GROUND_X = 5
    """The ground acceleration along x."""
    GROUND_Y = 6
    """The ground acceleration along y."""


class Linear:
    """A sum of signals with constant factors.

    Expressions can be added, subtracted, and multiplied or divided by a number. `Linear()` is zero,
    and so stands for anything that is fixed.

    Parameters
    ----------
    terms
        The factor on each signal, by its kind and its index.
    """

    __slots__ = ("terms",)

    def __init__(self, terms: dict[tuple[Signal, int], float] | None = None) -> None:
        self.terms = terms or {}

    @staticmethod
    def of(signal: Signal, index: int) -> Linear:
        """One signal alone.

        Parameters
        ----------
        signal
            Its kind.
        index
            The number of the unknown, of the row of `B`, or of the `Total`.

        Returns
        -------
        Linear
            That signal with the factor 1.
        """
        return Linear({(signal, int(index)): 1.0})

    def as_signal(self, signal: Signal) -> Linear:
        """The same sum over another kind of signal.

        Parameters
        ----------
        signal
            The new kind. For example, `Signal.ACCELERATION` gives a displacement's acceleration.

        Returns
        -------
        Linear
            An expression with the same indices and factors.
        """
        return Linear({(signal, index): factor for (_, index), factor in self.terms.items()})

    def __add__(self, other: Linear) -> Linear:
        terms = dict(self.terms)
        for key, factor in other.terms.items():
            total = terms.pop(key, 0.0) + factor
            if total:
                terms[key] = total
        return Linear(terms)

    def __mul__(self, factor: float) -> Linear:
        if not factor:
            return Linear()
        return Linear({key: factor * own for key, own in self.terms.items()})

    def __rmul__(self, factor: float) -> Linear:
        return self * factor

    def __truediv__(self, divisor: float) -> Linear:
        return self * (1 / divisor)

    def __neg__(self) -> Linear:
        return self * -1.0

    def __sub__(self, other: Linear) -> Linear:
        return self + -other

    def __bool__(self) -> bool:
        return bool(self.terms)
