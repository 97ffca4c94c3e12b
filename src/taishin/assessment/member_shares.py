"""What the energy method needs of a frame's members: the columns' inflection points and the beam ends' shares.

Both follow from the elastic moments of the bare frame under the Ai distribution (Kitamura et al., Fig. 35, eq. 13).
"""

from collections.abc import Sequence

import numpy as np
import xarray as xr

from taishin.analysis.damage import member_ends
from taishin.analysis.patterns import floor_forces
from taishin.analysis.storey_curves import ANGLES, bare_frame, framed_storeys, pattern_push
from taishin.arrays import Floats
from taishin.assessment.energy_shares import beam_end_shares
from taishin.constants import Axis
from taishin.hysteresis.law import Law
from taishin.hysteresis.trilinear import Trilinear
from taishin.io.datasets import variable
from taishin.models.frame import FrameModel
from taishin.models.sections.elastic import ElasticSection
from taishin.solver.structure import Spring, Structure

_ELASTIC_DRIFT = 1e-6
"""A drift ratio so small that no member yields."""


def member_shares(model: FrameModel, axis: Axis) -> dict[str, xr.DataArray]:
    """The variables `inflection_ratio` and `predicted_end_share`, or none if no beam along `axis` can yield."""
    structure = bare_frame(model).build()
    beam_ends = [spring for spring in _end_springs(structure, "beam", axis) if yield_strength(spring.law)]
    column_ends = _end_springs(structure, "column", axis)
    if not beam_ends:
        return {}
    moments = _elastic_moments(model, structure, axis)

    shares = _shares_within_floors(model, beam_ends, moments)
    names = [spring.name for spring in beam_ends]
    storeys = [spring.storey for spring in beam_ends]
    end_coords = {
        "beam_end": variable("beam_end", names, "1", "beam end"),
        "beam_end_storey": variable("beam_end", storeys, "1", "storey below the beam"),
    }
    end_shares = variable("beam_end", shares, "1", "beam end's share of its floor's energy by eq. 13")

    ratios = _inflection_ratios(column_ends, moments, len(model.storeys))
    ratios = np.where(framed_storeys(model, axis), ratios, np.nan)
    long_name = "distance from the top of the storey's columns to their inflection point, over their height"
    return {
        "inflection_ratio": xr.DataArray(variable("storey", ratios, "1", long_name)),
        "predicted_end_share": xr.DataArray(end_shares, end_coords),
    }


def yield_strength(law: Law) -> float:
    """The force at a trilinear law's second corner, or at any other law's yield point. It is 0 if there is none."""
    if isinstance(law, Trilinear):
        _, force = law.points[1]
        return force
    _, force = law.yield_point
    return float(np.nan_to_num(force))


def _end_springs(structure: Structure, role: str, axis: Axis) -> list[Spring]:
    """The springs at the ends of the beams, or of the columns, that bend along `axis`."""
    springs = [structure.springs[index] for index in member_ends(structure, role)]
    return [spring for spring in springs if spring.tags["axis"] == axis]


def _elastic_moments(model: FrameModel, bare: Structure, axis: Axis) -> Floats:
    """The size of the moment that a very small lateral load adds to each spring, by the spring's `row`."""
    forces = floor_forces(model.build(), "ai", ANGLES[axis])
    push = pattern_push(bare, forces, axis)
    under_gravity = push.force
    push.push_to(_ELASTIC_DRIFT * bare.floors[-1].elevation)
    return np.abs(push.force - under_gravity)


def _shares_within_floors(model: FrameModel, beam_ends: Sequence[Spring], moments: Floats) -> Floats:
    """Eq. 13 on each floor in turn."""
    floors = np.array([spring.storey for spring in beam_ends])
    elastic_moments = np.array([moments[spring.row] for spring in beam_ends])
    stiffnesses = np.array([_end_stiffness(model, spring) for spring in beam_ends])
    _, plastic_moments = np.array([spring.law.yield_point for spring in beam_ends]).T

    shares = np.zeros(len(beam_ends))
    for floor in np.unique(floors):
        here = floors == floor
        shares[here] = beam_end_shares(elastic_moments[here], stiffnesses[here], plastic_moments[here])
    return shares


def _inflection_ratios(column_ends: Sequence[Spring], moments: Floats, storeys: int) -> Floats:
    """For each storey, the moments at the tops of its columns over those at both ends.

    Columns without end springs report no moments, and are taken to bend about their middle.
    """
    at_top = np.zeros(storeys)
    at_both_ends = np.zeros(storeys)
    for spring in column_ends:
        at_both_ends[spring.storey - 1] += moments[spring.row]
        if spring.tags["part"] == "end":
            at_top[spring.storey - 1] += moments[spring.row]
    return np.divide(at_top, at_both_ends, out=np.full(storeys, 0.5), where=at_both_ends > 0)


def _end_stiffness(model: FrameModel, spring: Spring) -> float:
    """`6 EI / L`. The `hinge` of an elastic section is only its own spring, so the beam is added in series."""
    section = model.sections[spring.tags["section"]]
    if not isinstance(section, ElasticSection):
        return spring.law.elastic_stiffness
    frame = model.frames[model.frame_names.index(spring.tags["frame"])]
    bay = spring.tags["place"]
    length = frame.lines[bay] - frame.lines[bay - 1] - sum(section.rigid_zones)
    hinge_flexibility = 1 / spring.law.elastic_stiffness
    beam_flexibility = length / (6 * section.modulus * section.second_moment)
    return 1 / (hinge_flexibility + beam_flexibility)
