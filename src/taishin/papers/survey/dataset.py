"""The printed counts, the coded example sheet, and the statistics of a user's buildings."""

from pathlib import Path

import numpy as np
import xarray as xr

from taishin.assessment.survey.buildings import read_buildings
from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.sheet import classify_sheet
from taishin.assessment.survey.statistics import stock_statistics
from taishin.io.datasets import variable
from taishin.papers.survey.published import Printed, read_printed


def gather(published: Path, buildings: Path | None, grouping: Grouping, largest_strength_period: float) -> xr.Dataset:
    """The study's dataset. It has the dimension `building` only if a table of buildings is given."""
    data = _printed_dataset(read_printed(published))
    if buildings is None:
        return data
    stock = read_buildings(buildings, grouping)
    return data.merge(stock_statistics(stock, grouping, largest_strength_period))


def _printed_dataset(printed: Printed) -> xr.Dataset:
    """The printed counts over `entry`, and the codes of the example sheet over `item`."""
    regions = [count.region for count in printed.counts]
    eras = [count.era for count in printed.counts]
    buildings = [count.buildings or np.nan for count in printed.counts]
    site_welded = [count.site_welded for count in printed.counts]
    shares = [count.share for count in printed.counts]

    sheet = classify_sheet(**printed.example_sheet)
    codes = sheet.codes()
    printed_codes = [printed.example_codes.get(item, "") for item in codes]
    unread = " ".join(sheet.unread)

    variables = {
        "printed_buildings": variable("entry", buildings, "1", "buildings"),
        "printed_site_welded": variable("entry", site_welded, "1", "site-welded ones"),
        "printed_share": variable("entry", shares, "1", "share of site-welded buildings"),
        "example_code": variable("item", list(codes.values()), "1", "code that the rules give Table 5"),
        "printed_code": variable("item", printed_codes, "1", "Table 6"),
        "example_unread": variable((), unread, "1", "wording of Table 5 that no rule covers"),
    }
    coordinates = {
        "printed_region": variable("entry", regions, "1", "region of a printed count"),
        "printed_era": variable("entry", eras, "1", "era of a printed count"),
        "item": variable("item", list(codes), "1", "item of Table 6"),
    }
    return xr.Dataset(variables, coordinates)
