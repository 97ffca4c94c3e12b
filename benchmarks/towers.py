"""Times an RC tower of 3 to 30 storeys on one core, beside the machine's limits and beside the first release."""

from measure import median_seconds, print_heading, print_row

# isort: split
import json
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

import machine_limits
import numpy as np
import release
import yaml
from release import RELEASE
from speed_cases import STRONG, motion, tower

from taishin import model_from
from taishin.solver.dynamic import TimeHistory

STOREYS = (3, 10, 20, 30)
STEPS = 300
HERE = Path(__file__).parent


def cost(folder: Path, storeys: int, environment: dict[str, str] | None = None) -> dict[str, float]:
    """In a process of its own, so that the memory is that of one tower."""
    for count in (1, storeys):
        (folder / f"{count}.yaml").write_text(yaml.safe_dump(tower(count)), encoding="utf-8")
    np.save(folder / "ground.npy", motion(STEPS).acceleration)
    files = [folder / f"{storeys}.yaml", folder / "1.yaml", folder / "ground.npy"]
    command = [sys.executable, HERE / "one_tower.py", *files, *map(str, STRONG[0])]
    return json.loads(subprocess.run(command, env=environment, stdout=subprocess.PIPE, check=True).stdout)


def print_growth(folder: Path) -> None:
    rate = machine_limits.operations_per_second()
    print(f"One core does {rate / 1e9:.0f} GFlop/s in dense BLAS.\n")
    limits = ("MFlop a step", "Share of that rate", "MB moved a step", "Memory (GB/s)", "Share of it")
    print_heading("Storeys", "Unknowns", "Set-up (s)", "Peak (MB)", "A step (ms)", *limits)
    record = motion(STEPS)
    for storeys in STOREYS:
        alone = cost(folder, storeys)
        analysis = TimeHistory(model_from(tower(storeys)).build())
        case = (record.acceleration, record.dt, *STRONG[0])
        work = machine_limits.work_of_a_step(analysis, analysis.run(*case), STEPS)
        step = median_seconds(lambda analysis=analysis, case=case: analysis.run(*case)) / STEPS
        bandwidth = machine_limits.bytes_per_second(work.held)
        print_row(
            storeys,
            len(analysis.structure.mass),
            f"{alone['set_up']:.2f}",
            f"{alone['megabytes']:.0f}",
            f"{1e3 * step:.3g}",
            f"{work.operations / 1e6:.3g}",
            f"{work.operations / rate / step:.0%}",
            f"{work.moved / 1e6:.3g}",
            f"{bandwidth / 1e9:.0f}",
            f"{work.moved / bandwidth / step:.0%}",
        )


def print_beside_release(folder: Path) -> None:
    environment = release.unpack(folder / "release")
    if not environment:
        return
    rounds = [(cost(folder, 30, environment), cost(folder, 30)) for _ in range(3)]

    print()
    print_heading("30 storeys", RELEASE, "Now", "Ratio", "Target")
    rows = (
        ("Set-up (s)", "set_up", 1, "A sixth"),
        ("A step (ms)", "step", 1e3, "A third"),
        ("Peak memory (MB)", "megabytes", 1, "Under 700 MB"),
        ("Peak drift (%)", "drift", 100, "The same"),
    )
    for title, key, factor, target in rows:
        then, now = (factor * statistics.median(costs[key] for costs in side) for side in zip(*rounds, strict=True))
        ratio = statistics.median(after[key] / before[key] for before, after in rounds)
        print_row(title, f"{then:.4g}", f"{now:.4g}", f"{ratio:.3f}", target)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        print_growth(Path(name))
        print_beside_release(Path(name))
