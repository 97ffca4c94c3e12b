"""Each case has a process of its own, as a job has."""

import py_compile
import subprocess
import sys

import pytest

SCRIPT = """
from pathlib import Path
from taishin.workflow.unwatched import only_watched_files
with only_watched_files(Path("."), [Path("declared.txt"), Path("tables")]):
    {}
"""


def run(folder, statement):
    (folder / "tables").mkdir()
    for name in ("declared.txt", "other.txt", "tables/one.txt", "helper.py"):
        (folder / name).write_text("1\n")
    (folder / "link.txt").symlink_to(sys.executable)
    py_compile.compile(folder / "helper.py")
    return subprocess.run([sys.executable, "-c", SCRIPT.format(statement)], cwd=folder, capture_output=True, text=True)


@pytest.mark.parametrize(
    ("statement", "name"),
    [
        ("import numpy; numpy.loadtxt('other.txt')", "other.txt"),
        ("open('link.txt', 'rb')", "link.txt"),
        ("import importlib; importlib.import_module('helper')", "helper.py"),
        ("import runpy; runpy.run_path('helper.py')", "helper.py"),
    ],
)
def test_a_file_that_is_not_watched_is_named(tmp_path, statement, name):
    assert f"it used {name}, and an edit there would not rerun it" in run(tmp_path, statement).stderr


def test_watched_files_libraries_and_the_jobs_own_scratch_are_allowed(tmp_path):
    done = run(tmp_path, "import csv; open('declared.txt'); open('tables/one.txt'); open('own', 'w'); open('own')")
    assert done.returncode == 0, done.stderr
