"""The time left, the lines of progress and the choice of logger, without a run."""

import io
import os
import shutil
import subprocess
from pathlib import Path

import pytest
from snakemake.cli import get_argument_parser

from taishin.workflow.terminal.failures import Failure, summarise
from taishin.workflow.terminal.forecast import Forecast, TimeLeft
from taishin.workflow.terminal.jobs import Job, add_durations, read_durations
from taishin.workflow.terminal.options import is_plain_run
from taishin.workflow.terminal.screen import Screen, Status, rounded_time


def solver_jobs(*kinds):
    return {number: Job(f"{number}.nc", kind, "solve", "shed", "full") for number, kind in enumerate(kinds)}


def run_one(forecast, number, start, end):
    forecast.start(number, start)
    forecast.finish(number, end)


def test_each_kind_of_job_is_weighed_by_its_own_time():
    forecast = Forecast(solver_jobs("short", "long", *["short"] * 10, *["long"] * 4), {}, at_once=2)
    run_one(forecast, 0, 0, 1)
    assert forecast.time_left(1).is_guess
    run_one(forecast, 1, 0, 1000)
    assert forecast.time_left(1000) == ((10 * 1 + 4 * 1000) / 2, False)


def test_earlier_durations_count_at_the_pace_of_this_run():
    jobs = solver_jobs("a", "a", "a")
    forecast = Forecast(jobs, {jobs[0].key: 10, jobs[1].key: 100, jobs[2].key: 1000}, at_once=1)
    assert forecast.time_left(0) == (1110, False)
    run_one(forecast, 0, 0, 20)
    forecast.start(1, 20)
    assert forecast.time_left(70).seconds == 150 + 2000


def test_the_durations_of_another_preset_do_not_count():
    quick = Job("0.nc", "a", "solve", "shed", "quick")
    assert Forecast(solver_jobs("a"), {quick.key: 1}, at_once=1).time_left(0).is_guess


def test_more_cores_do_not_shorten_a_chain_and_what_follows_a_failure_never_runs():
    jobs = {0: Job("a", "a"), 1: Job("b", "b", needs=(0,)), 2: Job("c", "c", needs=(1,)), 3: Job("d", "d")}
    forecast = Forecast(jobs, {job.key: 100 for job in jobs.values()}, at_once=64)
    assert forecast.time_left(0).seconds == 300
    forecast.fail(0)
    assert forecast.time_left(0).seconds == 100


def test_a_job_that_outlasts_its_guess_raises_that_of_its_like():
    forecast = Forecast(solver_jobs("a", "a", "a"), {}, at_once=1)
    forecast.start(0, 0)
    assert forecast.time_left(600).seconds >= 2 * 600


def test_a_trial_is_expected_to_take_as_long_as_its_study():
    forecast = Forecast(solver_jobs("a", "b") | {2: Job("trial.json", "trial", "sample", "shed")}, {}, at_once=1)
    run_one(forecast, 0, 0, 100)
    run_one(forecast, 1, 100, 400)
    assert forecast.time_left(400) == (400, True)


@pytest.mark.parametrize("content", ["", "[1]", '{"a": "b"}', '{"a": NaN}', '{"a": 0}'])
def test_a_damaged_file_of_durations_is_replaced(tmp_path, content):
    path = tmp_path / "durations.json"
    path.write_text(content)
    add_durations(path, {"b": 2.0})
    assert read_durations(path) == {"b": 2.0}


@pytest.mark.parametrize(
    ("seconds", "text"), [(0, "10 s"), (43, "40 s"), (58, "1 min"), (430, "7 min"), (1390, "25 min"), (11000, "3 h")]
)
def test_the_time_left_is_rounded(seconds, text):
    assert rounded_time(seconds) == text


def test_a_file_gets_at_most_twenty_lines_of_progress_in_a_month():
    file = io.StringIO()
    screen = Screen(file)
    for minute in range(30 * 24 * 60):
        screen.show(Status(minute, 50_000, 0, 60 * minute, TimeLeft(3 * 3600, False)), is_shared=False)
    lines = file.getvalue().split("\n")[:-1]
    assert 10 <= len(lines) <= 20
    assert lines[0] == "1 of 50000 jobs done in 1 min 0 s; about 3 h left"


def test_failures_of_many_causes_do_not_flood_the_screen():
    lines = summarise(Failure(f"job{number}", f"error: job{number}", f"cause {number}") for number in range(500))
    assert len(lines) == 11
    assert lines[-1] == "error: 490 more failed for other causes: job10, job11, job12 and 487 more"


PRINTING = """
    -n; --printsh; -kp; -q; --quiet rules; --verbose; --debug-dag; --show-failed-logs; --executor dryrun;
    --touch; --unlock; --summary; -D; --list; --lt; --list-changes code; --list-input-changes; --list-params-changes;
    --list-untracked; --list-conda-envs; --dag; --rulegraph; --filegraph; --d3dag; --lint; --report a.zip;
    --print-compilation; --containerize; --generate-unit-tests; --delete-all-output; --delete-temp-output; --cm a;
    --cleanup-shadow; --conda-cleanup-envs; --conda-create-envs-only; --debug; --archive a.tar;
    --slurm-efficiency-report
"""


def test_only_a_plain_run_has_our_logger():
    parser = get_argument_parser()
    assert not [words for words in PRINTING.split(";") if is_plain_run(parser.parse_args(words.split()))]
    for words in ("", "figures -k -F", "--executor slurm --jobs 9 --retries 2", "--cache --nocolor"):
        assert is_plain_run(parser.parse_args(words.split()))
    # The parser accepts only the loggers that are installed.
    parser.set_defaults(logger=["other"])
    assert not is_plain_run(parser.parse_args([]))


@pytest.mark.parametrize("status", [0, 1])
def test_make_shows_what_an_installation_printed_only_if_it_fails(tmp_path, status):
    shutil.copy(Path(__file__).parents[2] / "Makefile", tmp_path)
    for name in ("requirements.lock", "pyproject.toml", "hatch_build.py"):
        (tmp_path / name).touch()
    (tmp_path / ".venv" / "build-only").mkdir(parents=True)
    pip = tmp_path / "pip"
    pip.write_text(f"#!/bin/sh\necho chatter; echo complaint >&2; exit {status}\n")
    pip.chmod(0o755)
    command = ["make", "PYTHON=true", "BIN=.", ".venv/installed"]
    done = subprocess.run(command, cwd=tmp_path, env={"PATH": os.environ["PATH"]}, capture_output=True, text=True)
    assert len(done.stdout.splitlines()) == 1
    assert ("chatter\ncomplaint" in done.stderr) == bool(status)
    assert (tmp_path / ".venv" / "installed").exists() != bool(status)
