"""A two-storey space frame against OpenSees. benchmarks/opensees_answers.py made the numbers."""

import json
from pathlib import Path

import numpy as np
import pytest

from taishin.analysis.pushover import pushover
from taishin.analysis.simulate import simulate
from taishin.models.model import read_model
from taishin.motions.record import Record
from taishin.solver.modes import modes

DATA = Path(__file__).parent.parent / "data"
EXPECTED = json.loads((DATA / "space-frame" / "opensees.json").read_text())
MOTIONS = ["displacement_x", "displacement_y", "displacement_rz"]


@pytest.fixture(scope="module")
def frame():
    return read_model(DATA / "space-frame" / "two-storey.yaml").build()


def test_periods(frame):
    assert modes(frame, 3).periods == pytest.approx(EXPECTED["period"], rel=1e-3)


def test_an_oblique_pushover(frame):
    expected = EXPECTED["pushover"]
    push = pushover(frame, expected["angle"], protocol=expected["displacement"], period=expected["period"])
    assert push["column_bar_strain"].max() > 5
    assert push["base_shear"].values == pytest.approx(expected["base_shear"], rel=0.02)
    assert push[MOTIONS].sel(storey=2).to_array().values.transpose() == pytest.approx(
        np.array(expected["top"]), rel=0.02
    )
    axial = np.array(expected["column_axial_force"])
    assert push["column_axial_force"].sel(storey=1).values == pytest.approx(axial, rel=0.02)


def test_an_oblique_time_history(frame):
    expected = EXPECTED["history"]
    times, ground = np.loadtxt(DATA / "verification" / "motion.txt")[: expected["samples"]].T
    motion = Record(ground, round(times[1] - times[0], 9))
    run = simulate(frame, motion, [expected["angle"]], [expected["scale"]], history=MOTIONS, stride=20).squeeze()
    assert run["peak_column_bar_strain"].max() > 5
    assert run["energy_error"] < 0.01
    peaks = np.array(expected["peak"])
    assert run[[f"peak_{name}" for name in MOTIONS]].to_array().values.transpose() == pytest.approx(peaks, rel=0.02)
    top = run[MOTIONS].sel(storey=2).to_array().values.transpose()[1:]
    assert np.abs((top - expected["top"]) / peaks[-1]).max() < 0.02
