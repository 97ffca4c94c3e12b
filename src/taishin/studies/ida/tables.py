"""The tables of an incremental dynamic analysis."""

from collections.abc import Iterator
from pathlib import Path

from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.presentation.incremental import limit_rows
from taishin.presentation.motions import wave_rows
from taishin.presentation.table import Table
from taishin.studies.ida.dataset import by_level


def tables(dataset: Path, motions: dict[str, Path]) -> Iterator[Table]:
    """The task that lists the motions, and the input at which each limit is reached."""
    data = read_dataset(dataset)
    records = {name: read_record(path) for name, path in motions.items()}
    yield Table("waves", "The motions, and their spectra over their targets from 0.1 to 5 s.", wave_rows(records))

    rows = []
    for motion in motions:
        for level, case in by_level(data.sel(motion=motion)):
            for row in limit_rows(case):
                rows.append({"Motion": motion, "Damper level": level, **row})
    yield Table("safety-limits", "The input at each safety limit, and its margin over the design wave.", rows)
