"""A sweep under a suite: its statistics, and its verdicts on design criteria."""

from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from printing import english_in_table, flaws_at_every_size
from small_models import HEIGHT, MASS, elastic, exact_peak, shear_building, yielding
from study_tasks import read_rows, run_study

import taishin
from taishin import InputError, read_dataset, read_record
from taishin.assessment.suite_statistics import statistic_of
from taishin.io.validation import validated
from taishin.io.yaml_files import write_yaml
from taishin.presentation.catalogues import in_language
from taishin.studies.sweep.figures import figures
from taishin.studies.sweep.plan import Sweep
from taishin.studies.sweep.tables import tables

NAMES = ["corralitos-000", "elcentro-180", "pacoima-164"]
PERIOD = 0.8
DAMPER = {"law": "bilinear", "stiffness": 1e7, "strength": 1e5, "damped": False}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("suite").mkdir()
    for name in NAMES:
        taishin.write_result(read_record(f"peer:{name}").with_duration(8).to_dataset(), f"suite/{name}.nc")
    write_yaml(Path("elastic.yaml"), shear_building([elastic(PERIOD)], damping=0.05))
    damped = shear_building([yielding(0.4, 0.8, 0.05), yielding(0.4, 0.5, 0.05)], 0.03)
    for storey in damped["storeys"]:
        storey["springs"]["damper"] = dict(DAMPER)
    write_yaml(Path("damped.yaml"), damped)


def study(model, *last_stages, **keys):
    settings = validated(Sweep, {"model": f"{model}.yaml", "records": "suite"} | keys)
    return read_dataset(run_study(settings, "own", {}, last_stages) / "own.nc")


def exact_drifts():
    return np.array([exact_peak(read_record(f"suite/{name}.nc"), PERIOD, 0.05) for name in NAMES]) / HEIGHT


def test_the_verdicts_on_an_oscillator_are_those_of_its_exact_peaks():
    drifts = exact_drifts()
    limits = ["1/50", {"limit": "3 %", "statistic": "mean"}, {"limit": 0.05, "motions": "elc*"}]
    data = study("elastic", "tables", angles=[60, 180], criteria={"drift": limits, "shear_coefficient": 2})
    coefficient = (2 * np.pi / PERIOD) ** 2 * HEIGHT * drifts.max() / 9.80665
    margins = [0.02 / drifts.max(), 0.03 / drifts.mean(), 0.05 / drifts[1], 2 / coefficient]
    assert data["criterion_margin"].values[:, 0] == pytest.approx(margins, rel=0.005)

    rows = read_rows(Path("results/own/tables/criteria.csv"))
    assert [row["Verdict"] for row in rows] == ["pass" if margin > 1 else "fail" for margin in margins]
    assert [row["Motion"] for row in rows] == [f"{NAMES[index]}.nc" for index in (2, 2, 1, 2)]
    assert {row["At angle (deg)"] for row in rows} == {"180"}
    assert "drift 1 fails, with a margin down to 0." in data.attrs["warnings"]


def test_the_statistics_of_a_suite_take_each_motion_at_its_worst_angle():
    drifts = exact_drifts()
    data = study("elastic", angles=[60, 0])
    expected = [drifts.max(), drifts.mean(), *np.percentile(drifts, [16, 50, 84])]
    assert data["statistic"].values.tolist() == ["largest", "mean", "16%", "median", "84%"]
    assert data["suite_peak_drift"].values.ravel() == pytest.approx(expected, rel=0.005)
    moments = MASS * (2 * np.pi / PERIOD * HEIGHT) ** 2 * np.array(expected)
    assert data["suite_peak_overturning_moment_x"].values.ravel() == pytest.approx(moments, rel=0.005)


def test_a_collapse_fails_every_criterion_that_depends_on_it_though_its_peaks_up_to_the_stop_would_pass():
    drifts = exact_drifts()
    criteria = {"shear_coefficient": [9, {"limit": 9, "statistic": "mean"}, {"limit": 9, "statistic": "median"}]}
    data = study("elastic", "tables", collapse_drift=np.sort(drifts)[1:].mean(), criteria=criteria)
    assert data["criterion_outcome"].values[:, 0].tolist() == ["fail", "fail", "pass"]
    assert data["criterion_motion"].values[0, 0] == "pacoima-164.nc"
    assert np.isinf(data["suite_peak_drift"].values.ravel()).tolist() == [True, True, False, False, True]
    assert [row["Collapsed cases"] for row in read_rows(Path("results/own/tables/criteria.csv"))] == ["1"] * 3


@given(st.lists(st.floats(0, 1e6), min_size=1, max_size=30))
def test_percentiles_are_numpys(values):
    found = [statistic_of(np.array(values), name) for name in ("16%", "median", "84%", "largest")]
    assert found == pytest.approx(np.percentile(values, [16, 50, 84, 100]))


def test_records_scaled_at_the_first_period_all_give_an_oscillator_the_same_drift():
    data = study("elastic", scale_to={"sa": "0.5 g"})
    drift = 0.5 * 9.80665 / (2 * np.pi / PERIOD) ** 2 / HEIGHT
    assert data["peak_drift"].values.ravel() == pytest.approx([drift] * 3, rel=0.005)
    assert data["record_scale"].values == pytest.approx(drift / exact_drifts(), rel=0.005)


def test_a_suite_whose_mean_falls_short_of_its_target_is_warned_of():
    data = study("elastic", scale_to={"target": "kokuji:rare:bedrock"})
    assert data["target_period"].values[[0, -1]] == pytest.approx([0.2 * PERIOD, 2 * PERIOD])
    least = data["record_target_ratio"].mean("record").min().item()
    assert f"is {least:.0%} of the target" in data.attrs["warnings"]


def test_a_scale_factor_on_a_motion_that_came_through_soil_is_warned_of():
    layer = {"thickness": 20, "velocity": 200, "density": 1800, "damping": 0.05}
    write_yaml(Path("soil.yaml"), {"layers": [layer], "bedrock": {"velocity": 500, "density": 2000, "damping": 0.01}})
    records = {"files": "suite/elcentro-180.nc", "site": "soil.yaml"}
    with pytest.warns(taishin.TaishinWarning, match="the surface motion is scaled"):
        study("elastic", records=records, scales=[1, 2])


def test_each_variant_has_its_own_verdict_and_a_device_that_it_lacks_does_not_pass():
    criteria = {"device_force": {"limit": "150 kN", "devices": "*storey 1"}, "ductility": {"limit": 2, "storeys": 2}}
    vary = {"device": {"key": "storeys.*.springs.damper.stiffness", "factors": [1, 2]}}
    data = study("damped", "tables", damper_levels=[0, 0.05, 0.1], criteria=criteria, vary=vary)
    of_force = data.sel(criterion="device_force", device=2)
    assert of_force["criterion_outcome"].values.tolist() == ["does not apply", "pass", "fail"]
    strengths = np.array([0.05, 0.1]) * 2 * MASS * 9.80665
    assert of_force["criterion_margin"].values[1:] == pytest.approx(150e3 / strengths)
    yield_drift = 0.5 * 9.80665 / (2 * np.pi / 0.4) ** 2 / HEIGHT
    ductility = data["peak_drift"].sel(storey=2).max(["motion", "angle"]) / yield_drift
    assert data["criterion_margin"].sel(criterion="ductility").values == pytest.approx(2 / ductility.values)


@pytest.mark.parametrize("keys", [{"scale_to": {"target": "kokuji:very-rare:bedrock"}}, {"damper_levels": [0, 0.1]}])
def test_the_figures_and_tables_of_a_suite_are_fit_to_print(keys):
    criteria = {"drift": 0.01, "ductility": {"limit": 2, "storeys": [2]}}
    study("damped", criteria=criteria, floor_spectra=True, substeps=2, **keys)
    arguments = (
        Path("results/own/own.nc"),
        {},
        validated(Sweep, {"model": "", "motions": ["a"], "criteria": criteria}).criteria,
    )
    assert not flaws_at_every_size(lambda: figures(*arguments))
    with in_language("ja"):
        names = [*NAMES, "Arias Corralitos damper storey peak"]
        assert not [word for table in tables(*arguments) for word in english_in_table(table, names)]


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"criteria": {"drift": 1}}, "criteria.drift: 1 is outside"),
        ({"criteria": {"drift": True}}, "should be a number"),
        ({"criteria": {"device_stroke": 600}}, "600 mm as 0.6"),
        (
            {"criteria": {"drift": {"limit": 0.01, "motions": ["kobe*"]}}},
            r"criteria.drift: motions: 'kobe\*' matches none",
        ),
        ({"criteria": {"drift": {"limit": 0.01, "storeys": [2]}}}, "no such demand in storey 2"),
        ({"criteria": {"drift": {"limit": 0.01, "devices": ["*"]}}}, "choose them with `storeys`"),
        ({"criteria": {"stroke_ratio": 1}}, "criteria.stroke_ratio: the model: has no isolation storey"),
        ({"criteria": {"ductility": 2}}, "has no springs or members with a yield point"),
        ({"records": None}, "motions: is missing"),
        ({"records": None, "motions": ["a"], "scale_to": {"pga": 4}}, "scale_to: scales `records`"),
        ({"records": "scaled.csv", "scale_to": {"pga": 4}}, "scale factors of its own"),
    ],
)
def test_a_criterion_that_could_pass_without_being_checked_is_refused(keys, cause):
    Path("scaled.csv").write_text("file,scale\nsuite/elcentro-180.nc,2\n")
    with pytest.raises(InputError, match=cause):
        study("elastic", **keys)
