"""A sweep's figures, in order, with their captions. The modules beside this one draw them.

Most show the base case: the last scale factor, and the first value of each varied parameter.
"""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.language import Phrase, listed, sentences, tr
from taishin.motions.read import read_record
from taishin.presentation.motions import waves_figure
from taishin.presentation.names import motion_titles
from taishin.presentation.plot import Plot
from taishin.studies.sweep.dataset import base_case
from taishin.studies.sweep.figures.angles import drift_by_angle, is_within_half_a_turn
from taishin.studies.sweep.figures.drift import drift_against, drift_profiles
from taishin.studies.sweep.figures.energy import energy_shares, groups_with_loops, hysteresis_loops
from taishin.studies.sweep.figures.response import response_by_level
from taishin.studies.sweep.labels import dimensions_in_words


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
    results = read_dataset(dataset)
    records = {name: read_record(path) for name, path in motions.items()}
    yield Plot("waves", tr("The ground motions and their spectra."), waves_figure(records))
    yield from response_plots(results)


def response_plots(results: xr.Dataset) -> Iterator[Plot]:
    data = results.sortby("angle").sortby("damper_level")
    # The loops are those of the first angle in the study's own order.
    for plot in _base_case_plots(base_case(data), loop_angle=results["angle"].values[0]):
        yield replace(plot, caption=sentences(plot.caption, _fixed_values(data)))

    for name, dimension in dimensions_in_words(data).items():
        caption = tr("Peak storey drift over all angles and storeys. Varied: {quantity}.", quantity=dimension.words)
        figure = drift_against(base_case(data, keep=name), name, dimension)
        yield Plot(f"drift-against-{name}", sentences(caption, _fixed_values(data, varying=name)), figure)


def _base_case_plots(data: xr.Dataset, loop_angle: float) -> Iterator[Plot]:
    """A plot is left out if the sweep has too few cases for it."""
    caption = tr("Peak storey drift in any frame, the largest over all angles.")
    if "peak_isolation_stroke" in data:
        caption = sentences(caption, tr("An isolation storey has a stroke, and no drift ratio."))
    yield Plot("drift-profiles", caption, drift_profiles(data))

    if data.sizes["angle"] > 2:
        caption = tr("Peak storey drift against the input angle, counter-clockwise from $x$.")
        if is_within_half_a_turn(data):
            caption = sentences(caption, tr("A hollow marker repeats the case opposite, as if it mirrored it."))
        yield Plot("drift-by-angle", caption, drift_by_angle(data))

    if data.sizes["damper_level"] > 1:
        caption = tr("Response against the damper level, the first storey's damper yield shear over the weight.")
        if data.sizes["angle"] > 1:
            caption = sentences(caption, tr("Lines are means over the angles, and bands their range."))
        yield Plot("response-by-level", caption, response_by_level(data))

    yield Plot("energy-shares", tr("Where the dissipated energy goes, summed over the angles."), energy_shares(data))

    first_motion = data.isel(motion=0)
    groups = groups_with_loops(first_motion)
    if groups:
        motion = str(first_motion["motion"].item())
        caption = tr(
            "Loops of the spring of each group that dissipates most, under “{motion}” at an angle of {angle:g}°.",
            motion=motion_titles(data["motion"].values.tolist())[motion],
            angle=loop_angle,
        )
        yield Plot("loops", caption, hysteresis_loops(first_motion, groups), motions=[motion])


def _fixed_values(data: xr.Dataset, varying: str = "") -> Phrase | str:
    """A sentence for a caption, with the base case's value along each further dimension except `varying`."""
    case = base_case(data)
    dimensions = dimensions_in_words(data)
    values = [dimension.equal_to(case[name].item()) for name, dimension in dimensions.items() if name != varying]
    return tr("Held fixed: {values}.", values=listed(values)) if values else ""
