"""What a user of Snakemake expects of a workflow."""

import json
import shutil
import zipfile

import pytest
import xarray as xr
from workflow.jobs import AFTER_SHED, AFTER_TOWER, RATIO, SHED, SHED_RUNS, tower_runs

from taishin.workflow.process import FINISHED

FIRST = "shed/runs/first.nc"


def test_lint_is_clean(done):
    assert "your workflow is in a good condition" in done.call("snakemake", "--lint").text


def test_the_report_holds_the_figures_and_tables(done):
    done.call("snakemake", "--report", "report.zip")
    names = {name.rpartition("/")[2] for name in zipfile.ZipFile(done.folder / "report.zip").namelist()}
    assert {"report.html", "waves.png", "peaks.csv", "claims.csv"} <= names


def test_rerun_triggers_can_leave_out_the_params_and_a_warning_then_says_so(done):
    done.edit(SHED, "first_scale: 1.0", "first_scale: 1.5")
    ignoring = done.run("--rerun-triggers", "mtime")
    assert not ignoring.jobs
    assert f"{SHED} now gives other settings (scale)" in ignoring.warnings
    assert done.forecast("--rerun-triggers", "params").jobs == {FIRST} | RATIO | AFTER_SHED


def test_forcerun_takes_a_rule_or_a_file(done):
    assert done.forecast("--forcerun", "solve").jobs == tower_runs() | SHED_RUNS | RATIO | AFTER_TOWER | AFTER_SHED
    assert done.run("runs", "--forcerun", "results/shed/runs/both.nc").jobs == RATIO


@pytest.mark.parametrize("target", ["results/shed/runs/third.nc", "results/barn/barn.nc"])
def test_an_unknown_target_is_an_error_and_leaves_no_file(fresh, target):
    assert target in fresh.run(target, status=1).text
    assert not fresh.results.exists()


def test_another_folder_takes_a_motion_from_the_cache_unless_its_record_differs(baseline, tmp_path):
    cache = tmp_path / "cache"
    cache.mkdir()

    def make(name, edit=None):
        bench = baseline.at(tmp_path / name, results=False)
        if edit:
            bench.edit(*edit)
        bench.run("results/motions/shake.nc", "--cache", environment={"SNAKEMAKE_OUTPUT_CACHE": str(cache)})
        return bench.dataset("motions/shake.nc"), (bench.results / "logs" / "motions" / "shake.log")

    first, log = make("first")
    assert FINISHED in log.read_text()
    second, log = make("second")
    assert not log.exists() or FINISHED not in log.read_text()
    assert second.identical(first)
    third, _ = make("third", ("data/shake.txt", "0.0000\n", "0.5000\n"))
    assert third["acceleration"][0] == 0.5


@pytest.mark.skipif(not shutil.which("rsync"), reason="Snakemake's file-system storage needs rsync")
def test_a_storage_plugin_keeps_the_results(fresh, baseline, tmp_path):
    storage = tmp_path / "storage"
    options = ["--default-storage-provider", "fs", "--default-storage-prefix", str(storage)]
    fresh.run(*options, studies=["shed"])
    stored = xr.load_dataset(storage / "results" / "shed" / "shed.nc")
    xr.testing.assert_equal(stored, baseline.dataset("shed/shed.nc"))
    assert "shed" in (storage / "results" / "report" / "index.html").read_text()
    assert not list(fresh.results.rglob("*.nc"))
    assert "Nothing to be done" in fresh.run(*options, studies=["shed"]).text


PARENT = """
module seismic:
    snakefile: "site/Snakefile"
    config: {{"studies": ["shed"]}}
    prefix: "{prefix}"

use rule * from seismic as seismic_*
"""


@pytest.mark.parametrize("prefix", ["site", "out"], ids=["the study folder", "another folder"])
def test_the_workflow_is_a_module_under_a_prefix(fresh, baseline, prefix):
    parent = fresh.folder.parent
    fresh.folder.rename(parent / "site")
    fresh.folder = parent
    (parent / "Snakefile").write_text(PARENT.format(prefix=prefix))
    target = f"{prefix}/results/{FIRST}"
    outcome = fresh.call("snakemake", "--cores", "1", target)
    assert "rule seismic_solve:" in outcome.text
    assert not outcome.warnings
    xr.testing.assert_equal(xr.load_dataset(parent / target), baseline.dataset(FIRST))
    assert not (parent / "results").exists()
    fresh.edit("site/data/shed.yaml", "5.0e4\n", "6.0e4\n")
    assert fresh.forecast(target).jobs == {FIRST}


OWN_RULES = """

rule weigh_shed:
    input: "data/shed.yaml"
    output: "data/made.yaml"
    params: mass=config["user"]["mass"]
    shell: "sed s/5.0e4$/{params.mass}/ {input} > {output}"


rule largest_drift:
    input: "results/shed/shed.nc"
    output: "results/shed/largest.json"
    params: label=config["user"]["label"]
    run:
        import json, taishin
        drift = taishin.read_dataset(input[0])["peak_drift"].max().item()
        with open(output[0], "w") as file:
            json.dump({params.label: drift}, file)
"""


def test_a_users_rules_make_a_model_and_read_a_dataset_with_keys_of_their_own(done, baseline):
    done.append("Snakefile", OWN_RULES)
    done.append("config/config.yaml", "user: {mass: 50000, label: written}\n")
    done.edit(SHED, "data/shed.yaml", "data/made.yaml")
    options = ["results/shed/largest.json", "--config", "user={label: given}"]
    assert done.run(*options, studies=["shed"]).jobs == SHED_RUNS | {"shed/shed.nc", "shed/largest.json"}
    largest = baseline.dataset("shed/shed.nc")["peak_drift"].max().item()
    assert json.loads((done.results / "shed" / "largest.json").read_text()) == {"given": largest}
    assert "Nothing to be done" in done.run(*options, studies=["shed"]).text
    assert done.forecast("datasets", "--config", "user={mass: 60000}").jobs == SHED_RUNS | {"shed/shed.nc"}


def test_a_config_file_of_the_users_does_not_displace_the_commands_choices(fresh):
    (fresh.folder / "more.yaml").write_text("cases_per_job: 1\n")
    jobs = fresh.run("runs", "--dry-run", "--configfile", "more.yaml", studies=["tower"]).jobs
    assert {job for job in jobs if "/runs/" in job} == tower_runs() | tower_runs(batch=1)
