"""Joins the piers' runs over `(case, code)`."""

from pathlib import Path

import xarray as xr

from taishin.analysis.gather import stacked
from taishin.io.datasets import described, read_dataset, variable
from taishin.settings import Settings

FLEXURAL_SHARE = 0.9
"""A pier fails in flexure if the mesh reaches this share of the capacity of the fibre beam, which knows no shear."""
LASTING_SHARE = 0.8
"""It must also end the push with this share of the fibre beam's force, or shear has taken over after yield."""


class Run(Settings):
    case: str
    code: str
    motion: str
    static: Path
    dynamic: Path


def gather(runs: list[Run]) -> xr.Dataset:
    motions, cases = {run.case: run.motion for run in runs}, []
    for case in motions:
        own = [run for run in runs if run.case == case]
        piers = [read_dataset(run.static).assign(read_dataset(run.dynamic).data_vars) for run in own]
        cases.append(stacked(piers, variable("code", [run.code for run in own], "1", "design code")))
    data = stacked(cases, variable("case", list(motions), "1", "design case")).sel(code=cases[0]["code"])
    data["motion"] = variable("case", list(motions.values()), "1", "ground motion")

    def over_fibre(force: xr.DataArray) -> xr.DataArray:
        return force.sel(variant="lattice", drop=True) / force.sel(variant="fibre", drop=True)

    at_peak, at_end = over_fibre(data["capacity"]), over_fibre(data["static_force"].isel(step=-1, drop=True))
    flexural = (at_peak >= FLEXURAL_SHARE) & (at_end >= LASTING_SHARE)
    data["flexural"] = described(flexural, "1", "whether the static failure is flexural")
    return data
