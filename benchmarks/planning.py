"""Times `taishin run -- --dry-run` on a sweep of many cases: `python benchmarks/planning.py [--cases N]`.

With `--execute` it runs the sweep too. Its model is one spring, so what that takes is the workflow's own cost a job.
"""

import argparse
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from taishin.io.yaml_files import write_yaml

ROOT = Path(__file__).parents[1]
TARGET_SECONDS = 30
MOTIONS, ANGLES, SCALES = 10, 25, 4
CASES_A_LEVEL = MOTIONS * ANGLES * SCALES


def write_sweep(folder: Path, levels: int) -> None:
    shutil.copy(ROOT / "Snakefile", folder)
    for name in ("workflow", "profiles"):
        shutil.copytree(ROOT / name, folder / name)
    spring = {"law": "bilinear", "stiffness": 1e7, "strength": 1e5, "hardening": 0.1}
    storey = {"height": 3.0, "mass": 1e5, "springs": {"frame": spring, "damper": dict(spring)}}
    model = {"kind": "shear", "damping": {"ratio": 0.02, "stiffness": "initial"}, "storeys": [storey]}
    np.savetxt(folder / "pulse.txt", np.sin(np.linspace(0, 2 * np.pi, 50)))
    motions = {
        f"pulse-{number}": {"record": {"file": "pulse.txt", "unit": "m/s2", "dt": 0.02}, "scale": 1 + number / 10}
        for number in range(MOTIONS)
    }
    sweep = {
        "model": "model.yaml",
        "motions": list(motions),
        "damper_levels": [(level + 1) / 1000 for level in range(levels)],
        "angles": list(range(ANGLES)),
        "scales": [1 + scale / 4 for scale in range(SCALES)],
    }
    write_yaml(folder / "model.yaml", model)
    for name, content in {"config": {}, "motions": motions, "studies/many": sweep}.items():
        write_yaml(folder / "config" / f"{name}.yaml", content)


def timed(folder: Path, *options: str) -> tuple[int, float, float]:
    """The number of jobs, and the wall and CPU seconds."""
    command = [Path(sys.executable).with_name("taishin"), "run", "--verbose", *options]
    before, start = sum(os.times()[2:4]), time.perf_counter()
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=False)
    wall, cpu = time.perf_counter() - start, sum(os.times()[2:4]) - before
    total = re.search(r"^total +(\d+)$", done.stdout, re.MULTILINE)
    if done.returncode or not total:
        sys.exit(done.stdout[-3000:])
    return int(total[1]), wall, cpu


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--cases", type=int, default=100_000, help=f"in steps of {CASES_A_LEVEL}")
    parser.add_argument("--execute", action="store_true")
    options = parser.parse_args()
    levels = max(1, options.cases // CASES_A_LEVEL)
    with tempfile.TemporaryDirectory() as scratch:
        write_sweep(folder := Path(scratch), levels)
        jobs, wall, cpu = timed(folder, "--", "--dry-run")
        peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        print(
            f"{levels * CASES_A_LEVEL} cases in {jobs} jobs planned in {wall:.1f} s ({cpu:.1f} s of CPU, {peak:.0f} MB)"
        )
        if options.execute:
            jobs, _, cpu = timed(folder, "--cores", "1", "--", "runs")
            print(f"{jobs} jobs run in {cpu:.1f} s of CPU, or {1000 * cpu / jobs:.0f} ms a job")
    return wall > TARGET_SECONDS


if __name__ == "__main__":
    sys.exit(main())
