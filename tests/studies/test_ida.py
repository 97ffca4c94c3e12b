"""The kind of study `ida`, on a small case."""

import shutil
from pathlib import Path

import pytest
from study_tasks import read_rows, run_study

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.io.validation import validated
from taishin.studies.ida.plan import Incremental

ROOT = Path(__file__).parents[2]


def test_a_users_incremental_study_runs_from_its_yaml_alone(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    wave = {"record": {"file": "peer:elcentro-180"}, "duration": 8}
    motions = {"a $b$": wave | {"scale": 2}, "c": wave | {"scale": 4}}
    content, _ = read_inputs(Path("examples/studies/margins.yaml"))
    study = validated(Incremental, content | {"motions": list(motions)})
    folder = run_study(study, "margins", motions, ["figures", "tables"])

    data = read_dataset(folder / "margins.nc")
    assert (data["outcome"] == "reached").all()
    # Twice the wave reaches each limit at half the scale factor, and at the same energy.
    assert data["limit_scale"][0].values == pytest.approx(2 * data["limit_scale"][1].values, rel=0.01)
    assert data["limit_velocity"][0].values == pytest.approx(data["limit_velocity"][1].values, rel=0.01)
    assert len(read_rows(folder / "tables/safety-limits.csv")) == 2 * 2 * 3
    assert (folder / "figures/limits-c.png").is_file()
