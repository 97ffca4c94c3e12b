"""The report of the shipped studies in a browser, in both languages."""

import csv
import re
from pathlib import Path

import pytest
from browser import LAPTOP, PHONE, opened, printed
from printing import english_words
from quick.running import STUDIES

from taishin.language import plain_text, translated
from taishin.presentation.catalogues import in_language
from taishin.registry import STUDY_KINDS
from taishin.workflow.paper_notes import read_abstract

PAPERS = {name: read_abstract(STUDY_KINDS.load(name)) for name in STUDIES if name != "sweep"}
STANDINGS = {"en": "Holds|Does not hold|Cannot be tested", "ja": "成立|検証不能"}


@pytest.fixture(params=["en", "ja"])
def language(request):
    return request.param


@pytest.fixture
def report(request, language):
    return request.getfixturevalue("results" if language == "en" else "japanese_results") / "report"


def said(text, language):
    with in_language(language):
        return plain_text(translated(text))


def ledger(report):
    return list(csv.DictReader((report.parent / "claims.csv").read_text(encoding="utf-8").splitlines()))


def test_a_new_language_and_width_solve_nothing_and_leave_the_ledger_as_it_is(results, japanese_results):
    solved = [path.relative_to(results) for path in results.rglob("*.nc")]
    assert len(solved) > len(STUDIES)
    assert all((results / path).stat().st_mtime == (japanese_results / path).stat().st_mtime for path in solved)
    assert (results / "claims.csv").read_bytes() == (japanese_results / "claims.csv").read_bytes()


def test_the_first_screen_has_each_papers_claim_its_standing_and_its_key_figure(report, language):
    page = opened(report / "index.html", LAPTOP)
    assert page["language"] == language
    assert len(page["cards"]) == len(STUDIES)
    assert max(card["bottom"] for card in page["cards"]) <= LAPTOP[1]
    for name, abstract in PAPERS.items():
        (card,) = [card for card in page["cards"] if f"/{name}/figures/" in card["image"]]
        assert Path(card["image"]).stem == abstract.figure
        assert said(abstract.claim, language) in card["text"].replace("\n", "")
        assert re.search(STANDINGS[language], card["text"])


def test_the_ledger_can_be_filtered(report, language):
    claims = ledger(report)
    clicks = ["[name=verdict][value=differs]", "[name=basis][value=predicted]", "[name=study][value='1']"]
    everything, differing, missed, of_one = opened(report / "index.html", clicks=clicks)["claims"]
    assert len(everything) == len(claims)
    assert len(differing) == sum(claim["verdict"] == "differs" for claim in claims)
    misses = [claim for claim in claims if (claim["verdict"], claim["basis"]) == ("differs", "predicted")]
    assert len(missed) == len(misses)
    assert all(any(row.startswith(said(claim["quantity"], language)) for row in missed) for claim in misses)
    assert len({row.partition("; ")[0].rpartition("(")[2] for row in of_one}) <= 1
    assert len(of_one) < len(missed)


@pytest.mark.parametrize("page", ["index", *(f"study-{study}" for study in STUDIES)])
def test_a_page_fits_a_phone_and_speaks_its_language(report, language, page):
    seen = opened(report / f"{page}.html", PHONE)
    assert seen["overflow"] == 0
    if language == "ja":
        assert not english_words([seen["prose"]], ["taishin", *STUDIES])


def test_the_printed_overview_has_every_claim(report, language):
    text = "".join(printed(report / "index.html").split())
    assert all("".join(said(claim["quantity"], language).split()) in text for claim in ledger(report))
