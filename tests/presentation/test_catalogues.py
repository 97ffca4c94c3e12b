"""Every shipped catalogue has all of the project's texts and no others, and a user's is checked."""

import ast
import csv
import re
from functools import cache
from pathlib import Path

import pytest
from jinja2 import Environment, nodes
from printing import english_words

from taishin import InputError
from taishin.io.yaml_files import read_yaml
from taishin.language import PLACEHOLDER, tr
from taishin.presentation.catalogues import in_language, shipped_catalogue, shipped_languages
from taishin.registry import STUDY_KINDS

ROOT = Path(__file__).parents[2]
SOURCE = ROOT / "src" / "taishin"
PROSE_KEYS = {"title", "reason", "stand_in", "cause", "unexplained", "shows", "note", "none_because"}
PROSE_KEYS |= {"heading", "paper"}
TRANSLATIONS = shipped_languages()[1:]


@cache
def syntax():
    return [node for path in SOURCE.rglob("*.py") for node in ast.walk(ast.parse(path.read_text()))]


def first_texts_of(function):
    calls = [node for node in syntax() if isinstance(node, ast.Call) and getattr(node.func, "id", "") == function]
    return {call.args[0].value for call in calls if isinstance(call.args[0], ast.Constant)}


def texts_of_templates():
    trees = [Environment().parse(path.read_text()) for path in SOURCE.rglob("*.html")]
    calls = [call for tree in trees for call in tree.find_all(nodes.Call)]
    return {call.args[0].value for call in calls if getattr(call.node, "name", "") == "tr"}


def entries(node, key=None):
    """Each text of a YAML file, with the key that it is under."""
    if isinstance(node, dict):
        return [entry for name, item in node.items() for entry in [(None, name), *entries(item, name)]]
    if isinstance(node, list):
        return [entry for item in node for entry in entries(item, key)]
    return [(key, node)] if isinstance(node, str) else []


def shipped_entries():
    files = [*ROOT.glob("config/**/*.yaml"), *ROOT.glob("data/**/*.yaml"), *SOURCE.glob("papers/*/*.yaml")]
    return [entry for path in files for entry in entries(read_yaml(path))]


def shipped_claims():
    return [row for path in ROOT.glob("data/claims/*.csv") for row in csv.DictReader(path.read_text().splitlines())]


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_every_text_of_the_source_and_of_the_shipped_studies_has_its_translation(language):
    templates = first_texts_of("tr") | texts_of_templates()
    prose = first_texts_of("warn") | {kind.method for kind in STUDY_KINDS.load_all().values()}
    prose |= {text for key, text in shipped_entries() if key in PROSE_KEYS}
    prose |= {read_yaml(path)["claim"] for path in SOURCE.glob("papers/*/abstract.yaml")}
    prose |= {claim[column] for claim in shipped_claims() for column in ("quantity", "source")}
    untranslated = (templates | prose) - shipped_catalogue(language).keys()
    assert not [text for text in untranslated if english_words([re.sub(r"\$.*?\$", "", PLACEHOLDER.sub("", text))])]


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_a_catalogue_has_no_entry_for_a_text_that_is_gone(language):
    known = {node.value for node in syntax() if isinstance(node, ast.Constant)} | texts_of_templates()
    known |= {text for _, text in shipped_entries()} | {cell for claim in shipped_claims() for cell in claim.values()}
    assert not shipped_catalogue(language).keys() - known


def test_a_third_language_is_one_file(tmp_path):
    (tmp_path / "fr.yaml").write_text("Storey {number}: Étage {number}\n", encoding="utf-8")
    with in_language(str(tmp_path / "fr.yaml")):
        assert [tr("Storey {number}", number=2), tr("Period (s)")] == ["Étage 2", "Period (s)"]


def test_a_users_japanese_replaces_single_terms_of_the_shipped_one(tmp_path):
    (tmp_path / "ja.yaml").write_text("Storey: 階\n", encoding="cp932")
    with in_language(str(tmp_path / "ja.yaml")):
        assert [tr("Storey"), tr("Storey drift ratio (%)")] == ["階", "層間変形角 (%)"]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("Storey {number}: Étage {numéro}", "same placeholders as the English: {number}"),
        ("Storey {number}: Étage", "same placeholders"),
        ("Storey: 1", "needs a text on each side"),
        ("Storey:", "needs a text on each side"),
        (r"Storey: $\input{secret}$", "a symbol between dollar signs that the English lacks"),
        ("$V_E$ (m/s): $ $V_E$", "a symbol between dollar signs that the English lacks"),
    ],
)
def test_a_wrong_entry_is_refused_by_its_line(tmp_path, entry, cause):
    (tmp_path / "fr.yaml").write_text(f"Time (s): Temps (s)\n{entry}\n", encoding="utf-8")
    with pytest.raises(InputError, match=f"fr.yaml, line 2: .*{re.escape(cause)}"), in_language(f"{tmp_path}/fr.yaml"):
        pass
