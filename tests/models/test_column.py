"""The model kind `column`, against beam theory, section analysis and itself."""

import math
from pathlib import Path

import numpy as np
import pytest
from scipy.optimize import brentq

from taishin.analysis.pushover import pushover
from taishin.analysis.simulate import simulate
from taishin.cli.main import main
from taishin.errors import InputError
from taishin.io.datasets import read_dataset
from taishin.models.model import read_model
from taishin.motions.record import Record
from taishin.solver.modes import modes

EXAMPLE = Path(__file__).parents[2] / "data" / "models" / "column.yaml"
FC, FY, SIDE, AXIAL, LAYERS = 25.6e6, 474e6, 0.4, 819e3, [[0.062, 9.4e-4], [0.2, 6.3e-4], [0.338, 9.4e-4]]
EC = 4700 * math.sqrt(FC * 1e6)
EI = EC * SIDE**4 / 12 + 200e9 * sum(area * (depth - 0.2) ** 2 for depth, area in LAYERS)
SQUAT = {"height": 0.8, "bars.layers": [[0.05, 2e-3], [0.2, 1e-3], [0.35, 2e-3]], "hoops.spacing": 0.1}
both = pytest.mark.parametrize("formulation", ["lattice", "fibre"])


def column(formulation="lattice", **values):
    return read_model(EXAMPLE, {"formulation": formulation, **values})


def forces(model, drift=0.02):
    return pushover(model, drift=drift, steps=40)["base_shear"].values


def stiffness(model):
    return forces(model, 1e-6)[-1] / (1e-6 * model.height)


@both
@pytest.mark.parametrize("height", [1.6, 6.0])
def test_the_elastic_cantilever_follows_beam_theory(formulation, height):
    flexibility = height**3 / (3 * EI) + height / (5 / 6 * SIDE**2 * EC / 2)
    model = column(formulation, height=height, axial_load=0)
    assert stiffness(model) == pytest.approx(1 / flexibility, rel=0.02)
    assert modes(model.build()).periods[0] == pytest.approx(2 * math.pi * math.sqrt(83.5e3 * flexibility), rel=0.01)


@both
@pytest.mark.parametrize(("top_mass", "error"), [(10e3, 0.035), (3e3, 0.02)])
def test_the_shaft_adds_the_mass_that_rayleigh_gives(formulation, top_mass, error):
    model = column(formulation, height=6.0, axial_load=0, p_delta=False, density=2500, top_mass=top_mass)
    expected = 2 * math.pi * math.sqrt((top_mass + 33 / 140 * 2400) * 6.0**3 / (3 * EI))
    assert modes(model.build()).periods[0] == pytest.approx(expected, rel=error)


@both
def test_the_shaft_shortens_under_its_weight_as_under_half_of_it_on_top(formulation):
    loads = {"axial_load": 0, "density": 2500}, {"axial_load": 2500 * 9.80665 * SIDE**2 * 6.0 / 2}
    rises = [pushover(column(formulation, height=6.0, **load), protocol=[0])["displacement_z"].item() for load in loads]
    assert rises[0] == pytest.approx(rises[1], rel=0.005)


@both
def test_p_delta_takes_the_axial_load_times_the_drift(formulation):
    lost = forces(column(formulation, p_delta=False)) - forces(column(formulation))
    assert lost == pytest.approx(AXIAL * np.linspace(0, 0.02, 41), abs=200)


@both
@pytest.mark.parametrize("axial", [0, 400e3])
def test_the_strength_is_that_of_the_stress_block(formulation, axial):
    depths, areas = np.array(LAYERS).T

    def resultants(neutral):
        bars = areas * np.clip(200e9 * 0.003 * (1 - depths / neutral), -FY, FY)
        block = 0.85 * FC * SIDE * 0.85 * neutral
        return block + bars.sum(), block * (0.2 - 0.425 * neutral) + bars @ (0.2 - depths)

    moment = resultants(brentq(lambda neutral: resultants(neutral)[0] - axial, 0.01, 0.4))[1]
    model = column(formulation, height=2.4, axial_load=axial, p_delta=False, **{"bars.hardening": 0.001})
    # The block leaves out confinement, and counts 0.85 of the concrete's strength.
    assert 1.0 < forces(model, 0.03).max() * 2.4 / moment < 1.08


@pytest.mark.parametrize("values", [{}, {"height": 0.9}, {"axial_load": 2400e3}], ids=["example", "short", "crushing"])
def test_halving_the_mesh_moves_the_capacity_by_under_five_per_cent(values):
    coarse, fine = (forces(column(refinement=refinement, **values), 0.03) for refinement in (1, 2))
    assert fine.max() == pytest.approx(coarse.max(), rel=0.05)
    assert fine[-1] == pytest.approx(coarse[-1], abs=0.1 * coarse.max())


def test_the_formulations_agree_on_a_slender_pier():
    path = 0.032 * np.array([0.5, 1, 2, 0, -2, 0, 3, -3])
    lattice, fibre = (
        pushover(column(name, height=3.2), protocol=path)["base_shear"].values for name in ("lattice", "fibre")
    )
    assert lattice == pytest.approx(fibre, abs=0.1 * fibre.max())
    assert lattice.max() == pytest.approx(fibre.max(), rel=0.03)


def test_too_few_hoops_fail_the_mesh_in_shear_but_not_the_beam():
    none, few, some, many = (forces(column(**SQUAT, **{"hoops.ratio": r}), 0.03) for r in (0, 5e-4, 2e-3, 0.012))
    beam = forces(column("fibre", **SQUAT, **{"hoops.ratio": 5e-4}), 0.03)
    assert none.max() < few.max() < some.max() < many.max()
    assert few.max() < 0.7 * beam.max()
    assert few[-1] < 0.7 * few.max()
    assert many[-1] > 0.95 * many.max() > 0.9 * beam.max()


@both
def test_opposite_pushes_mirror_each_other(formulation):
    assert forces(column(formulation), -0.02) == pytest.approx(-forces(column(formulation)), abs=500)


@both
def test_the_bars_at_the_first_face_are_in_tension_under_a_positive_push(formulation):
    model = column(formulation, axial_load=0, **{"bars.layers": [[0.05, 1.5e-3], [0.35, 0.5e-3]]})
    assert forces(model).max() > -2 * forces(model, -0.02).min()


@both
def test_an_undamped_elastic_column_swings_to_twice_its_static_displacement(formulation):
    model = column(formulation, axial_load=0, damping={"ratio": 0})
    result = simulate(model, Record(np.full(200, 0.02), 0.002))
    assert result["peak_displacement_x"].item() == pytest.approx(2 * 83.5e3 * 0.02 / stiffness(model), rel=0.01)


def test_yielding_time_histories_keep_their_energy_and_agree():
    time = np.arange(0, 3, 0.01)
    pulses = Record(2.5 * np.sin(2 * np.pi * time / 0.8) * (time < 1.6), 0.01)
    lattice, fibre = (simulate(column(name), pulses) for name in ("lattice", "fibre"))
    assert lattice["peak_drift"].item() > 0.015
    assert max(lattice["energy_error"].item(), fibre["energy_error"].item()) < 1e-3
    assert lattice["peak_drift"].item() == pytest.approx(fibre["peak_drift"].item(), rel=0.1)


def test_crushing_takes_the_same_energy_whatever_the_length_of_the_element():
    for length in (0.05, 0.4):
        law = column().cover_law(length)
        shortening = np.linspace(law.peak_strain, 0.1, 5000)
        energy = -np.trapezoid(law.drive(-shortening), shortening) * length
        assert energy == pytest.approx(8.8e3 * math.sqrt(25.6), rel=1e-3)


def test_the_core_has_the_strength_of_manders_chart():
    model = column(**{"hoops.yield_strength": 333e6 * 0.1 * FC / column().confining_stress})
    assert model.core_law(0.1).strength / FC == pytest.approx(1.565, abs=0.005)


def test_the_command_follows_a_protocol(tmp_path):
    (tmp_path / "cycle.txt").write_text("0.016\n-0.016\n0\n")
    arguments = ["pushover", str(EXAMPLE), "--protocol", str(tmp_path / "cycle.txt"), "-o", str(tmp_path / "out.nc")]
    assert main(arguments) == 0
    result = read_dataset(tmp_path / "out.nc")
    assert result["displacement"].values.tolist() == [0.016, -0.016, 0]
    assert result["base_shear"][0] == pytest.approx(forces(column(), 0.01)[-1], rel=0.005)


@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"hoops.ratio": 1.06}, "hoops.ratio"),
        ({"bars.layers": [[0.062, 9.4e-4], [0.45, 9.4e-4]]}, "bars.layers.1: lies outside the section"),
        ({"bars.layers": [[0.062, 0.05]]}, "areas are in m2"),
        ({"concrete.strength": 25.6}, "concrete.strength"),
        ({"axial_load": 9e6}, "axial_load: would crush the column"),
        ({"axial_load": -2e6}, "axial_load: would yield the bars"),
        ({"height": 0.1}, "height: is 0.25 times the depth"),
        ({"damping": None}, "damping: is missing"),
    ],
)
def test_a_bad_column_is_refused_with_the_place_and_the_cause(values, message):
    with pytest.raises(InputError, match=f"column.yaml.*{message}"):
        column(**values)
