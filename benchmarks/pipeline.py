"""Sums the processor time of the solver jobs of the last `make`, from their own logs."""

import csv
from collections import Counter
from pathlib import Path

from measure import print_heading, print_row

LOGS = Path("results/logs")


def main() -> None:
    seconds: Counter[str] = Counter()
    jobs: Counter[str] = Counter()
    for log in LOGS.rglob("*.tsv"):
        study = log.relative_to(LOGS).parts[0].removesuffix(".tsv")
        with log.open(encoding="utf-8") as rows:
            # A job that ended before it was first sampled has only its wall time.
            for row in csv.DictReader(rows, delimiter="\t"):
                seconds[study] += float(row["s"] if row["cpu_time"] == "NA" else row["cpu_time"])
        jobs[study] += 1
    if not jobs:
        print("Run `make` first, to see what its jobs cost.")
        return
    print_heading("Study", "Solver jobs", "CPU seconds")
    for study, total in seconds.most_common():
        print_row(study, jobs[study], f"{total:.0f}")
    print_row("All", jobs.total(), f"{seconds.total():.0f}")


if __name__ == "__main__":
    main()
