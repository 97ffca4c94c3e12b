"""An ensemble of a study whose answer is known: an undamped oscillator under a sudden, steady acceleration."""

import subprocess
import sys
from pathlib import Path

import pytest

from taishin.workflow.init import create_folder

MODEL = """
kind: shear
damping: {ratio: 0}
storeys:
  - height: 4.0
    mass: {origin: assumed, value: 1e5, unit: kg, range: [5e4, 2e5], reason: <i>A guess</i>}
    springs:
      frame: {law: elastic, stiffness: {origin: assumed, value: 4e7, unit: N/m, range: [3.9e7, 4.1e7], reason: A guess}}
"""
STUDY = "title: <script>document.title = 'run'</script>\nmodel: data/mass.yaml\nmotions: [step]\n"


@pytest.fixture(scope="session")
def study_name():
    return "<b>a & b #1?"


@pytest.fixture(scope="session")
def folder_name():
    return "＜b＞a & b #1?"


@pytest.fixture(scope="session")
def run_ensemble(tmp_path_factory, study_name):
    folder = create_folder(tmp_path_factory.mktemp("ensemble") / "study")
    (folder / "data" / "mass.yaml").write_text(MODEL)
    (folder / "data" / "step.txt").write_text("1.0\n" * 1000)
    (folder / "config" / "studies" / f"{study_name}.yaml").write_text(STUDY)
    (folder / "config" / "motions.yaml").write_text("step: {record: {file: data/step.txt, unit: m/s2, dt: 0.001}}\n")

    def run(settings, *other_studies):
        (folder / "config" / "config.yaml").write_text(f"ensemble: {settings}\n")
        command = [Path(sys.executable).with_name("taishin"), "run", study_name, *other_studies]
        done = subprocess.run([*command, "--preset", "ensemble"], cwd=folder, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return folder / "results"

    return run


@pytest.fixture(scope="session")
def results(run_ensemble):
    return run_ensemble("{samples: 4}", "walls")
