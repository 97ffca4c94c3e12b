"""Tables 9 and 10 with our values beside the published ones, and the numbers behind the figures."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.papers.highrise.building import schedule
from taishin.papers.highrise.dataset import frame_share, part_of
from taishin.papers.highrise.settings import Category, Printed, Tower
from taishin.presentation.incremental import limit_rows
from taishin.presentation.motions import wave_rows
from taishin.presentation.table import Table

Rows = list[dict[str, Any]]


def tables(
    dataset: Path,
    motions: dict[str, Path],
    names: dict[str, str],
    tower: Tower,
    categories: dict[str, Category],
    printed: Printed,
) -> Iterator[Table]:
    data, nagoya = read_dataset(dataset), [names["nagoya"]]
    bare, sweep, ida, regional = (part_of(data, prefix) for prefix in ("bare", "sweep", "ida", "regional"))
    caption = "Table 8. The regional categories, their shear models, and the response to each region's wave."
    yield Table("table08-categories", caption, _categories(regional, categories))
    caption = "Table 9. The published range of sections, and the assumed schedule within it."
    yield Table("table09-sections", caption, _sections(tower), motions=[])
    caption = "Table 10. First periods and base shear coefficients at the elastic limit. The model is fitted to them."
    yield Table("table10-periods", caption, _periods(part_of(data, "push"), printed), motions=[])
    records = {names[region]: read_record(path) for region, path in motions.items()}
    yield Table("waves", "The motions, and their spectra over their targets from 0.1 to 5 s.", wave_rows(records))

    rows = [{"Wave": region.title(), **_summary(bare.sel(region=region))} for region in bare["region"].values]
    yield Table("bare-frame", "The bare frame under the three waves (Fig. 15).", rows)
    yield Table("damper-levels", "The sweep under the Nagoya wave (Figs. 16 and 17).", _levels(sweep), motions=nagoya)
    levels = ida["ida_level"].values
    rows = [{"Damper level": level, **row} for level in levels for row in limit_rows(ida.sel(ida_level=level))]
    caption = "The input at each safety limit, and its margin over the Nagoya wave (Fig. 18)."
    yield Table("safety-limits", caption, rows, motions=nagoya)


def _categories(regional: xr.Dataset, categories: dict[str, Category]) -> Rows:
    rows: dict[str, dict[str, Any]] = {}
    for region in ("tokyo", "nagoya", "osaka"):
        case, category = regional.sel(region=region), categories[region]
        period = case["first_period"].item()
        entries = {
            "Height (m)": (category.height, case["elevation"].max().item()),
            "Period (s)": (category.period, period),
            "T1 Cb for design (s)": (category.strength, sum(category.strength) / 2),
            "T1 Cb at the elastic limit (s)": (None, period * case["limit_coefficient"].item()),
            "Storeys": (None, int(case["elevation"].count())),
            "V_E (m/s)": (None, case["equivalent_velocity"].item()),
            "Peak drift (rad)": (None, case["peak_drift"].max().item()),
            "Storey ductility": (None, case["storey_ductility"].max().item()),
            "Storey cumulative ratio": (None, case["storey_cumulative_ratio"].max().item()),
            "Collapsed": (None, bool(case["collapsed"])),
            "Energy error": (None, case["energy_error"].item()),
        }
        for name, (published, ours) in entries.items():
            row = rows.setdefault(name, {"Quantity": name})
            row[f"{region.title()}, published"] = published and f"{published[0]:g} to {published[1]:g}"
            row[f"{region.title()}, ours"] = ours
    return list(rows.values())


def _sections(tower: Tower) -> Rows:
    columns, beams = (" to ".join(pair).replace("□", "BOX") for pair in (tower.columns, tower.beams))
    rows = [{"Storeys": "Published range", "Column": columns, "Beam, X": beams, "Beam, Y": beams}]
    tiers = zip(range(0, tower.storeys, tower.layout.tier), schedule(tower, "x"), schedule(tower, "y"), strict=True)
    for below, (column, along_x), (_, along_y) in reversed(list(tiers)):
        storeys = f"{below + 1} to {min(below + tower.layout.tier, tower.storeys)}"
        rows.append({"Storeys": storeys, "Column": column, "Beam, X": along_x, "Beam, Y": along_y})
    return rows


def _periods(push: xr.Dataset, printed: Printed) -> Rows:
    rows: Rows = [{"Quantity": name} for name in ("First period (s)", "Cb", "Cb T1 (s)")]
    for direction in "xy":
        case = push.sel(direction=direction, mode=1)
        sides = {
            "published": (printed.period[direction], printed.base_shear[direction]),
            "ours": (case["period"].item(), case["limit_coefficient"].item()),
        }
        for side, (period, coefficient) in sides.items():
            for row, value in zip(rows, (period, coefficient, round(period * coefficient, 3)), strict=True):
                row[f"{direction.upper()}, {side}"] = value
    return rows


def _summary(case: xr.Dataset) -> dict[str, Any]:
    ends = case.attrs["frames"] * (case["beam_energy"].sum() + case["column_energy"].sum()).item()
    return {
        "V_E (m/s)": case["equivalent_velocity"].item(),
        "Peak drift (rad)": case["peak_drift"].max().item(),
        "Beam ductility": case["beam_ductility"].max().item(),
        "Beam plastic ratio": max(case["beam_ductility"].max().item() - 1, 0),
        "Beam cumulative ratio": case["beam_cumulative_ratio"].max().item(),
        "Column ductility": case["column_ductility"].max().item(),
        "Energy of all member ends (MJ)": round(ends / 1e6, 4) + 0.0,
        "Frame's plastic energy by the balance (MJ)": round(case["balance_energy"].item() / 1e6, 4) + 0.0,
        "Energy error": case["energy_error"].item(),
        "Collapsed": bool(case["collapsed"]),
    }


def _levels(sweep: xr.Dataset) -> Rows:
    cases = (sweep.sel(scale=s, damper_level=d) for s in sweep["scale"].values for d in sweep["damper_level"].values)
    return [
        {
            "Scale": case["scale"].item(),
            "Damper level": case["damper_level"].item(),
            "First period (s)": case["first_period"].item(),
            "First-storey shear coefficient": case["shear_coefficient"].sel(storey=1).item(),
            "First-storey drift (rad)": case["peak_drift"].sel(storey=1).item(),
            "Frame's share of the plastic energy": frame_share(case).item(),
            **_summary(case),
        }
        for case in cases
    ]
