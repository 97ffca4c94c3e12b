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

_FITS: dict[Axis, tuple[tuple[str, str], tuple[str, str]]] = {
    "x": (("floor_mass", "yield_strength"), ("highrise.period", "highrise.base_shear")),
    "y": (("flange_width_y", "slab_factor_y"), ("highrise.period_y", "highrise.base_shear_y")),
}
_TOLERANCE = 2e-3
"""Of each claim's logarithm: about what a millimetre of flange changes."""
_MOST_STEPS = 10
_PROBE = 0.05
_LONGEST_STEP = 0.25


def calibrate(study: Highrise, targets: Mapping[str, float], motion: Callable[[str], Record]) -> dict[str, float]:
    tower = study.tower
    fitted: dict[str, float] = {}
    for axis, (keys, claims) in _FITS.items():
        values = _fit(tower, axis, keys, np.array([targets[claim] for claim in claims]))
        tower = tower.model_copy(update=values)
        fitted |= {f"tower.{key}": value for key, value in values.items()}
    return fitted


def period_and_limit(tower: Tower, axis: Axis) -> Floats:
    """The first period, and the base shear coefficient at the first plastic hinge."""
    structure = frame_model(tower, axis).build()
    period = modes(structure, 1).periods[0]
    limit = elastic_limit(pushover(structure, drift=1e-4, steps=1, period=period, springs=True))
    return np.array([period, limit["base_shear"].item() / structure.weight])


def _fit(tower: Tower, axis: Axis, keys: tuple[str, str], targets: Floats) -> dict[str, float]:
    """Newton's steps on the logarithms, in which the claims are nearly linear, with the slopes of the start."""

    def values(logs: Floats) -> dict[str, float]:
        return {key: float(f"{value:.4g}") for key, value in zip(keys, np.exp(logs), strict=True)}

    def miss(logs: Floats) -> Floats:
        return np.log(period_and_limit(tower.model_copy(update=values(logs)), axis) / targets)

    logs, slopes = np.log([getattr(tower, key) for key in keys]), None
    tried = [(miss(logs), logs)]
    while np.abs(tried[-1][0]).max() > _TOLERANCE and len(tried) <= _MOST_STEPS:
        if slopes is None:
            slopes = np.transpose([(miss(logs + probe) - tried[-1][0]) / _PROBE for probe in _PROBE * np.eye(2)])
        step = np.linalg.solve(slopes, tried[-1][0])
        logs = logs - step / max(1.0, np.abs(step).max() / _LONGEST_STEP)
        tried.append((miss(logs), logs))
    error, logs = min(tried, key=lambda pair: np.abs(pair[0]).max())
    if np.abs(error).max() > 5 * _TOLERANCE:
        raise InputError(f"no {' and '.join(keys)} give Table 10's values along {axis} with these assumptions")
    return values(logs)
