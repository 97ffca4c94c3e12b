"""Crashes, failing cases and jobs that start together."""

import os
import re
import signal
import subprocess
import time
from collections import Counter
from contextlib import suppress

import pytest
import xarray as xr
from workflow.bench import assert_same_numbers
from workflow.jobs import SHED

import taishin


def wait_for(condition, seconds=600):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.1)


def is_alive(process_id):
    state = subprocess.run(["ps", "-o", "stat=", "-p", process_id], capture_output=True, text=True, check=False).stdout
    return bool(state.strip()) and not state.strip().startswith("Z")


@pytest.mark.parametrize("kill", [os.killpg, os.kill], ids=["every process", "the command alone"])
def test_the_same_command_finishes_a_run_that_was_killed_while_writing(done, baseline, kill):
    done.edit(SHED, "first_scale: 1.0", "first_scale: 1.0\nfaults: [stalls]")
    command = ("taishin", "run", "--cores", "1", "--", "datasets")
    stalled = done.folder / "stalled"
    with done.start(*command, start_new_session=True, stdout=subprocess.DEVNULL) as process:
        try:
            wait_for(lambda: stalled.exists() or process.poll() is not None)
            if kill is os.killpg:
                refusal = done.call(*command, status=1).text
                assert "Directory cannot be locked" in refusal
                assert "Traceback" not in refusal
            kill(process.pid, signal.SIGKILL)
            wait_for(lambda: not is_alive(stalled.read_text()), 30)
        finally:
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGKILL)

    runs = done.results / "shed" / "runs"
    assert len(list(runs.glob(".*partial*"))) == 1
    assert not (runs / "stalls.nc").exists()

    assert done.call(*command).jobs == {"shed/runs/stalls.nc", "shed/shed.nc"}
    assert not list(done.results.rglob(".*partial*"))
    shed = done.dataset("shed/shed.nc")
    assert list(shed["scale"]) == [1, 2, 3]
    xr.testing.assert_equal(shed.sel(scale=[1, 2]), baseline.dataset("shed/shed.nc"))
    expected = taishin.simulate(
        taishin.read_model(done.folder / "data" / "shed.yaml"),
        taishin.read_record(done.results / "motions" / "shake.nc"),
        scales=[3],
    )
    xr.testing.assert_allclose(shed["peak_drift"].sel(scale=[3]), expected["peak_drift"], rtol=1e-9)


def test_failing_jobs_name_themselves_and_the_other_results_are_kept(done, baseline):
    faults = "faults: [overflows, divides, dies, hides, peeks]\n"
    done.append("data/scale.txt", "3.0")
    done.append(SHED, faults)
    (done.results / "shed" / "runs" / "first.nc").unlink()
    text = done.run("datasets", status=1).text
    errors = dict(re.findall(r"^error: results/shed/runs/(\w+)\.nc: (.*)", text, re.MULTILINE))
    assert sorted(errors) == ["dies", "divides", "hides", "overflows", "peeks"]
    assert re.search(r"no equilibrium.*180.*1e\+300", errors["overflows"])
    assert "killed" in errors["dies"]
    assert "ZeroDivisionError" in errors["divides"]
    assert "the law in taishin.hysteresis.takeda, which its arguments, files and code do not name" in errors["hides"]
    assert "it used data/scale.txt, and an edit there would not rerun it" in errors["peeks"]
    assert "Traceback" in (done.results / "logs" / "shed" / "runs" / "divides.log").read_text()
    assert sorted(path.stem for path in (done.results / "shed" / "runs").iterdir()) == ["both", "first", "second"]
    assert_same_numbers(done, baseline, "shed/runs/first.nc")


def test_a_result_is_not_kept_if_its_file_or_its_code_was_edited_during_the_run(done):
    done.append(SHED, "faults: [edits]\n")
    assert "data/shed.yaml was edited while this job ran" in done.run("runs", status=1).text
    assert not (done.results / "shed" / "runs" / "edits.nc").exists()

    done.append("Snakefile", 'onstart:\n    shell("echo EDITED = True >> probe_ratio.py")\n')
    text = done.run("results/shed/runs/both.nc", "--force", status=1).text
    assert "its code was edited after this run started" in text
    assert not (done.results / "shed" / "runs" / "both.nc").exists()


def test_jobs_that_start_together_on_an_empty_cache_compile_each_function_once(first_run):
    bench, _ = first_run
    logs = "".join(path.read_text() for path in (bench.results / "logs").rglob("*.log"))
    saved = Counter(re.findall(r"data saved to '.*/(.*)\.\d+\.nbc'", logs))
    assert any("integrate" in name for name in saved)
    assert set(saved.values()) == {1}
    assert re.search(r"data loaded from .*integrate", logs)


def test_a_cache_file_that_was_cut_short_is_compiled_again(done, baseline):
    damaged = list(done.cache.glob("*/taishin.hysteresis.trilinear-*/*/*.nbc"))
    assert damaged
    for path in damaged:
        os.truncate(path, 100)
    done.run("results/shed/runs/first.nc", "--force")
    assert_same_numbers(done, baseline, "shed/runs/first.nc")


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        (SHED, "first_scal: 3\n", "shed.yaml, line 6: first_scal: unknown key; did you mean 'first_scale'?"),
        ("config/studies/mine.yml", "kind: sweep\n", "mine.yml: a study's file must end in .yaml"),
        ("probe.py", "1 / 0\n", "config/config.yaml: plugins: probe.py, line 23: ZeroDivisionError"),
    ],
)
def test_a_mistake_in_the_settings_is_one_short_message(fresh, name, text, message):
    fresh.append(name, text)
    lines = fresh.run(status=1).text.splitlines()
    assert message in lines[-1]
    assert len(lines) <= 2
    assert not fresh.results.exists()
