"""The paper's Tables 2 and 3, and what the other two variants change."""

import math
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.constants import KN
from taishin.io.datasets import read_dataset
from taishin.papers.piers.published import claim_id, published_values
from taishin.papers.piers.settings import Designs
from taishin.presentation.table import Table

Row = dict[str, Any]


def tables(dataset: Path, designs: Designs, claims: Path) -> Iterator[Table]:
    data = read_dataset(dataset)
    published = published_values(claims)
    piers = [data.sel(case=case, code=code) for case, code in product(data["case"].values, data["code"].values)]

    caption = "Table 2. The piers, with the main bar ratio and the hoop spacing that the model has."
    yield Table("table02-piers", caption, [_design_row(pier, designs) for pier in piers], motions=[])

    caption = "Table 3. The capacity Va from the static analysis, and the shear capacity Vd from each pier's own code."
    yield Table("table03-capacities", caption, [_capacity_row(pier, published) for pier in piers], motions=[])

    caption = "The static capacity by the fibre beam and with P-delta, over that of the mesh without P-delta."
    yield Table("static-variants", caption, [_static_variants_row(pier) for pier in piers], motions=[])

    caption = "Peaks of the undamped time histories. The last two columns are over the mesh's without P-delta."
    yield Table("peaks", caption, [_peak_row(pier) for pier in piers])


def _design_row(pier: xr.Dataset, designs: Designs) -> Row:
    case = pier["case"].item()
    code = pier["code"].item()
    design = designs.designs[case][code]
    return {
        "Case": case,
        "Code": code,
        "Height (m)": pier["height"].item(),
        "Side (m)": pier["side"].item(),
        "Main bars": design.bars,
        "Bar ratio (%)": round(100 * pier["bar_ratio"].item(), 3),
        "Published bar ratio (%)": design.bar_percent,
        "Hoop legs": design.hoops,
        "Published hoop ratio (%)": design.hoop_percent,
        "Hoop spacing (mm)": round(1e3 * pier["hoop_spacing"].item()),
    }


def _capacity_row(pier: xr.Dataset, published: dict[str, float]) -> Row:
    case = pier["case"].item()
    code = pier["code"].item()
    va = pier["capacity"].sel(variant="lattice").item() / KN
    vd = pier["code_shear"].item() / KN
    published_va = published.get(claim_id(case, code, "capacity"), math.nan)
    published_vd = published.get(claim_id(case, code, "code_shear"), math.nan)
    return {
        "Case": case,
        "Code": code,
        "Va (kN)": round(va),
        "Published Va (kN)": published_va,
        "Vd (kN)": round(vd),
        "Published Vd (kN)": published_vd,
        "Vd / Va": round(vd / va, 3),
        "Published Vd / Va": round(published_vd / published_va, 3),
        "Failure": "flexure" if pier["flexural"] else "shear",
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
