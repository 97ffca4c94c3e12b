"""The paper's Tables 1 to 3, and what the other two variants change."""

import math
from collections.abc import Callable, Iterator
from itertools import product
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.constants import KN, MM, MPA
from taishin.io.datasets import read_dataset
from taishin.language import listed, sentences, tr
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

    caption = tr("Table 1. The conditions of design.")
    yield Table("table01-conditions", caption, _condition_rows(designs), motions=[])

    caption = tr("Table 2. The piers, with the main bar ratio and the hoop spacing that the model has.")
    yield Table("table02-piers", caption, _by_code(piers, lambda pier: _design_cells(pier, designs)), motions=[])

    caption = tr(
        "Table 3. The capacity $V_a$ from the static analysis, and the shear capacity $V_d$ from each pier's own code."
    )
    for pier in piers:
        if pier["code_shear"] < pier["capacity"].sel(variant="lattice"):
            place = {"code": pier["code"].item(), "case": pier["case"].item()}
            caption = sentences(caption, tr("Our $V_d$ is below $V_a$ in the {code} pier of Case {case}.", **place))
    yield Table("table03-capacities", caption, _by_code(piers, lambda pier: _capacities(pier, published)), motions=[])

    caption = tr("The static capacity by the fibre beam and with P-delta, over that of the mesh without P-delta.")
    yield Table("static-variants", caption, [_static_variants_row(pier) for pier in piers], motions=[])

    caption = tr(
        "Peaks of the undamped time histories. The last two columns are peak displacements over that of the mesh "
        "without P-delta."
    )
    yield Table("peaks", caption, [_peak_row(pier) for pier in piers])


def _condition_rows(designs: Designs) -> list[Row]:
    heights = listed(f"{height:g}" for height in sorted(set(designs.heights.values())))
    conditions = [
        (
            tr("Structure"),
            tr("A single RC column of rectangular section, 7 or 30 m"),
            tr("Square, of height {heights} m", heights=heights),
        ),
        (tr("Foundation"), tr("Spread, on rock"), tr("Fixed, with the slip of the bars")),
        (tr("Top load (kN)"), 7000, designs.top_weight / KN),
        (tr("Input acceleration (gal)"), tr("400 and 800"), tr("See Fig. 3")),
        (tr("Concrete strength (N/mm2)"), 24, designs.concrete_strength / MPA),
        (tr("Yield strength of the bars (N/mm2)"), 345, designs.yield_strength / MPA),
    ]
    return [{tr("Condition"): name, tr("Ours"): ours, tr("Printed"): printed} for name, printed, ours in conditions]


def _by_code(piers: list[xr.Dataset], cells_of: Callable[[xr.Dataset], Pairs]) -> list[Row]:
    """The paper's layout: a block of rows for each case, and the codes side by side."""
    rows: dict[tuple[str, str], Row] = {}
    for pier in piers:
        case = pier["case"].item()
        for quantity, (ours, printed) in cells_of(pier).items():
            row = rows.setdefault((case, quantity), {tr("Case"): case, tr("Quantity"): quantity})
            row |= beside(pier["code"].item(), ours, printed)
    return list(rows.values())


def _design_cells(pier: xr.Dataset, designs: Designs) -> Pairs:
    design = designs.designs[pier["case"].item()][pier["code"].item()]
    return {
        tr("Side of the section (mm)"): (round(pier["side"].item() / MM), round(design.side / MM)),
        tr("Main bars"): (None, design.bars),
        tr("Main bar ratio (%)"): (round(100 * pier["bar_ratio"].item(), 3), design.bar_percent),
        tr("Hoop legs"): (None, design.hoops),
        tr("Hoop ratio (%)"): (None, design.hoop_percent),
        tr("Hoop spacing (mm)"): (round(pier["hoop_spacing"].item() / MM), None),
    }


def _capacities(pier: xr.Dataset, published: dict[str, float]) -> Pairs:
    case = pier["case"].item()
    code = pier["code"].item()
    va = pier["capacity"].sel(variant="lattice").item() / KN
    vd = pier["code_shear"].item() / KN
    printed_va = published.get(claim_id(case, code, "capacity"), math.nan)
    printed_vd = published.get(claim_id(case, code, "code_shear"), math.nan)
    return {
        tr("$V_a$ (kN)"): (round(va), printed_va),
        tr("$V_d$ (kN)"): (round(vd), printed_vd),
        tr("$V_d$ / $V_a$"): (round(vd / va, 3), round(printed_vd / printed_va, 3)),
        tr("Failure mode"): (tr("flexure") if pier["flexural"] else tr("shear"), tr("flexure")),
    }


def _static_variants_row(pier: xr.Dataset) -> Row:
    return {
        tr("Case"): pier["case"].item(),
        tr("Design code"): pier["code"].item(),
        **_variants_over_mesh(pier["capacity"]),
    }


def _peak_row(pier: xr.Dataset) -> Row:
    mesh = pier.sel(variant="lattice")
    displacement = mesh["peak_displacement"].item()
    drift = displacement / mesh["height"].item()
    has_collapsed = pier["collapsed"].values.astype(bool)
    titles = {"lattice": tr("Lattice model"), "fibre": tr("Fibre beam"), "p_delta": tr("With P-delta")}
    collapsed_variants = [titles[variant] for variant in pier["variant"].values[has_collapsed]]
    return {
        tr("Case"): pier["case"].item(),
        tr("Design code"): pier["code"].item(),
        tr("Period (s)"): round(mesh["period"].item(), 3),
        tr("Displacement (m)"): round(displacement, 4),
        tr("Drift (%)"): round(100 * drift, 2),
        tr("Base shear (kN)"): round(mesh["peak_base_shear"].item() / KN),
        tr("Collapsed"): listed(collapsed_variants) or tr("none"),
        **_variants_over_mesh(pier["peak_displacement"]),
    }


def _variants_over_mesh(values: xr.DataArray) -> Row:
    ratios = (values / values.sel(variant="lattice")).round(3)
    return {
        tr("Fibre beam"): ratios.sel(variant="fibre").item(),
        tr("With P-delta"): ratios.sel(variant="p_delta").item(),
    }
