"""ST-Bridge files as a whole: their text, their weights, the command, and what is refused."""

import json
import math
import re

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from st_bridge_files import FOLDER, RC, STEEL, changed, imported, line, with_more

import taishin
from taishin import InputError, TaishinWarning, natural_modes, read_model
from taishin.cli.main import main

G = 9.80665
E = 205e9
with_folder = settings(suppress_health_check=[HealthCheck.function_scoped_fixture])


def portal_period(column, span):
    """Of the steel shed under 8 kN/m2: two portals with fixed feet and members that do not stretch."""
    girder = (0.2 * 0.4**3 - 0.192 * 0.374**3) / 12
    ratio = (girder / span) / (column / 4)
    stiffness = 2 * 24 * E * column / 4**3 * (6 * ratio + 1) / (6 * ratio + 4)
    weight = 8000 * 30
    return 2 * math.pi * math.sqrt(weight / G / (stiffness - weight / 4))


def test_the_shed_has_the_periods_of_its_portals_with_the_webs_of_its_columns_along_y(tmp_path):
    strong = (0.3 * 0.3**3 - 0.29 * 0.27**3) / 12
    weak = (2 * 0.015 * 0.3**3 + 0.27 * 0.01**3) / 12
    result, _ = imported(tmp_path, STEEL)
    modes = natural_modes(result.model)
    along_x, along_y = (modes["period"].values[modes[f"mass_share_{axis}"].values.argmax()] for axis in "xy")
    assert along_x == pytest.approx(portal_period(weak, 6), rel=0.005)
    assert along_y == pytest.approx(portal_period(strong, 5), rel=0.005)


def test_the_command_writes_a_file_to_edit_and_says_what_it_did(tmp_path, capsys):
    output = tmp_path / "house.yaml"
    assert main(["import", str(FOLDER / "rc-1.3.stb"), "--floor-weight", "12 kN/m2", "-o", str(output)]) == 0
    printed = capsys.readouterr()
    assert "read 8 columns, 12 girders, 1 wall, 3 slabs\n" in printed.out
    assert "assumed 4 pinned supports" in printed.out
    assert "left out the weight of the slabs on the ground" in printed.out
    assert printed.err.startswith("warning:")
    text = output.read_text(encoding="utf-8")
    assert "\n  G1#15: [5, 6, G1]\n" in text
    assert "top_area: 4-D25, bottom_area: 3-D25, yield_strength: SD345" in text
    assert "# - 3% damping" in text

    assert main(["check", str(output), "--json"]) == 0
    check = json.loads(capsys.readouterr().out)
    assert check["members"] == {"columns": 8, "girders": 12, "beams": 0, "braces": 0, "walls": 1}
    assert check["mass"] == pytest.approx(2 * 30 * 12000 / G, rel=1e-5)


@pytest.mark.parametrize(
    ("file", "options", "cause"),
    [
        ("rc-1.3.stb", [], "give --floor-weight.*2F .30 m2 at z = 3.50 m., RF"),
        ("rc-1.3.stb", ["--floor-weight", "8"], "8 is outside .* other units"),
        ("rc-1.3.stb", ["--floor-weight", "nan"], "outside"),
        ("rc-1.3.stb", ["--floor-weight", "8 m"], "--floor-weight: '8 m' is a length"),
        ("rc-1.3.stb", ["--floor-weight", "heavy"], "no weight per area"),
        ("rc-1.3.stb", ["--floor-weight", "8000", "--weights", "other.csv"], "not both"),
        ("rc-1.3.stb", ["--floor-weight", "8000", "--law", "takeda"], "--law goes with a table"),
        ("weights.csv", ["--floor-weight", "8000"], "--floor-weight goes with an ST-Bridge file"),
    ],
)
def test_wrong_options_are_refused_and_nothing_is_written(tmp_path, capsys, file, options, cause):
    assert main(["import", str(FOLDER / file), *options, "-o", str(tmp_path / "model.yaml")]) == 1
    assert re.search(cause, capsys.readouterr().err)
    assert not list(tmp_path.iterdir())


def test_a_table_gives_each_floor_its_weight_by_name():
    with pytest.warns(TaishinWarning, match="assumed"):
        model = taishin.import_model(FOLDER / "rc-1.3.stb", weights=FOLDER / "weights.csv", damping=0.05)
    assert [floor.mass for floor in model.floors] == pytest.approx([420.5e3 / G, 310.5e3 / G], rel=1e-5)
    assert model.damping.ratio == 0.05


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("階,重量 (kN)\n1F,420\n2F,310\n", "no row for RF"),
        ("floor,weight (kN)\n2F,420\n3F,310\n", "line 3.*'3F' is none of the floors 2F"),
        ("floor,weight (kN)\n2F,420\n2F,310\n", "2F a second time"),
        ("floor,weight\n2F,420\nRF,310\n", "line 2.*14 N/m2"),
    ],
)
def test_a_table_that_may_mean_other_floors_or_units_is_refused(tmp_path, table, cause):
    (tmp_path / "weights.csv").write_text(table, encoding="utf-8")
    with pytest.raises(InputError, match=cause):
        imported(tmp_path, RC, None, tmp_path / "weights.csv")


@pytest.mark.parametrize("declared", ["UTF-8", "Shift_JIS"])
@pytest.mark.parametrize("encoding", ["cp932", "utf-8", "utf-8-sig", "utf-16"])
def test_the_bytes_decide_the_encoding(tmp_path, declared, encoding):
    result, _ = imported(tmp_path, changed(STEEL, "UTF-8", declared), encoding=encoding)
    assert (result.model.title, result.model.floors[0].name, *result.model.beams) == ("倉庫①", "R階", "小梁#9")


@settings(with_folder, max_examples=25)
@given(name=st.sampled_from(["null", "1e6", "010", "<<", "a: b", "x #y", "*a", "{a}"]) | st.text(max_size=12))
def test_any_name_stays_text_in_the_model_file(tmp_path, name):
    written = "".join(f"&#{ord(letter)};" for letter in name if letter >= " " and letter not in "\ufffe\uffff")
    text = re.sub('name="(C1|R階|倉庫①|by hand)"', f'name="{written}&#10;kind: shear"', STEEL)
    text = changed(text, 'name="G1"', f'name="{written}"')
    result, _ = imported(tmp_path, changed(text, "SN490B", ""))
    (tmp_path / "model.yaml").write_text(result.text, encoding="utf-8")
    assert read_model(tmp_path / "model.yaml") == result.model
    assert result.model.title.endswith("kind: shear")


@with_folder
@given(text=st.sampled_from([STEEL, RC]), data=st.data())
def test_a_damaged_attribute_gives_a_model_or_a_refusal_that_names_the_file(tmp_path, text, data):
    start, end = data.draw(st.sampled_from([match.span(1) for match in re.finditer('="([^"]*)"', text)]))
    value = data.draw(st.sampled_from(["", "0", "-1", "1", "7", "2.5", "1e11", "1e999", "NaN", "x", "PIN", "SRC"]))
    try:
        result, _ = imported(tmp_path, text[:start] + value + text[end:])
    except InputError as error:
        assert "building.stb" in str(error)
    else:
        assert len(result.model.columns) == text.count("<StbColumn ")


@with_folder
@given(length=st.integers(STEEL.index("<StbCommon"), len(STEEL) - 2))
def test_a_file_that_is_cut_off_anywhere_is_refused(tmp_path, length):
    with pytest.raises(InputError, match=r"building.stb, line \d+: is cut off"):
        imported(tmp_path, STEEL[:length])


@settings(with_folder, max_examples=8)
@given(angle=st.floats(0, 360), numbers=st.permutations(range(101, 113)))
def test_a_building_that_is_turned_moved_and_renumbered_keeps_its_periods(tmp_path, angle, numbers):
    def turned(match):
        place = complex(float(match[1]), float(match[2])) * complex(
            math.cos(math.radians(angle)), math.sin(math.radians(angle))
        )
        return f'x="{place.real + 35e6}" y="{place.imag - 8e6}"'

    text = re.sub(r'x="(\d+)" y="(\d+)"', turned, RC)
    text = re.sub(
        r'(StbNode(?:id)? id|idNode_\w+)="(\d+)"', lambda match: f'{match[1]}="{numbers[int(match[2]) - 1]}"', text
    )
    text = changed(text, "<StbColumn ", f'<StbColumn rotate="{angle}" ')
    periods = [natural_modes(imported(tmp_path, each)[0].model)["period"].values for each in (RC, text)]
    assert periods[1] == pytest.approx(periods[0], rel=1e-3)


REFUSED = {
    r"StbColumn C1 \(id 2\): names the node '66'": changed(STEEL, 'id_node_top="6"', 'id_node_top="66"'),
    r"StbSlab S1 \(id 10\): names the node '88'": changed(STEEL, "5 6 7 8", "5 6 7 88"),
    r"StbGirder G1 \(id 5\): names the StbSecBeam_S of id '1', which": changed(STEEL, 'Beam_S id="1"', 'Beam_S id="2"'),
    r"StbSecBeam_S G1 \(id 1\): names the shape '桁'": changed(STEEL, 'shape="梁"', 'shape="桁"'),
    r"StbSecSteelProduct 柱: such a shape": changed(STEEL, 'Build-H name="柱"', 'SteelProduct name="柱"'),
    r"StbSecBuild-H 柱: H-300x300x10x150 has plates that do not fit": changed(STEEL, 't2="15"', 't2="150"'),
    r"C1 \(id 1\): 'XY999' is no known grade": changed(STEEL, "SN490B", "XY999"),
    r"\(id 3\): is of the structure CFT": changed(
        STEEL, '"7" id_section="1" kind_structure="S"/', '"7" kind_structure="CFT"/'
    ),
    r"StbDampingDevice L \(id 100\): such members": with_more(STEEL, DampingDevice=[line(1, 6)]),
    r"StbIsolatingDevice L \(id 100\)": with_more(STEEL, IsolatingDevice=[line(1, 5)]),
    r"StbStory R階 \(id 2\): is an isolation storey": changed(STEEL, "ROOF", "ISOLATION"),
    "bends at node 9": with_more(STEEL, Girder=[line(5, 7) + "<StbNodeIdOrder>9</StbNodeIdOrder>"]),
    r"StbNode \(id 9\): has the same id": changed(STEEL, 'StbNode id="10"', 'StbNode id="9"'),
    "X is '6,000', which is no usable number": changed(STEEL, '"6000"', '"6,000"'),
    "span only 6 mm": re.sub(r'([XYZ]="\d)000', r"\1", STEEL),
    "is a mechanism": changed(STEEL, "<StbColumn ", '<StbColumn condition_top="PIN" condition_bottom="PIN" '),
    "4 girders, 1 beam, 1 slab and no column or wall": re.sub("<StbColumn .*", "", STEEL),
    "has a DOCTYPE": changed(STEEL, "<ST_BRIDGE", '<!DOCTYPE ST_BRIDGE [<!ENTITY a "b">]><ST_BRIDGE'),
    "version '3.0.0'": changed(STEEL, "2.0.2", "3.0.0"),
    "line 20: is not well-formed XML": changed(STEEL, "R階", "R&D"),
    "is XML of html": "<html/>",
    "is not XML": "storey,mass\n",
}


@pytest.mark.parametrize("cause", REFUSED)
def test_what_cannot_be_modelled_is_refused_by_name(tmp_path, cause):
    with pytest.raises(InputError, match=f"building.stb.*{cause}"):
        imported(tmp_path, REFUSED[cause])


def test_a_file_past_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "large.stb").open("wb") as file:
        file.truncate(50_100_000)
    with pytest.raises(InputError, match="the limit is 50 MB"):
        taishin.import_model(tmp_path / "large.stb", floor_weight=8000)
