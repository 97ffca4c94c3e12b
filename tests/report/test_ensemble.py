import csv
import json
from pathlib import Path

import numpy as np
import pytest
from printing import flaws_at_every_size

from taishin.io.shipped import shipped
from taishin.motions.recipe import MotionRecipe
from taishin.report import ensemble_figures
from taishin.report.bands import bands
from taishin.report.claims import PUBLISHED_COLUMNS
from taishin.workflow.ensemble import Assumption
from taishin.workflow.sample import assumed_phase

MASS, STIFFNESS, PEAK = (
    "mass:storeys.0.mass",
    "mass:storeys.0.springs.frame.stiffness",
    "largest peak_displacement_x (m)",
)


def rows_of(path):
    return list(csv.DictReader(path.read_text().splitlines()))


def test_the_figure_of_an_ensemble_is_fit_to_print(tmp_path):
    claims = shipped("data/claims/eccentric.csv")
    samples = [tmp_path / f"{number}.json" for number in range(4)]
    for number, sample in enumerate(samples):
        values = {claim["id"]: float(claim["published"]) * (0.8 + 0.15 * number) for claim in rows_of(claims)}
        sample.write_text(json.dumps({"values": values}))
    assert not flaws_at_every_size(lambda: ensemble_figures.figures(claims, samples, []))


def test_each_sample_is_the_study_at_its_own_inputs_and_the_samples_fill_the_ranges(results, folder_name):
    rows = rows_of(results / folder_name / "ensemble" / "tables" / "samples.csv")[:4]
    mass, stiffness, peak = (np.array([float(row[key]) for row in rows]) for key in (MASS, STIFFNESS, PEAK))
    assert peak == pytest.approx(2 * mass / stiffness, rel=1e-3)
    assert sorted((mass - 5e4) // (1.5e5 / 4)) == [0, 1, 2, 3]
    assert "value: 1e5" in (results.parent / "data" / "mass.yaml").read_text()


def test_more_samples_keep_those_already_run_and_the_nominal_ledger(results, run_ensemble, folder_name):
    kept = [results / "claims.csv", *results.glob("*/ensemble/sample-*.json")]
    content, written = [path.read_bytes() for path in kept], [path.stat().st_mtime_ns for path in kept[1:]]
    run_ensemble("{samples: 5}")
    assert [path.read_bytes() for path in kept] == content
    assert [path.stat().st_mtime_ns for path in kept[1:]] == written
    assert {row["Samples"] for row in rows_of(results / folder_name / "ensemble" / "tables" / "bands.csv")} == {"5"}


def test_one_at_a_time_runs_rank_the_inputs_by_their_effect(run_ensemble, folder_name):
    summary = run_ensemble("{samples: 4, one_at_a_time: true}") / folder_name / "summary.json"
    swings = json.loads(summary.read_text())["bands"][PEAK]["swings"]
    assert list(swings) == [MASS, STIFFNESS]
    assert list(swings.values()) == pytest.approx([2 * 1.5e5 / 4e7, 2e5 / 4.1e7 - 2e5 / 3.9e7], rel=1e-2)


def band_of(folder: Path, values):
    claims = folder / "claims.csv"
    claims.write_text(",".join(PUBLISHED_COLUMNS) + "\nx,Table 1,A number,10,m,5,predicted\n")
    samples = [folder / f"{index}.json" for index in range(len(values))]
    for path, value in zip(samples, values, strict=True):
        path.write_text(json.dumps({"values": {} if value is None else {"x": value}}))
    return bands(claims, samples)[0]


def test_the_band_of_a_few_samples_is_their_range_without_those_that_failed(tmp_path):
    band = band_of(tmp_path, [4, None, 9, 15, 30, 12])
    assert (band.count, band.median, band.low, band.high, band.share, band.standing) == (5, 12, 4, 30, 0.6, "depends")


def test_the_band_of_many_samples_is_from_10_to_90_per_cent(tmp_path):
    band = band_of(tmp_path, list(range(101)))
    assert (band.median, band.low, band.high, band.share, band.standing) == (50, 10, 90, 11 / 101, "fails")


def test_a_level_that_is_never_reached_counts_against_the_claim(tmp_path):
    band = band_of(tmp_path, [np.inf, 10, np.inf, np.inf, np.inf])
    assert (band.count, band.median, band.low, band.high, band.standing) == (5, np.inf, 10, np.inf, "fails")


def test_a_phase_is_redrawn_if_it_is_random_or_a_stand_in_and_kept_if_it_is_the_real_one():
    real = {"record": {"file": "peer:elcentro-180"}, "target": "kokuji:rare:soil2"}
    assert assumed_phase(MotionRecipe(**real)) is None
    assert assumed_phase(MotionRecipe(record=real["record"], stand_in="Kobe")) is None, "no target to fit a phase to"
    assert assumed_phase(MotionRecipe(seed=0, target=real["target"])) == 0
    weak, strong = (assumed_phase(MotionRecipe(**real, stand_in="Kobe", scale=scale)) for scale in (1, 2))
    assert weak == strong is not None


def test_a_count_is_drawn_as_a_whole_number_with_even_odds():
    count = Assumption(file=None, key="bays", low=3, high=5, whole=True)
    assert [count.at(share) for share in (0, 0.33, 0.34, 0.66, 0.67, 1)] == [3, 3, 4, 4, 5, 5]
