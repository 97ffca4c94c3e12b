"""Runs the script of `taishin export` within this process, so that its analysis can be timed apart from its set-up."""

import time
from types import ModuleType
from typing import NamedTuple

import numpy as np

from taishin import Model, Record, export_opensees
from taishin.warning import collected


class SetUp(NamedTuple):
    system: str
    algorithm: str
    numberer: str = "RCM"


class Run(NamedTuple):
    seconds: float
    """Of the processor, for the integration alone."""
    answer: dict[str, list[float]]
    """What the script would print."""


def load(model: Model, motion: Record, angle: float = 0.0, scale: float = 1.0, substeps: int | str = 1) -> ModuleType:
    """The script as a module. Its constants, such as ANGLE, SCALE and TOLERANCE, may be changed between runs."""
    with collected("hold"):
        text = export_opensees(model, motion, angle, scale, substeps)
    script = ModuleType("exported_script")
    exec(compile(text, "exported script", "exec"), vars(script))
    return script


def run(script: ModuleType, set_up: SetUp | None = None) -> Run:
    """It raises RuntimeError if a step does not converge."""
    if set_up:
        script.SYSTEM, script.ALGORITHM, script.NUMBERER = set_up
    periods = script.set_up()
    script.start_motion()
    start = time.process_time()
    peaks = script.shake()
    return Run(time.process_time() - start, {"period": periods, **peaks})


def fastest(script: ModuleType, set_ups: list[SetUp]) -> SetUp:
    """Of those that converge."""
    seconds = {}
    for set_up in set_ups:
        try:
            seconds[set_up] = run(script, set_up).seconds
        except (RuntimeError, script.ops.OpenSeesError):
            print(f"OpenSees stopped with {', '.join(set_up)}")
    return min(seconds, key=seconds.__getitem__)


def sway_difference(ours, answer: dict[str, list[float]]) -> float:
    """The largest relative difference in any floor's peak sway. One that only round-off excites does not count."""
    names = [name for name in ("peak_displacement_x", "peak_displacement_y") if name in answer]
    theirs = np.array([answer[name] for name in names])
    differences = np.array([np.ravel(ours[name]) for name in names]) - theirs
    return float(np.max(np.abs(differences) / np.maximum(theirs, 1e-6 * theirs.max())))
