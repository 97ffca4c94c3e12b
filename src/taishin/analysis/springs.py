"""What each spring, and each group of springs, went through."""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from taishin.analysis.gauges import spring_groups
from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.solver.dynamic import Response
from taishin.solver.structure import Spring, Structure

_ROUNDING = 1e-9
"""A cumulative ratio below this is the rounding error of elastic steps."""

Quantity = tuple[tuple[str, ...], Floats, str, str]
"""Dimensions, values, units and long name."""


def spring_coords(springs: Sequence[Spring]) -> dict[str, xr.Variable]:
    """The springs' names, and as `spring_<tag>` their groups, storeys and tags."""
    labels = {"group": [spring.group for spring in springs], "storey": [spring.storey for spring in springs]}
    for tag in sorted({tag for spring in springs for tag in spring.tags}):
        blank = next(type(spring.tags[tag])() for spring in springs if tag in spring.tags)
        labels[tag] = [spring.tags.get(tag, blank) for spring in springs]
    coords = {f"spring_{tag}": variable("spring", values, "1", f"spring's {tag}") for tag, values in labels.items()}
    return coords | {"spring": variable("spring", [spring.name for spring in springs], "1", "spring")}


class SpringTally:
    def __init__(self, structure: Structure) -> None:
        springs = structure.springs
        self.groups = spring_groups(structure)
        self.rows = np.array([spring.row for spring in springs], int)
        self.yield_deformation = np.array([spring.law.yield_point[0] for spring in springs])
        self.negative_yield = np.abs([spring.law.negative_yield_point[0] for spring in springs])
        self._shape = len(self.groups), len(structure.floors)
        self._cells = np.array([self.groups.index(s.group) * self._shape[1] + s.storey - 1 for s in springs], int)

    def _summed(self, by_row: Floats) -> Floats:
        return np.bincount(self._cells, by_row[self.rows], np.prod(self._shape)).reshape(self._shape).astype(float)

    def by_group(self, response: Response) -> dict[str, Quantity]:
        dims = "group", "storey"
        return {
            "spring_work": (dims, self._summed(response.work), "J", "work done on the springs"),
            "dissipated_energy": (dims, self._summed(response.dissipated), "J", "energy dissipated by the springs"),
        }

    def by_spring(self, response: Response) -> dict[str, Quantity]:
        ductility = np.maximum(
            response.largest_deformation[self.rows] / self.yield_deformation,
            -response.smallest_deformation[self.rows] / self.negative_yield,
        )
        cumulative = response.plastic_travel[self.rows] / self.yield_deformation
        cumulative[cumulative < _ROUNDING] = 0.0
        return {
            "ductility": (("spring",), ductility, "1", "peak deformation over yield deformation"),
            "cumulative_ratio": (("spring",), cumulative, "1", "sum of plastic deformations over yield deformation"),
            "spring_energy": (("spring",), response.dissipated[self.rows], "J", "energy dissipated by the spring"),
        }


def elastic_limit(push: xr.Dataset) -> xr.Dataset:
    """A pushover with `springs`, at the load at which its first spring yields. Its first step must be elastic."""
    rest, first = push.isel(step=0, drop=True), push.isel(step=1, drop=True)
    if (abs(first["ductility"]) >= 1).any():
        raise InputError("a spring yields within the first step of the pushover; take more steps")
    change = first["ductility"] - rest["ductility"]
    factors = (np.sign(change) - rest["ductility"]) / change.where(change != 0)
    if factors.isnull().all():
        raise InputError("the pushover loads no spring that can yield")
    with xr.set_options(keep_attrs=True):
        limit = rest + (first - rest) * factors.min().item()
    return limit.assign(first_to_yield=variable((), str(factors.idxmin().item()), "1", "spring that yields first"))
