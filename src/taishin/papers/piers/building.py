"""A pier of the paper's tables, written out as a `column` model."""

import math
from typing import Any

from taishin.constants import GRAVITY
from taishin.papers.piers.settings import Code, Designs, Details, bar_count


def pier_description(designs: Designs, case: str, code: Code, details: Details) -> dict[str, Any]:
    """The content of the pier's model file."""
    design = designs.designs[case][code]
    count = bar_count(design.bars)
    bar_area = designs.area(design.bars) / count
    hoop_ratio = design.hoop_percent / 100
    return {
        "kind": "column",
        "title": f"Case {case}, {code}",
        "height": designs.heights[case],
        "width": design.side,
        "depth": design.side,
        "axial_load": designs.top_weight,
        "top_mass": designs.top_weight / GRAVITY,
        "density": details.density,
        "refinement": details.refinement,
        "damping": {"ratio": 0.0},
        "concrete": {"strength": designs.concrete_strength},
        "bars": {
            "yield_strength": designs.yield_strength,
            "layers": _bar_layers(count, bar_area, design.side, details.bar_inset),
            "diameter": math.sqrt(4 * bar_area / math.pi),
            "hardening": details.hardening,
        },
        "hoops": {
            "yield_strength": designs.yield_strength,
            "ratio": hoop_ratio,
            "spacing": designs.area(design.hoops) / (design.side * hoop_ratio),
        },
    }


def _bar_layers(count: int, bar_area: float, side: float, inset: float) -> list[tuple[float, float]]:
    """The depth and the area of each layer, for bars that lie evenly in one square ring."""
    gaps_per_face = count // 4
    pitch = (side - 2 * inset) / gaps_per_face
    layers = []
    for index in range(gaps_per_face + 1):
        is_face = index in (0, gaps_per_face)
        bars_in_layer = gaps_per_face + 1 if is_face else 2
        layers.append((inset + index * pitch, bar_area * bars_in_layer))
    return layers
