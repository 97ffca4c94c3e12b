"""The counterparts of Figs. 10 to 18, and figures that the paper lacks."""

from collections.abc import Iterator
from pathlib import Path

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.papers.highrise.dataset import part_of
from taishin.papers.highrise.figures import building, dampers, response
from taishin.papers.highrise.settings import Braces, Printed, Tower
from taishin.presentation.plot import Plot


def figures(
    dataset: Path, motions: dict[str, Path], names: dict[str, str], tower: Tower, braces: Braces, printed: Printed
) -> Iterator[Plot]:
    """The paper's figures in order, and then our own. `names` has each region's motion."""
    data = read_dataset(dataset)
    push = part_of(data, "push")

    caption = "Fig. 10. The building. Its plan, its schedule of sections and its dampers are assumed."
    yield Plot("fig10-building", caption, building.draw_building(tower, braces), motions=[])

    caption = "Fig. 11. Storey shear against drift under the Ai pattern, in the lowest storey of each tier."
    yield Plot("fig11-pushover", caption, response.draw_pushovers(push, tower, printed), motions=[])

    first_period = push["period"].sel(direction="x", mode=1).item()
    for number, (region, path) in enumerate(motions.items(), start=12):
        caption = f"Fig. {number}. The {region.title()} wave, its velocity spectrum and its energy spectrum."
        figure = response.draw_wave(read_record(path), first_period)
        yield Plot(f"fig{number:02}-{region}-wave", caption, figure, motions=[names[region]])

    caption = "Fig. 15. The bare frame under the three waves. Beam values are the largest of each floor."
    figure = response.draw_profiles(part_of(data, "bare"), prefix="storey_beam", subject="Beam")
    yield Plot("fig15-bare-frame", caption, figure)

    yield from _damper_plots(data, printed, [names["nagoya"]])

    caption = "The category buildings of Table 8 as shear models, each under the wave of its region."
    regional = part_of(data, "regional").rename(regional_storey="storey")
    figure = response.draw_profiles(regional, prefix="storey", subject="Storey")
    yield Plot("regional-buildings", caption, figure)


def _damper_plots(data: xr.Dataset, printed: Printed, motions: list[str]) -> Iterator[Plot]:
    """Figs. 16 to 18, and the split between frame and dampers by storey."""
    sweep = part_of(data, "sweep")
    ida = part_of(data, "ida")

    caption = "Fig. 16. The first storey against the damper level, under the Nagoya wave."
    yield Plot("fig16-damper-level", caption, dampers.draw_first_storey(sweep, printed), motions=motions)

    caption = "Fig. 17. The shares of the plastic energy against the damper level, under the Nagoya wave."
    yield Plot("fig17-energy-shares", caption, dampers.draw_energy_shares(sweep, printed), motions=motions)

    caption = (
        "Fig. 18. The worst beam end against the input energy, as the Nagoya wave is scaled. "
        "The first two panels are the two readings of the paper's limit of 4."
    )
    yield Plot("fig18-safety-limits", caption, dampers.draw_safety_limits(ida), motions=motions)

    caption = "Each storey's share between frame and dampers under the Nagoya wave, at the damper level of Fig. 18."
    chosen_level = ida["ida_level"].values[-1]
    case = sweep.sel(scale=1, damper_level=chosen_level)
    yield Plot("storey-split", caption, dampers.draw_storey_split(case), motions=motions)
