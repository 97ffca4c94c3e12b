"""The counterparts of Figs. 19 to 36, and a map of the hinges."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd
import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.language import tr
from taishin.papers.edefense.dataset import reference_case
from taishin.papers.edefense.figures import beam_ends, building, energy, method, response, waves
from taishin.papers.edefense.published import read_printed
from taishin.papers.edefense.settings import BARE_SETUP, DESIGN_WAVE, TIME_COMPRESSION, Inputs, Specimen, motions_of
from taishin.presentation.plot import Plot


def figures(dataset: Path, published: dict[str, Path], inputs: Inputs, specimen: Specimen) -> Iterator[Plot]:
    """The study's figures, in the paper's order. A figure of one direction shows Y, if Y was run."""
    data = read_dataset(dataset)
    printed = {name: read_printed(path) for name, path in published.items()}
    axis = "y" if "y" in inputs else "x"

    caption = tr("Fig. 19. The four set-ups and their dampers. The substitute storeys, 5 to 7, are not to scale.")
    yield Plot("fig19", caption, building.draw_setups(specimen), motions=[], numbers=building.setup_numbers())

    yield from _wave_plots(data, printed["table15"], inputs, axis)

    caption = tr(
        "Fig. 23. Elevations and plan of the member model, with its assumed sizes (m), floor masses and beams. "
        "Frames A and B lie along Y, and frames 1 to 3 along X. The substitute storeys are not to scale."
    )
    yield Plot("fig23", caption, building.draw_model(specimen), motions=[], numbers=building.model_numbers(specimen))

    yield from _response_plots(data, inputs, axis)
    yield from _energy_share_plots(data, printed["table15"], inputs, axis)
    yield from _energy_method_plots(data, printed, inputs, axis)
    yield from _beam_end_plots(reference_case(data), printed["table17"], inputs, specimen)


def _wave_plots(data: xr.Dataset, table15: pd.DataFrame, inputs: Inputs, axis: str) -> Iterator[Plot]:
    """Figs. 20 to 22."""
    records = {input_wave.wave: input_wave.record() for input_wave in inputs[axis]}
    uncompressed = {wave: record for wave, record in records.items() if wave not in TIME_COMPRESSION}
    from_san = {wave: record for wave, record in records.items() if wave.startswith(DESIGN_WAVE)}
    tests = table15.loc[axis]
    motions = motions_of(inputs, axis=axis)

    caption = tr("Fig. 20. Input accelerations in {axis}, with their significant durations.", axis=axis.upper())
    yield Plot("fig20", caption, waves.draw_accelerations(uncompressed), motions=motions)

    caption = tr(
        "Fig. 21. Spectra of the input waves in {axis}. "
        "Markers are the $V_E$ of each test at its measured period (Table 15).",
        axis=axis.upper(),
    )
    yield Plot("fig21", caption, waves.draw_spectra(uncompressed, tests), motions=motions)

    caption = tr(
        "Fig. 22. Spectra of SAN and its compressions in {axis}. Markers are the $V_E$ of each test at its measured "
        "period (Table 15). Vertical lines are the elastic periods of the member models.",
        axis=axis.upper(),
    )
    figure = waves.draw_spectra(from_san, tests, data["period"].sel(axis=axis, model="member"))
    yield Plot("fig22", caption, figure, motions=motions_of(inputs, DESIGN_WAVE, axis))


def _response_plots(data: xr.Dataset, inputs: Inputs, axis: str) -> Iterator[Plot]:
    """Figs. 24 to 27."""
    case = reference_case(data)
    bare = data.sel(setup=BARE_SETUP)
    san_motions = motions_of(inputs, DESIGN_WAVE)

    caption = tr(
        "Fig. 24. Pushover of F-07, with each storey's first plastic hinge, and the skeleton of its loops under SAN. "
        "The paper's skeleton is that of the test, whose data are lost; this one is the member model's."
    )
    yield Plot("fig24", caption, response.draw_skeletons(case), motions=san_motions)

    caption = tr("Fig. 25. Pushover of the steel frame of F-07, and the trilinear springs fitted to it.")
    yield Plot("fig25", caption, response.draw_trilinear_fits(case), motions=[])

    caption = tr(
        "Fig. 26. Storey loops of F-07 in {axis} under SAN, in the member model and the shear model.", axis=axis.upper()
    )
    yield Plot(
        "fig26", caption, response.draw_loops(bare.sel(axis=axis)), motions=motions_of(inputs, DESIGN_WAVE, axis)
    )

    caption = tr("Fig. 27. Energy absorbed by each storey of F-07 under SAN, in the member model and the shear model.")
    yield Plot("fig27", caption, response.draw_energy_histories(bare), motions=san_motions)


def _energy_share_plots(data: xr.Dataset, table15: pd.DataFrame, inputs: Inputs, axis: str) -> Iterator[Plot]:
    """Figs. 28 to 30. The last two need a set-up with dampers."""
    member = data.sel(model="member")

    caption = tr(
        "Fig. 28. Each storey's share of the absorbed energy in {axis}. "
        "Lines are the member model, and markers the tests (Table 15). "
        "The substitute storeys are fitted to the test of F-07 under SAN.",
        axis=axis.upper(),
    )
    figure = energy.draw_storey_shares(member.sel(axis=axis), table15.loc[axis])
    yield Plot("fig28", caption, figure, motions=motions_of(inputs, axis=axis))

    if data.sizes["setup"] > 1:
        damped = member.drop_sel(setup=BARE_SETUP)
        caption = tr("Fig. 29. The dampers' share of the energy absorbed in storeys 1 to 4 of the member model.")
        yield Plot("fig29", caption, energy.draw_damper_shares(damped))

        caption = tr(
            "Fig. 30. The dampers' effective deformation ratio in the member model. "
            "Lines are the mean over the waves, and bars the range."
        )
        yield Plot(
            "fig30", caption, energy.draw_effective_ratios(damped), numbers=energy.effective_ratio_numbers(damped)
        )


def _energy_method_plots(
    data: xr.Dataset, printed: dict[str, pd.DataFrame], inputs: Inputs, axis: str
) -> Iterator[Plot]:
    """Figs. 31 to 35."""
    case = reference_case(data)
    san_motions = motions_of(inputs, DESIGN_WAVE)

    caption = tr(
        "Fig. 31. The energy method end to end, for F-07 in {axis} under SAN. Each step starts from the prediction "
        "before it, and the member model's value is in brackets.",
        axis=axis.upper(),
    )
    steps = method.chain_steps(case.sel(axis=axis), axis)
    motions = motions_of(inputs, DESIGN_WAVE, axis)
    yield Plot("fig31", caption, method.draw_flow_chart(steps), motions=motions, numbers=method.chain_numbers(steps))

    caption = tr(
        "Fig. 32. The storeys' shares of the input energy in F-07 under SAN: "
        "by eq. 6 ($n$ = 8), by analysis and in the test. The substitute storeys are fitted to this test."
    )
    yield Plot("fig32", caption, energy.draw_predicted_shares(case, printed["table15"]), motions=san_motions)

    caption = tr(
        "Fig. 33. Hysteretic energy of all beam ends of F-07 against that of storeys 1 to 4. "
        "They are equal on the line. The published values are the paper's member model (Table 16)."
    )
    bare = data.sel(setup=BARE_SETUP, model="member")
    yield Plot("fig33", caption, energy.draw_frame_totals(bare, printed["table16"]))

    caption = tr(
        "Fig. 34. Hysteretic energy of each storey of F-07 under SAN, and of the beams above it. "
        "The published values are the paper's member model (Table 16)."
    )
    yield Plot("fig34", caption, energy.draw_floor_energies(case, printed["table16"]), motions=san_motions)

    caption = tr(
        "Fig. 35. How each storey's energy $W_i$ goes to the beams above and below it, $_GW_i$, "
        "by the distances to the columns' inflection point, in F-07 under SAN."
    )
    figure = method.draw_floor_transfer(case)
    yield Plot("fig35", caption, figure, motions=san_motions, numbers=method.transfer_numbers(case))


def _beam_end_plots(case: xr.Dataset, table17: pd.DataFrame, inputs: Inputs, specimen: Specimen) -> Iterator[Plot]:
    """Fig. 36, and the map of hinges."""
    motions = motions_of(inputs, DESIGN_WAVE)

    caption = tr(
        "Fig. 36. (a) The numbers of the beam ends: 1 to 8 in Y, and 9 to 14 in X. (b) Their shares of the energy "
        "of FL 2 in each direction, in F-07 under SAN. The published values are those of Table 17."
    )
    figure = beam_ends.draw_beam_ends(specimen, case, table17)
    yield Plot("fig36", caption, figure, motions=motions, numbers=beam_ends.share_numbers(case, table17))

    caption = tr(
        "Plastic hinges at the beam ends of the member model of F-07 under SAN. Frames A and B lie along Y, and "
        "frames 1 to 3 along X. Numbers are hysteretic energies in kN·m, "
        "and the circles' areas are in proportion to them. Ends under 0.5 kN·m, and the columns, are not marked."
    )
    figure = beam_ends.draw_hinge_map(specimen, case)
    yield Plot("hinges", caption, figure, motions=motions, numbers=beam_ends.hinge_numbers(case))
