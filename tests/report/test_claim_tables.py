"""How the tables of trials and ensembles, and the workbook, show a claim."""

import json

import pytest
from printing import english_in_table

from taishin.presentation.catalogues import in_language
from taishin.presentation.items import save_items
from taishin.report import ensemble_tables, trial_tables
from taishin.report.claims import PUBLISHED_COLUMNS
from taishin.report.workbook import workbook


@pytest.fixture
def claims(tmp_path):
    path = tmp_path / "claims.csv"
    rows = [",".join(PUBLISHED_COLUMNS), "a.x,Text,Period (s),10,s,1,predicted", "a.y,Text,Yield,1,yes/no,0,predicted"]
    path.write_text("\n".join(rows))
    return path


@pytest.fixture
def draw(tmp_path):
    """It serves as a trial and as a sample."""
    about = {"name": "b", "title": "The other reading of k: 2", "is_reading": True, "failure": ""}
    drawn = {"inputs": {"k": 2}, "seeds": {"w": 1}, "calibrated": {"c": 0.5}}
    values = {"nominal_values": {"a.x": 10.0, "a.y": 1.0}, "values": {"a.x": 12.0, "a.y": 0.0}}
    path = tmp_path / "b.json"
    path.write_text(json.dumps(about | drawn | values))
    return path


def test_a_trial_names_a_claim_by_its_quantity_and_its_id(claims, draw):
    overview, trial = trial_tables.tables(claims, [draw])
    assert overview.rows[0]["Moves furthest"] == "Period (s) [a.x]"
    assert overview.rows[0]["Change over the tolerance"] == 2
    assert [(row["Quantity"], row["Description"]) for row in trial.rows] == [("a.x", "Period (s)"), ("a.y", "Yield")]
    assert trial.rows[1]["In the trial"] is False


def test_the_tables_of_trials_and_ensembles_are_in_japanese(claims, draw):
    with in_language("ja"):
        tables = [*trial_tables.tables(claims, [draw]), *ensemble_tables.tables(claims, [draw], [draw])]
    assert [flaw for table in tables for flaw in english_in_table(table)] == []


def test_only_the_overview_of_trials_names_the_stand_ins_and_the_others_point_to_it(tmp_path, claims, draw):
    folder = tmp_path / "tables"
    save_items(trial_tables.tables(claims, [draw]), folder, {"w": "Taft"})
    overview, trial = json.loads((folder / "index.json").read_text(encoding="utf-8"))
    assert "Taft" in overview["stand_ins"]
    assert "Taft" not in trial["stand_ins"]
    assert "stand-in motions" in trial["stand_ins"]
    assert "Taft" in (folder / "trial-b.csv").read_text(encoding="utf-8")

    save_items(trial_tables.tables(claims, [draw]), folder, {})
    assert "stand-in" not in (folder / "trial-b.tex").read_text(encoding="utf-8")


def test_the_workbooks_texts_follow_the_language_and_its_names_stay(tmp_path, claims):
    found = {"computed": 10.0, "note": "", "stand_ins": "In English", "stand_in_motions": ["w"]}
    findings = tmp_path / "findings.json"
    findings.write_text(json.dumps([found | {"id": name} for name in ("a.x", "a.y")]))
    with in_language("ja"):
        contents, sheet = workbook(None, None, claims, findings, {}, [], {"w": "Taft"})
    assert (contents.name, contents.headings) == ("contents", ["シート", "内容"])
    row = dict(zip(sheet.headings, sheet.rows[0], strict=True))
    assert (row["quantity"], row["published"], row["verdict"]) == ("周期 (s)", 10, "一致")
    assert row["stand_ins"] == "「w」はTaftの代用である。"
