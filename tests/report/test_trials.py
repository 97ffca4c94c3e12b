"""Trials of a study whose answer is known: under a sudden, steady acceleration `a`, an oscillator moves `2 m a / k`."""

import csv
import json
import subprocess
import sys
from pathlib import Path

import pytest
from browser import opened

from taishin import InputError, create_folder
from taishin.io.sources import modules_used
from taishin.workflow.job import WRITERS
from taishin.workflow.plan import Plan

ROOT = Path(__file__).parents[2]
MODEL = """
kind: shear
damping: {ratio: 0}
storeys:
  - height: 4.0
    mass: {origin: assumed, value: 1e5, readings: {with-snow: 1.5e5}, reason: The roof may carry snow}
    springs: {frame: {law: elastic, stiffness: 4e7}}
"""
STUDY = """
model: data/mass.yaml
motions: [step]
trials:
  stronger: {title: <b>Twice</b> the shaking, motions: {step: {scale: 2}}}
  other-record: {title: A record that the study does not use, set: {motions: [weak]}}
"""
MOTIONS = """
step: {record: {file: data/step.txt, unit: m/s2, dt: 0.001}}
weak: {record: {file: data/weak.txt, unit: m/s2, dt: 0.001}}
"""
PEAK = "largest peak_displacement_x (m)"


def make_folder(path, study=STUDY):
    folder = create_folder(path / "study")
    (folder / "data" / "mass.yaml").write_text(MODEL)
    (folder / "data" / "step.txt").write_text("1.0\n" * 1000)
    (folder / "data" / "weak.txt").write_text("0.1\n" * 1000)
    (folder / "config" / "studies" / "shed.yaml").write_text(study)
    (folder / "config" / "motions.yaml").write_text(MOTIONS)
    return folder


def run(folder, *words):
    command = [Path(sys.executable).with_name("taishin"), "run", "shed", *words]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return folder / "results" / "shed" / "trials"


def peaks(trials, name):
    rows = csv.DictReader((trials / "tables" / f"trial-{name}.csv").read_text().splitlines())
    row = next(row for row in rows if row["Quantity"] == PEAK)
    return float(row["Nominal"]), float(row["In the trial"])


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = make_folder(tmp_path_factory.mktemp("trials"))
    run(folder, "--trials")
    return folder


@pytest.mark.parametrize(("name", "factor"), [("with-snow", 1.5), ("stronger", 2), ("other-record", 0.1)])
def test_a_trial_is_the_study_with_its_change_beside_the_nominal_one(folder, name, factor):
    assert peaks(folder / "results" / "shed" / "trials", name) == pytest.approx((0.005, factor * 0.005), rel=1e-3)
    assert (folder / "data" / "mass.yaml").read_text() == MODEL


def test_the_report_shows_the_trials_with_their_titles_as_text(folder):
    assert "<b>Twice</b> the shaking" in opened(folder / "results" / "report" / "study-shed.html")["text"]


def test_an_edit_to_a_file_that_only_one_trial_reads_reruns_that_trial_alone(folder):
    trials = folder / "results" / "shed" / "trials"
    written = (trials / "stronger.json").stat().st_mtime_ns
    (folder / "data" / "weak.txt").write_text("0.3\n" * 1000)
    run(folder, "--trials")
    assert json.loads((trials / "other-record.json").read_text())["values"][PEAK] == pytest.approx(0.0015, rel=1e-3)
    assert (trials / "stronger.json").stat().st_mtime_ns == written


@pytest.mark.parametrize(
    ("config", "names"),
    [({}, ["with-snow"]), ({"preset": "quick"}, []), ({"trials": True}, ["with-snow", "stronger", "other-record"])],
)
def test_readings_belong_to_every_full_run_and_trials_only_to_one_that_asks(folder, monkeypatch, config, names):
    monkeypatch.chdir(folder)
    assert [Path(output).stem for output in Plan({"studies": ["shed"], **config}).outputs("sample")] == names


def test_an_ensemble_draws_among_the_readings(folder, monkeypatch):
    monkeypatch.chdir(folder)
    task = Plan({"studies": ["shed"], "preset": "ensemble"}).tasks["results/shed/ensemble/sample-0001.json"]
    (assumption,) = task.arguments["assumptions"]
    assert [assumption.at(share) for share in (0, 0.49, 0.5, 1)] == [1e5, 1e5, 1.5e5, 1.5e5]


@pytest.mark.parametrize(
    ("trial", "message"),
    [
        ("bad: {title: A, set: {angels: [0]}}", r"shed\.yaml: trials\.bad: .*angels"),
        ("bad: {title: A, motions: {stepp: {scale: 2}}}", "'stepp' is not in config/motions.yaml"),
        ("bad: {title: A, motions: {step: {scal: 2}}}", r"motions\.step: .*scal"),
        ("bad: {title: A, motions: {weak: {scale: 2}}}", "does not use 'weak'"),
        ("bad: {title: A, refit: true}", "no calibrated inputs"),
        ("with-snow: {title: A}", "two trials or readings are called 'with-snow'"),
        ("a/b: {title: A}", "cannot name a file"),
    ],
)
def test_a_mistake_in_a_trial_is_refused_before_anything_runs(tmp_path, monkeypatch, trial, message):
    monkeypatch.chdir(make_folder(tmp_path, f"model: data/mass.yaml\nmotions: [step]\ntrials:\n  {trial}\n"))
    with pytest.raises(InputError, match=message):
        Plan({"studies": ["shed"], "trials": True})


def test_every_shipped_trial_and_sample_can_be_planned(monkeypatch):
    monkeypatch.chdir(ROOT)
    outputs = Plan({"trials": True, "preset": "ensemble"}).outputs("sample")
    halved = {Path(output).parts[1] for output in outputs if output.endswith("half-step.json")}
    assert halved == {"biaxial", "eccentric", "edefense", "highrise", "piers"}


def test_no_language_or_style_reaches_a_shipped_trial_or_what_it_reads(monkeypatch):
    monkeypatch.chdir(Path(__file__).parents[2])
    usual = Plan({"trials": True}).tasks
    restyled = Plan({"trials": True, "figures": {"language": "ja", "width": 0.084}}).tasks
    trials = [task for task in usual.values() if task.stage == "sample"]
    assert trials
    for output in {output for trial in trials for output in (trial.output, *trial.results)}:
        task = usual[output]
        assert task.settings == restyled[output].settings
        modules = modules_used(task.module, *task.other_modules, WRITERS[task.stage].partition(":")[0])
        assert not modules.keys() & {f"taishin.presentation.{name}" for name in ("items", "style", "catalogues")}
