"""Result files: netCDF with a format version, and units on every variable."""

import json
import math
from pathlib import Path
from typing import Any

import netCDF4
import numpy as np
import xarray as xr

from taishin.errors import InputError
from taishin.io.files import atomic_write
from taishin.io.provenance import versions

FORMAT_VERSION = 1


def variable(dims: str | tuple[str, ...], values: Any, units: str, long_name: str) -> xr.Variable:
    """A variable or coordinate. The unit of a pure number or a label is "1"."""
    return xr.Variable(dims, np.asarray(values), {"units": units, "long_name": long_name})


def described(array: xr.DataArray, units: str, long_name: str) -> xr.DataArray:
    return array.drop_attrs(deep=False).assign_attrs(units=units, long_name=long_name)


def save_dataset(dataset: xr.Dataset, path: Path) -> None:
    bare = [str(name) for name, item in dataset.variables.items() if not {"units", "long_name"} <= item.attrs.keys()]
    if bare:
        raise ValueError(f"variables without units or long_name: {', '.join(bare)}")
    stamped = dataset.drop_encoding().assign_attrs(format_version=FORMAT_VERSION, versions=json.dumps(versions()))
    with atomic_write(path) as scratch:
        stamped.to_netcdf(scratch, engine="netcdf4")


def read_dataset(path: Path | str, most_bytes: float = math.inf) -> xr.Dataset:
    """Read a result file.

    Parameters
    ----------
    path
        A netCDF file that a study or a command wrote.
    most_bytes
        A file whose values take more memory is refused before they are read.

    Returns
    -------
    xarray.Dataset
        The whole of it, in memory. Every variable has `units` and `long_name`.
    """
    try:
        if most_bytes < math.inf:
            _check_size(path, most_bytes)
        dataset = xr.load_dataset(path, engine="netcdf4", decode_times=False, decode_timedelta=False)
    except OSError as error:
        raise InputError(f"{path}: cannot be read as netCDF: {error.strerror or error}") from None
    if dataset.attrs.get("format_version", FORMAT_VERSION) > FORMAT_VERSION:
        raise InputError(f"{path}: has format version {dataset.attrs['format_version']}; upgrade taishin to read it")
    return dataset


def _check_size(path: Path | str, most_bytes: float) -> None:
    with netCDF4.Dataset(path) as dataset:
        size = sum(8 * math.prod(item.shape) for item in dataset.variables.values())
    if size > most_bytes:
        raise InputError(f"{path}: unpacks to {size / 1e6:,.0f} MB, and the limit is {most_bytes / 1e6:g} MB")
