"""The counterparts of the paper's figures. Its angle ψ is clockwise from x."""

from collections.abc import Iterator
from pathlib import Path

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.motions.read import read_record
from taishin.papers.eccentric.dataset import by_model
from taishin.papers.eccentric.figures.building import buildings_figure, modes_figure
from taishin.papers.eccentric.figures.histories import angles_figure, drifts_figure, first_mode_figure
from taishin.papers.eccentric.figures.pushover import equivalent_sdof_figure, pushover_figure, scale_factor_figure
from taishin.papers.eccentric.figures.springs import backbones_figure, loops_figure, typical_springs
from taishin.papers.eccentric.settings import Design, Walls
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot

_LAST_PUSHOVER_FIGURE = 7


def figures(
    dataset: Path, motions: dict[str, Path], design: Design, walls: dict[str, Walls], published: Path
) -> Iterator[Plot]:
    models = by_model(read_dataset(dataset))
    published_points, _ = read_inputs(published)

    caption = "Fig. 1. The buildings. The notch's corner and the walls are calibrated."
    yield Plot("fig01-buildings", caption, buildings_figure(design, walls), motions=[])

    first_walls = next(iter(walls.values()))
    springs = typical_springs(design, first_walls)
    caption = "Fig. 2. Backbones of first-storey springs."
    yield Plot("fig02-backbones", caption, backbones_figure(springs), motions=[])

    caption = "Fig. 3. The laws of the flexural and the shear springs."
    yield Plot("fig03-loops", caption, loops_figure(springs), motions=[])

    caption = "Fig. 4. Elastic modes of the roof, with their principal axes ψ, clockwise from X."
    yield Plot("fig04-modes", caption, modes_figure(design, walls, models), motions=[])

    records = {name: read_record(path) for name, path in motions.items()}
    yield Plot("fig05-waves", "Fig. 5. The waves and their spectra.", waves_figure(records))

    for number, (name, model) in enumerate(models.items(), 6):
        caption = f"The mode-adaptive pushover of {name}, to its ultimate point."
        # The paper has two buildings. The figure of any further one has no number in its caption.
        if number <= _LAST_PUSHOVER_FIGURE:
            caption = f"Fig. {number}. {caption}"
        stem = f"fig{min(number, _LAST_PUSHOVER_FIGURE):02}-pushover-{name}"
        yield Plot(stem, caption, pushover_figure(model, design, walls[name]), motions=[])

    caption = "Fig. 8. The equivalent SDOF systems."
    yield Plot("fig08-equivalent", caption, equivalent_sdof_figure(models, published_points), motions=[])

    caption = "Fig. 9. The scale factor of eq. 13. It is dotted where it is below an earlier value."
    yield Plot("fig09-scale", caption, scale_factor_figure(models), motions=[])

    motion = list(motions)[-1]
    caption = f"Fig. 10. Peak roof displacement of the edge frames against the input direction, under {motion}."
    yield Plot("fig10-angles", caption, angles_figure(models, motion), motions=[motion])

    caption = "Fig. 11. The flexible frame's largest drifts over all input angles, and those at the ultimate point."
    yield Plot("fig11-drifts", caption, drifts_figure(models))

    caption = "Section 5. The first-mode component of the response to input along the ultimate principal axis."
    yield Plot("first-mode", caption, first_mode_figure(models))
