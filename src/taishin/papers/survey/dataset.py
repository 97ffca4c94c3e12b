"""The printed counts, the coded example sheet, and the statistics of a user's buildings."""

from pathlib import Path

import numpy as np
import xarray as xr

from taishin.assessment.survey.buildings import read_buildings
from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.sheet import classify_sheet
from taishin.assessment.survey.statistics import stock_statistics
from taishin.io.datasets import variable
from taishin.papers.survey.published import read_printed


def dataset(published: Path, buildings: Path | None, grouping: Grouping, largest_strength_period: float) -> xr.Dataset:
    printed = read_printed(published)
    counts, sheet = printed.counts, classify_sheet(**printed.example_sheet)
    codes = sheet.codes()
    data = xr.Dataset(
        {
            "printed_buildings": variable("entry", [one.buildings or np.nan for one in counts], "1", "buildings"),
            "printed_site_welded": variable("entry", [one.site_welded for one in counts], "1", "site-welded ones"),
            "printed_share": variable("entry", [one.share for one in counts], "1", "share of site-welded buildings"),
            "example_code": variable("item", list(codes.values()), "1", "code that the rules give Table 5"),
            "printed_code": variable("item", [printed.example_codes.get(item, "") for item in codes], "1", "Table 6"),
            "example_unread": variable((), " ".join(sheet.unread), "1", "wording of Table 5 that no rule covers"),
        },
        {
            "printed_region": variable("entry", [one.region for one in counts], "1", "region of a printed count"),
            "printed_era": variable("entry", [one.era for one in counts], "1", "era of a printed count"),
            "item": variable("item", list(codes), "1", "item of Table 6"),
        },
    )
    if buildings is None:
        return data
    return data.merge(stock_statistics(read_buildings(buildings, grouping), grouping, largest_strength_period))
