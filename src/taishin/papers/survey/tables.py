"""The paper's Tables 1 to 8, and their counterparts for a user's buildings."""

from collections.abc import Iterator, Sequence
from itertools import product
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from taishin.assessment.survey.buildings import CORES
from taishin.assessment.survey.grouping import ALL_ERAS, NATIONWIDE, Grouping
from taishin.assessment.survey.statistics import GROUPS, QUANTITIES, counted_stock, select, site_welded
from taishin.io.datasets import read_dataset
from taishin.papers.survey.claims import HOW_TO_SUPPLY_BUILDINGS
from taishin.papers.survey.published import Printed, read_printed
from taishin.presentation.table import Table

_Rows = list[dict[str, Any]]
_RANGES = {"Height (m)": "height", "Period (s)": "period", "T1 Cb (s)": "strength_period"}
_CODED = ("column_shape", "beam_shape", "diaphragm", "weld")
_CONNECTIONS = [f"{kind}_{part}" for kind in ("joint", "column_splice", "beam_splice") for part in ("flange", "web")]
_CONSEQUENCES = {
    "date": "is in no era, so the building is not counted",
    "prefecture": "counted nationwide only",
    "core": "counted as unread",
}


def tables(dataset: Path, published: Path, grouping: Grouping) -> Iterator[Table]:
    data, printed = read_dataset(dataset), read_printed(published)
    yield from _printed_tables(data, printed)
    if "building" not in data.dims:
        yield Table("buildings", "The study names no table of buildings.", [{"What to do": HOW_TO_SUPPLY_BUILDINGS}])
        return
    yield Table("buildings", "The codes of each building. N is not stated, and ? is not read.", _codes(data))
    yield Table("unread", "Wording that no rule covers.", _unread(data) or [{"Wording": "There is none."}])
    yield Table("counts", "Table 7 and Fig. 3, of the study's buildings.", _counts(data))
    yield Table("shares", "Figs. 1 to 3, of the study's buildings: the count of each code by era.", _shares(data))
    yield Table("statistics", "Figs. 5 and 6, of the study's buildings.", _statistics(data))
    caption = "Table 8, of the study's site-welded offices: the middle half of each value, and the commonest core."
    yield Table("categories", caption, _categories(data, list(grouping.regions)))


def _printed_tables(data: xr.Dataset, printed: Printed) -> Iterator[Table]:
    rows: _Rows = [
        {"Table": table, "Code": code, "Wording": ", ".join(wordings)}
        for table, codes in printed.codes.items()
        for code, wordings in codes.items()
    ]
    yield Table("table01-04-codes", "Tables 1 to 4. The codes and their wording, as printed.", rows)

    items = zip(data["item"].values, data["example_code"].values, data["printed_code"].values, strict=True)
    rows = [{"Item": _heading(item), "Computed": ours, "Published": theirs} for item, ours, theirs in items]
    rows.append({"Item": "Wording that no rule covers", "Computed": data["example_unread"].item()})
    yield Table("table06-example", "Table 6. The codes of the example sheet in Table 5.", rows)

    nationwide = [count for count in printed.counts if count.region == NATIONWIDE]
    rows = [
        {"Count": label} | {era_name(count.era): getattr(count, name) for count in nationwide}
        for label, name in (("Buildings", "buildings"), ("With site-welded beam ends", "site_welded"))
    ]
    yield Table("table07-eras", "Table 7. The paper's buildings by era, as printed.", rows)

    rows = [
        {"Region": count.region, "Era": count.era, "Buildings": count.buildings, "Site-welded": count.site_welded}
        | {"Printed share": count.share, "Share of the counts": count.buildings and count.site_welded / count.buildings}
        for count in printed.counts
    ]
    yield Table("printed-shares", "Fig. 3. The printed shares of site-welded buildings, beside their counts.", rows)

    rows = [
        {"Quantity": _quantity(name), "Region": region, "Buildings": group, "Mean": mean, "Standard deviation": std}
        for name, regions in printed.moments.items()
        for region, groups in regions.items()
        for group, (mean, std) in groups.items()
    ]
    yield Table("printed-statistics", "Figs. 5 and 6. The printed statistics over all eras.", rows)

    columns = {
        region: {label: _span(getattr(category, name)) for label, name in _RANGES.items()}
        | {f"Floor area, era {era} (m2)": _span(area) for era, area in enumerate(category.floor_areas, 1)}
        | {f"Core, era {era}": core for era, core in enumerate(category.cores, 1)}
        for region, category in printed.categories.items()
    }
    yield Table("table08-categories", "Table 8. The categories of existing high-rises, as printed.", _turned(columns))


def era_name(era: str) -> str:
    return "All eras" if era == ALL_ERAS else f"Era {era}"


def _heading(name: str) -> str:
    return name.replace("_", " ").capitalize()


def _quantity(name: str) -> str:
    unit, symbol = QUANTITIES[name]
    return f"{symbol} ({unit})"


def _span(ends: Sequence[float]) -> str:
    return "" if pd.isna(ends[0]) else " to ".join(dict.fromkeys(f"{float(f'{end:.3g}'):g}" for end in ends))


def _turned(columns: dict[str, dict[str, str]]) -> _Rows:
    labels = dict.fromkeys(label for column in columns.values() for label in column)
    return [{"Item": label} | {region: column.get(label) for region, column in columns.items()} for label in labels]


def _codes(data: xr.Dataset) -> _Rows:
    names = ("line", "name", "building_era", "building_region", *_CODED, *_CONNECTIONS, "core")
    headings = [_heading(name.removeprefix("building_")) for name in names]
    return [dict(zip(headings, row, strict=True)) for row in zip(*(data[name].values for name in names), strict=True)]


def _unread(data: xr.Dataset) -> _Rows:
    rows = []
    for line, name, entries in zip(data["line"].values, data["name"].values, data["unread"].values, strict=True):
        for column, _, wording in (entry.partition(": ") for entry in entries.splitlines()):
            outcome = _CONSEQUENCES.get(column, "not coded")
            rows.append({"Line": line, "Name": name, "Column": column, "Wording": wording, "Outcome": outcome})
    return rows


def _counts(data: xr.Dataset) -> _Rows:
    rows = []
    for region, era in product(data["region"].values, data["era"].values):
        total, site, shop = (int(data[name].loc[region, era]) for name in ("buildings", "site_welded", "shop_welded"))
        counts = {"Buildings": total, "Site-welded": site, "Shop-welded": shop}
        rows.append({"Region": region, "Era": era} | counts | {"Site-welded share": site / total if total else None})
    return rows


def _shares(data: xr.Dataset) -> _Rows:
    stock = counted_stock(data)
    eras = {era_name(era): select(stock, era=era) for era in data["era"].values}
    return [
        {"Item": _heading(name), "Code": code} | {era: int((some[name] == code).sum()) for era, some in eras.items()}
        for name in _CODED
        for code in sorted(stock[name].unique())
    ]


def _statistics(data: xr.Dataset) -> _Rows:
    rows = []
    for name, region, era, group in product(QUANTITIES, data["region"].values, data["era"].values, GROUPS):
        count, mean, std = (data[f"{name}_{of}"].loc[region, era, group].item() for of in ("count", "mean", "std"))
        place = {"Quantity": _quantity(name), "Region": region, "Era": era, "Buildings": group}
        rows.append(place | {"Count": int(count), "Mean": mean, "Standard deviation": std})
    return rows


def _categories(data: xr.Dataset, regions: list[str]) -> _Rows:
    def middle(values: pd.Series) -> str:
        return _span(values.quantile([0.25, 0.75]).tolist())

    stock, columns = site_welded(counted_stock(data)), {}
    for region in regions:
        offices = select(stock[stock["office"]], region)
        eras = {era: select(offices, era=era) for era in data["era"].values[:-1]}
        cores = {era: some["core"][some["core"].isin(CORES)].mode() for era, some in eras.items()}
        columns[region] = (
            {"Buildings": str(len(offices))}
            | {label: middle(offices[name]) for label, name in _RANGES.items()}
            | {f"Floor area, era {era} (m2)": middle(some["floor_area"]) for era, some in eras.items()}
            | {f"Core, era {era}": ", ".join(commonest) for era, commonest in cores.items()}
        )
    return _turned(columns)
