"""What ten times the steps, the cases or the storeys cost in time and in memory."""

from measure import VERIFICATION, median_seconds, print_heading, print_row

# isort: split
import tracemalloc
import warnings
from typing import Any

import numpy as np

from taishin import TaishinWarning
from taishin.analysis.simulate import simulate
from taishin.io.yaml_files import read_yaml
from taishin.models.model import model_from
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.solver.ordering import ordering_of

STOREYS, CASES = 7, 4


def tower(storeys: int) -> dict[str, Any]:
    """The first storey of frame-planar, repeated."""
    content = read_yaml(VERIFICATION / "frame-planar.yaml")
    frame = content["frames"][0]
    frame |= {key: frame[key][:1] * storeys for key in ("columns", "beams")}
    return content | {"storeys": content["storeys"][:1] * storeys}


def cost(motion: Record, repeats: int = 1, cases: int = CASES, storeys: int = STOREYS) -> tuple[float, float]:
    """Seconds, and the most megabytes held at once beyond the record and the model's description."""
    model, longer = model_from(tower(storeys)), Record(np.tile(motion.acceleration, repeats), motion.dt)
    scales = np.linspace(1.0, 2.0, cases).tolist()
    seconds = median_seconds(lambda: (ordering_of.cache_clear(), simulate(model, longer, scales=scales, substeps=1)))
    tracemalloc.start()
    simulate(model, longer, scales=scales, substeps=1)
    megabytes = tracemalloc.get_traced_memory()[1] / 2**20
    tracemalloc.stop()
    return seconds, megabytes


def main() -> None:
    # Only the cost counts here, and the test frame warns of its damping at every run.
    warnings.simplefilter("ignore", TaishinWarning)
    motion = read_record(VERIFICATION / "motion.txt", unit="m/s2")
    seconds, megabytes = cost(motion)
    print_heading("Ten times the", "Times the time", "Memory (MB)")
    for name, more in (
        ("steps", {"repeats": 10}),
        ("cases", {"cases": 10 * CASES}),
        ("storeys", {"storeys": 10 * STOREYS}),
    ):
        longer, larger = cost(motion, **more)
        print_row(name, f"{longer / seconds:.1f}", f"{megabytes:.1f} to {larger:.1f}")


if __name__ == "__main__":
    main()
