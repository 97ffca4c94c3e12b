"""A sweep's figures, in order, with their captions. The modules beside this one draw them.

Most show the base case: the last scale factor, and the first value of each varied parameter.
"""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import xarray as xr

from taishin.analysis.demands import has_collapsed
from taishin.assessment.criteria_settings import Criteria
from taishin.io.datasets import read_dataset
from taishin.language import plain_text, sentences, tr
from taishin.motions.read import read_record
from taishin.presentation.motions import waves_figure
from taishin.presentation.names import motion_titles
from taishin.presentation.plot import Plot
from taishin.presentation.suites import spectra_plot
from taishin.studies.sweep.dataset import base_case
from taishin.studies.sweep.figures.angles import drift_by_angle, is_within_half_a_turn
from taishin.studies.sweep.figures.drift import drift_against, drift_profiles
from taishin.studies.sweep.figures.energy import energy_shares, groups_with_loops, hysteresis_loops
from taishin.studies.sweep.figures.profiles import floor_spectra, response_profiles
from taishin.studies.sweep.figures.response import response_by_level
from taishin.studies.sweep.labels import dimensions_in_words, fixed_values


def figures(
    dataset: Path, motions: dict[str, Path], criteria: Criteria | None = None, has_site: bool = False
) -> Iterator[Plot]:
    """The task that draws the figures.

    Parameters
    ----------
    dataset
        The file of the study's dataset.
    motions
        The file of each motion, by name, without the records of a suite.
    criteria
        The design criteria, which are drawn beside the responses.
    has_site
        Whether the records of the suite were carried up through soil.

    Yields
    ------
    Plot
        In the order of the report.
    """
    results = read_dataset(dataset)
    is_suite = "record_scale" in results
    if motions:
        records = {name: read_record(path) for name, path in motions.items()}
        yield Plot("waves", tr("The ground motions and their spectra."), waves_figure(records), motions=list(motions))
    if is_suite:
        yield from _design_plots(results, criteria or {}, is_suite)
        yield from response_plots(_envelope(results))
        yield spectra_plot(results, has_site)
    else:
        yield from response_plots(results)
        yield from _design_plots(results, criteria or {}, is_suite)


def _envelope(results: xr.Dataset) -> xr.Dataset:
    """The peaks of a suite as those of one motion, since a panel for each record would fill pages."""
    names = [name for name in results.data_vars if str(name).startswith("peak_") or name == "collapsed"]
    largest = results[names].max("motion", keep_attrs=True)
    return largest.expand_dims(motion=[plain_text(tr("Largest over the suite"))])


def _design_plots(results: xr.Dataset, criteria: Criteria, is_suite: bool) -> Iterator[Plot]:
    data = base_case(results.sortby("damper_level"))
    notes = [fixed_values(results)]
    if has_collapsed(data).any():
        notes.append(tr("A line that depends on a collapsed case is left out."))
    if data.sizes["storey"] > 1:
        caption = tr("The responses of each storey and of the floor above it, the larger along $x$ and $y$.")
        if "peak_isolation_stroke" in data:
            caption = sentences(caption, tr("An isolation storey has a stroke, and no drift ratio."))
        if data.sizes["damper_level"] > 1:
            caption = sentences(caption, tr("A line is the largest over the motions."))
        yield Plot("responses", sentences(caption, *notes), response_profiles(data, criteria, is_suite))
    if "floor_period" in data.dims:
        caption = tr("Floor response spectra at 5 % damping: the mean over the motions, each at its worst angle.")
        yield Plot("floor-spectra", sentences(caption, *notes), floor_spectra(data))


def response_plots(results: xr.Dataset) -> Iterator[Plot]:
    data = results.sortby("angle").sortby("damper_level")
    # The loops are those of the first angle in the study's own order.
    for plot in _base_case_plots(base_case(data), loop_angle=results["angle"].values[0]):
        yield replace(plot, caption=sentences(plot.caption, fixed_values(data)))

    for name, dimension in dimensions_in_words(data).items():
        caption = tr("Peak storey drift over all angles and storeys. Varied: {quantity}.", quantity=dimension.words)
        figure = drift_against(base_case(data, keep=name), name, dimension)
        yield Plot(f"drift-against-{name}", sentences(caption, fixed_values(data, varying=name)), figure)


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

    # The envelope of a suite has peaks alone.
    if "input_energy" not in data:
        return
    yield Plot("energy-shares", tr("Where the dissipated energy goes, summed over the angles."), energy_shares(data))

    first_motion = data.isel(motion=0)
    groups = groups_with_loops(first_motion)
    if groups:
        motion = str(first_motion["motion"].item())
        caption = tr(
            "Loops of the spring of each group that dissipates most, or is nearest to yield, under “{motion}” "
            "at an angle of {angle:g}°.",
            motion=motion_titles(data["motion"].values.tolist())[motion],
            angle=loop_angle,
        )
        yield Plot("loops", caption, hysteresis_loops(first_motion, groups), motions=[motion])
