"""Joins the analyses into one dataset."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.analysis.gather import stacked
from taishin.analysis.incremental import join_analyses
from taishin.io.datasets import read_dataset, variable


def gather(runs: dict[str, list[Path]]) -> xr.Dataset:
    """The task that joins all analyses. For each motion, `runs` has a file for each damper level."""
    by_motion = []
    for paths in runs.values():
        analyses = [read_dataset(path) for path in paths]
        by_motion.append(join_analyses(analyses, "damper_level"))
    return stacked(by_motion, variable("motion", list(runs), "1", "ground motion"))


def by_level(dataset: xr.Dataset) -> Iterator[tuple[str, xr.Dataset]]:
    """The label and the results of each damper level."""
    for index, level in enumerate(dataset["damper_level"].values):
        label = "as written" if np.isnan(level) else f"{level:g}"
        yield label, dataset.isel(damper_level=index)
