"""A sweep's figures, in order, with their captions. The modules beside this one draw them.

Most show the base case: the last scale factor, and the first value of each varied parameter.
"""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.presentation.cells import cell_text
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot
from taishin.studies.sweep.dataset import base_case, further_dimensions
from taishin.studies.sweep.figures.drift import drift_against, drift_by_angle, drift_profiles
from taishin.studies.sweep.figures.energy import energy_shares, groups_with_loops, hysteresis_loops
from taishin.studies.sweep.figures.response import response_by_level


def figures(dataset: Path, motions: dict[str, Path]) -> Iterator[Plot]:
    """The task that draws the figures.

    Parameters
    ----------
    dataset
        The file of the study's dataset.
    motions
        The file of each motion, by name.

    Yields
    ------
    Plot
        In the order of the report.
    """
    data = read_dataset(dataset).sortby("angle").sortby("damper_level")
    records = {name: read_record(path) for name, path in motions.items()}
    yield Plot("waves", "The ground motions and their spectra.", waves_figure(records))

    for plot in _base_case_plots(base_case(data)):
        yield replace(plot, caption=plot.caption + _fixed_values(data))

    for name in further_dimensions(data):
        long_name = data[name].attrs["long_name"]
        caption = f"Peak storey drift over all angles and storeys against {long_name}."
        figure = drift_against(base_case(data, keep=name), name)
        yield Plot(f"drift-against-{name}", caption + _fixed_values(data, varying=name), figure)


def _base_case_plots(data: xr.Dataset) -> Iterator[Plot]:
    """A plot is left out if the sweep has too few cases for it."""
    caption = "Peak storey drift in any frame, the largest over all angles."
    yield Plot("drift-profiles", caption, drift_profiles(data))

    if data.sizes["angle"] > 2:
        caption = "Peak drift against the input angle. A hollow marker repeats the case opposite, as if it mirrored it."
        yield Plot("drift-by-angle", caption, drift_by_angle(data))

    if data.sizes["damper_level"] > 1:
        caption = "Response against the damper level. Lines are means over the angles, and bands their range."
        yield Plot("response-by-level", caption, response_by_level(data))

    caption = "Where the dissipated energy goes, summed over the angles."
    yield Plot("energy-shares", caption, energy_shares(data))

    first_motion = data.isel(motion=0)
    groups = groups_with_loops(first_motion)
    if groups:
        motion = str(first_motion["motion"].item())
        caption = f"Loops of the spring of each group that dissipates most, under {motion} at the first angle."
        yield Plot("loops", caption, hysteresis_loops(first_motion, groups), motions=[motion])


def _fixed_values(data: xr.Dataset, varying: str = "") -> str:
    """A sentence for a caption, with the base case's value along each further dimension except `varying`."""
    case = base_case(data)
    names = [name for name in further_dimensions(data) if name != varying]
    if not names:
        return ""
    values = ", ".join(f"{name} = {cell_text(case[name].item())}" for name in names)
    return f" At {values}."
