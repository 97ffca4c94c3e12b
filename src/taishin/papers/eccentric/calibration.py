"""Fits what the paper's lost figures and table held, to its failure modes, elastic axes and ultimate periods."""

from collections.abc import Callable, Mapping, Sequence
from itertools import product
from typing import Any

import numpy as np

from taishin.arrays import Floats
from taishin.assessment.limit import limit_motion
from taishin.errors import InputError
from taishin.papers.eccentric.building import building, fails_in_shear
from taishin.papers.eccentric.layouts import Layout, layouts
from taishin.papers.eccentric.plan import Eccentric
from taishin.papers.eccentric.settings import Design, Walls

AXIS_TOLERANCE = 3.0
PERIOD_TOLERANCE = 0.03
WALL_MARGIN = 0.9
# From two 19 mm bars to six 25 mm bars.
BEAM_BARS = (574e-6, 3042e-6)
_COARSE_STEPS = 60


def calibrate(study: Eccentric, targets: Mapping[str, float], motion: object) -> dict[str, Any]:
    """Each fit starts from an ordinary design, so the values in the study's file have no part in the result."""
    design = study.design.model_copy(update={"beam_bars": 1161e-6, "wall_inflection": 0.2})
    design = design.model_copy(update={"hoop_ratio": _hoop_ratio(design)})
    axes, periods = (
        np.array([targets[f"eccentric.{name}.{claim}"] for name in ("model1", "model2")])
        for claim in ("axis_elastic", "period_ultimate")
    )

    def period(layout: Layout, **changes: float) -> float:
        model = building(design.model_copy(update={"notch": layout.notch, **changes}), layout.walls)
        return limit_motion(model, study.target, steps=_COARSE_STEPS)["equivalent_period"].values[-1]

    def misfit(pair: Sequence[tuple[Layout, float]]) -> float:
        # The beams will set the level of both periods, so only their difference counts here.
        period_errors = [found for _, found in pair] - periods
        axis_errors = [layout.axis for layout, _ in pair] - axes
        return np.var(period_errors) / PERIOD_TOLERANCE**2 + np.mean(axis_errors**2) / AXIS_TOLERANCE**2

    tried = [[(layout, period(layout)) for layout in side] for side in _candidates(design, axes)]
    pairs = [(one, two) for one, two in product(*tried) if one[0].notch == two[0].notch]
    best = min(pairs, key=misfit)
    chosen = [layout for layout, _ in best]

    def excess(bars: float) -> float:
        found = [known if bars == design.beam_bars else period(layout, beam_bars=bars) for layout, known in best]
        return float(np.mean(found - periods))

    bars = round(_secant(excess, design.beam_bars, 0.75 * design.beam_bars, BEAM_BARS, 0.002), 6)
    design = design.model_copy(update={"notch": chosen[0].notch, "beam_bars": bars})
    return {
        "design.notch": design.notch,
        "design.hoop_ratio": design.hoop_ratio,
        "design.beam_bars": design.beam_bars,
        "design.wall_inflection": min(_inflection(design, layout.walls) for layout in chosen),
        "buildings.model1.walls": chosen[0].walls,
        "buildings.model2.walls": chosen[1].walls,
    }


def _secant(function: Callable[[float], float], a: float, b: float, bounds: tuple[float, float], near: float) -> float:
    """Within bounds, and in few calls, as each is an analysis. The last step is taken on trust."""
    at_a, at_b = function(a), function(b)
    for _ in range(3):
        following = float(np.clip(b - at_b * (b - a) / (at_b - at_a), *bounds)) if at_a != at_b else b
        if abs(at_b) < near or following == b:
            return following
        a, at_a, b, at_b = b, at_b, following, function(following)
    return b


def _hoop_ratio(design: Design) -> float:
    """The ratio that leaves the columns that fail in shear, and those that do not, equally far from the other mode."""

    def bias(ratio: float) -> float:
        structure = building(design.model_copy(update={"hoop_ratio": ratio}), {}).build()
        margins: dict[bool, list[float]] = {True: [], False: []}
        for spring in (spring for spring in structure.springs if spring.group == "column"):
            expected = fails_in_shear(design.notch, "column", spring.storey, spring.tags["frame"], spring.tags["place"])
            margins[expected].append(spring.tags["shear_margin"])
        return float(np.log(max(margins[True]) * min(margins[False])))

    return round(_secant(bias, 0.001, 0.0015, (0.0003, 0.004), 0.01), 5)


def _candidates(design: Design, axes: Floats) -> list[list[Layout]]:
    """For each building, and each notch and pair of frames, the bays that fit its axis best, if they fit at all.

    The text says that Model 1 is flexible at Y6 and X1 and has a wall in Y1, and that Model 2 is flexible at Y1.
    """
    every, sides = list(layouts(design)), []
    described = (
        [layout for layout in every if layout.flexible == {"Y6", "X1"} and "Y1" in layout.walls],
        [layout for layout in every if "Y1" in layout.flexible],
    )
    for options, axis in zip(described, axes, strict=True):
        best: dict[tuple[str, ...], Layout] = {}
        # Most bays of a frame give one axis. Rounding lets the first of them win, and not a processor's round-off.
        for layout in sorted(options, key=lambda layout: round(abs(layout.axis - axis), 4)):
            if abs(layout.axis - axis) < AXIS_TOLERANCE:
                best.setdefault((layout.notch, *layout.walls), layout)
        sides.append(list(best.values()))
    notches = {layout.notch for layout in sides[0]} & {layout.notch for layout in sides[1]}
    if not notches:
        raise InputError("no notch and walls give both buildings their published elastic axes")
    return [[layout for layout in side if layout.notch in notches] for side in sides]


def _inflection(design: Design, walls: Walls) -> float:
    """A squat wall's shear strength does not depend on it, so its margin is in proportion to it."""
    springs = building(design, walls).build().springs
    margin = max(spring.tags["shear_margin"] for spring in springs if spring.group == "wall")
    return round(min(design.wall_inflection * WALL_MARGIN / margin, 0.5), 2)
