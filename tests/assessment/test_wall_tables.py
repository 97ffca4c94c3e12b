import csv
from pathlib import Path

import numpy as np
import pytest

from taishin.assessment.walls.comparison import compare_with_tests, scatter
from taishin.assessment.walls.table import read_walls
from taishin.cli.main import main
from taishin.errors import InputError

DATA = Path(__file__).parents[1] / "data" / "walls"
WORKED_DRIFT = 0.020505
"""Worked by hand in test_wall_mechanics.py."""


def run_wall(table, folder):
    assert main(["wall", str(table), "-o", str(folder / "out.csv")]) == 0
    with (folder / "out.csv").open(encoding="utf-8-sig") as file:
        return {row["name"]: row for row in csv.DictReader(file)}


def edited(folder, old, new, name="walls.csv"):
    text = (DATA / name).read_text(encoding="utf-8")
    assert old in text
    (folder / name).write_text(text.replace(old, new, 1), encoding="utf-8")
    return folder / name


def test_the_command_gives_each_wall_a_row_and_its_warning(tmp_path):
    rows = run_wall(DATA / "walls.csv", tmp_path)
    assert list(rows["worked"])[:6] == [
        "name",
        "effectiveness",
        "yield_drift",
        "ultimate_drift",
        "ductility",
        "warning",
    ]
    assert float(rows["worked"]["ultimate_drift"]) == pytest.approx(WORKED_DRIFT, rel=1e-4)
    assert rows["worked"]["warning"] == rows["北側の壁"]["warning"] == ""
    assert "shear before flexural yield" in rows["brittle"]["warning"]
    assert rows["brittle"]["ductility"] == rows["brittle"]["ultimate_drift"] == ""
    assert "flexure first" in rows["light"]["warning"]
    assert "range: concrete of 60.0 MPa" in rows["strong"]["warning"]
    assert "range: the shear span ratio 3.00" in rows["slender"]["warning"]


def test_a_wall_without_a_flexural_shear_takes_it_from_its_bars(tmp_path):
    moment = (0.0081 * 345e6 + 0.004 * 0.15 * 5.3 * 295e6 / 2 + 3.6e6 / 2) * 6
    shear = run_wall(DATA / "walls.csv", tmp_path)["北側の壁"]["flexural_shear"]
    assert float(shear) == pytest.approx(moment / 8.4, rel=1e-5)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("worked,0.2", "worked,200", "line 2, column 2 (thickness): 200 is outside"),
        ("worked,0.2", "worked,-0.2", "line 2, column 2 (thickness): should be greater than 0"),
        ("worked,", ",", "line 2, column 1 (name): is empty"),
        ("30e6", "30", "line 2, column 10 (concrete_strength): 30 is outside"),
        ("0.005", "0.5", "line 2, column 8 (web_ratio): 0.5 is outside"),
        ("4000000", "4000", "line 2, column 13 (flexural_shear): is far too small"),
        ("1500000", "1e9", "line 2, column 12 (axial_load): would crush"),
        ("3600000", "-9e6", "line 3, column 12 (axial_load): leaves the bars no flexural strength"),
        (",3,6,", ",3,1.5,", "line 2, column 7 (inflection_height): must be over half"),
        ("0.0081,", ",", "line 3, column 13 (flexural_shear): needs a number, unless"),
    ],
)
def test_a_bad_cell_is_refused_by_its_place_and_nothing_is_written(tmp_path, capsys, old, new, message):
    assert main(["wall", str(edited(tmp_path, old, new)), "-o", str(tmp_path / "out.csv")]) == 1
    assert f"walls.csv, {message}" in capsys.readouterr().err
    assert not (tmp_path / "out.csv").exists()


def test_the_results_never_replace_the_table(tmp_path):
    table = edited(tmp_path, "worked", "kept")
    assert main(["wall", str(table), "-o", str(table)]) == 1
    assert read_walls(table)[0].name == "kept"


def test_a_name_stays_text_in_a_spreadsheet(tmp_path):
    assert "'=1+1" in run_wall(edited(tmp_path, "worked", "=1+1"), tmp_path)


@pytest.mark.parametrize("drift", ["0.0125", "1.25%", "1/80"])
def test_a_table_of_tests_in_its_own_units_gives_measured_over_computed(tmp_path, drift):
    ratios = compare_with_tests(edited(tmp_path, "0.0125", drift, "made-up-tests.csv"))["measured_over_computed"]
    assert ratios[0] == pytest.approx(0.0125 / WORKED_DRIFT, rel=1e-4)
    assert np.isnan(ratios[2]) and scatter(ratios)["count"] == 2


def test_a_table_without_measurements_is_no_table_of_tests():
    with pytest.raises(InputError, match="has no column measured_drift"):
        compare_with_tests(DATA / "walls.csv")


def test_the_database_layout_is_read_and_each_unsuited_entry_has_its_reason():
    path = DATA / "made-up-aci445b.csv"
    assert [specimen.unsuited for specimen in read_walls(path)] == [
        "",
        "no column or flange at each end",
        "no drift capacity",
        "drift capacity below the displacement at peak load",
        "did not reach its flexural strength",
        "line 9, column 9 (Yield Stresses of Vertical Bars (MPa)): needs a number",
        "no shear damage",
    ]
    assert compare_with_tests(path)["measured_over_computed"].values == pytest.approx([0.015 / WORKED_DRIFT], rel=1e-4)
    assert compare_with_tests(path, ["Made up (B) W1"])["measured_drift"].item() == pytest.approx(0.02)


@pytest.mark.parametrize(
    ("name", "message"),
    [("W1", r"names 2 walls: Made up \(A\) W1, Made"), ("W3", "no drift capacity"), ("W9", "no wall 'W9'")],
)
def test_a_specimen_that_cannot_be_compared_is_refused(name, message):
    with pytest.raises(InputError, match=message):
        compare_with_tests(DATA / "made-up-aci445b.csv", [name])


def test_the_eight_public_walls_give_the_ratios_of_an_independent_calculation(reference_data):
    expected = {"B2": 0.19, "B5": 0.43, "B6": 1.46, "B7": 0.98, "B8": 0.40, "B9": 1.38, "M05C": 1.23, "M10C": 0.26}
    database = reference_data / "experiments" / "walls" / "ACI_445B_Shear_Wall_Database.csv"
    ratios = compare_with_tests(database, list(expected))["measured_over_computed"]
    assert ratios.values == pytest.approx(list(expected.values()), abs=0.006)
    assert len(read_walls(database)) == 521
