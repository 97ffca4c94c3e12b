"""The survey's figures: those of a user's buildings, or else what the paper's text gives of its own."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.statistics import GROUPS
from taishin.io.datasets import read_dataset
from taishin.papers.survey.figures.stock import AXIS_LABELS, stock_figures
from taishin.papers.survey.published import Printed, read_printed
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, GREY, legend_above, panels, plain

_CORE_PLANS: dict[str, list[tuple[float, float, float, float]]] = {
    "Centre": [(1.0, 0.6, 1.0, 0.8)],
    "Side": [(0.8, 1.4, 1.4, 0.6)],
    "Ends": [(0, 0, 0.5, 2), (2.5, 0, 0.5, 2)],
}


def figures(dataset: Path, published: Path, grouping: Grouping) -> Iterator[Plot]:
    data, printed = read_dataset(dataset), read_printed(published)
    plots = list(stock_figures(data, printed, grouping) if "building" in data.dims else _printed_figures(printed))
    caption = "Fig. 7. The three core layouts that the paper's text names, sketched in plan."
    yield from sorted([*plots, Plot("fig07-core-layouts", caption, _core_plans())], key=lambda plot: plot.name)


def _printed_figures(printed: Printed) -> Iterator[Plot]:
    caption = "Figs. 1 and 2. The shares that the paper's text gives; nothing here is computed."
    yield Plot("fig01-02-printed", caption, _printed_shares(printed))
    caption = "Fig. 3. The printed shares of site-welded buildings, and those that the printed counts give."
    yield Plot("fig03-printed", caption, _printed_welds(printed))
    caption = "Figs. 5 and 6. The printed means and standard deviations over all eras; nothing here is computed."
    yield Plot("fig05-06-printed", caption, _printed_moments(printed))


def _printed_shares(printed: Printed) -> Figure:
    figure, ((axes,),) = panels(width=6.0)
    width = 0.8 / len(printed.shares)
    for index, (label, shares) in enumerate(printed.shares.items()):
        places = np.arange(1, len(shares) + 1) - 0.4 + (index + 0.5) * width
        axes.bar_label(axes.bar(places, 100 * np.array(shares), width, label=plain(label)), fmt="%.0f")
        axes.set_xticks(range(1, len(shares) + 1))
    axes.set(xlabel="Era", ylabel="Share of the buildings (%)", ylim=(0, 100))
    legend_above(figure)
    return figure


def _printed_welds(printed: Printed) -> Figure:
    regions = list(dict.fromkeys(count.region for count in printed.counts))
    eras = list(dict.fromkeys(count.era for count in printed.counts))
    figure, (row,) = panels(1, len(regions), sharey=True)
    for axes, region in zip(row, regions, strict=True):
        for count in (count for count in printed.counts if count.region == region):
            place = eras.index(count.era)
            axes.bar(place, 100 * count.share, color=COLOURS[5], label="Printed share")
            if count.buildings:
                axes.plot(place, 100 * count.site_welded / count.buildings, "o", color="black", label="From the counts")
        axes.set_xticks(range(len(eras)), eras)
        axes.set(title=plain(region), xlabel="Era", xlim=(-0.6, len(eras) - 0.4))
    row[0].set(ylabel="Site-welded beam ends (%)", ylim=(0, 100))
    legend_above(figure)
    return figure


def _printed_moments(printed: Printed) -> Figure:
    figure, (row,) = panels(1, len(printed.moments))
    for axes, (name, regions) in zip(row, printed.moments.items(), strict=True):
        for offset, group in zip((-0.1, 0.1), GROUPS, strict=True):
            mean, deviation = np.array([groups[group] for groups in regions.values()]).T
            axes.errorbar(
                np.arange(len(regions)) + offset, mean, deviation, fmt="o", capsize=3, label=group.capitalize()
            )
        axes.set_xticks(range(len(regions)), map(plain, regions))
        axes.set(ylabel=AXIS_LABELS[name], ylim=(0, None))
    legend_above(figure)
    return figure


def _core_plans() -> Figure:
    figure, (row,) = panels(1, len(_CORE_PLANS), 1.7)
    for axes, (name, cores) in zip(row, _CORE_PLANS.items(), strict=True):
        for x, y, width, depth in cores:
            axes.add_patch(Rectangle((x, y), width, depth, color=GREY))
        axes.add_patch(Rectangle((0, 0), 3, 2, fill=False))
        axes.set(title=name, xlim=(-0.1, 3.1), ylim=(-0.1, 2.1), aspect="equal")
        axes.set_axis_off()
    return figure
