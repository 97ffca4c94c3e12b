"""A model with repeats is the model that has them written out, to everything that reads it."""

import time
from pathlib import Path

import pytest
from general_models import RC

from taishin import InputError, model_from, read_model
from taishin.io.origins import read_inputs, with_values
from taishin.studies.sweep.variants import Change, variant

ROOT = Path(__file__).parents[2]
SHORT = ROOT / "examples" / "models" / "braced-tower.yaml"
LONG = ROOT / "tests" / "data" / "models" / "braced-tower.yaml"
LAW = {"law": "elastic", "stiffness": 1e8}
STOREY = {"height": 3.5, "mass": 1e5}
SHEAR = """kind: shear
damping: {ratio: 0.02}
storeys:
  - {repeat: 3, height: 4, mass: 300 t, springs: &springs {frame: {law: elastic, stiffness: 1e9}}}
  - repeat: 2
    height: 3.5
    mass: {origin: assumed, value: 200 t, range: [150 t, 250 t], reason: A guess}
    springs: *springs
  - {height: 3, mass: 100 t, springs: *springs}
"""


@pytest.fixture
def shear(tmp_path):
    (tmp_path / "shear.yaml").write_text(SHEAR)
    return tmp_path / "shear.yaml"


def tonnes(model):
    return [storey.mass / 1e3 for storey in model.storeys]


def frame(**keys):
    section = {"kind": "steel", "shape": "BOX-400x16", "yield_strength": "SN400B"}
    return {
        "kind": "frame",
        "damping": {"ratio": 0.02},
        "storeys": [STOREY] * 3,
        "sections": {"A": section, "B": section},
        "frames": [{"lines": [0, 6, 12, 18], **keys}],
    }


def test_the_short_tower_is_the_long_one():
    assert read_model(SHORT) == read_model(LONG)


@pytest.mark.parametrize(
    ("key", "short", "long"),
    [
        ("lines", ["100 mm", {"repeat": 3, "span": "6400 mm"}, 25], [0.1, 6.5, 12.9, 19.3, 25]),
        ("lines", [0, {"repeat": 2, "span": 0.1}, {"repeat": 1, "span": 0.1}], [0, 0.1, 0.2, 0.3]),
        ("columns", [{"repeat": 3, "each": ["A", {"repeat": 2, "each": "B"}, "A"]}], [["A", "B", "B", "A"]] * 3),
        ("beams", [["A"], {"repeat": 2, "each": []}], [["A", "A", "A"], [], []]),
        ("walls", [{"repeat": 3, "each": [{"repeat": 2, "each": None}, "A"]}], [[None, None, "A"]] * 3),
        ("foundation", ["B"], ["B", "B", "B"]),
        ("joint_loads", [{"repeat": 3, "each": [{"repeat": 4, "each": "5 kN"}]}], [[5e3] * 4] * 3),
        ("springs", [{"repeat": 2, "damper": LAW}, {"repeat": LAW}], [{"damper": LAW}] * 2 + [{"repeat": LAW}]),
    ],
)
def test_each_list_of_a_frame_may_repeat(key, short, long):
    assert model_from(frame(**{key: short})) == model_from(frame(**{key: long}))


def test_the_factors_of_dampers_may_repeat(shear):
    dampers = [{"storeys": [1, 4], "device": LAW, "factors": [{"repeat": 3, "each": 1}, 0.5]}]
    assert read_model(shear, {"dampers": dampers}).dampers[0].factors == [1, 1, 1, 0.5]


def test_a_space_frame_repeats_its_storeys_its_lines_and_its_plans():
    common = {"kind": "space_frame", "damping": {"ratio": 0.02}, "sections": {"A": RC["C"], "B": RC["C"]}}
    plan = [["A"], {"repeat": 2, "each": ["A", {"repeat": 2, "each": "B"}]}]
    short = {
        "grid": {"x": [0, {"repeat": 2, "span": 6}], "y": [1, {"repeat": 2, "span": 5}]},
        "storeys": [{"repeat": 2, **STOREY, "columns": plan}, STOREY | {"columns": [{"repeat": 2, "each": "A"}, "B"]}],
    }
    lower = STOREY | {"columns": [["A"], ["A", "B", "B"], ["A", "B", "B"]]}
    long = {
        "grid": {"x": [0, 6, 12], "y": [1, 6, 11]},
        "storeys": [lower, lower, STOREY | {"columns": ["A", "A", "B"]}],
    }
    assert model_from(common | short) == model_from(common | long)


def test_a_dotted_key_counts_single_storeys(shear):
    assert tonnes(read_model(shear)) == [300, 300, 300, 200, 200, 100]
    assert tonnes(read_model(shear, {"storeys.1.mass": 7e3, "storeys.5.mass": 8e3})) == [300, 7, 300, 200, 200, 8]
    doubled = variant(shear, None, "damper", [Change(key="storeys.*.mass", value=2, is_factor=True)])
    assert tonnes(doubled) == [600, 600, 600, 400, 400, 200]


@pytest.mark.parametrize(
    "values",
    [{"frames.1.columns.7.0": "C4"}, {"frames.*.beams.19.*": "G1"}, {"frames.4.lines.2": 15, "storeys.3.height": 5}],
)
def test_a_change_does_the_same_to_the_short_tower_as_to_the_long(values):
    assert read_model(SHORT, values) == read_model(LONG, values) != read_model(LONG)


def test_a_new_value_may_have_repeats_and_later_keys_count_them(shear):
    storeys = [{"repeat": 3, **STOREY, "springs": {"frame": LAW}}]
    assert tonnes(read_model(shear, {"storeys": storeys, "storeys.0.mass": 7e3})) == [7, 100, 100]


@pytest.mark.parametrize("key", ["storeys.0.repeat", "storeys.*.repeat"])
def test_a_count_cannot_be_changed_by_a_dotted_key(shear, key):
    with pytest.raises(InputError, match="a repeat cannot be changed"):
        read_model(shear, {key: 5})


def test_a_value_that_an_ensemble_draws_goes_to_all_the_storeys_that_it_is_declared_for(shear):
    content, declarations = read_inputs(shear)
    drawn = with_values(content, dict.fromkeys(declarations, 170e3))
    assert tonnes(model_from(drawn)) == [300, 300, 300, 170, 170, 100]


@pytest.mark.parametrize(
    ("old", "new", "place"),
    [
        ("height: 3.5", "height: 3500", "line 6: storeys.1.height: "),
        ("height: 3,", "height: 3000,", "line 9: storeys.2.height: "),
        ("repeat: 2", "repeat: 0", "line 5: storeys.1.repeat: "),
    ],
)
def test_an_error_names_the_entry_as_it_is_written_and_once(shear, old, new, place):
    shear.write_text(SHEAR.replace(old, new))
    with pytest.raises(InputError, match=place) as error:
        read_model(shear)
    assert "\n" not in str(error.value)


@pytest.mark.parametrize(
    ("key", "value", "message"),
    [
        ("columns", [{"repeat": 2, "each": ["A"]}, ["D"]], r"\.1: the section 'D' is not defined"),
        ("columns", [["A"], {"repeat": 2, "each": ["A", "A"]}], r"\.1\.each: has 2 entries"),
        ("columns", [{"repeat": 4, "each": ["A"]}], ": has 4 rows for 3 storeys"),
        ("columns", ["A", "B", "A"], r"\.0: should be a list"),
        ("columns", [{"repeat": 3}], r"\.0: has nothing to repeat"),
        ("columns", [{"repeat": 3, "each": ["A"], "from": 2}], r"\.0\.from: cannot stand beside `each`"),
        ("joint_loads", [{"repeat": 3, "each": [1e3]}], r"\.0\.each: has 1 entries"),
        ("lines", [{"repeat": 3, "span": 6}], r"\.0: needs a line before it"),
        ("lines", [0, {"repeat": 3, "each": 6}], r"\.1\.span: is missing"),
        ("lines", [0, {"repeat": 3, "span": 6000}], r"\.1\.span: .*other units"),
        ("lines", [0, {"repeat": 3, "span": "6 t"}], r"\.1\.span: '6 t' is a mass"),
        ("lines", [0, {"repeat": 3, "span": -6}], r"\.1\.span: should be greater than 0"),
        ("lines", [0, {"repeat": 3, "span": True}], r"\.1\.span: should be a length"),
        ("lines", [0, {"repeat": 3, "span": float("inf")}], r"\.1\.span: should be a length"),
        ("lines", ["A", {"repeat": 3, "span": 6}], r"\.0: should be a length"),
    ],
)
def test_a_fault_in_a_frame_is_named_with_its_place(key, value, message):
    with pytest.raises(InputError, match=f"^frames.0.{key}{message}"):
        model_from(frame(**{key: value}))


@pytest.mark.parametrize("count", [0, -1, 2.5, True, "3", None, 301, 10**30])
def test_a_count_is_a_whole_number_within_the_limit(count):
    with pytest.raises(InputError, match=r"storeys\.0\.repeat: should be a whole number from 1 to 300"):
        model_from(frame() | {"storeys": [{"repeat": count, **STOREY}]})


def test_counts_that_add_up_or_multiply_to_too_much_are_refused_quickly():
    start = time.process_time()
    with pytest.raises(InputError, match="storeys: has 600 entries, and the limit is 300"):
        model_from(frame() | {"storeys": [{"repeat": 300, **STOREY}] * 2})
    plan = [{"repeat": 300, "each": [{"repeat": 300, "each": "C"}]}]
    with pytest.raises(InputError, match=r"storeys\.0: passes the limit of 500,000 values"):
        model_from({"kind": "space_frame", "storeys": [{"repeat": 300, "columns": plan}]})
    assert time.process_time() - start < 2
