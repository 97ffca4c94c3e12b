import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from small_models import HEIGHT, elastic, oscillator, shaking, shear_building, yielding

from taishin.analysis.damage import simulate_damage
from taishin.analysis.incremental import first_crossing, incremental_analysis
from taishin.analysis.limits import Search
from taishin.errors import InputError
from taishin.io.validation import validated
from taishin.models.model import model_from
from taishin.motions.spectra import response_spectrum

WAVE = shaking(dt=0.002, peak=1.0)


def test_an_elastic_oscillator_reaches_its_drift_limit_where_the_spectra_say():
    spectrum = response_spectrum(WAVE, [0.8], 0.05).squeeze()
    scale = 0.05 * HEIGHT / spectrum["sd"].item()
    found = incremental_analysis(oscillator(0.8, 0.05), WAVE, Search(limits={"drift": 0.05})).squeeze("limit")
    assert found["outcome"] == "reached"
    assert (found["limit_scale"].item(), found["margin"].item()) == pytest.approx((scale, scale), rel=1e-3)
    assert found["limit_velocity"].item() == pytest.approx(scale * spectrum["ve"].item(), rel=2e-3)


def test_a_run_at_the_scale_found_gives_the_limit():
    model = model_from(shear_building([yielding(0.6, 0.3, 0.05)] * 2, 0.02))
    limits = {"storey_ductility": 4.0, "storey_cumulative_ratio": 13.5}
    found = incremental_analysis(model, WAVE, Search(limits=limits))
    for name, limit in limits.items():
        again = simulate_damage(model, WAVE, scales=[found["limit_scale"].sel(limit=name).item()])
        assert again[name].max().item() == pytest.approx(limit, rel=2e-3)
        velocity = found["limit_velocity"].sel(limit=name).item()
        assert again["equivalent_velocity"].item() == pytest.approx(velocity, rel=2e-3)


def test_a_limit_beyond_the_largest_scale_is_not_guessed():
    search = Search(limits={"drift": 0.09}, largest_scale=1.1)
    found = incremental_analysis(oscillator(0.1, 0.05), WAVE, search).squeeze("limit")
    assert found["outcome"] == "not reached"
    assert np.isnan(found["margin"])
    assert found["run_scale"].max() == 1.1


def test_a_collapse_before_the_limit_is_reported_as_one():
    model = model_from(shear_building([yielding(0.8, 100.0)], 0.05))
    scale = 0.02 * HEIGHT / response_spectrum(WAVE, [0.8], 0.05)["sd"].item()
    found = incremental_analysis(model, WAVE, Search(limits={"storey_ductility": 4}, collapse_drift=0.02))
    assert found["outcome"].item() == "collapse"
    assert 0.989 * scale < found["limit_scale"].item() < 1.001 * scale


@given(st.floats(0.01, 9.9), st.floats(0.2, 12), st.booleans())
def test_the_crossing_is_bracketed_within_the_tolerance(root, power, jumps):
    def usage(scale):
        return math.inf if jumps and scale >= root else (scale / root) ** power

    low, high = first_crossing(usage, [0.0, 1.0, 10.0], 0.01)
    assert usage(low) < 1 <= usage(high)
    assert high - low <= 0.01 * high


def test_the_first_of_several_crossings_is_found():
    low, high = first_crossing(lambda scale: 2 * math.sin(scale) ** 2, [0.0, 1.0, 3.0, 4.5], 0.001)
    assert low < math.pi / 4 <= high


@pytest.mark.parametrize("name", ["beam_plastic_ratio", "storey_ductility"])
def test_a_limit_on_what_the_model_lacks_is_refused(name):
    with pytest.raises(InputError, match=f"that can yield, so the limit on {name} does not apply"):
        incremental_analysis(model_from(shear_building([elastic(1.0)])), WAVE, Search(limits={name: 4}))


def test_a_motion_across_a_planar_model_is_refused():
    with pytest.raises(InputError, match="does not move the model"):
        incremental_analysis(oscillator(0.8), WAVE, Search(limits={"drift": 0.01}), angle=90)


def test_a_drift_limit_in_per_cent_is_refused():
    with pytest.raises(InputError, match=r"limits\.drift: .*write 1/50 as 0\.02"):
        validated(Search, {"limits": {"drift": 2}})
