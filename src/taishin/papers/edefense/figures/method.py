"""Figs. 31 and 35: the steps of the energy method."""

from itertools import pairwise, product
from typing import Any, NamedTuple

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from taishin.constants import KN
from taishin.language import tr
from taishin.papers.edefense.dataset import IN_FRAME
from taishin.papers.edefense.figures.labels import CENTRED_TEXT, by_direction
from taishin.papers.edefense.settings import BEAM_ENDS, FRAME_STOREYS
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, page_width, panels
from taishin.presentation.style import COLOURS

SHOWN_FLOOR = 2
_ARROW = {"arrowstyle": "-|>", "color": "black", "linewidth": 0.6, "shrinkA": 0, "shrinkB": 0, "mutation_scale": 7}
_LEAST_WIDTH_FOR_A_ROW = 160
"""In mm. On a narrower page, the flow chart runs downwards."""


class Step(NamedTuple):
    rule: str
    """What leads to it from the step before."""
    title: str
    symbol: str
    predicted: float
    unit: str = "kN·m"
    analysed: float | None = None


def chain_steps(case: xr.Dataset, axis: str) -> list[Step]:
    """Each starts from the prediction before it, as a designer would use the method."""
    end = BEAM_ENDS[axis][0]
    shown = case.sel(storey=SHOWN_FLOOR, end=end)

    def energies(chained: str, analysed: str) -> dict[str, Any]:
        return {"predicted": shown[chained].item() / KN, "analysed": shown[analysed].item() / KN}

    storey = tr("Storey {number}", number=SHOWN_FLOOR)
    beams = tr("Beams of FL {floor}", floor=SHOWN_FLOOR)
    beam_end = tr("Beam end {end}", end=end)
    return [
        Step("", tr("Ground motion"), tr("$V_E$"), case["equivalent_velocity"].item(), "m/s"),
        Step(tr("Eq. 5"), tr("Whole building"), tr("$E$"), case["input_energy"].item() / KN),
        Step(tr("Eqs. 6 to 12"), storey, tr("$W_i$"), **energies("chained_storey_energy", "storey_energy")),
        Step(tr("Inflection points"), beams, tr("$_GW_i$"), **energies("chained_floor_energy", "floor_energy")),
        Step(tr("Eq. 13"), beam_end, tr("$_GW_i^k$"), **energies("chained_end_energy", "beam_energy")),
    ]


def draw_flow_chart(steps: list[Step]) -> Figure:
    """Fig. 31. The middles of the boxes are 1 apart."""
    is_a_row = page_width() >= _LEAST_WIDTH_FOR_A_ROW
    figure = blank_figure(24 if is_a_row else 98)
    axes = figure.add_subplot()
    axes.set_axis_off()
    if is_a_row:
        _draw_in_a_row(axes, steps)
    else:
        _draw_downwards(axes, steps)
    return figure


def chain_numbers(steps: list[Step]) -> list[dict[str, Any]]:
    return [
        {
            tr("Part of the chain"): step.title,
            tr("Quantity"): step.symbol,
            tr("Unit"): step.unit,
            tr("Energy method"): step.predicted,
            tr("Member model"): step.analysed,
        }
        for step in steps
    ]


def _draw_in_a_row(axes: Axes, steps: list[Step]) -> None:
    width = 0.8
    for index, step in enumerate(steps):
        _draw_box(axes, step, (index, 0), width, 1)
        if step.rule:
            axes.annotate("", (index - width / 2, 0), (index - 1 + width / 2, 0), arrowprops=_ARROW)
            axes.text(index - 0.5, 0.68, step.rule, **CENTRED_TEXT)
    axes.set(xlim=(-0.42, len(steps) - 0.58), ylim=(-0.52, 0.85))


def _draw_downwards(axes: Axes, steps: list[Step]) -> None:
    height = 0.7
    for index, step in enumerate(steps):
        _draw_box(axes, step, (0, -index), 46, height)
        if step.rule:
            axes.annotate("", (0, height / 2 - index), (0, 1 - height / 2 - index), arrowprops=_ARROW)
            axes.text(2, 0.5 - index, step.rule, va="center", fontsize="small")
    # Across the page, the unit is about a millimetre.
    axes.set(xlim=(-page_width() / 2, page_width() / 2), ylim=(0.63 - len(steps), 0.37))


def _draw_box(axes: Axes, step: Step, middle: tuple[float, float], width: float, height: float) -> None:
    across, up = middle
    corner = (across - width / 2, up - height / 2)
    axes.add_patch(Rectangle(corner, width, height, facecolor="#f4f4f4", edgecolor="black"))
    value = format(step.predicted, ".2f" if step.unit == "m/s" else ".0f")
    lines = [step.title, tr("{symbol} = {value} {unit}", symbol=step.symbol, value=value, unit=step.unit)]
    if step.analysed is not None:
        lines.append(tr("(analysed: {energy:.0f})", energy=step.analysed))
    for index, line in enumerate(lines):
        rise = 0.29 * height * ((len(lines) - 1) / 2 - index)
        axes.text(across, up + rise, line, ha="center", va="center", fontsize="medium" if index < 2 else "small")


def draw_floor_transfer(case: xr.Dataset) -> Figure:
    """Fig. 35: how the energy of each storey goes to the beams above and below it."""
    figure, grid = panels(case.sizes["axis"], height=62 if is_narrow() else 72, narrowest=65)
    for axes, axis in by_direction(grid, case):
        frame = case.sel(axis=axis, storey=IN_FRAME)
        axes.hlines(range(FRAME_STOREYS + 1), 0, 2.8, color="black", linewidth=0.8)
        axes.vlines(0.5, 0, FRAME_STOREYS, color="black", linewidth=1.2)
        for index in range(FRAME_STOREYS):
            _draw_storey_transfer(axes, frame, index)
        axes.set(xlim=(0, 4.4), ylim=(-0.1, FRAME_STOREYS + 0.2))
        axes.set_axis_off()
    legend_above(figure)
    return figure


def transfer_numbers(case: xr.Dataset) -> list[dict[str, Any]]:
    rows: list[dict[str, Any]] = []
    for axis, (below, number) in product(case["axis"].values, pairwise(range(FRAME_STOREYS + 1))):
        storey = case.sel(axis=axis, storey=number)
        shares = case["floor_transfer"].sel(axis=axis).isel(source_storey=number - 1)
        rows.append(
            {
                tr("Direction"): axis.upper(),
                tr("Storey"): number,
                tr("$W_i$ (kN·m)"): storey["hysteretic_energy"].item() / KN,
                tr("To the beams above (%)"): 100 * shares.sel(storey=number).item(),
                tr("To the beams below (%)"): 100 * shares.sel(storey=below).item() if below else 0,
                tr("$_GW_i$ (kN·m)"): storey["distributed_energy"].item() / KN,
            }
        )
    return rows


def _draw_storey_transfer(axes: Axes, frame: xr.Dataset, index: int) -> None:
    """Draw the column's moment diagram, and arrows from its inflection point. A storey is 1 high."""
    storey = frame.isel(storey=index)
    top = index + 1
    upward_share = storey["inflection_ratio"].item()
    inflection = top - upward_share
    end_moments = [0.5 - 0.6 * (1 - upward_share), 0.5 + 0.6 * upward_share]
    axes.fill_betweenx([index, top], end_moments, 0.5, color=COLOURS[5], zorder=0, label=tr("Column moment"))
    point: dict[str, Any] = {"color": "black", "markerfacecolor": "white", "label": tr("Inflection point")}
    axes.plot(0.5, inflection, "o", **point)
    axes.plot([0.5, 2.2], [inflection] * 2, ":", color="black", linewidth=0.5, zorder=1)
    storey_energy = tr("$W_i$ = {energy:.0f} kN·m", energy=storey["hysteretic_energy"].item() / KN)
    # The text takes the longer side of the inflection point.
    side = 1 if upward_share >= 0.5 else -1
    axes.text(1.4, inflection + 0.17 * side, storey_energy, **CENTRED_TEXT)

    for floor, share in enumerate(frame["floor_transfer"].values[:, index], start=1):
        if share:
            axes.annotate("", (2.2, floor), (2.2, inflection), arrowprops=_ARROW)
            axes.text(2.3, (floor + inflection) / 2, f"{100 * share:.0f} %", va="center", fontsize="small")
    floor_energy = tr("$_GW_i$ = {energy:.0f} kN·m", energy=storey["distributed_energy"].item() / KN)
    axes.text(2.9, top, floor_energy, va="center", fontsize="small")
    axes.text(-0.05, top, tr("FL {floor}", floor=top), ha="right", va="center", fontsize="small")
