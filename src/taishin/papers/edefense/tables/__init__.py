"""Tables 11 to 17, with the computed values beside the printed ones."""

from collections.abc import Iterator
from pathlib import Path

from taishin.io.datasets import read_dataset
from taishin.language import tr
from taishin.papers.edefense.dataset import reference_case
from taishin.papers.edefense.published import read_printed
from taishin.papers.edefense.settings import DESIGN_WAVE, Inputs, Specimen, motions_of
from taishin.papers.edefense.tables import energies, specimen_and_waves
from taishin.presentation.table import Table


def tables(dataset: Path, published: dict[str, Path], inputs: Inputs, specimen: Specimen) -> Iterator[Table]:
    """The study's tables, in the paper's order."""
    data = read_dataset(dataset)
    printed = {name: read_printed(path) for name, path in published.items()}
    case = reference_case(data)
    san_motions = motions_of(inputs, DESIGN_WAVE)

    caption = tr("Table 11. The set-ups as printed, and our elastic periods. The paper gives no result of F-09.")
    yield Table("table11", caption, specimen_and_waves.setup_rows(data), motions=[])

    caption = tr("Table 12. The waves as printed, and ours as they are put in.")
    yield Table("table12", caption, specimen_and_waves.wave_rows(inputs))

    caption = tr("Table 13. The sections as printed, and their properties in the model.")
    yield Table("table13", caption, specimen_and_waves.section_rows(specimen), motions=[])

    caption = tr("Table 14. The steels' tests as printed. The model uses the yield strengths.")
    yield Table("table14", caption, specimen_and_waves.steel_rows(specimen), motions=[])

    for axis in data["axis"].values:
        letter = "a" if axis == "x" else "b"
        caption = tr(
            "Table 15({letter}). Energies of each shaking in {axis}: our member model above the printed test. "
            "Our $T$ is that of a straight line through each storey's loops.",
            letter=letter,
            axis=axis.upper(),
        )
        rows = energies.shaking_rows(data.sel(axis=axis, model="member"), printed["table15"].loc[axis])
        yield Table(f"table15-{axis}", caption, rows, motions=motions_of(inputs, axis=axis))

    caption = tr(
        "Table 16. From the storeys' energy $W$, by the columns' inflection points, to that of the "
        "beams above them: F-07 under SAN, beside the paper's member model."
    )
    yield Table("table16", caption, energies.floor_rows(case, printed["table16"]), motions=san_motions)

    caption = tr(
        "Table 17. Beam-end energies by eq. 13 and by analysis: F-07 under SAN, beside the paper's member model."
    )
    yield Table("table17", caption, energies.beam_end_rows(case, specimen, printed["table17"]), motions=san_motions)

    caption = tr(
        "The method of Fig. 31 for F-07 under SAN, by floor and beam end. Step by step, each step starts from the "
        "analysed result of the one before, as in the paper. End to end, it starts from the input energy alone."
    )
    yield Table("chain", caption, energies.chain_rows(case), motions=san_motions)

    caption = tr("F-07's storey springs in the shear model, and their shares of the energy under SAN.")
    yield Table("storeys", caption, energies.storey_rows(data, case), motions=san_motions)
