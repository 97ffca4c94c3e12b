"""The agencies' formats: real files, made-up files, and any samples that a writer of the format can lay out."""

import csv
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
import record_writers as writers
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from record_writers import FORMATS, wave

from taishin.errors import InputError
from taishin.motions.read import read_record

MADE_UP = Path(__file__).parents[1] / "data" / "records"
WITH_A_COUNT = [name for name in FORMATS if name not in ("jma.csv", "table.csv")]
WITHIN_THE_SAMPLES = {"csmip": 10, "csmip-old": 10, "usc": 30, "renadic": 30, "bhrc": 30, "geonet": 30}
"""A line of the first channel's acceleration, where that is not at the end of the file."""
reusing_the_folder = settings(max_examples=12, suppress_health_check=[HealthCheck.function_scoped_fixture])


@pytest.fixture
def read(tmp_path):
    def read(content, encoding="utf-8", **options):
        (tmp_path / "record").write_bytes(content.encode(encoding) if isinstance(content, str) else content)
        return read_record(tmp_path / "record", **options)

    return read


def assert_holds(record, gal, dt, without_mean=False):
    assert record.dt == pytest.approx(dt, rel=1e-7)
    np.testing.assert_allclose(100 * record.acceleration, gal - without_mean * gal.mean(), atol=1.1e-3)


def options_in(row):
    words = row["options"].replace("--", "").split()
    return dict(zip(words[::2], words[1::2], strict=True))


def test_every_agency_file_is_read_with_no_option_for_what_it_states(reference_data):
    with (reference_data / "agencies" / "expected.csv").open(encoding="utf-8") as file:
        rows = [row for row in csv.DictReader(file) if row["pga"]]
    assert len(rows) >= 9
    for row in rows:
        given = options_in(row)
        needed = given if row["file"] == "ChiChi.txt" else {"component": given.get("component")}
        for options in (given, needed):
            record = read_record(reference_data / "agencies" / row["file"], **options)
            assert (record.dt, len(record.acceleration)) == (float(row["dt"]), int(row["npts"])), row["file"]
            assert record.pga == pytest.approx(float(row["pga"]), rel=1e-5), row["file"]
            assert "warning" not in record.notes


def test_the_record_in_a_real_archive_has_the_peak_that_its_header_states(reference_data):
    record = read_record(reference_data / "agencies" / "ce14196p.zip", component="90")
    assert (record.dt, len(record.acceleration), record.pga) == (0.02, 2000, pytest.approx(2.19267))


def test_every_real_record_is_read_as_its_provider_states(reference_data):
    with (reference_data / "records" / "expected.csv").open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    assert len(rows) >= 21
    for row in rows:
        record = read_record(reference_data / "records" / row["file"], **options_in(row))
        assert (record.dt, len(record.acceleration)) == (float(row["dt"]), int(row["npts"])), row["file"]
        assert record.pga == pytest.approx(float(row["pga"]), rel=1e-5), row["file"]
        assert "warning" not in record.notes


@pytest.mark.parametrize("name", FORMATS)
def test_the_made_up_file_of_each_format(name):
    _, format_name, component, without_mean = FORMATS[name]
    record = read_record(MADE_UP / name, component=component)
    assert record.format == format_name
    assert_holds(record, wave(103), 0.01, without_mean)


@pytest.mark.parametrize("name", FORMATS)
@reusing_the_folder
@given(
    hundredths=st.lists(st.integers(-99800, 99800), min_size=12, max_size=90),
    dt=st.sampled_from([0.005, 0.01, 0.02]),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp932"]),
    line_end=st.sampled_from(["\n", "\r\n", "\r", "  \n", "\n\n"]),
    case=st.sampled_from([str, str.lower, str.upper]),
)
def test_any_samples_come_back_however_the_file_was_saved(read, name, hundredths, dt, encoding, line_end, case):
    write, _, component, without_mean = FORMATS[name]
    gal = np.array(hundredths) / 100
    record = read(case(write(gal, dt)).replace("\n", line_end), encoding, component=component)
    assert_holds(record, gal, dt, without_mean)


@pytest.mark.parametrize("name", WITH_A_COUNT)
@reusing_the_folder
@given(share=st.floats(0, 1) | st.floats(0.99, 1))
def test_a_file_cut_anywhere_is_refused_or_still_right(read, name, share):
    write, _, component, without_mean = FORMATS[name]
    content = write(wave(), 0.01)
    try:
        record = read(content[: int(share * len(content))], component=component)
    except InputError:
        return
    assert_holds(record, wave(), 0.01, without_mean)


@pytest.mark.parametrize("name", ["peer.AT2", "knet.NS", "usgs.smc", "esm.ASC", "fortran.dat"])
def test_a_cut_within_the_last_number_is_refused(read, name):
    with pytest.raises(InputError, match="cut short"):
        read(FORMATS[name][0](wave(), 0.01).rstrip()[:-1])


@pytest.mark.parametrize("name", WITH_A_COUNT)
@pytest.mark.parametrize(("fault", "message"), [("", "promises|uneven"), ("     NaN", "missing|not a time|not a row")])
def test_a_lost_line_or_a_gap_is_refused(read, name, fault, message):
    write, _, component, _ = FORMATS[name]
    lines = write(wave(), 0.01).splitlines()
    lines[WITHIN_THE_SAMPLES.get(name.partition(".")[0], -5)] = fault
    with pytest.raises(InputError, match=rf"record: line \d+.*({message})"):
        read("\n".join(lines) + "\n", component=component)


@pytest.mark.parametrize(
    "size",
    [
        "NPTS=  {n}, DT= .01000 SEC",
        "{n}    0.0100    NPTS, DT",
        "NPTS=  {n}, DT=   .0100 SEC,   0 POLES @    0.1 Hz",
        "npts={n} dt=1.0E-02",
        "DT= 0.01 SEC, NPTS= {n}",
    ],
)
def test_each_style_of_peer_header(read, size):
    assert_holds(read(writers.peer(wave(), 0.01, size)), wave(), 0.01)


def test_peer_numbers_may_touch_or_have_a_fortran_exponent_and_zeros_may_fill_the_last_line(read):
    record = read("UNITS OF G\nNPTS= 4, DT= .02 SEC\n-.1000E-01-.2000D-01 .3000E-01 .4000E-01 .0000E+00\n")
    assert record.acceleration == pytest.approx(9.80665 * np.array([-0.01, -0.02, 0.03, 0.04]))


def test_more_samples_than_promised_are_refused(read):
    for content in (writers.peer(wave(), 0.01, "NPTS= 399, DT= .01"), 2 * writers.peer(wave(), 0.01)):
        with pytest.raises(InputError, match="promises"):
            read(content)


@pytest.mark.parametrize(
    "content",
    [
        writers.peer(wave(), 0.01, what="VELOCITY TIME SERIES IN UNITS OF CM/S"),
        writers.peer(wave(), 0.01, what="DISPLACEMENT TIME HISTORY IN UNITS OF CM"),
        writers.smc(wave(), 0.01, "3 VELOCITY"),
        writers.esm(wave(), 0.01, "VELOCITY", "cm/s"),
        writers.esm(wave(), 0.01, "ACCELERATION RESPONSE SPECTRUM"),
        writers.cosmos(wave(), 0.01, what="velocity"),
        writers.jma(wave(), 0.01).replace("gal(cm/s/s)", "kine(cm/s)"),
        writers.knet(wave(), 0.01).replace("7845(gal)", "7845(kine)"),
    ],
    ids=range(8),
)
def test_another_quantity_is_refused_even_with_a_unit_given(read, content):
    with pytest.raises(InputError, match="not an acceleration"):
        read(content, unit="gal", component="1")


def test_an_unevenly_digitised_film_is_interpolated_only_at_a_step_that_is_given(read):
    times = np.cumsum(np.tile([0.004, 0.005, 0.013], 40)) - 0.004
    content = writers.volume_one(
        100 * times, 0.01, times, title="FILE     0 OF UNCORRECTED ACCELEROGRAM DATA OF VOLUME I:"
    )
    with pytest.raises(InputError, match=r"uneven steps.*give --dt"):
        read(content, component="EW")
    record = read(content, component="EW", dt=0.005)
    assert record.acceleration == pytest.approx(record.time, abs=1e-5)
    assert "interpolated from 120 uneven samples" in record.notes["reading"]


@pytest.mark.parametrize(
    ("name", "old", "new", "message"),
    [
        ("bhrc.V1", "DURATION =   4.000", "DURATION =   8.000", "400 samples in 8 s, but line .* 100 samples a second"),
        ("geonet.V2A", "at 0.010 sec", "at 0.020 sec", "time step of 0.02 s, but the numbers below it 0.01 s"),
        ("unam.asa", "/100/100", "/100/200", "two time steps"),
        ("unam.asa", "Gal (cm/s/s)", "cuentas", "'cuentas' is not known"),
        ("unam.asa", "DECIMACION                   : 1", "DECIMACION                   : 2", "decimated"),
        ("cwb.dat", "(Hz): 100", "(Hz): 200", "time step of 0.005 s, but its times are 0.01 s apart"),
        ("esm.ASC", "cm/s^2", "counts", "'counts' is not known"),
        ("cosmos.V2c", "cm/sec2(04)", "volts  (51)", "'volts' is not known"),
        ("peer.AT2", "Made up,", "Scale factor: 2.5,", "--factor"),
        ("peer.AT2", "Made up,", "Resampled to dt = 0.02,", "two time steps"),
    ],
)
def test_a_header_that_contradicts_itself_or_the_samples_is_refused(read, name, old, new, message):
    write, _, component, _ = FORMATS[name]
    content = write(wave(), 0.01)
    assert old in content
    with pytest.raises(InputError, match=message):
        read(
            content.replace(old, new),
            component=component,
            unit="g" if "peer" in name else "gal" if "cosmos" in name else None,
        )


def test_a_shorter_channel_of_an_asa_file_leaves_its_field_blank(read):
    lines = writers.asa(wave(), 0.01).replace("/400/400", "/390/400").splitlines()
    lines[-10:] = [10 * " " + line[10:] for line in lines[-10:]]
    assert_holds(read(writers.text(lines), component="V"), wave()[:390] / 2, 0.01)
    assert_holds(read(writers.text(lines), component="N00E"), wave(), 0.01)


def test_an_unevenly_digitised_smc_file_is_refused(read):
    with pytest.raises(InputError, match="uneven time steps"):
        read(writers.smc(wave(), None, "1 UNCORRECTED ACCELEROGRAM"))


@pytest.mark.parametrize(
    ("name", "component", "factor"),
    [
        *(("jma.csv", name, -0.5) for name in ("EW", "e-w", "東西", "2", 2)),
        ("csmip.V2", "up", 0.5),
        ("csmip.V2", "090", 1),
        ("peer.AT2", "90", 1),
        ("esm.ASC", "hne", 1),
    ],
)
def test_a_channel_is_chosen_by_name_or_number(name, component, factor):
    assert_holds(read_record(MADE_UP / name, component=component), factor * wave(103), 0.01)


def test_a_wrong_or_missing_channel_lists_the_choices(read):
    with pytest.raises(InputError, match=r"--component as one of 1 \(NS\), 2 \(EW\), 3 \(UD\)"):
        read_record(MADE_UP / "jma.csv")
    with pytest.raises(InputError, match=r"no channel 'NS'.*1 \(EW2\)"):
        read(writers.knet(wave(), 0.01, direction="5"), component="NS")
    with pytest.raises(InputError, match="2 channels"):
        read(2 * writers.cosmos(wave(), 0.01))


def test_a_jma_header_as_a_spreadsheet_pads_it_and_a_channel_that_only_rises(read):
    header = "SITE CODE= 93051,35.0,135.0\nLAT.= 35.1,,\nSampling Freq= 50Hz,,\nUNIT = gal(cm/s/s),,\nNS,EW,UD\n"
    assert_holds(read(header + "1,2,3\n4,5,6\n7,8,9\n", component="NS"), np.array([1, 4, 7]), 0.02)


def test_a_channel_that_cannot_be_found_does_not_renumber_the_others(read):
    with pytest.raises(InputError, match="has 2 channels, but the samples of only 1"):
        read(writers.csmip(wave(), 0.01).replace("points of accel", "", 1), component=1)


def test_options_that_contradict_the_file_are_refused():
    with pytest.raises(InputError, match="states its unit as gal, but g was given"):
        read_record(MADE_UP / "knet.NS", unit="g")
    with pytest.raises(InputError, match=r"time step of 0\.01 s, but 0\.02 s"):
        read_record(MADE_UP / "knet.NS", dt=0.02)


def test_a_knet_peak_that_differs_from_the_header_is_warned_of(read):
    assert "gal, but the samples give" in read(writers.knet(wave(), 0.01).replace("7845(", "3920(")).notes["warning"]


@pytest.mark.parametrize("name", ["knet.NS", "peer.AT2", "table.csv", "fortran.dat"])
def test_a_longer_record_costs_little_more_memory_than_its_samples(tmp_path, name):
    peaks = []
    for count in (20_000, 60_000):
        (tmp_path / name).write_text(FORMATS[name][0](wave(count), 0.01))
        tracemalloc.start()
        read_record(tmp_path / name)
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
    columns = 2 if name == "table.csv" else 1
    assert peaks[1] - peaks[0] < 1.25 * 8 * columns * 40_000


def test_the_limits_on_samples_and_bytes(read, tmp_path):
    with pytest.raises(InputError, match="limit of 5,000,000"):
        read(writers.peer(wave(), 0.01, "NPTS= 5000001, DT= .01"))
    with (tmp_path / "huge").open("wb") as file:
        file.truncate(257_000_000)
    with pytest.raises(InputError, match="limit is 256 MB"):
        read_record(tmp_path / "huge")
