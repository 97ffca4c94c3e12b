"""Sets one model up and shakes it, and prints the cost as JSON. It uses only what the first release has too."""

from measure import peak_megabytes

# isort: split
import json
import sys
import time

import numpy as np

import taishin
from taishin.solver.dynamic import TimeHistory

DT = 0.01


def main(model_file: str, small_model_file: str, ground_file: str, angle: str, scale: str) -> None:
    ground = np.load(ground_file)
    # The compiled code is loaded, or made, outside the timing.
    TimeHistory(taishin.read_model(small_model_file).build()).run(ground[:3], DT)

    start = time.perf_counter()
    analysis = TimeHistory(taishin.read_model(model_file).build())
    ready = time.perf_counter()
    response = analysis.run(ground, DT, float(angle), float(scale))
    step = (time.perf_counter() - ready) / (len(ground) - 1)
    drift = response.peak("frame_drift").max()
    print(json.dumps({"set_up": ready - start, "step": step, "megabytes": peak_megabytes(), "drift": drift}))


if __name__ == "__main__":
    main(*sys.argv[1:])
