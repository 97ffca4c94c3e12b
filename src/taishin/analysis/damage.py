"""Time histories reported by member end and by storey, with the frame and its dampers apart.

`simulate_damage` gives all of these. A sweep of a `shear`, `frame` or `general_frame` model keeps those by storey, and
not those by member end. They are summed as the run goes, so memory does not grow with the steps.

- An end's ductility is its peak rotation over the yield rotation `θy`, and the plastic deformation ratio is that less
  one. Its cumulative ratio is the sum of absolute plastic rotations over `θy`. For a section with a `hinge` of its own,
  the ratios are those of that spring's law.
- A storey has the largest of its columns, and of the beams above it. A beam's energy counts with the storey below it.
- `storey_ductility` and `storey_cumulative_ratio` are the largest among the storey springs that are not dampers.
- The shears of frame and dampers are each part's own peak, and the frame's includes P-delta.
- The effective deformation ratio is a device's peak deformation, over the brace's cosine and its frame's peak storey
  drift. It is the mean over the storey's devices.
- The coordinates `beam_end_storey`, `_frame`, `_axis`, `_place`, `_part` and `_section` say where each end is.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr

from taishin.analysis.simulate import simulate
from taishin.arrays import Floats
from taishin.io.datasets import described, variable
from taishin.models.model import Model
from taishin.motions.record import Record
from taishin.solver.linear import Linear
from taishin.solver.structure import TUNED, Gauge, Spring, Structure
from taishin.warning import keeps_warnings

_END_LABELS = {
    "frame": "frame",
    "axis": "direction",
    "place": "bay or column line",
    "part": "side",
    "section": "section",
}
"""The tags of a member end that become coordinates, and what each one means."""
_BY_STOREY = ("angle", "scale", "storey")


@keeps_warnings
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
    """Run time histories, and report the damage of each member end and each storey.

    Parameters
    ----------
    model
        The building.
    motion
        The ground acceleration.
    angles
        Input angles, in degrees counter-clockwise from x.
    scales
        Scale factors on the motion.
    dampers
        As in `simulate`.
    gauges
        More quantities to watch, besides the model's own gauges.
    **options
        Other arguments of `simulate`.

    Returns
    -------
    xarray.Dataset
        What `simulate` gives, with `equivalent_velocity` (m/s), and the ductilities, cumulative
        ratios and energies (J) of the member ends and the storeys.
    """
    structure = model.build() if isinstance(model, Model) else model
    devices = [spring for spring in structure.springs if _is_device(spring, dampers)]
    watched = _damper_gauges(structure, devices)
    watched.update(gauges or {})
    results = simulate(structure, motion, angles, scales, springs=True, dampers=dampers, gauges=watched, **options)

    results["equivalent_velocity"] = _equivalent_velocity(results, structure)
    results = results.assign(_effective_deformation_ratios(results, structure, devices))
    for role in ("beam", "column"):
        results = results.assign(_member_end_damage(results, structure, role))
        if structure.members:
            results = _with_fibre_ends(results, structure, role)
    results = results.assign(_storey_spring_damage(results, structure, dampers))
    return results.drop_dims("spring").drop_dims(["damper", "member", "member_end", "force", "moment"], errors="ignore")


def member_ends(structure: Structure, role: str) -> list[int]:
    """The places in `structure.springs` of the ends of the beams, or of the columns."""
    places = []
    for index, spring in enumerate(structure.springs):
        if spring.group == role and spring.tags.get("part") in ("start", "end"):
            places.append(index)
    return places


def _is_device(spring: Spring, dampers: str) -> bool:
    return spring.is_damper(dampers) and spring.tags.get("part") not in ("support", TUNED)


def _cosine(device: Spring) -> float:
    """The cosine of the angle between a device and the horizontal."""
    return device.tags.get("cosine", 1.0)


def _damper_gauges(structure: Structure, devices: Sequence[Spring]) -> dict[str, Gauge]:
    """The dampers' and the frame's parts of each storey shear, and each damper's horizontal stroke.

    The strokes serve only the effective deformation ratios. As gauges, they make the time step settle those too.
    """
    gauges = {}
    for axis in "xy":
        storey_shear = structure.gauges.get(f"storey_shear_{axis}")
        if storey_shear is None:
            continue
        totals = storey_shear.expressions
        in_dampers = [Linear() for _ in totals]
        for device in devices:
            if device.tags.get("axis") == axis:
                in_dampers[device.storey - 1] += _cosine(device) * device.force
        in_frame = [total - part for total, part in zip(totals, in_dampers, strict=True)]
        coords = storey_shear.coords
        gauges[f"damper_shear_{axis}"] = Gauge(in_dampers, coords, "N", f"shear of the dampers, along {axis}")
        gauges[f"frame_shear_{axis}"] = Gauge(in_frame, coords, "N", f"shear of the frame, along {axis}")
    if devices:
        strokes = [device.deformation / abs(_cosine(device)) for device in devices]
        gauges["stroke"] = Gauge(strokes, {"damper": range(len(devices))}, "m", "horizontal stroke")
    return gauges


def _equivalent_velocity(results: xr.Dataset, structure: Structure) -> xr.DataArray:
    mass = sum(floor.whole_mass for floor in structure.floors)
    velocity = (2 * results["input_energy"].clip(min=0) / mass) ** 0.5
    return described(velocity, "m/s", "equivalent velocity of the input energy, V_E")


def _effective_deformation_ratios(
    results: xr.Dataset,
    structure: Structure,
    devices: Sequence[Spring],
) -> dict[str, xr.Variable]:
    """A device's peak horizontal stroke over its frame's peak drift, as a mean over each storey."""
    peak_drifts = results["peak_frame_drift"].values * structure.storey_heights
    if structure.isolation:
        indices = [storey - 1 for storey in structure.isolation]
        peak_drifts[..., indices] = results["peak_isolation_stroke"].values
    frames = list(results["frame"].values)
    ratios = {}
    for axis in "xy":
        if f"peak_storey_shear_{axis}" not in results:
            continue
        total = np.zeros(results["peak_drift"].shape)
        count = np.zeros_like(total)
        for index, device in enumerate(devices):
            # A bearing in plan lies in no frame, and has no support to lose stroke to.
            if device.tags.get("axis") != axis or "bearing" in device.tags:
                continue
            # A device without a frame is in a planar model, where all frames drift alike.
            frame = frames.index(device.tags.get("frame", frames[0]))
            storey = device.storey - 1
            stroke = results["peak_stroke"].values[..., index]
            total[..., storey] += _ratio_or_nan(stroke, peak_drifts[..., frame, storey])
            count[..., storey] += 1
        mean = _ratio_or_nan(total, count)
        long_name = f"dampers' peak horizontal deformation over the peak storey drift, along {axis}"
        ratios[f"effective_deformation_ratio_{axis}"] = variable(_BY_STOREY, mean, "1", long_name)
    return ratios


def _ratio_or_nan(numerator: Floats, denominator: Floats) -> Floats:
    return numerator / np.where(denominator > 0, denominator, np.nan)


def _member_end_damage(results: xr.Dataset, structure: Structure, role: str) -> dict[str, xr.DataArray]:
    """The damage of each end of the beams or of the columns, and the largest in each storey."""
    ends = member_ends(structure, role)
    if not ends:
        return {}
    dims = ("angle", "scale", f"{role}_end")
    coords = _member_end_coords([structure.springs[index] for index in ends], role)
    damage = {}

    def add(name: str, by_spring: Floats, units: str, meaning: str) -> None:
        by_end = variable(dims, by_spring[..., ends], units, f"{role} end's {meaning}")
        damage[f"{role}_{name}"] = xr.DataArray(by_end, coords)

    add("ductility", results["ductility"].values, "1", "peak rotation over yield rotation")
    add("cumulative_ratio", results["cumulative_ratio"].values, "1", "sum of absolute plastic over yield rotation")
    add("energy", _energy_with_axial_work(results, structure, ends), "J", "plastic energy")
    among = f"the storey's {role} ends"
    damage.update(_largest_by_storey(results, structure, ends, f"storey_{role}", among))
    return damage


def _with_fibre_ends(results: xr.Dataset, structure: Structure, role: str) -> xr.Dataset:
    """With each storey's ductility from all the ends of a general frame's beams or columns.

    A fibre section has no cumulative ratio, and the largest of the other ends would pass for the largest of all.
    """
    if not any(spring.group == role and spring.tags.get("part") == "section" for spring in structure.springs):
        return results
    by_member = np.fmax.reduce(results["member_ductility"].values, axis=-1)
    largest = np.full(results["peak_drift"].shape, np.nan)
    for index, member in enumerate(structure.members):
        if member.group == role:
            of_storey = largest[..., member.storey - 1]
            np.fmax(of_storey, by_member[..., index], out=of_storey)
    ductility = variable(_BY_STOREY, largest, "1", f"largest ductility of the storey's {role} ends")
    results = results.drop_vars(f"storey_{role}_cumulative_ratio", errors="ignore")
    return results.assign({f"storey_{role}_ductility": ductility})


def _member_end_coords(ends: Sequence[Spring], role: str) -> dict[str, xr.Variable]:
    dim = f"{role}_end"
    names = [end.name for end in ends]
    storeys = [end.storey for end in ends]
    coords = {
        dim: variable(dim, names, "1", f"{role} end"),
        f"{dim}_storey": variable(dim, storeys, "1", "storey; for a beam, that below it"),
    }
    for tag, meaning in _END_LABELS.items():
        labels = [end.tags.get(tag, "") for end in ends]
        coords[f"{dim}_{tag}"] = variable(dim, labels, "1", f"{role}'s {meaning}")
    return coords


def _energy_with_axial_work(results: xr.Dataset, structure: Structure, ends: Sequence[int]) -> Floats:
    """The energy of each spring, where each of the `ends` also has that of its axial spring.

    Only a multi-spring end has an axial spring. That spring names its end in the tag `end`.
    """
    energy = results["spring_energy"].values.copy()
    end_by_name = {structure.springs[index].name: index for index in ends}
    for index, spring in enumerate(structure.springs):
        if spring.tags.get("end") in end_by_name:
            end = end_by_name[spring.tags["end"]]
            energy[..., end] += energy[..., index]
    return energy


def _storey_spring_damage(results: xr.Dataset, structure: Structure, dampers: str) -> dict[str, xr.DataArray]:
    """The largest damage among the storey springs that can yield and are not dampers."""
    chosen = []
    for index, spring in enumerate(structure.springs):
        if not spring.is_damper(dampers) and "part" not in spring.tags:
            yield_deformation, _ = spring.law.yield_point
            if np.isfinite(yield_deformation):
                chosen.append(index)
    if not chosen:
        return {}
    return _largest_by_storey(results, structure, chosen, "storey", "the frame's storey springs")


def _largest_by_storey(
    results: xr.Dataset,
    structure: Structure,
    chosen: Sequence[int],
    prefix: str,
    among: str,
) -> dict[str, xr.DataArray]:
    """The largest ductility and cumulative ratio of the `chosen` springs in each storey, or NaN."""
    damage = {}
    for name in ("ductility", "cumulative_ratio"):
        by_spring = results[name].values
        largest = np.full(results["peak_drift"].shape, np.nan)
        for index in chosen:
            of_storey = largest[..., structure.springs[index].storey - 1]
            np.fmax(of_storey, by_spring[..., index], out=of_storey)
        long_name = f"largest {name.replace('_', ' ')} of {among}"
        damage[f"{prefix}_{name}"] = xr.DataArray(variable(_BY_STOREY, largest, "1", long_name))
    return damage
