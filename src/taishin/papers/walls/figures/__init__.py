"""The counterparts of the paper's Figs. 1 to 9."""

from collections.abc import Iterator
from pathlib import Path

from taishin.assessment.walls.materials import Materials
from taishin.io.datasets import read_dataset
from taishin.language import tr
from taishin.papers.walls.figures.examples import (
    component_rows,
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
from taishin.presentation.schematic import sketch_plot


def figures(dataset: Path, tests: Path | None, loops: list[Loops], materials: Materials) -> Iterator[Plot]:
    data = read_dataset(dataset)
    ratio = data["curve_shear_span"].item()

    caption = tr("Fig. 1. Assumed deformation after shear failure: only the strut's strain $ε_d$ grows.")
    yield sketch_plot("fig01-crushing", caption, crushing_figure())

    caption = tr(
        "Fig. 2. Stress against strain of the diagonal strut: (a) the assumed curve, over the softened strength; "
        "(b) its paths in the assumed example walls at $M/Ql$ = {ratio:.3g}.",
        ratio=ratio,
    )
    yield Plot("fig02-strut", caption, strut_figure(data))

    caption = tr(
        "Fig. 3. The three components of the drift of the assumed example walls at $M/Ql$ = {ratio:.3g}.", ratio=ratio
    )
    yield Plot("fig03-components", caption, components_figure(data), numbers=component_rows(data))

    caption = tr(
        "Fig. 4. Mean shear stress $τ = Q/tl$ against drift, and the falling shear strength, of the assumed example "
        "walls at $M/Ql$ = {ratio:.3g}. The published failure drift is that of the paper's own test walls.",
        ratio=ratio,
    )
    yield Plot("fig04-load-drift", caption, load_drift_figure(data))

    caption = tr(
        "Fig. 5. Mean vertical strain against drift of the assumed example walls at $M/Ql$ = {ratio:.3g}.", ratio=ratio
    )
    yield Plot("fig05-elongation", caption, elongation_figure(data))

    caption = tr(
        "Fig. 6. Assumed vertical strains of the base. From flexural yield on, the neutral axis lies at the inner "
        "face of the compression column."
    )
    yield sketch_plot("fig06-neutral-axis", caption, neutral_axis_figure())

    caption = tr("Fig. 7. Assumed vertical strains of the base at flexural yield, which give eq. 5.")
    yield sketch_plot("fig07-yield-strains", caption, yield_strain_figure())

    if tests:
        yield comparison_plot(data)
        for number, measured in enumerate(loops, 1):
            yield loops_plot(number, tests, measured, materials)

    caption = tr(
        "Fig. 9. Ductility against the shear stress at flexural strength, of the assumed example walls at "
        "$M/Ql$ = {ratio:.3g}. A line ends on the right where shear failure comes before yield.",
        ratio=data["chart_shear_span"].item(),
    )
    yield Plot("fig09-ductility", caption, ductility_figure(data))
