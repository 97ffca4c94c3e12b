"""The time histories of one job."""

from functools import partial
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.analysis.damage import simulate_damage
from taishin.analysis.dampers import Building
from taishin.analysis.gauges import spring_groups
from taishin.analysis.simulate import simulate
from taishin.io.datasets import variable
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.solver.dynamic import TimeHistory
from taishin.solver.structure import Gauge, Structure

MOST_LOOP_SAMPLES = 6000


def cases(
    model: Path,
    motion: Path,
    angles: list[float],
    scales: list[float],
    loops: bool,
    substeps: int,
    collapse_drift: float,
    dampers: str = "damper",
) -> xr.Dataset:
    described, record = read_model(model), read_record(motion)
    structure = described.build()
    run = (
        partial(simulate_damage, dampers=dampers) if isinstance(described, Building) and structure.springs else simulate
    )
    peaks = run(structure, record, angles, scales, substeps=substeps, collapse_drift=collapse_drift)
    peaks = peaks.drop_dims(["beam_end", "column_end"], errors="ignore")
    if loops and structure.springs:
        return peaks.assign(_loops(structure, record, angles[0], scales[-1], substeps, collapse_drift))
    return peaks


def _loops(
    structure: Structure, record: Record, angle: float, scale: float, substeps: int, collapse_drift: float
) -> dict[str, xr.Variable]:
    """The history, over its yield point, of the spring of each group that dissipates most in one case."""
    limits, case = {"frame_drift": collapse_drift}, (record.components, record.dt, angle, scale, substeps)
    dissipated = TimeHistory(structure, limits=limits).run(*case).dissipated
    busiest = [
        max((spring for spring in structure.springs if spring.group == group), key=lambda s: dissipated[s.row])
        for group in spring_groups(structure)
    ]
    yield_points = np.array([spring.law.yield_point for spring in busiest]).T
    signals = [spring.deformation for spring in busiest] + [spring.force for spring in busiest]
    gauges = {**structure.gauges, "loop": Gauge(signals, {"signal": range(2), "group": busiest}, "1", "loop")}
    stride = -(-len(record.acceleration) // MOST_LOOP_SAMPLES)
    history = TimeHistory(structure, gauges, limits).run(*case, record=["loop"], stride=stride).history["loop"]
    ratios = np.pad(
        history / yield_points, [(0, MOST_LOOP_SAMPLES - len(history)), (0, 0), (0, 0)], constant_values=np.nan
    )
    where = "of the spring that dissipates most, at the first angle and the last scale"
    return {
        "loop_deformation": variable(("sample", "group"), ratios[:, 0], "1", f"deformation over yield, {where}"),
        "loop_force": variable(("sample", "group"), ratios[:, 1], "1", f"force over yield, {where}"),
        "loop_spring": variable("group", [spring.name for spring in busiest], "1", f"name {where}"),
    }
