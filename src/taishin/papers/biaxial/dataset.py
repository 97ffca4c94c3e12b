"""Joins the runs. What both kinds of analysis give is named `static_...` and `dynamic_...`."""

from pathlib import Path

import xarray as xr

from taishin.analysis.gather import joined, stacked
from taishin.assessment.interaction import interaction
from taishin.io.datasets import read_dataset, variable
from taishin.settings import Settings


class Runs(Settings):
    block: str
    pushovers: Path
    histories: dict[str, list[Path]]


def gather(runs: list[Runs], motions: dict[str, str], ds: tuple[float, float]) -> xr.Dataset:
    waves = variable("wave", list(motions), "1", "the paper's letter for the wave")
    dataset = stacked(
        [_block(run, waves, ds) for run in runs], variable("block", [r.block for r in runs], "1", "block")
    )
    dataset["ds"] = variable("axis", ds, "1", "required base shear coefficient")
    return dataset.assign_coords(motion=variable("wave", list(motions.values()), "1", "ground motion"))


def _block(run: Runs, waves: xr.Variable, ds: tuple[float, float]) -> xr.Dataset:
    static = interaction(read_dataset(run.pushovers), ds)
    dynamic = stacked([interaction(joined(run.histories[wave], "angle")) for wave in waves.values], waves)
    both = static.data_vars.keys() & dynamic.data_vars.keys()
    static, dynamic = (
        part.rename({name: f"{kind}_{name}" for name in both})
        for kind, part in (("static", static), ("dynamic", dynamic))
    )
    block = static.merge(dynamic, compat="no_conflicts", join="exact")
    names = [f"{run.block}{angle:g}" for angle in block["angle"].values]
    block["static_case"] = variable("angle", [f"{name}S" for name in names], "1", "the paper's name of the pushover")
    cases = [[f"{name}D-{wave}" for name in names] for wave in waves.values]
    return block.assign(dynamic_case=variable(("wave", "angle"), cases, "1", "the paper's name of the time history"))


def by_block(data: xr.Dataset) -> list[tuple[str, xr.Dataset]]:
    return [(name, data.sel(block=name)) for name in data["block"].values.tolist()]


def of_kind(data: xr.Dataset, kind: str) -> xr.Dataset:
    """With the prefix of `kind`, `static` or `dynamic`, taken off its names."""
    return data.rename({name: str(name).removeprefix(f"{kind}_") for name in data.data_vars})


def cases_of(block: xr.Dataset, kind: str) -> dict[str, xr.Dataset]:
    """The pushovers, or each wave's time histories."""
    cases = of_kind(block, kind)
    return {"Pushover": cases} if kind == "static" else {f"Wave {w}": cases.sel(wave=w) for w in cases["wave"].values}
