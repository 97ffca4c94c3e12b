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
    run = subprocess.run([TAISHIN, "run"], cwd=folder, env=environment, capture_output=True, text=True, check=False)
    if run.returncode:
        sys.exit(run.stdout + run.stderr)
    wall = time.perf_counter() - start
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    processor = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    print_row(title, f"{wall:.0f}", f"{processor:.0f}")


def print_solver_jobs(logs: Path) -> None:
    """Wall times, from the jobs' own logs. Their CPU time is sampled too seldom, and misses up to 30 s of each."""
    seconds: Counter[str] = Counter()
    jobs: Counter[str] = Counter()
    for log in logs.rglob("*.tsv"):
        study = log.relative_to(logs).parts[0].removesuffix(".tsv")
        with log.open(encoding="utf-8") as rows:
            seconds[study] += sum(float(row["s"]) for row in csv.DictReader(rows, delimiter="\t"))
        jobs[study] += 1
    print_heading("Study", "Solver jobs", "Seconds, on one core each")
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
