from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from taishin.assessment.survey.joints import DIAPHRAGM_CODES, WELD_CODES, classify_joints
from taishin.assessment.survey.sections import BEAM_CODES, COLUMN_CODES, classify_sections
from taishin.assessment.survey.sheet import classify_sheet
from taishin.papers.survey.published import read_printed

PRINTED = read_printed(Path(__file__).parents[2] / "data" / "published" / "survey.yaml")
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}


@pytest.mark.parametrize(
    "respell",
    [str, str.lower, lambda text: text.replace("\n", " "), lambda text: text.translate(FULL_WIDTH)],
    ids=["as printed", "lower case", "on one line", "full width"],
)
def test_table_5_gives_table_6(respell):
    sheet = classify_sheet(**{cell: respell(text) for cell, text in PRINTED.example_sheet.items()})
    assert sheet.codes() == PRINTED.example_codes
    assert (sheet.sections.column_shape, sheet.joints.weld) == ("M", "S")
    # The paper has no rule for the forged ring either.
    assert sheet.unread == ("鋼管柱は", "鋼管柱用リング状鍛鋼製継手金物を使用")


@pytest.mark.parametrize(
    ("table", "code_of"),
    [
        ("Table 1(a), columns", lambda wording: classify_sections(f"柱：{wording}").column_shape),
        ("Table 1(b), beams", lambda wording: classify_sections(f"梁：{wording}").beam_shape),
        ("Table 2, through member", lambda wording: classify_joints(f"仕口：{wording}").diaphragm),
        ("Table 3, connection", lambda wording: classify_sheet(joints=f"仕口：{wording}").codes()["joint_web"]),
        ("Table 4, weld", lambda wording: classify_joints(f"仕口：{wording}").weld),
    ],
)
def test_every_printed_wording_gets_its_code(table, code_of):
    expected = {wording: code for code, wordings in PRINTED.codes[table].items() for wording in wordings}
    assert {wording: code_of(wording) for wording in expected} == expected


@pytest.mark.parametrize(
    ("cell", "column", "beam"),
    [
        ("柱:ﾛｰﾙBOX 大梁:BH-700x200x12x19 小梁:ロールH", "B", "Hw"),
        ("柱は溶接BOXと鋼管、はりは圧延H及び組立H", "M", "M"),
        ("柱:溶接BOX、極厚H(低層部) 梁:BH", "Bw", "Hw"),
        ("柱:溶接BOX(鉄塔部は鋼管)、極厚H 梁:BH", "M", "Hw"),
        ("柱:溶接BOX 展望階…鋼管 梁:BH", "Bw", "Hw"),
        ("柱:溶接BOX 地下階はSRC造 梁:BH", "Bw", "Hw"),
        ("地下階:SRC造\n柱:十字形 梁:ロールH\n地上階:鉄骨造\n柱:溶接BOX 梁:BH", "Bw", "Hw"),
        ("地上階 柱:溶接BOX 梁:BH 地下階 柱:極厚H 梁:ロールH", "Bw", "Hw"),
        ("", "N", "N"),
    ],
)
def test_only_the_steel_frame_of_the_main_building_counts(cell, column, beam):
    sections = classify_sections(cell)
    assert (sections.column_shape, sections.beam_shape, sections.unread) == (column, beam, ())


@pytest.mark.parametrize(
    ("cell", "frame", "code"),
    [
        ("柱:十字形", "地上階:鉄骨造 地下階:鉄骨鉄筋コンクリート造", "Cr"),
        ("柱:十字形、溶接BOX", "鉄骨造、鉄骨鉄筋コンクリート造", "Bw"),
        ("柱:鉄骨造…十字形", "鉄骨造、鉄骨鉄筋コンクリート造", "Cr"),
    ],
)
def test_a_cruciform_column_that_may_be_encased_is_left_out(cell, frame, code):
    assert classify_sections(cell, frame).column_shape == code


@pytest.mark.parametrize("wording", ["鋼管コンクリート", "角形鋼管", "箱形断面", "H形断面", "溶接BOX以外"])
def test_a_shape_that_no_rule_covers_is_reported_and_not_guessed(wording):
    sections = classify_sections(f"柱：{wording} 梁：BH")
    assert (sections.column_shape, sections.beam_shape, sections.unread) == ("?", "Hw", (wording,))


@pytest.mark.parametrize(
    ("cell", "flange", "web", "weld"),
    [
        ("梁継手:フランジ溶接、ウェブ高力ボルト", "W", "B", "S"),  # Rule 1.
        ("梁継手:フランジ、ウェブとも溶接", "W", "W", "S"),
        ("梁継手 フランジ:溶接 ウェブ:HTB", "W", "B", "S"),
        ("梁継手:フランジ・ウェブ共高力ボルト摩擦接合", "N", "N", "F"),  # Rule 2.
        ("仕口:工場溶接 梁継手:フランジ現場溶接、ウェブ高力ボルト", "W", "W", "F"),  # The joint is described.
        ("柱・はり仕口:工場溶接(一部現場溶接)", "W", "W", "S (F)"),
        ("仕口:フランジ工場溶接、ウェブ現場高力ボルト", "W", "B", "F"),
        ("仕口:工場溶接(鉄塔部は現場溶接)", "W", "W", "F"),
        ("柱継手:現場溶接 ブレース継手:現場溶接", "N", "N", "N"),
        ("仕口:溶接", "W", "W", "N"),
    ],
)
def test_the_beam_ends_follow_the_sheet_and_then_the_two_rules(cell, flange, web, weld):
    sheet = classify_sheet(joints=cell)
    codes = sheet.codes()
    assert (codes["joint_flange"], codes["joint_web"], codes["joint_weld"], sheet.unread) == (flange, web, weld, ())


@pytest.mark.parametrize(
    "cell",
    [
        "仕口:現場溶接は用いない",
        "現場溶接",
        "仕口:現場ロボット溶接 梁継手:高力ボルト",
        "仕口:特殊溶接 梁継手:フランジ溶接、ウェブ高力ボルト",
    ],
)
def test_a_weld_in_doubt_is_reported_and_not_guessed(cell):
    joints = classify_joints(cell)
    assert joints.weld == "?" and len(joints.unread) == 1


@pytest.mark.parametrize(
    ("wording", "code"),
    [
        ("柱貫通形式(内ダイアフラム)", "Ci"),
        ("鑄造ダイヤフラム", "Co"),
        ("柱通しダイヤフラム", "?"),
        ("内ダイヤフラム、通しダイヤフラム", "?"),
    ],
)
def test_the_diaphragm_refines_a_through_column(wording, code):
    joints = classify_joints(f"仕口部：{wording}")
    assert (joints.diaphragm, bool(joints.unread)) == (code, code == "?")


WORDS = ["柱", "梁", "継手", "仕口", "溶接", "現場", "BOX", "H", "フランジ", "地下階", "は", "十字", *"：、() \n…x"]


@given(st.lists(st.sampled_from(WORDS), max_size=30).map("".join) | st.text())
def test_any_text_gets_known_codes_and_a_doubt_is_never_silent(text):
    sheet = classify_sheet(text, text, text)
    codes = (sheet.sections.column_shape, sheet.sections.beam_shape, sheet.joints.diaphragm, sheet.joints.weld)
    for code, known in zip(codes, (COLUMN_CODES, BEAM_CODES, DIAPHRAGM_CODES, WELD_CODES), strict=True):
        assert code in known
    assert "?" not in codes or sheet.unread
