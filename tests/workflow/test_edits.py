"""Each edit reruns exactly the jobs that it should."""

import os
import shutil

import pytest
from workflow.bench import assert_same_numbers
from workflow.jobs import (
    AFTER_FIGURES,
    AFTER_SHED,
    AFTER_TOWER,
    EVERYTHING,
    MODELS,
    MOTIONS,
    RATIO,
    SHED,
    SHED_RUNS,
    TOWER,
    tower_runs,
)

# The file, the old and the new text; the jobs; and the reason that Snakemake gives.
EDITS = {
    "one building's input": (
        ("data/shed.yaml", "5.0e4\n", "6.0e4\n"),
        SHED_RUNS | AFTER_SHED,
        "Updated input files: data/shed.yaml",
    ),
    "one wave's seed": (
        ("config/motions.yaml", "seed: 7", "seed: 8"),
        {"motions/wave.nc"} | tower_runs(motions=["wave"]) | AFTER_TOWER,
        '"seed": 8',
    ),
    "a record's content": (
        ("data/shake.txt", "0.0000\n", "0.5000\n"),
        {"motions/shake.nc"} | tower_runs(motions=["shake"]) | SHED_RUNS | AFTER_TOWER | AFTER_SHED,
        "Updated input files: data/shake.txt",
    ),
    "two settings that swap values": (
        (SHED, "1.0\nsecond_scale: 2.0", "2.0\nsecond_scale: 1.0"),
        SHED_RUNS | RATIO | AFTER_SHED,
        '{"first": 2.0, "second": 1.0}',
    ),
    "one more angle": ((TOWER, "[0, 180]", "[0, 180, 30]"), tower_runs(batch=1) | AFTER_TOWER, "Missing output"),
    "a title": ((TOWER, "A tower", "A taller tower"), AFTER_FIGURES, '"title": "A taller tower"'),
}


def test_the_first_run_makes_everything_and_warns_of_nothing(first_run):
    assert first_run[1].jobs == EVERYTHING
    assert not first_run[1].warnings


def test_comments_and_layout_in_the_config_or_the_source_rerun_nothing(done, append_to_source):
    for name in (TOWER, SHED, "config/config.yaml", "config/motions.yaml", "probe.py", "probe_runs.py"):
        done.append(name, "# 注記\n")
    done.edit(TOWER, "angles: [0, 180]", "angles:\n- 0.0\n- 180")
    for path in (done.folder / "data" / "shake.txt", done.results / "motions" / "wave.nc"):
        os.utime(path)
    for path in done.source.rglob("*.py"):
        append_to_source(path, '\n# A comment.\n"""And a docstring."""\n')
    outcome = done.call("snakemake", "--cores", "1")
    assert "Nothing to be done" in outcome.text
    assert not outcome.warnings


@pytest.mark.parametrize(("edit", "expected", "reason"), EDITS.values(), ids=EDITS)
def test_the_dry_run_says_what_an_edit_reruns_and_why(done, edit, expected, reason):
    done.edit(*edit)
    forecast = done.forecast()
    assert forecast.jobs == expected
    assert reason in forecast.text
    assert not forecast.warnings


def test_one_more_damper_level_costs_only_its_own_runs(done, baseline):
    done.edit(TOWER, "[0, 0.1]", "[0, 0.05, 0.1]")
    own = {"tower/models/level-0.05.yaml"} | tower_runs(["0.05"])
    assert done.run("datasets").jobs == own | {"tower/tower.nc"}
    assert done.dataset("tower/tower.nc").sel(damper_level=[0, 0.1]).equals(baseline.dataset("tower/tower.nc"))
    assert done.forecast().jobs == AFTER_TOWER - {"tower/tower.nc"}


def test_a_new_style_is_drawn_from_the_stored_datasets_alone(done, baseline, append_to_source):
    append_to_source("presentation/style.py", '\n_FIXED["savefig.dpi"] = 30\n')
    assert not any("/runs/" in job or job.endswith(".nc") for job in done.forecast().jobs)
    shutil.rmtree(done.results / "tower" / "runs")
    assert done.run("figures").jobs == {"tower/figures"}
    figure = "tower/figures/waves.png"
    assert (done.results / figure).stat().st_size < (baseline.results / figure).stat().st_size / 3


def test_an_edit_to_laws_and_kinds_that_no_job_names_reruns_no_solver_job(done, append_to_source):
    for law in ("takeda", "muto", "oil_damper", "concrete", "origin_oriented"):
        append_to_source(f"hysteresis/{law}.py", "\nEDITED = True\n")
    for module in ("models/space_frame.py", "models/sections/rc_beam.py", "papers/piers/runs.py"):
        append_to_source(module, "\nEDITED = True\n")
    assert not done.forecast("datasets").jobs


NEVER_SLIPS = """

@inlined
def slider(stiffness, reach, slip, deformation):
    return stiffness * deformation, stiffness, slip
"""


def test_an_edit_to_a_law_that_a_job_names_reruns_it_with_the_new_law(done, baseline, append_to_source):
    """The shed's trilinear law is in another file, whose text stays the same. It becomes linear."""

    def growth(bench):
        first, second = bench.dataset("shed/shed.nc")["peak_drift"].values.ravel()
        return second / first

    append_to_source("hysteresis/bilinear.py", NEVER_SLIPS)
    assert done.forecast().jobs == EVERYTHING - MOTIONS - RATIO
    assert done.run("results/shed/shed.nc").jobs == SHED_RUNS | {"shed/shed.nc"}
    assert growth(done) == pytest.approx(2, rel=1e-6)
    assert growth(baseline) != pytest.approx(2, rel=0.02)


def test_a_comment_in_a_model_file_reruns_what_reads_it_unless_the_results_are_touched(done, baseline):
    done.append("data/tower.yaml", "# A comment.\n")
    assert done.forecast().jobs == MODELS | tower_runs() | AFTER_TOWER
    done.run("--touch")
    outcome = done.run()
    assert "Nothing to be done" in outcome.text
    assert not outcome.warnings
    assert_same_numbers(done, baseline, "tower/tower.nc")


def test_a_result_that_was_deleted_is_made_again(done):
    (done.results / "shed" / "runs" / "first.nc").unlink()
    assert done.forecast().jobs == {"shed/runs/first.nc"} | AFTER_SHED
