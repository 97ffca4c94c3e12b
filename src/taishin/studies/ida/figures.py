"""The figures of an incremental dynamic analysis."""

from collections.abc import Iterator
from pathlib import Path

from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.presentation.incremental import incremental_figure
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot
from taishin.studies.ida.dataset import by_level


def figures(dataset: Path, motions: dict[str, Path]) -> Iterator[Plot]:
    """The task that draws the motions, and then the curves of each."""
    data = read_dataset(dataset)
    records = {name: read_record(path) for name, path in motions.items()}
    yield Plot("waves", "The design waves and their spectra.", waves_figure(records))

    limits = list(data["limit"].values)
    for motion in motions:
        results = data.sel(motion=motion)
        curves = {f"Damper level {level}": case for level, case in by_level(results)}
        caption = f"The largest demands against the input energy, as {motion} is scaled up."
        yield Plot(f"limits-{motion}", caption, incremental_figure(curves, limits), motions=[motion])
