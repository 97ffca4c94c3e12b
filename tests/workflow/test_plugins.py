"""The law and the kind of study of examples/plugins, as modules of a study folder."""

import math

import pytest

import taishin

MODEL = """
kind: shear
damping: {ratio: 0.05}
storeys:
- {height: 3.0, mass: 1e5, springs: {joint: {law: friction, stiffness: 1e7, slip_force: 2e4}}}
"""


def test_the_plugins_law_gives_what_a_bilinear_law_without_hardening_does(with_plugins):
    stiffness = 1e5 * (2 * math.pi / 0.7) ** 2
    strength = 0.2 * 1e5 * 9.80665
    spring = {"law": "bilinear", "stiffness": stiffness, "strength": strength}
    storey = {"height": 10.0, "mass": 1e5, "springs": {"joint": spring}}
    model = taishin.model_from({"kind": "shear", "damping": {"ratio": 0.05}, "storeys": [storey]})
    expected = taishin.simulate(model, taishin.read_record(with_plugins.results / "motions" / "shake.nc"))
    peak = with_plugins.dataset("slip/slip.nc")["peak_displacement_x"].item()
    assert peak > 1.5 * strength / stiffness
    assert peak == pytest.approx(expected["peak_displacement_x"].item(), rel=1e-6)
    assert "Peak displacement by period" in (with_plugins.results / "report" / "study-slip.html").read_text()


def test_an_edit_to_the_plugins_law_reruns_only_the_jobs_that_name_it(with_plugins, tmp_path):
    bench = with_plugins.at(tmp_path)
    bench.edit("my_laws.py", "return force, 0.0,", "return force, 1e-9,")
    assert bench.forecast("runs").jobs == {"slip/runs/period-0.7.nc"}


def test_a_command_in_the_study_folder_knows_the_plugins_law(with_plugins, tmp_path):
    bench = with_plugins.at(tmp_path)
    bench.append("data/joint.yaml", MODEL)
    assert f"{2 * math.pi * math.sqrt(1e5 / 1e7):.3f}" in bench.call("taishin", "check", "data/joint.yaml").text
