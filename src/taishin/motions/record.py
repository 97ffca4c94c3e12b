"""A ground acceleration at even steps, and what is done to one."""

from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Self

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError

if TYPE_CHECKING:
    import xarray as xr

MOST_SAMPLES = 5_000_000


@dataclass(frozen=True)
class Record:
    acceleration: Floats
    """In m/s2, linear between samples."""
    dt: float
    format: str = "array"
    notes: dict[str, str] = field(default_factory=dict)
    """Where it comes from: `source`, and `target` or `stand_in` where they apply."""
    transverse: Floats | None = None
    """A second horizontal component, 90 degrees counter-clockwise from the first."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "acceleration", np.asarray(self.acceleration, float))
        if self.acceleration.ndim != 1 or not 0 < self.dt < np.inf:
            raise InputError("a record needs one series of accelerations and a positive time step")

    @property
    def time(self) -> Floats:
        return self.dt * np.arange(len(self.acceleration), dtype=float)

    @property
    def duration(self) -> float:
        return self.dt * (len(self.acceleration) - 1)

    @property
    def components(self) -> Floats:
        """`[sample, component]`."""
        if self.transverse is None:
            return self.acceleration[:, None]
        return np.column_stack([self.acceleration, self.transverse])

    @property
    def velocity(self) -> Floats:
        velocity = np.zeros(len(self.acceleration))
        np.add(self.acceleration[:-1], self.acceleration[1:], out=velocity[1:])
        velocity *= self.dt / 2
        return np.cumsum(velocity, out=velocity)

    @property
    def displacement(self) -> Floats:
        return integrals(self.acceleration, self.dt)[1]

    @property
    def pga(self) -> float:
        return peak(self.acceleration)

    @property
    def pgv(self) -> float:
        return peak(self.velocity)

    def significant_duration(self, start: float = 0.05, end: float = 0.95) -> float:
        """The time between two shares of the integral of the squared acceleration."""
        power = np.square(self.acceleration, dtype=float)
        np.cumsum(power, out=power)

        def reaches(level: float) -> float:
            after = max(1, int(np.searchsorted(power, level)))
            return float(np.interp(level, power[after - 1 : after + 1], [after - 1, after]))

        return self.dt * (reaches(end * power[-1]) - reaches(start * power[-1]))

    def noted(self, **notes: str) -> Self:
        return replace(self, notes=self.notes | notes)

    def scaled(self, factor: float) -> Self:
        transverse = None if self.transverse is None else factor * self.transverse
        return replace(self, acceleration=factor * self.acceleration, transverse=transverse)

    def compressed(self, factor: float) -> Self:
        """The step times `factor` and the amplitude over it, which keeps the velocity."""
        return replace(self.scaled(1 / factor), dt=factor * self.dt)

    def with_duration(self, duration: float) -> Self:
        """Cut short, or continued with zeros."""
        if not 1 <= duration / self.dt < MOST_SAMPLES:
            raise InputError(
                f"a duration of {duration:g} s is not within 2 to {MOST_SAMPLES:,} samples of {self.dt:g} s"
            )
        count = round(duration / self.dt) + 1
        transverse = None if self.transverse is None else _fitted(self.transverse, count)
        return replace(self, acceleration=_fitted(self.acceleration, count), transverse=transverse)

    lasting = with_duration  # Its name in the first release.

    def paired(self, other: "Record") -> Self:
        """With `other` as the transverse component. The shorter is continued with zeros."""
        if not np.isclose(self.dt, other.dt, rtol=1e-6):
            raise InputError(f"the two components have different time steps, {self.dt:g} s and {other.dt:g} s")
        count = max(len(self.acceleration), len(other.acceleration))
        return replace(
            self, acceleration=_fitted(self.acceleration, count), transverse=_fitted(other.acceleration, count)
        )

    def principal(self) -> Self:
        """The one component in the direction of the most energy, on the side of the first component."""
        direction = np.linalg.eigh(self.components.T @ self.components)[1][:, -1]
        return replace(self, acceleration=self.components @ (np.copysign(1, direction[0]) * direction), transverse=None)

    def to_dataset(self) -> "xr.Dataset":
        import xarray as xr

        from taishin.io.datasets import variable

        data = {"acceleration": variable("time", self.acceleration, "m/s2", "ground acceleration")}
        if self.transverse is not None:
            data["transverse_acceleration"] = variable(
                "time", self.transverse, "m/s2", "transverse ground acceleration"
            )
        return xr.Dataset(data, {"time": variable("time", self.time, "s", "time")}, dict(self.notes))


def peak(values: Floats) -> float:
    """The largest size, found without a copy of the values."""
    return abs(float(np.maximum(values.max(), -values.min())))


def _fitted(values: Floats, count: int) -> Floats:
    return np.pad(values[:count], (0, max(0, count - len(values))))


def integrals(acceleration: Floats, dt: float) -> tuple[Floats, Floats]:
    """Velocity and displacement from rest, exact for an acceleration that is linear between samples."""
    before, after = acceleration[:-1], acceleration[1:]
    velocity = np.concatenate([[0.0], np.cumsum(dt * (before + after) / 2)])
    return velocity, np.concatenate([[0.0], np.cumsum(dt * velocity[:-1] + dt**2 * (2 * before + after) / 6)])
