"""The values that the paper's text gives for Figs. 1 to 3, 5 and 6."""

from string import ascii_lowercase

import numpy as np
from matplotlib.figure import Figure

from taishin.assessment.survey.statistics import GROUPS
from taishin.language import tr, translated
from taishin.papers.survey.figures.bars import category_axis, fill, layer_looks, legend_of_layers
from taishin.papers.survey.published import Printed
from taishin.papers.survey.wording import group_name, short_era_name, statistic_name
from taishin.presentation.layout import is_narrow, legend_above, panels
from taishin.presentation.names import lettered
from taishin.presentation.style import plain, series


def draw_shares(printed: Printed) -> Figure:
    """Figs. 1 and 2: the printed shares by era, as bars side by side."""
    figure, (axes,) = panels(height=56 if is_narrow() else 70)
    looks = layer_looks({name: plain(translated(name)) for name in printed.shares})
    width = 0.8 / len(printed.shares)
    for index, (name, shares) in enumerate(printed.shares.items()):
        positions = np.arange(len(shares))
        centres = positions - 0.4 + (index + 0.5) * width
        bars = axes.bar(centres, 100 * np.array(shares), width, **looks[name])
        axes.bar_label(bars, fmt="%.0f", padding=1, fontsize="small")
        category_axis(axes, [str(position + 1) for position in positions])
    axes.set(xlabel=tr("Era"), ylabel=tr("Share of the buildings (%)"), ylim=(0, 100))
    axes.grid(False)
    legend_of_layers(figure, looks)
    return figure


def draw_welds(printed: Printed) -> Figure:
    """Fig. 3: the printed shares of site-welded buildings, and the shares that the counts give."""
    regions = list(dict.fromkeys(count.region for count in printed.counts))
    eras = list(dict.fromkeys(count.era for count in printed.counts))
    figure, grid = panels(len(regions), height=46 if is_narrow() else 56, narrowest=33, sharex=True, sharey=True)
    for panel, (axes, region) in enumerate(zip(grid, regions, strict=False)):
        counts = [count for count in printed.counts if count.region == region]
        positions = [eras.index(count.era) for count in counts]
        percents = [100 * count.share for count in counts]
        axes.bar(positions, percents, 0.7, **fill(4) | {"hatch": "", "label": tr("Printed share")})

        checked = {eras.index(count.era): count.site_welded / count.buildings for count in counts if count.buildings}
        axes.plot(list(checked), [100 * share for share in checked.values()], "ko", label=tr("From the counts"))
        category_axis(axes, [short_era_name(era) for era in eras])
        axes.set_title(lettered(panel, translated(region)))
        axes.set(xlabel=tr("Era"), ylabel=tr("Site-welded buildings (%)"), ylim=(0, 100))
    legend_above(figure)
    return figure


def draw_statistics(printed: Printed) -> Figure:
    """Figs. 5 and 6: the mean and the standard deviation in each region."""
    figure, grid = panels(len(printed.moments), height=46 if is_narrow() else 58, narrowest=60)
    for axes, letter, (quantity, regions) in zip(grid, ascii_lowercase, printed.moments.items(), strict=False):
        positions = np.arange(len(regions))
        for index, (offset, group) in enumerate(zip((-0.1, 0.1), GROUPS, strict=True)):
            moments = [groups[group] for groups in regions.values()]
            means, deviations = np.transpose(moments)
            look = series(index, linestyle="none", label=group_name(group))
            axes.errorbar(positions + offset, means, deviations, capsize=2, **look)
        category_axis(axes, [plain(translated(region)) for region in regions])
        axes.margins(y=0.25)
        axes.set(title=f"({letter})", ylabel=statistic_name(quantity), ylim=(0, None))
    legend_above(figure)
    return figure
