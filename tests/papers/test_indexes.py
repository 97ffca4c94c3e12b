"""Each paper's index, against the numbers of the figures and tables in its text."""

import re
import unicodedata

import pytest

from taishin.registry import STUDY_KINDS
from taishin.workflow.paper_notes import read_index

# The studies of each paper, and its figures (F) and tables (T) in the order in which its text first names them.
PAPERS = {
    "fujii": (["eccentric"], "F1 T1 F2 F3 F4 F5 T2 F6 F7 F8 F9 F10 F11"),
    "kimata": (["piers"], "F1 F2 F3 F4 T1 T2 F5 T3 F6 F7 F8 F9"),
    "esaki": (["walls"], "F1 F2 F3 F4 F5 F6 F7 F8 T1 F9"),
    "ozawa": (
        ["biaxial"],
        "F1 F2 F3 T1 T2 T3 T4 T5 T6 F4 F5 F6 T7 F7 T8 F8 F9 F10 F11 F12 F13 F14 F15 F16 F17 F18 F19 F20 F21",
    ),
    "kitamura": (
        ["survey", "highrise", "edefense"],
        "T1 T2 T3 T4 T5 T6 T7 F1 F2 F3 F4 F5 F6 F7 F8 F9 T8 T9 F10 T10 F11 F12 F13 F14 F15 F16 F17 F18 T11 F19 T12 "
        "F20 F21 F22 F23 T13 T14 F24 F25 F26 F27 T15 F28 F29 F30 F31 F32 F33 F34 F35 T16 F36 T17",
    ),
}
# The scans write the dash before a number in many ways, one of them as the numeral one.
NAMED = re.compile(r"([図表])[ \-‐−―ー一・]*(\d\d?)")


@pytest.mark.parametrize("paper", PAPERS)
def test_the_index_has_every_figure_and_table_in_the_papers_order(paper):
    studies, numbers = PAPERS[paper]
    items = [entry.item for study in studies for entry in read_index(STUDY_KINDS.load(study))]
    assert [item.replace("Fig. ", "F").replace("Table ", "T") for item in items] == numbers.split()


@pytest.mark.parametrize("paper", PAPERS)
def test_the_list_is_that_of_the_papers_text(paper, reference_data):
    text = unicodedata.normalize("NFKC", (reference_data / "papers" / f"{paper}.txt").read_text(encoding="utf-8"))
    named = {("F" if kind == "図" else "T") + number for kind, number in NAMED.findall(text)}
    _, numbers = PAPERS[paper]
    assert named == set(numbers.split())
