"""The example walls' curves, the ductility chart, and the comparison with tests."""

from pathlib import Path

import numpy as np
import xarray as xr

from taishin.assessment.walls.comparison import compare_with_tests
from taishin.assessment.walls.curve import wall_curve
from taishin.assessment.walls.drift import wall_drift
from taishin.assessment.walls.materials import Materials
from taishin.io.datasets import described, variable
from taishin.members.wall import Wall

_STRESS_RATIOS = np.linspace(0.05, 0.35, 121)


def dataset(
    curve_walls: list[Wall],
    chart_walls: list[Wall],
    materials: Materials,
    tests: Path | None,
    specimens: list[str] | None,
) -> xr.Dataset:
    parts = [
        _curve(curve_wall, materials).merge(_chart(chart_wall))
        for curve_wall, chart_wall in zip(curve_walls, chart_walls, strict=True)
    ]
    data = xr.concat(parts, "web_ratio", join="outer").assign_coords(
        web_ratio=variable("web_ratio", [wall.web_ratio for wall in curve_walls], "1", "horizontal web steel ratio"),
        curve_shear_span=variable((), curve_walls[0].shear_span_ratio, "1", "M / Q l of the curves"),
        chart_shear_span=variable((), chart_walls[0].shear_span_ratio, "1", "M / Q l of the chart"),
        concrete_strength=variable((), curve_walls[0].concrete_strength, "Pa", "concrete strength of the examples"),
        shear_area=variable((), curve_walls[0].thickness * curve_walls[0].length, "m2", "t l of the examples"),
    )
    data["shear_stress"] = described(data["shear"] / data["shear_area"], "Pa", "mean shear stress, Q / t l")
    return data.merge(compare_with_tests(tests, specimens)) if tests else data


def _curve(wall: Wall, materials: Materials) -> xr.Dataset:
    closed = wall_drift(wall)
    ultimate = closed.ultimate_drift or np.nan
    return wall_curve(wall, materials).assign(
        closed_form_shear=variable((), wall.shear_at_flexural_strength, "N", "lateral force at flexural strength"),
        closed_form_yield_drift=variable((), closed.yield_drift, "rad", "yield drift by eq. 5"),
        closed_form_ultimate_drift=variable((), ultimate, "rad", "ultimate drift by eq. 7; NaN if shear comes first"),
    )


def _chart(wall: Wall) -> xr.Dataset:
    shears = _STRESS_RATIOS * wall.concrete_strength * wall.thickness * wall.length
    results = [wall_drift(wall.model_copy(update={"flexural_shear": shear})) for shear in shears]
    over, ductility = "shear_stress_ratio", [result.ductility or np.nan for result in results]
    return xr.Dataset(
        {
            "ductility": variable(over, ductility, "1", "ultimate over yield drift; NaN if shear comes before yield"),
            "flexure_first": variable(over, [one.flexure_first for one in results], "1", "flexure would fail first"),
        },
        {over: variable(over, _STRESS_RATIOS, "1", "shear stress at flexural strength over concrete strength")},
    )
