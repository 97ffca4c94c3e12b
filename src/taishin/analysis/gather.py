"""Joins the datasets of many jobs."""

from collections.abc import Sequence
from pathlib import Path

import xarray as xr

from taishin.io.datasets import read_dataset


def joined(paths: Sequence[Path], dim: str) -> xr.Dataset:
    """Batches of cases along one of their dimensions. What lacks that dimension is taken from the first."""
    parts = [read_dataset(path) for path in paths]
    along = [name for name, item in parts[0].data_vars.items() if dim in item.dims]
    whole = xr.concat(
        [part[along] for part in parts], dim, data_vars="all", coords="minimal", compat="override", join="exact"
    )
    return whole.assign(parts[0].drop_vars([*along, dim]).data_vars)


def stacked(parts: Sequence[xr.Dataset], coordinate: xr.Variable) -> xr.Dataset:
    """Datasets along a new dimension. What one of them lacks is NaN there, except energies and names: 0 and ""."""
    blanks = {
        name: "" if item.dtype.kind in "UO" else 0.0
        for part in parts
        for name, item in part.data_vars.items()
        if item.dtype.kind in "UO" or item.attrs["units"] == "J"
    }
    dim = str(coordinate.dims[0])
    whole = xr.concat(
        parts,
        dim,
        data_vars="all",
        coords="minimal",
        compat="override",
        join="outer",
        fill_value=blanks,
        combine_attrs="drop_conflicts",
    )
    return whole.assign_coords({dim: coordinate})
