"""The counterparts of the paper's Figs. 1 to 21, and the hinge maps."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.language import sentences, tr
from taishin.models.model import read_model
from taishin.models.space_frame import SpaceFrame
from taishin.motions.read import read_record
from taishin.papers.biaxial.dataset import by_block
from taishin.papers.biaxial.figures.building import elevations_figure, plan_figure
from taishin.papers.biaxial.figures.hinges import hinge_numbers, hinges_figure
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
    orbits_figure,
    paths_figure,
)
from taishin.papers.biaxial.wording import block_title, wave_title
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot
from taishin.presentation.schematic import sketch_plot

# The paper's figure numbers, by block.
_CAPACITY_FIGURE = {"6F": 8, "10F": 9}
_DRIFT_FIGURE = {"6F": 13, "10F": 14}


def figures(dataset: Path, models: dict[str, Path], motions: dict[str, Path], published: Path) -> Iterator[Plot]:
    data = read_dataset(dataset)
    printed, _ = read_inputs(published)
    frames = {name: _read_space_frame(path) for name, path in models.items()}
    records = {wave_title(data.sel(wave=wave)): read_record(path) for wave, path in motions.items()}
    symbols_caption = tr(
        "Fig. 1. Input at an angle $θ$, and the interaction curves of the base shear coefficient and of a column's "
        "varying axial force, with the exponents $α$ and $β$."
    )
    plots = [
        sketch_plot("fig01-symbols", symbols_caption, symbols_figure()),
        *_model_plots(frames),
        Plot("fig07-waves", tr("Fig. 7. The design waves and their spectra."), waves_figure(records)),
        *_response_plots(data, frames, printed),
        *_static_plots(data, printed["static"]),
        *_dynamic_plots(data, printed["dynamic"]),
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
    block = block_title(names[-1])

    caption = tr("Fig. 2. Assumed plan. The axial force of the ringed column is studied.")
    yield Plot("fig02-plan", caption, plan_figure(first), motions=[])

    caption = tr("Fig. 3. Assumed elevations of the {block}: a frame and a wall.", block=block_title(names[0]))
    yield Plot("fig03-elevations", caption, elevations_figure(first), motions=[])

    caption = tr(
        "Fig. 4. The fibres' laws, and the fibres of column C2 in the first storey of the {block}.", block=block
    )
    yield Plot("fig04-fibres", caption, fibres_figure(last), motions=[])

    caption = tr("Fig. 5. Origin-oriented shear springs in the first storey of the {block}.", block=block)
    yield Plot("fig05-origin-oriented", caption, shear_springs_figure(last), motions=[])

    caption = tr(
        "Fig. 6. Takeda's law, with inner loops, for beam G2 above the first storey of the {block}.", block=block
    )
    yield Plot("fig06-takeda", caption, takeda_figure(last), motions=[])


def _response_plots(data: xr.Dataset, frames: Mapping[str, SpaceFrame], printed: Mapping[str, Any]) -> Iterator[Plot]:
    for name, block in by_block(data):
        title = block_title(name)
        number = _CAPACITY_FIGURE[name]
        caption = tr(
            "Fig. {number}. Base shear coefficient against the representative drift of the {block}, by input angle.",
            number=number,
            block=title,
        )
        figure = capacity_figure(block, printed["static"][name]["shear"])
        yield Plot(f"fig{number:02}-capacity-{name}", caption, figure, motions=[])

        number = _DRIFT_FIGURE[name]
        caption = tr(
            "Fig. {number}. Peak storey drift ratio of the {block}, as the vector sum of the peaks along $X$ and $Y$.",
            number=number,
            block=title,
        )
        yield Plot(f"fig{number}-drift-{name}", caption, drifts_figure(block))

        caption = tr(
            "Yielded parts of the {block} at the end of the pushovers, in the frame and the wall that meet at the "
            "column studied.",
            block=title,
        )
        numbers = hinge_numbers(block, frames[name])
        yield Plot(f"hinges-{name}", caption, hinges_figure(block, frames[name]), motions=[], numbers=numbers)

    caption = tr("Fig. 10. Paths of the representative floor's centre of mass in the pushovers.")
    yield Plot("fig10-paths", caption, paths_figure(data), motions=[])

    caption = tr("Fig. 15. Orbits of the representative floor's centre of mass. The $Y$ axis is stretched.")
    yield Plot("fig15-orbits", caption, orbits_figure(data))


def _static_plots(data: xr.Dataset, printed: Mapping[str, Any]) -> Iterator[Plot]:
    caption = tr("Fig. 11. Interaction of the base shear coefficient at the end of the pushovers, with fitted curves.")
    yield Plot("fig11-shear-interaction", caption, shear_interaction_figure(data, "static", printed), motions=[])

    caption = tr(
        "Fig. 12. Interaction of the corner column's varying axial force at the end of the pushovers, with fitted "
        "curves."
    )
    yield Plot("fig12-axial-interaction", caption, axial_interaction_figure(data, "static", printed), motions=[])

    caption = tr(
        "Fig. 18. Orthogonal coefficients at the end of the pushovers, as direct ratios and from the fitted curve."
    )
    yield Plot("fig18-coefficients", caption, coefficients_figure(data, "static", printed), motions=[])

    caption = tr("Fig. 19. The corner column's varying axial force against its estimate, at the end of the pushovers.")
    caption = sentences(caption, _ratio_note())
    yield Plot("fig19-estimates", caption, estimates_figure(data, "static", printed), motions=[])


def _dynamic_plots(data: xr.Dataset, printed: Mapping[str, Any]) -> Iterator[Plot]:
    caption = tr("Fig. 16. Interaction of the peak base shear coefficient in the time histories, with fitted curves.")
    yield Plot("fig16-shear-interaction", caption, shear_interaction_figure(data, "dynamic", printed))

    caption = tr(
        "Fig. 17. Interaction of the corner column's peak varying axial force in the time histories, with fitted "
        "curves."
    )
    yield Plot("fig17-axial-interaction", caption, axial_interaction_figure(data, "dynamic", printed))

    caption = tr(
        "Fig. 20. Orthogonal coefficients at the peaks of the time histories, as direct ratios and from the fitted "
        "curve. Each is the mean over the waves."
    )
    yield Plot("fig20-coefficients", caption, coefficients_figure(data, "dynamic", printed))

    caption = tr("Fig. 21. The corner column's peak varying axial force against its estimate, in the time histories.")
    caption = sentences(caption, _ratio_note(), tr("The published mean is that under the El Centro phase."))
    yield Plot("fig21-estimates", caption, estimates_figure(data, "dynamic", printed))


def _ratio_note() -> str:
    return tr("The mean and the coefficient of variation (CoV) are of force over estimate, at the oblique angles.")
