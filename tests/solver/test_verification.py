"""Against the periods and peaks that OpenSees 3.7.1 gives for the same model files, at the motion's own step."""

import json

import pytest
from small_models import VERIFICATION
from threadpoolctl import threadpool_limits

from taishin.analysis.simulate import simulate
from taishin.models.model import read_model
from taishin.motions.read import read_record

EXPECTED = json.loads((VERIFICATION / "expected.json").read_text())


@pytest.mark.parametrize("name", EXPECTED)
def test_periods_and_peaks_match_opensees(name):
    cases, motion = EXPECTED[name], read_record(VERIFICATION / "motion.txt", unit="m/s2")
    angles = [case["angle"] for case in cases]
    result = simulate(read_model(VERIFICATION / f"{name}.yaml"), motion, angles, substeps=1)
    tolerance = 5e-3 if "oil" in name else 1e-3
    for case in cases:
        ours = result.sel(angle=case["angle"], scale=1)
        assert ours["period"].values[:3] == pytest.approx(case["period"], rel=1e-3)
        for key in case.keys() - {"angle", "period"}:
            assert ours[key].values == pytest.approx(case[key], rel=tolerance)
    assert result["energy_error"].max() < 1e-3


def test_a_case_does_not_depend_on_those_run_before_it():
    model = read_model(VERIFICATION / "frame-eccentric.yaml")
    motion = read_record(VERIFICATION / "motion.txt", unit="m/s2").with_duration(10)
    together = simulate(model, motion, [0, 30], [2.0, 1.0], springs=True)
    alone = simulate(model, motion, [30], [1.0], springs=True)
    assert together.sel(angle=[30], scale=[1.0]).identical(alone)


def test_a_case_does_not_depend_on_the_threads_that_blas_has():
    model = read_model(VERIFICATION / "frame-eccentric.yaml", {"damping": {"kind": "modal", "ratio": 0.05}})
    motion = read_record(VERIFICATION / "motion.txt", unit="m/s2").with_duration(2)
    results = []
    for threads in (1, 2):
        with threadpool_limits(threads):
            results.append(simulate(model, motion, [30]))
    assert results[0].identical(results[1])
