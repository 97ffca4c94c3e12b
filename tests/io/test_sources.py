"""What the digest of a module's source counts, and what it does not."""

import sys
from itertools import count

import pytest

from taishin.io.sources import modules_used, names_in_source
from taishin.io.syntax import summary_of

PLAIN = "class Beam:\n    span = 6.0\n\ndef moment(load):\n    return load * Beam.span**2 / 8\n"
COMMENTED = '''"""A beam."""
class Beam:
    """Simply supported."""
    span = 6.0  # m
    """Between the supports."""

def moment(
    load,
):
    """At midspan."""
    return (load * Beam.span ** 2) / 8
'''
_NUMBERS = count()


@pytest.fixture
def package(tmp_path, monkeypatch):
    """Writes a package under a new name, since a process reads each module once."""
    monkeypatch.setattr(sys, "path", [*sys.path, str(tmp_path)])

    def write(**modules):
        folder = tmp_path / f"made_up_{next(_NUMBERS)}"
        folder.mkdir()
        for name, source in {"__init__": "", **modules}.items():
            (folder / f"{name}.py").write_text(source)
        return folder

    return write


def test_comments_docstrings_and_layout_do_not_count_but_a_number_does(package):
    folder = package(plain=PLAIN, commented=COMMENTED, changed=PLAIN.replace("/ 8", "/ 12"))
    plain, commented, changed = (summary_of(folder / f"{name}.py").digest for name in ("plain", "commented", "changed"))
    assert plain == commented != changed


def test_relative_and_late_imports_are_followed_but_not_into_libraries(package):
    runs = "import numpy, yaml\nfrom . import near\ndef run():\n    from .late import thing\n"
    name = package(runs=runs, near="", late="thing = 1", unused="").name
    assert set(modules_used(f"{name}.runs")) == {name, f"{name}.runs", f"{name}.near", f"{name}.late"}


@pytest.mark.parametrize(
    ("source", "module"),
    [
        ("from taishin import simulate", "taishin.solver.loops"),
        ("import taishin as t\ndef run():\n    t.simulate()", "taishin.solver.loops"),
        ("from taishin import *", "taishin.solver.loops"),
        ("import taishin.hysteresis.takeda", "taishin.hysteresis.takeda"),
        ("from taishin.core.tables import read_table", "taishin.io.tables"),
    ],
)
def test_every_way_to_import_from_taishin_is_followed(package, source, module):
    assert module in modules_used(f"{package(runs=source).name}.runs")


def test_laws_and_kinds_that_code_chooses_are_found(package):
    source = 'spring = {"law": "takeda" if 1 else "muto", "name": "steel"}\nmodel = dict(kind="shear")\n'
    assert names_in_source([f"{package(runs=source).name}.runs"]) == {"takeda", "muto", "shear"}
