"""The counterparts of the paper's Figs. 2 to 9."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.io.datasets import read_dataset
from taishin.models.column import Column
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.papers.piers.published import claim_id, published_values
from taishin.presentation.cracks import CRACK_LEGEND, draw_cracks
from taishin.presentation.loops import path_through
from taishin.presentation.motions import waves_figure
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLLAPSED, COLOURS, GREY, PUBLISHED, legend_above, panels, plain, wrapped_panels

_FIGURE_OF_CASE = {"A": 6, "B": 7, "C": 8, "D": 9}
_SHOWN_HEIGHT = 12


def figures(dataset: Path, motions: dict[str, Path], claims: Path, model: Path) -> Iterator[Plot]:
    data, column = read_dataset(dataset), read_model(model)
    assert isinstance(column, Column)
    caption = f"Fig. 2. The cyclic laws of the lattices, in the lowest elements of {column.title}."
    yield Plot("fig02-laws", caption, _laws(column), motions=[])
    records = {name: read_record(path) for name, path in motions.items()}
    yield Plot("fig03-waves", "Fig. 3. The input waves.", waves_figure(records))
    caption = f"Fig. 4. The section and the mesh of {column.title}, and its cracks at the end of the static analysis."
    yield Plot("fig04-model", f"{caption} {CRACK_LEGEND}", _model(column, data.isel(case=0, code=0)), motions=[])
    caption = f"The cracks of every pier, up to {_SHOWN_HEIGHT} m, at the end of the static analysis. {CRACK_LEGEND}"
    yield Plot("cracks", caption, _cracks(data), motions=[])
    caption = (
        "Fig. 5. The static analyses. The published capacities stand at the right, as their displacements are lost."
    )
    yield Plot("fig05-static", caption, _static(data, published_values(claims)), motions=[])
    for case in data["case"].values:
        own, number = data.sel(case=case), _FIGURE_OF_CASE.get(case)
        caption = (
            f"Time histories of Case {case}, with no viscous damping. The force is the base moment over the height."
        )
        name, caption = (
            (f"fig{number:02}-case-{case}", f"Fig. {number}. {caption}") if number else (f"case-{case}", caption)
        )
        yield Plot(name, caption, _histories(own), motions=[own["motion"].item()])


def _laws(column: Column) -> Figure:
    figure, ((crushing, cracking, steel),) = panels(1, 3, 2.5)
    for name, law in (("Core", column.core_law(column.mesh.y[1])), ("Cover", column.cover_law(column.mesh.y[1]))):
        strains = path_through([-0.003, 0.0005, -0.007, 0.001, -0.012, 0.002, -0.02])
        crushing.plot(100 * strains, law.drive(strains) / 1e6, label=name)
    strains = path_through([0.0003, -0.00003, 0.0008, -0.00003, 0.002])
    cracking.plot(100 * strains, law.drive(strains) / 1e6, color=COLOURS[1])
    strains = path_through([0.005, -0.003, 0.012, -0.006, 0.02, 0.0])
    steel.plot(100 * strains, column.bar_law().drive(strains) / 1e6, color=COLOURS[2])
    for axes, title in zip(figure.axes, ("(a) Concrete", "Concrete in tension", "(b) Bars"), strict=True):
        axes.set(title=title, xlabel="Strain (%)", ylabel="Stress (N/mm²)")
    legend_above(figure)
    return figure


def _draw_pier(axes: Axes, pier: xr.Dataset) -> None:
    rows = pier.dropna("row", subset=["row_top"])
    x = pier["side"].item() * np.linspace(-0.5, 0.5, pier.sizes["strip"] + 1)
    draw_cracks(axes, x, np.append(0.0, rows["row_top"]), rows["strain"].values)


def _model(column: Column, pier: xr.Dataset) -> Figure:
    figure, ((section, mesh, cracks),) = panels(1, 3, 4.2)
    half, inset = column.depth / 2, column.bars.layers[0][0]
    bar = np.pi / 4 * column.bars.size**2
    for depth, area in column.bars.layers:
        across = np.linspace(inset - half, half - inset, round(area / bar))
        section.plot(np.full_like(across, depth - half), across, "o", color=COLOURS[0], markersize=2.5)
    for reach, colour in ((half, "black"), (half - column.cover, GREY)):
        section.plot(reach * np.array([-1, 1, 1, -1, -1]), reach * np.array([-1, -1, 1, 1, -1]), color=colour)
    section.set(title="Section, with the core", xlabel="x (m)", ylabel="Width (m)", aspect="equal")
    section.grid(False)
    draw_cracks(mesh, column.mesh.x, column.mesh.y)
    _draw_pier(cracks, pier)
    for axes, title in ((mesh, "Mesh"), (cracks, "Cracks, pushed to the right")):
        axes.set(title=title, xlabel="x (m)", ylabel="Height (m)", xticks=[-half, half])
    return figure


def _cracks(data: xr.Dataset) -> Figure:
    cases, codes, reach = data["case"].values, data["code"].values, 0.52 * data["side"].max().item()
    figure, grid = wrapped_panels(len(cases) * len(codes), 2 * len(codes), sharey="row")
    for index, axes in enumerate(grid):
        pier = data.isel(case=index // len(codes), code=index % len(codes))
        _draw_pier(axes, pier)
        axes.set(title=plain(f"{pier['case'].item()}\n{pier['code'].item()}"), xticks=[], xlim=(-reach, reach))
        axes.set_ylim(0, min(pier["height"].item(), _SHOWN_HEIGHT))
        axes.spines[:].set_visible(False)
    for axes in grid[:: 2 * len(codes)]:
        axes.set_ylabel("Height (m)")
    return figure


def _static(data: xr.Dataset, published: dict[str, float]) -> Figure:
    cases = data["case"].values
    figure, grid = wrapped_panels(len(cases), 2)
    for axes, case in zip(grid, cases, strict=True):
        for code, colour in zip(data["code"].values, COLOURS, strict=False):
            pier = data.sel(case=case, code=code)
            moved, force = pier["static_displacement"].sel(variant="lattice"), pier["static_force"] / 1e3
            axes.plot(moved, force.sel(variant="lattice"), color=colour, label=code)
            axes.plot(moved, force.sel(variant="fibre"), ":", color=colour, linewidth=0.9)
            capacity = published.get(claim_id(case, code, "capacity"), np.nan)
            axes.plot(1.04 * moved[-1], capacity, **PUBLISHED | {"color": colour, "label": None})
        axes.plot([], [], ":", color="black", label="Fibre beam")
        axes.plot([], [], **PUBLISHED)
        axes.set(title=plain(f"Case {case}"), xlabel="Displacement (m)", ylabel="Load (kN)", xlim=0, ylim=0)
    legend_above(figure)
    return figure


def _histories(case: xr.Dataset) -> Figure:
    figure, grid = panels(case.sizes["code"], 2, 1.6, width_ratios=(2, 1), sharex="col", sharey="col")
    for (history, loop), code, colour in zip(grid, case["code"].values, COLOURS, strict=False):
        pier = case.sel(code=code, variant="lattice")
        moved, force = pier["displacement"].values, (pier["base_moment"] / pier["height"]).values / 1e3
        history.plot(pier["time"], moved, color=colour, linewidth=0.6)
        loop.plot(moved, force, color=colour, linewidth=0.4)
        if pier["collapsed"]:
            last = np.flatnonzero(np.isfinite(moved))[-1]
            history.plot(pier["time"][last], moved[last], **COLLAPSED)
            history.legend()
        history.set(title=f"{code}: peak {pier['peak_displacement'].item():.3f} m", ylabel="Displacement (m)")
        loop.set_ylabel("Force (kN)")
    grid[-1, 0].set_xlabel("Time (s)")
    grid[-1, 1].set_xlabel("Displacement (m)")
    return figure
