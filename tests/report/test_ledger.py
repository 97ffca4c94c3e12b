"""Verdicts, other readings and causes."""

import json
from fnmatch import filter as matching
from pathlib import Path

import pytest

from taishin import InputError
from taishin.io.origins import read_inputs
from taishin.registry import STUDY_KINDS
from taishin.report.claims import PUBLISHED_COLUMNS, read_claims
from taishin.report.ledger import judged
from taishin.workflow.paper_notes import Cause, read_causes

ROOT = Path(__file__).parents[2]
CLAIMS = sorted((ROOT / "data" / "claims").glob("*.csv"))
SOFT_SOIL = {"a.*": Cause(cause="The soil is soft.", trial="soft")}


def note_of(folder, computed, causes, in_trial=None, basis="predicted", is_reading=False, is_bare_list=False):
    """Of a claim of 10 within 1."""
    (folder / "claims.csv").write_text(f"{','.join(PUBLISHED_COLUMNS)}\na.x,Table 1,A number,10,m,1,{basis}\n")
    findings = [{"id": "a.x", "computed": computed, "note": "Note.", "stand_ins": ""}]
    (folder / "findings.json").write_text(json.dumps(findings if is_bare_list else {"findings": findings}))
    trials = []
    if in_trial is not None:
        trials.append(folder / "soft.json")
        trial = {"name": "soft", "is_reading": is_reading, "nominal_values": {"a.x": computed}, "values": in_trial}
        trials[0].write_text(json.dumps(trial))
    (row,) = judged(folder / "claims.csv", folder / "findings.json", causes, trials)
    return row["note"].removeprefix("Note.").strip()


@pytest.mark.parametrize("is_bare_list", [False, True], ids=["today's findings", "those of the first release"])
def test_a_claim_that_agrees_gets_no_cause(tmp_path, is_bare_list):
    assert note_of(tmp_path, 10.5, SOFT_SOIL, {"a.x": 10.0}, is_bare_list=is_bare_list) == ""


@pytest.mark.parametrize(
    ("in_trial", "note"),
    [
        ({"a.x": 10.9}, "Cause: The soil is soft. The trial 'soft' gives 10.9, which agrees."),
        ({"a.x": 12.0}, "Unexplained. The trial 'soft' gives 12, which differs."),
        ({}, "Unexplained. The trial 'soft' gives no value."),
        ({"a.x": float("nan")}, "Unexplained. The trial 'soft' gives no value."),
    ],
)
def test_a_cause_stands_only_if_its_trial_closes_the_gap(tmp_path, in_trial, note):
    assert note_of(tmp_path, 20.0, SOFT_SOIL, in_trial) == note


def test_a_cause_whose_trial_was_not_run_says_so(tmp_path):
    assert note_of(tmp_path, 20.0, SOFT_SOIL).endswith("this run did not check.")


def test_without_a_trial_a_miss_is_unexplained_unless_it_is_a_slip_or_a_stale_fit(tmp_path):
    untried = {"a.x": Cause(cause="A slip.")}
    assert note_of(tmp_path, 20.0, {}) == "Unexplained."
    assert note_of(tmp_path, 20.0, {"a.x": Cause(unexplained="Not the mesh.")}) == "Unexplained. Not the mesh."
    assert note_of(tmp_path, 20.0, untried).startswith("Unexplained.")
    assert note_of(tmp_path, 20.0, untried, basis="arithmetic") == "Cause: A slip."
    assert "taishin calibrate" in note_of(tmp_path, 20.0, {}, basis="calibrated")


def test_another_reading_is_shown_wherever_it_moves_a_claim(tmp_path):
    assert note_of(tmp_path, 10.0, {}, {"a.x": 14.0}, is_reading=True) == "The reading 'soft' gives 14, which differs."
    assert note_of(tmp_path, 10.0, {}, {"a.x": 10.0}, is_reading=True) == ""


def test_a_misspelt_basis_is_refused_and_not_left_out_of_the_count(tmp_path):
    with pytest.raises(InputError, match="line 2: the basis must be one of"):
        note_of(tmp_path, 10.0, {}, basis="prediction")


@pytest.mark.parametrize("claims", CLAIMS, ids=lambda path: path.stem)
def test_every_cause_belongs_to_a_claim_and_names_a_trial_that_the_study_keeps_for_it(claims):
    bases = {claim["id"]: claim["basis"] for claim in read_claims(claims)}
    content, declarations = read_inputs(ROOT / "config" / "studies" / f"{claims.stem}.yaml")
    reported = {name: ["*"] for declared in declarations.values() for name in declared.readings}
    reported |= {name: trial.get("claims", ["*"]) for name, trial in content.get("trials", {}).items()}
    for pattern, cause in read_causes(STUDY_KINDS.load(claims.stem)).items():
        ids = matching(bases, pattern)
        assert ids, pattern
        if cause.trial:
            assert set(ids) == {name for wanted in reported[cause.trial] for name in matching(ids, wanted)}
        elif cause.cause:
            assert {bases[name] for name in ids} == {"arithmetic"}
