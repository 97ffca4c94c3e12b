"""The energy method: from the input energy to a model's storeys, floors and beam ends (Kitamura, Fig. 31)."""

import math
from collections.abc import Sequence

import numpy as np
import xarray as xr

from taishin.analysis.damage import member_ends
from taishin.analysis.patterns import floor_forces
from taishin.analysis.simulate import simulate
from taishin.analysis.storey_curves import ANGLES, bare_frame, framed_storeys, pattern_push
from taishin.arrays import Floats
from taishin.assessment.energy_shares import BEAM_YIELDING, beam_end_shares, floor_transfer, storey_shares
from taishin.assessment.floor_energy import floor_energies
from taishin.assessment.reduction import frame_along, shear_model
from taishin.constants import Axis
from taishin.errors import InputError
from taishin.hysteresis.law import Law
from taishin.hysteresis.trilinear import Trilinear
from taishin.io.datasets import described, variable
from taishin.models.frame import FrameModel
from taishin.models.model import Model
from taishin.models.sections.elastic import ElasticSection
from taishin.models.shear import ShearModel
from taishin.motions.record import Record
from taishin.solver.structure import Spring

_ELASTIC_DRIFT = 1e-6


def energy_method(
    model: Model, loading: Record | xr.Dataset | float, axis: Axis | None = None, index: float = BEAM_YIELDING
) -> xr.Dataset:
    """Eqs. 2 to 13. `loading` is a ground motion to simulate, the `floor_energies` of measured floors, or `V_E` in m/s.

    Eq. 6 always predicts the storeys' energies. The floors and beam ends start from the simulated or measured storey
    energies where there are any, and from the predicted ones otherwise.
    """
    if isinstance(model, ShearModel) and axis == "y":
        raise InputError("is a shear model, which moves along x only")
    along = "x" if isinstance(model, ShearModel) else frame_along(model, axis)[1]
    shares = distribution(model, along, index)
    if isinstance(loading, Record):
        found = simulated_energies(model, loading, along)
    elif isinstance(loading, xr.Dataset):
        found = loading
        if found.sizes["storey"] != shares.sizes["storey"]:
            raise InputError(f"has {shares.sizes['storey']} storeys, but {found.sizes['storey']} floors were measured")
    elif 0 < loading <= 20:
        energy = variable((), shares["mass"].sum() * loading**2 / 2, "J", "input energy, by eq. 5")
        found = xr.Dataset({"input_energy": energy, "equivalent_velocity": variable((), loading, "m/s", "V_E")})
    else:
        raise InputError(f"V_E must be above 0 and at most 20 m/s, not {loading:g}; write 150 cm/s as 1.5")

    result = found.merge(shares, compat="override", join="exact", combine_attrs="drop_conflicts")
    predicted = result["input_energy"] * result["predicted_share"]
    result["predicted_storey_energy"] = described(predicted, "J", "energy of the storey by eq. 6")
    if "beam_end" in result.dims:
        floors = floor_transfer_of(shares) @ result.get("storey_energy", predicted).values
        ends = floors[result["beam_end_storey"].values - 1] * result["predicted_end_share"].values
        result["predicted_floor_energy"] = variable("storey", floors, "J", "energy of the beams above the storey")
        result["predicted_end_energy"] = variable("beam_end", ends, "J", "energy of the beam end by eq. 13")
    return result


def simulated_energies(model: Model, motion: Record, axis: Axis) -> xr.Dataset:
    """Eqs. 2 to 5 on the floor accelerations of a time history along `axis`."""
    if motion.transverse is not None:
        raise InputError("the energy method takes one direction at a time, but the motion has two components")
    structure, names = model.build(), [f"absolute_acceleration_{axis}", f"displacement_{axis}"]
    run = simulate(structure, motion, [ANGLES[axis]], history=names).squeeze(["angle", "scale"])
    if run["collapsed"]:
        raise InputError(f"collapses after {run['end_time'].item():.2f} s, so its energies have no final values")
    masses = [floor.mass for floor in structure.floors]
    return floor_energies(motion, run[names[0]], masses, run[names[1]]).assign_attrs(run.attrs)


def distribution(
    model: Model, axis: Axis, index: float = BEAM_YIELDING, reduced: ShearModel | None = None
) -> xr.Dataset:
    """The shares of eqs. 6 and 13 and the inflection points, which no motion affects. `reduced` saves a pushover."""
    reduced = reduced or shear_model(model, axis)
    masses = [storey.mass for storey in reduced.storeys]
    stiffnesses, strengths = np.array([_storey_point(reduced, number) for number in range(1, len(masses) + 1)]).T
    shares = storey_shares(masses, stiffnesses, strengths, index)
    data = {
        "mass": variable("storey", masses, "kg", "mass of the floor above the storey"),
        "storey_stiffness": variable("storey", stiffnesses, "N/m", "elastic stiffness of the storey"),
        "storey_strength": variable("storey", strengths, "N", "yield shear of the storey"),
        "predicted_share": variable("storey", shares, "1", "storey's share of the input energy by eq. 6"),
    }
    storeys = variable("storey", np.arange(1, len(masses) + 1), "1", "storey, counted from the bottom")
    found = xr.Dataset(data, {"storey": storeys}, {"concentration_index": index})
    return found.assign(_member_shares(model, axis)) if isinstance(model, FrameModel) else found


def floor_transfer_of(shares: xr.Dataset) -> Floats:
    """`floor_transfer` for a model's `distribution`."""
    return floor_transfer(shares["inflection_ratio"].values, np.isin(shares["storey"], shares["beam_end_storey"]))


def _storey_point(model: ShearModel, number: int) -> tuple[float, float]:
    """The stiffness and the yield shear of a storey's springs and dampers together. Oil dampers have neither."""
    parts = [(law, 1.0, math.inf) for law in model.storeys[number - 1].springs.values()]
    for entry in model.dampers:
        if number in entry.numbers:
            parts.append((entry.device, entry.size(number), entry.support_stiffness or math.inf))
    parts = [part for part in parts if not part[0].rate_dependent]
    strength = sum(size * _strength(law) for law, size, _ in parts)
    if not strength:
        raise InputError(f"storey {number} does not yield within a drift of 1/50, and eq. 6 needs its yield shear")
    return sum(size / (1 / law.elastic_stiffness + 1 / support) for law, size, support in parts), strength


def _strength(law: Law) -> float:
    return law.points[1][1] if isinstance(law, Trilinear) else float(np.nan_to_num(law.yield_point[1]))


def _member_shares(model: FrameModel, axis: Axis) -> dict[str, xr.DataArray]:
    structure = bare_frame(model).build()
    beams, columns = (
        [spring for i in member_ends(structure, role) if (spring := structure.springs[i]).tags["axis"] == axis]
        for role in ("beam", "column")
    )
    if not (beams := [spring for spring in beams if _strength(spring.law)]):
        return {}
    push = pattern_push(structure, floor_forces(model.build(), "ai", ANGLES[axis]), axis)
    under_gravity = push.force
    push.push_to(_ELASTIC_DRIFT * structure.floors[-1].elevation)
    moments = np.abs(push.force - under_gravity)

    floors, shares = np.array([spring.storey for spring in beams]), np.zeros(len(beams))
    ends = np.array([(moments[s.row], _end_stiffness(model, s), s.law.yield_point[1]) for s in beams])
    for floor in np.unique(floors):
        shares[floors == floor] = beam_end_shares(*ends[floors == floor].T)
    coords = {
        "beam_end": variable("beam_end", [spring.name for spring in beams], "1", "beam end"),
        "beam_end_storey": variable("beam_end", floors, "1", "storey below the beam"),
    }
    upward = np.where(framed_storeys(model, axis), _inflections(columns, moments, len(model.storeys)), np.nan)
    text = "distance from the top of the storey's columns to their inflection point, over their height"
    return {
        "inflection_ratio": xr.DataArray(variable("storey", upward, "1", text)),
        "predicted_end_share": xr.DataArray(
            variable("beam_end", shares, "1", "beam end's share of its floor's energy by eq. 13"), coords
        ),
    }


def _inflections(columns: Sequence[Spring], moments: Floats, count: int) -> Floats:
    """Columns without end springs report no moments, and are taken to bend about their middle."""
    top, both = np.zeros((2, count))
    for spring in columns:
        both[spring.storey - 1] += moments[spring.row]
        top[spring.storey - 1] += moments[spring.row] * (spring.tags["part"] == "end")
    return np.divide(top, both, out=np.full(count, 0.5), where=both > 0)


def _end_stiffness(model: FrameModel, spring: Spring) -> float:
    """`6 EI / L`. The `hinge` of an elastic section is only its own spring, so the beam is added in series."""
    section = model.sections[spring.tags["section"]]
    if not isinstance(section, ElasticSection):
        return spring.law.elastic_stiffness
    lines, bay = model.frames[model.frame_names.index(spring.tags["frame"])].lines, spring.tags["place"]
    length = lines[bay] - lines[bay - 1] - sum(section.rigid_zones)
    return 1 / (1 / spring.law.elastic_stiffness + length / (6 * section.modulus * section.second_moment))
