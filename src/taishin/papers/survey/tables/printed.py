"""The tables and the numbers that the paper prints."""

from collections.abc import Iterator

import xarray as xr

from taishin.assessment.survey.grouping import NATIONWIDE
from taishin.papers.survey.published import Category, Printed
from taishin.papers.survey.tables.cells import (
    CATEGORY_RANGES,
    Row,
    era_name,
    quantity_heading,
    range_text,
    rows_from_columns,
)
from taishin.presentation.table import Table, beside

_SHEET_CELLS = {"frame": "骨組形式種別", "sections": "柱・はり断面材料", "joints": "柱・はり接合部"}
_JOINTS = ("Beam-to-column joint", "Column splice", "Beam splice")
# The rows of Table 6, with the item that stands under each of those.
_EXAMPLE_LAYOUT = {
    "Shape of the members": (None, "columns", "beams"),
    "Through member": ("diaphragm", None, None),
    "Connection of the flange": ("joint_flange", "column_splice_flange", "beam_splice_flange"),
    "Connection of the web": ("joint_web", "column_splice_web", "beam_splice_web"),
    "Place of welding": ("joint_weld", None, None),
}


def printed_tables(data: xr.Dataset, printed: Printed) -> Iterator[Table]:
    """Tables 1 to 8, and the printed numbers of Figs. 3, 5 and 6."""
    caption = "Tables 1 to 4. The codes and their wording, as printed."
    yield Table("table01-04-codes", caption, _code_rows(printed))

    caption = "Table 5. The cells of the example sheet that are coded, as printed."
    rows = [{"Cell": _SHEET_CELLS[name], "Wording": text.strip()} for name, text in printed.example_sheet.items()]
    yield Table("table05-sheet", caption, rows)

    caption = "Table 6. The codes of the example sheet in Table 5. The paper takes every splice as welded on site."
    if unread := data["example_unread"].item():
        caption += f" No rule covers: {unread}"
    yield Table("table06-example", caption, _example_rows(data))

    caption = "Table 7. The paper's buildings by era, as printed."
    yield Table("table07-eras", caption, _era_rows(printed))

    caption = "Fig. 3. The printed shares of site-welded buildings, beside their counts."
    yield Table("printed-shares", caption, _share_rows(printed))

    caption = "Figs. 5 and 6. The printed statistics over all eras."
    yield Table("printed-statistics", caption, _statistics_rows(printed))

    caption = "Table 8. The categories of existing high-rises, as printed."
    columns = {region: _category_column(category) for region, category in printed.categories.items()}
    yield Table("table08-categories", caption, rows_from_columns(columns))


def _code_rows(printed: Printed) -> list[Row]:
    rows = []
    for table, codes in printed.codes.items():
        for code, wordings in codes.items():
            rows.append({"Table": table, "Code": code, "Wording": ", ".join(wordings)})
    return rows


def _example_rows(data: xr.Dataset) -> list[Row]:
    rows = []
    for label, items in _EXAMPLE_LAYOUT.items():
        row: Row = {"Item": label}
        for joint, item in zip(_JOINTS, items, strict=True):
            codes = [data[name].sel(item=item).item() if item else None for name in ("example_code", "printed_code")]
            row |= beside(joint, *codes)
        rows.append(row)
    return rows


def _era_rows(printed: Printed) -> list[Row]:
    buildings: Row = {"Count": "Buildings"}
    site_welded: Row = {"Count": "With site-welded beam ends"}
    for count in printed.counts:
        if count.region == NATIONWIDE:
            buildings[era_name(count.era)] = count.buildings
            site_welded[era_name(count.era)] = count.site_welded
    return [buildings, site_welded]


def _share_rows(printed: Printed) -> list[Row]:
    rows = []
    for count in printed.counts:
        # Without a number of buildings to divide by, the cell repeats that blank or zero.
        share = count.site_welded / count.buildings if count.buildings else count.buildings
        row = {
            "Region": count.region,
            "Era": count.era,
            "Buildings": count.buildings,
            "Site-welded": count.site_welded,
            "Printed share": count.share,
            "Share of the counts": share,
        }
        rows.append(row)
    return rows


def _statistics_rows(printed: Printed) -> list[Row]:
    rows = []
    for quantity, regions in printed.moments.items():
        for region, groups in regions.items():
            for group, (mean, deviation) in groups.items():
                row = {
                    "Quantity": quantity_heading(quantity),
                    "Region": region,
                    "Buildings": group,
                    "Mean": mean,
                    "Standard deviation": deviation,
                }
                rows.append(row)
    return rows


def _category_column(category: Category) -> dict[str, str]:
    column = {}
    for item, quantity in CATEGORY_RANGES.items():
        column[item] = range_text(getattr(category, quantity))
    for era, areas in enumerate(category.floor_areas, start=1):
        column[f"Floor area, era {era} (m2)"] = range_text(areas)
    for era, core in enumerate(category.cores, start=1):
        column[f"Core, era {era}"] = core
    return column
