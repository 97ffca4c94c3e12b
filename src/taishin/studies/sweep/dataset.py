"""Joins a sweep's runs into one dataset, and selects cases from it."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.analysis.gather import joined, stacked
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.quantities import is_si
from taishin.settings import Settings
from taishin.studies.sweep.parameters import Parameter
from taishin.warning import warn


class Run(Settings):
    """The results of one variant of the model under one motion."""

    motion: str
    level: float | None
    parts: list[Path]
    """A file for each batch of angles."""


def gather(runs: list[Run], vary: dict[str, Parameter] | None = None) -> xr.Dataset:
    """The task that joins all runs.

    Parameters
    ----------
    runs
        In the order of nested loops: the varied parameters outermost, then the damper levels, then the motions.
    vary
        The varied parameters, by name.

    Returns
    -------
    xarray.Dataset
        The results over `motion`, `damper_level`, each varied parameter and `angle`, and over `scale` if there are
        several. The attribute `varied` names the parameters.
    """
    parameters = vary or {}
    dataset = _stack_parameters(runs, list(parameters.items()))
    # The elastic periods are the same under every motion.
    dataset["period"] = dataset["period"].isel(motion=0, drop=True)
    dataset = dataset.transpose("motion", "damper_level", ...)
    if dataset.sizes["scale"] == 1:
        dataset = dataset.squeeze("scale")
    return dataset.assign_attrs(varied=" ".join(parameters))


def varied_parameters(dataset: xr.Dataset) -> list[str]:
    """The names under `vary` in the study file."""
    return dataset.attrs.get("varied", "").split()


def further_dimensions(dataset: xr.Dataset) -> list[str]:
    """The varied parameters, and the scale if there are several."""
    names = varied_parameters(dataset)
    if "scale" in dataset.dims:
        names.append("scale")
    return names


def base_case(dataset: xr.Dataset, keep: str = "") -> xr.Dataset:
    """The results at the first value of each varied parameter and at the last scale. The dimension `keep` stays."""
    positions = {}
    for name in further_dimensions(dataset):
        if name != keep:
            positions[name] = -1 if name == "scale" else 0
    return dataset.isel(positions)


def _stack_parameters(runs: Sequence[Run], parameters: list[tuple[str, Parameter]]) -> xr.Dataset:
    """Makes a dimension of each parameter. The runs at one value of the first parameter follow each other."""
    if not parameters:
        return _stack_motions_and_levels(runs)
    name, parameter = parameters[0]
    runs_per_value = len(runs) // len(parameter.entries)
    by_value = []
    for start in range(0, len(runs), runs_per_value):
        by_value.append(_stack_parameters(runs[start : start + runs_per_value], parameters[1:]))
    if name in by_value[0].variables or name in by_value[0].dims:
        raise InputError(f"vary.{name}: the results use this name themselves; choose another")
    if parameter.values and not is_si(parameter.label_unit):
        advice = f"write each with its unit, as in {parameter.values[0]} {parameter.unit}"
        warn("units", f"vary.{name}: `unit` is only a label, so the values were taken in SI units; {advice}")
    return stacked(by_value, variable(name, parameter.labels, parameter.label_unit, parameter.long_name))


def _stack_motions_and_levels(runs: Sequence[Run]) -> xr.Dataset:
    motions = list(dict.fromkeys(run.motion for run in runs))
    levels = list(dict.fromkeys(run.level for run in runs))
    long_name = "first-storey damper yield shear over weight; NaN if as written"
    level_coordinate = variable("damper_level", np.array(levels, float), "1", long_name)

    by_motion = []
    for motion in motions:
        by_level = [joined(run.parts, "angle") for run in runs if run.motion == motion]
        by_motion.append(stacked(by_level, level_coordinate))
    return stacked(by_motion, variable("motion", motions, "1", "ground motion"))
