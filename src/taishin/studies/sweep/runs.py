"""The time histories of one job."""

import math
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from taishin.analysis.damage import simulate_damage
from taishin.analysis.dampers import Building
from taishin.analysis.floor_spectra import FLOOR_PERIODS
from taishin.analysis.gauges import spring_groups
from taishin.analysis.simulate import simulate
from taishin.arrays import Floats
from taishin.io.datasets import variable
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.settings import Substeps
from taishin.solver.dynamic import Response, TimeHistory
from taishin.solver.structure import Gauge, Spring, Structure

MOST_LOOP_SAMPLES = 6000
_ROUND_OFF = 1e-8


def cases(
    model: Path,
    motion: Path,
    angles: list[float],
    scales: list[float],
    loops: bool,
    substeps: Substeps,
    collapse_drift: float,
    dampers: str = "damper",
    floor_spectra: bool = False,
) -> xr.Dataset:
    """The task that runs one model under one motion, at each angle and scale.

    Parameters
    ----------
    model, motion
        The files that earlier tasks have written.
    angles
        Input angles, in degrees counter-clockwise from x.
    scales
        Factors on the motion.
    loops
        Whether to keep hysteresis loops too, at the first angle and the last scale.
    substeps
        Time steps in each step of the motion, or "auto".
    collapse_drift
        The storey drift ratio at which a case stops.
    dampers
        The group of springs that counts as dampers in the measures of damage.
    floor_spectra
        Whether to add the floors' response spectra.

    Returns
    -------
    xarray.Dataset
        Peaks and energies over `angle` and `scale`, and any loops over `sample` and `group`.
    """
    description = read_model(model)
    record = read_record(motion)
    structure = description.build()

    options: dict[str, Any] = {
        "dampers": dampers,
        "substeps": substeps,
        "collapse_drift": collapse_drift,
        "residual": True,
        "floor_periods": FLOOR_PERIODS if floor_spectra else (),
    }
    if (isinstance(description, Building) or structure.members) and structure.springs:
        peaks = simulate_damage(structure, record, angles, scales, **options)
    else:
        peaks = simulate(structure, record, angles, scales, **options)
    peaks = peaks.drop_dims(["beam_end", "column_end"], errors="ignore")

    if loops and structure.springs:
        substeps_taken = round(record.dt / peaks["time_step"].values[0, -1])
        peaks = peaks.assign(_loops(structure, record, angles[0], scales[-1], substeps_taken, collapse_drift))
    return peaks


def _loops(
    structure: Structure, record: Record, angle: float, scale: float, substeps: int, collapse_drift: float
) -> dict[str, xr.Variable]:
    """The loops of the spring of each group that dissipates most, relative to its yield point.

    The case runs twice: once to find those springs, and once to record them.
    """
    limits = {"frame_drift": collapse_drift}
    case = (record.components, record.dt, angle, scale, substeps)
    response = TimeHistory(structure, limits=limits).run(*case)
    springs = _most_dissipating_springs(structure, response)

    deformations = [spring.deformation for spring in springs]
    forces = [spring.force for spring in springs]
    gauge = Gauge(deformations + forces, {"signal": range(2), "group": springs}, "1", "loop")
    gauges = {**structure.gauges, "loop": gauge}
    stride = math.ceil(len(record.acceleration) / MOST_LOOP_SAMPLES)
    response = TimeHistory(structure, gauges, limits).run(*case, record=["loop"], stride=stride)
    deformation, force = response.history["loop"].swapaxes(0, 1)

    yield_deformation, yield_force = np.array([spring.law.yield_point for spring in springs]).T
    deformation_ratio = _padded(deformation / yield_deformation)
    force_ratio = _padded(force / yield_force)
    names = [spring.name for spring in springs]
    dims = ("sample", "group")
    which = "of the spring that dissipates most or is nearest to yield, at the first angle and the last scale"
    return {
        "loop_deformation": variable(dims, deformation_ratio, "1", f"deformation over yield, {which}"),
        "loop_force": variable(dims, force_ratio, "1", f"force over yield, {which}"),
        "loop_spring": variable("group", names, "1", f"name {which}"),
    }


def _most_dissipating_springs(structure: Structure, response: Response) -> list[Spring]:
    """One spring of each group. In a group that stays elastic, it is the one that comes nearest to yield.

    Round-off must not choose, or the loop would depend on the processor.
    """
    peak_deformation = np.maximum(response.largest_deformation, -response.smallest_deformation)
    stored = abs(structure.initial_tangent.diagonal()) * peak_deformation**2 / 2
    chosen = []
    for group in spring_groups(structure):
        springs = [spring for spring in structure.springs if spring.group == group]
        rows = [spring.row for spring in springs]
        demand = response.dissipated[rows]
        if demand.max() <= _ROUND_OFF * stored[rows].max():
            yield_deformation = [spring.law.yield_point[0] for spring in springs]
            demand = np.nan_to_num(peak_deformation[rows] / yield_deformation)
        first_of_the_largest = np.argmax(demand >= (1 - _ROUND_OFF) * demand.max())
        chosen.append(springs[first_of_the_largest])
    return chosen


def _padded(history: Floats) -> Floats:
    """Fills `history[sample, group]` with NaN to a fixed length, so that the loops of all motions can be joined."""
    missing = MOST_LOOP_SAMPLES - len(history)
    return np.pad(history, [(0, missing), (0, 0)], constant_values=np.nan)
