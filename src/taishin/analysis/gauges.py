"""Gauges to add to a structure's own, and the labels that gauges have in a dataset."""

from collections.abc import Mapping, Sequence

import xarray as xr

from taishin.io.datasets import variable
from taishin.solver.linear import Linear, Signal, Total
from taishin.solver.structure import Gauge, Spring, Structure

_LONG_NAMES = {"storey": "storey, counted from the bottom"}


def gauge_coords(gauges: Mapping[str, Gauge]) -> dict[str, xr.Variable]:
    return {
        dim: variable(dim, list(labels), "1", _LONG_NAMES.get(dim, dim.replace("_", " ")))
        for gauge in gauges.values()
        for dim, labels in gauge.coords.items()
    }


def spring_groups(structure: Structure) -> list[str]:
    return sorted({spring.group for spring in structure.springs})


def energy_gauges(structure: Structure) -> dict[str, Gauge]:
    """`energy(term)`: the input, and the terms that add up to it, with the work on each group of springs apart."""
    terms = {
        total.name.removesuffix("_ENERGY").lower(): Linear.of(Signal.TOTAL, total)
        for total in (Total.INPUT_ENERGY, Total.KINETIC_ENERGY, Total.VISCOUS_ENERGY, Total.ELASTIC_ENERGY)
    }
    rest = Linear.of(Signal.TOTAL, Total.POINT_ENERGY)
    for group in spring_groups(structure):
        work = Linear({(Signal.WORK, spring.row): 1.0 for spring in structure.springs if spring.group == group})
        terms[f"{group} springs"], rest = work, rest - work
    if structure.compatibility.shape[0] > len(structure.springs):
        terms["other points"] = rest
    return {"energy": Gauge(list(terms.values()), {"term": list(terms)}, "J", "energy")}


def loop_gauges(name: str, springs: Sequence[Spring], rotational: bool = False) -> dict[str, Gauge]:
    """`<name>_deformation` and `<name>_force` of some springs, over the dimension `name`."""
    coords = {name: [spring.name for spring in springs]}
    units = ("rad", "N m") if rotational else ("m", "N")
    return {
        f"{name}_deformation": Gauge([spring.deformation for spring in springs], coords, units[0], "deformation"),
        f"{name}_force": Gauge([spring.force for spring in springs], coords, units[1], "force"),
    }
