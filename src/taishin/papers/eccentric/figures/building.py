"""Figs. 1 to 4: the buildings, their springs and their modes."""

from collections.abc import Mapping
from itertools import accumulate
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from taishin.arrays import Floats
from taishin.hysteresis.law import Law
from taishin.papers.eccentric.building import FRAMES, building, floor_properties, floors_around, floors_beside
from taishin.papers.eccentric.settings import BAYS, Design, Walls
from taishin.presentation.loops import path_through
from taishin.presentation.style import COLOURS, GREY, legend_above, panels, plain
from taishin.solver.structure import Spring

WALL, SPANDREL = COLOURS[1], COLOURS[5]


def _segment(design: Design, frame: str, bay: int) -> Floats:
    """The two ends in plan of a bay, counted from 1."""
    ends = design.span * np.array([[bay - 1, int(frame[1]) - 1], [bay, int(frame[1]) - 1]])
    return ends if frame[0] == "Y" else ends[:, ::-1]


def _grid(design: Design, sides: tuple[int, ...] = (1, 2)) -> Floats:
    bays = [(name, bay) for name in FRAMES for bay in range(BAYS) if floors_beside(design.notch, name)[bay] in sides]
    return np.array([_segment(design, name, bay + 1) for name, bay in bays])


def _walls(design: Design, walls: Walls) -> Floats:
    return np.array([_segment(design, name, bay) for name, bays in walls.items() for bay in bays]).reshape(-1, 2, 2)


def _lines(axes: Axes, segments: Floats, **style: Any) -> None:
    axes.add_collection(LineCollection(list(segments), **style))
    axes.autoscale_view()


def _label_frames(axes: Axes, design: Design) -> None:
    places = design.span * np.arange(BAYS + 1)
    axes.set_xticks(places, FRAMES[: BAYS + 1])
    axes.set_yticks(places, FRAMES[BAYS + 1 :])
    axes.set_aspect("equal")
    axes.grid(False)


def draw_moved_plan(axes: Axes, design: Design, walls: Walls, x: float, y: float, rz: float, axis: float) -> None:
    """The roof, with its motion enlarged to half a span, and the principal axis through the centre of mass."""
    centre, edge = np.array(floor_properties(design)["centre"]), _grid(design, (1,))

    def motion(points: Floats) -> Floats:
        return [x, y] + rz * (points - centre)[..., ::-1] * [-1, 1]

    factor = design.span / 2 / np.linalg.norm(motion(edge), axis=-1).max()
    _lines(axes, edge, color=GREY, linewidth=0.6, linestyle=":")
    for segments, colour, width in ((edge, COLOURS[0], 1.2), (_walls(design, walls), WALL, 3)):
        _lines(axes, segments + factor * motion(segments), color=colour, linewidth=width)
    reach = 1.6 * design.span * np.array([np.cos(np.radians(axis)), np.sin(np.radians(axis))])
    axes.plot(*np.array([centre - reach, centre + reach]).T, "k-.", linewidth=0.8)
    limits = -0.7 * design.span, (BAYS + 0.7) * design.span
    axes.set(xlim=limits, ylim=limits)
    _label_frames(axes, design)


def draw_elevation(axes: Axes, design: Design, frame: str, wall_bays: list[int]) -> None:
    """The members' axes, with the spandrels and the shear walls."""
    levels, span = [0.0, *accumulate(design.heights)], design.span
    beside, around = floors_beside(design.notch, frame), floors_around(design.notch, frame)
    columns = [[(line * span, 0), (line * span, levels[-1])] for line, count in enumerate(around) if count]
    beams = [[(bay * span, z), ((bay + 1) * span, z)] for z in levels for bay, count in enumerate(beside) if count]
    _lines(axes, np.array(columns + beams), color="black", linewidth=0.8)

    def panel(bay: int, bottom: float, top: float) -> list[tuple[float, float]]:
        return [(bay * span, bottom), ((bay + 1) * span, bottom), ((bay + 1) * span, top), (bay * span, top)]

    faces = [z + (design.beam_size[1] if z else design.foundation_depth) / 2 for z in levels[:-1]]
    open_bays = [bay for bay, count in enumerate(beside) if count == 1 and bay + 1 not in wall_bays]
    spandrels = [panel(bay, z, z + design.spandrel_size[1]) for z in faces for bay in open_bays]
    axes.add_collection(PolyCollection(spandrels, facecolor=SPANDREL, alpha=0.35))
    axes.add_collection(PolyCollection([panel(bay - 1, 0, levels[-1]) for bay in wall_bays], facecolor=WALL, alpha=0.4))
    axes.set_xticks(span * np.arange(BAYS + 1), FRAMES[: BAYS + 1] if frame[0] == "Y" else FRAMES[BAYS + 1 :])
    axes.set(ylabel="Height (m)", aspect="equal")
    axes.grid(False)


def plans(design: Design, walls: Mapping[str, Walls]) -> Figure:
    figure, axes = panels(2, len(walls), height=2.6, height_ratios=(2, 1))
    for (plan, elevation), (name, own) in zip(axes.T, walls.items(), strict=True):
        _lines(plan, _grid(design, (2,)), color="black", linewidth=0.6)
        _lines(plan, _grid(design, (1,)), color=SPANDREL, linewidth=2.5, label="Beam with spandrel")
        _lines(plan, _walls(design, own), color=WALL, linewidth=5, label="Shear wall")
        plan.plot(*_grid(design).reshape(-1, 2).T, "ks", markersize=3, label="Column")
        plan.plot(*floor_properties(design)["centre"], "k+", markersize=9, label="Centre of mass")
        plan.set_title(f"{plain(name)}: plan, with bays of {design.span:g} m")
        _label_frames(plan, design)
        draw_elevation(elevation, design, "Y1", own.get("Y1", []))
        elevation.set_title("Frame Y1")
    legend_above(figure)
    return figure


def typical_springs(design: Design, walls: Walls) -> dict[str, Spring]:
    """Of the first storey, by what they are. A kind that the building lacks is left out."""
    kinds = {
        "Side column: shear": ("first-column", "shear"),
        "Wall: shear": ("wall", "shear"),
        "Corner column: flexure": ("first-column", "start"),
        "Beam with spandrel: hogging positive": ("floor-edge", "start"),
    }
    springs = building(design, walls).build().springs
    first = {(spring.tags["section"], spring.tags["part"]): spring for spring in reversed(springs)}
    return {title: first[key] for title, key in kinds.items() if key in first}


def _draw_path(axes: Axes, spring: Spring, path: Floats, **style: Any) -> None:
    axes.plot(1e3 * path, spring.law.drive(path) / 1e3, **style)
    if spring.tags["part"] == "shear":
        axes.set(xlabel="Shear displacement (mm)", ylabel="Shear (kN)")
    else:
        axes.set(xlabel="End rotation (0.001 rad)", ylabel="Moment (kN m)")


def _draw_backbone(axes: Axes, spring: Spring, reach: float, **style: Any) -> None:
    for sign in (1, -1):
        _draw_path(axes, spring, sign * np.linspace(0, reach, 600), **style)


def _reach(law: Law) -> float:
    return 1.15 * (law.failure_deformation or 3 * max(law.yield_point[0], law.negative_yield_point[0]))


def backbones(springs: Mapping[str, Spring]) -> Figure:
    figure, axes = panels(2, 2, height=2.3)
    for one, (title, spring) in zip(axes.flat, springs.items(), strict=False):
        _draw_backbone(one, spring, _reach(spring.law), color=COLOURS[0])
        one.set_title(title)
    return figure


def loops(springs: Mapping[str, Spring]) -> Figure:
    figure, axes = panels(1, 2)
    for one, (law, title, amplitudes) in zip(
        axes.flat,
        (("muto", "Modified Muto", (0.6, 1.8, 3.2)), ("origin_oriented", "Origin-oriented", (0.6, 1.2, 3.0))),
        strict=True,
    ):
        if spring := next((spring for spring in springs.values() if spring.law.law == law), None):
            path = spring.law.yield_point[0] * path_through([*np.outer(amplitudes, [1, -1]).ravel(), amplitudes[-1]])
            _draw_backbone(one, spring, _reach(spring.law), color=GREY, linestyle=":")
            _draw_path(one, spring, path, color=COLOURS[0])
            one.set_title(title)
    return figure


def mode_shapes(design: Design, walls: Mapping[str, Walls], models: Mapping[str, xr.Dataset]) -> Figure:
    figure, axes = panels(len(models), 3, height=2.7)
    for row, (name, model) in zip(axes, models.items(), strict=True):
        for index, one in enumerate(row):
            x, y, rz, axis, period = (
                model[key].values[index]
                for key in ("mode_roof_x", "mode_roof_y", "mode_roof_rz", "mode_axis", "period")
            )
            draw_moved_plan(one, design, walls[name], x, y, rz, axis)
            one.set_title(f"{plain(name)}, mode {index + 1}\n{period:.3f} s, ψ = {-axis:.1f}°")
    return figure
