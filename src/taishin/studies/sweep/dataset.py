"""Joins a sweep's runs."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.analysis.gather import joined, stacked
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.settings import Settings
from taishin.studies.sweep.parameters import Parameter


class Run(Settings):
    motion: str
    level: float | None
    parts: list[Path]


def gather(runs: list[Run], vary: dict[str, Parameter] | None = None) -> xr.Dataset:
    """`runs` go through the varied parameters, then the levels, and fastest through the motions."""
    dataset = _over_parameters(runs, list((vary or {}).items()))
    dataset["period"] = dataset["period"].isel(motion=0, drop=True)
    dataset = dataset.transpose("motion", "damper_level", ...).assign_attrs(varied=" ".join(vary or ()))
    return dataset.squeeze("scale") if dataset.sizes["scale"] == 1 else dataset


def _over_parameters(runs: Sequence[Run], vary: list[tuple[str, Parameter]]) -> xr.Dataset:
    if not vary:
        return _over_motions_and_levels(runs)
    (name, parameter), *rest = vary
    size = len(runs) // len(parameter.entries)
    parts = [_over_parameters(runs[start : start + size], rest) for start in range(0, len(runs), size)]
    if name in parts[0].variables or name in parts[0].dims:
        raise InputError(f"vary.{name}: the results use this name themselves; choose another")
    return stacked(parts, variable(name, parameter.labels, parameter.unit, parameter.meaning))


def _over_motions_and_levels(runs: Sequence[Run]) -> xr.Dataset:
    motions, levels = list(dict.fromkeys(run.motion for run in runs)), list(dict.fromkeys(run.level for run in runs))
    level = variable(
        "damper_level", np.array(levels, float), "1", "first-storey damper yield shear over weight; NaN if as written"
    )
    by_motion = [stacked([joined(run.parts, "angle") for run in runs if run.motion == name], level) for name in motions]
    return stacked(by_motion, variable("motion", motions, "1", "ground motion"))


def further_dimensions(dataset: xr.Dataset) -> list[str]:
    """The varied parameters, and the scale if there are several."""
    return [*dataset.attrs.get("varied", "").split(), *(["scale"] if "scale" in dataset.dims else [])]


def base_case(dataset: xr.Dataset, keep: str = "") -> xr.Dataset:
    """At the first value of each varied parameter and at the last scale, but for the dimension `keep`."""
    return dataset.isel({name: -1 if name == "scale" else 0 for name in further_dimensions(dataset) if name != keep})
