"""The counterparts of Figs. 19 to 36."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd
import xarray as xr
from matplotlib.figure import Figure

from taishin.io.datasets import read_dataset
from taishin.papers.edefense.dataset import reference_case
from taishin.papers.edefense.figures import building, energy, method, response, waves
from taishin.papers.edefense.published import read_printed
from taishin.papers.edefense.settings import BARE_SETUP, DESIGN_WAVE, TIME_COMPRESSION, Inputs, Specimen, motions_of
from taishin.presentation.plot import Plot


def figures(dataset: Path, published: dict[str, Path], inputs: Inputs, specimen: Specimen) -> Iterator[Plot]:
    """The study's figures, in the paper's order. A figure of one direction shows Y, if Y was run."""
    data = read_dataset(dataset)
    printed = {name: read_printed(path) for name, path in published.items()}
    axis = "y" if "y" in inputs else "x"

    caption = "The four set-ups. The substitute storeys are not to scale."
    yield _plot(19, caption, building.draw_setups(specimen), motions=[])

    yield from _wave_plots(data, printed["table15"], inputs, axis)

    caption = "The frames of the member model, and the plan of FL 2, with their assumed sizes."
    yield _plot(23, caption, building.draw_model(specimen), motions=[])

    yield from _response_plots(data, inputs, axis)
    yield from _energy_share_plots(data, printed["table15"], inputs, axis)
    yield from _energy_method_plots(data, printed, inputs, specimen, axis)


def _plot(number: int, caption: str, figure: Figure, motions: list[str] | None = None) -> Plot:
    return Plot(f"fig{number}", f"Fig. {number}. {caption}", figure, motions=motions)


def _wave_plots(data: xr.Dataset, table15: pd.DataFrame, inputs: Inputs, axis: str) -> Iterator[Plot]:
    """Figs. 20 to 22."""
    records = {input_wave.wave: input_wave.record() for input_wave in inputs[axis]}
    uncompressed = {wave: record for wave, record in records.items() if wave not in TIME_COMPRESSION}
    from_san = {wave: record for wave, record in records.items() if wave.startswith(DESIGN_WAVE)}
    tests = table15.loc[axis]
    motions = motions_of(inputs, axis=axis)

    caption = f"The waves in {axis.upper()}, with their significant durations."
    yield _plot(20, caption, waves.draw_accelerations(uncompressed), motions)

    caption = f"Spectra in {axis.upper()}. Markers are the V_E of each test at its measured period (Table 15)."
    yield _plot(21, caption, waves.draw_spectra(uncompressed, tests), motions)

    caption = (
        f"SAN and its compressions in {axis.upper()}, with the tests as in Fig. 21. Lines mark the elastic periods."
    )
    periods = data["period"].sel(axis=axis, model="member")
    figure = waves.draw_spectra(from_san, tests, periods)
    yield _plot(22, caption, figure, motions_of(inputs, DESIGN_WAVE))


def _response_plots(data: xr.Dataset, inputs: Inputs, axis: str) -> Iterator[Plot]:
    """Figs. 24 to 27."""
    case = reference_case(data)
    bare = data.sel(setup=BARE_SETUP)
    san_motions = motions_of(inputs, DESIGN_WAVE)

    caption = (
        "F-07: the pushover, with each storey's first plastic hinge, and the skeleton of the history under SAN. "
        "The paper's skeleton is that of the test, whose data are lost; this one is the member model's."
    )
    yield _plot(24, caption, response.draw_skeletons(case), san_motions)

    caption = "F-07: the pushover and the trilinear springs fitted to it."
    yield _plot(25, caption, response.draw_trilinear_fits(case), motions=[])

    caption = f"Storey loops of F-07 in {axis.upper()} under SAN."
    yield _plot(26, caption, response.draw_loops(bare.sel(axis=axis)), san_motions)

    caption = "Energy absorbed by each storey of F-07 under SAN."
    yield _plot(27, caption, response.draw_energy_histories(bare), san_motions)


def _energy_share_plots(data: xr.Dataset, table15: pd.DataFrame, inputs: Inputs, axis: str) -> Iterator[Plot]:
    """Figs. 28 to 30. The last two need a set-up with dampers."""
    member = data.sel(model="member")

    caption = f"Each storey's share of the absorbed energy in {axis.upper()}. Hollow markers are the tests (Table 15)."
    figure = energy.draw_storey_shares(member.sel(axis=axis), table15.loc[axis])
    yield _plot(28, caption, figure, motions_of(inputs, axis=axis))

    if data.sizes["setup"] > 1:
        damped = member.drop_sel(setup=BARE_SETUP)
        caption = "The dampers' share of the energy absorbed in storeys 1 to 4."
        yield _plot(29, caption, energy.draw_damper_shares(damped))

        caption = "The dampers' effective deformation ratio: the mean and the range over the waves."
        yield _plot(30, caption, energy.draw_effective_ratios(damped))


def _energy_method_plots(
    data: xr.Dataset, printed: dict[str, pd.DataFrame], inputs: Inputs, specimen: Specimen, axis: str
) -> Iterator[Plot]:
    """Figs. 31 to 36."""
    case = reference_case(data)
    san_motions = motions_of(inputs, DESIGN_WAVE)

    caption = (
        f"The energy method end to end, for F-07 in {axis.upper()} under SAN. Each step starts from the prediction "
        "before it, and the member model's value is in brackets."
    )
    yield _plot(31, caption, method.draw_flow_chart(case.sel(axis=axis), axis), san_motions)

    caption = "F-07 under SAN: the storeys' shares of the input energy by eq. 6 (n = 8), by analysis and in the test."
    yield _plot(32, caption, energy.draw_predicted_shares(case, printed["table15"]), san_motions)

    caption = "F-07: the hysteretic energy of storeys 1 to 4 against that of all their beam ends."
    bare = data.sel(setup=BARE_SETUP, model="member")
    yield _plot(33, caption, energy.draw_frame_totals(bare, printed["table16"]))

    caption = "F-07 under SAN: each storey's hysteretic energy and that of the beams above it, with Table 16's."
    yield _plot(34, caption, energy.draw_floor_energies(case, printed["table16"]), san_motions)

    caption = "F-07 under SAN: each storey's energy goes up and down by the distances to the inflection point."
    yield _plot(35, caption, method.draw_floor_transfer(case), san_motions)

    caption = "The numbers of the beam ends, and their shares on FL 2 of F-07 under SAN, with Table 17's."
    yield _plot(36, caption, method.draw_beam_ends(specimen, case, printed["table17"]), san_motions)
