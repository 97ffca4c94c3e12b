"""The counterparts of the paper's figures. Its angle ψ is clockwise from x."""

from collections.abc import Iterator
from pathlib import Path

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.language import motion_title, tr
from taishin.motions.read import read_record
from taishin.papers.eccentric.dataset import by_model
from taishin.papers.eccentric.figures.building import buildings_figure, mode_numbers, modes_figure
from taishin.papers.eccentric.figures.equivalent import equivalent_sdof_figure, scale_factor_figure
from taishin.papers.eccentric.figures.histories import angles_figure, drifts_figure, first_mode_figure
from taishin.papers.eccentric.figures.pushover import pushover_figure, pushover_numbers
from taishin.papers.eccentric.figures.springs import backbones_figure, loops_figure, typical_springs
from taishin.papers.eccentric.settings import Design, Walls
from taishin.papers.eccentric.wording import model_title
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot

_LAST_PUSHOVER_FIGURE = 7


def figures(
    dataset: Path, motions: dict[str, Path], design: Design, walls: dict[str, Walls], published: Path
) -> Iterator[Plot]:
    models = by_model(read_dataset(dataset))
    published_points, _ = read_inputs(published)

    yield from _models(models, design, walls)

    records = {name: read_record(path) for name, path in motions.items()}
    caption = tr("Fig. 5. The input waves and their response spectra at 5 % damping.")
    yield Plot("fig05-waves", caption, waves_figure(records))

    for number, (name, model) in enumerate(models.items(), 6):
        yield _pushover(number, name, model, design, walls[name])

    caption = tr(
        "Fig. 8. The equivalent SDOF systems. $T_{1eq}$ is the equivalent period at the ultimate point, and the "
        "principal axis is clockwise from X."
    )
    yield Plot("fig08-equivalent", caption, equivalent_sdof_figure(models, published_points), motions=[])

    caption = tr(
        "Fig. 9. The scale factor of eq. 13, with the secant period (Case 1) and with 0.82 of it (Case 2). "
        "It is dotted where it is below an earlier value. The marks are the limit scale factors."
    )
    yield Plot("fig09-scale", caption, scale_factor_figure(models), motions=[])

    yield from _time_histories(models, list(motions)[-1])


def _models(models: dict[str, xr.Dataset], design: Design, walls: dict[str, Walls]) -> Iterator[Plot]:
    caption = tr(
        "Fig. 1. Plans and elevations of the buildings, with bays of {span:g} m. "
        "The corner that is cut out and the places of the walls are calibrated.",
        span=design.span,
    )
    yield Plot("fig01-buildings", caption, buildings_figure(design, walls), motions=[])

    first_walls = next(iter(walls.values()))
    springs = typical_springs(design, first_walls)
    caption = tr("Fig. 2. Backbones of first-storey springs. A beam's hogging moment is positive.")
    yield Plot("fig02-backbones", caption, backbones_figure(springs), motions=[])

    caption = tr("Fig. 3. Hysteresis models of the flexural and the shear springs.")
    yield Plot("fig03-loops", caption, loops_figure(springs), motions=[])

    caption = tr("Fig. 4. Elastic modes of the roof, with their periods $T$ and principal axes $ψ$, clockwise from X.")
    figure = modes_figure(design, walls, models)
    yield Plot("fig04-modes", caption, figure, motions=[], numbers=list(mode_numbers(models)))


def _pushover(number: int, name: str, model: xr.Dataset, design: Design, walls: Walls) -> Plot:
    caption = tr(
        "The mode-adaptive pushover of {model}. Panels (c) to (e) show the ultimate point: the roof, with its "
        "displacement enlarged and its principal axis $ψ$ clockwise from X, and the flexible frame of each direction.",
        model=model_title(name),
    )
    # The paper has two buildings. The figure of any further one has no number in its caption.
    if number <= _LAST_PUSHOVER_FIGURE:
        caption = tr("Fig. {number}. {caption}", number=number, caption=caption)
    stem = f"fig{min(number, _LAST_PUSHOVER_FIGURE):02}-pushover-{name}"
    figure = pushover_figure(model, design, walls)
    return Plot(stem, caption, figure, motions=[], numbers=pushover_numbers(figure, model))


def _time_histories(models: dict[str, xr.Dataset], motion: str) -> Iterator[Plot]:
    caption = tr(
        "Fig. 10. Peak roof displacement of the edge frames against the input angle, counter-clockwise from X, "
        "under the wave “{motion}”.",
        motion=motion_title(motion),
    )
    yield Plot("fig10-angles", caption, angles_figure(models, motion), motions=[motion])

    caption = tr("Fig. 11. The flexible frame's largest drifts over all input angles, and those at the ultimate point.")
    yield Plot("fig11-drifts", caption, drifts_figure(models))

    caption = tr(
        "The first-mode component of the response to input along the ultimate principal axis (section 5). "
        "A filled mark is the peak displacement under a wave."
    )
    yield Plot("first-mode", caption, first_mode_figure(models))
