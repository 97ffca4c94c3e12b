"""The counterparts of the paper's Figs. 1 to 9."""

from collections.abc import Iterator
from pathlib import Path

from taishin.io.datasets import read_dataset
from taishin.models.column import Column
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.papers.piers.figures.laws import laws_figure
from taishin.papers.piers.figures.mesh import SHOWN_HEIGHT, cracks_figure, model_figure
from taishin.papers.piers.figures.method import lattices_figure
from taishin.papers.piers.figures.response import histories_figure, static_figure
from taishin.papers.piers.published import published_values
from taishin.presentation.cracks import CRACK_LEGEND
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot

_FIGURE_OF_CASE = {"A": 6, "B": 7, "C": 8, "D": 9}


def figures(dataset: Path, motions: dict[str, Path], claims: Path, model: Path) -> Iterator[Plot]:
    """`model` is the file of the first pier, whose laws and mesh are drawn."""
    data = read_dataset(dataset)
    column = read_model(model)
    assert isinstance(column, Column)

    caption = "Fig. 1. A piece of the continuum, and the uniaxial lattices whose sum gives its stresses (eqs. 3 to 7)."
    yield Plot("fig01-lattices", caption, lattices_figure(), motions=[])

    caption = f"Fig. 2. The cyclic laws of the lattices, in the lowest elements of {column.title}."
    yield Plot("fig02-laws", caption, laws_figure(column), motions=[])

    records = {name: read_record(path) for name, path in motions.items()}
    yield Plot("fig03-waves", "Fig. 3. The input waves.", waves_figure(records))

    first_pier = data.isel(case=0, code=0)
    caption = f"Fig. 4. The section and the mesh of {column.title}, and its cracks at the end of the static analysis."
    yield Plot("fig04-model", f"{caption} {CRACK_LEGEND}", model_figure(column, first_pier), motions=[])

    caption = f"The cracks of every pier, up to {SHOWN_HEIGHT} m, at the end of the static analysis."
    yield Plot("cracks", f"{caption} {CRACK_LEGEND}", cracks_figure(data), motions=[])

    caption = (
        "Fig. 5. The static analyses. The published capacities stand at the right, as their displacements are lost."
    )
    yield Plot("fig05-static", caption, static_figure(data, published_values(claims)), motions=[])

    for case in data["case"].values:
        name = f"case-{case}"
        caption = (
            f"Time histories of Case {case}, with no viscous damping. The force is the base moment over the height."
        )
        if case in _FIGURE_OF_CASE:
            number = _FIGURE_OF_CASE[case]
            name = f"fig{number:02}-{name}"
            caption = f"Fig. {number}. {caption}"
        piers = data.sel(case=case)
        yield Plot(name, caption, histories_figure(piers), motions=[piers["motion"].item()])
