"""Fits the shared depth, and each block's weight and beam stiffness, to the first periods and the capacities at 0°."""

from collections.abc import Callable, Mapping
from pathlib import Path

import numpy as np

from taishin.analysis.axis_periods import axis_periods
from taishin.analysis.pushover import pushover
from taishin.arrays import Floats
from taishin.errors import ConvergenceError
from taishin.motions.record import Record
from taishin.papers.biaxial.building import block_model
from taishin.papers.biaxial.plan import Biaxial

_CLAIMS = ("period_x1", "period_y1", "capacity_0")
# The powers of the depth, the floor weight and the beam stiffness that each claim roughly follows. With them in place
# of a Jacobian, a Gauss-Newton step costs one analysis of each block.
_POWERS = np.array([[0.5, 0.5, -0.35], [-0.35, 0.5, 0.0], [-1.0, -1.0, 0.07]])
_MOST_STEPS = 12
_SETTLED = 2e-3


def fit(study: Biaxial, targets: Mapping[str, float], motion: Callable[[str], Record]) -> dict[str, float]:
    """Least squares on the logarithms: six claims, all with the same relative tolerance, for five inputs."""
    keys, start = ["layout.depth"], [study.layout.depth]
    slopes = np.zeros((3 * len(study.blocks), 1 + 2 * len(study.blocks)))
    for index, (name, block) in enumerate(study.blocks.items()):
        slopes[3 * index : 3 * index + 3, [0, len(keys), len(keys) + 1]] = _POWERS
        keys += [f"blocks.{name}.floor_weight", f"blocks.{name}.beam_stiffness"]
        start += [block.floor_weight, block.beam_stiffness]
    wanted = np.array([targets[f"biaxial.{name.lower()}.{claim}"] for name in study.blocks for claim in _CLAIMS])

    values = np.array(start)
    for _ in range(_MOST_STEPS):
        step = np.linalg.lstsq(slopes, np.log(wanted / _computed(study, values)))[0]
        values *= np.exp(step)
        if np.abs(step).max() < _SETTLED:
            return {key: float(f"{value:.3g}") for key, value in zip(keys, values, strict=True)}
    raise ConvergenceError(f"the calibration of biaxial did not settle in {_MOST_STEPS} steps")


def _computed(study: Biaxial, values: Floats) -> Floats:
    layout, found = study.layout.model_copy(update={"depth": float(values[0])}), []
    for (name, block), (weight, stiffness) in zip(
        study.blocks.items(), values[1:].reshape(-1, 2).tolist(), strict=True
    ):
        trial = block.model_copy(update={"floor_weight": weight, "beam_stiffness": stiffness})
        structure = block_model(Path(study.tables), int(name[:-1]), trial, layout).build()
        period = layout.ai_period_per_height * structure.floors[-1].elevation
        push = pushover(structure, 0, study.drift, steps=1, period=period, control_storey=block.control_storey)
        capacity = push["base_shear"].values[-1] / structure.weight
        found += [*axis_periods(structure, 1).sel(direction=["x", "y"], mode=1).values, capacity]
    return np.array(found)
