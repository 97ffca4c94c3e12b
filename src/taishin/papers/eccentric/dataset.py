"""Joins the runs, and picks out of them what figures, tables and claims share."""

from pathlib import Path

import xarray as xr

from taishin.analysis.gather import joined, stacked
from taishin.io.datasets import read_dataset, variable
from taishin.settings import Settings


class Runs(Settings):
    pushover: Path
    histories: dict[str, list[Path]]
    flexible_frame: str


def gather(runs: dict[str, Runs]) -> xr.Dataset:
    """The buildings differ in their springs and their numbers of steps, so each is NaN where only the other has one."""
    parts = []
    for own in runs.values():
        push = read_dataset(own.pushover)
        push = push.reset_coords([name for name in push.coords if str(name).startswith("spring_")])
        motions = variable("motion", list(own.histories), "1", "ground motion")
        histories = stacked([joined(paths, "angle") for paths in own.histories.values()], motions)
        frame = variable((), own.flexible_frame, "1", "frame whose drifts are compared with the ultimate point")
        parts.append(push.assign(histories.data_vars).assign(flexible_frame=frame).assign_attrs(histories.attrs))
    return stacked(parts, variable("model", list(runs), "1", "building"))


def by_model(data: xr.Dataset) -> dict[str, xr.Dataset]:
    """Each building with only its own steps and springs. Its last step is then its ultimate point."""
    parts = {str(name): data.sel(model=name) for name in data["model"].values}
    return {
        name: part.isel(step=part["equivalent_displacement"].notnull(), spring=part["spring_storey"].notnull())
        for name, part in parts.items()
    }


def drift_ratios(model: xr.Dataset) -> xr.DataArray:
    """By motion and case: the flexible frame's largest first-storey drift at any angle, over its ultimate value."""
    place = {"frame": model["flexible_frame"].item(), "storey": 1}
    return model["peak_frame_drift"].sel(place).max("angle") / abs(model["frame_drift"].sel(place)[-1].item())


def shear_failures(model: xr.Dataset) -> list[tuple[int, str, str, int]]:
    """The step index, frame, kind of member and storey of each group's first passing of its shear strength."""
    passed = (model["ductility"].transpose("step", "spring") >= 1).values & (model["spring_part"] == "shear").values
    first: dict[tuple[str, str, int], int] = {}
    for step, spring in zip(*passed.nonzero(), strict=True):
        frame, group, storey = (model[f"spring_{tag}"].values[spring] for tag in ("frame", "group", "storey"))
        first.setdefault((str(frame), str(group), int(storey)), int(step))
    return [(step, *key) for key, step in first.items()]
