"""Fits the inputs that are lost with the paper's figures and table.

The targets are the paper's failure modes, elastic axes and ultimate periods.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product
from typing import Any, NamedTuple, get_args

import numpy as np

from taishin.arrays import Floats
from taishin.assessment.limit import limit_motion
from taishin.errors import InputError
from taishin.papers.eccentric.building import building, fails_in_shear
from taishin.papers.eccentric.calibration.layouts import Layout, layouts
from taishin.papers.eccentric.plan import Eccentric
from taishin.papers.eccentric.settings import Corner, Design, Walls

AXIS_TOLERANCE = 3.0
"""In degrees."""
PERIOD_TOLERANCE = 0.03
"""In s."""
WALL_MARGIN = 0.9
"""The largest shear margin that a wall is to have. A member with a margin below 1 fails in shear."""
BEAM_BAR_BOUNDS = (574e-6, 3042e-6)
"""In m2, from two 19 mm bars to six 25 mm bars."""
MOST_WALLS = 2
"""Bays of wall in each direction, in the layouts of a draw."""

_BUILDINGS = ("model1", "model2")
_ORDINARY_DESIGN = {"beam_bars": 1161e-6, "wall_inflection": 0.2}
_COARSE_STEPS = 60
_MOST_SECANT_STEPS = 3
_MOST_DRAWS = 40
_PERIOD_MARGIN = 0.9
"""Of the tolerance, because the search pushes in coarser steps than the study."""


class _Trial(NamedTuple):
    layout: Layout
    ultimate_period: float


def calibrate(study: Eccentric, targets: Mapping[str, float], motion: object) -> dict[str, Any]:
    """The fitted inputs, by their dotted keys.

    Each fit starts from an ordinary design, so the fitted values in the study's file do not affect the result.
    """
    axes = np.array([targets[f"eccentric.{name}.axis_elastic"] for name in _BUILDINGS])
    periods = np.array([targets[f"eccentric.{name}.period_ultimate"] for name in _BUILDINGS])

    design = study.design.model_copy(update=_ORDINARY_DESIGN)
    design = design.model_copy(update={"hoop_ratio": _fit_hoop_ratio(design)})
    first, second = _fit_layouts(design, study.target, axes, periods)
    beam_bars = _fit_beam_bars(design, study.target, (first, second), periods)
    design = design.model_copy(update={"notch": first.layout.notch, "beam_bars": beam_bars})
    chosen = [first.layout, second.layout]
    if study.layout_draw:
        chosen = _drawn_layouts(design, study.target, axes, periods, study.layout_draw)
    inflection = min(_fit_wall_inflection(design, layout.walls) for layout in chosen)
    return {
        "design.notch": design.notch,
        "design.hoop_ratio": design.hoop_ratio,
        "design.beam_bars": design.beam_bars,
        "design.wall_inflection": inflection,
        "buildings.model1.walls": chosen[0].walls,
        "buildings.model2.walls": chosen[1].walls,
    }


def _fit_hoop_ratio(design: Design) -> float:
    """The ratio at which the columns that fail in shear, and the others, are equally far from the other mode."""

    def imbalance(ratio: float) -> float:
        structure = building(design.model_copy(update={"hoop_ratio": ratio}), {}).build()
        shear_columns = []
        flexural_columns = []
        for spring in structure.springs:
            if spring.group != "column":
                continue
            tags = spring.tags
            if fails_in_shear(design.notch, "column", spring.storey, tags["frame"], tags["place"]):
                shear_columns.append(tags["shear_margin"])
            else:
                flexural_columns.append(tags["shear_margin"])
        return float(np.log(max(shear_columns) * min(flexural_columns)))

    ratio = _secant_root(imbalance, guesses=(0.001, 0.0015), bounds=(0.0003, 0.004), tolerance=0.01)
    return round(ratio, 5)


def _fit_layouts(design: Design, target: str, axes: Floats, periods: Floats) -> tuple[_Trial, ...]:
    """The layout of each building, with one bay of wall in each direction. The two have the same notch."""

    def misfit(pair: Sequence[_Trial]) -> float:
        period_errors = np.array([trial.ultimate_period for trial in pair]) - periods
        axis_errors = np.array([trial.layout.axis for trial in pair]) - axes
        # The beams' bars will set the level of both periods, so only their difference counts here.
        period_misfit = np.var(period_errors) / PERIOD_TOLERANCE**2
        axis_misfit = np.mean(axis_errors**2) / AXIS_TOLERANCE**2
        return period_misfit + axis_misfit

    simplest = [layout for notch in get_args(Corner) for layout in layouts(design, notch, most_walls=1)]
    trials = []
    for candidates in _candidate_layouts(simplest, axes):
        trials.append([_Trial(layout, _ultimate_period(design, layout, target)) for layout in candidates])
    pairs = [(first, second) for first, second in product(*trials) if first.layout.notch == second.layout.notch]
    return min(pairs, key=misfit)


def _drawn_layouts(design: Design, target: str, axes: Floats, periods: Floats, seed: int) -> list[Layout]:
    """For each building, one drawn with even odds from those that fit its calibrated claims. No other claim is seen."""
    generator = np.random.default_rng(seed)
    chosen = []
    for name, candidates, period in zip(_BUILDINGS, wider_layouts(design, axes), periods, strict=True):
        drawn = [candidates[index] for index in generator.permutation(len(candidates))[:_MOST_DRAWS]]
        fitting = next((layout for layout in drawn if fits(design, layout, target, period)), None)
        if fitting is None:
            raise InputError(f"none of {len(drawn)} layouts of {name} has the published period and failure modes")
        chosen.append(fitting)
    return chosen


def wider_layouts(design: Design, axes: Floats) -> tuple[list[Layout], list[Layout]]:
    """For each building, the layouts of up to `MOST_WALLS` that agree with the text and the elastic axis."""
    return _candidate_layouts(layouts(design, design.notch, MOST_WALLS), axes)


def fits(design: Design, layout: Layout, target: str, period: float) -> bool:
    """Whether a layout has the published failure modes and ultimate period."""
    design = design.model_copy(update={"wall_inflection": _fit_wall_inflection(design, layout.walls)})
    for spring in building(design, layout.walls).build().springs:
        tags = spring.tags
        expected = fails_in_shear(design.notch, spring.group, spring.storey, tags["frame"], tags["place"])
        if expected != (tags["failure"] == "shear"):
            return False
    return abs(_ultimate_period(design, layout, target) - period) < _PERIOD_MARGIN * PERIOD_TOLERANCE


def _candidate_layouts(possible: Iterable[Layout], axes: Floats) -> tuple[list[Layout], list[Layout]]:
    """For each building, the layouts that agree with the paper's text and with its elastic axis.

    The text says that Model 1 is flexible at Y6 and X1 and has a wall in Y1, and that Model 2 is flexible at Y1.
    """
    all_layouts = list(possible)
    first = [layout for layout in all_layouts if layout.flexible == {"Y6", "X1"} and "Y1" in layout.walls]
    second = [layout for layout in all_layouts if "Y1" in layout.flexible]

    first_axis, second_axis = axes
    first = _nearest_to_axis(first, first_axis)
    second = _nearest_to_axis(second, second_axis)

    shared_notches = {layout.notch for layout in first} & {layout.notch for layout in second}
    if not shared_notches:
        raise InputError("no notch and walls give both buildings their published elastic axes")
    first = [layout for layout in first if layout.notch in shared_notches]
    second = [layout for layout in second if layout.notch in shared_notches]
    return first, second


def _nearest_to_axis(candidates: list[Layout], axis: float) -> list[Layout]:
    """Of the layouts that differ only in their bays, the one that fits the axis best, if within the tolerance."""

    def rounded_error(layout: Layout) -> float:
        # Most bays of a frame give the same axis. With rounding the first of them wins on every processor.
        return round(abs(layout.axis - axis), 4)

    best: dict[tuple[Any, ...], Layout] = {}
    for layout in sorted(candidates, key=rounded_error):
        if abs(layout.axis - axis) < AXIS_TOLERANCE:
            best.setdefault((layout.notch, *layout.wall_counts), layout)
    return list(best.values())


def _fit_beam_bars(design: Design, target: str, trials: Sequence[_Trial], periods: Floats) -> float:
    """The area of the beams' top bars at which the ultimate periods are right on average."""

    def mean_period_error(bars: float) -> float:
        if bars == design.beam_bars:
            computed = [trial.ultimate_period for trial in trials]
        else:
            changed = design.model_copy(update={"beam_bars": bars})
            computed = [_ultimate_period(changed, trial.layout, target) for trial in trials]
        return float(np.mean(np.array(computed) - periods))

    guesses = (design.beam_bars, 0.75 * design.beam_bars)
    return round(_secant_root(mean_period_error, guesses, BEAM_BAR_BOUNDS, tolerance=0.002), 6)


def _fit_wall_inflection(design: Design, walls: Walls) -> float:
    """The shear span, over the wall's height, at which the largest shear margin is `WALL_MARGIN`.

    The shear strength of a squat wall does not depend on its shear span, so the margin is in proportion to that span.
    """
    springs = building(design, walls).build().springs
    margin = max(spring.tags["shear_margin"] for spring in springs if spring.group == "wall")
    inflection = design.wall_inflection * WALL_MARGIN / margin
    return round(min(inflection, 0.5), 2)


def _ultimate_period(design: Design, layout: Layout, target: str) -> float:
    model = building(design.model_copy(update={"notch": layout.notch}), layout.walls)
    pushover = limit_motion(model, target, steps=_COARSE_STEPS)
    return pushover["equivalent_period"].values[-1]


def _secant_root(
    function: Callable[[float], float], guesses: tuple[float, float], bounds: tuple[float, float], tolerance: float
) -> float:
    """A root within the bounds, by the secant method.

    Each call of the function is an analysis. So there are few steps, and the last one is not checked.
    """
    previous, current = guesses
    previous_error = function(previous)
    error = function(current)
    for _ in range(_MOST_SECANT_STEPS):
        if error == previous_error:
            return current
        step = error * (current - previous) / (error - previous_error)
        following = float(np.clip(current - step, *bounds))
        if abs(error) < tolerance or following == current:
            return following
        previous = current
        previous_error = error
        current = following
        error = function(current)
    return current
