"""Figs. 2 to 5 and 9: the example walls."""

from typing import Any

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.papers.walls.dataset import example_walls
from taishin.presentation.axes import drift_axis
from taishin.presentation.layout import is_narrow, legend_above, page_width, panels
from taishin.presentation.style import COLOURS, GREY, ramp, series, unlisted

_PUBLISHED_FAILURE_DRIFT = 0.015
_LEAST_WIDTH_FOR_THREE = 115
"""In mm, for three panels in a row."""


def failure_style(label: str) -> dict[str, Any]:
    """The paper marks a shear failure with a black triangle."""
    return {"marker": "v", "markersize": 4.5, "color": "black", "linestyle": "none", "zorder": 4, "label": label}


def _label(wall: xr.Dataset) -> str:
    return tr("Web steel {percent:.3g}%", percent=100 * wall["web_ratio"].item())


def _drift_label() -> str:
    return tr("Storey drift ratio $R$ (%)")


def _components() -> dict[str, str]:
    """The label of each variable."""
    return {
        "flexural_drift": tr("Flexural part"),
        "anisotropy_drift": tr("Anisotropy, $R_{s1}$"),
        "strut_drift": tr("Strut, $R_{s2}$"),
    }


def _panel_for_each_wall(data: xr.Dataset, ylabel: str) -> tuple[Figure, list[tuple[Axes, xr.Dataset]]]:
    """Each has the drift on its horizontal axis."""
    walls = example_walls(data)
    if page_width() >= _LEAST_WIDTH_FOR_THREE:
        across = 3
        height = 65
    else:
        across = 1 if len(walls) <= 3 else 2
        height = 50
    figure, row = panels(len(walls), height=height, narrowest=25, across=across, sharex=True, sharey=True)
    for axes, wall in zip(row, walls, strict=True):
        drift_axis(axes, "x", _drift_label())
        axes.set(title=_label(wall), ylabel=ylabel)
        axes.xaxis.set_major_formatter("{x:g}")
    return figure, list(zip(row, walls, strict=True))


def strut_figure(data: xr.Dataset) -> Figure:
    figure, (law, paths) = panels(2, height=48 if is_narrow() else 62, sharex=True)
    concrete_strength = data["concrete_strength"]

    # The wall whose strut is strained most shows the most of the law.
    most_strained = data.isel(web_ratio=data["strut_strain"].max("step").argmax("web_ratio"))
    softened_strength = most_strained["effectiveness"] * concrete_strength
    softened_ratio = most_strained["strut_stress"] / softened_strength
    law.plot(100 * most_strained["strut_strain"], softened_ratio, color="black", label=unlisted(tr("Diagonal strut")))
    law.set(title=tr("(a) Assumed curve"), ylabel=tr("Strut stress $σ_d/νσ_B$"))

    for index, wall in enumerate(example_walls(data)):
        stress_ratio = wall["strut_stress"] / concrete_strength
        paths.plot(100 * wall["strut_strain"], stress_ratio, label=_label(wall), **series(index, marker=None))
    paths.set(title=tr("(b) Example walls"), ylabel=tr("Strut stress $σ_d/σ_B$"))

    for axes in (law, paths):
        axes.set(xlabel=tr("Strut strain $ε_d$ (%)"), xlim=(0, None), ylim=(0, None))
        axes.xaxis.set_major_formatter("{x:g}")
    legend_above(figure)
    return figure


def components_figure(data: xr.Dataset) -> Figure:
    figure, pairs = _panel_for_each_wall(data, tr("Components, stacked (%)"))
    labels = _components()
    for axes, wall in pairs:
        components = [100 * wall[name] for name in labels]
        axes.stackplot(100 * wall["drift"], components, labels=labels.values(), colors=ramp(3), alpha=0.8)
        failure_drift = 100 * wall["failure_drift"]
        axes.plot(failure_drift, failure_drift, **failure_style(tr("Shear failure")))
    axes.set(xlim=(0, None), ylim=(0, None))
    legend_above(figure)
    return figure


def component_rows(data: xr.Dataset) -> list[dict[str, Any]]:
    """The components themselves, where the figure has their sums."""
    headings: dict[str, str] = {name: tr("{label} (%)", label=label) for name, label in _components().items()}
    headings = {"drift": _drift_label(), **headings}
    rows = []
    for wall in example_walls(data):
        for drifts in zip(*(100 * wall[name].values for name in headings), strict=True):
            row: dict[str, Any] = {tr("Web steel ratio"): wall["web_ratio"].item()}
            row |= zip(headings.values(), drifts, strict=True)
            row[tr("Drift at shear failure (%)")] = 100 * wall["failure_drift"].item()
            rows.append(row)
    return rows


def load_drift_figure(data: xr.Dataset) -> Figure:
    figure, pairs = _panel_for_each_wall(data, tr("Mean shear stress $τ$ (N/mm²)"))
    for axes, wall in pairs:
        _draw_load_drift(axes, wall)
        label = tr("Published failure drift")
        axes.axvline(100 * _PUBLISHED_FAILURE_DRIFT, color=GREY, linewidth=0.8, linestyle="-.", label=label)
    axes.set(xlim=(0, None), ylim=(0, None))
    legend_above(figure)
    return figure


def _draw_load_drift(axes: Axes, wall: xr.Dataset) -> None:
    mpa_per_newton = 1e-6 / wall["shear_area"].item()
    drift = 100 * wall["drift"]
    axes.plot(drift, mpa_per_newton * wall["shear"], color=COLOURS[0], zorder=3, label=tr("Lateral force"))
    axes.plot(drift, mpa_per_newton * wall["shear_strength"], "--", color=COLOURS[1], label=tr("Shear strength"))

    drifts = [100 * wall["closed_form_yield_drift"].item(), 100 * wall["closed_form_ultimate_drift"].item()]
    stress = mpa_per_newton * wall["closed_form_shear"].item()
    axes.plot(drifts, [stress, stress], "s:", color=COLOURS[2], markersize=3, label=tr("Eqs. 5 and 7"))

    yield_point = (100 * wall["yield_drift"], mpa_per_newton * wall["yield_shear"])
    failure_point = (100 * wall["failure_drift"], mpa_per_newton * wall["failure_shear"])
    axes.plot(*yield_point, "o", color="black", markerfacecolor="white", zorder=4, label=tr("Boundary bars yield"))
    axes.plot(*failure_point, **failure_style(tr("Shear failure")))


def elongation_figure(data: xr.Dataset) -> Figure:
    figure, (axes,) = panels(height=60 if is_narrow() else 85)
    for index, wall in enumerate(example_walls(data)):
        axes.plot(100 * wall["drift"], 100 * wall["vertical_strain"], label=_label(wall), **series(index, marker=None))
    peak_strains = 100 * data["vertical_strain"].max("step")
    axes.plot(100 * data["failure_drift"], peak_strains, **failure_style(tr("Shear failure")))
    drift_axis(axes, "x", _drift_label())
    axes.set(ylabel=tr("Mean vertical strain $ε_v$ (%)"), xlim=(0, None))
    legend_above(figure)
    return figure


def ductility_figure(data: xr.Dataset) -> Figure:
    figure, (axes,) = panels(height=60 if is_narrow() else 85)
    for index, wall in enumerate(example_walls(data)):
        stress_ratio = wall["shear_stress_ratio"]
        ductility = wall["ductility"]
        # The dots are taken, so the walls differ in their markers.
        look = series(index, linestyle="-", markevery=6)
        name = unlisted(tr("{wall}, whichever failure comes first", wall=_label(wall)))
        axes.plot(stress_ratio, ductility, ":", color=look["color"], label=name)
        axes.plot(stress_ratio, ductility.where(~wall["flexure_first"]), label=_label(wall), **look)
    # This empty line gives the legend one grey entry for all the dotted lines.
    axes.plot([], [], ":", color=GREY, label=tr("Flexure fails first"))
    axes.set_xlabel(tr("Shear stress at flexural strength $τ_u/σ_B$"))
    axes.set(ylabel=tr("Ductility $μ = R_u/R_y$"), ylim=(0, 12))
    legend_above(figure)
    return figure
