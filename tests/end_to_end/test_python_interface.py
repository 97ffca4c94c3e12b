"""docs/python.md and the generated reference."""

import inspect
import re
import subprocess
import sys
from pathlib import Path

import pytest

import taishin
from taishin.workflow.reference import reference

PAGE = (Path(__file__).parents[2] / "docs" / "python.md").read_text(encoding="utf-8")
LISTED = dict(re.findall(r"^\| `(\w+)(?:\((.*?)\))?` \|", PAGE, re.MULTILINE))


def test_the_page_lists_the_public_names_and_no_others():
    assert sorted(LISTED) == sorted(taishin.__all__)


@pytest.mark.parametrize("name", [name for name, arguments in LISTED.items() if arguments])
def test_each_function_takes_the_listed_arguments_in_their_order(name):
    listed = LISTED[name].split(", ")
    assert [own for own in inspect.signature(getattr(taishin, name)).parameters if own in listed] == listed


def test_the_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(taishin.create_folder(tmp_path))
    names = {}
    exec(re.search(r"```python\n(.*?)```", PAGE, re.DOTALL)[1], names)
    assert names["record"].pgv == pytest.approx(0.5)
    assert abs(names["roof"]).max() == names["peaks"]["peak_displacement_x"].isel(scale=1, storey=4).item() > 0


def test_importing_the_package_and_reading_a_record_load_nothing_heavy():
    code = "import sys, taishin; taishin.read_record; assert not {'numba', 'xarray', 'matplotlib'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


def test_the_reference_gives_ranges_and_every_link_has_its_heading():
    page = reference()
    assert re.search(r"`strength` \| number, 1e\+06 to 3e\+08 Pa", page)
    anchors = [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", page)]
    assert set(re.findall(r"\]\(#(.*?)\)", page)) <= set(anchors)
    assert len(set(anchors)) == len(anchors)
