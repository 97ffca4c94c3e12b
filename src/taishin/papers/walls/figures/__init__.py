"""The counterparts of the paper's Figs. 2 to 5 and 9."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from taishin.assessment.walls.materials import Materials
from taishin.io.datasets import read_dataset
from taishin.papers.walls.figures.tests import comparison_plot, loops_plot
from taishin.papers.walls.plan import Loops
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, GREY, legend_above, panels

_DRIFT = "Storey drift R (%)"
_FAILURE: dict[str, Any] = {"marker": "v", "color": "black", "linestyle": "none", "label": "Shear failure"}
_PUBLISHED_FAILURE_DRIFT = 0.015


def figures(dataset: Path, tests: Path | None, loops: list[Loops], materials: Materials) -> Iterator[Plot]:
    data = read_dataset(dataset)
    walls = f"assumed example walls at M/Ql = {data['curve_shear_span'].item():.3g}"
    caption = f"Fig. 2. The strut's assumed stress-strain curve, and the paths that it takes in the {walls}."
    yield Plot("fig02-strut", caption, _strut(data))
    yield Plot("fig03-components", f"Fig. 3. The three components of the drift of the {walls}.", _components(data))
    caption = f"Fig. 4. Mean shear stress against drift, and the falling shear strength, of the {walls}."
    yield Plot("fig04-load-drift", caption, _load_drift(data))
    yield Plot("fig05-elongation", f"Fig. 5. Mean vertical strain against drift of the {walls}.", _elongation(data))
    if tests:
        yield comparison_plot(data)
        yield from (loops_plot(number, tests, one, materials) for number, one in enumerate(loops, 1))
    caption = (
        "Fig. 9. Ductility against the shear stress at flexural strength, of the assumed example walls at M/Ql = "
        f"{data['chart_shear_span'].item():.3g}. A line ends on the right where shear failure comes before yield."
    )
    yield Plot("fig09-ductility", caption, _ductility(data))


def _walls(data: xr.Dataset) -> Iterator[tuple[xr.Dataset, dict[str, Any]]]:
    for index, ratio in enumerate(data["web_ratio"].values):
        wall = data.isel(web_ratio=index).dropna("step", subset=["drift"])
        yield wall, {"color": COLOURS[index], "label": f"Web steel {100 * ratio:.3g}%"}


def _strut(data: xr.Dataset) -> Figure:
    figure, ((law, paths),) = panels(1, 2, sharex=True)
    longest = data.isel(web_ratio=data["strut_strain"].max("step").argmax("web_ratio"))
    share = longest["strut_stress"] / (longest["effectiveness"] * data["concrete_strength"])
    law.plot(100 * longest["strut_strain"], share, color="black")
    for wall, line in _walls(data):
        paths.plot(100 * wall["strut_strain"], wall["strut_stress"] / data["concrete_strength"], **line)
    for axes, peak in ((law, r"\nu\,\sigma_B"), (paths, r"\sigma_B")):
        axes.set(xlabel=r"Strut strain $\varepsilon_d$ (%)", ylabel=rf"Strut stress $\sigma_d\,/\,{peak}$")
        axes.set(xlim=(0, None), ylim=(0, None))
    legend_above(figure)
    return figure


def _components(data: xr.Dataset) -> Figure:
    names = {"flexural_drift": "Flexure", "anisotropy_drift": "Anisotropy, $R_{s1}$", "strut_drift": "Strut, $R_{s2}$"}
    figure, (row,) = panels(1, data.sizes["web_ratio"], sharex=True, sharey=True)
    for axes, (wall, line) in zip(row, _walls(data), strict=True):
        parts = [100 * wall[name] for name in names]
        axes.stackplot(100 * wall["drift"], parts, labels=names.values(), colors=COLOURS[3:6])
        axes.plot(100 * wall["failure_drift"], 100 * wall["failure_drift"], **_FAILURE)
        axes.set(title=line["label"], xlabel=_DRIFT)
    row[0].set(ylabel="Components, stacked (%)", xlim=(0, None))
    legend_above(figure)
    return figure


def _load_drift(data: xr.Dataset) -> Figure:
    figure, (row,) = panels(1, data.sizes["web_ratio"], 3.1, sharex=True, sharey=True)
    for axes, (wall, line) in zip(row, _walls(data), strict=True):
        drift, per_newton = 100 * wall["drift"], 1e-6 / wall["shear_area"].item()
        axes.plot(drift, per_newton * wall["shear_strength"], "--", color=COLOURS[1], label="Shear strength")
        axes.plot(drift, per_newton * wall["shear"], color=COLOURS[0], label="Lateral force")
        closed = [100 * wall[f"closed_form_{name}_drift"].item() for name in ("yield", "ultimate")]
        level = per_newton * wall["closed_form_shear"].item()
        axes.plot(closed, [level, level], "s:", color=COLOURS[2], markersize=3, label="Eqs. 5 and 7")
        at_yield = 100 * wall["yield_drift"], per_newton * wall["yield_shear"]
        axes.plot(*at_yield, "o", color="black", markerfacecolor="white", label="Column bars yield")
        axes.plot(100 * wall["failure_drift"], per_newton * wall["failure_shear"], **_FAILURE)
        label = "Published failure drift, of other walls"
        axes.axvline(100 * _PUBLISHED_FAILURE_DRIFT, color=GREY, linewidth=0.8, linestyle="-.", label=label)
        axes.set(title=line["label"], xlabel=_DRIFT)
    row[0].set(ylabel=r"Mean shear stress $\tau = Q\,/\,t\,l$ (MPa)", xlim=(0, None), ylim=(0, None))
    legend_above(figure, columns=3)
    return figure


def _elongation(data: xr.Dataset) -> Figure:
    figure, ((axes,),) = panels(height=3.1, width=6.2)
    for wall, line in _walls(data):
        axes.plot(100 * wall["drift"], 100 * wall["vertical_strain"], **line)
    axes.plot(100 * data["failure_drift"], 100 * data["vertical_strain"].max("step"), **_FAILURE)
    axes.set(xlabel=_DRIFT, ylabel=r"Mean vertical strain $\varepsilon_v$ (%)", xlim=(0, None))
    legend_above(figure)
    return figure


def _ductility(data: xr.Dataset) -> Figure:
    figure, ((axes,),) = panels(height=3.3, width=6.2)
    for wall, line in _walls(data):
        stress, ductility = wall["shear_stress_ratio"], wall["ductility"]
        axes.plot(stress, ductility, ":", color=line["color"])
        axes.plot(stress, ductility.where(~wall["flexure_first"]), **line)
    axes.plot([], [], ":", color=GREY, label="Flexure fails first")
    axes.set(xlabel=r"$\tau_u\,/\,\sigma_B$", ylabel=r"Ductility $\mu = R_u\,/\,R_y$", ylim=(0, 12))
    legend_above(figure)
    return figure
