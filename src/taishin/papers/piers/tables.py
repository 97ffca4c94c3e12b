"""The paper's Tables 2 and 3, and what the other two variants change."""

import math
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.papers.piers.published import claim_id, published_values
from taishin.papers.piers.settings import Designs
from taishin.presentation.table import Table


def tables(dataset: Path, designs: Designs, claims: Path) -> Iterator[Table]:
    data, published = read_dataset(dataset), published_values(claims)
    piers = [data.sel(case=case, code=code) for case, code in product(data["case"].values, data["code"].values)]
    caption = "Table 2. The piers, with the main bar ratio and the hoop spacing that the model has."
    yield Table("table02-piers", caption, [_named(pier) | _design(pier, designs) for pier in piers], motions=[])
    caption = "Table 3. The capacity Va from the static analysis, and the shear capacity Vd from each pier's own code."
    yield Table("table03-capacities", caption, [_named(pier) | _margin(pier, published) for pier in piers], motions=[])
    caption = "The static capacity by the fibre beam and with P-delta, over that of the mesh without P-delta."
    yield Table("static-variants", caption, [_named(pier) | _variants(pier, "capacity") for pier in piers], motions=[])
    caption = "Peaks of the undamped time histories. The last two columns are over the mesh's without P-delta."
    yield Table("peaks", caption, [_named(pier) | _peaks(pier) for pier in piers])


def _named(pier: xr.Dataset) -> dict[str, Any]:
    return {"Case": pier["case"].item(), "Code": pier["code"].item()}


def _design(pier: xr.Dataset, designs: Designs) -> dict[str, Any]:
    design = designs.designs[pier["case"].item()][pier["code"].item()]
    return {
        "Height (m)": pier["height"].item(),
        "Side (m)": pier["side"].item(),
        "Main bars": design.bars,
        "Bar ratio (%)": round(100 * pier["bar_ratio"].item(), 3),
        "Published bar ratio (%)": design.bar_percent,
        "Hoop legs": design.hoops,
        "Published hoop ratio (%)": design.hoop_percent,
        "Hoop spacing (mm)": round(1e3 * pier["hoop_spacing"].item()),
    }


def _margin(pier: xr.Dataset, published: dict[str, float]) -> dict[str, Any]:
    ours = pier["capacity"].sel(variant="lattice").item() / 1e3, pier["code_shear"].item() / 1e3
    case, code = _named(pier).values()
    theirs = [published.get(claim_id(case, code, name), math.nan) for name in ("capacity", "code_shear")]
    return {
        "Va (kN)": round(ours[0]),
        "Published Va (kN)": theirs[0],
        "Vd (kN)": round(ours[1]),
        "Published Vd (kN)": theirs[1],
        "Vd / Va": round(ours[1] / ours[0], 3),
        "Published Vd / Va": round(theirs[1] / theirs[0], 3),
        "Failure": "flexure" if pier["flexural"] else "shear",
    }


def _variants(pier: xr.Dataset, name: str) -> dict[str, Any]:
    ratios = (pier[name] / pier[name].sel(variant="lattice")).round(3)
    return {"Fibre beam": ratios.sel(variant="fibre").item(), "With P-delta": ratios.sel(variant="p_delta").item()}


def _peaks(pier: xr.Dataset) -> dict[str, Any]:
    mesh = pier.sel(variant="lattice")
    return {
        "Period (s)": round(mesh["period"].item(), 3),
        "Displacement (m)": round(mesh["peak_displacement"].item(), 4),
        "Drift (%)": round(100 * (mesh["peak_displacement"] / mesh["height"]).item(), 2),
        "Base shear (kN)": round(mesh["peak_base_shear"].item() / 1e3),
        "Collapsed": ", ".join(pier["variant"].values[pier["collapsed"].values.astype(bool)]) or "none",
    } | _variants(pier, "peak_displacement")
