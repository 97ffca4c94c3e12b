"""Times the integration beside OpenSeesPy on one core, and compares the answers. Run it from the checkout.

Each of three cases runs in one program and then in the other, so that both meet the same load on the machine.
"""

from measure import VERIFICATION, median_seconds, print_heading, print_row

# isort: split
import argparse
import statistics
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import exported
import plane_model
import speed_cases
from exported import SetUp
from speed_cases import BY_ANGLE, BY_SCALE, STRONG, Case, fibre_frame, tower

from taishin import Model, Record, model_from
from taishin.io.yaml_files import read_yaml
from taishin.solver.dynamic import TimeHistory

SYSTEMS = ("ProfileSPD", "BandSPD", "SparseGeneral", "UmfPack", "Mumps")
ALGORITHMS = ("KrylovNewton", "Newton")
NUMBERERS = ("RCM", "AMD")
TRIAL_STEPS = 60
"""For the models with fibres. The small ones take ten times as many."""
# On OpenSees' displacement increment. With concrete fibres it is loose, as taishin's is, and the answers are compared.
TIGHT = 1e-8
LOOSE = 1e-5


class Work(NamedTuple):
    model: Callable[[], Model]
    steps: int | None
    cases: Sequence[Case]
    tolerance: float
    fastest: SetUp
    """As `--search` found it."""
    target: int | None
    """Times faster."""
    plane: dict | None = None
    """The content of a model that OpenSees runs faster in two dimensions."""


def small(name: str, cases: Sequence[Case], fastest: SetUp, target: int) -> Work:
    content = read_yaml(VERIFICATION / f"{name}.yaml")
    plane = content if content["kind"] == "frame" else None
    return Work(partial(model_from, content), None, cases, TIGHT, fastest, target, plane)


SPARSE = SetUp("SparseGeneral", "KrylovNewton")
MUMPS = SetUp("Mumps", "KrylovNewton", "AMD")
WORKS = {
    "shear-steel-dampers": small("shear-steel-dampers", BY_SCALE, SetUp("BandSPD", "KrylovNewton", "AMD"), 100),
    "frame-planar": small("frame-planar", BY_SCALE, SPARSE._replace(numberer="AMD"), 250),
    "frame-eccentric": small("frame-eccentric", BY_ANGLE, SPARSE, 400),
    "fibre-frame": Work(fibre_frame, 600, STRONG, LOOSE, MUMPS, 60),
    "tower-10": Work(lambda: model_from(tower(10)), 600, STRONG, LOOSE, MUMPS, 40),
    "tower-30": Work(lambda: model_from(tower(30)), 100, STRONG, LOOSE, MUMPS, None),
}


def script_of(work: Work, model: Model, motion: Record, case: Case):
    script = exported.load(model, motion, *case)
    script.TOLERANCE = work.tolerance
    if work.plane:
        plane_model.replace_model(script, work.plane)
    return script


def fastest_set_up(work: Work, model: Model) -> SetUp:
    """The system, the algorithm and the numberer are tried in turn, each with the best of those before."""
    script = script_of(work, model, speed_cases.motion(TRIAL_STEPS if work.steps else 10 * TRIAL_STEPS), work.cases[0])
    best = work.fastest
    for field, choices in (("system", SYSTEMS), ("algorithm", ALGORITHMS), ("numberer", NUMBERERS)):
        best = exported.fastest(script, [best._replace(**{field: choice}) for choice in choices])
    return best


def compare(name: str, work: Work, search: bool) -> None:
    model = work.model()
    motion = speed_cases.motion(work.steps)
    set_up = fastest_set_up(work, model) if search else work.fastest
    analysis = TimeHistory(model.build())
    ours = []
    theirs = []
    differences = []
    for case in work.cases:
        shake = partial(analysis.run, motion.acceleration, motion.dt, *case)
        response = shake()
        # A run of milliseconds is repeated for a second, or one hiccup of the machine would decide.
        repeats = max(3, round(1 / median_seconds(shake, repeats=1)))
        ours.append(median_seconds(shake, repeats))
        run = exported.run(script_of(work, model, motion, case), set_up)
        theirs.append(run.seconds)
        peaks = {f"peak_{gauge}": response.peak(gauge) for gauge in analysis.gauges}
        differences.append(exported.sway_difference(peaks, run.answer))

    ratios = sorted(their / our for their, our in zip(theirs, ours, strict=True))
    print_row(
        name,
        len(analysis.structure.mass),
        len(motion.acceleration) - 1,
        f"{statistics.median(ours):.3g}",
        f"{statistics.median(theirs):.3g}",
        ", ".join(set_up),
        f"{statistics.median(ratios):.0f} ({ratios[0]:.0f} to {ratios[-1]:.0f})",
        work.target or "",
        f"{max(differences):.0e}",
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", default=list(WORKS))
    parser.add_argument("--search", action="store_true", help="try OpenSees' solvers and algorithms for the fastest")
    options = parser.parse_args()
    headings = ("taishin (s)", "OpenSees (s)", "Its set-up", "Times faster", "Target", "Peaks differ by")
    print_heading("Model", "Unknowns", "Steps", *headings)
    for name in options.models:
        compare(name, WORKS[name], options.search)


if __name__ == "__main__":
    main()
