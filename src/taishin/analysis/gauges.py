"""Gauges to add to a structure's own, and the labels that gauges have in a dataset."""

from collections.abc import Mapping

import xarray as xr

from taishin.io.datasets import variable
from taishin.solver.linear import Linear, Signal, Total
from taishin.solver.structure import Gauge, Structure

_LONG_NAMES = {"storey": "storey, counted from the bottom"}


def gauge_coords(gauges: Mapping[str, Gauge]) -> dict[str, xr.Variable]:
    """A coordinate for each dimension that the gauges have."""
    coords = {}
    for gauge in gauges.values():
        for dim, labels in gauge.coords.items():
            long_name = _LONG_NAMES.get(dim, dim.replace("_", " "))
            coords[dim] = variable(dim, list(labels), "1", long_name)
    return coords


def spring_groups(structure: Structure) -> list[str]:
    return sorted({spring.group for spring in structure.springs})


def energy_gauges(structure: Structure) -> dict[str, Gauge]:
    """The gauge `energy(term)`: the input energy, and the terms that add up to it.

    The work on each group of springs is a term of its own.
    """
    terms = {
        "input": Linear.of(Signal.TOTAL, Total.INPUT_ENERGY),
        "kinetic": Linear.of(Signal.TOTAL, Total.KINETIC_ENERGY),
        "viscous": Linear.of(Signal.TOTAL, Total.VISCOUS_ENERGY),
        "elastic": Linear.of(Signal.TOTAL, Total.ELASTIC_ENERGY),
    }
    other_work = Linear.of(Signal.TOTAL, Total.POINT_ENERGY)
    for group in spring_groups(structure):
        rows = [spring.row for spring in structure.springs if spring.group == group]
        work = Linear({(Signal.WORK, row): 1.0 for row in rows})
        terms[f"{group} springs"] = work
        other_work -= work
    row_count = structure.compatibility.shape[0]
    if row_count > len(structure.springs):
        terms["other points"] = other_work
    return {"energy": Gauge(list(terms.values()), {"term": list(terms)}, "J", "energy")}
