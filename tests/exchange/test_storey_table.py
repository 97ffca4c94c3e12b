"""Tables of storeys as design programs print them."""

import warnings

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from taishin.analysis.dampers import damper_levels
from taishin.analysis.modal import natural_modes
from taishin.errors import InputError, TaishinWarning
from taishin.exchange.importing import import_model
from taishin.exchange.storey_export import storey_dataset
from taishin.models.model import model_from
from taishin.presentation.tidy import write_result

G = 9.80665
HEADINGS = "階,重量(kN),階高(mm),K1(kN/mm),Q1(kN),K2/K1,Q2(kN),K3/K1"
PLAIN = f"{HEADINGS}\n2,4900,3600,500,1000,0.4,2000,0.02\n1,9800,4000,1000,3000,0.25,6000,0.01\n"
# Worked by hand: height, mass, the two corners and the hardening, from the bottom up.
EXPECTED = [(4, 9.8e6 / G, 0.003, 3e6, 0.015, 6e6, 0.01), (3.6, 4.9e6 / G, 0.002, 1e6, 0.007, 2e6, 0.02)]


@pytest.fixture
def imported(tmp_path):
    def imported(content, **options):
        (tmp_path / "table.csv").write_text(content, encoding="utf-8")
        return import_model(tmp_path / "table.csv", **options)

    return imported


def numbers(model):
    laws = [storey.springs["frame"] for storey in model.storeys]
    return [
        (storey.height, storey.mass, *law.points[0], *law.points[1], law.hardening)
        for storey, law in zip(model.storeys, laws, strict=True)
    ]


FORMS = {
    "plain": PLAIN,
    "corner points and masses": "Story,Mass (t),Height (m),d1 (mm),Q1 (kN),d2 (mm),Q2 (kN),d3 (mm),Q3 (kN)\n"
    "Story1,999.322,4,3,3000,15,6000,115,7000\nStory2,499.661,3.6,2,1000,7,2000,107,3000\n",
    "stiffnesses under a row of units": "層,W,H,初期剛性 K1,K2,K3,Qc,Qy\n,kN,cm,kN/cm,kN/cm,kN/cm,kN,kN\n"
    "RF,4900,360,5000,2000,100,1000,2000\n2F,9800,400,10000,2500,100,3000,6000\n合計,14700\n",
    "tonnes of force": "階,重量(t),階高(m),剛性(t/cm),δ1(cm),δ2(cm),K2/K1(%),K3/K2\n"
    "1階,499.661,3.6,509.858,0.2,0.7,40,0.05\nB1階,999.322,4,1019.716,0.3,1.5,25,0.04\n",
    "the secant stiffness at yield": "階,W(kN),h(m),K(kN/mm),Qc(kN),Qy(kN),αy,降伏後剛性比\n"
    "PH1,4900,3.6,500,1000,2000,0.571429,0.02\n1,9800,4,1000,3000,6000,0.4,0.01\n",
    "headings that span two rows": "階,重量,階高,第1折点,,第2折点,,K3/K1\n,,,変位,せん断力,変位,せん断力\n"
    ",kN,m,mm,kN,mm,kN\n2,4900,3.6,2,1000,7,2000,1/50\n1,9800,4,3,3000,15,6000,1/100\n",
    "groups above the headings": ",,,Point 1,,Point 2\n"
    "Level,Weight [kN],Height [m],Drift [mm],Shear [kN],Drift [mm],Shear [kN],Post-yield ratio\n"
    "Roof,4900,3.6,2,1000,7,2000,0.02\nLevel 2,9800,4,3,3000,15,6000,0.01\n",
    "units after underscores": "floor,weight_kN,height_m,k1_kN_per_mm,shear1_kN,disp2_mm,shear2_kN,hardening\n"
    "1,9800,4,1000,3000,15,6000,0.01\n2,4900,3.6,500,1000,7,2000,0.02\n",
    "bare numbers in SI": "storey,weight,height,K1,Q1,K2/K1,Q2,K3/K1\n"
    "1,9.8e6,4,1e9,3e6,0.25,6e6,0.01\n2,4.9e6,3.6,5e8,1e6,0.4,2e6,0.02\n",
    "more than it needs": f"A title\n{HEADINGS},δ1(mm),δ2(mm),ΣW(kN),Ai\n"
    "2,4900,3600,500,1000,0.4,2000,0.02,2.0,7.0,4900,1.3\n1,9800,4000,1000,3000,0.25,6000,0.01,3.0,15,14700,1\n",
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_same_model(imported, form):
    assert numbers(imported(FORMS[form])) == [pytest.approx(storey, rel=1e-5) for storey in EXPECTED]


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(storeys=st.permutations(range(1, 13)), columns=st.permutations(range(4)))
def test_the_order_of_rows_and_columns_does_not_matter(imported, storeys, columns):
    rows = [
        ["storey", "mass (t)", "height (m)", "K (kN/mm)"],
        *([f"{n}F", "500", "3.5", str(900 - n)] for n in storeys),
    ]
    model = imported("\n".join(",".join(row[column] for column in columns) for row in rows))
    assert [storey.springs["frame"].stiffness for storey in model.storeys] == [(900 - n) * 1e6 for n in range(1, 13)]


def test_one_corner_is_bilinear_and_rows_of_one_storey_are_springs_side_by_side(imported):
    model = imported("階,ばね,質量(t),階高(m),K(kN/mm),Qy(kN),K2/K1\n1,frame,500,4,600,,\n1,damper,,,300,900,0.02\n")
    frame, damper = model.storeys[0].springs.values()
    assert (frame.law, damper.law, damper.strength, damper.hardening) == ("elastic", "bilinear", 9e5, 0.02)


def test_a_steel_damper_has_no_viscous_damping_and_keeps_that_through_a_table(imported, tmp_path):
    heading = "storey,spring,mass (t),height (m),K (kN/mm),Qy (kN),K2/K1,damping\n"
    model = imported(heading + "1,frame,500,4,600,,,0.02\n1,damper,,,300,900,0.02,\n")
    # The dashpot goes with the frame's 600 kN/mm alone, and the mode with all 900.
    assert natural_modes(model)["damping_ratio"].item() == pytest.approx(0.02 * 600 / 900)

    with warnings.catch_warnings(action="error", category=TaishinWarning):
        write_result(storey_dataset(model), tmp_path / "again.csv")
    assert not import_model(tmp_path / "again.csv").storeys[0].springs["damper"].damped
    content = model.content()
    content["storeys"][0]["springs"]["damper"]["damped"] = True
    with pytest.warns(TaishinWarning, match="cannot hold the model's damped"):
        storey_dataset(model_from(content))


@pytest.mark.parametrize("name", ["ダンパー", "ﾀﾞﾝﾊﾟｰ", "制振ブレース", "Damper", "steel damper 1"])
def test_a_damper_is_known_by_its_usual_names(imported, name):
    model = imported(
        f"階,ばね,質量(t),階高(m),K(kN/mm),Qy(kN),K2/K1\n1,主架構,500,4,600,,\n1,{name},,,300,980.665,0.02\n"
    )
    assert damper_levels(model) == {"x": pytest.approx(0.2)}
    assert natural_modes(model)["damping_ratio"].item() == pytest.approx(0.02 * 600 / 900)


@pytest.mark.parametrize("name", ["主架構（ダンパー除く）", "frame without dampers", "非制振部", "no damper"])
def test_a_name_that_may_deny_being_a_damper_is_refused(imported, name):
    with pytest.raises(InputError, match=r"line 2, column 2 .*may or may not be a damper"):
        imported(f"階,ばね,質量(t),階高(m),K(kN/mm)\n1,{name},500,4,600\n")


@pytest.mark.parametrize("heading", ["終局せん断力", "Vmax (kN)", "capacity [tf]", "ultimate shear"])
def test_a_column_that_may_be_a_strength_is_not_ignored_in_silence(imported, heading):
    with pytest.warns(TaishinWarning, match="ignored the column"):
        imported(f"階,質量(t),階高(m),K(kN/mm),{heading}\n1,500,4,600,3000\n")


def test_a_column_chooses_the_stiffness_of_the_damping(imported):
    table = "階,質量(t),階高(m),K(kN/mm),減衰定数,減衰タイプ\n2,500,4,600,3%,{}\n1,500,4,600,,{}\n"
    assert imported(table.format("瞬間剛性比例型", "")).damping.stiffness == "tangent"
    assert imported(table.format("", "Initial")).damping.stiffness == "initial"
    with pytest.raises(InputError, match=r"line 3.*one kind of damping"):
        imported(table.format("tangent", "初期剛性比例"))
    with pytest.raises(InputError, match=r"line 2.*should be initial"):
        imported(table.format("Rayleigh", ""))


def test_what_the_table_does_not_say_is_warned_of_unless_an_option_or_a_column_says_it(imported, recwarn):
    with pytest.warns(TaishinWarning, match="loops that do not degrade and 2% damping"):
        imported(PLAIN)
    recwarn.clear()
    by_options = imported(PLAIN, law="takeda", damping=0.03)
    by_columns = imported(
        PLAIN.replace("\n", ",武田モデル,3\n").replace("K1,武田モデル,3", "K1,復元力特性,減衰定数(%)")
    )
    assert by_options == by_columns and not recwarn
    assert (by_options.storeys[0].springs["frame"].law, by_options.damping.ratio) == ("takeda", 0.03)


def test_an_option_settles_the_order_or_the_direction(imported):
    unnamed = "\n".join(line.partition(",")[2] for line in PLAIN.splitlines())
    assert imported(unnamed, order="top-first") == imported(PLAIN)
    headings, *rows = PLAIN.splitlines()
    both = "\n".join([f"方向,{headings}", *(f"X,{row[:-1]}" for row in rows), *(f"Y方向,{row}" for row in rows)])
    assert imported(both, axis="y") == imported(PLAIN)
    for content, options, message in (
        (unnamed, {}, "give --order"),
        (both, {}, "give --axis"),
        (PLAIN, {"order": "bottom-first"}, "is not bottom-first"),
    ):
        with pytest.raises(InputError, match=message):
            imported(content, **options)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("\n2,", "\n3,", "line 2, column 1 .*the storey below this one is missing"),
        ("\n1,", "\n3,", "storeys below it are missing"),
        ("\n2,", "\n1,", "the same storey as on line 2"),
        ("\n2,", "\ntop,", "'top' does not say where"),
        ("K1(kN/mm)", "K1", "K1.*has no unit"),
        ("K1(kN/mm)", "K1(kN)", "the unit 'kN' is not known"),
        ("階高(mm)", "階高(m)", "line 3, column 3 .*4000 is outside"),
        (",0.4,", ",40,", "line 2: K2/K1 is 40"),
        (",0.4,", ",,", "line 2: does not place its second corner"),
        (",2000,", ",900,", "line 2.*second corner must lie"),
        (",1000,0.4", ",,0.4", "corner before it is not given"),
        (",500,", ",-500,", "line 2, column 4 .*greater than 0"),
        ("K3/K1", "δ1(mm)", "first stiffness is 1e.09 by K1, but 3e.11 by Q1/δ1"),
        ("重量(kN)", "ΣW(kN)", "needs a column"),
        ("K3/K1", "Q3(kN)", "has a third corner"),
    ],
)
def test_a_faulty_table_is_refused_at_its_place(imported, old, new, message):
    with pytest.raises(InputError, match=rf"table\.csv.*{message}"):
        imported(PLAIN.replace(old, new, 1))


def test_running_totals_and_units_in_a_title_are_not_passed_over(imported):
    with pytest.raises(InputError, match="above the ground"):
        imported("storey,mass (t),height (m),K (kN/mm)\n1,500,4,900\n2,500,7.5,800\n3,500,11,700\n")
    with pytest.warns(TaishinWarning, match="running totals"):
        imported("storey,mass (t),height (m),K (kN/mm)\n1,1500,4,900\n2,1000,4,800\n3,500,4,700\n")
    with pytest.raises(InputError, match="has no unit"):
        imported("単位: kN, m\n階,重量,階高,K1\n1,50000,4,900000\n")
    with pytest.warns(TaishinWarning, match="ignored the column Kx"):
        imported("storey,mass (t),height (m),K (kN/mm),Kx\n1,500,4,900,1\n")


@pytest.mark.parametrize("name", ["again.csv", "again.xlsx"])
def test_a_model_that_is_written_as_a_table_is_read_again(imported, tmp_path, name):
    model = imported(PLAIN, law="muto", damping=0.03)
    write_result(storey_dataset(model), tmp_path / name)
    again = import_model(tmp_path / name)
    assert (again.damping.ratio, again.storeys[1].springs["frame"].law) == (0.03, "muto")
    assert numbers(again) == [pytest.approx(storey) for storey in EXPECTED]
    with pytest.warns(TaishinWarning, match="cannot hold the model's p_delta"):
        storey_dataset(model.model_copy(update={"p_delta": True}))


ISOLATED = """\
storey,weight (kN),height (m),spring,law,K1 (kN/mm),Kd (kN/mm),Qd (kN),Cd (kN),exponent,count,clearance (mm)
2,4900,4.6,,,500
1,4900,3.6,,,600
ISO,9800,1.5,lead,LRB,13,1,100,,,4,600
ISO,,,rubber,,0.8,,,,,2
ISO,,,,viscous_damper,200,,,500,0.3
"""


def test_an_isolation_storey_has_its_clearance_its_bearings_and_its_dampers(imported):
    layer, *above = imported(ISOLATED, law="takeda").storeys
    assert layer.isolation.clearance == 0.6 and [storey.isolation for storey in above] == [None, None]
    assert {name: law.model_dump(exclude_defaults=True) for name, law in layer.springs.items()} == {
        "lead": {"stiffness": 52e6, "post_yield_stiffness": 4e6, "characteristic_strength": 400e3},
        "rubber": {"stiffness": 1.6e6},
        "damper": {"stiffness": 2e8, "coefficient": 5e5, "exponent": 0.3},
    }


def test_a_bearing_may_be_given_by_its_yield_shear_under_japanese_headings(imported):
    headings = "階,重量(kN),階高(m),復元力特性,K1(kN/mm),K2/K1,Qy(kN),クリアランス(cm),減衰定数"
    model = imported(f"{headings}\n免震層,9800,1.5,鉛プラグ入り積層ゴム,100,0.1,1000,50,0\n1,4900,3.6,,600,,,,0.03\n")
    bearing = model.storeys[0].springs["bearing"]
    assert (bearing.post_yield_stiffness, bearing.characteristic_strength) == pytest.approx((1e7, 9e5))
    assert model.damping.ratio == 0.03


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (",4,600", ",4,", "line 4, column 12 .*is missing"),
        (",,,,,2\n", ",,,,,2,500\n", "line 5, column 12 .*differs"),
        ("13,1,100", "13,,100", "line 4: gives no stiffness after yield"),
        ("13,1,100", "13,1,", "line 4: gives no strength"),
        ("rubber,,0.8,,,", "rubber,elastic,0.8,,50,", "line 5, column 8 .*only for a row with the law lead_rubber"),
        ("200,,,500", "200,1,,500", "line 6, column 7 .*no meaning for a viscous damper"),
        ("Cd (kN)", "Cd (kN s/cm)", "line 6, column 9 .*goes with an exponent of 1"),
        ("Cd (kN)", "Cd", "line 6, column 9 .*has no unit"),
        ("500,0.3", "500,3", "line 6.*exponent"),
        (",4,600", ",4.5,600", "line 4, column 11 .*whole number"),
        ("2,4900,4.6,,,500\n1,", "1,4900,4.6,,,500\n2,", "'ISO' does not say where"),
    ],
)
def test_a_faulty_device_is_refused_at_its_place(imported, old, new, message):
    with pytest.raises(InputError, match=rf"table\.csv.*{message}"):
        imported(ISOLATED.replace(old, new, 1))
