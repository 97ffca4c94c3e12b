"""A sweep's tables."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.presentation.motions import wave_rows
from taishin.presentation.table import Table
from taishin.studies.sweep.dataset import further_dimensions

_HEADINGS = {"motion": "Motion", "damper_level": "Damper level", "scale": "Scale"}


def tables(dataset: Path, motions: dict[str, Path]) -> Iterator[Table]:
    data = read_dataset(dataset)
    records = {name: read_record(path) for name, path in motions.items()}
    yield Table("waves", "The motions, and their spectra over their targets from 0.1 to 5 s.", wave_rows(records))

    variants = ["damper_level", *(name for name in further_dimensions(data) if name != "scale")]
    periods = data["period"].transpose(*variants, "mode").values
    rows = [
        labels | {f"Mode {mode} (s)": period for mode, period in enumerate(periods[index][:3], 1)}
        for index, labels in _cases(data, variants)
    ]
    yield Table("periods", "Elastic periods.", rows, motions=[])

    data = data if "scale" in data.dims else data.expand_dims("scale")
    dims = ["motion", *variants, "scale"]
    drift, collapsed, error = (
        data[name].transpose(*dims, "angle", ...).values for name in ("peak_drift", "collapsed", "energy_error")
    )
    rows = []
    for index, labels in _cases(data, dims):
        angle, storey = np.unravel_index(np.nanargmax(drift[index]), drift[index].shape)
        rows.append(
            labels
            | {
                "Peak drift (rad)": drift[index][angle, storey],
                "At angle (deg)": data["angle"].values[angle],
                "In storey": data["storey"].values[storey],
                "Collapsed cases": int(collapsed[index].sum()),
                "Largest energy error": error[index].max(),
            }
        )
    yield Table("peaks", "The largest storey drift over all angles.", rows)


def _cases(data: xr.Dataset, dims: list[str]) -> Iterator[tuple[tuple[int, ...], dict[str, Any]]]:
    """Each combination of `dims`: its indices, and its labels by heading."""
    headings = [_HEADINGS.get(dim, dim) for dim in dims]
    for case in product(*(enumerate(data[dim].values.tolist()) for dim in dims)):
        indices, labels = zip(*case, strict=True)
        yield indices, dict(zip(headings, labels, strict=True))
