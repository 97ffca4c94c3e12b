"""The counterparts of the paper's Figs. 1 to 9."""

from collections.abc import Iterator
from pathlib import Path

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.language import sentences, tr
from taishin.models.column import Column
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.papers.piers.figures.laws import laws_figure
from taishin.papers.piers.figures.mesh import SHOWN_HEIGHT, cracks_figure, cracks_numbers, model_figure, model_numbers
from taishin.papers.piers.figures.method import lattice_numbers, lattices_figure
from taishin.papers.piers.figures.response import histories_figure, static_figure
from taishin.papers.piers.published import published_values
from taishin.presentation.cracks import crack_legend
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot

_FIGURE_OF_CASE = {"A": 6, "B": 7, "C": 8, "D": 9}


def figures(dataset: Path, motions: dict[str, Path], claims: Path, model: Path) -> Iterator[Plot]:
    """`model` is the file of the first pier, whose laws and mesh are drawn."""
    data = read_dataset(dataset)
    column = read_model(model)
    assert isinstance(column, Column)
    first_pier = data.isel(case=0, code=0)
    title = tr("the {code} pier of Case {case}", code=first_pier["code"].item(), case=first_pier["case"].item())

    caption = tr(
        "Fig. 1. A piece of cracked reinforced concrete, and the uniaxial lattices whose sum gives its stresses "
        "(eqs. 3 to 7). Those of concrete lie along and across the cracks, and those of steel along the bars and hoops."
    )
    yield Plot("fig01-lattices", caption, lattices_figure(), motions=[], numbers=lattice_numbers())

    caption = tr("Fig. 2. The cyclic laws of the lattices, in the lowest elements of {pier}.", pier=title)
    yield Plot("fig02-laws", caption, laws_figure(column), motions=[])

    records = {name: read_record(path) for name, path in motions.items()}
    caption = tr("Fig. 3. The input waves and their response spectra at 5 % damping.")
    yield Plot("fig03-waves", caption, waves_figure(records))

    caption = tr(
        "Fig. 4. The section of {pier} with its main bars and core, its mesh, and its cracks at the end of a static "
        "push to the right.",
        pier=title,
    )
    figure = model_figure(column, first_pier)
    numbers = model_numbers(column, first_pier)
    yield Plot("fig04-model", sentences(caption, crack_legend()), figure, motions=[], numbers=numbers)

    caption = tr(
        "The cracks of every pier, up to a height of {height} m, at the end of a static push to the right.",
        height=SHOWN_HEIGHT,
    )
    numbers = list(cracks_numbers(data))
    yield Plot("cracks", sentences(caption, crack_legend()), cracks_figure(data), motions=[], numbers=numbers)

    caption = tr(
        "Fig. 5. Static load-displacement curves by the lattice model (solid) and by a fibre beam (dotted). "
        "The published capacities stand at the right, as their displacements are lost."
    )
    yield Plot("fig05-static", caption, static_figure(data, published_values(claims)), motions=[])

    for case in data["case"].values:
        yield _histories(data.sel(case=case))


def _histories(piers: xr.Dataset) -> Plot:
    case = piers["case"].item()
    name = f"case-{case}"
    caption = tr(
        "Displacement histories and loops of the piers of Case {case}, with no viscous damping. "
        "The load is the base moment over the height.",
        case=case,
    )
    if case in _FIGURE_OF_CASE:
        number = _FIGURE_OF_CASE[case]
        name = f"fig{number:02}-{name}"
        caption = tr("Fig. {number}. {caption}", number=number, caption=caption)
    return Plot(name, caption, histories_figure(piers), motions=[piers["motion"].item()])
