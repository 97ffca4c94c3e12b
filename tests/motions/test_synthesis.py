import warnings

import numpy as np
import pytest
from small_models import shaking

from taishin.errors import TaishinWarning
from taishin.motions.baseline import at_rest
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.motions.spectra import response_spectrum
from taishin.motions.synthesis import synthesize
from taishin.motions.targets import design_spectrum

BEDROCK = design_spectrum("kokuji:very-rare:bedrock")


def assert_fits_and_ends_at_rest(wave, target):
    periods = np.geomspace(0.1, 5, 311)
    ratio = response_spectrum(wave, periods)["sa"].values / target(periods)
    assert ratio.min() >= 0.93
    assert ratio.mean() == pytest.approx(1, abs=0.02)
    assert np.sqrt(np.mean((ratio - 1) ** 2)) <= 0.02
    assert abs(wave.velocity[-1]) < 1e-6 * wave.pgv
    assert abs(wave.displacement[-1]) < 1e-6 * np.abs(wave.displacement).max()


@pytest.mark.parametrize("soil", ["bedrock", "soil1", "soil2"])
def test_a_wave_fits_its_target_and_keeps_the_phase_of_its_record(soil):
    record, target = read_record("peer:elcentro-180"), design_spectrum(f"kokuji:very-rare:{soil}")
    wave = synthesize(target, record)
    assert_fits_and_ends_at_rest(wave, target)
    cross = np.fft.rfft(wave.acceleration) * np.fft.rfft(record.acceleration).conj()
    assert cross.real.sum() / np.abs(cross).sum() > 0.95


def test_a_random_phase_wave_fits_its_target():
    assert_fits_and_ends_at_rest(synthesize(BEDROCK, seed=5), BEDROCK)


def test_a_seed_repeats_exactly_and_another_seed_gives_another_wave():
    first, again, other = (synthesize(BEDROCK, seed=seed, duration=12).acceleration for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert abs(np.corrcoef(first, other)[0, 1]) < 0.5


@pytest.mark.parametrize("dt", [0.02, 0.01, 0.002])
def test_a_known_drift_is_removed_at_any_time_step(dt):
    time = dt * np.arange(round(10 / dt) + 1)
    # The second derivative of sin⁴, which starts and ends at rest.
    clean = 12 * (np.sin(np.pi * time) * np.cos(np.pi * time)) ** 2 - 4 * np.sin(np.pi * time) ** 4
    assert at_rest(Record(clean + 0.03 - 0.004 * time, dt)).acceleration == pytest.approx(clean, abs=1e-6)


def test_the_principal_component_of_a_polarised_pair_is_the_motion_itself():
    motion = shaking()
    assert motion.scaled(0.6).paired(motion.scaled(-0.8)).principal().acceleration == pytest.approx(motion.acceleration)


def test_compression_in_time_keeps_the_velocity():
    assert shaking().compressed(0.5).velocity == pytest.approx(shaking().velocity)


def test_the_significant_duration_of_a_steady_motion_is_nine_tenths_of_it():
    assert Record(np.ones(1001), 0.01).significant_duration() == pytest.approx(9.0, abs=0.02)


def test_a_wave_that_misses_its_target_is_warned_of(tmp_path):
    # No oscillator with 5 % of damping can tell periods apart that differ by 2 %.
    rows = [f"{period:.5g},{9 if index % 2 else 1}" for index, period in enumerate(0.05 * 1.02 ** np.arange(260))]
    (tmp_path / "comb.csv").write_text("\n".join(["period (s),Sa (m/s2)", *rows]))
    with pytest.warns(TaishinWarning, match="misses the limits of practice"):
        synthesize(design_spectrum(tmp_path / "comb.csv"), seed=1, duration=10)
    with warnings.catch_warnings(action="error", category=TaishinWarning):
        synthesize(BEDROCK, seed=1, duration=30)
