"""A change of `figures` in the config redraws what it touches, and solves nothing."""

import pytest
from PIL import Image
from workflow.jobs import AFTER_FIGURES

CONFIG = "config/config.yaml"
REDRAWN = {"tower/figures"} | AFTER_FIGURES


@pytest.mark.parametrize("setting", ["width: 84 mm", "formats: [svg]", "style: my.mplstyle"])
def test_a_width_a_format_or_a_style_redraws_the_figures_alone(done, setting):
    done.append("my.mplstyle", "axes.grid: False\n")
    done.append(CONFIG, f"figures: {{{setting}}}\n")
    assert done.forecast().jobs == REDRAWN


@pytest.mark.parametrize(
    "edit",
    [
        (CONFIG, "plugins:", "figures: {language: ja}\nplugins:"),
        ("config/motions.yaml", "seed: 7", "seed: 7, title: Mine"),
    ],
)
def test_a_language_or_a_motions_title_solves_nothing(done, edit):
    done.edit(*edit)
    jobs = done.forecast().jobs
    assert REDRAWN | {"tower/tables", "tower/tower.xlsx"} <= jobs
    assert not [job for job in jobs if job.endswith((".nc", ".yaml"))]


def test_an_edit_to_the_shipped_catalogue_solves_nothing(done, append_to_source):
    append_to_source("presentation/languages/ja.yaml", "A new text: 新しい文\n")
    jobs = done.forecast().jobs
    assert jobs >= REDRAWN
    assert not [job for job in jobs if job.endswith((".nc", ".yaml"))]


def test_a_users_style_and_catalogue_are_inputs_of_the_figures(done):
    done.append("my.mplstyle", "savefig.dpi: 25.4\n")
    done.append("fr.yaml", "Storey: Étage\n")
    done.append(CONFIG, "figures: {width: 0.084, style: my.mplstyle, language: fr.yaml, formats: [png, svg]}\n")
    done.run()
    figures = done.results / "tower" / "figures"
    assert Image.open(figures / "drift-profiles.png").width == pytest.approx(84, abs=1)
    assert ">Étage<" in (figures / "drift-profiles.svg").read_text(encoding="utf-8")
    assert not list(figures.glob("*.pdf"))
    done.append("my.mplstyle", "axes.grid: False\n")
    assert done.forecast().jobs == REDRAWN
    done.append("fr.yaml", "Motion: Séisme\n")
    assert "tower/tables" in done.forecast().jobs


def test_figures_of_another_width_are_named_as_stale_where_snakemake_cannot_know(done):
    done.forget_metadata()
    done.append(CONFIG, "figures: {width: 0.084}\n")
    assert "may be stale: `figures` in config/config.yaml" in done.forecast().warnings


@pytest.mark.parametrize(
    ("setting", "cause"),
    [
        ("width: 84", "Write 84 mm as 0.084"),
        ("language: jp", "'jp' is no shipped language"),
        ("formats: [jpeg]", "figures.formats"),
        ("style: lost.mplstyle", "figures.style: lost.mplstyle is not a file"),
        ("language: lost.yaml", "figures.language: lost.yaml is not a file"),
    ],
)
def test_a_wrong_setting_is_refused_before_anything_runs(done, setting, cause):
    done.append(CONFIG, f"figures: {{{setting}}}\n")
    outcome = done.run(status=1)
    assert cause in outcome.text
    assert not outcome.jobs
