"""The analyses of the piers of one case, each in three variants."""

from pathlib import Path
from typing import Any

import xarray as xr

from taishin.analysis.gather import stacked
from taishin.analysis.pushover import pushover
from taishin.analysis.simulate import QUALITY, simulate
from taishin.io.datasets import described, variable
from taishin.members.code_shear import CODES
from taishin.models.column import Column
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.settings import Substeps

VARIANTS: dict[str, dict[str, Any]] = {
    "lattice": {},
    "fibre": {"formulation": "fibre"},
    "p_delta": {"p_delta": True},
}
"""What each variant changes in the model file."""
STEPS = 150

# The study's name for each result of the solver that it keeps.
_STATIC_NAMES = {"displacement": "static_displacement", "base_shear": "static_force"}
_HISTORY_NAMES = {"displacement_x": "displacement", "storey_shear_x": "base_shear", "base_moment": "base_moment"}
_PEAK_NAMES = {f"peak_{old}": f"peak_{new}" for old, new in _HISTORY_NAMES.items()}


def static_of_case(models: dict[str, Path], drift: float) -> xr.Dataset:
    """`models` are the piers, by the code that each was designed to."""
    piers = [static(model, code, drift) for code, model in models.items()]
    return _stack_codes(piers, list(models))


def dynamic_of_case(models: dict[str, Path], motion: Path, substeps: Substeps, duration: float | None) -> xr.Dataset:
    piers = [dynamic(model, motion, substeps, duration) for model in models.values()]
    return _stack_codes(piers, list(models))


def _stack_codes(piers: list[xr.Dataset], codes: list[str]) -> xr.Dataset:
    return stacked(piers, variable("code", codes, "1", "design code"))


def static(model: Path, code: str, drift: float) -> xr.Dataset:
    """The load-displacement curves, the capacities Va and Vd, and the mesh's strains at the last step."""
    pushovers = {variant: _push(model, variant, drift) for variant in VARIANTS}
    curves = []
    for pushed in pushovers.values():
        curve = pushed[list(_STATIC_NAMES)].rename(_STATIC_NAMES)
        curves.append(curve.drop_attrs(deep=False))
    result = _stack_variants(curves)
    result["capacity"] = described(result["static_force"].max("step"), "N", "lateral capacity Va")
    final_strain = pushovers["lattice"]["strain"].isel(step=-1, drop=True)
    result["strain"] = described(final_strain, "1", "strain at the last step")

    column = _read_column(model, "lattice")
    axial_load = column.axial_load + column.weight
    base_moment = result["capacity"].sel(variant="lattice").item() * column.height
    shear = CODES[code](column, axial_load, base_moment)
    return result.assign(
        row_top=variable("row", column.mesh.y[1:], "m", "height of the top of the element row"),
        code_shear=variable((), shear.total, "N", "shear capacity Vd by the design code"),
        code_shear_concrete=variable((), shear.concrete, "N", "the concrete's share of Vd"),
        code_shear_hoops=variable((), shear.hoops, "N", "the hoops' share of Vd"),
        height=variable((), column.height, "m", "height"),
        side=variable((), column.depth, "m", "side of the square section"),
        bar_ratio=variable((), column.bars.whole_area / column.area, "1", "main bar ratio"),
        hoop_spacing=variable((), column.hoops.spacing, "m", "hoop spacing"),
        axial_load=variable((), axial_load, "N", "axial load at the base"),
    )


def _push(model: Path, variant: str, drift: float) -> xr.Dataset:
    structure, strain_gauges = _read_column(model, variant).build_with_strains()
    gauges = strain_gauges if variant == "lattice" else {}
    return pushover(structure, drift=drift, steps=STEPS, gauges=gauges)


def dynamic(model: Path, motion: Path, substeps: Substeps, duration: float | None) -> xr.Dataset:
    """The time histories and their peaks."""
    record = read_record(motion)
    end_time = record.time[-1]
    if duration:
        end_time = min(duration, end_time)
    record = record.with_duration(end_time)

    names = {**_HISTORY_NAMES, **_PEAK_NAMES}
    responses = []
    for variant in VARIANTS:
        structure = _read_column(model, variant).build().watching(*_HISTORY_NAMES)
        response = simulate(structure, record, substeps=substeps, history=list(_HISTORY_NAMES))
        response = response.isel(angle=0, scale=0, storey=0, mode=0, drop=True).drop_attrs(deep=False)
        kept = response[[*names, "period", *QUALITY, "halvings"]]
        responses.append(kept.rename(names))
    return _stack_variants(responses)


def _read_column(model: Path, variant: str) -> Column:
    column = read_model(model, VARIANTS[variant])
    assert isinstance(column, Column)
    return column


def _stack_variants(results: list[xr.Dataset]) -> xr.Dataset:
    labels = variable("variant", list(VARIANTS), "1", "lattice mesh, fibre beam, or lattice mesh with P-delta")
    joined = xr.concat(results, "variant", data_vars="all", combine_attrs="override")
    return joined.assign_coords(variant=labels)
