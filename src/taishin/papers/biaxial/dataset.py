"""Joins the runs into one dataset. A result that both kinds of analysis give is named `static_...` or `dynamic_...`."""

from pathlib import Path

import xarray as xr

from taishin.analysis.gather import joined, stacked
from taishin.assessment.interaction import interaction
from taishin.io.datasets import read_dataset, variable
from taishin.settings import Settings

KINDS = ("static", "dynamic")


class Runs(Settings):
    """The results of one block. The time histories are listed by the letter of their wave."""

    block: str
    pushovers: Path
    histories: dict[str, list[Path]]


def gather(runs: list[Runs], motions: dict[str, str], ds: tuple[float, float]) -> xr.Dataset:
    """All results over `block`, `wave` and `angle`, with the interaction curves fitted to them."""
    waves = variable("wave", list(motions), "1", "the paper's letter for the wave")
    names = variable("block", [run.block for run in runs], "1", "block")
    dataset = stacked([_gather_block(run, waves, ds) for run in runs], names)
    dataset["ds"] = variable("axis", ds, "1", "required base shear coefficient")
    return dataset.assign_coords(motion=variable("wave", list(motions.values()), "1", "ground motion"))


def _gather_block(run: Runs, waves: xr.Variable, ds: tuple[float, float]) -> xr.Dataset:
    static = interaction(read_dataset(run.pushovers), ds)
    by_wave = [interaction(joined(run.histories[wave], "angle")) for wave in waves.values]
    dynamic = stacked(by_wave, waves)

    in_both = [name for name in static.data_vars if name in dynamic.data_vars]
    static = static.rename({name: f"static_{name}" for name in in_both})
    dynamic = dynamic.rename({name: f"dynamic_{name}" for name in in_both})
    block = static.merge(dynamic, compat="no_conflicts", join="exact")

    # The paper names its cases as in 6F45S and 10F45D-E.
    stems = [f"{run.block}{angle:g}" for angle in block["angle"].values]
    static_names = [f"{stem}S" for stem in stems]
    dynamic_names = []
    for wave in waves.values:
        dynamic_names.append([f"{stem}D-{wave}" for stem in stems])
    block["static_case"] = variable("angle", static_names, "1", "the paper's name of the pushover")
    block["dynamic_case"] = variable(("wave", "angle"), dynamic_names, "1", "the paper's name of the time history")
    return block


def by_block(data: xr.Dataset) -> list[tuple[str, xr.Dataset]]:
    """The name and the results of each block."""
    return [(name, data.sel(block=name)) for name in data["block"].values.tolist()]


def of_kind(data: xr.Dataset, kind: str) -> xr.Dataset:
    """The same data, with the prefix of one kind of analysis, `static` or `dynamic`, taken off its names."""
    return data.rename({name: str(name).removeprefix(f"{kind}_") for name in data.data_vars})


def series_of(block: xr.Dataset, kind: str) -> dict[str, xr.Dataset]:
    """The series of cases over the angles, by label: the pushovers, or the time histories of each wave."""
    cases = of_kind(block, kind)
    if kind == "static":
        return {"Pushover": cases}
    return {f"Wave {wave}": cases.sel(wave=wave) for wave in cases["wave"].values}
