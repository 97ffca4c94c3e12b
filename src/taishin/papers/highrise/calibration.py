"""Fits the lost mass, steel strength and y beams to Table 10's periods and elastic limits."""

from collections.abc import Callable, Mapping

import numpy as np

from taishin.analysis.pushover import pushover
from taishin.analysis.springs import elastic_limit
from taishin.arrays import Floats
from taishin.constants import Axis
from taishin.errors import InputError
from taishin.motions.record import Record
from taishin.papers.highrise.building import frame_model
from taishin.papers.highrise.plan import Highrise
from taishin.papers.highrise.settings import Tower
from taishin.solver.modes import modes

_FITTED_KEYS: dict[Axis, tuple[str, str]] = {
    "x": ("floor_mass", "yield_strength"),
    "y": ("flange_width_y", "slab_factor_y"),
}
_CLAIMS: dict[Axis, tuple[str, str]] = {
    "x": ("highrise.period", "highrise.base_shear"),
    "y": ("highrise.period_y", "highrise.base_shear_y"),
}
_TOLERANCE = 2e-3
"""On the logarithm of each claim. A millimetre of flange changes it by about this much."""
_LARGEST_ACCEPTED_ERROR = 5 * _TOLERANCE
_MOST_STEPS = 10
_DIFFERENCE_STEP = 0.05
"""The change in the logarithm of an input from which the slopes are taken."""
_LONGEST_STEP = 0.25


def calibrate(study: Highrise, targets: Mapping[str, float], motion: Callable[[str], Record]) -> dict[str, float]:
    """The fitted inputs, by their dotted keys. The fit along y takes the mass and strength found along x."""
    tower = study.tower
    fitted = {}
    for axis, claims in _CLAIMS.items():
        published = np.array([targets[claim] for claim in claims])
        values = _fit_direction(tower, axis, published)
        tower = tower.model_copy(update=values)
        for key, value in values.items():
            fitted[f"tower.{key}"] = value
    return fitted


def period_and_limit(tower: Tower, axis: Axis) -> Floats:
    """The first period, and the base shear coefficient at the first plastic hinge."""
    structure = frame_model(tower, axis).build()
    period = modes(structure, 1).periods[0]
    push = pushover(structure, drift=1e-4, steps=1, period=period, springs=True)
    coefficient = elastic_limit(push)["base_shear"].item() / structure.weight
    return np.array([period, coefficient])


def _fit_direction(tower: Tower, axis: Axis, published: Floats) -> dict[str, float]:
    """Fit two inputs to the period and the elastic limit. The logarithms are nearly linear in each other."""
    keys = _FITTED_KEYS[axis]

    def rounded_inputs(logs: Floats) -> dict[str, float]:
        return {key: float(f"{value:.4g}") for key, value in zip(keys, np.exp(logs), strict=True)}

    def log_errors(logs: Floats) -> Floats:
        trial = tower.model_copy(update=rounded_inputs(logs))
        return np.log(period_and_limit(trial, axis) / published)

    start = np.log([getattr(tower, key) for key in keys])
    logs, largest_error = _newton_search(log_errors, start)
    if largest_error > _LARGEST_ACCEPTED_ERROR:
        raise InputError(f"no {' and '.join(keys)} give Table 10's values along {axis} with these assumptions")
    return rounded_inputs(logs)


def _newton_search(errors_at: Callable[[Floats], Floats], start: Floats) -> tuple[Floats, float]:
    """Newton's method with the slopes of the start. It gives the best point tried, and its largest error."""
    point = start
    errors = errors_at(point)
    best_point = point
    best_error = np.abs(errors).max()
    if best_error <= _TOLERANCE:
        return best_point, best_error

    offsets = _DIFFERENCE_STEP * np.eye(len(start))
    slopes = np.transpose([(errors_at(start + offset) - errors) / _DIFFERENCE_STEP for offset in offsets])
    for _ in range(_MOST_STEPS):
        step = np.linalg.solve(slopes, errors)
        shortening = max(1.0, np.abs(step).max() / _LONGEST_STEP)
        point = point - step / shortening
        errors = errors_at(point)
        largest_error = np.abs(errors).max()
        if largest_error < best_error:
            best_point = point
            best_error = largest_error
        if largest_error <= _TOLERANCE:
            break
    return best_point, best_error
