import numpy as np
import pytest
from small_models import VERIFICATION, exact_peak, oscillator, shaking, shear_building, yielding

from taishin import InputError, TaishinWarning, model_from, read_model, read_record, simulate
from taishin.io.origins import read_inputs, with_values


@pytest.fixture(scope="module")
def el_centro():
    return read_record("peer:elcentro-180").with_duration(12)


@pytest.mark.parametrize("period", [0.05, 0.1, 0.17, 0.3, 1.0, 5.0])
def test_the_default_peak_of_an_oscillator_is_within_2_percent_of_the_exact_one(el_centro, period):
    result = simulate(oscillator(period, 0.02), el_centro)
    assert result["peak_displacement_x"].item() == pytest.approx(exact_peak(el_centro, period, 0.02), rel=0.02)
    assert result["time_step_error"].item() < 0.02
    assert result.attrs["warnings"] == ""


def test_a_long_period_under_a_smooth_motion_keeps_the_records_own_step():
    assert simulate(oscillator(5.0, 0.05), shaking(dt=0.005))["time_step"].item() == 0.005


def test_the_stiffness_of_a_hinge_does_not_set_the_step():
    content, _ = read_inputs(VERIFICATION / "frame-eccentric.yaml")
    steps = []
    for stiffness in (1e12, 1e14):
        model = model_from(with_values(content, {"sections.*.hinge.stiffness": stiffness}))
        steps.append(simulate(model, shaking(peak=0.5))["time_step"].item())
    assert steps[0] == steps[1]


def test_each_case_takes_its_own_step_whatever_its_batch(el_centro):
    model = model_from(shear_building([yielding(0.15, 0.5, 0.02)] * 3, 0.02, "tangent"))
    scales = [0.1, 1.0, 3.0]
    together = simulate(model, el_centro, scales=scales)
    assert len(np.unique(together["time_step"])) > 1
    for scale in scales:
        assert together.sel(scale=[scale]).equals(simulate(model, el_centro, scales=[scale]))


@pytest.mark.parametrize("name", ["frame-eccentric", "shear-tangent"])
def test_fixing_the_step_that_was_taken_repeats_the_result(el_centro, name):
    model = read_model(VERIFICATION / f"{name}.yaml")
    automatic = simulate(model, el_centro)
    fixed = simulate(model, el_centro, substeps=round(el_centro.dt / automatic["time_step"].item()))
    assert np.isnan(fixed["time_step_error"].item())
    assert fixed.drop_vars("time_step_error").equals(automatic.drop_vars("time_step_error"))


def test_peaks_that_do_not_settle_say_so(el_centro):
    # Without damping, each yield rings on in the highest modes, so the floors' accelerations never settle.
    model = model_from(shear_building([yielding(0.03, 1.5 - 0.1 * storey) for storey in range(12)]))
    with pytest.warns(TaishinWarning, match="the peaks may be off by more than 2% for angle 0 at scale 1"):
        result = simulate(model, el_centro)
    assert result["time_step_error"].item() > 0.015
    assert "may be off by more than 2%" in result.attrs["warnings"]


def test_a_fixed_step_is_warned_of_only_where_it_is_too_long(el_centro):
    assert "too long" in simulate(oscillator(0.1, 0.05), el_centro, substeps=1).attrs["warnings"]
    assert simulate(oscillator(0.1, 0.05), el_centro, substeps=8).attrs["warnings"] == ""


@pytest.mark.parametrize("substeps", [0, -1, 1.5, "Auto", "2"])
def test_substeps_are_auto_or_a_whole_number(el_centro, substeps):
    with pytest.raises(InputError, match="substeps must be 'auto', 'auto/2' or a whole number"):
        simulate(oscillator(1.0), el_centro, substeps=substeps)


def test_the_check_of_the_automatic_step_is_each_case_at_half_its_own_step(el_centro):
    model = model_from(shear_building([yielding(0.15, 0.5, 0.02)] * 3, 0.02, "tangent"))
    scales = [0.1, 3.0]
    steps = simulate(model, el_centro, scales=scales)["time_step"].values.ravel()
    halved = simulate(model, el_centro, scales=scales, substeps="auto/2")
    assert halved["time_step"].values.ravel() == pytest.approx(steps / 2)
    fixed = simulate(model, el_centro, scales=[3.0], substeps=2 * round(el_centro.dt / steps[1]))
    assert halved["peak_drift"].sel(scale=[3.0]).equals(fixed["peak_drift"])
