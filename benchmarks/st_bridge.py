"""Times the import of ST-Bridge files, and 60 s of shaking of each, as whole commands on one core.

Give the files, or set TAISHIN_REFERENCE_DATA to a folder that has them in st-bridge/. The motion is repeated to fill
the time, and acts at 45 degrees.
"""

from measure import VERIFICATION, median_seconds, print_heading, print_row

# isort: split
import argparse
import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np

from taishin import read_dataset, read_record

SECONDS = 60.0
ANGLE = 45


def taishin(*arguments: object) -> None:
    command = [Path(sys.executable).with_name("taishin"), *map(str, arguments)]
    subprocess.run(command, check=True, capture_output=True, text=True)


def write_motion(path: Path, seconds: float) -> None:
    record = read_record(VERIFICATION / "motion.txt", unit="m/s2")
    count = round(seconds / record.dt) + 1
    table = np.column_stack([record.dt * np.arange(count), np.resize(record.acceleration, count)])
    np.savetxt(path, table, fmt="%.6g", header="time (s), acceleration (m/s2)")


def measure(file: Path, folder: Path, floor_weight: str) -> None:
    model = folder / "model.yaml"
    result = folder / "result.nc"
    importing = median_seconds(partial(taishin, "import", file, "--floor-weight", floor_weight, "-o", model))
    shake = partial(taishin, "simulate", model, "--angle", ANGLE, "-o", result, "--motion")
    # The first run of a set of laws compiles them.
    shake(folder / "short.txt")
    shaking = median_seconds(partial(shake, folder / "long.txt"), repeats=1)
    case = read_dataset(result).squeeze()
    drift = case["peak_drift"].max().item()
    error = abs(case["energy_error"].item())
    step = 1000 * case["time_step"].item()
    print_row(file.name, f"{importing:.1f}", f"{shaking:.1f}", f"{step:.3g}", f"{drift:.2%}", f"{error:.0e}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", type=Path)
    parser.add_argument("--floor-weight", default="8 kN/m2")
    options = parser.parse_args()
    reference = os.environ.get("TAISHIN_REFERENCE_DATA")
    files = options.files or (sorted(Path(reference, "st-bridge").glob("*.stb")) if reference else [])
    if not files:
        print("No ST-Bridge files: give some, or set TAISHIN_REFERENCE_DATA.")
        return

    print_heading("File", "Import (s)", f"{SECONDS:g} s of shaking (s)", "Step (ms)", "Peak drift", "Energy error")
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        write_motion(folder / "short.txt", 1.0)
        write_motion(folder / "long.txt", SECONDS)
        for file in files:
            try:
                measure(file, folder, options.floor_weight)
            except subprocess.CalledProcessError as error:
                print_row(file.name, error.stderr.splitlines()[-1].replace(f"{file}: ", ""), "", "", "", "")


if __name__ == "__main__":
    main()
