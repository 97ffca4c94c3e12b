"""The example plugins and the cluster profile, on the one-node Slurm that .ci/with-slurm starts."""

import os
import re
import shutil

import pytest
from workflow.bench import ROOT, add_example_plugins, assert_same_numbers

import taishin
from docs.tools import DOCS
from docs.tools.examples import follow

_TOOLS = ("sbatch", "slurmctld", "slurmd", "munged")
_AVAILABLE = os.geteuid() == 0 and all(shutil.which(tool, path=f"{os.environ['PATH']}:/usr/sbin") for tool in _TOOLS)
pytestmark = pytest.mark.skipif(
    not _AVAILABLE and not os.environ.get("TAISHIN_REQUIRE_SLURM"), reason="needs root and Slurm: see .ci/run"
)

OPTIONS = "--workflow-profile slurm --slurm-no-account --slurm-status-command squeue"
QUICKLY = "--slurm-init-seconds-before-status-checks 1 --seconds-between-status-checks 1"
THEN_LIST_JOBS = '"$@" && squeue --noheader --states=all --format="job %T %C %m %l"'


def test_a_sweep_and_a_plugins_law_and_study_give_the_same_numbers_on_slurm(fresh, baseline, with_plugins):
    add_example_plugins(fresh)
    sweep_run = "tower/runs/level-0.1/shake/0.nc"
    table = "slip/tables/spectrum.csv"
    targets = (f"results/{sweep_run}", "results/slip/tables")
    prefix = (ROOT / ".ci" / "with-slurm", "bash", "-c", THEN_LIST_JOBS, "-")
    outcome = fresh.call("taishin", "run", "--", *targets, *OPTIONS.split(), *QUICKLY.split(), prefix=prefix)

    submitted = re.findall(r"^rule (\w+):", outcome.log, re.MULTILINE)
    listed = re.findall(r"^job (\w+) (\d+) (\w+) (\S+)$", outcome.text, re.MULTILINE)
    assert set(submitted) == {"make_motion", "build_model", "solve", "aggregate", "write_tables"}
    assert [job[:2] for job in listed] == [("COMPLETED", "1")] * len(submitted)
    assert listed.count(("COMPLETED", "1", "1500M", "45:00")) == submitted.count("solve")
    assert "results/" not in outcome.warnings
    assert "has been submitted" not in outcome.text
    assert_same_numbers(fresh, baseline, sweep_run)
    assert_same_numbers(fresh, with_plugins, "slip/slip.nc")
    assert (fresh.results / table).read_bytes() == (with_plugins.results / table).read_bytes()
    assert not fresh.forecast(*targets).jobs, "results of the cluster are sound for a local run too"


def test_the_guide_runs_on_slurm(tmp_path):
    folder = taishin.create_folder(tmp_path)
    # As a user adds the settings of a site. This one keeps no accounts, and has no queue to spare.
    profile = folder / "profiles" / "slurm" / "config.yaml"
    site = "slurm-no-account: true\nslurm-status-command: squeue\nseconds-between-status-checks: 1\n"
    profile.write_text(profile.read_text().replace("status-checks: 10", "status-checks: 1") + site)
    printed = follow(DOCS / "guides" / "cluster.md", folder, prefix=[ROOT / ".ci" / "with-slurm"])
    assert "The report is in results/report/index.html" in printed
    assert "solve_sample" in printed
    assert any("SLURM jobid" in log.read_text() for log in (folder / ".snakemake" / "log").iterdir())


def test_a_name_that_the_executor_would_hand_to_a_shell_is_refused(fresh):
    for name in ("config/motions.yaml", "config/studies/tower.yaml"):
        fresh.edit(name, "wave", "wave$1")
    outcome = fresh.run(*OPTIONS.split(), prefix=[ROOT / ".ci" / "with-slurm"], status=1)
    assert "error: results/motions/wave$1.nc: a cluster's job cannot have '$' in its name" in outcome.text
    assert "submitted" not in outcome.log
