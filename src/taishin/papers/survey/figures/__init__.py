"""The survey's figures: those of a user's buildings, or else what the paper's text gives of its own."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd
import xarray as xr

from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.statistics import counted_stock, site_welded
from taishin.io.datasets import read_dataset
from taishin.language import listed, sentences, tr, translated
from taishin.papers.survey.figures import codes, cores, histograms, printed_values
from taishin.papers.survey.published import Printed, read_printed
from taishin.papers.survey.tables.printed import moment_rows
from taishin.presentation.plot import Plot


def figures(dataset: Path, published: Path, grouping: Grouping) -> Iterator[Plot]:
    """The study's figures, in the paper's order."""
    data = read_dataset(dataset)
    printed = read_printed(published)
    if "building" in data.dims:
        stock = counted_stock(data)
        yield from _code_plots(data, stock, printed)
        yield from _statistics_plots(data, stock, printed)
        yield _core_layout_plot()
        yield from _office_plots(data, stock, grouping)
    else:
        yield from _printed_plots(printed)
        yield _core_layout_plot()


def _printed_plots(printed: Printed) -> Iterator[Plot]:
    caption = tr(
        "Figs. 1 and 2. The shares of buildings with box columns, with a stated through member, and with a through "
        "column, as the paper's text gives them. Nothing here is computed."
    )
    yield Plot("fig01-02-printed", caption, printed_values.draw_shares(printed))

    caption = tr(
        "Fig. 3. The printed shares of buildings with site-welded beam ends, and those that the printed counts give. "
        "An era without a bar has no printed share."
    )
    yield Plot("fig03-printed", caption, printed_values.draw_welds(printed))

    caption = tr(
        "Figs. 5 and 6. The printed means over all eras, with bars of one standard deviation. $C_b$ is the design base "
        "shear coefficient, $T_1$ the first period and $H$ the height. Nothing here is computed."
    )
    yield Plot("fig05-06-printed", caption, printed_values.draw_statistics(printed), numbers=moment_rows(printed))


def _code_plots(data: xr.Dataset, stock: pd.DataFrame, printed: Printed) -> Iterator[Plot]:
    """Figs. 1 to 4."""
    eras = data["era"].values.tolist()
    regions = data["region"].values.tolist()
    count = len(stock)

    caption = tr(
        "Fig. 1. The shapes of (a) the columns and (b) the beams of {count} buildings, by Table 1.", count=count
    )
    yield Plot("fig01-sections", caption, codes.draw_sections(stock, eras))

    caption = tr("Fig. 2. The through members and diaphragms of {count} buildings, by Table 2.", count=count)
    yield Plot("fig02-diaphragms", caption, codes.draw_diaphragms(stock, eras))

    caption = tr("Fig. 3. Where the beam ends of {count} buildings are welded, by region and era.", count=count)
    yield Plot("fig03-welds", caption, codes.draw_welds(stock, regions, eras, printed))

    caption = tr("Fig. 4. The shapes of column and beam in the site-welded buildings.")
    yield Plot("fig04-combinations", caption, codes.draw_combinations(site_welded(stock), eras))


def _statistics_plots(data: xr.Dataset, stock: pd.DataFrame, printed: Printed) -> Iterator[Plot]:
    """Figs. 5 and 6."""
    count = len(stock)
    key = tr(
        "Each panel gives the count $n$, the mean $E$ and the standard deviation $σ$, "
        "with those of the site-welded buildings in brackets."
    )

    subject = tr(
        "Fig. 5. The design base shear coefficient $C_b$ times the first period $T_1$ of {count} buildings, "
        "up to {largest:g} s.",
        count=count,
        largest=data["largest_strength_period"].item(),
    )
    figure = histograms.draw_by_region_and_era(data, stock, "strength_period", printed)
    yield Plot("fig05-strength-period", sentences(subject, key), figure)

    subject = tr("Fig. 6. The first period $T_1$ over the height $H$ of {count} buildings.", count=count)
    figure = histograms.draw_by_region_and_era(data, stock, "period_height", printed)
    yield Plot("fig06-period-height", sentences(subject, key), figure)


def _core_layout_plot() -> Plot:
    caption = tr("Fig. 7. The three core layouts that the paper's text names, sketched in plan.")
    return Plot("fig07-core-layouts", caption, cores.draw_layouts(), numbers=cores.layout_rows())


def _office_plots(data: xr.Dataset, stock: pd.DataFrame, grouping: Grouping) -> Iterator[Plot]:
    """Figs. 8 and 9."""
    in_a_region = stock["building_region"] != ""
    offices = stock[stock["office"] & in_a_region]
    # The last era stands for all eras together, and the first region for the whole country.
    eras = data["era"].values[:-1].tolist()
    regions = data["region"].values[1:].tolist()

    caption = sentences(
        tr("Fig. 8. The cores of the regions' offices, (a) by era and (b) by region."), _note_on_period_bands(grouping)
    )
    yield Plot("fig08-cores", caption, cores.draw_counts(offices, grouping, eras))

    caption = tr(
        "Fig. 9. The regions' site-welded offices, by era and by region: (a) height, (b) first period $T_1$, "
        "(c) $T_1$ times the design base shear coefficient $C_b$, and (d) typical floor area."
    )
    yield Plot("fig09-offices", caption, histograms.draw_offices(site_welded(offices), regions, eras))


def _note_on_period_bands(grouping: Grouping) -> str:
    bands = []
    for name, region in grouping.regions.items():
        if region.periods:
            start, end = region.periods
            bands.append(tr("{region} {start:g} to {end:g} s", region=translated(name), start=start, end=end))
    if not bands:
        return ""
    return tr("Only these first periods are counted: {bands}.", bands=listed(bands))
