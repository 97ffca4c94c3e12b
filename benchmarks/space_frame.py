"""Times a fibre space frame the size of the ten-storey block beside OpenSeesPy on one core, and compares the answers.

It has that block's grid, columns and masses, with beams in place of its walls and laws that both programs have. Fibres
of 50 mm in the first storey and 100 mm above give it about as many as the block has. Run it from the checkout.
"""

from measure import BESIDE_OPENSEES, VERIFICATION, median_seconds, print_beside_opensees, print_heading

# isort: split
import argparse
from pathlib import Path
from types import ModuleType

import exported
import numpy as np
from exported import SetUp

from taishin.analysis.simulate import simulate
from taishin.io.origins import with_values
from taishin.models.model import model_from
from taishin.models.space_frame import SpaceFrame
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.papers.biaxial.building import block_model
from taishin.solver.dynamic import TimeHistory
from taishin.solver.ordering import ordering_of
from taishin.workflow.config import read_study

CASES, ANGLE, SCALE = 24, 45.0, 1.5
FIRST_SAMPLE, TRIAL_STEPS = 1500, 100
SYSTEMS = ("ProfileSPD", "SparseGeneral", "UmfPack")
ALGORITHMS = ("Newton", "KrylovNewton")
TOLERANCE = 1e-5
"""On the displacement increment. It is loose, as taishin's is for this kind, and the answers are compared."""
FASTEST = SetUp("SparseGeneral", "KrylovNewton")


def frame(storeys: int) -> SpaceFrame:
    study = read_study("biaxial")
    layout = study.layout.model_copy(update={"upper_fibre_size": 0.1})
    content = block_model(Path(study.tables), 10, study.blocks["10F"], layout).content()
    rows = [row | {"walls_y": None, "beams_y": row["beams_x"][0][0]} for row in content["storeys"][:storeys]]
    rules = {"hysteresis.beams": "trilinear", "hysteresis.steel_degradation": 0, "hysteresis.steel_hardening": 0.01}
    return model_from(with_values(content, {"storeys": rows, **rules}))


def script_of(model: SpaceFrame, motion: Record) -> ModuleType:
    script = exported.load(model, motion, ANGLE)
    script.TOLERANCE = TOLERANCE
    return script


def fastest_set_up(model: SpaceFrame, motion: Record) -> SetUp:
    """The systems are tried first, and then the algorithms on the best of them."""
    script = script_of(model, Record(motion.acceleration[:TRIAL_STEPS], motion.dt))
    system = exported.fastest(script, [SetUp(system, ALGORITHMS[0]) for system in SYSTEMS]).system
    return exported.fastest(script, [SetUp(system, algorithm) for algorithm in ALGORITHMS])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--storeys", type=int, default=10, help="fewer for a trial")
    parser.add_argument("--steps", type=int, default=600, help="of 0.01 s, from the strongest part of the motion")
    parser.add_argument("--search", action="store_true", help="try OpenSees' solvers and algorithms for the fastest")
    options = parser.parse_args()
    model, record = frame(options.storeys), read_record(VERIFICATION / "motion.txt", unit="m/s2")
    motion = Record(np.append(0, SCALE * record.acceleration[FIRST_SAMPLE:][: options.steps]), record.dt)

    case = simulate(model, motion, [ANGLE], substeps=1, springs=True).squeeze()
    angles, analysis = (15.0 * np.arange(CASES)).tolist(), TimeHistory(model.build())
    ours = median_seconds(lambda: [analysis.run(motion.acceleration, motion.dt, angle) for angle in angles]) / CASES
    ordering_of.cache_clear()
    whole = median_seconds(lambda: simulate(model, motion, angles, substeps=1), repeats=1) / CASES
    set_up = fastest_set_up(model, motion) if options.search else FASTEST
    run = exported.run(script_of(model, motion), set_up)
    difference = exported.sway_difference(case, run.answer)

    print_heading(*BESIDE_OPENSEES)
    name = f"{options.storeys}-storey fibre frame, {options.steps} steps"
    print_beside_opensees(name, ours, whole, run.seconds, set_up, difference)
    beams = case["ductility"].where(case["spring_group"] == "beam").max().item()
    print(
        f"\nThe beams reach {beams:.1f} times yield, and the columns' bars {case['peak_column_bar_strain'].max():.1f}."
    )


if __name__ == "__main__":
    main()
