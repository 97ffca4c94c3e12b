import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import signal
from small_models import sampled, shaking

from taishin.errors import InputError
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.motions.spectra import response_spectrum


@pytest.fixture(scope="module")
def coarse():
    """El Centro at 0.02 s, a step that is as long as the shortest periods."""
    return Record(read_record("peer:elcentro-180").acceleration[:1200:2], 0.02)


@pytest.mark.parametrize("period", [0.02, 0.05, 0.13, 1.0, 6.0])
def test_the_spectra_agree_with_a_finely_stepped_state_space_solution(coarse, period):
    omega, damping = 2 * np.pi / period, 0.05
    time = np.linspace(0, coarse.time[-1], 40 * (len(coarse.time) - 1) + 1)
    ground = np.interp(time, coarse.time, coarse.acceleration)
    restoring = [-(omega**2), -2 * damping * omega]
    system = signal.StateSpace([[0, 1], restoring], [[0], [-1]], [[1, 0], [0, 1], restoring], np.zeros((3, 1)))
    response = signal.lsim(system, ground, time)[1]
    ours = response_spectrum(coarse, [period], damping)
    assert [ours[name].item() for name in ("sd", "sv", "sa")] == pytest.approx(np.abs(response).max(axis=0), rel=4e-3)
    assert ours["ve"].item() == pytest.approx(np.sqrt(-2 * np.trapezoid(ground * response[:, 1], time)), rel=4e-3)


def test_a_stiff_oscillator_follows_the_ground_and_a_soft_one_stays_behind():
    record = shaking()
    spectrum = response_spectrum(record, [0.0, 0.001, 5000.0])
    assert spectrum["sa"].values[:2] == pytest.approx([record.pga] * 2, rel=1e-3)
    assert spectrum["sd"][2] == pytest.approx(np.abs(record.displacement).max(), rel=1e-3)


def test_a_sudden_acceleration_doubles_the_static_displacement_without_damping():
    spectrum = response_spectrum(sampled(np.ones_like, 4.0, 0.01), [0.3, 1.0, 2.0], damping=0.0)
    assert spectrum["psa"].values == pytest.approx([2.0] * 3, rel=2e-3)


def test_without_damping_the_energy_spectrum_is_the_fourier_amplitude():
    record = shaking(dt=0.002)
    amplitude = abs(np.trapezoid(record.acceleration * np.exp(-7j * record.time), record.time))
    assert response_spectrum(record, [2 * np.pi / 7], damping=0.0)["ve"].item() == pytest.approx(amplitude, rel=1e-4)


@given(st.lists(st.floats(0.01, 10), min_size=2, max_size=12))
def test_an_ordinate_does_not_depend_on_the_other_periods_asked_for(periods):
    record = shaking(2.0)
    together = response_spectrum(record, periods).isel(period=[0])
    assert together["sa"].item() == pytest.approx(response_spectrum(record, periods[:1])["sa"].item(), rel=1e-12)


def test_a_damping_in_per_cent_is_refused():
    with pytest.raises(InputError, match=r"5 % is 0\.05"):
        response_spectrum(shaking(), damping=5)
