from pathlib import Path

import numpy as np
import pytest
import xarray as xr

from taishin.assessment.interaction import EXPONENT_LIMITS, fit_exponent, interaction
from taishin.assessment.oblique import oblique_histories, oblique_pushovers
from taishin.cli.main import main
from taishin.errors import InputError, TaishinWarning
from taishin.io.datasets import read_dataset
from taishin.models.model import read_model
from taishin.motions.record import Record

EXAMPLE = Path(__file__).parents[2] / "data" / "models" / "rc-space-frame.yaml"
ANGLES = np.arange(0, 91, 15.0)
COSINE, SINE = np.cos(np.radians(ANGLES)), np.sin(np.radians(ANGLES))


def cases(shear, from_x, from_y):
    data = {"shear_coefficient": shear, "axial_force": from_x + from_y, "axial_force_from_x": from_x}
    return xr.Dataset({name: ("angle", values) for name, values in data.items()}, {"angle": ANGLES})


def test_an_exact_ellipse_returns_two():
    shear = 1 / np.hypot(COSINE / 0.34, SINE / 1.63)
    found = interaction(cases(shear, 5e6 * shear * COSINE, 3e6 * shear * SINE), ds=(0.17, 0.815))
    assert [found["alpha"], found["beta"]] == pytest.approx([2, 2])
    assert [found["alpha_residual"], found["beta_residual"]] == pytest.approx([0, 0], abs=1e-7)
    assert found["ds_ratio"].values == pytest.approx(2)
    assert found["a_on_curve"].values == pytest.approx(found["a"].values)
    assert found["axial_ratio"].values == pytest.approx(1)


@pytest.mark.parametrize("exponent", [0.5, 1, 3.7, 10])
def test_an_exact_superellipse_returns_its_exponent(exponent):
    fit = fit_exponent(COSINE[1:-1] ** (2 / exponent), SINE[1:-1] ** (2 / exponent))
    assert fit.exponent == pytest.approx(exponent, rel=1e-5)


def test_the_residual_is_the_radial_scatter():
    assert fit_exponent(np.array([0.9, 1.1]) * 0.6, np.array([0.9, 1.1]) * 0.8) == pytest.approx((2, 0.1, 0))


def test_a_part_of_the_wrong_sign_is_not_folded_onto_the_curve():
    # Two points lie on the line of exponent 1. Folded, the third would lie on a circle.
    fit = fit_exponent([0.3, 0.7, -0.6], [0.7, 0.3, 0.8])
    from_the_end = np.hypot(0.6, 0.2)
    assert fit == pytest.approx((1, from_the_end / np.sqrt(3), 1), abs=1e-3)
    assert np.isnan(fit_exponent([-0.6], [0.8]).exponent)


def test_points_that_the_fit_leaves_out_give_a_warning():
    shear = np.ones(len(ANGLES))
    with pytest.warns(TaishinWarning, match="the fit of beta leaves out 1 of its points"):
        interaction(cases(shear, np.where(ANGLES == 75, -0.2, COSINE), SINE))


def test_a_push_to_a_resultant_drift_ends_there_and_short_of_it_along_the_load():
    structure = read_model(EXAMPLE, {"storeys.*.fibre_size": 0.2}).build()
    height = structure.floors[-1].elevation
    push = oblique_pushovers(structure, "X1Y1", [60], 0.005, steps=20, measure="resultant").isel(angle=0)
    moved = (push["path"][-1] - push["path"][0]).values
    assert np.hypot(*moved) == pytest.approx(0.005 * height, rel=2e-3)
    assert moved @ [np.cos(np.radians(60)), np.sin(np.radians(60))] < 0.9 * 0.005 * height


def test_a_point_outside_the_square_takes_the_exponent_to_its_limit():
    fit = fit_exponent([1.04], [1.0])
    assert fit.exponent == pytest.approx(EXPONENT_LIMITS[1], rel=1e-4)
    assert fit.residual > 0.05


def test_an_exponent_at_its_limit_is_named():
    on_a_square = 1 / np.maximum(COSINE, SINE)
    with pytest.warns(TaishinWarning, match="the fit of alpha ends at 20"):
        interaction(cases(on_a_square, 5e6 * COSINE, 3e6 * SINE))


def test_what_a_wall_takes_of_the_x_beams_shear_counts_as_an_effect_of_x():
    found = interaction(cases(np.ones(7), 5e6 * COSINE, 9e6 * SINE - 2e6 * COSINE))
    assert found["axial_force_x"].values == pytest.approx(3e6 * COSINE, abs=1e-3)
    assert found["axial_force_y"].values == pytest.approx(9e6 * SINE, abs=1e-3)


def test_a_column_that_one_axis_does_not_load_has_no_beta():
    assert np.isnan(interaction(cases(np.ones(7), 0 * COSINE, 1e6 * SINE))["beta"])


def test_angles_without_both_axes_are_refused():
    with pytest.raises(InputError, match="must be 0, 90"):
        interaction(cases(np.ones(7), COSINE, SINE).isel(angle=slice(0, 5)))


@pytest.fixture(scope="module")
def frame():
    return read_model(EXAMPLE).build()


def test_an_elastic_frame_has_the_ellipse_of_its_two_stiffnesses(frame):
    found = interaction(oblique_pushovers(frame, "X4Y2", [0, 30, 60, 90], 1e-6, steps=1))
    shear = found["shear_coefficient"].values
    assert shear[1] == pytest.approx(1 / (0.75 / shear[0] + 0.25 / shear[-1]), rel=2e-3)
    assert found["axial_ratio"].values == pytest.approx(1, rel=2e-3)


def test_a_slow_ground_acceleration_is_a_static_load_along_the_input(frame):
    ramp = Record(-0.05 * (1 - np.cos(np.linspace(0, np.pi, 200))) / 2, 0.05)
    found = interaction(oblique_histories(frame, "X4Y2", [0, 45, 90], ramp))
    assert found["shear_coefficient"].values == pytest.approx(0.05 / 9.80665, rel=2e-3)
    assert [found["alpha"], found["beta"], found["mean_axial_ratio"]] == pytest.approx([2, 2, 1], rel=0.01)


def test_the_command_writes_the_assessment(tmp_path, capsys):
    words = [
        "interaction",
        str(EXAMPLE),
        "--column",
        "x4y2",
        "--drift",
        "0.005",
        "--angle",
        "0,45,90",
        "--ds",
        "0.3,0.4",
    ]
    assert not main([*words, "-o", str(tmp_path / "out.nc")])
    found = read_dataset(tmp_path / "out.nc")
    assert f"alpha = {found['alpha'].item():.2f}" in capsys.readouterr().out
    assert found["ds_ratio"].sel(angle=0) == pytest.approx(found["shear_coefficient"].sel(angle=0) / 0.3)


@pytest.mark.parametrize(
    ("words", "message"),
    [
        (["--column", "X9Y9"], "no column 'X9Y9'"),
        (["--column", "X1Y1", "--ds", "0.3"], "two positive numbers"),
        (["--column", "X1Y1", "--control-storey", "9"], "from 1 to 4"),
    ],
)
def test_the_command_refuses_a_bad_request(tmp_path, capsys, words, message):
    assert main(["interaction", str(EXAMPLE), "--drift", "0.01", *words, "-o", str(tmp_path / "out.nc")])
    assert message in capsys.readouterr().err
    assert not (tmp_path / "out.nc").exists()
