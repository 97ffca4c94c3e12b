"""Time histories reported by member end and by storey, with the frame and its dampers apart."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from taishin.analysis.simulate import simulate
from taishin.io.datasets import described, variable
from taishin.models.model import Model
from taishin.motions.record import Record
from taishin.solver.linear import Linear
from taishin.solver.structure import Gauge, Spring, Structure

_END_LABELS = {
    "frame": "frame",
    "axis": "direction",
    "place": "bay or column line",
    "part": "side",
    "section": "section",
}


def simulate_damage(
    model: Model | Structure,
    motion: Record,
    angles: Sequence[float] = (0.0,),
    scales: Sequence[float] = (1.0,),
    *,
    dampers: str = "damper",
    gauges: Mapping[str, Gauge] | None = None,
    **options: Any,
) -> xr.Dataset:
    """What `simulate` gives with these options, and the damage of each member end and each storey.

    `dampers` is the group of springs that counts as dampers, and all else is the frame. See docs/steel.md.
    """
    structure = model.build() if isinstance(model, Model) else model
    devices = [s for s in structure.springs if s.group == dampers and s.tags.get("part") != "support"]
    watched = _split_gauges(structure, devices) | dict(gauges or {})
    found = simulate(structure, motion, angles, scales, springs=True, gauges=watched, **options)

    mass = sum(floor.mass for floor in structure.floors)
    velocity = (2 * found["input_energy"].clip(min=0) / mass) ** 0.5
    found["equivalent_velocity"] = described(velocity, "m/s", "equivalent velocity of the input energy, V_E")
    found = found.assign(_storey_energies(found, dampers)).assign(_effective_ratios(found, structure, devices))
    for role in ("beam", "column"):
        found = found.assign(_member_ends(found, structure, role))
    storeys = [index for index, spring in enumerate(structure.springs) if _is_storey_spring(spring, dampers)]
    found = found.assign(_largest_by_storey(found, structure, storeys, "storey", "the frame's storey springs"))
    return found.drop_dims("spring").drop_dims("device", errors="ignore")


def member_ends(structure: Structure, role: str) -> list[int]:
    """The places in `structure.springs` of the ends of the beams or of the columns."""
    springs = enumerate(structure.springs)
    return [index for index, spring in springs if spring.group == role and spring.tags.get("part") in ("start", "end")]


def _is_storey_spring(spring: Spring, dampers: str) -> bool:
    return spring.group != dampers and "part" not in spring.tags and bool(np.isfinite(spring.law.yield_point[0]))


def _split_gauges(structure: Structure, devices: Sequence[Spring]) -> dict[str, Gauge]:
    gauges = {}
    for axis in "xy":
        if whole := structure.gauges.get(f"storey_shear_{axis}"):
            taken = [Linear() for _ in whole.expressions]
            for device in devices:
                if device.tags.get("axis") == axis:
                    taken[device.storey - 1] += device.tags.get("cosine", 1.0) * device.force
            rest = [total - part for total, part in zip(whole.expressions, taken, strict=True)]
            gauges[f"damper_shear_{axis}"] = Gauge(taken, whole.coords, "N", f"shear of the dampers, along {axis}")
            gauges[f"frame_shear_{axis}"] = Gauge(rest, whole.coords, "N", f"shear of the frame, along {axis}")
    if devices:
        strokes = [device.deformation / device.tags.get("cosine", 1.0) for device in devices]
        gauges["stroke"] = Gauge(strokes, {"device": [device.name for device in devices]}, "m", "horizontal stroke")
    return gauges


def _storey_energies(found: xr.Dataset, dampers: str) -> dict[str, xr.DataArray]:
    frame = damper = xr.zeros_like(found["peak_drift"])
    if "group" in found.dims:
        energy, group = found["dissipated_energy"], found["group"]
        frame = energy.where((group != dampers) & (group != "p_delta")).sum("group")
        damper = energy.where(group == dampers).sum("group")
    return {
        "frame_energy": described(frame, "J", "plastic energy of the storey's frame, with the beams above it"),
        "damper_energy": described(damper, "J", "energy dissipated by the storey's dampers"),
    }


def _effective_ratios(found: xr.Dataset, structure: Structure, devices: Sequence[Spring]) -> dict[str, xr.Variable]:
    """The mean over a storey's devices of the peak horizontal stroke over the peak drift of their own frame."""
    heights = np.diff([floor.elevation for floor in structure.floors], prepend=0.0)
    drifts, frames = found["peak_frame_drift"].values * heights, list(found["frame"].values)
    ratios = {}
    for axis in (axis for axis in "xy" if f"peak_storey_shear_{axis}" in found):
        total, count = np.zeros((2, *found["peak_drift"].shape))
        for index, device in enumerate(devices):
            if device.tags.get("axis") == axis:
                drift = drifts[:, :, frames.index(device.tags.get("frame", frames[0])), device.storey - 1]
                total[..., device.storey - 1] += _ratio(found["peak_stroke"].values[..., index], drift)
                count[..., device.storey - 1] += 1
        long_name = f"dampers' peak horizontal deformation over the peak storey drift, along {axis}"
        dims = "angle", "scale", "storey"
        ratios[f"effective_deformation_ratio_{axis}"] = variable(dims, _ratio(total, count), "1", long_name)
    return ratios


def _ratio(above: Any, below: Any) -> Any:
    return above / np.where(below > 0, below, np.nan)


def _member_ends(found: xr.Dataset, structure: Structure, role: str) -> dict[str, xr.DataArray]:
    if not (chosen := member_ends(structure, role)):
        return {}
    dim, springs = f"{role}_end", [structure.springs[index] for index in chosen]
    coords = {
        dim: variable(dim, [spring.name for spring in springs], "1", f"{role} end"),
        f"{dim}_storey": variable(dim, [spring.storey for spring in springs], "1", "storey; for a beam, that below it"),
    }
    for tag, text in _END_LABELS.items():
        coords[f"{dim}_{tag}"] = variable(
            dim, [spring.tags.get(tag, "") for spring in springs], "1", f"{role}'s {text}"
        )
    # A multi-spring end also works axially, through a spring whose tag `end` names it.
    energy, places = found["spring_energy"].values.copy(), {structure.springs[index].name: index for index in chosen}
    for index, spring in enumerate(structure.springs):
        if spring.tags.get("end") in places:
            energy[..., places[spring.tags["end"]]] += energy[..., index]
    quantities = {
        "ductility": (found["ductility"].values, "1", "peak rotation over yield rotation"),
        "cumulative_ratio": (found["cumulative_ratio"].values, "1", "sum of absolute plastic over yield rotation"),
        "energy": (energy, "J", "plastic energy"),
    }
    ends = {
        f"{role}_{name}": xr.DataArray(
            variable(("angle", "scale", dim), source[..., chosen], units, f"{role} end's {text}"), coords
        )
        for name, (source, units, text) in quantities.items()
    }
    return ends | _largest_by_storey(found, structure, chosen, f"storey_{role}", f"the storey's {role} ends")


def _largest_by_storey(
    found: xr.Dataset, structure: Structure, chosen: Sequence[int], prefix: str, among: str
) -> dict[str, xr.DataArray]:
    largest = {}
    for name in ("ductility", "cumulative_ratio") if chosen else ():
        values, by_spring = np.full(found["peak_drift"].shape, np.nan), found[name].values
        for index in chosen:
            cell = values[..., structure.springs[index].storey - 1]
            np.fmax(cell, by_spring[..., index], out=cell)
        long_name = f"largest {name.replace('_', ' ')} of {among}"
        largest[f"{prefix}_{name}"] = xr.DataArray(variable(("angle", "scale", "storey"), values, "1", long_name))
    return largest
