"""The counterparts of Figs. 19 to 36."""

from collections.abc import Iterator
from pathlib import Path

from matplotlib.figure import Figure

from taishin.io.datasets import read_dataset
from taishin.papers.edefense.dataset import reference_case
from taishin.papers.edefense.figures import building as drawings
from taishin.papers.edefense.figures import energy as energy_plots
from taishin.papers.edefense.figures import response as response_plots
from taishin.papers.edefense.inputs import Input, motions_of
from taishin.papers.edefense.published import read_printed
from taishin.papers.edefense.settings import BARE, COMPRESSED, DESIGN_WAVE, Specimen
from taishin.presentation.plot import Plot


def figures(
    dataset: Path, published: dict[str, Path], inputs: dict[str, list[Input]], specimen: Specimen
) -> Iterator[Plot]:
    data, tests, model = read_dataset(dataset), read_printed(published["table15"]), read_printed(published["table16"])
    case, bare = reference_case(data), data.sel(setup=BARE)
    axis = "y" if "y" in inputs else "x"
    along, san, own = (
        data.sel(axis=axis, model="member"),
        motions_of(inputs, DESIGN_WAVE),
        motions_of(inputs, axis=axis),
    )
    records, named = {one.wave: one.record() for one in inputs[axis]}, axis.upper()
    plain = {wave: record for wave, record in records.items() if wave not in COMPRESSED}
    family = {wave: record for wave, record in records.items() if wave.startswith(DESIGN_WAVE)}

    def plot(number: int, caption: str, figure: Figure, motions: list[str] | None = san) -> Plot:
        return Plot(f"fig{number}", f"Fig. {number}. {caption}", figure, motions=motions)

    yield plot(19, "The four set-ups. The substitute storeys are not to scale.", drawings.setups(specimen), [])
    yield plot(20, f"The waves in {named}, with their significant durations.", response_plots.waves(plain), own)
    caption = f"Spectra in {named}. Markers are the V_E of each test at its measured period (Table 15)."
    yield plot(21, caption, response_plots.spectra(plain, tests.loc[axis]), own)
    caption = f"SAN and its compressions in {named}, with the tests as in Fig. 21. Lines mark the elastic periods."
    yield plot(22, caption, response_plots.spectra(family, tests.loc[axis], along["period"]))
    yield plot(23, "The frames of the member model, with their assumed sizes.", drawings.elevations(specimen), [])
    caption = (
        "F-07: the pushover, with each storey's first plastic hinge, and the skeleton of the history under SAN. "
        "The paper's skeleton is that of the test, whose data are lost; this one is the member model's."
    )
    yield plot(24, caption, response_plots.skeletons(case))
    yield plot(25, "F-07: the pushover and the trilinear springs fitted to it.", response_plots.fits(case), [])
    yield plot(26, f"Storey loops of F-07 in {named} under SAN.", response_plots.loops(bare.sel(axis=axis)))
    yield plot(27, "Energy absorbed by each storey of F-07 under SAN.", response_plots.energy_histories(bare))
    caption = f"Each storey's share of the absorbed energy in {named}. Hollow markers are the tests (Table 15)."
    yield plot(28, caption, energy_plots.storey_shares(along, tests.loc[axis]), own)
    if data.sizes["setup"] > 1:
        damped = data.sel(model="member").drop_sel(setup=BARE)
        caption = "The dampers' share of the energy absorbed in storeys 1 to 4."
        yield plot(29, caption, energy_plots.damper_shares(damped), None)
        caption = "The dampers' effective deformation ratio: the mean and the range over the waves."
        yield plot(30, caption, energy_plots.effective_ratios(damped), None)
    caption = f"The steps of the energy method, with what each gives for F-07 in {named} under SAN."
    yield plot(31, caption, drawings.flow(case.sel(axis=axis), axis))
    caption = "F-07 under SAN: the storeys' shares of the input energy by eq. 6 (n = 8), by analysis and in the test."
    yield plot(32, caption, energy_plots.predicted_shares(case, tests))
    caption = "F-07: the hysteretic energy of storeys 1 to 4 against that of all their beam ends."
    yield plot(33, caption, energy_plots.totals(bare.sel(model="member"), model), None)
    caption = "F-07 under SAN: each storey's hysteretic energy and that of the beams above it, with Table 16's."
    yield plot(34, caption, energy_plots.floors(case, model))
    caption = "F-07 under SAN: each storey's energy goes up and down by the distances to the inflection point."
    yield plot(35, caption, drawings.transfer(case))
    caption = "The numbers of the beam ends, and their shares on FL 2 of F-07 under SAN, with Table 17's."
    yield plot(36, caption, drawings.beam_ends(specimen, case, read_printed(published["table17"])))
