"""Files that a lenient reader misreads without a word, or that a strict one refuses."""

import json
import shlex
import shutil
from pathlib import Path

import pytest

import taishin
from taishin.cli.main import main
from taishin.errors import InputError
from taishin.motions.make import make_motion
from taishin.motions.recipe import MotionRecipe
from taishin.workflow.plan import Plan


@pytest.fixture
def call(tmp_path, monkeypatch, capsys):
    shutil.copytree(Path(__file__).parents[1] / "data" / "inputs", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return lambda command: (main(shlex.split(command)), *capsys.readouterr())


@pytest.mark.parametrize(
    ("arguments", "dt", "pga"),
    [
        ("step-leading-dot.txt", 0.01, 1.0592),
        ("own-time-columns.csv --component B", 0.02, 0.6355),
        ("six-channels-with-format.txt --component R-NS", 0.01, 2.1184),
        ("scale-factor.txt --factor 0.1", 0.01, 1.06),
        ("g-over-10.txt", 0.01, 1.0592),
        ("g-over-10.txt --unit g", 0.01, 1.0592),
        ("step-stated-twice.txt --dt 0.01", 0.01, 1.0592),
        ("sampling-speed-spanish.txt --component 1 --unit gal", 0.01, 1.0592),
        ("sampling-speed-spanish.txt --component 1 --unit gal --dt 0.01", 0.01, 1.0592),
        ("count-and-step-line.txt --unit g", 0.01, 1.0592),
        ("date-line-in-header.dat", 0.01, 1.0592),
        ("columns-of-two-lengths.csv --component 2", 0.01, 1.0592),
        ("hyphenated-channel.csv --component FAKE-L2", 0.01, 1.0592),
        ("cosmos-unit-g.v1c", 0.01, 1.0592),
        ("smc-blank-type.smc --unit gal", 0.01, 1.0592),
        ("unit-in-title.txt", 0.01, 1.0592),
    ],
)
def test_a_record_is_read_rightly(call, arguments, dt, pga):
    status, output, messages = call(f"record {arguments} --json")
    facts = json.loads(output)
    assert (status, messages, facts["dt"], facts["npts"]) == (0, "", dt, 60)
    assert facts["pga"] == pytest.approx(pga, rel=1e-3)


@pytest.mark.parametrize(
    ("command", "message"),
    [
        ("record six-channels-with-format.txt", "has 6 channels; give --component"),
        ("record scale-factor.txt", "line 3: 'Scale factor: 0.1' states a scale"),
        ("record step-stated-twice.txt", "0.02 s on line 2 and 0.01 s on line 3"),
        ("record spectrum-as-record.csv", "holds a spectrum"),
        ("record velocity-from-acceleration.txt", "holds a velocity"),
        (
            "pushover model.yaml --protocol protocol-fractions.csv",
            "line 2: '1/200' is a fraction, such as a drift angle",
        ),
        ("synthesize --target kokuji:rare:soil1 --seed 1 --band 0.1", "--band goes with --phase"),
    ],
)
def test_a_file_in_doubt_is_refused_and_nothing_is_written(call, command, message):
    status, _, messages = call(f"{command} -o out.nc")
    assert status == 1 and message in messages
    assert not Path("out.nc").exists()


def test_one_line_says_what_was_understood_and_the_result_keeps_it(call):
    _, output, _ = call("spectrum count-and-step-line.txt --unit g --band 1,20 --periods 1 -o out.nc")
    reading = "text, acceleration in g as given, 60 samples at 0.01 s, filtered to above 1 Hz and below 20 Hz"
    assert output == f"read count-and-step-line.txt: {reading}\n"
    attributes = taishin.read_dataset("out.nc").attrs
    assert attributes["reading"].endswith(reading)
    assert json.loads(attributes["settings"])["band"] == [1, 20]


def test_a_column_that_ends_above_the_others_is_said_to(call):
    _, output, _ = call("record columns-of-two-lengths.csv --component 1")
    assert output.endswith("30 samples at 0.01 s, its column ends early, on line 31\n")


def test_a_drift_is_named_before_a_peak_velocity_is_shown_and_a_baseline_removes_it(call):
    _, _, messages = call("record drifting-record.csv")
    assert messages.startswith("warning: ") and "the velocity drifts" in messages
    _, output, messages = call("record drifting-record.csv --baseline linear --json")
    assert (json.loads(output)["pgv"], messages) == (pytest.approx(0.099, rel=0.02), "")


def test_a_drifting_record_is_scaled_to_a_peak_velocity_only_once_it_is_corrected(call):
    with pytest.raises(InputError, match=r"the velocity drifts.*`baseline: linear`"):
        make_motion(MotionRecipe(record={"file": "drifting-record.csv"}, pgv="50 kine"))
    motion = make_motion(MotionRecipe(record={"file": "drifting-record.csv", "baseline": "linear"}, pgv="50 kine"))
    assert motion.pga == pytest.approx(3.17, rel=0.02)
    assert motion.notes["source"].endswith("linear baseline removed")


@pytest.mark.parametrize("transverse", ["", "--transverse three-channels.csv"])
def test_each_axis_has_its_own_channel(call, transverse):
    command = "simulate model.yaml --motion three-channels.csv --substeps 1 -o out.nc"
    call(f"{command} --component EW")
    alone = taishin.read_dataset("out.nc")["peak_drift"].values
    call(f"{command} {transverse} --component NS,EW --angle -90")
    assert taishin.read_dataset("out.nc")["peak_drift"].values == pytest.approx(alone)


def test_one_channel_on_both_axes_is_warned_of(call):
    command = "simulate model.yaml --motion three-channels.csv --transverse three-channels.csv --component NS -o out.nc"
    assert "warning: three-channels.csv: both axes have the same samples" in call(command)[2]


def test_a_bare_target_is_said_to_be_in_si_units_and_an_option_names_another(call):
    _, output, messages = call("limit model.yaml --target target-in-g.txt -o out.nc")
    assert "acceleration in m/s2" in output and "taken to be in m/s2" in messages
    as_si = taishin.read_dataset("out.nc")["limit_scale"].values
    _, _, messages = call("limit model.yaml --target target-in-g.txt --target-unit g -o out.nc")
    assert "m/s2" not in messages
    assert taishin.read_dataset("out.nc")["limit_scale"].values == pytest.approx(as_si / 9.80665)


def test_a_target_headed_f_is_over_frequency(call):
    assert taishin.design_spectrum("target-f-heading.csv")([0.02, 0.5, 10]) == pytest.approx([4, 10, 1])


def test_japanese_in_a_csv_file_gets_the_mark_that_excel_needs(call):
    call("wall walls-japanese.csv -o out.csv")
    assert Path("out.csv").read_bytes().startswith(b"\xef\xbb\xbfname,")


def test_a_storey_table_becomes_a_shear_model(call):
    assert call("import storeys.csv -o m.yaml")[::2] == (0, "")
    storeys = taishin.read_model("m.yaml").storeys
    assert [(storey.height, round(storey.mass, -2)) for storey in storeys] == 2 * [(3.6, 799500)]
    assert [storey.springs["frame"].slopes for storey in storeys] == [
        pytest.approx((1e9, 4e8, 2e7)),
        pytest.approx((6.5e8, 2.6e8, 1.3e7)),
    ]


def test_a_study_with_too_many_jobs_is_told_the_limit_and_only_what_helps(call):
    taishin.create_folder("study")
    shutil.copy("many-variants.yaml", "study/config/studies/many.yaml")
    with pytest.MonkeyPatch.context() as patch, pytest.raises(InputError) as refusal:
        patch.chdir("study")
        Plan({"studies": ["many"]})
    assert "12,100 models" in str(refusal.value) and "the limit is 20,000; vary fewer values" in str(refusal.value)
    assert "cases_per_job" not in str(refusal.value)
