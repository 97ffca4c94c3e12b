"""Baseline correction: the smoothest change that leaves the ground at rest where it started."""

from dataclasses import replace

import numpy as np

from taishin.arrays import Floats
from taishin.motions.record import Record


def end_state_rows(count: int, dt: float) -> Floats:
    """Two rows that give the final velocity and displacement from `count` samples of acceleration."""
    velocity = np.full(count, dt)
    velocity[[0, -1]] = dt / 2
    displacement = dt**2 * np.arange(count - 1, -1, -1.0)
    displacement[[0, -1]] = dt**2 * ((count - 1) / 2 - 1 / 6), dt**2 / 6
    return np.array([velocity, displacement])


def drift_removal(weight: Floats, dt: float, longest_period: float = np.inf) -> tuple[Floats, Floats]:
    """`rows` and `shapes` such that `a - (rows @ a) @ shapes` ends at rest.

    What is taken away is `weight` times a straight line, and times the half-waves of the duration that are longer than
    `longest_period`, which keeps the ground from wandering off and back in between.
    """
    share = np.linspace(0, 1, len(weight))
    waves = np.sin(np.pi * np.outer(np.arange(1, int(2 * dt * len(weight) / longest_period) + 1), share))
    rows = np.vstack([end_state_rows(len(weight), dt), waves])
    shapes = weight * np.vstack([np.ones(len(weight)), share, waves])
    return rows, np.linalg.solve(shapes @ rows.T, shapes)


def at_rest(record: Record) -> Record:
    """The record less the straight line that gives it a final velocity and displacement."""
    rows, lines = drift_removal(np.ones(len(record.acceleration)), record.dt)
    corrected = record.components.T - (rows @ record.components).T @ lines
    return replace(record, acceleration=corrected[0], transverse=corrected[1] if len(corrected) > 1 else None)
