"""The shapes of a building's columns and beams, by Table 1."""

import re
from dataclasses import dataclass

from taishin.assessment.survey.wording import COMPOSITE, NOT_STATED, UNREAD, Phrase, phrases
from taishin.io.numerals import plain

MIXED = "M"
"""The code of a building that has several shapes."""

_CRUCIFORM = "Cr"
_LABELS = {"column": "(?:鉄骨)?柱", "beam": "(?:鉄骨)?大?(?:梁|はり)"}
_BOX = "(?:BOX|ボックス|箱|角形鋼管)"
_H = "[HI]"
_PIPE = "(?:円形)?鋼管"
_BUILT = "(?:溶接|組み?立て?|ビルトアップ|ビルト|ユニバーサル)+"
# What may follow the name of a shape: words such as 形鋼 or 断面, and its dimensions.
_ENDING = r"形?鋼?(?:断面)?(?:材|柱|梁)?(?:-?\d[\d.X×*~]*)?"
_WELDED_BOX = rf"{_BUILT}{_BOX}|{_BOX}形?プレートビルトアップ"
_ROLLED_H = rf"(?:ロール|圧延|極厚){_H}|I形|H形鋼|H(?=-\d)"
_WELDED_H = rf"{_BUILT}{_H}|{_H}形?プレートビルトアップ|[BW]H"
# The wording of each code, as a pattern.
_SHAPES = {
    "column": {
        "B": rf"ロール{_BOX}|BOX形鋼",
        "Bw": _WELDED_BOX,
        "Bc": rf"冷間(?:ロール|プレス)?(?:成形)?{_BOX}",
        "Bh": rf"熱間(?:成形)?{_BOX}",
        "H": _ROLLED_H,
        "Hw": _WELDED_H,
        "P": rf"(?:成形)?{_PIPE}|Sコラム",
        "Pg": "遠心力?鋳(?:造)?鋼管|Gコラム",
        "Pc": "冷間(?:成形)?円形鋼管",
        "Cr": rf"(?:{_BUILT})?十字",
    },
    "beam": {"Bw": _WELDED_BOX, "H": _ROLLED_H, "Hw": _WELDED_H, "Hh": "ハニカム(?:H|ビーム)", "E": "[LT]形"},
}
COLUMN_CODES = (*_SHAPES["column"], MIXED, NOT_STATED, UNREAD)
BEAM_CODES = (*_SHAPES["beam"], MIXED, NOT_STATED, UNREAD)
# Steel grades, plate thicknesses and approvals say nothing of the shape.
_MATERIAL = re.compile(
    r"(?:SN|SM|SS|SA|STK|TMCP|BCP|BCR|SCW)[A-Z]*\d+[A-Z]*(?:-CF)?|(?:最大)?板厚(?:[\d.]+(?:MM)?)?|[\d.]+MM"
    r"|(?:建設|国土交通)?大臣認定品?"
)
_JOINERS = re.compile(r"一部に?|を(?:使用|併用)$|と|・")
_BELOW_GROUND = re.compile(r"地下.*?(?=地上|$)", re.DOTALL)


@dataclass(frozen=True)
class Sections:
    """What a sheet says of the shapes of the members."""

    columns: tuple[str, ...]
    beams: tuple[str, ...]
    """The codes of all the shapes that are named."""
    column_shape: str
    beam_shape: str
    """The one code that the building counts under."""
    unread: tuple[str, ...]


def classify_sections(cell: str, frame: str = "") -> Sections:
    """Codes a sheet's 柱・はり断面材料. `frame`, its 骨組形式種別, tells whether a cruciform column may be encased."""
    may_be_encased = _is_composite_above_ground(cell, frame)
    codes: dict[str | None, list[str]] = {"column": [], "beam": []}
    unread: dict[str | None, list[str]] = {"column": [], "beam": [], None: []}
    for phrase in phrases(cell, _LABELS):
        phrase_codes = _codes_in(phrase)
        if UNREAD in phrase_codes:
            unread[phrase.subject].append(phrase.text)
            continue
        for code in phrase_codes:
            is_encased = code == _CRUCIFORM and may_be_encased and not phrase.is_steel
            if not is_encased:
                codes[phrase.subject].append(code)

    columns = tuple(dict.fromkeys(codes["column"]))
    beams = tuple(dict.fromkeys(codes["beam"]))
    column_shape = _one_code(columns, unread["column"] + unread[None])
    beam_shape = _one_code(beams, unread["beam"] + unread[None])
    if beam_shape == MIXED and not all(code.startswith("H") for code in beams):
        # Table 1(b) has a code for several H shapes only.
        beam_shape = UNREAD
        unread["beam"].append(f"beams of several kinds: {' '.join(beams)}")
    all_unread = (*unread["column"], *unread["beam"], *unread[None])
    return Sections(columns, beams, column_shape, beam_shape, all_unread)


def _is_composite_above_ground(cell: str, frame: str) -> bool:
    """Whether either cell speaks of steel in reinforced concrete, other than below ground."""
    # The word 地上 between the two cells ends any remark on the basement in the first.
    text = plain(f"{frame} 地上 {cell}").upper()
    above_ground = _BELOW_GROUND.sub("", text)
    return bool(re.search(COMPOSITE, above_ground))


def _codes_in(phrase: Phrase) -> list[str]:
    """The code of each word of a phrase. Under no label, every word is unread."""
    shapes = _SHAPES[phrase.subject] if phrase.subject else {}
    words = _JOINERS.split(_MATERIAL.sub("", phrase.text))
    return [_shape_code(word, shapes) for word in words if word]


def _shape_code(word: str, shapes: dict[str, str]) -> str:
    for code, pattern in shapes.items():
        if re.fullmatch(f"(?:{pattern}){_ENDING}", word):
            return code
    return UNREAD


def _one_code(codes: tuple[str, ...], unread: list[str]) -> str:
    """The code that a building with these shapes counts under."""
    if len(codes) > 1:
        return MIXED
    if codes:
        return codes[0]
    return UNREAD if unread else NOT_STATED
