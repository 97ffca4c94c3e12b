"""Runs exported scripts in OpenSees, and prints how far taishin's periods and peaks are from theirs.

With `--save`, it also stores those of OpenSees' answers that the tests read.
The groups of ST-Bridge files need TAISHIN_REFERENCE_DATA.
"""

from measure import VERIFICATION, print_heading, print_row

# isort: split
import argparse
import json
import math
import os
import sys
import warnings
from pathlib import Path

import exported
import numpy as np
import openseespy.opensees as ops

from taishin import Record, TaishinWarning, read_model, read_record, simulate
from taishin.analysis.patterns import ai_factors

sys.path.append(str(Path(__file__).parents[1] / "tests"))
from opensees_cases import (
    ANSWERS,
    CASES,
    SPACE_FRAME,
    SUBSTITUTE,
    Case,
    imported_cases,
    motion,
    of_file,
    of_st_bridge,
    peak_difference,
)

GROUPS = ("verification", "made-up", "st-bridge", "st-bridge-rc", "space-frame")
RC_FILES = ("v13-asin-rc-3storey", "v13-asin-rc-wall-building", "v201-ss7-rc-2storey")


def compare(cases: dict[str, Case], record: Record) -> dict[str, dict]:
    answers = {}
    for name, case in cases.items():
        model = case.model()
        script = exported.load(model, record, case.angle, case.scale, case.substeps)
        answer = answers[name] = exported.run(script).answer
        ours = simulate(model, record, [case.angle], [case.scale], substeps=case.substeps).isel(angle=0, scale=0)
        periods = np.abs(ours["period"].values[: len(answer["period"])] / answer["period"] - 1).max()
        differences = (periods, exported.sway_difference(ours, answer), peak_difference(ours, answer))
        reached = (f"{ours['peak_ductility'].max():.1f}", f"{ours['peak_drift'].max():.4f}")
        print_row(name, script.SUBSTEPS, *(f"{difference:.1e}" for difference in differences), *reached)
    return answers


def verification_cases() -> dict[str, Case]:
    paths = sorted(VERIFICATION.glob("*.yaml"))
    return {path.stem: Case(of_file(path), 1.0, 0.01, substeps="auto") for path in paths}


def push_space_frame(angle: float, period: float, along_x: float = 0.12, steps: int = 120) -> dict[str, list]:
    """Ai forces at `angle`, with the top's x displacement controlled. Every tenth step is kept."""
    model = read_model(SPACE_FRAME)
    script = exported.load(model, motion())
    script.SYSTEM = "FullGeneral"
    script.set_up()
    columns = [tag for tag in ops.getEleTags() if ops.nodeCoord(ops.eleNodes(tag)[0], 3) == 0]
    top = script.FLOORS[-1]

    masses = np.array([storey.mass for storey in model.storeys])
    shears = ai_factors(masses, period) * np.cumsum(masses[::-1])[::-1] / masses.sum()
    unit = np.array([math.cos(math.radians(angle)), math.sin(math.radians(angle))])
    pattern = 2
    ops.timeSeries("Linear", pattern)
    ops.pattern("Plain", pattern, pattern)
    for floor, force in zip(script.FLOORS, -np.diff(shears, append=0), strict=True):
        ops.load(floor, *force * unit, 0, 0, 0, 0)
    script.choose_solver("Newton")
    ops.integrator("DisplacementControl", top, 1, along_x / steps)
    ops.analysis("Static")

    origin = np.array(ops.nodeDisp(top))
    curve = {"displacement": [], "base_shear": [], "top": [], "column_axial_force": []}
    for _ in range(steps // 10):
        if ops.analyze(10):
            raise RuntimeError("OpenSees stopped in the pushover")
        moved = np.array(ops.nodeDisp(top))
        curve["displacement"].append((moved - origin)[:2] @ unit)
        curve["base_shear"].append(ops.getLoadFactor(pattern))
        curve["top"].append(moved[[0, 1, 5]].tolist())
        curve["column_axial_force"].append([-ops.basicForce(column)[0] for column in columns])
    return {"angle": angle, "period": period, **curve}


def shake_space_frame(record: Record, angle: float, scale: float, samples: int) -> tuple[list[float], dict]:
    """Its periods, and its peaks with every twentieth motion of the top."""
    script = exported.load(read_model(SPACE_FRAME), Record(record.acceleration[:samples], record.dt), angle, scale)
    periods = script.set_up()
    script.start_motion()
    motions = []
    for _ in range(samples - 1):
        if ops.analyze(1, record.dt):
            script.take_hard_step(record.dt)
        motions.append([[ops.nodeDisp(floor, dof) for dof in script.MOTIONS.values()] for floor in script.FLOORS])
    history = {"peak": np.abs(motions).max(axis=0).tolist(), "top": np.array(motions)[19::20, -1].tolist()}
    return periods, {"angle": angle, "scale": scale, "samples": samples, **history}


def save(path: Path, answers: dict) -> None:
    source = {"source": f"OpenSees {ops.version()}, by benchmarks/{Path(__file__).name}"}
    rounded = json.loads(json.dumps(source | answers), parse_float=lambda text: float(f"{float(text):.6g}"))
    rows = ",\n".join(f"{json.dumps(name)}: {json.dumps(answer)}" for name, answer in rounded.items())
    path.write_text(f"{{\n{rows}\n}}\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("groups", nargs="*", default=["made-up"], help=f"of {', '.join(GROUPS)}")
    parser.add_argument("--save", action="store_true")
    options = parser.parse_args()
    if unknown := set(options.groups) - set(GROUPS):
        parser.error(f"there is no group {min(unknown)}")
    warnings.simplefilter("ignore", TaishinWarning)
    whole = read_record(VERIFICATION / "motion.txt", unit="m/s2")

    print_heading("Model", "Substeps", "Periods", "Peak sways", "With the twists", "Ductility", "Drift")
    answers = {}
    if "verification" in options.groups:
        compare(verification_cases(), whole)
    if "made-up" in options.groups:
        answers[ANSWERS / "made-up.json"] = compare(CASES, motion())
    if "st-bridge" in options.groups:
        cases = imported_cases(Path(os.environ["TAISHIN_REFERENCE_DATA"]))
        answers[ANSWERS / "st-bridge.json"] = compare(cases, motion())
    if "st-bridge-rc" in options.groups:
        folder = Path(os.environ["TAISHIN_REFERENCE_DATA"])
        cases = {name: Case(of_st_bridge(folder, name), 4.0, SUBSTITUTE, substeps=4) for name in RC_FILES}
        compare(cases, motion().with_duration(1.0))
    if "space-frame" in options.groups:
        periods, history = shake_space_frame(whole, angle=35.0, scale=2.0, samples=1201)
        pushover = push_space_frame(angle=35.0, period=0.15)
        answers[SPACE_FRAME.with_name("opensees.json")] = {"period": periods, "pushover": pushover, "history": history}
    if options.save:
        for path, content in answers.items():
            save(path, content)


if __name__ == "__main__":
    main()
