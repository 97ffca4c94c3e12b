"""The figures that commands draw are fit to print, and a hinge map shows the mechanism that theory gives."""

from pathlib import Path

import pytest
from printing import flaws_at_every_size
from rc_models import HEIGHT, MESH, RIGID, SPAN, beam, column, plane

import taishin
from taishin.assessment.check import check_model
from taishin.cli.main import main
from taishin.io.shipped import shipped
from taishin.language import tr
from taishin.models.model import model_from
from taishin.presentation.hinge_maps import hinges_on
from taishin.presentation.models import model_figure
from taishin.presentation.plot import Plot
from taishin.presentation.pushover import pushover_figure
from taishin.presentation.sketches import elevations

MODELS = Path(__file__).parents[1] / "data" / "models"
EXAMPLES = [f"examples/models/{name}.yaml" for name in ("shear", "frame", "rc-frame", "steel", "general")]
SHIPPED = [shipped(name) for name in (*EXAMPLES, "data/models/column.yaml", "data/models/rc-space-frame.yaml")]


def flaws_of(name, draw, names=()):
    return flaws_at_every_size(lambda: [Plot(name, tr("Storey"), draw())], names)


@pytest.mark.parametrize(
    "path", [*SHIPPED, MODELS / "isolated.yaml", MODELS / "legend-cut-off.yaml"], ids=lambda path: path.stem
)
def test_the_drawing_of_a_model(path):
    model = taishin.read_model(path)
    modes = check_model(model).modes
    own_words = path.read_text(encoding="utf-8")
    assert not flaws_of(f"model-{path.stem}", lambda: model_figure(model, modes), [own_words])


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_the_figure_of_a_pushover(path):
    model = taishin.read_model(path)
    structure = model.build()
    push = taishin.pushover(structure, drift=0.015, steps=30, springs=bool(structure.springs))
    height = structure.floors[-1].elevation
    own_words = path.read_text(encoding="utf-8")
    assert not flaws_of(f"pushover-{path.stem}", lambda: pushover_figure(model, push, height), [own_words])


@pytest.mark.parametrize(
    ("sections", "expected"),
    [
        ({"column": column(), "beam": RIGID}, [("column", side, end) for side in (0, 1) for end in (0, 1)]),
        (
            {"column": column(3000e-6, hoops=MESH | {"ratio": 0.012}), "beam": beam(hoops=MESH | {"ratio": 0.012})},
            [("beam", 0, 1), ("beam", 1, 1), ("column", 0, 0), ("column", 1, 0)],
        ),
    ],
    ids=["strong beam", "weak beam"],
)
def test_a_portal_has_the_four_hinges_of_its_sway_mechanism(sections, expected):
    model = model_from(plane(sections))
    hinges = hinges_on(elevations(model)[0], model, taishin.pushover(model, drift=0.03, springs=True))
    corners = [(hinge.kind, round(hinge.place / SPAN), round(hinge.height / HEIGHT)) for hinge in hinges]
    assert sorted(corners) == expected


def test_a_pushover_saves_the_same_variables_with_a_plot_as_without(tmp_path):
    command = ["pushover", str(shipped("examples/models/steel.yaml")), "--drift", "0.02", "--steps", "20", "-o"]
    assert main([*command, str(tmp_path / "alone.nc")]) == 0
    assert main([*command, str(tmp_path / "drawn.nc"), "--plot", str(tmp_path / "push.svg")]) == 0
    assert taishin.read_dataset(tmp_path / "drawn.nc").equals(taishin.read_dataset(tmp_path / "alone.nc"))
    assert "Beam hinge" in (tmp_path / "push.svg").read_text(encoding="utf-8")


def test_a_japanese_title_is_drawn_in_an_english_figure(tmp_path, capsys):
    assert main(["check", str(MODELS / "isolated.yaml"), "--plot", str(tmp_path / "model.svg")]) == 0
    assert "no font has" not in capsys.readouterr().err
    assert "免震10階建て 事務所（東京）" in (tmp_path / "model.svg").read_text(encoding="utf-8")
