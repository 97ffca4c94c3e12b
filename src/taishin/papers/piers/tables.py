"""The paper's Tables 1 to 3, and what the other two variants change."""

import math
from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.constants import KN, MM, MPA
from taishin.io.datasets import read_dataset
from taishin.papers.piers.published import claim_id, published_values
from taishin.papers.piers.settings import Designs
from taishin.presentation.table import Table, beside

Row = dict[Any, Any]
Pairs = dict[str, tuple[Any, Any]]
"""Our value and the printed one, by quantity."""


def tables(dataset: Path, designs: Designs, claims: Path) -> Iterator[Table]:
    data = read_dataset(dataset)
    published = published_values(claims)
    piers = [data.sel(case=case, code=code) for case, code in product(data["case"].values, data["code"].values)]

    yield Table("table01-conditions", "Table 1. The conditions of design.", _condition_rows(designs), motions=[])

    caption = "Table 2. The piers, with the main bar ratio and the hoop spacing that the model has."
    yield Table("table02-piers", caption, _by_code(piers, lambda pier: _design_cells(pier, designs)), motions=[])

    caption = "Table 3. The capacity Va from the static analysis, and the shear capacity Vd from each pier's own code."
    for pier in piers:
        if pier["code_shear"] < pier["capacity"].sel(variant="lattice"):
            caption += f" Our Vd is below Va in the {pier['code'].item()} pier of Case {pier['case'].item()}."
    yield Table("table03-capacities", caption, _by_code(piers, lambda pier: _capacities(pier, published)), motions=[])

    caption = "The static capacity by the fibre beam and with P-delta, over that of the mesh without P-delta."
    yield Table("static-variants", caption, [_static_variants_row(pier) for pier in piers], motions=[])

    caption = "Peaks of the undamped time histories. The last two columns are over the mesh's without P-delta."
    yield Table("peaks", caption, [_peak_row(pier) for pier in piers])


def _condition_rows(designs: Designs) -> list[Row]:
    heights = " and ".join(f"{height:g}" for height in sorted(set(designs.heights.values())))
    conditions = [
        ("Structure", "A single RC column of rectangular section, 7 or 30 m", f"Square, {heights} m"),
        ("Foundation", "Spread, on rock", "Fixed, with the slip of the bars"),
        ("Top load (kN)", 7000, designs.top_weight / KN),
        ("Input acceleration (gal)", "400 and 800", "See Fig. 3"),
        ("Concrete strength (N/mm2)", 24, designs.concrete_strength / MPA),
        ("Yield strength of the bars (N/mm2)", 345, designs.yield_strength / MPA),
    ]
    return [{"Condition": name, "Ours": ours, "Printed": printed} for name, printed, ours in conditions]


def _by_code(piers: list[xr.Dataset], cells_of: Callable[[xr.Dataset], Pairs]) -> list[Row]:
    """The paper's layout: a block of rows for each case, and the codes side by side."""
    rows: dict[tuple[str, str], Row] = {}
    for pier in piers:
        case = pier["case"].item()
        for quantity, (ours, printed) in cells_of(pier).items():
            row = rows.setdefault((case, quantity), {"Case": case, "Quantity": quantity})
            row |= beside(pier["code"].item(), ours, printed)
    return list(rows.values())


def _design_cells(pier: xr.Dataset, designs: Designs) -> Pairs:
    design = designs.designs[pier["case"].item()][pier["code"].item()]
    return {
        "Side (mm)": (round(pier["side"].item() / MM), round(design.side / MM)),
        "Main bars": (None, design.bars),
        "Main bar ratio (%)": (round(100 * pier["bar_ratio"].item(), 3), design.bar_percent),
        "Hoop legs": (None, design.hoops),
        "Hoop ratio (%)": (None, design.hoop_percent),
        "Hoop spacing (mm)": (round(pier["hoop_spacing"].item() / MM), None),
    }


def _capacities(pier: xr.Dataset, published: dict[str, float]) -> Pairs:
    case = pier["case"].item()
    code = pier["code"].item()
    va = pier["capacity"].sel(variant="lattice").item() / KN
    vd = pier["code_shear"].item() / KN
    printed_va = published.get(claim_id(case, code, "capacity"), math.nan)
    printed_vd = published.get(claim_id(case, code, "code_shear"), math.nan)
    return {
        "Va (kN)": (round(va), printed_va),
        "Vd (kN)": (round(vd), printed_vd),
        "Vd / Va": (round(vd / va, 3), round(printed_vd / printed_va, 3)),
        "Failure": ("flexure" if pier["flexural"] else "shear", "flexure"),
    }


def _static_variants_row(pier: xr.Dataset) -> Row:
    return {"Case": pier["case"].item(), "Code": pier["code"].item(), **_variants_over_mesh(pier["capacity"])}


def _peak_row(pier: xr.Dataset) -> Row:
    mesh = pier.sel(variant="lattice")
    displacement = mesh["peak_displacement"].item()
    drift = displacement / mesh["height"].item()
    has_collapsed = pier["collapsed"].values.astype(bool)
    collapsed_variants = pier["variant"].values[has_collapsed]
    return {
        "Case": pier["case"].item(),
        "Code": pier["code"].item(),
        "Period (s)": round(mesh["period"].item(), 3),
        "Displacement (m)": round(displacement, 4),
        "Drift (%)": round(100 * drift, 2),
        "Base shear (kN)": round(mesh["peak_base_shear"].item() / KN),
        "Collapsed": ", ".join(collapsed_variants) if has_collapsed.any() else "none",
        **_variants_over_mesh(pier["peak_displacement"]),
    }


def _variants_over_mesh(values: xr.DataArray) -> Row:
    ratios = (values / values.sel(variant="lattice")).round(3)
    return {
        "Fibre beam": ratios.sel(variant="fibre").item(),
        "With P-delta": ratios.sel(variant="p_delta").item(),
    }
