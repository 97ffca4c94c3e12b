"""The survey's figures: those of a user's buildings, or else what the paper's text gives of its own."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd
import xarray as xr

from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.statistics import counted_stock, site_welded
from taishin.io.datasets import read_dataset
from taishin.papers.survey.figures import codes, cores, histograms, printed_values
from taishin.papers.survey.published import Printed, read_printed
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
    caption = "Figs. 1 and 2. The shares that the paper's text gives; nothing here is computed."
    yield Plot("fig01-02-printed", caption, printed_values.draw_shares(printed))

    caption = "Fig. 3. The printed shares of site-welded buildings, and those that the printed counts give."
    yield Plot("fig03-printed", caption, printed_values.draw_welds(printed))

    caption = "Figs. 5 and 6. The printed means and standard deviations over all eras; nothing here is computed."
    yield Plot("fig05-06-printed", caption, printed_values.draw_statistics(printed))


def _code_plots(data: xr.Dataset, stock: pd.DataFrame, printed: Printed) -> Iterator[Plot]:
    """Figs. 1 to 4."""
    eras = data["era"].values.tolist()
    regions = data["region"].values.tolist()
    buildings = f"the study's {len(stock)} buildings"

    caption = f"Fig. 1. The shapes of the members of {buildings}, by Table 1."
    yield Plot("fig01-sections", caption, codes.draw_sections(stock, eras))

    caption = f"Fig. 2. The through members of {buildings}, by Table 2."
    yield Plot("fig02-diaphragms", caption, codes.draw_diaphragms(stock, eras))

    caption = f"Fig. 3. Where the beam ends of {buildings} are welded."
    yield Plot("fig03-welds", caption, codes.draw_welds(stock, regions, eras, printed))

    caption = "Fig. 4. The shapes of column and beam in the site-welded buildings."
    yield Plot("fig04-combinations", caption, codes.draw_combinations(site_welded(stock), eras))


def _statistics_plots(data: xr.Dataset, stock: pd.DataFrame, printed: Printed) -> Iterator[Plot]:
    """Figs. 5 and 6."""
    buildings = f"the study's {len(stock)} buildings"
    key = "Each panel gives the count n, mean E and standard deviation σ, with the site-welded ones' in brackets."

    caption = f"Fig. 5. Cb T1 of {buildings}, up to {data['largest_strength_period'].item():g} s. {key}"
    figure = histograms.draw_by_region_and_era(data, stock, "strength_period", printed)
    yield Plot("fig05-strength-period", caption, figure)

    caption = f"Fig. 6. T1 / H of {buildings}. {key}"
    figure = histograms.draw_by_region_and_era(data, stock, "period_height", printed)
    yield Plot("fig06-period-height", caption, figure)


def _core_layout_plot() -> Plot:
    caption = "Fig. 7. The three core layouts that the paper's text names, sketched in plan."
    return Plot("fig07-core-layouts", caption, cores.draw_layouts())


def _office_plots(data: xr.Dataset, stock: pd.DataFrame, grouping: Grouping) -> Iterator[Plot]:
    """Figs. 8 and 9."""
    in_a_region = stock["building_region"] != ""
    offices = stock[stock["office"] & in_a_region]
    # The last era stands for all eras together, and the first region for the whole country.
    eras = data["era"].values[:-1].tolist()
    regions = data["region"].values[1:].tolist()

    caption = f"Fig. 8. The cores of the regions' offices{_period_bands_text(grouping)}."
    yield Plot("fig08-cores", caption, cores.draw_counts(offices, grouping, eras))

    caption = "Fig. 9. The regions' site-welded offices, by era and by region."
    yield Plot("fig09-offices", caption, histograms.draw_offices(site_welded(offices), regions, eras))


def _period_bands_text(grouping: Grouping) -> str:
    bands = []
    for name, region in grouping.regions.items():
        if region.periods:
            start, end = region.periods
            bands.append(f"{name} {start:g} to {end:g} s")
    if not bands:
        return ""
    return f", within periods of {', '.join(bands)}"
