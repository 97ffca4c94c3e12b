"""Checks on the study `eccentric`, run in the study folder after `taishin run eccentric`.

python benchmarks/eccentric.py time-step    Case 1 again with half the time step: about as long as the study
python benchmarks/eccentric.py layouts      the ultimate point with the walls elsewhere: half a minute
"""

import argparse
from pathlib import Path

import measure
import numpy as np

from taishin.analysis.simulate import simulate
from taishin.assessment.equivalent_sdof import principal_axis
from taishin.assessment.limit import limit_motion
from taishin.io.datasets import read_dataset
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.papers.eccentric.building import building
from taishin.papers.eccentric.dataset import by_model
from taishin.solver.modes import modes
from taishin.workflow.config import read_study

RESULTS = Path("results")
OTHER_WALLS = [
    {"Y1": [3], "X6": [2]},
    {"Y1": [3], "X6": [1, 2]},
    {"Y6": [1], "X5": [2]},
    {"Y6": [2], "X6": [2]},
    {"Y6": [2], "X6": [1, 2]},
]


def time_step(every: int) -> None:
    """The change in each run's largest drift, and in the flexible frame's largest first-storey drift at any angle."""
    study = read_study("eccentric")
    measure.print_heading("Model", "Wave", "Runs within 3 %", "Median", "Largest", "Over all angles", "Runs past 3 %")
    for name, model in by_model(read_dataset(RESULTS / "eccentric" / "eccentric.nc")).items():
        structure = read_model(RESULTS / "eccentric" / "models" / f"{name}.yaml").build()
        for motion in model["motion"].values:
            runs = model.sel(motion=motion, case=1).isel(angle=slice(None, None, every))
            fine = simulate(
                structure,
                read_record(RESULTS / "motions" / f"{motion}.nc"),
                runs["input_angle"].values,
                [runs["limit_scale"].item()],
                substeps=2 * study.substeps,
            )["peak_frame_drift"].squeeze("scale")
            both = runs["peak_frame_drift"], fine
            before, after = (drifts.max(["frame", "storey"]).values for drifts in both)
            first, second = (drifts.sel(frame=model["flexible_frame"].item(), storey=1).max().item() for drifts in both)
            change = np.abs(after / before - 1)
            past = [f"{a:.0f}°: {b:.2%} to {c:.2%}" for a, b, c in np.c_[runs["angle"], before, after][change >= 0.03]]
            measure.print_row(
                name,
                motion,
                f"{(change < 0.03).sum()} of {len(change)}",
                f"{np.median(change):.1%}",
                f"{change.max():.1%}",
                f"{second / first - 1:+.1%}",
                "; ".join(past),
            )


def layouts() -> None:
    study = read_study("eccentric")
    measure.print_heading("Walls", "Elastic axis", "Ultimate axis", "Displacement", "Period", "Damping", "Ends at")
    for walls in [own.walls for own in study.buildings.values()] + OTHER_WALLS:
        structure = building(study.design, walls).build()
        elastic = (principal_axis(structure, modes(structure, 1).shapes[0]) + 90) % 180 - 90
        end = limit_motion(structure, study.target).isel(step=-1)
        point = (f"{end[f'equivalent_{name}'].item():.3f}" for name in ("displacement", "period", "damping"))
        measure.print_row(walls, f"{-elastic:.1f}", f"{-end['principal_axis']:.1f}", *point, end["critical"].item())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("check", choices=["time-step", "layouts"])
    parser.add_argument("--every", type=int, default=1, help="run only every n-th angle")
    options = parser.parse_args()
    time_step(options.every) if options.check == "time-step" else layouts()
