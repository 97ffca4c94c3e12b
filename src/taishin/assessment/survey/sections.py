"""The shapes of a building's columns and beams, by Table 1."""

import re
from dataclasses import dataclass

from taishin.assessment.survey.wording import COMPOSITE, NOT_STATED, UNREAD, phrases
from taishin.io.numerals import plain

MIXED = "M"
_LABELS = {"column": "(?:鉄骨)?柱", "beam": "(?:鉄骨)?大?(?:梁|はり)"}
_BOX, _H, _PIPE = "(?:BOX|ボックス|箱|角形鋼管)", "[HI]", "(?:円形)?鋼管"
_BUILT = "(?:溶接|組み?立て?|ビルトアップ|ビルト|ユニバーサル)+"
_ENDING = r"形?鋼?(?:断面)?(?:材|柱|梁)?(?:-?\d[\d.X×*~]*)?"
_WELDED_BOX = rf"{_BUILT}{_BOX}|{_BOX}形?プレートビルトアップ"
_ROLLED_H = rf"(?:ロール|圧延|極厚){_H}|I形|H形鋼|H(?=-\d)"
_WELDED_H = rf"{_BUILT}{_H}|{_H}形?プレートビルトアップ|[BW]H"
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
_MATERIAL = re.compile(
    r"(?:SN|SM|SS|SA|STK|TMCP|BCP|BCR|SCW)[A-Z]*\d+[A-Z]*(?:-CF)?|(?:最大)?板厚(?:[\d.]+(?:MM)?)?|[\d.]+MM"
    r"|(?:建設|国土交通)?大臣認定品?"
)
_JOINERS = re.compile(r"一部に?|を(?:使用|併用)$|と|・")


@dataclass(frozen=True)
class Sections:
    columns: tuple[str, ...]
    beams: tuple[str, ...]
    """The codes of all the shapes that are named."""
    column_shape: str
    beam_shape: str
    """The one code that the building counts under."""
    unread: tuple[str, ...]


def classify_sections(cell: str, frame: str = "") -> Sections:
    """From a sheet's 柱・はり断面材料. `frame`, its 骨組形式種別, tells whether a cruciform column may be encased."""
    above_ground = re.sub(r"地下.*?(?=地上|$)", "", plain(f"{frame} 地上 {cell}").upper(), flags=re.DOTALL)
    may_be_encased = bool(re.search(COMPOSITE, above_ground))
    codes: dict[str | None, list[str]] = {"column": [], "beam": []}
    unread: dict[str | None, list[str]] = {"column": [], "beam": [], None: []}
    for phrase in phrases(cell, _LABELS):
        shapes = _SHAPES.get(phrase.subject or "", {})
        words = [word for word in _JOINERS.split(_MATERIAL.sub("", phrase.text)) if word]
        found = [_code(word, shapes) for word in words]
        if UNREAD in found:
            unread[phrase.subject].append(phrase.text)
        elif found:
            codes[phrase.subject] += [code for code in found if code != "Cr" or phrase.is_steel or not may_be_encased]

    columns, beams = (tuple(dict.fromkeys(codes[subject])) for subject in ("column", "beam"))
    column_shape = _one_code(columns, bool(unread["column"] or unread[None]))
    beam_shape = _one_code(beams, bool(unread["beam"] or unread[None]))
    if beam_shape == MIXED and not all(code.startswith("H") for code in beams):
        # Table 1(b) has a code for several H shapes only.
        beam_shape = UNREAD
        unread["beam"].append(f"beams of several kinds: {' '.join(beams)}")
    return Sections(columns, beams, column_shape, beam_shape, tuple(text for some in unread.values() for text in some))


def _code(word: str, shapes: dict[str, str]) -> str:
    return next((code for code, pattern in shapes.items() if re.fullmatch(f"(?:{pattern}){_ENDING}", word)), UNREAD)


def _one_code(codes: tuple[str, ...], has_unread: bool) -> str:
    if len(codes) > 1:
        return MIXED
    return codes[0] if codes else UNREAD if has_unread else NOT_STATED
