"""The analyses of one pier, each in three variants."""

from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from taishin.analysis.pushover import pushover
from taishin.analysis.simulate import simulate
from taishin.io.datasets import described, variable
from taishin.members.code_shear import CODES
from taishin.models.column import Column
from taishin.models.model import read_model
from taishin.motions.read import read_record

VARIANTS: dict[str, dict[str, Any]] = {"lattice": {}, "fibre": {"formulation": "fibre"}, "p_delta": {"p_delta": True}}
STEPS = 150


def _column(model: Path, variant: str) -> Column:
    column = read_model(model, VARIANTS[variant])
    assert isinstance(column, Column)
    return column


def _by_variant(parts: list[xr.Dataset]) -> xr.Dataset:
    labels = variable("variant", list(VARIANTS), "1", "lattice mesh, fibre beam, or lattice mesh with P-delta")
    return xr.concat(parts, "variant", data_vars="all", combine_attrs="override").assign_coords(variant=labels)


def static(model: Path, code: str, drift: float) -> xr.Dataset:
    pushes = {}
    for variant in VARIANTS:
        structure, strains = _column(model, variant).build_with_strains()
        pushes[variant] = pushover(structure, drift=drift, steps=STEPS, gauges=strains if variant == "lattice" else {})
    names = {"displacement": "static_displacement", "base_shear": "static_force"}
    result = _by_variant([push[list(names)].rename(names).drop_attrs(deep=False) for push in pushes.values()])
    result["capacity"] = described(result["static_force"].max("step"), "N", "lateral capacity Va")
    result["strain"] = described(pushes["lattice"]["strain"].isel(step=-1, drop=True), "1", "strain at the last step")

    column, capacity = _column(model, "lattice"), result["capacity"].sel(variant="lattice").item()
    shear = CODES[code](column, column.axial_load + column.weight, capacity * column.height)
    result["row_top"] = variable("row", column.mesh.y[1:], "m", "height of the top of the element row")
    scalars = {
        "code_shear": (shear.total, "N", "shear capacity Vd by the design code"),
        "code_shear_concrete": (shear.concrete, "N", "the concrete's share of Vd"),
        "code_shear_hoops": (shear.hoops, "N", "the hoops' share of Vd"),
        "height": (column.height, "m", "height"),
        "side": (column.depth, "m", "side of the square section"),
        "bar_ratio": (column.bars.area / column.area, "1", "main bar ratio"),
        "hoop_spacing": (column.hoops.spacing, "m", "hoop spacing"),
        "axial_load": (column.axial_load + column.weight, "N", "axial load at the base"),
    }
    return result.assign({name: variable((), *entry) for name, entry in scalars.items()})


def dynamic(model: Path, motion: Path, substeps: int, duration: float | None) -> xr.Dataset:
    record, parts = read_record(motion), []
    record = record.with_duration(min(duration or np.inf, record.time[-1]))
    histories = {"displacement_x": "displacement", "storey_shear_x": "base_shear", "base_moment": "base_moment"}
    names = histories | {f"peak_{old}": f"peak_{new}" for old, new in histories.items()}
    for variant in VARIANTS:
        run = simulate(_column(model, variant), record, substeps=substeps, history=list(histories))
        run = run.isel(angle=0, scale=0, storey=0, mode=0, drop=True).drop_attrs(deep=False)
        parts.append(run[[*names, "period", "collapsed", "energy_error", "halvings"]].rename(names))
    return _by_variant(parts)
