"""The results of a table of walls as a dataset."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from taishin.io.datasets import variable

_COLUMNS = {
    "name": ("1", "wall"),
    "effectiveness": ("1", "effectiveness factor of the concrete"),
    "yield_drift": ("rad", "drift at yield"),
    "ultimate_drift": ("rad", "ultimate drift"),
    "ductility": ("1", "ultimate drift over drift at yield"),
    "warning": ("1", "what is in doubt"),
    "flexural_shear": ("N", "lateral force at flexural strength"),
    "shear_stress_ratio": ("1", "shear stress over the concrete's strength"),
    "measured_drift": ("rad", "measured ultimate drift"),
    "measured_over_computed": ("1", "measured over computed ultimate drift"),
    "source": ("1", "source of the test"),
}
"""The unit and the meaning of each entry that `assess_walls` gives."""
_TEXTS = ("name", "warning", "source")


def walls_dataset(rows: Sequence[Mapping[str, Any]]) -> xr.Dataset:
    """The rows of `assess_walls`, over `name`."""
    variables = {}
    for name in rows[0]:
        cells = [row[name] for row in rows]
        values = [cell or "" for cell in cells] if name in _TEXTS else np.array(cells, float)
        variables[name] = variable("name", values, *_COLUMNS[name])
    return xr.Dataset(variables)
