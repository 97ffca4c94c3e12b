"""The member model of one set-up in one direction."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any

import numpy as np

from taishin.analysis.patterns import ai_factors
from taishin.arrays import Floats
from taishin.constants import GRAVITY, Axis
from taishin.models.frame import FrameModel
from taishin.models.model import model_from
from taishin.papers.edefense.settings import DAMPED, FRAMED, DamperDesign, Setup, Specimen, Springs

_BRACED = {"x": ("1", "3"), "y": ("A", "B")}


def member_model(specimen: Specimen, dampers: DamperDesign, springs: Springs, setup: Setup, axis: Axis) -> FrameModel:
    masses, shears = _masses(specimen), _design_shears(specimen)
    storeys: list[dict[str, Any]] = [
        {"height": h, "mass": m} for h, m in zip(specimen.heights, masses.tolist(), strict=True)
    ]
    for index, strength in enumerate(springs.substitute_strengths, FRAMED):
        stiffness = springs.substitute_stiffness * float(shears[index] / shears[FRAMED])
        law = {"law": "bilinear", "stiffness": stiffness, "strength": strength}
        storeys[index]["springs"] = {"substitute": law | {"hardening": specimen.substitute_hardening}}
    frames = list(_frames(specimen, axis))
    model = model_from(
        {
            "kind": "frame",
            "title": f"E-Defense specimen {setup}, along {axis}",
            "damping": {"ratio": specimen.damping},
            "storeys": storeys,
            "sections": _sections(specimen, {name for frame in frames for row in frame["beams"] for name in row}),
            "frames": frames,
            "dampers": list(_dampers(specimen, dampers, springs, setup, axis)),
        }
    )
    assert isinstance(model, FrameModel)
    return model


def _masses(specimen: Specimen) -> Floats:
    return specimen.total_mass * np.array(specimen.storeys_lumped) / sum(specimen.storeys_lumped)


def _design_shears(specimen: Specimen) -> Floats:
    """By the Ai distribution, over that of storey 1."""
    masses = _masses(specimen)
    return ai_factors(masses, specimen.design_period) * np.cumsum(masses[::-1])[::-1] / masses.sum()


def _sections(specimen: Specimen, beams: set[str]) -> dict[str, Any]:
    common = {"kind": "multi_spring", "shear_deformation": True}
    sections: dict[str, Any] = {}
    for name, steel in specimen.sections.items():
        own = common | steel.model_dump() | {"hardening": specimen.hardening, "rigid_zone": specimen.rigid_zone}
        sections[name] = own | {"slab_factor": 1.0 if name == "C1" else specimen.slab_factor}
        sections[f"{name} top"] = own | {"slab_factor": specimen.top_slab_factor}
    return {name: section for name, section in sections.items() if name in beams | {"C1"}}


def _frames(specimen: Specimen, axis: Axis) -> Iterator[dict[str, Any]]:
    """Each column carries the weight of its share of the plan; that of the substitute storeys comes down at the top."""
    long, short = specimen.long_span_y, specimen.short_span_y
    shares = dict(zip("123", np.array([long, long + short, short]) / (4 * (long + short)), strict=True))
    weights = GRAVITY * _masses(specimen)
    weights = np.append(weights[: FRAMED - 1], weights[FRAMED - 1 :].sum())
    lines = specimen.lines[axis]
    above: list[Any] = [[] for _ in specimen.heights[FRAMED:]]
    for name, offset in specimen.lines["y" if axis == "x" else "x"].items():
        beams = [
            [
                specimen.beam_at(name + left + right, floor) + " top" * (floor == FRAMED)
                for left, right in pairwise(lines)
            ]
            for floor in range(1, FRAMED + 1)
        ]
        loads = np.outer(weights, [shares[name if axis == "x" else line] for line in lines])
        yield {
            "name": name,
            "direction": axis,
            "offset": offset,
            "lines": list(lines.values()),
            "columns": [["C1"] * len(lines)] * FRAMED + above,
            "beams": beams + above,
            "joint_loads": loads.tolist() + above,
        }


def _dampers(
    specimen: Specimen, design: DamperDesign, springs: Springs, setup: Setup, axis: Axis
) -> Iterator[dict[str, Any]]:
    """In the frame, a diagonal in the first bay of two frames. In a substitute storey, straight across it."""
    shears, span = _design_shears(specimen).tolist(), specimen.span_x if axis == "x" else specimen.long_span_y
    for index in range(DAMPED[setup]):
        framed = index < FRAMED
        cosine = span / math.hypot(span, specimen.heights[index]) if framed else 1.0
        share = shears[index] / len(_BRACED[axis])
        force = share * design.level * GRAVITY * specimen.total_mass / cosine
        stiffness = share * (springs.damper_stiffness if framed else springs.upper_damper_stiffness / shears[FRAMED])
        stiffness /= cosine**2
        device = {"law": "bilinear", "stiffness": stiffness, "strength": force, "hardening": design.hardening}
        if setup == "V-1/5":
            viscosity = force / design.relief_velocity
            device = {"law": "oil_damper", "stiffness": design.oil_stiffness_rate * viscosity, "viscosity": viscosity}
            device |= {"relief_force": force, "post_relief": design.post_relief}
        for frame in _BRACED[axis]:
            yield {
                "storeys": [index + 1] * 2,
                "device": device | {"damped": False},
                "support_stiffness": design.support_ratio * stiffness,
                "frame": frame,
                "bay": 1 if framed else None,
            }
