"""The tables of an incremental dynamic analysis."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from taishin.io.datasets import read_dataset
from taishin.language import tr
from taishin.motions.read import read_record
from taishin.presentation.incremental import limit_rows
from taishin.presentation.motions import waves_table
from taishin.presentation.names import motion_titles, name_or_words
from taishin.presentation.table import Table
from taishin.studies.ida.dataset import by_level


def tables(dataset: Path, motions: dict[str, Path]) -> Iterator[Table]:
    """The task that lists the motions, and the input at which each limit is reached."""
    data = read_dataset(dataset)
    records = {name: read_record(path) for name, path in motions.items()}
    yield waves_table(records)

    rows: list[dict[str, Any]] = []
    for motion, title in motion_titles(motions).items():
        for level, case in by_level(data.sel(motion=motion)):
            level_cell = tr("as written") if case["damper_level"].isnull() else level
            for row in limit_rows(case):
                rows.append({tr("Motion"): name_or_words(motion, title), tr("Damper level"): level_cell, **row})
    yield Table("safety-limits", tr("The input at each safety limit, and its margin over the design wave."), rows)
