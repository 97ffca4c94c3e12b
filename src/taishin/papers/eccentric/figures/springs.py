"""Figs. 2 and 3: the backbones and the loops of typical springs."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.arrays import Floats
from taishin.language import tr
from taishin.papers.eccentric.building import building
from taishin.papers.eccentric.settings import Design, Walls
from taishin.presentation.layout import is_narrow, legend_above, panels
from taishin.presentation.loops import path_through
from taishin.presentation.style import COLOURS, GREY
from taishin.solver.structure import Spring


def typical_springs(design: Design, walls: Walls) -> dict[str, Spring]:
    """One first-storey spring of each kind, by its title. A kind that the building lacks is left out."""
    # The section and the part of each.
    kinds = {
        tr("Side column: shear"): ("first-column", "shear"),
        tr("Wall: shear"): ("wall", "shear"),
        tr("Corner column: flexure"): ("first-column", "start"),
        tr("Beam with spandrel: flexure"): ("floor-edge", "start"),
    }
    first_of_kind: dict[tuple[str, str], Spring] = {}
    for spring in building(design, walls).build().springs:
        first_of_kind.setdefault((spring.tags["section"], spring.tags["part"]), spring)
    return {title: first_of_kind[kind] for title, kind in kinds.items() if kind in first_of_kind}


def backbones_figure(springs: Mapping[str, Spring]) -> Figure:
    figure, grid = panels(len(springs), height=44 if is_narrow() else 56, narrowest=40, across=2)
    for axes, (title, spring) in zip(grid, springs.items(), strict=True):
        _draw_backbone(axes, spring, color=COLOURS[0])
        axes.set_title(title)
    return figure


def loops_figure(springs: Mapping[str, Spring]) -> Figure:
    figure, (flexure, shear) = panels(2, height=60)
    title = tr("(a) Flexural spring: modified Muto")
    _draw_loops(flexure, springs, "muto", title, [0.6, -0.6, 1.8, -1.8, 3.2, -3.2, 3.2])
    title = tr("(b) Shear spring: origin-oriented")
    _draw_loops(shear, springs, "origin_oriented", title, [0.6, -0.6, 1.2, -1.2, 3.0, -3.0, 3.0])
    legend_above(figure)
    return figure


def _draw_loops(axes: Axes, springs: Mapping[str, Spring], law: str, title: str, reversals: Sequence[float]) -> None:
    """Draw the first spring that has this law, if any. `reversals` are multiples of its yield deformation."""
    with_law = [spring for spring in springs.values() if spring.law.law == law]
    if not with_law:
        return
    spring = with_law[0]
    yield_deformation, _ = spring.law.yield_point
    _draw_backbone(axes, spring, color=GREY, linestyle=":")
    _draw_response(axes, spring, yield_deformation * path_through(reversals), color=COLOURS[0], label=tr("Hysteresis"))
    axes.set_title(title)


def _draw_backbone(axes: Axes, spring: Spring, **style: Any) -> None:
    """Draw it a little beyond failure. A law that never fails is drawn a little beyond a ductility of 3."""
    end = spring.law.failure_deformation
    if not end:
        positive_yield, _ = spring.law.yield_point
        negative_yield, _ = spring.law.negative_yield_point
        end = 3 * max(positive_yield, negative_yield)
    deformations = np.linspace(0, 1.15 * end, 600)
    for sign in (1, -1):
        _draw_response(axes, spring, sign * deformations, label=tr("Backbone"), **style)


def _draw_response(axes: Axes, spring: Spring, deformations: Floats, **style: Any) -> None:
    axes.plot(1e3 * deformations, spring.law.drive(deformations) / 1e3, **style)
    if spring.tags["part"] == "shear":
        axes.set(xlabel=tr("Shear displacement (mm)"), ylabel=tr("Shear force (kN)"))
    else:
        axes.set(xlabel=tr("End rotation (0.001 rad)"), ylabel=tr("Moment (kN·m)"))
