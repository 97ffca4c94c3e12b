"""Units in model files and configs."""

import warnings
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin.errors import InputError, TaishinWarning
from taishin.io.origins import split_origins
from taishin.io.yaml_files import write_yaml
from taishin.models.model import model_from, read_model
from taishin.motions.recipe import MotionRecipe
from taishin.quantities import in_unit
from taishin.studies.sweep.parameters import Parameter
from taishin.studies.sweep.plan import Sweep
from taishin.studies.sweep.variants import Change, variant

FRAME = Path(__file__).parents[1] / "examples" / "models" / "frame.yaml"


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("800 t", "kg", 8e5),
        ("650 kN/mm", "N/m", 6.5e8),
        ("50 kine", "m/s", 0.5),
        ("24 N/mm2", "Pa", 24e6),
        ("２４ Ｎ／ｍｍ²", "Pa", 24e6),
        ("3600mm", "m", 3.6),
        ("400 Gal", "m/s2", 4),
        ("0.5 g", "m/s2", 4.903325),
        ("210 kgf/cm^2", "Pa", 20593965),
        ("1.2e3 KN", "N", 1.2e6),
        ("100 tf/cm", "N/m", 98066500),
        ("5 kNm/rad", "N m/rad", 5000),
        ("5 kN·m", "N m", 5000),
        ("20 kN s/cm", "N s/m", 2e6),
        ("20 kN/(cm/s)", "N s/m", 2e6),
        ("20 kN/kine", "N s/m", 2e6),
        ("1 kN s2/cm", "kg", 1e5),
        ("47800 cm4", "m4", 47800e-8),
        ("2.4 t/m3", "kg/m3", 2400),
        ("1 kip", "N", 4448.2216152605),
        ("3 mN", "N", 0.003),
        ("2%", "", 0.02),
        ("1/200", "rad", 0.005),
        ("30°", "deg", 30),
        ("15 1/s", "1/s", 15),
    ],
)
def test_a_quantity_gives_exactly_the_number_that_is_written_in_si(text, unit, value):
    assert in_unit(text, unit) == value


@pytest.mark.parametrize(
    ("text", "unit", "message"),
    [
        ("7840 kN", "kg", "is a force, but this is a mass"),
        ("300 t", "N", "written tf"),
        ("300 t/cm", "N/m", "written tf"),
        ("0.5 rad", "deg", "this is an angle"),
        ("5 %", "m", "this is a length"),
        ("3 furlongs", "m", "not known"),
        ("3 kN/m s", "N s/m", "not clear"),
    ],
)
def test_another_dimension_or_an_unknown_unit_is_refused(text, unit, message):
    with pytest.raises(InputError, match=message):
        in_unit(text, unit)


@given(st.text("0129.e-+ kNmts/()^*%·", max_size=14))
def test_any_text_is_converted_or_given_back_or_refused(text):
    try:
        result = in_unit(f"1{text}", "N/m")
    except InputError:
        return
    assert isinstance(result, float) or result == f"1{text}"


def building(mass, law):
    return {
        "kind": "shear",
        "damping": {"ratio": "2 %"},
        "storeys": [{"height": "360 cm", "mass": mass, "springs": {"a": law}}],
    }


@pytest.mark.parametrize(
    ("with_units", "in_si"),
    [
        ({"law": "bilinear", "stiffness": "650 kN/mm", "strength": "3 MN"}, {"stiffness": 6.5e8, "strength": 3e6}),
        ({"law": "takeda", "points": [["3 mm", "2 MN"], ["1 cm", 3e6]]}, {"points": [[0.003, 2e6], [0.01, 3e6]]}),
        ({"law": "muto", "points": [["3 mm", "2 MN"], ["1 cm", 3e6]]}, {"points": [[0.003, 2e6], [0.01, 3e6]]}),
        ({"law": "origin_oriented", "points": [["3 mm", "2 MN"]]}, {"points": [[0.003, 2e6]]}),
        (
            {
                "law": "oil_damper",
                "stiffness": "200 kN/mm",
                "viscosity": "25 kN s/mm",
                "relief_force": "800 kN",
                "post_relief": "5%",
            },
            {"stiffness": 2e8, "viscosity": 2.5e7, "relief_force": 8e5, "post_relief": 0.05},
        ),
    ],
)
def test_a_model_with_units_is_the_model_in_si(with_units, in_si):
    assert model_from(building("800 t", with_units)) == model_from(building(8e5, with_units | in_si))


def test_a_hinge_takes_moments_and_a_storey_spring_takes_forces():
    hinge = {"law": "bilinear", "stiffness": "9e6 kN m/rad", "strength": "500 kN m"}
    section = {"modulus": "205 GPa", "area": "134 cm2", "second_moment": "77600 cm4", "hinge": hinge}
    assert read_model(FRAME, {"sections.G": section}).sections["G"].hinge.strength == 5e5
    with pytest.raises(InputError, match="strength: '500 kN' is a force, but this is a moment"):
        read_model(FRAME, {"sections.G": section | {"hinge": hinge | {"strength": "500 kN"}}})
    with pytest.raises(InputError, match="is a moment, but this is a stiffness"):
        model_from(building("800 t", hinge))


def test_configs_take_units():
    recipe = MotionRecipe(record={"file": "a", "dt": "10 ms", "band": ["0.1 Hz", 25]}, pga="400 gal", duration="1 min")
    assert (recipe.record.dt, recipe.record.band, recipe.pga, recipe.duration) == (0.01, (0.1, 25), 4, 60)
    sweep = Sweep(model="a", motions=["b"], angles=["45 deg"], collapse_drift="1/20", damper_levels=["10%"])
    assert (sweep.angles, sweep.collapse_drift, sweep.damper_levels) == ([45], 0.05, [0.1])


def test_a_sweep_varies_a_value_that_has_a_unit(tmp_path):
    write_yaml(tmp_path / "m.yaml", building("800 t", {"law": "elastic", "stiffness": "1 kN/mm"}))
    changes = [Change(key=key, value=1.5, is_factor=True) for key in ("storeys.0.mass", "damping.ratio")]
    model = variant(tmp_path / "m.yaml", None, "damper", changes)
    assert (model.storeys[0].mass, model.damping.ratio) == (1.2e6, 0.03)
    parameter = Parameter(key="storeys.0.mass", values=["800 t", 9e5])
    assert (parameter.labels, parameter.label_unit) == ([8e5, 9e5], "kg")


def test_an_assumed_value_with_a_unit_has_its_range_in_si_for_the_ensemble():
    declared = {"origin": "assumed", "value": "800 t", "reason": "made up"}
    values, declarations = split_origins({"mass": declared | {"range": ["700 t", "9e5 kg"]}})
    assert (values, declarations["mass"].value, declarations["mass"].range) == ({"mass": "800 t"}, 8e5, (7e5, 9e5))
    for ends, message in (([700, 900], "needs a unit"), (["7 m", "9 m"], "is a length"), (None, "needs a range")):
        with pytest.raises(InputError, match=message):
            split_origins({"mass": declared | {"range": ends}})


def test_a_declared_unit_that_converts_nothing_is_warned_of(tmp_path):
    law = {"law": "elastic", "stiffness": 1e8}
    write_yaml(tmp_path / "m.yaml", building({"origin": "published", "value": 8000, "unit": "t"}, law))
    with pytest.warns(TaishinWarning, match="`unit` is only a label.*`value: 8000 t`"):
        read_model(tmp_path / "m.yaml")
    write_yaml(tmp_path / "m.yaml", building({"origin": "published", "value": "800 t"}, law))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert read_model(tmp_path / "m.yaml").storeys[0].mass == 8e5
