"""Plugins of a study folder."""

import sys

import pytest

import taishin
from taishin.registry import FAMILIES

LAW = """
from typing import Literal
from taishin.hysteresis.elastic import Elastic

class Mine(Elastic):
    law: Literal["{name}"] = "{name}"
"""
SECTION_AND_MODEL = """
from typing import Literal
import taishin
from taishin.models.sections.elastic import ElasticSection

class Precast(ElasticSection):
    kind: Literal["precast"] = "precast"

class Oscillator(taishin.Model):
    kind: Literal["oscillator"] = "oscillator"
    stiffness: float

    def build(self):
        storey = {"height": 3.0, "mass": 1e3, "springs": {"frame": {"law": "elastic", "stiffness": self.stiffness}}}
        return taishin.model_from({"kind": "shear", "damping": {"ratio": 0}, "storeys": [storey]}).build()
"""


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Writes a module and loads it. Nothing of it is left afterwards."""
    monkeypatch.setattr(sys, "path", sys.path.copy())
    for family in FAMILIES:
        monkeypatch.setattr(family, "from_plugins", {})
        monkeypatch.setattr(family, "used_modules", set())

    def load(source, name="own", listed=None):
        (tmp_path / f"{name}.py").write_text(source)
        taishin.load_plugins([listed or name], tmp_path)

    yield load
    sys.modules.pop("own", None)


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.noun)
def test_every_entry_point_leads_to_a_member_of_its_own_name(family):
    members = family.load_all()
    assert members
    assert [family.name_of(member) for member in members.values()] == list(members)


def test_a_plugin_adds_a_section_and_a_model_kind(load):
    load(SECTION_AND_MODEL)
    model = taishin.model_from({"kind": "oscillator", "stiffness": 4e3})
    assert taishin.natural_modes(model)["period"].item() == pytest.approx(3.14159, rel=1e-5)
    assert "precast" in FAMILIES[1].names()
    with pytest.raises(taishin.InputError, match="did you mean 'oscillator'"):
        taishin.model_from({"kind": "oscilator"})


def test_the_manuals_record_format_is_tried_before_the_reader_of_any_columns(load, tmp_path, request):
    page = (request.config.rootpath / "docs" / "guides" / "extend.md").read_text()
    load(page.partition("```python\n")[2].partition("```")[0])
    (tmp_path / "wave.txt").write_text("OUR LOGGER, gal, 200 Hz\n0\n50\n-25\n")
    record = taishin.read_record(tmp_path / "wave.txt")
    assert (record.format, record.dt, record.acceleration.tolist()) == ("logger", 0.005, [0, 0.5, -0.25])


@pytest.mark.parametrize(
    ("source", "name", "listed", "message"),
    [
        (LAW.format(name="takeda"), "own", None, "own.Mine is called 'takeda', as the law .* is"),
        ("VALUE = 1\n", "own", None, "own defines no law"),
        ("\nimport absent\n", "own", None, "own.py, line 2: ModuleNotFoundError"),
        ("def broken(:\n", "own", None, r"SyntaxError.*own.py, line 1"),
        (LAW.format(name="mine"), "own", "own.py", "should be the name of a module"),
        (LAW.format(name="mine"), "own", "onw", "there is no onw.py"),
        (LAW.format(name="mine"), "random", None, "random.py has the name of another module"),
    ],
)
def test_a_faulty_plugin_is_refused(load, source, name, listed, message):
    with pytest.raises(taishin.InputError, match=message):
        load(source, name, listed)
