import math
import os
import signal
import time
from pathlib import Path

import xarray as xr

from taishin import model_from, read_model, read_record, simulate


def case(model: Path, motion: Path, scale: float):
    return simulate(read_model(model), read_record(motion), scales=[scale])


def overflows(model: Path, motion: Path):
    return simulate(read_model(model), read_record(motion), [180], [1e300], collapse_drift=math.inf)


def divides(model: Path, motion: Path):
    return 1 / 0


def dies(model: Path, motion: Path):
    os.kill(os.getpid(), signal.SIGKILL)


def hides(model: Path, motion: Path):
    """It uses a law whose name stands nowhere."""
    name = "".join(reversed("adekat"))
    storey = {"height": 3.0, "mass": 1e5, "springs": {"frame": {"law": name, "points": [[0.01, 1e5], [0.03, 2e5]]}}}
    model_from({"kind": "shear", "damping": {"ratio": 0.02}, "storeys": [storey]})
    return xr.Dataset()


def peeks(model: Path, motion: Path):
    """It reads a file that is none of its inputs."""
    return case(model, motion, float(Path("data/scale.txt").read_text()))


def edits(model: Path, motion: Path):
    """As a user who saves the model while the run is going."""
    result = case(model, motion, 3.0)
    model.write_text(model.read_text().replace("ratio: 0.03", "ratio: 0.04"))
    return result


def stalls(model: Path, motion: Path):
    """The first time, it stops with half of its file written, and leaves its process id in `stalled`."""
    write = xr.Dataset.to_netcdf

    def half(dataset, path, **options):
        write(dataset, path, **options)
        os.truncate(path, path.stat().st_size // 2)
        Path("stalling").write_text(str(os.getpid()))
        Path("stalling").rename("stalled")
        time.sleep(600)

    if not Path("stalled").exists():
        xr.Dataset.to_netcdf = half
    return case(model, motion, 3.0)
