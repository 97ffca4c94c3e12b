"""The figures of all four cases, and of a collapse, which the quick preset does not draw. The results are made up."""

import numpy as np
import pytest
import xarray as xr
from printing import flaws_at_every_size

from taishin.papers.piers.figures.mesh import cracks_figure
from taishin.papers.piers.figures.response import histories_figure, static_figure
from taishin.presentation.cracks import crack_numbers
from taishin.presentation.plot import Plot


def made_up_piers():
    coords = {"case": list("ABCD"), "code": ["JSCE", "Caltrans", "EC8", "NZ"], "variant": ["lattice", "fibre"]}
    data = xr.Dataset(coords=coords | {"time": np.linspace(0, 30, 50)})
    each = xr.DataArray(np.ones((4, 4, 2)), coords)
    share = xr.DataArray(np.linspace(0, 1, 60), dims="step")
    height = xr.DataArray([7.0, 7.0, 30.0, 30.0], {"case": coords["case"]})
    pier = each.isel(variant=0, drop=True)
    return data.assign(
        height=height * pier,
        side=3.5 * pier,
        row_top=height * pier * xr.DataArray([0.2, 0.5, 1.0], dims="row"),
        strain=pier * xr.DataArray(np.full((3, 2, 3), 0.001), dims=("row", "strip", "component")),
        static_displacement=0.03 * height * each * share,
        static_force=2e7 * each * np.tanh(5 * share),
        displacement=0.2 * each * np.sin(data["time"]),
        base_moment=1e8 * each * np.sin(data["time"]),
        peak_displacement=0.2 * each,
        collapsed=(each > 0) & (data["code"] == "NZ"),
    )


def test_the_figures_of_sixteen_piers_and_of_a_collapse_are_fit_to_print():
    data = made_up_piers()

    def draw():
        yield Plot("cracks", "", cracks_figure(data))
        yield Plot("static", "", static_figure(data, {"piers.a.nz.capacity": 1399}))
        yield Plot("histories", "", histories_figure(data.sel(case="D")))

    assert flaws_at_every_size(draw, names=["Caltrans"]) == []


@pytest.mark.parametrize(("strain", "angle"), [((0.002, 0, 0), 90), ((0, 0.002, 0), 180), ((0, 0, 0.004), 135)])
def test_a_crack_lies_at_right_angles_to_the_tension(strain, angle):
    (element,) = crack_numbers(np.array([-1.0, 0.0]), np.array([0.0, 3.0]), np.array([[strain]]))
    assert (element["Distance from the axis (m)"], element["Height (m)"]) == (-0.5, 1.5)
    assert element["Larger principal strain"] == pytest.approx(0.002)
    assert element["Crack angle (deg)"] == pytest.approx(angle)
