"""Every kind of model takes the same words for materials and sections, and the released spellings still load."""

import math
from pathlib import Path

import numpy as np
import pytest
from general_models import RC, box

from taishin import InputError, model_from, natural_modes, pushover, read_model, read_walls
from taishin.io.origins import with_values
from taishin.io.yaml_files import write_yaml
from taishin.warning import collected

ROOT = Path(__file__).parents[2]
RELEASE = ROOT / "tests" / "data" / "release-1"
GRID = {
    "kind": "space_frame",
    "damping": {"ratio": 0.03},
    "grid": {"x": [0, 6], "y": [0, 5]},
    "storeys": [{"height": 3.5, "mass": 60e3, "columns": "C", "beams_x": "G", "walls_y": "W", "fibre_size": 0.2}],
}
SPACE = GRID | {
    "sections": {
        "C": with_values(RC["C"], {"bars.count": [3, 5]}),
        "G": with_values(RC["G"], {"bars.bottom_area": "4-D22", "slab_factor": 1.5}),
        "W": RC["W"],
    }
}
MATERIALS = {"concrete": {"strength": 24e6}, "bar_strength": 345e6}
HOOPS = {"hoop_area": 253.4e-6, "hoop_spacing": 0.1, "hoop_strength": 295e6}
RELEASED = GRID | {
    "sections": {
        "columns": {"C": MATERIALS | HOOPS | {"size": [0.7, 0.6], "bars": [3, 5], "bar_area": 387.1e-6, "cover": 0.05}},
        "beams": {
            "G": MATERIALS | {"width": 0.4, "depth": 0.7, "bar_area": 1548.4e-6, "cover": 0.05, "stiffness_factor": 1.5}
        },
        "walls": {"W": MATERIALS | {"thickness": 0.18, "bar_ratio": 253.4 / (180 * 250), "bar_strength": 295e6}},
    }
}
PIER = {"kind": "column", "formulation": "fibre", "height": 2.5}
PIER |= {key: entry for key, entry in SPACE["sections"]["C"].items() if key != "kind"}


def shears(model, angle=0):
    return pushover(model, angle, drift=0.01, steps=10)["base_shear"].values[1:]


@pytest.mark.parametrize(
    ("released", "today"),
    [
        ("models/rc-space-frame.yaml", "data/models/rc-space-frame.yaml"),
        ("models/column.yaml", "data/models/column.yaml"),
        ("folder/examples/models/frame.yaml", "examples/models/frame.yaml"),
        ("folder/examples/models/steel.yaml", "examples/models/steel.yaml"),
    ],
)
def test_a_released_example_is_the_same_model_as_todays(released, today):
    assert read_model(RELEASE / released) == read_model(ROOT / today)


def test_a_plane_frames_column_is_the_same_by_its_areas_as_by_its_count():
    released = read_model(RELEASE / "models/rc-frame.yaml")
    assert np.array_equal(shears(released), shears(read_model(ROOT / "examples/models/rc-frame.yaml")))


@pytest.mark.parametrize(
    ("file", "period", "shear"),
    [
        ("../space-frame/two-storey.yaml", 0.3549770361684391, 929838.4272805379),
        ("models/column.yaml", 0.2881920748155964, 169751.15880720195),
    ],
)
def test_a_released_spelling_gives_what_the_release_computed(file, period, shear):
    model = read_model(RELEASE / file)
    assert natural_modes(model)["period"][0] == pytest.approx(period, rel=1e-9)
    assert pushover(model, drift=0.01, steps=20)["base_shear"][-1] == pytest.approx(shear, rel=1e-5)


@pytest.mark.parametrize("angle", [0, 90])
def test_a_space_frame_is_the_same_in_grades_and_bar_names_as_in_the_released_keys(angle):
    assert shears(model_from(SPACE), angle) == pytest.approx(shears(model_from(RELEASED), angle), rel=1e-6)


def test_a_columns_depth_lies_along_x():
    column = model_from(SPACE).sections.columns["C"]
    assert (column.size, column.bars) == ((0.7, 0.6), (3, 5))


def test_hoops_by_their_ratio_are_those_by_their_area():
    hoops = {"ratio": 253.4 / (600 * 100), "yield_strength": "SD295"}
    column = model_from(with_values(SPACE, {"sections.C.hoops": hoops})).sections.columns["C"]
    assert column.hoop_area / column.hoop_spacing == pytest.approx(253.4e-6 / 0.1)


def test_released_groups_may_use_the_same_name():
    groups = {group: {1: next(iter(named.values()))} for group, named in RELEASED["sections"].items()}
    plans = {"storeys.0.columns": 1, "storeys.0.beams_x": [["1"], [1]], "storeys.0.walls_y": [1]}
    model = model_from(with_values(RELEASED, {"sections": groups, **plans}))
    assert np.array_equal(shears(model, 30), shears(model_from(RELEASED), 30))


def test_a_section_may_have_the_name_of_a_released_group():
    content = with_values(SPACE, {"sections.columns": SPACE["sections"]["C"], "storeys.0.columns": "columns"})
    assert model_from(content).geometry.column(1, (0, 0)).size == (0.7, 0.6)


@pytest.mark.parametrize("content", [SPACE, RELEASED, PIER], ids=["space", "released", "pier"])
def test_a_model_is_stored_in_todays_words_and_read_back(tmp_path, content):
    model = model_from(content)
    write_yaml(tmp_path / "model.yaml", model.content())
    assert read_model(tmp_path / "model.yaml") == model
    assert "bar_strength" not in (tmp_path / "model.yaml").read_text()


def test_a_pier_with_a_ring_of_bars_is_the_one_with_those_layers():
    bar = 387.1e-6
    layers = [[0.05, "3-D22"], [0.2, 2 * bar], [0.35, 2 * bar], [0.5, 2 * bar], [0.65, 3 * bar]]
    by_layers = PIER | {
        "concrete": {"strength": 24e6},
        "bars": {"yield_strength": 345e6, "layers": layers, "diameter": math.sqrt(4 * bar / math.pi)},
        "hoops": {"yield_strength": 295e6, "ratio": 253.4 / (600 * 100), "spacing": 0.1},
    }
    assert shears(model_from(PIER)) == pytest.approx(shears(model_from(by_layers)), rel=1e-6)


@pytest.mark.parametrize(("span", "warns"), [(6, False), (1.7, True)])
def test_the_hoops_of_a_space_frames_beam_tell_whether_it_would_fail_in_shear(span, warns):
    # By hand, My is 313 kN m. Over 1.0 m that needs 625 kN of shear, and with these few hoops Qsu is 509 kN.
    model = model_from(with_values(SPACE, {"grid.x": [0, span], "sections.G.hoops.spacing": 0.6}))
    with collected("hold") as doubts:
        model.build()
    assert [doubt.topic for doubt in doubts] == ["shear failure"] * warns


BY_AREAS = {"tension_area": "4-D22", "total_area": "12-D22", "yield_strength": "SD345"}


@pytest.mark.parametrize(
    ("content", "key", "value", "message"),
    [
        (SPACE, "sections.C.axial_load", 1e6, "is not for a space_frame"),
        (SPACE, "sections.C.failure_drift", 0.015, "is not for a space_frame"),
        (SPACE, "sections.G.hardening", 0.001, "is not for a space_frame; give `beam_hardening`"),
        (SPACE, "sections.G.slab", {}, "is not for a space_frame; .*`slab_factor`"),
        (SPACE, "sections.G.spandrel", {}, "is not for a space_frame"),
        (SPACE, "sections.G.hanging_wall", {}, "is not for a space_frame"),
        (SPACE, "sections.W.inflection", 0.5, "is not for a space_frame"),
        (SPACE, "sections.G.bars.bottom_area", "3-D22", "must equal `top_area`"),
        (SPACE, "sections.C.bars", BY_AREAS, "tension_area: does not say where the bars lie"),
        (SPACE, "sections.C.bars.cover", 0.3, "must be less than half the smaller side"),
        (SPACE, "sections.C.bars.area", "20-D25", "it is the area of one bar"),
        (SPACE, "sections.C.concrete", "SD345", "is no grade of concrete"),
        (SPACE, "sections.W.bars", {"ratio": 0, "yield_strength": "SD295"}, "have a ratio of 0"),
        (SPACE, "sections.C.kind", "steel", "is 'steel'; a space_frame takes rc_column"),
        (SPACE, "sections.C.bar_area", 5e-4, "unknown key"),
        (SPACE, "storeys.0.columns", "G", "'G' is no rc_column of `sections`"),
        (RELEASED, "sections.beams.G.bar_area", 0.05, "is over a tenth of the section"),
        (RELEASED, "sections.beams.G.cover", 0.4, "must be less than half the depth"),
        (RELEASED, "sections.columns.C.hoop_strength", 295, "other units"),
        (RELEASED, "sections.walls.W.bar_ratio", 0.5, "other units"),
        (RELEASED, "sections.C2", RC["C"], "all sections must stand directly under `sections`"),
        (RELEASED, "sections.columns.C", RC["C"], "all sections must stand directly under `sections`"),
        (PIER, "bars", BY_AREAS, "tension_area: does not say where the bars lie"),
        (PIER, "bars", {"yield_strength": "SD345"}, "count: is missing"),
        (PIER, "bars", {"yield_strength": "SD345", "layers": [[0.1, "D25"]], "cover": 0.06}, "cover: cannot stand"),
        (PIER, "bars.cover", 0.3, "must be less than half the smaller side"),
        (PIER, "bars.area", "12-D25", "it is the area of one bar"),
        (PIER, "hoops", {"spacing": 0.1, "yield_strength": "SD295"}, "area: is missing"),
        (PIER, "hoops", RC["C"]["hoops"] | {"ratio": 0.004}, "area: cannot stand beside `ratio`"),
        (PIER, "hoops.area", 0.02, "gives a ratio of 33%"),
        (PIER, "failure_drift", 0.015, "unknown key"),
    ],
)
def test_what_a_kind_cannot_honour_is_refused_at_the_place_where_it_is_written(content, key, value, message):
    with pytest.raises(InputError, match=f"^{key}.*{message}"):
        model_from(with_values(content, {key: value}))


@pytest.mark.parametrize(("key", "value"), [("axial_load", 1e6), ("failure_drift", 0.03), ("hardening", 0.01)])
def test_a_general_frames_column_refuses_the_keys_of_a_plane_frames_springs(key, value):
    with pytest.raises(InputError, match=f"the `{key}` of its rc_column has no effect"):
        model_from(box(RC | {"C": RC["C"] | {key: value}})).build()


def test_a_general_frames_girder_refuses_a_failure_drift():
    with pytest.raises(InputError, match="the `failure_drift` of its rc_beam has no effect"):
        model_from(box(RC | {"G": RC["G"] | {"failure_drift": 0.03}})).build()


def test_a_table_of_walls_takes_grades_and_bar_names(tmp_path):
    table = (ROOT / "tests/data/walls/walls.csv").read_text(encoding="utf-8")
    named = table.replace("295e6,24e6,345e6,3600000,,0.0081", "SD295,Fc24,SD345,3600000,,16-D25")
    (tmp_path / "walls.csv").write_text(named, encoding="utf-8")
    wall = read_walls(tmp_path / "walls.csv")[1].wall
    assert (wall.web_yield_strength, wall.concrete_strength, wall.bar_yield_strength) == (295e6, 24e6, 345e6)
    assert wall.column_bar_area == pytest.approx(16 * 506.7e-6)
