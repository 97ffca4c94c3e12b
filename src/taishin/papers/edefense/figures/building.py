"""Figs. 19 and 23: the specimen in elevation and in plan."""

from itertools import pairwise, product
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import Phrase, tr
from taishin.papers.edefense.figures import elevations
from taishin.papers.edefense.figures.elevations import KINDS_OF_FRAME, drawn_levels, frame_width
from taishin.papers.edefense.figures.labels import CENTRED_TEXT
from taishin.papers.edefense.settings import FRAME_STOREYS, HIGHEST_DAMPED_STOREY, OIL_SETUP, Specimen
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, page_width
from taishin.presentation.names import lettered
from taishin.presentation.style import COLOURS

_PLAN_FLOOR = 2


def draw_setups(specimen: Specimen) -> Figure:
    """Fig. 19: where each set-up has its dampers."""
    figure = blank_figure(7 + 0.37 * page_width())
    row = list(figure.subplots(1, len(HIGHEST_DAMPED_STOREY)))
    levels = drawn_levels(specimen)
    width = frame_width(specimen, "y")
    for index, (axes, setup) in enumerate(zip(row, HIGHEST_DAMPED_STOREY, strict=True)):
        elevations.draw_frame(axes, specimen, "y")
        elevations.draw_substitute_storeys(axes, specimen, "y")
        _draw_dampers(axes, specimen, setup)
        axes.set_title(lettered(index, setup))
    for storey, (foot, head) in enumerate(pairwise(levels), start=1):
        row[0].text(-1.8, (foot + head) / 2, str(storey), **CENTRED_TEXT)
    row[0].text(-4, levels[-1] / 2, tr("Storey"), rotation=90, **CENTRED_TEXT)
    limits = [(-5, width + 0.8)] + [(-0.8, width + 0.8)] * (len(row) - 1)
    elevations.to_one_scale(row, limits, (-0.4, levels[-1] + 0.6))
    legend_above(figure, extra=elevations.substitute_handles())
    return figure


def setup_numbers() -> list[dict[str, Any]]:
    return [
        {tr("Set-up"): setup, tr("Storey"): storey, tr("Dampers"): _damper_name(setup)}
        for setup, highest in HIGHEST_DAMPED_STOREY.items()
        for storey in range(1, highest + 1)
    ]


def _damper_name(setup: str) -> Phrase:
    return tr("Oil damper") if setup == OIL_SETUP else tr("Steel damper")


def _draw_dampers(axes: Axes, specimen: Specimen, setup: str) -> None:
    """Each is a diagonal with a marker at its middle."""
    levels = drawn_levels(specimen)
    width = frame_width(specimen, "y")
    look: dict[str, Any] = {"color": COLOURS[1], "marker": "s"}
    if setup == OIL_SETUP:
        look = {"color": COLOURS[0], "marker": "o", "markerfacecolor": "white", "markersize": 4.5}
    for index in range(HIGHEST_DAMPED_STOREY[setup]):
        left, right = (0, specimen.long_span_y) if index < FRAME_STOREYS else (0.3 * width, 0.7 * width)
        foot, head = levels[index : index + 2]
        across = [left, (left + right) / 2, right]
        up = [foot, (foot + head) / 2, head]
        axes.plot(across, up, markevery=[1], zorder=1, label=_damper_name(setup), **look)


def draw_model(specimen: Specimen) -> Figure:
    """Fig. 23: the three kinds of frame, with their sizes, beams and masses, and the plan."""
    if is_narrow():
        figure = blank_figure(16 + 1.1 * page_width())
        grid = figure.add_gridspec(2, 1, height_ratios=(2, 1))
    else:
        figure = blank_figure(8 + 0.43 * page_width())
        grid = figure.add_gridspec(1, 2, width_ratios=(2.7, 1))
    frames = grid[0].subgridspec(1, len(KINDS_OF_FRAME))
    _draw_elevations([figure.add_subplot(frames[index]) for index in range(frames.ncols)], specimen)
    _draw_plan(figure.add_subplot(grid[1]), specimen)
    legend_above(figure, extra=elevations.substitute_handles())
    return figure


def model_numbers(specimen: Specimen) -> list[dict[str, Any]]:
    """A row for each beam that is drawn."""
    rows: list[dict[str, Any]] = []
    for (axis, frame), floor in product(KINDS_OF_FRAME, range(1, FRAME_STOREYS + 1)):
        lines = specimen.column_lines(axis)
        for left, right in pairwise(lines):
            rows.append(
                {
                    tr("Storey"): floor,
                    tr("Storey height (m)"): specimen.storey_heights[floor - 1],
                    tr("Floor mass (t)"): specimen.floor_masses[floor - 1] / 1e3,
                    tr("Plane frame"): elevations.frame_title(frame),
                    tr("Span (m)"): lines[right] - lines[left],
                    tr("Beam"): specimen.beam_at(frame + left + right, floor),
                }
            )
    for floor, mass in enumerate(specimen.floor_masses[FRAME_STOREYS:], start=FRAME_STOREYS + 1):
        rows.append({tr("Storey"): floor, tr("Floor mass (t)"): mass / 1e3})
    return rows


def _draw_plan(axes: Axes, specimen: Specimen) -> None:
    """Y runs across the page, and X up it."""
    across = specimen.column_lines("y")
    up = specimen.column_lines("x")
    section_look: dict[str, Any] = CENTRED_TEXT | {"color": COLOURS[0]}
    for frame, height in up.items():
        axes.plot(list(across.values()), [height] * len(across), "s-", color="black", linewidth=0.8)
        axes.text(-1.3, height, frame, fontweight="bold", **CENTRED_TEXT)
        for left, right in pairwise(across):
            middle = (across[left] + across[right]) / 2
            axes.text(middle, height + 0.7, specimen.beam_at(frame + left + right, _PLAN_FLOOR), **section_look)
    for frame, place in across.items():
        axes.plot([place, place], list(up.values()), color="black", linewidth=0.8)
        axes.text(place + 1.1, specimen.span_x / 2, specimen.beam_at(f"{frame}AB", _PLAN_FLOOR), **section_look)
    elevations.name_column_lines(axes, specimen, "y")
    title = lettered(len(KINDS_OF_FRAME), tr("Plan of FL {floor}", floor=_PLAN_FLOOR))
    axes.set(title=title, aspect="equal", anchor="N")
    axes.set(xlim=(-2, frame_width(specimen, "y") + 2), ylim=(-2, specimen.span_x + 1.4))
    axes.set_axis_off()


def _draw_elevations(row: list[Axes], specimen: Specimen) -> None:
    """The first has the storeys' heights on its left, and the floors' masses on its right."""
    levels = drawn_levels(specimen)
    for index, (axes, (axis, frame)) in enumerate(zip(row, KINDS_OF_FRAME, strict=True)):
        elevations.draw_frame(axes, specimen, axis)
        elevations.draw_substitute_storeys(axes, specimen, axis)
        elevations.name_column_lines(axes, specimen, axis)
        _label_bays(axes, specimen, axis, frame)
        axes.set(title=lettered(index, elevations.frame_title(frame)), anchor="N")

    width = frame_width(specimen, "y")
    for level, mass in zip(levels[1:], specimen.floor_masses, strict=True):
        row[0].text(width + 0.8, level, f"{mass / 1e3:.0f} t", va="center", fontsize="small")
    for foot, head in pairwise(levels[: FRAME_STOREYS + 1]):
        row[0].text(-1, (foot + head) / 2, f"{head - foot:.1f}", rotation=90, **CENTRED_TEXT)
    in_x = (-1, specimen.span_x + 1)
    elevations.to_one_scale(row, [(-2, width + 4), in_x, in_x], (-2.2, levels[-1] + 0.8))


def _label_bays(axes: Axes, specimen: Specimen, axis: str, frame: str) -> None:
    """Write the spans, and the sections of the beams."""
    lines = specimen.column_lines(axis)
    levels = drawn_levels(specimen)
    for left, right in pairwise(lines):
        middle = (lines[left] + lines[right]) / 2
        axes.text(middle, 0.8, f"{lines[right] - lines[left]:.1f}", **CENTRED_TEXT)
        for floor in range(1, FRAME_STOREYS + 1):
            section = specimen.beam_at(frame + left + right, floor)
            axes.text(middle, levels[floor] - 1.2, section, color=COLOURS[0], **CENTRED_TEXT)
