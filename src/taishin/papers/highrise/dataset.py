"""Joins the study's runs. A prefix tells the parts apart: push_, bare_, sweep_, ida_ and regional_."""

from pathlib import Path

import xarray as xr

from taishin.analysis.gather import joined
from taishin.analysis.incremental import side_by_side
from taishin.io.datasets import described, read_dataset


def gather(
    static: Path, bare: Path, sweep: list[Path], incremental: list[Path], regional: Path, frames: int
) -> xr.Dataset:
    parts = {
        "push": read_dataset(static),
        "bare": read_dataset(bare),
        "sweep": joined(sweep, "damper_level"),
        "ida": side_by_side([read_dataset(path) for path in incremental], "ida_level"),
        "regional": read_dataset(regional).rename(storey="regional_storey"),
    }
    whole = {}
    for prefix, part in parts.items():
        for name, item in part.data_vars.items():
            of_one_frame = prefix != "regional" and item.attrs["units"] in ("N", "J") and not _is_by_end(item)
            if of_one_frame:
                item = described(frames * item, item.attrs["units"], f"{item.attrs['long_name']}, of all frames")
            whole[f"{prefix}_{name}"] = item
    return xr.Dataset(whole, attrs={"frames": frames})


def part_of(dataset: xr.Dataset, prefix: str) -> xr.Dataset:
    """One part, without its prefix."""
    names = {name: name.removeprefix(f"{prefix}_") for name in map(str, dataset) if name.startswith(f"{prefix}_")}
    return dataset[list(names)].rename_vars(names)


def frame_share(sweep: xr.Dataset) -> xr.DataArray:
    """The frame's share of the plastic energy: 0 where the frame has none, whether or not the dampers have any."""
    frame, damper = (sweep[name].sum("storey") for name in ("frame_energy", "damper_energy"))
    yielded = (sweep["storey_beam_ductility"].max("storey") > 1) | (sweep["storey_column_ductility"].max("storey") > 1)
    return (frame / (frame + damper).where(yielded)).fillna(0.0)


def _is_by_end(item: xr.DataArray) -> bool:
    return bool({"beam_end", "column_end"} & set(item.dims))
