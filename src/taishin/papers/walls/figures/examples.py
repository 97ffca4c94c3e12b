"""Figs. 2 to 5 and 9: the example walls."""

from typing import Any

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.papers.walls.dataset import example_walls
from taishin.presentation.style import COLOURS, GREY, legend_above, panels

_DRIFT_LABEL = "Storey drift R (%)"
_FAILURE_STYLE: dict[str, Any] = {"marker": "v", "color": "black", "linestyle": "none", "label": "Shear failure"}
_PUBLISHED_FAILURE_DRIFT = 0.015
_DRIFT_COMPONENTS = {
    "flexural_drift": "Flexure",
    "anisotropy_drift": "Anisotropy, $R_{s1}$",
    "strut_drift": "Strut, $R_{s2}$",
}


def _label(wall: xr.Dataset) -> str:
    return f"Web steel {100 * wall['web_ratio'].item():.3g}%"


def strut_figure(data: xr.Dataset) -> Figure:
    figure, ((law, paths),) = panels(1, 2, sharex=True)
    concrete_strength = data["concrete_strength"]

    # The wall whose strut is strained most shows the most of the law.
    most_strained = data.isel(web_ratio=data["strut_strain"].max("step").argmax("web_ratio"))
    softened_strength = most_strained["effectiveness"] * concrete_strength
    law.plot(100 * most_strained["strut_strain"], most_strained["strut_stress"] / softened_strength, color="black")
    law.set_ylabel(r"Strut stress $\sigma_d\,/\,\nu\,\sigma_B$")

    for wall, colour in zip(example_walls(data), COLOURS, strict=False):
        stress_ratio = wall["strut_stress"] / concrete_strength
        paths.plot(100 * wall["strut_strain"], stress_ratio, color=colour, label=_label(wall))
    paths.set_ylabel(r"Strut stress $\sigma_d\,/\,\sigma_B$")

    for axes in (law, paths):
        axes.set(xlabel=r"Strut strain $\varepsilon_d$ (%)", xlim=(0, None), ylim=(0, None))
    legend_above(figure)
    return figure


def components_figure(data: xr.Dataset) -> Figure:
    figure, (row,) = panels(1, data.sizes["web_ratio"], sharex=True, sharey=True)
    for axes, wall in zip(row, example_walls(data), strict=True):
        components = [100 * wall[name] for name in _DRIFT_COMPONENTS]
        axes.stackplot(100 * wall["drift"], components, labels=_DRIFT_COMPONENTS.values(), colors=COLOURS[3:6])
        failure_drift = 100 * wall["failure_drift"]
        axes.plot(failure_drift, failure_drift, **_FAILURE_STYLE)
        axes.set(title=_label(wall), xlabel=_DRIFT_LABEL)
    row[0].set(ylabel="Components, stacked (%)", xlim=(0, None))
    legend_above(figure)
    return figure


def load_drift_figure(data: xr.Dataset) -> Figure:
    figure, (row,) = panels(1, data.sizes["web_ratio"], height=3.1, sharex=True, sharey=True)
    for axes, wall in zip(row, example_walls(data), strict=True):
        _draw_load_drift(axes, wall)
        label = "Published failure drift, of other walls"
        axes.axvline(100 * _PUBLISHED_FAILURE_DRIFT, color=GREY, linewidth=0.8, linestyle="-.", label=label)
        axes.set(title=_label(wall), xlabel=_DRIFT_LABEL)
    row[0].set(ylabel=r"Mean shear stress $\tau = Q\,/\,t\,l$ (MPa)", xlim=(0, None), ylim=(0, None))
    legend_above(figure, columns=3)
    return figure


def _draw_load_drift(axes: Axes, wall: xr.Dataset) -> None:
    mpa_per_newton = 1e-6 / wall["shear_area"].item()
    drift = 100 * wall["drift"]
    axes.plot(drift, mpa_per_newton * wall["shear_strength"], "--", color=COLOURS[1], label="Shear strength")
    axes.plot(drift, mpa_per_newton * wall["shear"], color=COLOURS[0], label="Lateral force")

    drifts = [100 * wall["closed_form_yield_drift"].item(), 100 * wall["closed_form_ultimate_drift"].item()]
    stress = mpa_per_newton * wall["closed_form_shear"].item()
    axes.plot(drifts, [stress, stress], "s:", color=COLOURS[2], markersize=3, label="Eqs. 5 and 7")

    yield_point = (100 * wall["yield_drift"], mpa_per_newton * wall["yield_shear"])
    failure_point = (100 * wall["failure_drift"], mpa_per_newton * wall["failure_shear"])
    axes.plot(*yield_point, "o", color="black", markerfacecolor="white", label="Column bars yield")
    axes.plot(*failure_point, **_FAILURE_STYLE)


def elongation_figure(data: xr.Dataset) -> Figure:
    figure, ((axes,),) = panels(height=3.1, width=6.2)
    for wall, colour in zip(example_walls(data), COLOURS, strict=False):
        axes.plot(100 * wall["drift"], 100 * wall["vertical_strain"], color=colour, label=_label(wall))
    axes.plot(100 * data["failure_drift"], 100 * data["vertical_strain"].max("step"), **_FAILURE_STYLE)
    axes.set(xlabel=_DRIFT_LABEL, ylabel=r"Mean vertical strain $\varepsilon_v$ (%)", xlim=(0, None))
    legend_above(figure)
    return figure


def ductility_figure(data: xr.Dataset) -> Figure:
    figure, ((axes,),) = panels(height=3.3, width=6.2)
    for wall, colour in zip(example_walls(data), COLOURS, strict=False):
        stress_ratio = wall["shear_stress_ratio"]
        ductility = wall["ductility"]
        axes.plot(stress_ratio, ductility, ":", color=colour)
        axes.plot(stress_ratio, ductility.where(~wall["flexure_first"]), color=colour, label=_label(wall))
    # This empty line gives the legend one grey entry for all the dotted lines.
    axes.plot([], [], ":", color=GREY, label="Flexure fails first")
    axes.set(xlabel=r"$\tau_u\,/\,\sigma_B$", ylabel=r"Ductility $\mu = R_u\,/\,R_y$", ylim=(0, 12))
    legend_above(figure)
    return figure
