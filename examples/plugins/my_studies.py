"""A kind of study of your own. Copy this file beside my_laws.py, and list both under `plugins`."""

import math
from pathlib import Path
from typing import Literal

import xarray as xr

import taishin

GRAVITY = 9.80665
MASS = 1e5


class SlipSpectrum(taishin.Study):
    """The peak displacement of oscillators that slip at one share of their weight."""

    kind: Literal["slip_spectrum"] = "slip_spectrum"
    motion: str
    periods: list[float]
    friction: float

    def plan(self, study):
        motion = study.motion(self.motion)
        runs = []
        for period in self.periods:
            arguments = {"motion": motion, "period": period, "friction": self.friction}
            runs.append(study.solve(f"period-{period}", "my_studies:shake", **arguments))
        dataset = study.dataset("my_studies:gather", runs=runs)
        study.tables("my_studies:tables", dataset=dataset)


def shake(motion: Path, period: float, friction: float):
    stiffness = MASS * (2 * math.pi / period) ** 2
    spring = {"law": "friction", "stiffness": stiffness, "slip_force": friction * MASS * GRAVITY}
    storey = {"height": 10.0, "mass": MASS, "springs": {"joint": spring}}
    model = taishin.model_from({"kind": "shear", "damping": {"ratio": 0.05}, "storeys": [storey]})
    peaks = taishin.simulate(model, taishin.read_record(motion))
    label = xr.Variable("period", [period], {"units": "s", "long_name": "period before slip"})
    return peaks[["peak_displacement_x"]].squeeze(drop=True).expand_dims("period").assign_coords(period=label)


def gather(runs: list[Path]):
    return xr.concat([taishin.read_dataset(run) for run in runs], "period")


def tables(dataset: Path):
    peaks = taishin.read_dataset(dataset)["peak_displacement_x"].to_series()
    rows = [{"Period (s)": period, "Displacement (m)": peak} for period, peak in peaks.items()]
    yield taishin.Table("spectrum", "Peak displacement by period.", rows)
