"""Every figure and table of every shipped study is fit to print."""

import pytest
from printing import LANGUAGES, WIDTHS, english_in_table, flaws_at
from quick.running import STUDIES
from study_tasks import items_of

from taishin.presentation.catalogues import in_language
from taishin.workflow.plan import Plan


def planned(study, output):
    return items_of(Plan({"studies": [study], "preset": "quick"}).tasks[f"results/{study}/{output}"])


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("width", WIDTHS)
@pytest.mark.parametrize("study", STUDIES)
def test_every_figure_is_fit_to_print(results, monkeypatch, study, width, language):
    monkeypatch.chdir(results.parent)
    draw, titles = planned(study, "figures")
    assert not flaws_at(draw, width, language, motion_titles=titles)


@pytest.mark.parametrize("study", STUDIES)
def test_every_table_is_wholly_in_japanese(results, monkeypatch, study):
    monkeypatch.chdir(results.parent)
    make, titles = planned(study, "tables")
    with in_language("ja", titles):
        # A cell may name a motion as the config does, for programs to read.
        assert not [word for table in make() for word in english_in_table(table, titles)]


@pytest.mark.parametrize("study", STUDIES)
def test_no_figure_shows_a_key_of_the_config(japanese_results, study):
    motions = [path.stem for path in japanese_results.glob("motions/*-*.nc")]
    drawings = {path.name: path.read_text(encoding="utf-8") for path in japanese_results.glob(f"{study}/figures/*.svg")}
    assert drawings
    assert not [(name, motion) for name, drawing in drawings.items() for motion in motions if motion in drawing]
