"""Records, target spectra and loading protocols in plain text, as people save them."""

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from record_writers import table, text, wave, wrapped

from taishin.analysis.protocol import read_protocol
from taishin.errors import InputError
from taishin.motions.read import read_record
from taishin.motions.targets import design_spectrum

GAL = wave()
CLEAN = table(GAL, 0.01)
reusing_the_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture
def saved(tmp_path):
    def saved(content, encoding="utf-8"):
        (tmp_path / "file").write_bytes(content.encode(encoding) if isinstance(content, str) else content)
        return tmp_path / "file"

    return saved


def with_line(number, new, content=CLEAN):
    lines = content.splitlines()
    lines[number - 1] = new
    return text(lines)


def commas(content):
    return content.replace(".", ",")


FORMS = {
    "tabs": (CLEAN.replace(",", "\t"), {}),
    "blanks": (CLEAN.replace(",", "   "), {}),
    "semicolons": (commas(CLEAN.replace(",", ";")), {}),
    "tabs and decimal commas": (commas(CLEAN.replace(",", "\t")), {}),
    "blanks and decimal commas": (commas(CLEAN.replace(",", " ")), {}),
    "quoted": (table(GAL, 0.01, '"t","a [gal]"', '"{t:.2f}","{a}"'), {}),
    "quoted decimal commas": (commas(table(GAL, 0.01, "t,gal", '"{t:.2f}","{a}"')), {}),
    "titles": ("1940 El Centro\nMade up, for a test\n\n" + CLEAN, {}),
    "comments": ("# one\n% two\n" + with_line(9, CLEAN.splitlines()[8] + " # note\n# three"), {}),
    "empty rows": (CLEAN.replace("\n", "\n,\n\n"), {}),
    "empty columns": (table(GAL, 0.01, ",t,gal,,", ",{t:.2f},{a},,"), {}),
    "footer": (CLEAN + "\nEnd of data\nMax,300\n", {}),
    "no last line end": (table(GAL, 0.01, row="{t:g},{a:g}").rstrip(), {}),
    "japanese": (table(GAL, 0.01, "時刻（秒），加速度（ガル）"), {}),
    "full width": (CLEAN.translate({ord(c): ord(c) + 0xFEE0 for c in "0123456789.,"}).replace("-", "−"), {}),
    "row of units": (table(GAL, 0.01, "Time,Acceleration\ns,cm/s²"), {}),
    "row of no units": (table(GAL, 0.01, "t,gal\n-,-"), {}),
    "padded with NUL": (CLEAN + 200 * "\0", {}),
    "unit as a suffix": (table(GAL, 0.01, "time_s,acc_cm_s2"), {}),
    "unit in a title": (table(GAL, 0.01, "PGA = 0.31 (g)\nUnits: CM/SEC/SEC\nt,a"), {}),
    "a station called Delta": ("Imperial Valley, Delta, 262\n" + CLEAN, {}),
    "late start": (table(GAL, 0.01, start=1029.0), {}),
    "negative start": (table(GAL, 0.01, start=-2.0), {}),
    "milliseconds": (table(GAL, 0.01, "t (ms),gal", "{ms:.0f},{a}"), {}),
    "clock": (table(GAL, 0.01, "when,gal", "2000-01-01 12:00:{t:05.2f},{a}"), {}),
    "counter and time": (table(GAL, 0.01, "No,t,gal", "{i},{t:.2f},{a}"), {}),
    "counter alone": (table(GAL, 0.01, "", "{i} {a}"), {"unit": "gal", "dt": 0.01}),
    "time last": (table(GAL, 0.01, "acc (gal),time", "{a},{t:.2f}"), {}),
    "beside velocity": (table(GAL, 0.01, "t,vel (cm/s),acc (cm/s2)", "{t:.2f},{b},{a}"), {}),
    "named channel": (table(GAL, 0.01, "t,EW (gal),NS (gal)", "{t:.2f},{b},{a}"), {"component": "ns"}),
    "numbered channel": (table(GAL, 0.01, "", "{t:.2f} {b} {a}"), {"component": 2, "unit": "gal"}),
    "channels without time": (table(GAL, 0.01, "", "{b} {a} {b}"), {"component": 2, "unit": "gal", "dt": 0.01}),
    "column of notes": (table(GAL, 0.01, "t,gal,note", "{t:.2f},{a},ok"), {}),
    "one column": (table(GAL, 0.01, "", "{a}"), {"unit": "GAL", "dt": 0.01}),
    "one column with decimal commas": (commas(table(GAL, 0.01, "", "{a:.2f}")), {"unit": "cm/s^2", "dt": 0.01}),
    "step in a title": (table(GAL, 0.01, "時間刻み: 0.01 秒\n単位: gal", "{a}"), {}),
    "rate in a title": (table(GAL, 0.01, "Sampling rate (Hz): 100\nacc [gal]", "{a}"), {}),
    "count and step on top": (table(GAL, 0.01, "400 0.01", "{a}"), {"unit": "gal"}),
    "pairs along rows": (text(wrapped(np.c_[np.arange(400) / 100, GAL].ravel(), 8, "9.2f")), {"unit": "gal"}),
    "a note in the first row": (CLEAN.replace(f"{GAL[0]:.2f}\n", f"{GAL[0]:.2f},start\n", 1), {}),
    "a step with its sign": (table(GAL, 0.01, "DT = +.01\ngal", "{a}"), {}),
    "a title with a comma": (table(GAL, 0.01, "Acceleration record, gal", "{t:.2f} {a}"), {}),
    "a step as a fraction": (table(GAL, 0.01, "dt = 1/100 s, unit: gal", "{a}"), {}),
    "a step in microseconds": (table(GAL, 0.01, "Sampling interval: 10000 µs\ngal", "{a}"), {}),
    "a step that the times settle": ("original dt = 0.02, now dt = 0.01\n" + CLEAN, {}),
    "a step that the user settles": (table(GAL, 0.01, "dt = 0.02\ndt = 0.01\ngal", "{a}"), {"dt": 0.01}),
    "a unit that the user settles": ("Unit: g\n" + CLEAN, {"unit": "gal"}),
    "a share of a unit": (table(10 * GAL, 0.01, "単位: 0.1gal\nt,a"), {}),
    "a power in the heading": (table(100 * GAL, 0.01, "t,a (10^-4 m/s2)"), {}),
    "a factor that the user gives": ("Scale factor: 0.1\n" + table(10 * GAL, 0.01), {"factor": 0.1}),
    "a factor that is applied": ("Scale factor: 1.49\n" + CLEAN, {"factor": 1}),
    "a factor of one": ("Scale factor = 1.000\n" + CLEAN, {}),
    "other factors": ("Damping factor 0.6, full scale 2 g, zone factor 0.9, scaled to 50 kine\n" + CLEAN, {}),
    "a quantity that the user settles": (
        table(GAL, 0.01, "For velocity meters\nt,a"),
        {"unit": "gal", "quantity": "acceleration"},
    ),
    "acceleration from velocity": (table(GAL, 0.01, "Acceleration from the velocity (cm/s)\nt,a"), {"unit": "gal"}),
    "a wave fitted to a spectrum": ("Compatible with the design spectrum\n" + CLEAN, {}),
    "a date in numbers": ("2000 1 1 0 0 0\nMade up\n" + CLEAN, {}),
    "times after each channel": (
        table(GAL, 0.01, "B (gal),t,A (gal),t", "{b},{ms}e-2,{a},{t:.2f}"),
        {"component": "A"},
    ),
    "a much shorter column": (
        text(["t,A (gal),B (gal)", *(f"{i / 100},{1.5 if i < 30 else ''},{a}" for i, a in enumerate(GAL))]),
        {"component": 2},
    ),
    "the shorter column": (
        text(["t,A (gal),B (gal)", *(f"{i / 100},{i % 7},{GAL[i] if i < 400 else ''}" for i in range(1500))]),
        {"component": "B"},
    ),
    "one row": (",".join(map(str, GAL)), {"unit": "gal", "dt": 0.01}),
    "along rows": (text(wrapped(GAL, 8, "12.4e")), {"unit": "gal", "dt": 0.01}),
    "along rows, last short": (text(wrapped(GAL, 7, "{}, ".format)), {"unit": "gal", "dt": 0.01}),
    "10F7.2 without a header": (text(wrapped(GAL, 10, "7.2f")), {"unit": "gal", "dt": 0.01}),
    "implied decimals": (text(["(10F7.2)", *wrapped(100 * GAL, 10, "7.0f")]), {"unit": "gal", "dt": 0.01}),
    "numbered cards": (
        text(["FORMAT(10F7.2)", *(f"{line:70}{i:10d}" for i, line in enumerate(wrapped(GAL, 10, "7.2f"), 1))]),
        {"unit": "gal", "dt": 0.01},
    ),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_record_as_a_clean_file(saved, form):
    content, options = FORMS[form]
    record = read_record(saved(content), **options)
    assert record.dt == 0.01
    np.testing.assert_allclose(record.acceleration, GAL / 100, rtol=1e-12)


@pytest.mark.parametrize(("heading", "encoding"), [("時刻,加速度(cm/s2)", "cp932"), ("Zeit,Größe (cm/s²)", "cp1252")])
def test_a_legacy_encoding(saved, heading, encoding):
    assert read_record(saved(table(GAL, 0.01, heading), encoding)).pga == 3


def test_noise_in_ten_fixed_fields_is_one_series(saved):
    gal = np.random.default_rng(1).normal(0, 100, 2000).round(2)
    np.testing.assert_allclose(read_record(saved(text(wrapped(gal, 10, "7.2f"))), "gal", 0.01).acceleration, gal / 100)


def test_positive_numbers_that_touch_are_parted_by_their_width(saved):
    gal = wave(peak=2500.0).clip(min=-999)
    record = read_record(saved(text(wrapped(gal, 10, "7.2f"))), "gal", 0.01)
    np.testing.assert_allclose(record.acceleration, gal / 100)


@reusing_the_folder
@given(
    rate=st.sampled_from([50, 100, 128, 200]),
    start=st.integers(0, 500),
    decimals=st.integers(4, 7),
    jitter=st.lists(st.integers(-1, 1), min_size=400, max_size=400),
)
def test_times_that_jitter_in_their_last_digit_give_the_exact_step(saved, rate, start, decimals, jitter):
    times = start + np.arange(400) / rate + (rate != 128) * np.array(jitter) * 10.0**-decimals
    assert (
        read_record(saved(text(f"{t:.{decimals}f} {a}" for t, a in zip(times, GAL, strict=True))), "gal").dt == 1 / rate
    )


@reusing_the_folder
@given(line=st.integers(3, 400), times=st.sampled_from([0, 2]))
def test_any_row_that_is_lost_or_repeated_is_refused(saved, line, times):
    with pytest.raises(InputError, match=f"line {line + times // 2}: the time step is uneven"):
        lines = CLEAN.splitlines()
        read_record(saved(text(lines[: line - 1] + times * [lines[line - 1]] + lines[line:])))


@reusing_the_folder
@given(line=st.integers(2, 401), gap=st.sampled_from(["", "NaN", "nan", "#N/A", "inf", "-", "1e999", "x", "-9999"]))
def test_a_gap_in_any_row_is_refused_with_its_line(saved, line, gap):
    with pytest.raises(InputError, match=f"line {line}: "):
        read_record(saved(with_line(line, f"{(line - 2) / 100},{gap}")))


ONE = table(GAL, 0.01, "", "{a}")
TWO = table(GAL, 0.01, "t,NS (gal),EW (gal)", "{t:.2f},{a},{b}")
NOISE = np.random.default_rng(1).normal(0, 100, 2000).round(2)
REFUSALS = {
    "no unit": (table(GAL, 0.01, "t,acc"), {}, "give --unit"),
    "a factor on the unit": (table(GAL, 0.01, "t,acc (0.1 gal)"), {}, "--factor"),
    "the unit of a peak": (table(GAL, 0.01, "Max 0.31 (g)\nt,acc"), {}, "give --unit"),
    "a station's letter": ("Station G\n" + ONE, {"dt": 0.01}, "give --unit"),
    "series in rows": (text(",".join(map(str, row)) for row in (np.arange(400) / 100, GAL)), {}, "as columns"),
    "no step": (ONE, {"unit": "gal"}, "give --dt"),
    "neither": (ONE, {}, "--unit .* and --dt"),
    "channels": (table(GAL, 0.01, "t,NS,EW", "{t:.2f},{a},{b}"), {"unit": "gal"}, "give --component"),
    "four channels": (table(GAL, 0.01, "", "{a} {b} {b} {b}"), {"unit": "gal"}, "--component 1 to 4.*--component rows"),
    "velocity": (table(GAL, 0.01, "t,velocity"), {"unit": "gal"}, "holds a velocity"),
    "velocity in japanese": (table(GAL, 0.01, "時刻,速度"), {"unit": "gal"}, "holds a velocity"),
    "velocity by its unit": (table(GAL, 0.01, "t,NS (cm/s)"), {"unit": "gal"}, "holds a velocity"),
    "velocity in a title": ("# Ground velocity\n" + ONE, {"unit": "gal", "dt": 0.01}, "holds a velocity"),
    "a unit of velocity": (ONE, {"unit": "cm/s", "dt": 0.01}, "that of a velocity"),
    "gal taken for g": (ONE, {"unit": "g", "dt": 0.01}, "check --unit"),
    "a rate for a step": (ONE, {"unit": "gal", "dt": 100}, "100 Hz as 0.01"),
    "a shifted time": (with_line(52, "0.503,1.0"), {}, "line 52: the time step is uneven"),
    "a gap in one column": (with_line(1, "nan", ONE), {"unit": "gal", "dt": 0.01}, "line 1: a value is missing"),
    "a spreadsheet's gap": (with_line(9, "#N/A", ONE), {"unit": "gal", "dt": 0.01}, "line 9: a value is missing"),
    "a word in the first row": (with_line(2, "about 0.00,1.5"), {}, "line 2: "),
    "a count on top": ("400\n" + ONE, {"unit": "gal", "dt": 0.01}, "put # in front"),
    "a wrong count": ("NPTS: 500\n" + CLEAN, {}, "promises 500 samples, but 400"),
    "a wrong step": ("dt = 0.02\n" + CLEAN, {}, "states a time step of 0.02"),
    "a further value": (with_line(9, "0.07,1,2"), {}, "line 9: has 3 values"),
    "two tables": (2 * CLEAN, {}, "line 402"),
    "a cut number": (table(GAL, 0.01, row="{t:g},{a:g}") + "4,-25.", {}, "line 402: stops in the middle"),
    "a cut row": (CLEAN + "4.00", {}, "line 402"),
    "two steps": ("old dt = 0.02\nfs = 100 Hz\n" + ONE, {"unit": "gal"}, "0.02 s on line 1 and 0.01 s on line 2"),
    "a step that is none of those": ("dt=0.02\ndt=0.04\n" + ONE, {"unit": "gal", "dt": 0.01}, "two time steps"),
    "a step without its unit": ("dt = 10\n" + ONE, {"unit": "gal"}, "0.01 s on line 1 and 0.1 s"),
    "a step in the footer": (ONE + "# dt = 0.02\n", {"unit": "gal", "dt": 0.01}, "time step of 0.02"),
    "a step in a sentence": ("The time step of this wave is 0.02 s\n" + CLEAN, {}, "states a time step of 0.02"),
    "a rate below its name": ("Sampling rate (Hz)\n50\n" + ONE, {"unit": "gal", "dt": 0.01}, "line 2: .*line above"),
    "a count and a step between commas": ("400,0.02\n" + ONE, {"unit": "gal", "dt": 0.01}, "time step of 0.02"),
    "an odd share of a unit": ("Unit: 0.5 gal\n" + ONE, {"unit": "gal", "dt": 0.01}, "--factor"),
    "a force": (table(GAL, 0.01, "t,load (kN)"), {"unit": "gal"}, "not that of an acceleration"),
    "whole seconds": (table(GAL, 1), {"dt": 0.01}, "time step of 1 s"),
    "two units": ("Unit: g\n" + CLEAN, {}, "gal on line 2 and g on line 1"),
    "a unit in the footer": (ONE + "All units are in g\n", {"unit": "gal", "dt": 0.01}, "its unit as g"),
    "counts": (table(GAL, 0.01, "t,acc (counts)"), {"unit": "gal"}, "--factor"),
    "a factor in german": ("Skalierungsfaktor: 0.5\n" + CLEAN, {}, "line 1: .*--factor"),
    "a factor in french": ("Facteur d'échelle : 0.5\n" + CLEAN, {}, "line 1: .*--factor"),
    "a multiplier": ("倍率 1.5\n" + CLEAN, {}, "line 1: .*--factor"),
    "a power of ten": (table(GAL, 0.01, "t,acc (gal x 100)"), {"unit": "gal"}, "--factor"),
    "displacement by a title": ("Unit: mm\n" + ONE, {"unit": "gal", "dt": 0.01}, "holds a displacement"),
    "velocity under an acceleration": ("Velocity under an acceleration (gal)\n" + ONE, {"dt": 0.01}, "--quantity"),
    "two quantities": ("Accelerogram\nData: velocity\n" + ONE, {"unit": "gal", "dt": 0.01}, "--quantity"),
    "velocity from acceleration in japanese": ("加速度(gal)から求めた速度\n" + ONE, {"dt": 0.01}, "holds a velocity"),
    "a spectrum by its title": ("Response spectrum\n" + table(abs(GAL), 0.01, ""), {"unit": "gal"}, "holds a spectrum"),
    "a spectrum by its ordinate": (table(abs(GAL), 0.01, "T (s),Sa (gal)"), {}, "holds a spectrum"),
    "a signed spectrum": (table(GAL, 0.01, "freq (Hz),amp (gal)"), {}, "holds a spectrum"),
    "a signed spectrum by period": (table(GAL, 0.01, "周期(s),応答加速度(gal)"), {}, "holds a spectrum"),
    "a title with a comma": (
        table(GAL, 0.01, "Displacement from the acceleration record, gal", "{t:.2f} {a}"),
        {"dt": 0.01},
        "--quantity",
    ),
    "a ramp beside another channel": (table(GAL, 0.01, "acc x,acc y"), {"unit": "gal"}, "--component"),
    "channels below each other": (
        f"# NS\n{ONE}# EW\n{ONE}",
        {"unit": "gal", "dt": 0.01},
        "line 402: .*another channel",
    ),
    "units in the cells": (table(GAL, 0.01, "", "{t:.2f},{a}gal"), {"unit": "gal", "dt": 0.01}, "line 1: .*heading"),
    "a gap beside other channels": (with_line(9, "0.07,,2", TWO), {"component": 1}, "line 9: a value is missing"),
    "a cut beside other channels": (TWO + "4.00,1", {"component": 1}, "line 402: .*cut short"),
    "noise in five columns": (text(wrapped(NOISE, 5, "9.2f")), {"unit": "gal", "dt": 0.01}, "--component rows"),
    "empty": ("", {}, "is empty"),
    "prose": ("Dear all,\nhere is the record.\n", {}, "no rows of numbers"),
    "one sample": ("1.0\n", {"unit": "gal", "dt": 0.01}, "two samples"),
    "binary": (bytes(range(256)) * 9, {}, "is not text"),
    "workbook": (b"PK\x03\x04" + bytes(50), {}, "damaged zip archive"),
    "one endless line": ("1" * 4_000_001, {}, "longer than the limit"),
}


@pytest.mark.parametrize("case", REFUSALS)
def test_a_refusal_names_the_file_and_the_cause(saved, case):
    content, options, message = REFUSALS[case]
    with pytest.raises(InputError, match=f"file: .*{message}"):
        read_record(saved(content), **options)


@pytest.mark.parametrize(
    ("title", "warning"),
    [
        ("Duration: 8 s", "a duration of 8 s, but the samples last 4 s"),
        ("Max acc = 0.6 g", "the samples give 0.3059 g"),
    ],
)
def test_a_duration_or_a_peak_that_the_samples_do_not_have_is_warned_of(saved, title, warning):
    assert warning in read_record(saved(f"{title}\n{ONE}"), "gal", 0.01).notes["warning"]


def test_times_printed_more_coarsely_than_the_step_confirm_a_given_step(saved):
    file = saved(table(GAL, 0.005, row="{t:.2f},{a}"))
    assert read_record(file, dt=0.005).dt == 0.005
    with pytest.raises(InputError, match="uneven"):
        read_record(file)


@pytest.mark.parametrize(
    "content",
    [
        "0.1 4\n0.5 8\n2 2\n",
        "Site spectrum\nT (s);Sa (m/s2)\n0,1;4,0\n0,5;8,0\n\n2;2\n",
        "周期(s)\t加速度(gal)\n0.1\t400\n0.5\t800\n2\t200\n",
        "Frequency (Hz),Sa\n0.5,2\n2,8\n10,4\n",
        "T;Sa (mm/s2)\n0,1;4.000\n0,5;8.000,0\n2;2.000\n",
        "T\tSa (mm/s2)\n0.1\t4,000\n0.5\t8 000\n2\t2,000\n",
        "Sa,Period\n2,2\n8,0.5\n4,0.1\n",
        "# frequency and acceleration in gal\n0.5 200\n2 800\n10 400\n",
        "ω (rad/s),Sa\n3.14159265,2\n12.5663706,8\n62.8318531,4\n",
        "T (ms),Sa (m/s2)\n100,4\n500,8\n2000,2\n",
        "T (s),f (Hz),Sd (m),Sv (m/s),Sa (m/s2)\n0.1,10,1,1,4\n0.5,2,1,1,8\n2,0.5,1,1,2\n",
        "T,h=2%,h=5%,h=10%\n0.1,5,4,3\n0.5,9,8,7\n2,3,2,1\n",
    ],
)
def test_a_target_spectrum_in_any_form(saved, content):
    assert design_spectrum(saved(content, "utf-16"))([0.1, 0.5, 1, 2]) == pytest.approx([4, 8, 4, 2])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("0.1 400\n0.5 800\n", "name its unit"),
        ("T,pSv (cm/s)\n0.1,4\n0.5,8\n", "velocity"),
        ("0.1 4\n0.5 8\n0.4 8\n2 2\n", "line 3: the periods must increase"),
        ("0.1 4\n0.5 nan\n2 2\n", "line 2: a value is missing"),
        ("0.1 4\n0.5 0\n", "line 2"),
        ("0.1 4 3\n0.5 8 6\n", "--target-column as one of 1, 2"),
        ("Scale factor: 0.5\n0.1 4\n0.5 8\n", "line 1: .*states a scale"),
        ("Unit: g\nT,Sa (gal)\n0.1,4\n0.5,8\n", "two units, gal and g"),
        ("T,Sa (-)\n0.1,4\n0.5,8\n", "does not name a unit"),
        ("Velocity spectrum\n0.1 4\n0.5 8\n", "velocity"),
        ("h = 2%\n0.1 4\n0.5 8\n", "damping of 2 %"),
        ("time (s),acc (g)\n0.1,0.4\n0.5,0.8\n", "holds a record"),
        ("By frequency or by period\n0.1 4\n0.5 8\n", "both period and frequency"),
    ],
)
def test_a_faulty_target_spectrum_is_refused(saved, content, message):
    with pytest.raises(InputError, match=message):
        design_spectrum(saved(content))


@pytest.mark.parametrize(
    "content",
    [
        "0.005\n-0.005\n0.01\n0\n",
        "# cycles\n0,005\n-0,005 # back\n\n0,01\n0\n",
        "変位 (mm)\n5\n-5\n10\n0\n",
        "Units: mm\nNo,u\n1,5\n2,-5\n3,10\n4,0\n",
        "u (mm),step\n5,1\n-5,2\n10,3\n0,4\n",
        "Top displacement in mm\n5\n-5\n10\n0\n",
        "step;displacement (cm)\n1;0,5\n2;-0,5\n3;1\n4;0\n",
    ],
)
def test_a_protocol_in_any_form(saved, content):
    assert read_protocol(saved(content, "cp932")) == pytest.approx([0.005, -0.005, 0.01, 0])


def test_options_settle_what_a_target_or_a_protocol_leaves_open(saved):
    file = saved("T,soft,hard\n0.1,0.4,0.2\n0.5,0.8,0.4\n")
    assert design_spectrum(file, unit="g", column="hard")([0.5]) == pytest.approx(0.4 * 9.80665)
    file = saved("Scale factor: 0.5\nT,Sa (gal)\n0.1,400\n0.5,800\n")
    assert design_spectrum(file, unit="0.5 gal")([0.5]) == pytest.approx(4)
    with pytest.raises(InputError, match="states its unit as gal, but g was given"):
        design_spectrum(file, unit="g")
    assert read_protocol(saved("u,load\n5,100\n-5,-90\n"), unit="mm", column="u") == [0.005, -0.005]


def test_a_rising_protocol_with_decimal_commas(saved):
    assert read_protocol(saved("0,01\n0,02\n")) == [0.01, 0.02]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("0.01\nabc\n0.02\n", "line 2"),
        ("about 0.01\n0.02\n", "line 1"),
        ("0.0o1\n0.02\n", "line 1"),
        ("0.01\n0.02\nnan\n", "line 3"),
        ("0.01 0.02\n", "one displacement a line"),
        ("drift (%)\n0.5\n1\n", "displacements in m"),
        ("# nothing\n", "no rows"),
        ("step,u (mm)\n1,\n2,\n3,\n", "displacements in m"),
        ("step\tu (mm)\n1\t1,200\n2\t-1,200\n", "decimal comma, or a mark of thousands"),
        ("1/200\n-1/200\n", "line 1: '1/200' is a fraction"),
        ("1 5mm\n2 -5mm\n3 9mm\n", "line 1: '5mm' is not a plain number"),
        ("step,R\n1,0.005\n2,-0.005\n", "displacements in m"),
        ("Drift angle (rad)\nstep,value\n1,0.005\n2,-0.005\n", "displacements in m"),
        ("amplitude (mm),cycles\n1,2\n2,2\n3,2\n", "--protocol-column"),
        ("amplitude,cycles\n1,2\n2,2\n3,2\n", "displacements in m"),
        ("Unit: mm\nUnit: cm\nu\n5\n-5\n", "two units"),
        ("u (furlong)\n5\n-5\n", "does not name a unit"),
        ("Multiply by 0.5\nu (mm)\n5\n-5\n", "states a scale"),
    ],
)
def test_a_faulty_protocol_is_refused(saved, content, message):
    with pytest.raises(InputError, match=message):
        read_protocol(saved(content))
