"""Joins the study's runs. A prefix tells the parts apart: push_, bare_, sweep_, ida_ and regional_."""

from pathlib import Path

import xarray as xr

from taishin.analysis.gather import joined
from taishin.analysis.incremental import join_analyses
from taishin.io.datasets import described, read_dataset


def gather(
    static: Path, bare: Path, sweep: list[Path], incremental: list[Path], regional: Path, frames: int
) -> xr.Dataset:
    """One dataset of all the runs. The tower's forces and energies become those of all its frames."""
    parts = {
        "push": read_dataset(static),
        "bare": read_dataset(bare),
        "sweep": joined(sweep, "damper_level"),
        "ida": join_analyses([read_dataset(path) for path in incremental], "ida_level"),
        "regional": read_dataset(regional).rename(storey="regional_storey"),
    }
    variables = {}
    for prefix, part in parts.items():
        for name, values in part.data_vars.items():
            if prefix != "regional" and _adds_up_over_frames(values):
                long_name = f"{values.attrs['long_name']}, of all frames"
                values = described(frames * values, values.attrs["units"], long_name)
            variables[f"{prefix}_{name}"] = values
    return xr.Dataset(variables, attrs={"frames": frames})


def _adds_up_over_frames(values: xr.DataArray) -> bool:
    """Forces and energies do, except those of a single member end."""
    by_member_end = "beam_end" in values.dims or "column_end" in values.dims
    return values.attrs["units"] in ("N", "J") and not by_member_end


def part_of(dataset: xr.Dataset, prefix: str) -> xr.Dataset:
    """The variables of one part, without their prefix."""
    short_names = {}
    for name in map(str, dataset):
        if name.startswith(f"{prefix}_"):
            short_names[name] = name.removeprefix(f"{prefix}_")
    return dataset[list(short_names)].rename_vars(short_names)


def frame_share(sweep: xr.Dataset) -> xr.DataArray:
    """The frame's share of the plastic energy. It is 0 where no member yields, even if no damper does."""
    frame_energy = sweep["frame_energy"].sum("storey")
    damper_energy = sweep["damper_energy"].sum("storey")
    beams_yield = sweep["storey_beam_ductility"].max("storey") > 1
    columns_yield = sweep["storey_column_ductility"].max("storey") > 1
    plastic_energy = (frame_energy + damper_energy).where(beams_yield | columns_yield)
    return (frame_energy / plastic_energy).fillna(0.0)
