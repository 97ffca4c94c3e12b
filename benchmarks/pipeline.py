"""Times the whole of `make` from nothing, on all cores, beside the first release."""

import argparse
import csv
import resource
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import release
from measure import print_heading, print_row
from release import CHECKOUT, RELEASE

TAISHIN = Path(sys.executable).parent / "taishin"
STUDY_FILES = ("config", "data", "profiles", "workflow")


def time_all_studies(title: str, folder: Path, environment: dict[str, str] | None = None) -> None:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    start = time.perf_counter()
    with (folder / "run.log").open("w", encoding="utf-8") as log:
        subprocess.run([TAISHIN, "run"], cwd=folder, env=environment, stdout=log, stderr=log, check=True)
    wall = time.perf_counter() - start
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    processor = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    print_row(title, f"{wall:.0f}", f"{processor:.0f}")


def print_solver_jobs(logs: Path) -> None:
    """From the jobs' own logs."""
    seconds: Counter[str] = Counter()
    jobs: Counter[str] = Counter()
    for log in logs.rglob("*.tsv"):
        study = log.relative_to(logs).parts[0].removesuffix(".tsv")
        with log.open(encoding="utf-8") as rows:
            # A job that ended before it was first sampled has only its wall time.
            for row in csv.DictReader(rows, delimiter="\t"):
                seconds[study] += float(row["s"] if row["cpu_time"] == "NA" else row["cpu_time"])
        jobs[study] += 1
    print_heading("Study", "Solver jobs", "CPU seconds")
    for study, total in seconds.most_common():
        print_row(study, jobs[study], f"{total:.0f}")
    print_row("All", jobs.total(), f"{seconds.total():.0f}")


def main(scratch: Path) -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="a new folder, in which to leave the results")
    folder = parser.parse_args().keep or scratch / "present"
    folder.mkdir()
    shutil.copy(CHECKOUT / "Snakefile", folder)
    for name in STUDY_FILES:
        shutil.copytree(CHECKOUT / name, folder / name)

    environment = release.unpack(scratch / "release")
    print_heading("All studies", "Wall time (s)", "CPU seconds")
    if environment:
        time_all_studies(f"{RELEASE}, the target", scratch / "release", environment)
    time_all_studies("Now", folder)
    print()
    print_solver_jobs(folder / "results" / "logs")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
