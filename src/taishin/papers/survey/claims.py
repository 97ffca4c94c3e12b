"""The arithmetic of the printed counts, and the coding of the example sheet."""

from collections.abc import Iterator
from pathlib import Path

import xarray as xr

from taishin.assessment.survey.grouping import ALL_ERAS, NATIONWIDE
from taishin.io.datasets import read_dataset
from taishin.workflow.findings import Finding

HOW_TO_SUPPLY_BUILDINGS = "To draw Figs. 1 to 9, set buildings in the study's YAML to a CSV table of your own."


def claims(dataset: Path) -> Iterator[Finding]:
    data = read_dataset(dataset)
    counts, is_total = data[["printed_buildings", "printed_site_welded"]], data["printed_era"] == ALL_ERAS
    eras = counts.isel(entry=(data["printed_region"] == NATIONWIDE) & ~is_total).sum()
    osaka = counts.isel(entry=(data["printed_region"] == "Osaka") & is_total).sum()
    yield Finding("survey.buildings", eras["printed_buildings"].item(), "The sum of Table 7's four eras.")
    yield Finding("survey.site_welded", _share(eras), "The sums of Table 7's two rows, divided.")
    yield Finding(
        "survey.site_welded_osaka",
        _share(osaka),
        "The printed counts, divided.",
        "The printed share is a slip. With 85 buildings, 46% of Osaka's in eras 1 and 2 are site-welded, as "
        "nationwide; 69% would need 78% of them, more than in era 3, which the paper calls the peak.",
    )
    wrong = data["item"].values[(data["example_code"] != data["printed_code"]).values]
    yield Finding(
        "survey.example_sheet",
        not len(wrong),
        f"The rules code {data.sizes['item']} items from the text of Table 5.",
        f"These differ from Table 6: {', '.join(wrong)}.",
    )
    for name in ("strength_period", "period_height"):
        yield Finding(f"survey.{name}", None, f"The paper's database is not public. {_own_stock(data, name)}")


def _share(counts: xr.Dataset) -> float:
    return (counts["printed_site_welded"] / counts["printed_buildings"]).item()


def _own_stock(data: xr.Dataset, name: str) -> str:
    if "building" not in data.dims:
        return HOW_TO_SUPPLY_BUILDINGS
    whole = data.sel(region=NATIONWIDE, era=ALL_ERAS, group="all")
    if not (count := int(whole[f"{name}_count"])):
        return "No building in the study's table has this value."
    return f"The {count} buildings in the study's table that have it give {whole[f'{name}_mean'].item():.3g}."
