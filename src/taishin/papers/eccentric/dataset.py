"""Joins the runs into one dataset, and reads from it what the figures, tables and claims share."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import xarray as xr

from taishin.analysis.gather import joined, stacked
from taishin.io.datasets import read_dataset, variable
from taishin.settings import Settings


class Runs(Settings):
    """The results of one building. The time histories are listed by motion."""

    pushover: Path
    histories: dict[str, list[Path]]
    flexible_frame: str


class ShearFailure(NamedTuple):
    """The step of the pushover at which a group of members, in one storey of one frame, first fails in shear."""

    step: int
    frame: str
    group: str
    storey: int


def gather(runs: dict[str, Runs]) -> xr.Dataset:
    """All results, over `model`. The buildings differ in their springs and steps, and NaN fills what one lacks."""
    buildings = [_gather_building(building) for building in runs.values()]
    return stacked(buildings, variable("model", list(runs), "1", "building"))


def _gather_building(runs: Runs) -> xr.Dataset:
    pushover = read_dataset(runs.pushover)
    tags = [name for name in pushover.coords if str(name).startswith("spring_")]
    pushover = pushover.reset_coords(tags)

    by_motion = [joined(paths, "angle") for paths in runs.histories.values()]
    histories = stacked(by_motion, variable("motion", list(runs.histories), "1", "ground motion"))

    data = pushover.assign(histories.data_vars)
    meaning = "frame whose drifts are compared with the ultimate point"
    data["flexible_frame"] = variable((), runs.flexible_frame, "1", meaning)
    return data.assign_attrs(histories.attrs)


def by_model(data: xr.Dataset) -> dict[str, xr.Dataset]:
    """Each building with only its own steps and springs. Its last step is then its ultimate point."""
    models = {}
    for name in data["model"].values:
        model = data.sel(model=name)
        own_steps = model["equivalent_displacement"].notnull()
        own_springs = model["spring_storey"].notnull()
        models[str(name)] = model.isel(step=own_steps, spring=own_springs)
    return models


def spring_tags(model: xr.Dataset, *tags: str) -> Iterator[tuple[Any, ...]]:
    """The values of these tags, for each spring in turn."""
    columns = [model[f"spring_{tag}"].values for tag in tags]
    return zip(*columns, strict=True)


def peak_over_ultimate_drift(model: xr.Dataset) -> xr.DataArray:
    """The flexible frame's largest first-storey drift at any angle over its ultimate value, by motion and case."""
    place = {"frame": model["flexible_frame"].item(), "storey": 1}
    peak = model["peak_frame_drift"].sel(place).max("angle")
    ultimate = model["frame_drift"].sel(place)[-1].item()
    return peak / abs(ultimate)


def linearised_estimate(model: xr.Dataset) -> xr.DataArray:
    """The equivalent displacement at which eq. 13 gives the limit scale factor, by case."""
    limit_steps = model["scale_factor"].argmax("step")
    return model["equivalent_displacement"].isel(step=limit_steps).drop_vars("step", errors="ignore")


def shear_failures(model: xr.Dataset) -> list[ShearFailure]:
    """The shear failures of the pushover, in the order in which they occur."""
    is_past_strength = (model["ductility"].transpose("step", "spring") >= 1).values
    is_shear_spring = (model["spring_part"] == "shear").values
    steps, springs = (is_past_strength & is_shear_spring).nonzero()
    members = list(spring_tags(model, "frame", "group", "storey"))

    first_steps: dict[tuple[str, str, int], int] = {}
    for step, spring in zip(steps, springs, strict=True):
        frame, group, storey = members[spring]
        first_steps.setdefault((str(frame), str(group), int(storey)), int(step))
    return [ShearFailure(step, *member) for member, step in first_steps.items()]
