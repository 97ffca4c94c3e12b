"""Fits the shared depth, and each block's weight and beam stiffness, to the first periods and the capacities at 0°.

The unknowns are in one vector: first the depth, then the floor weight and the beam stiffness of each block.
"""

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
from taishin.papers.biaxial.settings import Block, Layout, storey_count

# Each claim roughly follows these powers of the depth, the floor weight and the beam stiffness. They stand in for the
# Jacobian, so a Gauss-Newton step costs only one analysis of each block.
_POWERS = {
    "period_x1": (0.5, 0.5, -0.35),
    "period_y1": (-0.35, 0.5, 0.0),
    "capacity_0": (-1.0, -1.0, 0.07),
}
_DEPTH = 0
_MOST_STEPS = 12
_RELATIVE_TOLERANCE = 2e-3


def calibrate(study: Biaxial, targets: Mapping[str, float], motion: Callable[[str], Record]) -> dict[str, float]:
    """The fitted inputs, by their dotted keys.

    Five inputs are fitted to six claims. The claims have the same relative tolerance, so the fit is by least squares
    on the logarithms.
    """
    start = {"layout.depth": study.layout.depth}
    published = []
    for name, block in study.blocks.items():
        start[f"blocks.{name}.floor_weight"] = block.floor_weight
        start[f"blocks.{name}.beam_stiffness"] = block.beam_stiffness
        published += [targets[f"biaxial.{name.lower()}.{claim}"] for claim in _POWERS]

    jacobian = _approximate_jacobian(len(study.blocks))
    unknowns = np.array(list(start.values()))
    for _ in range(_MOST_STEPS):
        log_errors = np.log(np.array(published) / _computed_claims(study, unknowns))
        step, *_ = np.linalg.lstsq(jacobian, log_errors)
        unknowns *= np.exp(step)
        if np.abs(step).max() < _RELATIVE_TOLERANCE:
            return {key: float(f"{value:.3g}") for key, value in zip(start, unknowns, strict=True)}
    raise ConvergenceError(f"the calibration of biaxial did not settle in {_MOST_STEPS} steps")


def _slots_of_block(index: int) -> list[int]:
    """The places of a block's floor weight and beam stiffness among the unknowns."""
    return [1 + 2 * index, 2 + 2 * index]


def _approximate_jacobian(blocks: int) -> Floats:
    """The slopes of the logarithms of the claims against those of the unknowns."""
    rows = []
    for index in range(blocks):
        for powers in _POWERS.values():
            row = np.zeros(1 + 2 * blocks)
            row[[_DEPTH, *_slots_of_block(index)]] = powers
            rows.append(row)
    return np.array(rows)


def _computed_claims(study: Biaxial, unknowns: Floats) -> Floats:
    layout = study.layout.model_copy(update={"depth": float(unknowns[_DEPTH])})
    claims = []
    for index, (name, block) in enumerate(study.blocks.items()):
        weight, stiffness = unknowns[_slots_of_block(index)].tolist()
        trial = block.model_copy(update={"floor_weight": weight, "beam_stiffness": stiffness})
        claims += _claims_of_block(study, name, trial, layout)
    return np.array(claims)


def _claims_of_block(study: Biaxial, name: str, block: Block, layout: Layout) -> list[float]:
    """The first periods along x and y, and the base shear coefficient at 0°."""
    structure = block_model(Path(study.tables), storey_count(name), block, layout).build()
    ai_period = layout.ai_period_per_height * structure.floors[-1].elevation
    pushed = pushover(structure, 0, study.drift, steps=1, period=ai_period, control_storey=block.control_storey)
    capacity = pushed["base_shear"].values[-1] / structure.weight
    period_x, period_y = axis_periods(structure, 1).sel(direction=["x", "y"], mode=1).values
    return [period_x, period_y, capacity]
