"""The counterparts of the paper's Figs. 1 to 9."""

from collections.abc import Iterator
from pathlib import Path

from taishin.assessment.walls.materials import Materials
from taishin.io.datasets import read_dataset
from taishin.papers.walls.figures.examples import (
    components_figure,
    ductility_figure,
    elongation_figure,
    load_drift_figure,
    strut_figure,
)
from taishin.papers.walls.figures.method import crushing_figure, neutral_axis_figure, yield_strain_figure
from taishin.papers.walls.figures.tests import comparison_plot, loops_plot
from taishin.papers.walls.settings import Loops
from taishin.presentation.plot import Plot


def figures(dataset: Path, tests: Path | None, loops: list[Loops], materials: Materials) -> Iterator[Plot]:
    data = read_dataset(dataset)
    walls = f"assumed example walls at M/Ql = {data['curve_shear_span'].item():.3g}"

    caption = "Fig. 1. After shear failure only the strut's strain grows. A sketch of the assumption."
    yield Plot("fig01-crushing", caption, crushing_figure())

    caption = f"Fig. 2. The strut's assumed stress-strain curve, and the paths that it takes in the {walls}."
    yield Plot("fig02-strut", caption, strut_figure(data))

    caption = f"Fig. 3. The three components of the drift of the {walls}."
    yield Plot("fig03-components", caption, components_figure(data))

    caption = f"Fig. 4. Mean shear stress against drift, and the falling shear strength, of the {walls}."
    yield Plot("fig04-load-drift", caption, load_drift_figure(data))

    caption = f"Fig. 5. Mean vertical strain against drift of the {walls}."
    yield Plot("fig05-elongation", caption, elongation_figure(data))

    caption = "Fig. 6. From flexural yield on, the neutral axis of the base lies at the compression column's face."
    yield Plot("fig06-neutral-axis", caption, neutral_axis_figure())

    caption = "Fig. 7. The vertical strains of the base at flexural yield, which give eq. 5."
    yield Plot("fig07-yield-strains", caption, yield_strain_figure())

    if tests:
        yield comparison_plot(data)
        for number, measured in enumerate(loops, 1):
            yield loops_plot(number, tests, measured, materials)

    caption = (
        "Fig. 9. Ductility against the shear stress at flexural strength, of the assumed example walls at M/Ql = "
        f"{data['chart_shear_span'].item():.3g}. A line ends on the right where shear failure comes before yield."
    )
    yield Plot("fig09-ductility", caption, ductility_figure(data))
