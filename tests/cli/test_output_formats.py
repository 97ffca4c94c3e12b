"""CSV and Excel from every command. pandas and openpyxl read them back."""

import shlex
import shutil
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pytest
import xarray as xr

import taishin
from taishin.cli.main import main
from taishin.io.datasets import variable
from taishin.presentation import workbook
from taishin.presentation.tidy import heading

MOTION = "--motion three-channels.csv --component NS"
COMMANDS = [
    "record three-channels.csv --component NS",
    "spectrum three-channels.csv --component NS --periods 0.1,1",
    "synthesize --target kokuji:rare:soil1 --seed 1 --duration 12 --dt 0.02",
    "check model.yaml",
    f"simulate model.yaml {MOTION} --angle 0,30 --substeps 1 --springs --history displacement_x",
    "pushover model.yaml --drift 0.01 --steps 4",
    "limit model.yaml --target kokuji:rare:soil1",
    "energy model.yaml --ve 1",
    "reduce model.yaml",
    "import storeys.csv",
    "wall walls-japanese.csv",
]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    shutil.copytree(Path(__file__).parents[1] / "data" / "inputs", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("command", COMMANDS, ids=lambda command: command.split()[0])
def test_every_number_of_the_dataset_is_in_the_table_and_in_the_workbook(command):
    for name in ("out.nc", "out.CSV", "out.xlsx"):
        assert main(shlex.split(f"{command} -o {name}")) == 0
    dataset = taishin.read_dataset("out.nc")
    table = pd.read_csv("out.CSV")
    sheets = pd.read_excel("out.xlsx", sheet_name=None).values()
    numbers = [array for array in dataset.data_vars.values() if array.dtype.kind == "f"]
    assert numbers
    for array in numbers:
        expected = np.sort(array.values[~np.isnan(array.values)], axis=None)
        (in_workbook,) = [sheet[heading(array)] for sheet in sheets if heading(array) in sheet]
        # The CSV file of walls keeps its released headings and digits.
        in_table = table[array.name if command.startswith("wall") else heading(array)]
        assert np.sort(in_workbook.dropna()) == pytest.approx(expected, rel=1e-14)
        assert np.sort(in_table.dropna()) == pytest.approx(expected, rel=1e-5 if command.startswith("wall") else 1e-11)


def made_up(names=("=1+1", "柱")):
    values = variable(("storey", "frame"), [[1.5, 2.5], [3.5, np.nan]], "m", "made up")
    other = variable(("frame", "storey"), [[10, 30], [20, 40]], "1", "made up")
    coordinates = {"storey": variable("storey", [1, 2], "1", "storey"), "frame": variable("frame", names, "1", "frame")}
    data = {"drift": values, "count": other, "period": variable((), 0.5, "s", "period")}
    return xr.Dataset(data, coordinates, {"warnings": "first\nsecond"})


def test_a_csv_file_is_tidy_with_units_in_its_headings_and_keeps_the_warnings():
    taishin.write_result(made_up(), "out.csv")
    assert Path("out.csv").read_text(encoding="utf-8").splitlines() == [
        "\ufeffstorey,frame,drift (m),count,period (s),warnings",
        "1,'=1+1,1.5,10,,first | second",
        "1,柱,2.5,20,,",
        "2,'=1+1,3.5,30,,",
        "2,柱,,40,,",
        ",,,,0.5,",
    ]


@pytest.mark.parametrize("text", ["=1+1", "=HYPERLINK(1)", "{=A1}", "+1", "007", "mailto:a", "<r><f>1</f></r>"])
def test_text_stays_text_in_a_workbook(text):
    taishin.write_result(made_up([text, "柱"]), "out.xlsx")
    book = openpyxl.load_workbook("out.xlsx")
    cell = book["storey frame"]["B2"]
    assert (cell.value.strip(), cell.data_type, cell.hyperlink) == (text, "s", None)
    assert list(book["about"].values)[1:] == [("warning", "first"), ("warning", "second")]


def test_rows_past_the_end_of_a_sheet_go_on_in_another(monkeypatch):
    monkeypatch.setattr(workbook, "ROWS_IN_A_SHEET", 101)
    workbook.write_workbook(Path("out.xlsx"), [workbook.Sheet("a/b" * 20, ["n"], ([n] for n in range(250)))])
    sheets = pd.read_excel("out.xlsx", sheet_name=None)
    assert [len(sheet) for sheet in sheets.values()] == [100, 100, 50]
    assert pd.concat(sheets.values())["n"].tolist() == list(range(250))


@pytest.mark.parametrize("name", ["out.csv", "out.xlsx"])
def test_a_record_that_was_written_with_a_warning_is_read_again(name):
    main(["record", "drifting-record.csv", "-o", name])
    again = taishin.read_record(name)
    assert again.dt == 0.02
    assert again.acceleration == pytest.approx(taishin.read_record("drifting-record.csv").acceleration)


def test_any_other_extension_gives_the_usual_format():
    main(["import", "storeys.csv", "-o", "model.txt"])
    main(["check", "model.txt", "-o", "modes.dat"])
    assert taishin.read_dataset("modes.dat").sizes["mode"] == 2
