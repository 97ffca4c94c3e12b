"""Results that Snakemake takes to be up to date, but which disagree with the folder."""

import os
import re
import shlex

from workflow.jobs import SHED, SHED_RUNS, TOWER


def test_a_copied_folder_with_later_file_times_names_the_edited_model_and_the_cure(done, baseline):
    done.forget_metadata()
    done.edit("data/shed.yaml", "5.0e4\n", "6.0e4\n")
    outcome = done.run()
    assert "Nothing to be done" in outcome.text
    assert "results/shed/runs/first.nc and 4 more results may be stale: data/shed.yaml has changed" in outcome.warnings
    assert "tower" not in outcome.warnings

    assert "--touch --forceall" in outcome.warnings
    assert "data/shed.yaml has changed" in done.run("--touch", "--forceall").warnings
    cure = shlex.split(re.search("--forcerun .*", outcome.warnings)[0])
    cured = done.run("datasets", *cure)
    assert cured.jobs == SHED_RUNS | {"shed/shed.nc"}
    (left,) = cured.warnings.splitlines()
    assert left.startswith("warning: the report, and the tables")
    assert not done.dataset("shed/shed.nc").equals(baseline.dataset("shed/shed.nc"))


def test_a_copied_folder_that_agrees_is_left_in_peace(done):
    done.forget_metadata()
    done.append("data/tower.yaml", "# A comment.\n")
    outcome = done.forecast()
    assert not outcome.jobs
    assert not outcome.warnings


def test_without_metadata_changed_settings_code_and_damaged_results_are_named(done):
    done.forget_metadata()
    done.append(TOWER, "substeps: 2\n")
    done.edit("config/motions.yaml", "seed: 7", "seed: 8")
    done.append("probe_gather.py", "EDITED = True\n")
    damaged = done.results / "shed" / "runs" / "both.nc"
    damaged.write_bytes(damaged.read_bytes()[:1000])
    warnings = done.call("snakemake", "--cores", "1").warnings
    assert re.search(rf"tower/runs/.* {TOWER} now gives other settings \(substeps\)", warnings)
    assert re.search(r"motions/wave.nc .* config/motions.yaml now gives other settings", warnings)
    assert re.search(r"shed/shed.nc .* the code that it uses", warnings)
    assert re.search(r"both.nc may be stale: .* damaged", warnings)
    assert SHED not in warnings


def test_an_edit_that_keeps_the_files_old_time_is_named_too(done):
    """As `cp -p` or an archive would bring it."""
    path = done.folder / "data" / "shake.txt"
    before = path.stat()
    done.edit("data/shake.txt", "0.0000\n", "0.5000\n")
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    outcome = done.forecast()
    assert "data/shake.txt has changed" in outcome.warnings
    assert outcome.warnings.endswith("--forcerun results/motions/shake.nc")
