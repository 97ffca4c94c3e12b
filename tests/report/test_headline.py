from pathlib import Path

import pytest

from taishin.registry import STUDY_KINDS
from taishin.report.claims import read_claims
from taishin.report.headline import headline
from taishin.workflow.paper_notes import read_abstract

CLAIMS = Path(__file__).parents[2] / "data" / "claims"


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (["predicted agrees", "predicted agrees", "consistency differs"], ("holds", 2, 2)),
        (["predicted agrees", "predicted differs"], ("partly", 1, 2)),
        (["predicted agrees", "predicted untestable"], ("partly", 1, 2)),
        (["predicted differs", "calibrated agrees", "consistency agrees"], ("fails", 0, 1)),
        (["calibrated agrees", "arithmetic agrees", "untestable untestable"], ("untestable", 0, 0)),
    ],
)
def test_a_conclusion_holds_only_by_its_own_predictions(rows, expected):
    claims = [{"id": "other", "basis": "predicted", "verdict": "agrees", "stand_ins": "a stand-in"}]
    for number, row in enumerate(rows):
        basis, verdict = row.split()
        claims.append({"id": f"main.{number}", "basis": basis, "verdict": verdict, "stand_ins": ""})
    found = headline(["main.*"], claims)
    assert (found.standing, found.agreeing, found.predictions) == expected
    assert not found.has_stand_ins


@pytest.mark.parametrize("file", sorted(CLAIMS.glob("*.csv")), ids=lambda file: file.stem)
def test_each_pattern_of_a_papers_conclusion_names_some_of_its_claims(file):
    claims = [claim | {"verdict": "agrees", "stand_ins": ""} for claim in read_claims(file)]
    patterns = read_abstract(STUDY_KINDS.load(file.stem)).tested_by
    assert patterns
    assert all(headline([pattern], claims).claims for pattern in patterns)
