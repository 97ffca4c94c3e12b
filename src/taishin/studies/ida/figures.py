"""The figures of an incremental dynamic analysis."""

from collections.abc import Iterator
from pathlib import Path

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.language import Phrase, tr
from taishin.motions.read import read_record
from taishin.presentation.incremental import incremental_figure
from taishin.presentation.motions import waves_figure
from taishin.presentation.names import motion_titles
from taishin.presentation.plot import Plot
from taishin.studies.ida.dataset import by_level


def figures(dataset: Path, motions: dict[str, Path]) -> Iterator[Plot]:
    """The task that draws the motions, and then the curves of each."""
    data = read_dataset(dataset)
    records = {name: read_record(path) for name, path in motions.items()}
    yield Plot("waves", tr("The design waves and their spectra."), waves_figure(records))

    limits = list(data["limit"].values)
    for motion, title in motion_titles(motions).items():
        results = data.sel(motion=motion)
        curves: dict[str, xr.Dataset] = {_level_title(case): case for _, case in by_level(results)}
        caption = tr(
            "The largest demands against the input energy's equivalent velocity $V_E$, as “{motion}” is scaled up.",
            motion=title,
        )
        yield Plot(f"limits-{motion}", caption, incremental_figure(curves, limits), motions=[motion])


def _level_title(case: xr.Dataset) -> Phrase:
    level = case["damper_level"]
    return tr("The model as written") if level.isnull() else tr("Damper level {level:g}", level=level.item())
