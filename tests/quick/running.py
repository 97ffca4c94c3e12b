"""Runs the quick preset of every shipped study through Snakemake."""

import subprocess
import sys
from pathlib import Path

STUDIES = sorted(path.stem for path in (Path(__file__).parents[2] / "config" / "studies").glob("*.yaml"))


def run_quick(folder, *options):
    command = [Path(sys.executable).with_name("taishin"), "run", "--preset", "quick", *options]
    done = subprocess.run(command, cwd=folder, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    assert done.returncode == 0, done.stdout
    return done.stdout
