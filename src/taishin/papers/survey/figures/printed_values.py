"""The values that the paper's text gives for Figs. 1 to 3, 5 and 6."""

import numpy as np
from matplotlib.figure import Figure

from taishin.assessment.survey.statistics import GROUPS
from taishin.papers.survey.figures.histograms import AXIS_LABELS
from taishin.papers.survey.published import Printed
from taishin.presentation.style import COLOURS, legend_above, panels, plain


def draw_shares(printed: Printed) -> Figure:
    """Figs. 1 and 2: the printed shares by era, as bars side by side."""
    figure, grid = panels(width=6.0)
    axes = grid[0, 0]
    width = 0.8 / len(printed.shares)
    for index, (label, shares) in enumerate(printed.shares.items()):
        eras = np.arange(1, len(shares) + 1)
        centres = eras - 0.4 + (index + 0.5) * width
        bars = axes.bar(centres, 100 * np.array(shares), width, label=plain(label))
        axes.bar_label(bars, fmt="%.0f")
        axes.set_xticks(eras)
    axes.set(xlabel="Era", ylabel="Share of the buildings (%)", ylim=(0, 100))
    legend_above(figure)
    return figure


def draw_welds(printed: Printed) -> Figure:
    """Fig. 3: the printed shares of site-welded buildings, and the shares that the counts give."""
    regions = list(dict.fromkeys(count.region for count in printed.counts))
    eras = list(dict.fromkeys(count.era for count in printed.counts))
    figure, grid = panels(1, len(regions), sharey=True)
    for axes, region in zip(grid.flat, regions, strict=True):
        counts = [count for count in printed.counts if count.region == region]
        for count in counts:
            position = eras.index(count.era)
            axes.bar(position, 100 * count.share, color=COLOURS[5], label="Printed share")
            if count.buildings:
                percent = 100 * count.site_welded / count.buildings
                axes.plot(position, percent, "o", color="black", label="From the counts")
        axes.set_xticks(range(len(eras)), eras)
        axes.set(title=plain(region), xlabel="Era", xlim=(-0.6, len(eras) - 0.4))
    grid[0, 0].set(ylabel="Site-welded beam ends (%)", ylim=(0, 100))
    legend_above(figure)
    return figure


def draw_statistics(printed: Printed) -> Figure:
    """Figs. 5 and 6: the mean and the standard deviation in each region."""
    figure, grid = panels(1, len(printed.moments))
    for axes, (quantity, regions) in zip(grid.flat, printed.moments.items(), strict=True):
        positions = np.arange(len(regions))
        for offset, group in zip((-0.1, 0.1), GROUPS, strict=True):
            moments = [groups[group] for groups in regions.values()]
            means, deviations = np.transpose(moments)
            axes.errorbar(positions + offset, means, deviations, fmt="o", capsize=3, label=group.capitalize())
        axes.set_xticks(positions, [plain(region) for region in regions])
        axes.set(ylabel=AXIS_LABELS[quantity], ylim=(0, None))
    legend_above(figure)
    return figure
