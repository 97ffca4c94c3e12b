"""Baseline correction, filters, and the search for a drift."""

import warnings

import numpy as np
import pytest
from scipy import signal

from taishin.errors import InputError, TaishinWarning
from taishin.motions.packaged.catalogue import RECORDS
from taishin.motions.processing import band_passed, processed
from taishin.motions.read import read_record
from taishin.motions.record import Record


def burst(dt, duration=30.0):
    """Times, and the second derivative of a displacement that is known to start and to end at rest."""
    time = np.arange(0, duration + dt / 2, dt)
    x = (time - duration / 2) / 2
    envelope = np.exp(-(x**2))
    return time, 0.02 * envelope * ((x**2 - 0.5 - 64) * np.sin(8 * time) - 16 * x * np.cos(8 * time))


@pytest.mark.parametrize("dt", [0.02, 0.01, 0.002])
@pytest.mark.parametrize(
    ("baseline", "terms"), [("mean", [0.03]), ("linear", [0.03, -0.004]), ("quadratic", [0.03, -0.004, 2e-4])]
)
def test_a_known_drift_is_removed_at_any_step(dt, baseline, terms):
    time, clean = burst(dt)
    drifting = Record(clean + np.polynomial.polynomial.polyval(time, terms), dt, transverse=clean + terms[0])
    corrected, _ = processed(drifting, baseline, None)
    assert corrected.acceleration == pytest.approx(clean, abs=1e-5)
    assert corrected.transverse == pytest.approx(clean, abs=1e-5)


@pytest.mark.parametrize(("frequency", "gain"), [(0.25, 1 / 257), (0.5, 0.5), (2, 1), (10, 0.5), (20, 1 / 257)])
def test_a_sine_keeps_its_phase_and_has_the_gain_of_butterworths_filter_twice(frequency, gain):
    sine = np.sin(2 * np.pi * frequency * np.arange(0, 100, 0.005))
    middle = slice(8000, 12000)
    assert band_passed(sine, 0.005, 0.5, 10)[middle] == pytest.approx(gain * sine[middle], abs=1e-4)


def test_a_filtered_record_agrees_with_scipys_recursive_filter_and_ends_at_rest():
    record = read_record("peer:elcentro-180")
    sections = signal.butter(4, 0.2, "highpass", fs=1 / record.dt, output="sos")
    padded = np.pad(record.acceleration - record.acceleration.mean(), 6000)
    expected = signal.sosfiltfilt(sections, padded)[6000:-6000]
    filtered = read_record("peer:elcentro-180", band=[0.2])
    assert filtered.acceleration == pytest.approx(expected, abs=1e-3 * record.pga)
    assert (filtered.velocity[-1], filtered.displacement[-1]) == pytest.approx((0, 0), abs=1e-9)


@pytest.mark.parametrize(
    ("band", "message"),
    [([25, 0.1], "the lower corner"), ([0], "the lower corner"), ([0.1, 60], "60 Hz is above 50 Hz")],
)
def test_a_band_that_cannot_be_applied_is_refused(band, message):
    with pytest.raises(InputError, match=message):
        read_record("peer:elcentro-180", band=band)


@pytest.mark.parametrize("name", RECORDS)
def test_a_corrected_record_has_no_drift_until_an_offset_is_added(name):
    record = read_record(name if name.startswith("peer:") else f"peer:{name}")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        pgv = record.pgv
    ramp = np.full(len(record.time), 2 * pgv / record.duration)
    bow = 4 * ramp * (1 - 2 * record.time / record.duration)
    for offset in (ramp, bow, 2 * ramp * (record.time > record.duration / 3)):
        with pytest.warns(TaishinWarning, match="the velocity drifts"):
            assert Record(record.acceleration + offset, record.dt).pgv > 1.1 * pgv
