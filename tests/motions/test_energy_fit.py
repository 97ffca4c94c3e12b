"""Waves that fit an energy spectrum as well, and the tables that give one."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin import InputError, TaishinWarning, design_spectrum, read_record, response_spectrum, synthesize
from taishin.cli.main import main
from taishin.io.validation import validated
from taishin.motions.energy_targets import energy_target
from taishin.motions.make import make_motion
from taishin.motions.random_vibration import energy_weights
from taishin.motions.recipe import MotionRecipe
from taishin.motions.record import Record
from taishin.motions.synthesis import level2_envelope, strong_duration
from taishin.workflow.config import read_motions

ROOT = Path(__file__).parents[2]
KANTO = design_spectrum("long-period:KA1")
BEDROCK = design_spectrum("kokuji:very-rare:bedrock")
PERIODS = np.geomspace(1, 6, 157)


def energy_spectrum(wave, periods=PERIODS):
    return response_spectrum(wave, periods, damping=0.1)["ve"].values


def compatible(target, duration):
    envelope = Record(level2_envelope(np.arange(0, duration, 0.02), duration), 0.02)
    return energy_target("compatible", target, strong_duration(envelope))


def assert_meets_practice(wave, target):
    periods = np.geomspace(0.1, 6, 311)
    ratio = response_spectrum(wave, periods)["sa"].values / target(periods)
    assert ratio.min() >= 0.85
    assert ratio.mean() == pytest.approx(1, abs=0.02)
    assert np.sqrt(np.mean((ratio - 1) ** 2)) <= 0.05


def table(folder, text):
    path = folder / "energy.csv"
    path.write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize("seed", range(10))
def test_with_any_seed_a_wave_fits_both_spectra_and_ends_at_rest(seed, tmp_path):
    path = table(tmp_path, "period (s),V_E (cm/s)\n1,65\n2,100\n4,90\n6,135\n")
    wave = synthesize(KANTO, seed=seed, duration=180, dt=0.02, energy=path)
    wanted = np.exp(np.interp(np.log(PERIODS), np.log([1, 2, 4, 6]), np.log([0.65, 1.0, 0.9, 1.35])))
    assert energy_spectrum(wave) == pytest.approx(wanted, rel=0.1)
    assert_meets_practice(wave, KANTO)
    assert abs(wave.velocity[-1]) < 1e-6 * wave.pgv


def test_a_recorded_phase_takes_the_compatible_spectrum_too():
    record = read_record("peer:elcentro-180")
    wave = synthesize(BEDROCK, record, energy="compatible")
    wanted = energy_target("compatible", BEDROCK, strong_duration(record))
    assert energy_spectrum(wave) == pytest.approx(wanted(PERIODS), rel=0.1)
    assert_meets_practice(wave, BEDROCK)
    assert "energy_fit" not in synthesize(KANTO, wave, duration=10).notes


def test_the_compatible_spectrum_is_near_the_mean_of_waves_whose_energy_is_left_to_chance():
    free = [energy_spectrum(synthesize(KANTO, seed=seed, duration=120, dt=0.02)) for seed in range(6)]
    ratios = np.mean(free, axis=0) / compatible(KANTO, 120)(PERIODS)
    assert ratios == pytest.approx(1, abs=0.25)
    assert ratios.mean() == pytest.approx(1, abs=0.12)


def test_an_impulse_puts_half_its_squared_velocity_into_any_oscillator():
    # An impulse of 1 m/s has a Fourier amplitude of 1 at every frequency.
    omega = np.geomspace(1e-3, 1e5, 20_000)
    assert np.trapezoid(energy_weights(np.array([0.5, 5.0]), omega), omega) == pytest.approx(0.5, rel=1e-3)


def test_the_sannomaru_stand_in_passes_through_the_printed_energies(monkeypatch):
    monkeypatch.chdir(ROOT)
    tests = pd.read_csv("data/published/edefense-table15.csv", comment="#")
    compressions = tests["wave"].map({"SAN": 1.0, "SAN08": 0.8, "SAN06": 0.6}).dropna()
    tests = tests.loc[compressions.index]
    ratios = tests["V_E"] / energy_spectrum(make_motion(read_motions()["sannomaru"]), tests["T"] / compressions)
    assert ratios.mean() == pytest.approx(1, abs=0.03)
    assert ratios.to_numpy() == pytest.approx(1, abs=0.17)


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_two_spectra_that_no_such_wave_can_have_give_a_warning(tmp_path):
    path = table(tmp_path, "period,V_E (m/s)\n1,9\n5,9\n")
    with pytest.warns(TaishinWarning, match="does not fit both spectra"):
        synthesize(BEDROCK, seed=1, duration=20, dt=0.02, energy=path)


def test_beyond_its_table_the_target_goes_on_in_the_compatible_shape(tmp_path):
    free = energy_target("compatible", KANTO, 60.0)
    ends = np.array([2.0, 3.0])
    rows = "".join(f"{period},{1.2 * velocity}\n" for period, velocity in zip(ends, free(ends), strict=True))
    target = energy_target(table(tmp_path, f"T (s),V_E (m/s)\n{rows}"), KANTO, 60.0)
    beyond = np.array([0.5, 1.0, 5.0, 9.0])
    assert target(beyond) == pytest.approx(1.2 * free(beyond))


@given(
    points=st.dictionaries(st.integers(1, 99), st.integers(1, 900), min_size=2, max_size=8),
    unit=st.sampled_from([("m/s", 0.01), ("cm/s", 1), ("kine", 1), ("mm/s", 10)]),
    headings=st.sampled_from([("period (s)", "V_E"), ("T", "VE"), ("周期 (s)", "速度換算値")]),
)
def test_a_table_gives_its_own_points_in_any_order_and_unit(tmp_path_factory, points, unit, headings):
    name, per_centimetre = unit
    rows = "".join(f"{tenths / 10:.1f},{speed * per_centimetre:.2f}\n" for tenths, speed in points.items())
    path = table(tmp_path_factory.mktemp("energy"), f"{headings[0]},{headings[1]} ({name})\n{rows}")
    found = energy_target(path, KANTO, 60.0)(np.array(list(points)) / 10)
    assert found == pytest.approx(np.array(list(points.values())) / 100)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("period,V_E\n1,2\n2,3\n", r"line 2, column 2 \(V_E\): names no unit"),
        ("period,V_E (m/s)\n1,200\n2,300\n", "line 2, .*is 200 m/s"),
        ("period,V_E (m/s)\n1,2\n1,3\n", "line 3, .*given once"),
        ("period,V_E (m/s)\n1,2\n", "at least two periods"),
        ("period,Sa (gal)\n1,2\n2,3\n", "V_E"),
        ("Energy spectrum, h = 5 %\nperiod,V_E (m/s)\n1,2\n2,3\n", "states a damping of 5 %"),
    ],
)
def test_a_bad_table_is_refused_with_its_place(tmp_path, text, message):
    with pytest.raises(InputError, match=message):
        energy_target(table(tmp_path, text), KANTO, 60.0)


def test_a_recipe_watches_its_table_and_needs_a_target_beside_it():
    assert MotionRecipe(seed=1, target="long-period:KA1", energy="data/ve.csv").files == ["data/ve.csv"]
    assert MotionRecipe(seed=1, target="long-period:KA1", energy="compatible").files == []
    with pytest.raises(InputError, match="target: is missing"):
        validated(MotionRecipe, {"record": {"file": "peer:elcentro-180"}, "energy": "compatible"})


def test_the_command_says_how_well_the_energy_fits(tmp_path, capsys):
    words = "synthesize --target long-period:KA1 --seed 1 --duration 60 --dt 0.02 --energy compatible -o"
    assert not main([*words.split(), str(tmp_path / "wave.nc")])
    assert "of its target from 0.3 to 10 s" in capsys.readouterr().out
