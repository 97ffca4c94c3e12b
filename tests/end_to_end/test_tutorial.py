"""docs/tutorial.md, as a reader would type it."""

import os
import re
import subprocess
import sys
from pathlib import Path

import taishin

PAGE = (Path(__file__).parents[2] / "docs" / "tutorial.md").read_text(encoding="utf-8")


def blocks(language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGE, re.MULTILINE | re.DOTALL)


def test_the_tutorial_runs_and_prints_what_it_shows(tmp_path):
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        ["bash", "-e", "-c", "".join(blocks("sh"))],
        cwd=tmp_path,
        env=os.environ | {"PATH": path},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr[-3000:]
    for shown in blocks("text"):
        assert shown in done.stdout
    for named in re.findall(r"`(results/[^`]*|\w+\.png)`", PAGE):
        assert (tmp_path / "office" / named).exists()

    results = taishin.read_dataset(tmp_path / "office/results/office/office.nc")
    assert results["peak_drift"].shape == (2, 4, 2, 1, 5)
    drift = results["peak_drift"].max(["angle", "storey"])
    assert (drift.sel(damper_level=0.1) < drift.sel(damper_level=0)).all()
    assert abs(taishin.read_record(tmp_path / "office/results/motions/site-50kine.nc").pgv - 0.5) < 1e-9
