"""The paper's Tables 1 to 8, and their counterparts for a user's buildings."""

from collections.abc import Iterator
from pathlib import Path

from taishin.assessment.survey.grouping import Grouping
from taishin.io.datasets import read_dataset
from taishin.language import tr
from taishin.papers.survey.claims import how_to_supply_buildings
from taishin.papers.survey.published import read_printed
from taishin.papers.survey.tables.printed import printed_tables
from taishin.papers.survey.tables.stock import stock_tables
from taishin.presentation.table import Table


def tables(dataset: Path, published: Path, grouping: Grouping) -> Iterator[Table]:
    """The paper's tables, and then those of the user's buildings."""
    data = read_dataset(dataset)
    yield from printed_tables(data, read_printed(published))
    if "building" in data.dims:
        yield from stock_tables(data, grouping)
    else:
        rows = [{tr("What to do"): how_to_supply_buildings()}]
        yield Table("buildings", tr("The study names no table of buildings."), rows)
