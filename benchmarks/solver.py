"""Times a sweep of 24 cases beside OpenSeesPy on one core, and compares the answers."""

from measure import BESIDE_OPENSEES, VERIFICATION, median_seconds, peak_megabytes, print_beside_opensees, print_heading

# isort: split
import argparse
import itertools

import exported
import numpy as np
from exported import SetUp

from taishin.analysis.simulate import simulate
from taishin.models.model import Model, read_model
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.solver.dynamic import TimeHistory
from taishin.solver.ordering import ordering_of

CASES = 24
FASTEST = {
    "shear-steel-dampers": SetUp("ProfileSPD", "Newton"),
    "frame-planar": SetUp("SparseGeneral", "KrylovNewton"),
    "frame-eccentric": SetUp("SparseGeneral", "KrylovNewton"),
}
SYSTEMS = ("ProfileSPD", "BandSPD", "SparseGeneral", "UmfPack")
ALGORITHMS = ("Newton", "KrylovNewton")


def fastest_set_up(model: Model, motion: Record) -> SetUp:
    """Tried on the two seconds around the peak of the motion."""
    peak, reach = int(np.abs(motion.acceleration).argmax()), round(1 / motion.dt)
    excerpt = Record(motion.acceleration[max(peak - reach, 0) : peak + reach], motion.dt)
    set_ups = itertools.starmap(SetUp, itertools.product(SYSTEMS, ALGORITHMS))
    return exported.fastest(exported.load(model, excerpt), list(set_ups))


def compare(name: str, motion: Record, opensees_cases: int, search: bool) -> None:
    model = read_model(VERIFICATION / f"{name}.yaml")
    twists = len(getattr(model, "frames", ())) > 1
    angles = (15.0 * np.arange(CASES)).tolist() if twists else [0.0]
    scales = [1.0] if twists else np.linspace(0.5, 1.5, CASES).tolist()
    result = simulate(model, motion, angles, scales, substeps=1)
    cases, analysis = list(itertools.product(angles, scales)), TimeHistory(model.build())
    ours = median_seconds(lambda: [analysis.run(motion.acceleration, motion.dt, *case) for case in cases]) / CASES

    def with_set_up() -> None:
        ordering_of.cache_clear()
        simulate(model, motion, angles, scales, substeps=1)

    whole = median_seconds(with_set_up) / CASES

    set_up = fastest_set_up(model, motion) if search else FASTEST[name]
    seconds, difference = [], 0.0
    for index in (np.arange(opensees_cases) + 0.5) * CASES // opensees_cases:
        angle, scale = cases[int(index)]
        run = exported.run(exported.load(model, motion, angle, scale), set_up)
        difference = max(difference, exported.sway_difference(result.sel(angle=angle, scale=scale), run.answer))
        seconds.append(run.seconds)
    print_beside_opensees(name, ours, whole, np.mean(seconds), set_up, difference)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", default=list(FASTEST))
    parser.add_argument("--opensees-cases", type=int, default=3, help="of the 24, evenly spread; each takes up to 30 s")
    parser.add_argument("--search", action="store_true", help="try OpenSees' solvers and algorithms for the fastest")
    options = parser.parse_args()
    motion = read_record(VERIFICATION / "motion.txt", unit="m/s2")
    print_heading(*BESIDE_OPENSEES)
    for name in options.models:
        compare(name, motion, options.opensees_cases, options.search)
    print(f"\nPeak memory, with OpenSees loaded: {peak_megabytes():.0f} MB")


if __name__ == "__main__":
    main()
