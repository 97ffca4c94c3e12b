"""Tables 9 and 10 with our values beside the published ones, and the numbers behind the figures."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.language import tr
from taishin.motions.read import read_record
from taishin.papers.highrise.building import schedule
from taishin.papers.highrise.dataset import frame_share, part_of
from taishin.papers.highrise.settings import Category, Printed, Tower
from taishin.papers.highrise.wording import region_name
from taishin.presentation.incremental import limit_rows
from taishin.presentation.motions import wave_rows
from taishin.presentation.table import Table, beside

Row = dict[Any, Any]


def tables(
    dataset: Path,
    motions: dict[str, Path],
    names: dict[str, str],
    tower: Tower,
    categories: dict[str, Category],
    printed: Printed,
) -> Iterator[Table]:
    """The paper's tables, and then those behind the figures. `names` has each region's motion."""
    data = read_dataset(dataset)
    nagoya = [names["nagoya"]]

    caption = tr("Table 8. The regional categories, their shear models, and the response to each region's wave.")
    yield Table("table08-categories", caption, _category_rows(part_of(data, "regional"), categories))

    caption = tr("Table 9. The published range of sections, and the assumed schedule within it.")
    yield Table("table09-sections", caption, _section_rows(tower), motions=[])

    caption = tr(
        "Table 10. First periods and base shear coefficients at the elastic limit. The model is fitted to them."
    )
    yield Table("table10-periods", caption, _period_rows(part_of(data, "push"), printed), motions=[])

    caption = tr("The motions, and their spectra over their targets from 0.1 to 5 s.")
    records = {names[region]: read_record(path) for region, path in motions.items()}
    yield Table("waves", caption, wave_rows(records))

    caption = tr("The bare frame under the three waves (Fig. 15).")
    yield Table("bare-frame", caption, _bare_frame_rows(part_of(data, "bare")))

    caption = tr("The response at each damper level under the Nagoya wave (Figs. 16 and 17).")
    yield Table("damper-levels", caption, _sweep_rows(part_of(data, "sweep")), motions=nagoya)

    caption = tr("The input at each safety limit, and its margin over the Nagoya wave (Fig. 18).")
    yield Table("safety-limits", caption, _safety_limit_rows(part_of(data, "ida")), motions=nagoya)


def _category_rows(regional: xr.Dataset, categories: dict[str, Category]) -> list[Row]:
    """One row for each quantity, and two columns for each region."""
    rows: dict[str, Row] = {}
    for region in ("tokyo", "nagoya", "osaka"):
        category = categories[region]
        published: dict[str, str] = {
            tr("Height (m)"): _range_text(*category.height),
            tr("Period (s)"): _range_text(*category.period),
            tr("$T_1 C_b$ for design (s)"): _range_text(*category.strength),
        }
        for quantity, value in _category_results(regional.sel(region=region), category).items():
            row = rows.setdefault(quantity, {tr("Quantity"): quantity})
            row |= beside(region_name(region), value, published.get(quantity))
    return list(rows.values())


def _range_text(low: float, high: float) -> str:
    return tr("{low:g} to {high:g}", low=low, high=high)


def _category_results(case: xr.Dataset, category: Category) -> dict[str, float]:
    period = case["first_period"].item()
    return {
        tr("Height (m)"): case["elevation"].max().item(),
        tr("Period (s)"): period,
        tr("$T_1 C_b$ for design (s)"): sum(category.strength) / 2,
        tr("$T_1 C_b$ at the elastic limit (s)"): period * case["limit_coefficient"].item(),
        tr("Number of storeys"): int(case["elevation"].count()),
        tr("$V_E$ (m/s)"): case["equivalent_velocity"].item(),
        tr("Peak drift (rad)"): case["peak_drift"].max().item(),
        tr("Storey ductility"): case["storey_ductility"].max().item(),
        tr("Storey cumulative ratio"): case["storey_cumulative_ratio"].max().item(),
        tr("Collapsed"): bool(case["collapsed"]),
        tr("Energy error"): case["energy_error"].item(),
    }


def _section_rows(tower: Tower) -> list[Row]:
    """The published range, and then the tiers from the top down."""
    beams = _section_range(*tower.beams)
    published = _section_row(tr("Printed range"), _section_range(*tower.columns), beams, beams)

    schedule_y = schedule(tower, "y")
    tiers = []
    for index, (column, beam_x) in enumerate(schedule(tower, "x")):
        _, beam_y = schedule_y[index]
        lowest = index * tower.layout.tier + 1
        highest = min((index + 1) * tower.layout.tier, tower.storeys)
        tiers.append(_section_row(_range_text(lowest, highest), column, beam_x, beam_y))
    return [published, *reversed(tiers)]


def _section_range(lightest: str, heaviest: str) -> str:
    return tr("{low} to {high}", low=lightest.replace("□", "BOX"), high=heaviest.replace("□", "BOX"))


def _section_row(storeys: str, column: str, beam_x: str, beam_y: str) -> Row:
    return {tr("Storeys"): storeys, tr("Column"): column, (tr("Beam"), "X"): beam_x, (tr("Beam"), "Y"): beam_y}


def _period_rows(push: xr.Dataset, printed: Printed) -> list[Row]:
    periods: Row = {tr("Quantity"): tr("First period (s)")}
    coefficients: Row = {tr("Quantity"): tr("$C_b$")}
    products: Row = {tr("Quantity"): tr("$C_b T_1$ (s)")}

    for direction in "xy":
        case = push.sel(direction=direction, mode=1)
        period = case["period"].item()
        coefficient = case["limit_coefficient"].item()
        printed_period = printed.period[direction]
        printed_coefficient = printed.base_shear[direction]
        heading = direction.upper()
        periods |= beside(heading, round(period, 3), printed_period)
        coefficients |= beside(heading, round(coefficient, 4), printed_coefficient)
        products |= beside(heading, round(period * coefficient, 3), round(printed_period * printed_coefficient, 3))
    return [periods, coefficients, products]


def _bare_frame_rows(bare: xr.Dataset) -> list[Row]:
    rows = []
    for region in bare["region"].values:
        rows.append({tr("Wave"): region_name(region), **_response_cells(bare.sel(region=region))})
    return rows


def _sweep_rows(sweep: xr.Dataset) -> list[Row]:
    rows = []
    for scale, level in product(sweep["scale"].values, sweep["damper_level"].values):
        case = sweep.sel(scale=scale, damper_level=level)
        row: Row = {
            tr("Scale"): case["scale"].item(),
            tr("Damper level"): case["damper_level"].item(),
            tr("First period (s)"): case["first_period"].item(),
            tr("First-storey shear coefficient"): case["shear_coefficient"].sel(storey=1).item(),
            tr("First-storey drift (rad)"): case["peak_drift"].sel(storey=1).item(),
            tr("Frame's share of the plastic energy"): frame_share(case).item(),
            **_response_cells(case),
        }
        rows.append(row)
    return rows


def _safety_limit_rows(ida: xr.Dataset) -> list[Row]:
    rows = []
    for level in ida["ida_level"].values:
        for cells in limit_rows(ida.sel(ida_level=level)):
            rows.append({tr("Damper level"): level, **cells})
    return rows


def _response_cells(case: xr.Dataset) -> Row:
    """The peak responses and the energies of one run of the tower."""
    beam_ductility = case["beam_ductility"].max().item()
    ends_of_one_frame = case["beam_energy"].sum() + case["column_energy"].sum()
    end_energy = case.attrs["frames"] * ends_of_one_frame.item()
    return {
        tr("$V_E$ (m/s)"): case["equivalent_velocity"].item(),
        tr("Peak drift (rad)"): case["peak_drift"].max().item(),
        tr("Beam ductility"): beam_ductility,
        tr("Beam plastic ratio"): max(beam_ductility - 1, 0),
        tr("Beam cumulative ratio"): case["beam_cumulative_ratio"].max().item(),
        tr("Column ductility"): case["column_ductility"].max().item(),
        tr("Energy of all member ends (MJ)"): _megajoules(end_energy),
        tr("Frame's plastic energy by the balance (MJ)"): _megajoules(case["balance_energy"].item()),
        tr("Energy error"): case["energy_error"].item(),
        tr("Collapsed"): bool(case["collapsed"]),
    }


def _megajoules(energy: float) -> float:
    # Adding zero turns -0.0 into 0.0.
    return round(energy / 1e6, 4) + 0.0
