"""The member model of one set-up in one direction."""

import math
from itertools import pairwise
from typing import Any

import numpy as np

from taishin.analysis.patterns import ai_factors
from taishin.arrays import Floats
from taishin.constants import GRAVITY, Axis
from taishin.models.frame import FrameModel
from taishin.models.model import model_from
from taishin.papers.edefense.settings import (
    FRAME_STOREYS,
    HIGHEST_DAMPED_STOREY,
    OIL_SETUP,
    SUBSTITUTE_STOREYS,
    DamperDesign,
    Setup,
    Specimen,
    Springs,
)

Description = dict[str, Any]
"""A part of a model file."""

_COLUMN_SECTION = "C1"
_BRACED_FRAMES = {"x": ("1", "3"), "y": ("A", "B")}


def member_model(specimen: Specimen, dampers: DamperDesign, springs: Springs, setup: Setup, axis: Axis) -> FrameModel:
    """The plane frames along `axis` under the substitute storeys, with the dampers of `setup`."""
    frames = _frames(specimen, axis)
    model = model_from(
        {
            "kind": "frame",
            "title": f"E-Defense specimen {setup}, along {axis}",
            "damping": {"ratio": specimen.damping},
            "storeys": _storeys(specimen, springs),
            "sections": _sections(specimen, frames),
            "frames": frames,
            "dampers": _dampers(specimen, dampers, springs, setup, axis),
        }
    )
    assert isinstance(model, FrameModel)
    return model


def _design_shears(specimen: Specimen) -> list[float]:
    """The storey shears of the Ai distribution, over the shear of storey 1."""
    masses = np.array(specimen.floor_masses)
    mass_above = np.cumsum(masses[::-1])[::-1]
    shears = ai_factors(masses, specimen.design_period) * mass_above / masses.sum()
    return shears.tolist()


def _storeys(specimen: Specimen, springs: Springs) -> list[Description]:
    """Each substitute storey has one spring, whose stiffness follows the design shear."""
    storeys: list[Description] = []
    for height, mass in zip(specimen.storey_heights, specimen.floor_masses, strict=True):
        storeys.append({"height": height, "mass": mass})

    shears = _design_shears(specimen)
    for index, strength in enumerate(springs.substitute_strengths, start=FRAME_STOREYS):
        shear_ratio = shears[index] / shears[FRAME_STOREYS]
        law = {
            "law": "bilinear",
            "stiffness": springs.substitute_stiffness * shear_ratio,
            "strength": strength,
            "hardening": specimen.substitute_hardening,
        }
        storeys[index]["springs"] = {"substitute": law}
    return storeys


def _sections(specimen: Specimen, frames: list[Description]) -> dict[str, Description]:
    """The sections that the frames use. A beam of the top floor has a section of its own."""
    used = {_COLUMN_SECTION}
    for frame in frames:
        for beams in frame["beams"]:
            used.update(beams)

    sections = {}
    for name, steel in specimen.sections.items():
        slab_factors = {
            name: 1.0 if name == _COLUMN_SECTION else specimen.slab_factor,
            _on_top_floor(name): specimen.top_slab_factor,
        }
        for section, slab_factor in slab_factors.items():
            if section in used:
                sections[section] = {
                    "kind": "multi_spring",
                    "shear_deformation": True,
                    "shape": steel.shape,
                    "yield_strength": steel.yield_strength,
                    "hardening": specimen.hardening,
                    "rigid_zone": specimen.rigid_zone,
                    "slab_factor": slab_factor,
                }
    return sections


def _on_top_floor(section: str) -> str:
    return f"{section} top"


def _frames(specimen: Specimen, axis: Axis) -> list[Description]:
    """A frame has the name of the column line across `axis` on which it stands."""
    lines = specimen.column_lines(axis)
    offsets = specimen.column_lines("y" if axis == "x" else "x")
    columns = [[_COLUMN_SECTION] * len(lines)] * FRAME_STOREYS
    # The substitute storeys have no members and no joints.
    empty_storeys: list[Any] = [[]] * SUBSTITUTE_STOREYS
    return [
        {
            "name": frame,
            "direction": axis,
            "offset": offset,
            "lines": list(lines.values()),
            "columns": columns + empty_storeys,
            "beams": _beams(specimen, axis, frame) + empty_storeys,
            "joint_loads": _joint_loads(specimen, axis, frame).tolist() + empty_storeys,
        }
        for frame, offset in offsets.items()
    ]


def _beams(specimen: Specimen, axis: Axis, frame: str) -> list[list[str]]:
    """The sections of one frame's beams, by floor and bay."""
    bays = list(pairwise(specimen.column_lines(axis)))
    floors = []
    for floor in range(1, FRAME_STOREYS + 1):
        beams = [specimen.beam_at(frame + left + right, floor) for left, right in bays]
        if floor == FRAME_STOREYS:
            beams = [_on_top_floor(beam) for beam in beams]
        floors.append(beams)
    return floors


def _joint_loads(specimen: Specimen, axis: Axis, frame: str) -> Floats:
    """The gravity loads of one frame in N, by floor and column line.

    Each column carries the weight of its share of the plan. The weight of the substitute storeys
    comes down on the top floor of the frame.
    """
    weights = GRAVITY * np.array(specimen.floor_masses)
    top = FRAME_STOREYS - 1
    floor_weights = np.append(weights[:top], weights[top:].sum())

    # A column takes half of each span beside it along y, and half of the one span along x.
    length = specimen.long_span_y + specimen.short_span_y
    spans_beside = {"1": specimen.long_span_y, "2": length, "3": specimen.short_span_y}
    plan_shares = []
    for line in specimen.column_lines(axis):
        numbered_line = frame if axis == "x" else line
        plan_shares.append(spans_beside[numbered_line] / (4 * length))
    return np.outer(floor_weights, plan_shares)


def _dampers(specimen: Specimen, design: DamperDesign, springs: Springs, setup: Setup, axis: Axis) -> list[Description]:
    """The dampers of two frames. Their forces and stiffnesses follow the design shear.

    In the steel frame a damper is a diagonal of the first bay. In a substitute storey it is horizontal.
    """
    shears = _design_shears(specimen)
    span = specimen.span_x if axis == "x" else specimen.long_span_y
    dampers = []
    for index in range(HIGHEST_DAMPED_STOREY[setup]):
        if index < FRAME_STOREYS:
            bay = 1
            cosine = span / math.hypot(span, specimen.storey_heights[index])
            base_stiffness = springs.damper_stiffness
        else:
            bay = None
            cosine = 1.0
            base_stiffness = springs.upper_damper_stiffness / shears[FRAME_STOREYS]

        share = shears[index] / len(_BRACED_FRAMES[axis])
        axial_force = share * design.level * GRAVITY * specimen.total_mass / cosine
        axial_stiffness = share * base_stiffness / cosine**2
        if setup == OIL_SETUP:
            device = _oil_damper(design, axial_force)
        else:
            device = _steel_damper(design, axial_force, axial_stiffness)

        storey = index + 1
        for frame in _BRACED_FRAMES[axis]:
            damper = {
                "storeys": [storey, storey],
                "device": device,
                "support_stiffness": design.support_ratio * axial_stiffness,
                "frame": frame,
                "bay": bay,
            }
            dampers.append(damper)
    return dampers


def _steel_damper(design: DamperDesign, yield_force: float, stiffness: float) -> Description:
    return {
        "law": "bilinear",
        "stiffness": stiffness,
        "strength": yield_force,
        "hardening": design.hardening,
        "damped": False,
    }


def _oil_damper(design: DamperDesign, relief_force: float) -> Description:
    viscosity = relief_force / design.relief_velocity
    return {
        "law": "oil_damper",
        "stiffness": design.oil_stiffness_rate * viscosity,
        "viscosity": viscosity,
        "relief_force": relief_force,
        "post_relief": design.post_relief,
        "damped": False,
    }
