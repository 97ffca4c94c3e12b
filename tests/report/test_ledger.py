"""Verdicts and causes."""

import json
from fnmatch import filter as matching
from pathlib import Path

import pytest

from taishin.registry import STUDY_KINDS
from taishin.report.claims import PUBLISHED_COLUMNS, read_claims
from taishin.report.ledger import judged
from taishin.workflow.causes import read_causes

CLAIMS = sorted((Path(__file__).parents[2] / "data" / "claims").glob("*.csv"))


@pytest.mark.parametrize("is_bare_list", [False, True], ids=["today's findings", "those of the first release"])
def test_only_a_claim_that_differs_gets_a_cause_and_it_is_the_first_that_matches(tmp_path, is_bare_list):
    names = {"a.near": 10.5, "a.far": 20.0, "a.low": 0.0}
    lines = [",".join(PUBLISHED_COLUMNS), *(f"{name},Table 1,A number,10,m,1,predicted" for name in names)]
    (tmp_path / "claims.csv").write_text("\n".join(lines))
    findings = [{"id": name, "computed": value, "note": "Note.", "stand_ins": ""} for name, value in names.items()]
    (tmp_path / "findings.json").write_text(json.dumps(findings if is_bare_list else {"findings": findings}))
    rows = judged(tmp_path / "claims.csv", tmp_path / "findings.json", {"a.f*": "Far.", "a.*": "Any."})
    assert [row["note"] for row in rows] == ["Note.", "Note. Far.", "Note. Any."]


@pytest.mark.parametrize("claims", CLAIMS, ids=lambda path: path.stem)
def test_every_cause_of_a_paper_belongs_to_one_of_its_claims(claims):
    ids = [claim["id"] for claim in read_claims(claims)]
    causes = read_causes(STUDY_KINDS.load(claims.stem))
    assert causes
    assert not [pattern for pattern in causes if not matching(ids, pattern)]
