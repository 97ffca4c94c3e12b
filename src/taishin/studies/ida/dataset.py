"""Joins the analyses."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.analysis.gather import stacked
from taishin.analysis.incremental import side_by_side
from taishin.io.datasets import read_dataset, variable


def gather(runs: dict[str, list[Path]]) -> xr.Dataset:
    by_motion = [side_by_side([read_dataset(path) for path in paths], "damper_level") for paths in runs.values()]
    return stacked(by_motion, variable("motion", list(runs), "1", "ground motion"))


def by_level(dataset: xr.Dataset) -> Iterator[tuple[str, xr.Dataset]]:
    for index, level in enumerate(dataset["damper_level"].values):
        yield "as written" if np.isnan(level) else f"{level:g}", dataset.isel(damper_level=index)
