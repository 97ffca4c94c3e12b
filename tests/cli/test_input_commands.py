"""`record`, `spectrum`, `synthesize`, `check` and `init`, on good input and bad."""

import json
import shlex
import shutil
from pathlib import Path

import numpy as np
import pytest
import xarray as xr
from small_models import elastic, shear_building

from taishin.analysis.modal import natural_modes
from taishin.cli.main import main
from taishin.io.datasets import read_dataset
from taishin.io.shipped import shipped
from taishin.io.yaml_files import write_yaml
from taishin.models.model import model_from, read_model
from taishin.presentation.sketches import elevations

MODELS = ["examples/models/shear", "examples/models/steel", "data/models/column", "data/models/rc-space-frame"]


@pytest.fixture
def call(tmp_path, monkeypatch, capsys):
    """Gives the exit status, the output and the messages of a command, in a folder of made-up records."""
    shutil.copytree(Path(__file__).parents[1] / "data" / "records", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)

    def call(command):
        try:
            status = main(shlex.split(command))
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return call


def test_record_prints_json_and_draws(call):
    status, output, _ = call("record jma.csv --component EW --json --plot '図 $1$.png'")
    facts = json.loads(output)
    assert (status, facts["format"], facts["dt"], facts["npts"], facts["pga"]) == (0, "jma-csv", 0.01, 103, 1.5)
    assert Path("図 $1$.png").read_bytes().startswith(b"\x89PNG")


def test_a_record_of_zeros_gives_valid_json(call):
    Path("zeros").write_text("0\n" * 20)
    assert json.loads(call("record zeros --unit g --dt 0.01 --json")[1], parse_constant=pytest.fail)["pga"] == 0


def test_a_result_says_how_it_was_made_and_a_wave_is_a_record(call):
    assert call("synthesize --target kokuji:rare:soil1 --seed 3 --duration 20 -o wave.nc")[0] == 0
    assert call("spectrum wave.nc --periods 0.5 -o spectrum.nc")[0] == 0
    assert json.loads(read_dataset("wave.nc").attrs["seeds"]) == {"seed": 3}
    spectrum = read_dataset("spectrum.nc")
    assert list(json.loads(spectrum.attrs["input_checksums"])) == ["wave.nc"]
    assert spectrum["sa"].item() == pytest.approx(0.2 * 1.5 * 8, rel=0.15)


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("record nowhere", "nowhere: cannot be read"),
        ("record .", "is a folder"),
        ("record " + "x" * 300, "cannot be read"),
        ("record peer:elcentro", "did you mean"),
        ("record jma.csv", "--component"),
        ("record knet.NS --unit furlong", "unknown"),
        ("record knet.NS --dt nan", "finite"),
        ("record knet.NS --dt -1", "greater than 0"),
        ("record knet.NS --component 0", "no channel"),
        ("record knet.NS --plot wave.doc", ".png, .pdf or .svg"),
        ("record knet.NS --plot knet.NS/wave.png", "cannot be written"),
        ("spectrum knet.NS -o knet.NS", "is also an input"),
        ("spectrum knet.NS -o .", "is a folder"),
        ("spectrum knet.NS -o " + "x" * 300, "cannot be written"),
        ("spectrum knet.NS --periods -1 -o out.nc", "not negative"),
        ("spectrum knet.NS --periods 0.1,,nan -o out.nc", "list of numbers"),
        ("spectrum knet.NS --damping 5 -o out.nc", "0.05"),
        ("spectrum knet.NS --damping nan -o out.nc", "damping ratio"),
        ("synthesize --target kokuji:rare:soil9 --seed 1 -o out.nc", "did you mean"),
        ("synthesize --seed 1 -o out.nc --target " + "x" * 300, "neither"),
        ("synthesize --target knet.NS --seed 1 -o out.nc", "knet.NS"),
        ("synthesize --target kokuji:rare:soil1 --seed -1 -o out.nc", "seed"),
        ("synthesize --target kokuji:rare:soil1 --seed 1 --duration 1e9 -o out.nc", "limits"),
        ("synthesize --target kokuji:rare:soil1 --seed 1 --duration 0 -o out.nc", "at least"),
        ("synthesize --target kokuji:rare:soil1 --seed 1 --dt 1e-9 -o out.nc", "--dt"),
        ("synthesize --target kokuji:rare:soil1 --phase jma.csv -o out.nc", "--component"),
        ("check knet.NS", "knet.NS"),
        ("init knet.NS", "cannot be written"),
    ],
    ids=lambda value: value[:60],
)
def test_bad_input_is_refused_in_a_message_and_leaves_the_folder_as_it_was(call, command, message):
    before = {path: path.read_bytes() for path in Path().iterdir()}
    status, _, errors = call(command)
    assert status != 0
    assert message in errors
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.parametrize(
    ("values", "times", "unit", "message"),
    [
        ([0, 1, np.nan], [0, 0.01, 0.02], "m/s2", "not finite"),
        ([0, 1, 2, 3], [0, 0.01, 0.02, 0.05], "m/s2", "sample 4: the time step is uneven"),
        ([0, 1, 2], [0, 0.01, 0.02], "m/s", "velocity"),
        ([0, 1, 2], [0, 0.01, 0.02], "", "--unit"),
    ],
)
def test_a_faulty_netcdf_record_is_refused(call, values, times, unit, message):
    xr.Dataset({"acceleration": ("time", values, {"units": unit})}, {"time": times}).to_netcdf("wave.nc")
    assert message in call("record wave.nc")[2]
    Path("cut.nc").write_bytes(Path("wave.nc").read_bytes()[:2000])
    assert "cut.nc: cannot be read as netCDF" in call("record cut.nc")[2]


def test_the_modes_of_two_equal_storeys_are_those_of_the_golden_ratio():
    golden = (1 + 5**0.5) / 2
    modes = natural_modes(model_from(shear_building([elastic(0.5)] * 2)))
    np.testing.assert_allclose(modes["period"], [0.5 * golden, 0.5 / golden])
    np.testing.assert_allclose(modes["shape_x"], [[1 / golden, 1], [1, -1 / golden]])
    np.testing.assert_allclose(modes["mass_share_x"], [0.5 + 5**-0.5, 0.5 - 5**-0.5])


@pytest.mark.parametrize("name", MODELS)
def test_check_prints_and_draws_each_kind_of_model(call, name):
    status, output, errors = call(f"check {shlex.quote(str(shipped(name)))}.yaml --plot model.svg")
    assert (status, errors) == (0, "")
    assert "period (s)" in output
    assert "Mode 1" in Path("model.svg").read_text(encoding="utf-8")


def test_the_sketch_of_a_frame_has_its_members_and_braces():
    south = elevations(read_model(shipped("examples/models/frame.yaml")))[0]
    assert len(south.parts["member"]) == 3 * (3 + 2)
    assert south.parts["springs: damper"][0] == ((0, 0), (6, 4))


def test_check_warns_of_masses_in_tonnes_and_refuses_a_mechanism(call):
    content = shear_building([elastic(0.2)] * 3)
    write_yaml(Path("t.yaml"), content | {"storeys": [storey | {"mass": 100} for storey in content["storeys"]]})
    assert "masses are in kg" in call("check t.yaml")[2]
    content["storeys"][1]["springs"] = {}
    write_yaml(Path("loose.yaml"), content)
    status, _, errors = call("check loose.yaml")
    assert status == 1
    assert "loose.yaml: the model is a mechanism: nothing resists the sway of storey 2" in errors


def test_init_keeps_other_files_and_never_overwrites(call):
    assert call("init .")[0] == 0
    assert Path("knet.NS").is_file()
    Path("config/motions.yaml").write_text("mine")
    Path("Snakefile").unlink()
    status, _, errors = call("init .")
    assert (status, Path("config/motions.yaml").read_text(), Path("Snakefile").exists()) == (1, "mine", False)
    assert "config/motions.yaml: exists" in errors
