"""The 35-storey building as model descriptions. Its frames are alike, so one stands for all with its share of mass."""

import math
from typing import Any

import numpy as np

from taishin.analysis.patterns import ai_factors
from taishin.arrays import Floats
from taishin.constants import GRAVITY, Axis
from taishin.members.steel import SteelShape, steel_shape
from taishin.models.frame import FrameModel
from taishin.models.model import model_from
from taishin.papers.highrise.settings import Braces, Tower

DESIGN_PERIOD_PER_METRE = 0.03
"""The Building Standard Law's estimate for a steel building, in s/m."""


def storey_heights(tower: Tower) -> list[float]:
    typical = (tower.height - tower.first_storey_height) / (tower.storeys - 1)
    return [tower.first_storey_height, *[typical] * (tower.storeys - 1)]


def schedule(tower: Tower, axis: Axis) -> list[tuple[str, str]]:
    """Each tier's column and beam, from the bottom up.

    Columns taper evenly. The beams' plastic moments follow the design shear of the tier's lowest storey.
    """
    shears = design_shears(tower.storeys, tower.height)[:: tower.layout.tier]
    columns, beams = ([steel_shape(name) for name in pair] for pair in (tower.columns, tower.beams))
    trials = np.linspace(0, 1, 41)
    moduli = [steel_shape(_between(beams, share)).plastic_modulus for share in trials]
    shares = np.interp(np.interp(shears, shears[[-1, 0]], (moduli[0], moduli[-1])), moduli, trials)
    widest = tower.flange_width_y if axis == "y" else None
    return [
        (_between(columns, column), _between(beams, beam, widest))
        for column, beam in zip(np.linspace(1, 0, len(shears)), shares, strict=True)
    ]


def frame_model(tower: Tower, axis: Axis, braces: Braces | None = None, level: float = 0.0) -> FrameModel:
    """One frame along `axis`, drawn along x, with dampers at `level`."""
    layout, span = tower.layout, tower.span
    slab_factor = tower.slab_factor_x if axis == "x" else tower.slab_factor_y
    steel = {"kind": "steel", "shear_deformation": True}
    steel |= tower.model_dump(include={"yield_strength", "hardening", "rigid_zone"})
    sections = {}
    for tier, (column, beam) in enumerate(schedule(tower, axis), 1):
        sections[f"C{tier}"] = steel | {"shape": column}
        sections[f"G{tier}"] = steel | {"shape": beam, "slab_factor": slab_factor}
    tiers = [storey // layout.tier + 1 for storey in range(tower.storeys)]
    frame = {
        "name": axis.upper(),
        "lines": [span * line for line in range(layout.bays + 1)],
        "columns": [[f"C{tier}"] * (layout.bays + 1) for tier in tiers],
        "beams": [[f"G{tier}"] * layout.bays for tier in tiers],
        "joint_loads": [[GRAVITY * tower.floor_mass / layout.columns] * (layout.bays + 1)] * tower.storeys,
    }
    content = {
        "kind": "frame",
        "title": f"One of the {layout.frames} frames along {axis}, with its share of the mass",
        "damping": {"ratio": tower.damping},
        "p_delta": tower.p_delta,
        "storeys": [{"height": height, "mass": tower.floor_mass / layout.frames} for height in storey_heights(tower)],
        "sections": sections,
        "frames": [frame],
        "dampers": _chevrons(tower, braces, level) if braces and level else [],
    }
    model = model_from(content)
    assert isinstance(model, FrameModel)
    return model


def design_shears(storeys: int, height: float) -> Floats:
    """The Ai storey shears of equal floors, over the base shear."""
    return ai_factors(np.ones(storeys), DESIGN_PERIOD_PER_METRE * height) * np.arange(storeys, 0, -1) / storeys


def _between(shapes: list[SteelShape], share: float, widest: float | None = None) -> str:
    """The designation, in whole millimetres, at `share` of the way from the first shape to the second."""
    light, heavy = (np.array([shape.depth, shape.width, shape.web, shape.flange]) for shape in shapes)
    heavy[1] = widest or heavy[1]
    sizes = "x".join(f"{1000 * size:.0f}" for size in light + share * (heavy - light))
    return f"{'BH' if shapes[0].form == 'H' else 'BOX'}-{sizes}"


def _chevrons(tower: Tower, braces: Braces, level: float) -> list[dict[str, Any]]:
    """Their yield shears follow the design shear. The first storey's are apart, as its braces are steeper."""
    shears, heights = design_shears(tower.storeys, tower.height), storey_heights(tower)
    shear = level * GRAVITY * tower.floor_mass * tower.storeys / (tower.layout.frames * len(braces.bays))
    entries = []
    for first, last in ((1, 1), (2, tower.storeys)):
        height = heights[first - 1]
        cosine = tower.span / math.hypot(tower.span, 2 * height)
        strength = shear / (2 * cosine)
        stiffness = strength / (braces.yield_drift * height * cosine) * (1 + 1 / braces.support_ratio)
        device = {"law": "bilinear", "stiffness": stiffness, "strength": strength, "hardening": braces.hardening}
        entry = {
            "storeys": [first, last],
            "brace": "chevron",
            "device": device | {"damped": False},
            "support_stiffness": braces.support_ratio * stiffness,
            "factors": shears[first - 1 : last].tolist(),
        }
        entries += [entry | {"bay": bay} for bay in braces.bays]
    return entries
