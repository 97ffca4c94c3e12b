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

# The abscissa of the ductility chart: the shear stress at flexural strength over the concrete strength.
_STRESS_RATIOS = np.linspace(0.05, 0.35, 121)


def gather(
    curve_walls: list[Wall],
    chart_walls: list[Wall],
    materials: Materials,
    tests: Path | None,
    specimens: list[str] | None,
) -> xr.Dataset:
    """The example walls over `web_ratio`, and the tests over `specimen` if there are any.

    The two lists hold the same walls, at the shear span ratios of the curves and of the chart.
    """
    examples = []
    for curve_wall, chart_wall in zip(curve_walls, chart_walls, strict=True):
        curve = _load_drift_curve(curve_wall, materials)
        examples.append(curve.merge(_ductility_chart(chart_wall)))

    first = curve_walls[0]
    web_ratios = [wall.web_ratio for wall in curve_walls]
    data = xr.concat(examples, "web_ratio", join="outer").assign_coords(
        web_ratio=variable("web_ratio", web_ratios, "1", "horizontal web steel ratio"),
        curve_shear_span=variable((), first.shear_span_ratio, "1", "M / Q l of the curves"),
        chart_shear_span=variable((), chart_walls[0].shear_span_ratio, "1", "M / Q l of the chart"),
        concrete_strength=variable((), first.concrete_strength, "Pa", "concrete strength of the examples"),
        shear_area=variable((), first.thickness * first.length, "m2", "t l of the examples"),
    )
    data["shear_stress"] = described(data["shear"] / data["shear_area"], "Pa", "mean shear stress, Q / t l")
    if tests:
        data = data.merge(compare_with_tests(tests, specimens))
    return data


def example_walls(data: xr.Dataset) -> list[xr.Dataset]:
    """Each example wall, with only the steps of its own curve."""
    walls = [data.isel(web_ratio=index) for index in range(data.sizes["web_ratio"])]
    return [wall.dropna("step", subset=["drift"]) for wall in walls]


def _load_drift_curve(wall: Wall, materials: Materials) -> xr.Dataset:
    """The whole curve, with the results of the closed forms beside it."""
    closed_form = wall_drift(wall)
    ultimate = closed_form.ultimate_drift or np.nan
    return wall_curve(wall, materials).assign(
        closed_form_shear=variable((), wall.shear_at_flexural_strength, "N", "lateral force at flexural strength"),
        closed_form_yield_drift=variable((), closed_form.yield_drift, "rad", "yield drift by eq. 5"),
        closed_form_ultimate_drift=variable((), ultimate, "rad", "ultimate drift by eq. 7; NaN if shear comes first"),
    )


def _ductility_chart(wall: Wall) -> xr.Dataset:
    """The ductility by the closed forms, as the lateral force at flexural strength grows."""
    ductility = []
    flexure_first = []
    for shear in _STRESS_RATIOS * wall.concrete_strength * wall.thickness * wall.length:
        drifts = wall_drift(wall.model_copy(update={"flexural_shear": shear}))
        ductility.append(drifts.ductility or np.nan)
        flexure_first.append(drifts.flexure_first)

    dim = "shear_stress_ratio"
    return xr.Dataset(
        {
            "ductility": variable(dim, ductility, "1", "ultimate over yield drift; NaN if shear comes before yield"),
            "flexure_first": variable(dim, flexure_first, "1", "flexure would fail first"),
        },
        coords={dim: variable(dim, _STRESS_RATIOS, "1", "shear stress at flexural strength over concrete strength")},
    )
