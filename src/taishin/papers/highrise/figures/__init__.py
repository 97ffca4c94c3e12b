"""The counterparts of Figs. 10 to 18, and figures that the paper lacks."""

from collections.abc import Iterator
from pathlib import Path

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.language import tr
from taishin.motions.read import read_record
from taishin.papers.highrise.dataset import part_of
from taishin.papers.highrise.figures import building, dampers, hinges, response
from taishin.papers.highrise.settings import Braces, Printed, Tower
from taishin.papers.highrise.wording import region_name
from taishin.presentation.plot import Plot


def figures(
    dataset: Path, motions: dict[str, Path], names: dict[str, str], tower: Tower, braces: Braces, printed: Printed
) -> Iterator[Plot]:
    """The paper's figures in order, and then our own. `names` has each region's motion."""
    data = read_dataset(dataset)
    push = part_of(data, "push")

    caption = tr(
        "Fig. 10. The building: (a) its plan, and (b) a frame along X with the column and the beam of each tier. "
        "The plan, the schedule of sections and the dampers are assumed."
    )
    figure = building.draw_building(tower, braces)
    yield Plot("fig10-building", caption, figure, motions=[], numbers=building.storey_rows(tower, braces))

    caption = tr(
        "Fig. 11. Storey shear against drift of the bare frame under the $A_i$ pattern, "
        "in the lowest storey of each tier: (a) along X, (b) along Y."
    )
    yield Plot("fig11-pushover", caption, response.draw_pushovers(push, tower, printed), motions=[])

    first_period = push["period"].sel(direction="x", mode=1).item()
    for number, (region, path) in enumerate(motions.items(), start=12):
        caption = tr(
            "Fig. {number}. The {region} wave: (a) its acceleration, (b) its velocity spectrum "
            "and (c) its energy spectrum. $h$ is the damping ratio.",
            number=number,
            region=region_name(region),
        )
        figure = response.draw_wave(read_record(path), first_period)
        yield Plot(f"fig{number:02}-{region}-wave", caption, figure, motions=[names[region]])

    caption = tr(
        "Fig. 15. The bare frame under the three waves: (a) drift, (b) ductility and (c) cumulative plastic ratio. "
        "Beam values are the largest of each floor."
    )
    yield Plot("fig15-bare-frame", caption, response.draw_tower_profiles(part_of(data, "bare")))

    yield from _damper_plots(data, printed, [names["nagoya"]])
    yield hinges.hinge_plot(data, tower)

    caption = tr(
        "The category buildings of Table 8 as shear models, each under the wave of its region: "
        "(a) drift, (b) ductility and (c) cumulative plastic ratio."
    )
    yield Plot("regional-buildings", caption, response.draw_regional_profiles(part_of(data, "regional")))


def _damper_plots(data: xr.Dataset, printed: Printed, motions: list[str]) -> Iterator[Plot]:
    """Figs. 16 to 18, and the split between frame and dampers by storey."""
    sweep = part_of(data, "sweep")
    ida = part_of(data, "ida")

    caption = tr(
        "Fig. 16. (a) The peak shear coefficient and (b) the peak drift of the first storey under the Nagoya wave. "
        "The damper level is the yield shear of that storey's dampers over the building's weight."
    )
    yield Plot("fig16-damper-level", caption, dampers.draw_first_storey(sweep, printed), motions=motions)

    caption = tr(
        "Fig. 17. The shares of the plastic energy against the damper level, under the Nagoya wave. "
        "The number above each bar is the frame's share, in percent."
    )
    yield Plot("fig17-energy-shares", caption, dampers.draw_energy_shares(sweep, printed), motions=motions)

    caption = tr(
        "Fig. 18. The worst beam end against the input energy, as the Nagoya wave is scaled. "
        "The plastic deformation ratio and the ductility are the two readings of the paper's limit of 4."
    )
    yield Plot("fig18-safety-limits", caption, dampers.draw_safety_limits(ida), motions=motions)

    chosen_level = ida["ida_level"].values[-1]
    caption = tr(
        "The frame and the dampers of each storey under the Nagoya wave, at a damper level of {level:g}: "
        "(a) peak shear, (b) plastic energy and (c) the dampers' effective deformation ratio.",
        level=chosen_level,
    )
    case = sweep.sel(scale=1, damper_level=chosen_level)
    yield Plot("storey-split", caption, dampers.draw_storey_split(case), motions=motions)
