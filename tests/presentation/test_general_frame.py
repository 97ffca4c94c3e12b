"""The drawings of a general frame show the motions and the mechanisms that theory gives."""

import numpy as np
import pytest
from general_models import RC, STEEL, box, irregular
from printing import flaws_at_every_size

import taishin
from taishin.cli.main import main
from taishin.io.shipped import shipped
from taishin.language import tr
from taishin.models.model import model_from
from taishin.presentation.general_frame import node_modes
from taishin.presentation.hinge_maps import hinges_in_space
from taishin.presentation.models import model_figure
from taishin.presentation.plot import Plot
from taishin.presentation.wireframe import IN_SPACE, Wireframe


def test_the_view_is_a_rotation_that_keeps_upright_lines_upright():
    assert pytest.approx(np.eye(2)) == IN_SPACE @ IN_SPACE.T
    assert IN_SPACE[0, 2] == 0
    # Seen from above, y lies counter-clockwise from x. A mirrored view would show another building.
    assert np.linalg.det(IN_SPACE[:, :2]) > 0


def test_a_node_off_the_floors_follows_the_deflection_of_a_cantilever():
    """Under a load at its tip, its middle moves 5/16 as far. Thin columns have little shear deformation."""
    content = box(STEEL, zs=(0, 16))
    content["nodes"] |= {"low": [0, 0, 8], "free": [1, 0, 8]}
    for girder in content["girders"].values():
        girder["pinned"] = ["start", "end"]
    content["beams"] = {"bracket": ["low", "free", "G"]}
    _, shapes = node_modes(model_from(content), 1)
    sway = shapes[0]["001"][:2]
    assert np.linalg.norm(sway) == pytest.approx(1)
    assert shapes[0]["low"][:2] == pytest.approx(5 / 16 * sway, abs=0.005)


def test_a_box_with_weak_girders_has_the_hinges_of_its_sway_mechanism():
    model = model_from(box(STEEL | {"G": STEEL["G"] | {"shape": "H-300x150x6.5x9"}}))
    frame = Wireframe(model.layout())
    hinges = hinges_in_space(frame, taishin.pushover(model, drift=0.04, steps=40, springs=True))
    expected = [("column", x, y, 0.17 * 4) for x in (0, 6) for y in (0, 5)]
    expected += [("beam", share * 6, y, 4) for share in (0.17, 0.83) for y in (0, 5)]
    on_page = sorted((kind, *(IN_SPACE @ point).round(6)) for kind, *point in expected)
    assert sorted((kind, *np.round(point, 6)) for kind, *point in hinges) == on_page


def test_a_building_with_every_kind_of_part_is_fit_to_print():
    content = irregular(RC)
    content["sections"]["V"] = STEEL["V"]
    content["braces"] = {"a": ["000", "101", "V"], "b": {"nodes": ["001", "102"], "section": "V", "structural": False}}
    content["dampers"] = {
        "d": {"nodes": ["010", "111"], "device": {"law": "bilinear", "stiffness": 1e8, "strength": 1e5}}
    }
    content["supports"]["000"] = {"z": 1e9}
    model = model_from(content)
    assert not flaws_at_every_size(lambda: [Plot("model", tr("Storey"), model_figure(model, None))])


def test_a_plot_adds_no_member_forces_to_the_saved_pushover(tmp_path):
    command = ["pushover", str(shipped("examples/models/general.yaml")), "--drift", "0.01", "--steps", "10", "-o"]
    assert main([*command, str(tmp_path / "alone.nc")]) == 0
    assert main([*command, str(tmp_path / "drawn.nc"), "--plot", str(tmp_path / "push.svg")]) == 0
    assert taishin.read_dataset(tmp_path / "drawn.nc").equals(taishin.read_dataset(tmp_path / "alone.nc"))
