"""The arithmetic of the printed counts, and the coding of the example sheet."""

from collections.abc import Iterator
from pathlib import Path

import xarray as xr

from taishin.assessment.survey.grouping import ALL_ERAS, NATIONWIDE
from taishin.io.datasets import read_dataset
from taishin.language import listed, sentences, tr
from taishin.workflow.findings import Finding


def how_to_supply_buildings() -> str:
    return tr("To draw Figs. 1 to 9, set buildings in the study's YAML to a CSV table of your own.")


def findings(dataset: Path) -> Iterator[Finding]:
    """One finding for each row of `data/claims/survey.csv`."""
    data = read_dataset(dataset)
    counts = data[["printed_buildings", "printed_site_welded"]]
    region = data["printed_region"]
    era = data["printed_era"]

    nationwide = counts.isel(entry=(region == NATIONWIDE) & (era != ALL_ERAS)).sum()
    yield Finding("survey.buildings", nationwide["printed_buildings"].item(), "The sum of Table 7's four eras.")
    yield Finding("survey.site_welded", _site_welded_share(nationwide), "The sums of Table 7's two rows, divided.")

    osaka = counts.isel(entry=(region == "Osaka") & (era == ALL_ERAS)).sum()
    yield Finding("survey.site_welded_osaka", _site_welded_share(osaka), "The printed counts, divided.")

    yield _example_sheet(data)
    for quantity in ("strength_period", "period_height"):
        note = sentences(tr("The paper's database is not public."), _note_on_users_buildings(data, quantity))
        yield Finding(f"survey.{quantity}", None, note)


def _site_welded_share(counts: xr.Dataset) -> float:
    return (counts["printed_site_welded"] / counts["printed_buildings"]).item()


def _example_sheet(data: xr.Dataset) -> Finding:
    """Whether the rules turn the sheet of Table 5 into the codes of Table 6."""
    differs = data["example_code"] != data["printed_code"]
    wrong_items = data["item"].values[differs.values].tolist()
    note = tr("The rules code {count} items from the text of Table 5.", count=data.sizes["item"])
    if wrong_items:
        note = sentences(note, tr("These differ from Table 6: {items}.", items=listed(wrong_items)))
    return Finding("survey.example_sheet", not wrong_items, note)


def _note_on_users_buildings(data: xr.Dataset, quantity: str) -> str:
    if "building" not in data.dims:
        return how_to_supply_buildings()
    whole_stock = data.sel(region=NATIONWIDE, era=ALL_ERAS, group="all")
    count = int(whole_stock[f"{quantity}_count"])
    if count == 0:
        return tr("No building in the study's table has this value.")
    mean = whole_stock[f"{quantity}_mean"].item()
    return tr("The {count} buildings in the study's table that have it give {mean:.3g}.", count=count, mean=mean)
