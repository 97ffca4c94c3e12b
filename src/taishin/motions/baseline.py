"""Baseline correction: the smoothest change that leaves the ground at rest where it started."""

from dataclasses import replace

import numpy as np

from taishin.arrays import Floats
from taishin.motions.record import Record


def end_state_rows(count: int, dt: float) -> Floats:
    """Two rows which, times `count` accelerations, give the final velocity and displacement."""
    velocity = np.full(count, dt)
    velocity[0] = dt / 2
    velocity[-1] = dt / 2
    steps_to_the_end = np.arange(count - 1, -1, -1.0)
    displacement = dt**2 * steps_to_the_end
    displacement[0] = dt**2 * ((count - 1) / 2 - 1 / 6)
    displacement[-1] = dt**2 / 6
    return np.array([velocity, displacement])


def drift_removal(
    weight: Floats,
    dt: float,
    longest_period: float = np.inf,
) -> tuple[Floats, Floats]:
    """`rows` and `shapes` such that the acceleration `a - (rows @ a) @ shapes` ends at rest.

    What is taken away is `weight` times a straight line, and `weight` times those half sine waves
    of the duration whose period is over `longest_period`. The waves keep the ground from moving
    far away and back between the two ends.
    """
    count = len(weight)
    share_of_duration = np.linspace(0, 1, count)
    half_wave_numbers = np.arange(1, int(2 * dt * count / longest_period) + 1)
    waves = np.sin(np.pi * np.outer(half_wave_numbers, share_of_duration))
    rows = np.vstack([end_state_rows(count, dt), waves])
    shapes = weight * np.vstack([np.ones(count), share_of_duration, waves])
    return rows, np.linalg.solve(shapes @ rows.T, shapes)


def at_rest(record: Record) -> Record:
    """Subtract the straight line that gives a record its final velocity and displacement."""
    rows, shapes = drift_removal(np.ones(len(record.acceleration)), record.dt)
    end_state = rows @ record.components
    corrected = record.components.T - end_state.T @ shapes
    transverse = corrected[1] if len(corrected) > 1 else None
    return replace(record, acceleration=corrected[0], transverse=transverse)
