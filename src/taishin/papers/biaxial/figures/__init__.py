"""The counterparts of the paper's Figs. 1 to 21, and the hinge maps."""

from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.models.model import read_model
from taishin.models.space_frame import SpaceFrame
from taishin.motions.read import read_record
from taishin.papers.biaxial.dataset import by_block
from taishin.papers.biaxial.figures.building import elevations_figure, plan_figure
from taishin.papers.biaxial.figures.interaction import (
    axial_interaction_figure,
    coefficients_figure,
    estimates_figure,
    shear_interaction_figure,
)
from taishin.papers.biaxial.figures.laws import fibres_figure, shear_springs_figure, takeda_figure
from taishin.papers.biaxial.figures.method import symbols_figure
from taishin.papers.biaxial.figures.response import (
    capacity_figure,
    drifts_figure,
    hinges_figure,
    orbits_figure,
    paths_figure,
)
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot

# The paper's figure numbers, by block.
_CAPACITY_FIGURE = {"6F": 8, "10F": 9}
_DRIFT_FIGURE = {"6F": 13, "10F": 14}


def figures(dataset: Path, models: dict[str, Path], motions: dict[str, Path], published: Path) -> Iterator[Plot]:
    data = read_dataset(dataset)
    printed, _ = read_inputs(published)
    frames = {name: _read_space_frame(path) for name, path in models.items()}
    records = {f"Wave {wave}": read_record(path) for wave, path in motions.items()}
    plots = [
        Plot("fig01-symbols", "Fig. 1. The symbols of the two interaction curves.", symbols_figure(), motions=[]),
        *_model_plots(frames),
        Plot("fig07-waves", "Fig. 7. The design waves and their spectra.", waves_figure(records)),
        *_response_plots(data, frames, printed),
        *_interaction_plots(data, printed),
    ]
    # Their names put them in the paper's order.
    yield from sorted(plots, key=lambda plot: plot.name)


def _read_space_frame(path: Path) -> SpaceFrame:
    model = read_model(path)
    assert isinstance(model, SpaceFrame)
    return model


def _model_plots(frames: Mapping[str, SpaceFrame]) -> Iterator[Plot]:
    """The geometry is drawn for the first block, and the laws for the last."""
    names = list(frames)
    first = frames[names[0]]
    last = frames[names[-1]]
    storey = f"the first storey of the {names[-1]} block"

    caption = "Fig. 2. The plan, which is assumed. The ringed column is the one studied."
    yield Plot("fig02-plan", caption, plan_figure(first), motions=[])

    caption = f"Fig. 3. A frame and a wall of the {names[0]} block."
    yield Plot("fig03-elevations", caption, elevations_figure(first), motions=[])

    caption = f"Fig. 4. The fibre laws, and the fibres of C2 in {storey}."
    yield Plot("fig04-fibres", caption, fibres_figure(last), motions=[])

    caption = f"Fig. 5. The origin-oriented shear springs in {storey}."
    yield Plot("fig05-origin-oriented", caption, shear_springs_figure(last), motions=[])

    caption = f"Fig. 6. Takeda's law, with inner loops, for G2 above {storey}."
    yield Plot("fig06-takeda", caption, takeda_figure(last), motions=[])


def _response_plots(data: xr.Dataset, frames: Mapping[str, SpaceFrame], printed: Mapping[str, Any]) -> Iterator[Plot]:
    for name, block in by_block(data):
        number = _CAPACITY_FIGURE[name]
        caption = f"Fig. {number}. Base shear coefficient against the representative drift, {name}."
        figure = capacity_figure(block, printed["static"][name]["shear"])
        yield Plot(f"fig{number:02}-capacity-{name}", caption, figure, motions=[])

        number = _DRIFT_FIGURE[name]
        caption = f"Fig. {number}. Peak storey drift, as the vector sum of the peaks along x and y, {name}."
        yield Plot(f"fig{number}-drift-{name}", caption, drifts_figure(block))

        caption = (
            f"What has yielded at the end of the pushovers of the {name} block, on the lines of the column studied."
        )
        yield Plot(f"hinges-{name}", caption, hinges_figure(block, frames[name]), motions=[])

    caption = "Fig. 10. Paths of the control floor in the pushovers."
    yield Plot("fig10-paths", caption, paths_figure(data), motions=[])

    caption = "Fig. 15. Orbits of the control floor. The y axis is stretched."
    yield Plot("fig15-orbits", caption, orbits_figure(data))


def _interaction_plots(data: xr.Dataset, printed: Mapping[str, Any]) -> Iterator[Plot]:
    def pair(numbers: tuple[int, int], stem: str, subject: str, draw: Callable[..., Figure]) -> Iterator[Plot]:
        """The same figure for the pushovers and for the time histories."""
        static_number, dynamic_number = numbers
        caption = f"Fig. {static_number}. {subject}, at the end of the pushovers."
        yield Plot(f"fig{static_number}-{stem}", caption, draw(data, "static", printed["static"]), motions=[])
        caption = f"Fig. {dynamic_number}. {subject}, at the peaks of the time histories."
        yield Plot(f"fig{dynamic_number}-{stem}", caption, draw(data, "dynamic", printed["dynamic"]))

    subject = "Interaction of the base shear coefficient"
    yield from pair((11, 16), "shear-interaction", subject, shear_interaction_figure)

    subject = "Interaction of the corner column's change of axial force"
    yield from pair((12, 17), "axial-interaction", subject, axial_interaction_figure)

    subject = "Orthogonal coefficients, as direct ratios and from the fitted curve"
    yield from pair((18, 20), "coefficients", subject, coefficients_figure)

    subject = "The corner column's change of axial force against its estimate"
    yield from pair((19, 21), "estimates", subject, estimates_figure)
