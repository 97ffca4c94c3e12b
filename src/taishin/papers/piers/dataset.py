"""Joins the piers' runs into one dataset over `case` and `code`."""

from pathlib import Path

import xarray as xr

from taishin.analysis.gather import stacked
from taishin.io.datasets import described, read_dataset, variable
from taishin.settings import Settings

PEAK_SHARE = 0.9
"""A pier fails in flexure only if the mesh reaches this share of the capacity of the fibre beam, which cannot shear."""
FINAL_SHARE = 0.8
"""The mesh must also end the push with this share of the fibre beam's force. If not, it failed in shear after yield."""


class Run(Settings):
    """The results of the piers of one case."""

    case: str
    motion: str
    static: Path
    dynamic: Path


def gather(runs: list[Run]) -> xr.Dataset:
    motion_of_case = {run.case: run.motion for run in runs}
    cases = [_read_case(run) for run in runs]
    data = stacked(cases, variable("case", list(motion_of_case), "1", "design case"))
    # The codes keep the order that the first case gives them.
    data = data.sel(code=cases[0]["code"])
    data["motion"] = variable("case", list(motion_of_case.values()), "1", "ground motion")
    data["flexural"] = described(_fails_in_flexure(data), "1", "whether the static failure is flexural")
    return data


def _read_case(run: Run) -> xr.Dataset:
    static = read_dataset(run.static)
    dynamic = read_dataset(run.dynamic)
    return static.assign(dynamic.data_vars)


def _fails_in_flexure(data: xr.Dataset) -> xr.DataArray:
    final_force = data["static_force"].isel(step=-1, drop=True)
    reaches_capacity = _mesh_over_fibre_beam(data["capacity"]) >= PEAK_SHARE
    keeps_force = _mesh_over_fibre_beam(final_force) >= FINAL_SHARE
    return reaches_capacity & keeps_force


def _mesh_over_fibre_beam(force: xr.DataArray) -> xr.DataArray:
    return force.sel(variant="lattice", drop=True) / force.sel(variant="fibre", drop=True)
