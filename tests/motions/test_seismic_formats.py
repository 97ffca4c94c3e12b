"""SAC and miniSEED. ObsPy writes the made-up files, and is the oracle of the real ones."""

import sys

import numpy as np
import obspy
import pytest
from obspy.core.inventory import Channel, InstrumentSensitivity, Inventory, Network, Response, Station
from record_writers import wave

from taishin.errors import InputError
from taishin.motions.read import read_record

GAL = wave(2000)
COUNTS_PER_GAL = 4000


def trace(channel="HNE", data=None, **header):
    data = (COUNTS_PER_GAL * GAL + 700).round().astype(np.int32) if data is None else data
    return obspy.Trace(data, {"network": "XX", "station": "A", "channel": channel, "delta": 0.01, **header})


@pytest.fixture
def saved(tmp_path):
    def saved(format_name, *traces):
        for one in traces:
            one.stats.starttime += 1e9
        obspy.Stream(list(traces)).write(str(tmp_path / "file[1]"), format_name)
        return tmp_path / "file[1]"

    return saved


@pytest.fixture
def response(tmp_path):
    def response(unit):
        sensitivity = InstrumentSensitivity(100 * COUNTS_PER_GAL, 1, unit, "COUNTS")
        channel = Channel("HNE", "", 0, 0, 0, 0, response=Response(instrument_sensitivity=sensitivity))
        inventory = Inventory([Network("XX", [Station("A", 0, 0, 0, [channel])])], "made up")
        inventory.write(str(tmp_path / "station.xml"), "STATIONXML")
        return tmp_path / "station.xml"

    return response


def test_counts_become_acceleration_by_a_response_or_a_factor(saved, response):
    file = saved("MSEED", trace("HNZ"), trace())
    record = read_record(file, component="HNE", response=response("M/S**2"))
    assert (record.dt, record.format) == (0.01, "miniseed")
    assert 100 * record.acceleration == pytest.approx(GAL - GAL.mean(), abs=1e-9)
    by_factor = read_record(file, "gal", component=2, factor=1 / COUNTS_PER_GAL, baseline="mean")
    assert by_factor.acceleration == pytest.approx(record.acceleration)


def test_counts_with_a_unit_alone_are_warned_of(saved):
    assert "mostly counts" in read_record(saved("MSEED", trace()), "um/s2").notes["warning"]


def test_sac_needs_a_unit_even_where_it_says_acceleration(saved):
    file = saved("SAC", trace(data=GAL, sac={"idep": 8}))
    with pytest.raises(InputError, match=r"names no unit.*--response"):
        read_record(file)
    record = read_record(file, "gal")
    assert (record.dt, record.pga) == (0.01, 3)


def test_a_velocity_a_gap_a_scale_or_a_cut_is_refused(saved, response):
    with pytest.raises(InputError, match="holds a velocity"):
        read_record(saved("SAC", trace(data=GAL, sac={"idep": 7})), "gal")
    with pytest.raises(InputError, match="holds a velocity, by its channel code HHE"):
        read_record(saved("MSEED", trace("HHE")), "um/s2")
    with pytest.raises(InputError, match="holds a velocity in m/s"):
        read_record(saved("MSEED", trace()), response=response("M/S"))
    with pytest.raises(InputError, match=r"gives no sensitivity of XX\.A\.\.HNN"):
        read_record(saved("MSEED", trace("HNN")), response=response("M/S**2"))
    with pytest.raises(InputError, match="2 pieces"):
        read_record(saved("MSEED", trace(), trace(starttime=obspy.UTCDateTime(60))), "um/s2")
    with pytest.raises(InputError, match=r"scale of 0\.5"):
        read_record(saved("SAC", trace(data=GAL, calib=0.5)), "gal")
    for format_name in ("MSEED", "SAC"):
        file = saved(format_name, trace())
        file.write_bytes(file.read_bytes()[:-300])
        with pytest.raises(InputError, match=r"damaged|cut short"):
            read_record(file, "um/s2")


def test_without_obspy_the_refusal_says_what_to_install(saved, monkeypatch):
    file = saved("MSEED", trace())
    monkeypatch.setitem(sys.modules, "obspy", None)
    with pytest.raises(InputError, match=r"pip install 'taishin\[obspy\]'"):
        read_record(file, "gal")


@pytest.mark.parametrize("pattern", ["*.sac", "*.mseed"])
def test_a_real_file_is_never_taken_for_si_units_and_agrees_with_obspy(reference_data, pattern):
    (file,) = (reference_data / "agencies").glob(pattern)
    with pytest.raises(InputError, match="names no unit"):
        read_record(file)
    (expected,) = obspy.read(str(file))
    record = read_record(file, "mm/s2")
    assert record.dt == pytest.approx(expected.stats.delta)
    assert 1000 * record.acceleration == pytest.approx(expected.data)
