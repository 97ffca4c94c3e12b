"""The counterparts of the paper's Figs. 2 to 21, and the hinge maps."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.models.model import read_model
from taishin.models.space_frame import SpaceFrame
from taishin.motions.read import read_record
from taishin.papers.biaxial.dataset import by_block, cases_of
from taishin.papers.biaxial.figures.building import model_figures
from taishin.papers.biaxial.figures.interaction import axial_interaction, coefficients, estimates, shear_interaction
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot
from taishin.presentation.space_frame import draw_elevation
from taishin.presentation.style import PUBLISHED, legend_above, panels, ramp

_NUMBERS = {"6F": (8, 13), "10F": (9, 14)}
_PAIRED = (
    (11, 16, "shear-interaction", "Interaction of the base shear coefficient", shear_interaction),
    (12, 17, "axial-interaction", "Interaction of the corner column's change of axial force", axial_interaction),
    (18, 20, "coefficients", "Orthogonal coefficients, as direct ratios and from the fitted curve", coefficients),
    (19, 21, "estimates", "The corner column's change of axial force against its estimate", estimates),
)


def figures(dataset: Path, models: dict[str, Path], motions: dict[str, Path], published: Path) -> list[Plot]:
    data, (printed, _) = read_dataset(dataset), read_inputs(published)
    frames = {name: model for name, path in models.items() if isinstance(model := read_model(path), SpaceFrame)}
    records = {f"Wave {wave}": read_record(path) for wave, path in motions.items()}
    waves = Plot("fig07-waves", "Fig. 7. The design waves and their spectra.", waves_figure(records))
    return sorted([*model_figures(frames), waves, *_results(data, frames, printed)], key=lambda plot: plot.name)


def _results(data: xr.Dataset, frames: Mapping[str, SpaceFrame], printed: Mapping[str, Any]) -> Iterator[Plot]:
    for name, block in by_block(data):
        static, dynamic = _NUMBERS[name]
        caption = f"Fig. {static}. Base shear coefficient against the representative drift, {name}."
        curves = _capacity_curves(block, printed["static"][name]["shear"])
        yield Plot(f"fig{static:02}-capacity-{name}", caption, curves, motions=[])
        caption = f"Fig. {dynamic}. Peak storey drift, as the vector sum of the peaks along x and y, {name}."
        yield Plot(f"fig{dynamic}-drift-{name}", caption, _drifts(block))
        caption = (
            f"What has yielded at the end of the pushovers of the {name} block, on the lines of the column studied."
        )
        yield Plot(f"hinges-{name}", caption, _hinges(block, frames[name]), motions=[])
    yield Plot("fig10-paths", "Fig. 10. Paths of the control floor in the pushovers.", _paths(data), motions=[])
    yield Plot("fig15-orbits", "Fig. 15. Orbits of the control floor. The y axis is stretched.", _orbits(data))
    for static, dynamic, stem, text, draw in _PAIRED:
        caption = f"Fig. {static}. {text}, at the end of the pushovers."
        yield Plot(f"fig{static}-{stem}", caption, draw(data, "static", printed["static"]), motions=[])
        caption = f"Fig. {dynamic}. {text}, at the peaks of the time histories."
        yield Plot(f"fig{dynamic}-{stem}", caption, draw(data, "dynamic", printed["dynamic"]))


def _by_angle(data: xr.Dataset) -> Iterator[tuple[xr.Dataset, dict[str, Any]]]:
    for angle, colour in zip(data["angle"].values, ramp(data.sizes["angle"]), strict=True):
        yield data.sel(angle=angle), {"color": colour, "label": f"{angle:g}°"}


def _three_angles(data: xr.Dataset) -> xr.Dataset:
    return data.isel(angle=[0, data.sizes["angle"] // 2, -1])


def _capacity_curves(block: xr.Dataset, printed: Mapping[int, float]) -> Figure:
    figure, ((axes,),) = panels(height=3.2)
    for case, style in _by_angle(block):
        axes.plot(100 * case["drift"], case["capacity_curve"], **style | {"label": case["static_case"].item()})
    axes.plot([1] * len(printed), [*printed.values()], **PUBLISHED)
    for angle, shear in printed.items():
        axes.annotate(f"{angle}°", (1, shear), (6, -2), textcoords="offset points", fontsize=7)
    axes.set(xlabel="$R_T$ (%)", ylabel="$C_B$", xlim=(0, 1.08 * axes.dataLim.x1), ylim=(0, None))
    legend_above(figure, columns=4)
    return figure


def _paths(data: xr.Dataset) -> Figure:
    figure, (row,) = panels(1, data.sizes["block"], 3.0, sharex=True, sharey=True)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        for case, style in _by_angle(block):
            axes.plot(*case["path"].values.T, marker="o", markevery=[-1], **style)
        axes.set(title=name, xlabel="x (m)", ylabel="y (m)")
    legend_above(figure, columns=7)
    return figure


def _drifts(block: xr.Dataset) -> Figure:
    figure, (row,) = panels(1, block.sizes["wave"], 3.2, sharex=True, sharey=True)
    for axes, (wave, cases) in zip(row, cases_of(block, "dynamic").items(), strict=True):
        for case, style in _by_angle(cases[["peak_drift"]].dropna("storey")):
            axes.plot(100 * case["peak_drift"], case["storey"], marker="o", markersize=2.5, **style)
        axes.set(title=wave, xlabel="$R_{max}$ (%)", yticks=case["storey"].values)
    row[0].set(ylabel="Storey", xlim=(0, None))
    legend_above(figure, columns=7)
    return figure


def _orbits(data: xr.Dataset) -> Figure:
    figure, grid = panels(data.sizes["block"], data.sizes["wave"], 1.9, sharex=True, sharey="row")
    for row, (name, block) in zip(grid, by_block(data), strict=True):
        for axes, (wave, cases) in zip(row, cases_of(block, "dynamic").items(), strict=True):
            for case, style in _by_angle(_three_angles(cases)):
                oblique = 0 < case["angle"] < 90
                axes.plot(*case["orbit"].values.T, linewidth=0.4 if oblique else 1.2, zorder=3 - oblique, **style)
            axes.set(title=f"{name}, {wave}", xlabel="x (m)", ylabel="y (m)")
            axes.label_outer()
    legend_above(figure)
    return figure


def _hinges(block: xr.Dataset, model: SpaceFrame) -> Figure:
    widths = model.grid.x[-1], model.grid.y[-1]
    height = 0.75 + 1.6 * sum(storey.height for storey in model.storeys) / sum(widths)
    figure, (row,) = panels(1, 6, height + 0.3, sharey=True, width_ratios=widths * 3)
    for frame, wall, (case, _) in zip(row[::2], row[1::2], _by_angle(_three_angles(block)), strict=True):
        draw_elevation(frame, model, "x", -1, case)
        draw_elevation(wall, model, "y", -1, case)
        frame.set_title(case["static_case"].item())
    row[0].set_ylabel("Height (m)")
    if any(axes.get_legend_handles_labels()[0] for axes in row):
        legend_above(figure)
    return figure
