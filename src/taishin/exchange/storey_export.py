"""A shear model as a table of storeys, which `storey_table` reads again."""

import math

import xarray as xr

from taishin.errors import InputError
from taishin.exchange.storey_table import keys_by_name
from taishin.hysteresis.law import Law
from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.models.shear import ShearModel
from taishin.warning import some_of, warn

_COLUMNS = {
    "storey": ("1", "storey, from the bottom up"),
    "height": ("m", "storey height"),
    "mass": ("kg", "mass of the floor above the storey"),
    "spring": ("1", "name of the spring"),
    "law": ("1", "rule of the loops"),
    "K1": ("N/m", "first stiffness"),
    "Q1": ("N", "shear at the first corner"),
    "d2": ("m", "drift at the second corner"),
    "Q2": ("N", "shear at the second corner"),
    "hardening": ("1", "last slope over the first"),
    "damping": ("1", "damping ratio"),
}
_IN_THE_TABLE = {"kind", "title", "damping", "ratio", "storeys", "height", "mass", "springs"}
_OF_A_BACKBONE = {"law", "stiffness", "strength", "points", "hardening"}


def storey_dataset(model: Model) -> xr.Dataset:
    """An entry for each spring of each storey. What a table cannot hold is warned of."""
    assert isinstance(model, ShearModel)
    rows = []
    for number, storey in enumerate(model.storeys, 1):
        if not storey.springs:
            raise InputError(f"storey {number} has no spring that a table could hold; write a .yaml file")
        for name, law in storey.springs.items():
            rows.append((number, storey.height, storey.mass, name, law.law, *_backbone(law), model.damping.ratio))
    lost = _other_keys(model)
    if lost:
        warn("storey table", f"a table cannot hold the model's {some_of(lost)}; write a .yaml file to keep all of it")
    columns = zip(_COLUMNS.items(), zip(*rows, strict=True), strict=True)
    return xr.Dataset({name: variable("storey", values, *meaning) for (name, meaning), values in columns})


def _backbone(law: Law) -> tuple[float, float, float, float, float]:
    """K1, Q1, d2, Q2 and the hardening. Those that the law does not have are NaN."""
    keys = law.model_dump()
    corners = keys.get("points") or [(math.nan, keys.get("strength", math.nan))]
    if not (law.law in ("elastic", "bilinear") or "points" in keys) or len(corners) > 2:
        raise InputError(f"a table cannot hold a spring with the law {law.law}; write a .yaml file")
    drift2, shear2 = corners[1] if len(corners) == 2 else (math.nan, math.nan)
    return law.elastic_stiffness, corners[0][1], drift2, shear2, keys.get("hardening", math.nan)


def _other_keys(model: ShearModel) -> list[str]:
    """Those that differ from their defaults, and have no column."""
    keys = [key for key in model.model_dump(exclude_defaults=True) if key not in _IN_THE_TABLE]
    keys += [f"damping.{key}" for key in model.damping.model_dump(exclude_defaults=True) if key not in _IN_THE_TABLE]
    for storey in model.storeys:
        keys += [key for key in storey.model_dump(exclude_defaults=True) if key not in _IN_THE_TABLE]
        for name, law in storey.springs.items():
            implied = keys_by_name(name, law)
            keys += [key for key in law.model_dump(exclude_defaults=True) if key not in (*_OF_A_BACKBONE, *implied)]
            keys += [key for key, value in implied.items() if getattr(law, key) != value]
    return list(dict.fromkeys(keys))
