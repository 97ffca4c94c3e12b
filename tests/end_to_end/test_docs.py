"""The manual: its links, its generated parts, and the site that is built from it."""

import json
import pkgutil
import re
import subprocess
import sys
from importlib.metadata import version

import pytest
import yaml
from browser import searched

import taishin
from docs.tools import DOCS, ROOT
from docs.tools.examples import blocks
from docs.tools.generate import generated, written_pages
from docs.tools.markdown import anchor
from docs.tools.pictures import PICTURES, TEST_PICTURES
from docs.tools.snapshot import SNAPSHOT, inputs_digest, paper_studies

PAGES = [ROOT / "README.md", *sorted(DOCS.rglob("*.md"))]


def name_of(page):
    return str(page.relative_to(ROOT))


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text(encoding="utf-8"), flags=re.MULTILINE | re.DOTALL)


def links(page):
    """Each target with its anchor."""
    found = (target.partition("#") for target in re.findall(r"\]\(([^)\s]+)\)", prose(page)))
    return [((page.parent / name).resolve() if name else page, place) for name, _, place in found]


def anchors(page):
    return [anchor(heading) for heading in re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)]


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_as_markdown_every_link_leads_to_a_file_and_to_one_heading(page):
    for target, place in links(page):
        assert target.exists(), target
        assert not place or anchors(target).count(place) == 1, f"{target}#{place}"


def test_as_markdown_every_page_can_be_reached_from_the_readme():
    reached = [PAGES[0]]
    for page in reached:
        reached += {target for target, _ in links(page) if target.suffix == ".md"} - set(reached)
    assert set(PAGES) - set(reached) == {DOCS / "index.md"}


def test_every_page_that_the_source_or_an_example_names_exists():
    folders = ("src", "config", "data", "examples", "profiles", "benchmarks", "docs/tools")
    files = [file for folder in folders for file in (ROOT / folder).rglob("*") if file.suffix in (".py", ".yaml")]
    named = {name for file in files for name in re.findall(r"docs/[\w/-]+\.md", file.read_text(encoding="utf-8"))}
    assert named
    assert not [name for name in named if not (ROOT / name).is_file()]


def test_every_picture_is_shown_and_has_a_command_that_makes_it():
    made = {name for pictures in PICTURES.values() for name in pictures}
    made |= {*TEST_PICTURES, "sweep", *(f"paper-{name}" for name in paper_studies())}
    shown = {target for page in PAGES for target, _ in links(page) if target.suffix == ".png"}
    assert shown == set((DOCS / "pictures").iterdir()) == {DOCS / "pictures" / f"{name}.png" for name in made}


def test_the_generated_parts_are_up_to_date():
    texts = generated()
    stale = [name_of(page) for page, text in texts.items() if page.read_text(encoding="utf-8") != text]
    assert not stale, "run `make docs`"
    assert set(PAGES) == {*texts, *written_pages()}


def test_the_papers_pages_are_of_todays_inputs(tmp_path):
    stored = json.loads(SNAPSHOT.read_text(encoding="utf-8"))["inputs_digest"]
    assert stored == inputs_digest(ROOT), "an input of the papers has changed: run `make papers`"

    study = taishin.create_folder(tmp_path) / "config" / "studies" / "highrise.yaml"
    study.write_text(study.read_text(encoding="utf-8") + "# A comment\n", encoding="utf-8")
    assert inputs_digest(tmp_path) == stored
    study.write_text(study.read_text(encoding="utf-8").replace("value: 6.4,", "value: 6.5,"), encoding="utf-8")
    assert inputs_digest(tmp_path) != stored


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    options = ["--quiet", "--fail-on-warning", "--nitpicky"]
    done = subprocess.run([sys.executable, "-m", "sphinx", *options, DOCS, folder], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return folder


def test_the_site_builds_without_a_warning_and_loads_nothing_from_elsewhere(site):
    for page in PAGES[1:]:
        built = site / page.relative_to(DOCS).with_suffix(".html")
        for address in re.findall(r'<(?:script|link|img)\b[^>]*(?:src|href)="([^"?#]+)', built.read_text("utf-8")):
            assert (built.parent / address).is_file(), f"{built}: {address}"


@pytest.mark.parametrize(("word", "page"), [("pelicun", "guides/suite.html"), ("層間変形角", "lookup/glossary.html")])
def test_the_search_works_offline(site, word, page):
    assert page in searched(site / "search.html", word)


def test_every_whole_model_on_a_page_runs(tmp_path):
    texts = [block.text for page in written_pages() for block in blocks(page) if block.language == "yaml"]
    models = [text for text in texts if text.startswith("kind:")]
    assert models
    for text in models:
        (tmp_path / "model.yaml").write_text(text, encoding="utf-8")
        assert taishin.natural_modes(taishin.read_model(tmp_path / "model.yaml"))["period"][0] > 0


def test_every_limit_of_size_is_in_the_manual():
    page = " ".join((DOCS / "lookup" / "sizes.md").read_text(encoding="utf-8").split())
    counts = "motions.record:MOST_SAMPLES io.lines:LONGEST_LINE io.archives:MOST_MEMBERS io.workbooks:MOST_CELLS"
    counts += (
        " io.yaml_files:MOST_VALUES analysis.protocol:MOST_STEPS models.model:MOST_STOREYS constants:MOST_SUBSTEPS"
    )
    counts += " solver.builder:MOST_UNKNOWNS studies.sweep.plan:MOST_CASES workflow.planner:MOST_TASKS"
    counts += " motions.suites.listing:MOST_RECORDS"
    sizes = "io.files:MOST_BYTES io.files:MOST_TEXT_BYTES io.archives:MOST_WORKBOOK_BYTES io.yaml_files:MOST_YAML_BYTES"
    for name in counts.split():
        assert f" {pkgutil.resolve_name(f'taishin.{name}'):,} " in page, name
    for name in sizes.split():
        assert f" {pkgutil.resolve_name(f'taishin.{name}') // 10**6} MB" in page, name


def test_every_rule_that_solves_has_the_resources_that_the_guide_gives_it():
    sources = "".join(file.read_text() for file in (ROOT / "workflow" / "rules").iterdir())
    profile = yaml.safe_load((ROOT / "profiles" / "slurm" / "config.yaml").read_text())
    guide = (DOCS / "guides" / "cluster.md").read_text(encoding="utf-8")
    assert set(re.findall(r"^rule (solve\w*):", sources, re.MULTILINE)) == set(profile["set-resources"])
    for rule, resources in profile["set-resources"].items():
        assert re.search(rf"`{rule}`.*\| {resources['runtime'].split()[0]} min", guide)


def test_no_motion_leans_on_another_so_that_a_user_can_replace_any():
    events = yaml.parse((ROOT / "config" / "motions.yaml").read_text(encoding="utf-8"))
    assert not [event for event in events if isinstance(event, yaml.AliasEvent)]


def test_the_citation_is_of_this_version():
    assert yaml.safe_load((ROOT / "CITATION.cff").read_text(encoding="utf-8"))["version"] == version("taishin")
