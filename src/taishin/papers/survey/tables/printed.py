"""The tables and the numbers that the paper prints."""

from collections.abc import Iterator

import xarray as xr

from taishin.assessment.survey.grouping import NATIONWIDE
from taishin.language import listed, sentences, tr, translated
from taishin.papers.survey.published import Category, Printed
from taishin.papers.survey.tables.cells import (
    Row,
    category_ranges,
    core_item,
    floor_area_item,
    range_text,
    rows_from_columns,
)
from taishin.papers.survey.wording import core_name, era_name, group_name, short_era_name, statistic_name
from taishin.presentation.table import Table, beside

_SHEET_CELLS = {"frame": "骨組形式種別", "sections": "柱・はり断面材料", "joints": "柱・はり接合部"}


def printed_tables(data: xr.Dataset, printed: Printed) -> Iterator[Table]:
    """Tables 1 to 8, and the printed numbers of Figs. 3, 5 and 6."""
    caption = tr("Tables 1 to 4. The codes and their wording, as printed.")
    yield Table("table01-04-codes", caption, _code_rows(printed))

    caption = tr("Table 5. The cells of the example sheet that are coded, as printed.")
    rows = [
        {tr("Cell of the sheet"): _SHEET_CELLS[name], tr("Wording"): text.strip()}
        for name, text in printed.example_sheet.items()
    ]
    yield Table("table05-sheet", caption, rows)

    caption = tr("Table 6. The codes of the example sheet in Table 5. The paper takes every splice as welded on site.")
    if unread := data["example_unread"].item():
        caption = sentences(caption, tr("No rule covers: {wording}", wording=unread))
    yield Table("table06-example", caption, _example_rows(data))

    caption = tr("Table 7. The paper's buildings by era, as printed.")
    yield Table("table07-eras", caption, _era_rows(printed))

    caption = tr("Fig. 3. The printed shares of site-welded buildings, beside their counts.")
    yield Table("printed-shares", caption, _share_rows(printed))

    caption = tr("Figs. 5 and 6. The printed statistics over all eras.")
    yield Table("printed-statistics", caption, moment_rows(printed))

    caption = tr("Table 8. The categories of existing high-rises, as printed.")
    columns = {region: _category_column(category) for region, category in printed.categories.items()}
    yield Table("table08-categories", caption, rows_from_columns(columns))


def _code_rows(printed: Printed) -> list[Row]:
    rows = []
    for table, codes in printed.codes.items():
        for code, wordings in codes.items():
            rows.append({tr("Table"): translated(table), tr("Code"): code, tr("Wording"): listed(wordings)})
    return rows


def _example_rows(data: xr.Dataset) -> list[Row]:
    joints = (tr("Beam-to-column joint"), tr("Column splice"), tr("Beam splice"))
    # The rows of Table 6, with the item that stands under each of those.
    layout = {
        tr("Shape of the members"): (None, "columns", "beams"),
        tr("Through member"): ("diaphragm", None, None),
        tr("Connection of the flange"): ("joint_flange", "column_splice_flange", "beam_splice_flange"),
        tr("Connection of the web"): ("joint_web", "column_splice_web", "beam_splice_web"),
        tr("Place of welding"): ("joint_weld", None, None),
    }
    rows = []
    for label, items in layout.items():
        row: Row = {tr("Item"): label}
        for joint, item in zip(joints, items, strict=True):
            codes = [data[name].sel(item=item).item() if item else None for name in ("example_code", "printed_code")]
            row |= beside(joint, *codes)
        rows.append(row)
    return rows


def _era_rows(printed: Printed) -> list[Row]:
    buildings: Row = {tr("Item"): tr("Buildings")}
    site_welded: Row = {tr("Item"): tr("With site-welded beam ends")}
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
            tr("Region"): translated(count.region),
            tr("Era"): short_era_name(count.era),
            tr("Buildings"): count.buildings,
            tr("Site-welded"): count.site_welded,
            tr("Printed share"): count.share,
            tr("Share of the counts"): share,
        }
        rows.append(row)
    return rows


def moment_rows(printed: Printed) -> list[Row]:
    rows = []
    for quantity, regions in printed.moments.items():
        for region, groups in regions.items():
            for group, (mean, deviation) in groups.items():
                row = {
                    tr("Quantity"): statistic_name(quantity),
                    tr("Region"): translated(region),
                    tr("Group"): group_name(group),
                    tr("Mean"): mean,
                    tr("Standard deviation"): deviation,
                }
                rows.append(row)
    return rows


def _category_column(category: Category) -> dict[str, str]:
    column = {}
    for item, quantity in category_ranges().items():
        column[item] = range_text(getattr(category, quantity))
    for era, areas in enumerate(category.floor_areas, start=1):
        column[floor_area_item(era)] = range_text(areas)
    for era, core in enumerate(category.cores, start=1):
        column[core_item(era)] = core_name(core)
    return column
