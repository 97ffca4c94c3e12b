"""Reading column tests, and the validation command."""

import csv
import json
import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from printing import flaws_at_every_size

from taishin.analysis.pushover import pushover
from taishin.assessment.column_test_file import read_column_test
from taishin.assessment.column_validation import NOISE_DRIFT, kept_samples, statistics, validate_columns
from taishin.cli.main import main
from taishin.errors import InputError
from taishin.presentation.column_validation import validation_items
from taishin.presentation.plot import Plot

CYCLES = np.interp(np.arange(241) / 40, range(7), [0, 12, -12, 24, -24, 24, 0]).tolist()
MADE_UP = {
    "Name": "=Made up $x^$",
    "FailureType": "Flexure",
    **{"Width": 300, "Depth": 400, "L_Inflection": 1200, "AxLoad": 500, "fpc": 30, "fyl": 400, "fyt": 350},
    **{"nlb": 10, "dlb": 20, "nib_per": 1, "nib_par": 2, "cc_per": 20, "cc_par": 30},
    **{"nsl": 3, "dtb_rcs": 10, "s_rcs": 100, "data": {"disp": CYCLES, "force": CYCLES}},
}


def written(folder, name="made-up.json", **changes):
    (folder / name).write_text(json.dumps(MADE_UP | changes))
    return folder / name


def test_a_test_becomes_a_column_in_si_units(tmp_path):
    test, bar = read_column_test(written(tmp_path)), math.pi * 1e-4
    column = test.column
    assert (column.height, column.width, column.depth, column.axial_load) == pytest.approx((1.2, 0.3, 0.4, 5e5))
    expected = [(0.05, 3 * bar), (0.15, 2 * bar), (0.25, 2 * bar), (0.35, 3 * bar)]
    assert np.array(column.bars.layers) == pytest.approx(np.array(expected))
    assert column.hoops.ratio == pytest.approx(3 * 78.54 / (300 * 100), rel=1e-4)
    assert (test.displacement.max(), test.force.max()) == pytest.approx((0.024, 24e3))


@given(bars=st.integers(2, 12), sides=st.integers(0, 5), size=st.integers(6, 16))
def test_the_layers_hold_every_bar_symmetrically(tmp_path_factory, bars, sides, size):
    file = written(tmp_path_factory.mktemp("test"), nlb=2 * (bars + sides), nib_par=sides, dlb=size)
    depths, areas = np.array(read_column_test(file).column.bars.layers).T
    assert areas.sum() == pytest.approx(2 * (bars + sides) * math.pi / 4 * (size / 1e3) ** 2)
    assert depths @ areas / areas.sum() == pytest.approx(0.2)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"fpc": 0}, "fpc: should be greater than 0"),
        ({"fpc": 30e6}, "concrete.strength"),
        ({"Type": "Spiral"}, "Type"),
        ({"nib_par": 4}, "too few"),
        ({"data": {"disp": [0, 10], "force": [0]}}, "2 displacements and 1 forces"),
        ({"data": {"disp": [0, 0.02], "force": [0, 1]}}, "are in mm"),
        ({"data": {"disp": [0, math.nan], "force": [0, 1]}}, "data.disp.1"),
    ],
)
def test_an_unusable_test_is_refused_with_its_cause(tmp_path, changes, message):
    with pytest.raises(InputError, match=f"made-up.json.*{message}"):
        read_column_test(written(tmp_path, **changes))


@given(corners=st.lists(st.integers(-50, 50), min_size=1, max_size=8))
def test_thinning_keeps_the_whole_travel_of_a_history(corners):
    drift = np.interp(np.arange(300 * len(corners) + 1) / 300, range(len(corners) + 1), [0, *corners]) * 1e-3
    assert np.abs(np.diff(drift[kept_samples(drift)])).sum() == pytest.approx(np.abs(np.diff(drift)).sum())


def test_thinning_drops_the_noise_of_a_gauge():
    drift = np.linspace(0, 0.02, 5000) + 0.4 * NOISE_DRIFT * np.random.default_rng(0).uniform(-1, 1, 5000)
    assert np.abs(np.diff(drift[kept_samples(drift)])).sum() == pytest.approx(0.02, rel=0.02)


def test_the_command_recovers_a_known_ratio_and_keeps_the_users_files(tmp_path, capsys):
    column = read_column_test(written(tmp_path)).column
    forces = pushover(column, protocol=np.array(CYCLES) / 1e3)["base_shear"].values
    written(tmp_path, data={"disp": CYCLES, "force": (1.2 * forces / 1e3).tolist()})
    (tmp_path / "broken.json").write_text("{")
    assert main(["validate", str(tmp_path), "-o", str(tmp_path)]) == 0
    assert "broken.json, line 1: is not JSON" in capsys.readouterr().err
    (row,) = csv.DictReader((tmp_path / "columns.csv").read_text().splitlines())
    assert (float(row["Peak ratio"]), float(row["Energy ratio"])) == pytest.approx((1.2, 1.2), rel=0.02)
    assert (row["Test"], row["Outcome"]) == ("'=Made up $x^$", "complete")
    assert {"made-up.json", "validation.nc", "loops-1.png"} <= {path.name for path in tmp_path.iterdir()}


def test_a_column_that_loses_its_axial_load_is_marked_and_stopped(tmp_path):
    written(tmp_path, AxLoad=4400, s_rcs=400, dtb_rcs=4)
    results = validate_columns(tmp_path, "fibre")
    assert results["outcome"].item() == "axial collapse"
    assert results["share_run"].item() < 1


def test_a_folder_without_tests_is_refused(tmp_path):
    with pytest.raises(InputError, match="holds no"):
        validate_columns(tmp_path)


def test_the_lattice_predicts_the_peer_columns(reference_data):
    results = validate_columns(reference_data / "experiments" / "columns")
    assert results.sizes["specimen"] == 42
    assert "no equilibrium" not in results["outcome"]
    (flexure,) = (row for row in statistics(results) if row["Observed failure"] == "Flexure")
    assert flexure["Columns"] == 34
    assert 0.95 <= flexure["Mean peak ratio"] <= 1.10
    assert flexure["Coefficient of variation"] <= 0.10
    assert 0.75 <= flexure["Median energy ratio"] <= 1.3


def test_the_figures_of_a_validation_are_fit_to_print(tmp_path):
    for number, failure in enumerate(["Flexure", "Flexure-Shear", "Shear", ""]):
        written(tmp_path, f"{number}.json", FailureType=failure, AxLoad=200 * (number + 1))
    results = validate_columns(tmp_path, "fibre")

    def draw():
        return [item for item in validation_items(results) if isinstance(item, Plot)]

    assert not flaws_at_every_size(draw, [MADE_UP["Name"]])
