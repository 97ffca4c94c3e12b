"""A user's own study from YAML. Its tasks are carried out in this process, in the order in which they are declared."""

import csv
import json
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from small_models import elastic, shear_building

import taishin
from taishin.io.shipped import shipped
from taishin.io.yaml_files import read_yaml, write_yaml
from taishin.motions.make import make_motion
from taishin.motions.recipe import MotionRecipe
from taishin.workflow.job import carry_out
from taishin.workflow.plan import Plan

SHORT = {"record": {"file": "peer:elcentro-180"}, "duration": 3}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(taishin.create_folder(tmp_path))
    write_yaml(Path("config/motions.yaml"), dict.fromkeys(["short", "elcentro-soil2", "elcentro-bedrock"], SHORT))
    write_yaml(Path("model.yaml"), shear_building([elastic(0.4)], damping=0.05))


def tasks_of(preset="full", **study):
    if study:
        write_yaml(Path("config/studies/own.yaml"), {"model": "model.yaml", "motions": ["short"], **study})
    return Plan({"studies": ["own"], "preset": preset}).tasks


def results_of(tasks, stages=("motion", "model", "solve", "aggregate", "tables")):
    for task in tasks.values():
        if task.stage in stages:
            carry_out(json.loads(task.settings))
    return taishin.read_dataset("results/own/own.nc")


def test_varied_parameters_are_dimensions_and_each_case_is_its_own_oscillator():
    vary = {
        "stiff": {"key": "storeys.*.springs.frame.stiffness", "factors": [1, 0.25, 0.0625]},
        "減衰": {"key": "damping.ratio", "values": [0.1, 0.02]},
    }
    results = results_of(tasks_of(vary=vary, scales=[1, 2], substeps=4))
    record = make_motion(MotionRecipe(**SHORT))
    for ratio in (0.1, 0.02):
        expected = taishin.response_spectrum(record, [0.4, 0.8, 1.6], ratio)["sd"].values
        found = results["peak_displacement_x"].sel({"減衰": ratio, "scale": 2}).squeeze()
        np.testing.assert_allclose(found, 2 * expected, rtol=0.02)
    with Path("results/own/tables/periods.csv").open(encoding="utf-8-sig") as file:
        periods = {(row["stiff"], row["減衰"]): float(row["Mode 1 (s)"]) for row in csv.DictReader(file)}
    assert len(periods) == 6
    assert periods["0.25", "0.02"] == 0.8


def test_adding_a_value_leaves_the_other_runs_as_they_were():
    def runs(values):
        tasks = tasks_of(vary={"damping": {"key": "damping.ratio", "values": values}})
        return {task.settings for task in tasks.values() if task.stage in ("model", "solve")}

    assert runs([0.02, 0.05]) < runs([0.01, 0.02, 0.05])


@pytest.mark.parametrize("kind", ["shear", "frame", "space-frame", "column"])
def test_the_example_study_of_each_kind_of_model_runs(kind):
    shutil.copy(f"examples/studies/{kind}.yaml", "config/studies/own.yaml")
    results = results_of(tasks_of("quick"), ("motion", "model", "solve", "aggregate", "tables", "figures"))
    assert (results["peak_drift"] > 0).all()
    assert results["energy_error"].max() < 0.01
    for name in read_yaml(Path("config/studies/own.yaml"))["vary"]:
        assert name in results["peak_drift"].dims
        assert Path(f"results/own/figures/drift-against-{name}.png").is_file()


def test_every_example_study_can_be_planned():
    write_yaml(Path("config/motions.yaml"), read_yaml(shipped("config/motions.yaml")))
    for example in Path("examples/studies").iterdir():
        shutil.copy(example, "config/studies/own.yaml")
        assert "results/own/own.nc" in tasks_of()


def test_the_example_motions_are_what_their_names_say():
    motions = {name: MotionRecipe(**recipe) for name, recipe in read_yaml(shipped("examples/motions.yaml")).items()}
    assert make_motion(motions["to-a-pga"]).pga == pytest.approx(4)
    assert make_motion(motions["to-a-pgv"]).pgv == pytest.approx(0.5)
    assert make_motion(motions["two-components"]).components.shape[1] == 2
    assert make_motion(motions["as-recorded"]).notes["stand_in"]


def test_a_recipe_is_told_the_key_to_give():
    Path("wave.txt").write_text("0\n1\n0\n")
    with pytest.raises(taishin.InputError, match="give `unit:`"):
        make_motion(MotionRecipe(record={"file": "wave.txt", "dt": 0.01}))


@pytest.mark.parametrize(
    ("study", "message"),
    [
        ({"vary": {"h": {"key": "damping.ratio"}}}, "either values or factors"),
        ({"vary": {"h": {"key": "damping.ratio", "values": [0.1, 0.1]}}}, "twice"),
        ({"vary": {"angle": {"key": "damping.ratio", "values": [0.1]}}}, "choose another"),
        ({"vary": {"end_time": {"key": "damping.ratio", "values": [0.1]}}}, "choose another"),
        ({"vary": {"../h": {"key": "damping.ratio", "values": [0.1]}}}, "short name"),
        ({"vary": {"h": {"key": "dampin.ratio", "values": [0.1]}}}, "did you mean 'damping'"),
        ({"vary": {"h": {"key": "damping.ratoi", "values": [0.1]}}}, "did you mean 'ratio'"),
        ({"vary": {"h": {"key": "storeys.1.mass", "values": [1]}}}, "count from 0"),
        ({"vary": {"h": {"key": "storeys.0.height", "values": [3500]}}}, "storeys.0.height = 3500: .*other units"),
        ({"vary": {"h": {"key": "storeys.0.springs", "factors": [2]}}}, "factors need a number"),
        ({"damper_levels": [10]}, "10% as 0.1"),
        ({"damper_levels": [0.1]}, "no storey springs called 'damper'"),
        ({"angles": list(range(400)), "scales": list(range(1, 400))}, "limit is 100,000"),
    ],
)
def test_a_faulty_study_is_refused(study, message):
    with pytest.raises(taishin.InputError, match=message):
        results_of(tasks_of(**study))


def test_a_table_of_storeys_is_a_model_and_the_study_gets_a_workbook():
    Path("storeys.csv").write_text("階,ばね,質量(t),階高(m),K(kN/mm)\n1,=柱,100,4,24.674\n", encoding="utf-8")
    vary = {"damping": {"key": "damping.ratio", "values": ["5%"]}}
    tasks = tasks_of(model="storeys.csv", vary=vary, substeps=4)
    results = results_of(tasks, ("motion", "model", "solve", "aggregate", "tables", "workbook"))
    spectrum = taishin.response_spectrum(make_motion(MotionRecipe(**SHORT)), [0.4], 0.05)
    assert 4 * results["peak_drift"].item() == pytest.approx(spectrum["sd"].item(), rel=0.01)

    sheets = pd.read_excel("results/own/own.xlsx", sheet_name=None)
    assert set(sheets["contents"]["sheet"]) == sheets.keys() - {"contents", "provenance"}
    assert {path.stem for path in Path("results/own/tables").glob("*.csv")} <= sheets.keys()
    (drifts,) = [sheet["peak_drift (rad)"] for sheet in sheets.values() if "peak_drift (rad)" in sheet]
    assert drifts.tolist() == pytest.approx([results["peak_drift"].item()])
    assert any("=柱" in sheet["group"].tolist() for sheet in sheets.values() if "group" in sheet)
