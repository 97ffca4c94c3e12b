"""The netCDF files that taishin writes, and others that hold `acceleration(time)`."""

from pathlib import Path

import numpy as np

from taishin.errors import InputError
from taishin.io.datasets import read_dataset
from taishin.motions.formats.reading import ReadOptions, check_count, pick, time_step, unit_factor
from taishin.motions.formats.times import even_step
from taishin.motions.record import Record
from taishin.motions.units import unit_named


def read(path: Path, options: ReadOptions) -> Record:
    dataset = read_dataset(path)
    names = [name for name in ("acceleration", "transverse_acceleration") if name in dataset]
    if "acceleration" not in names or any(
        dataset[name].dims != ("time",) or dataset[name].dtype.kind not in "fi" for name in names
    ):
        raise InputError("has no variable acceleration(time)")
    if check_count(dataset.sizes["time"]) < 2:
        raise InputError("needs at least two samples")
    if options.component:
        names = [names[pick(["first", "transverse"][: len(names)], options.component)]]
    first, *others = (
        unit_factor(unit_named(str(dataset[name].attrs.get("units", ""))), options) * dataset[name].values.astype(float)
        for name in names
    )
    notes = {key: str(dataset.attrs[key]) for key in ("source", "target", "stand_in") if key in dataset.attrs}
    dt = _step(dataset["time"].values, str(dataset["time"].attrs.get("units", "s"))) if "time" in dataset else None
    return Record(first, time_step(dt, options), "netcdf", notes, others[0] if others else None)


def _step(times: np.ndarray, unit: str) -> float:
    if not unit.startswith("s") or times.dtype.kind not in "fi" or not np.isfinite(times).all():
        raise InputError("its times must be numbers of seconds")
    step = float(times[1] - times[0])
    if np.array_equal(times, step * np.arange(len(times))):
        return step
    return even_step(times.astype(float), None, lambda index: f"sample {index + 1}")
