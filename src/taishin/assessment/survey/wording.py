"""Cuts a cell of a performance sheet into phrases, each under its label, without the parts that the survey omits."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from taishin.io.numerals import plain

NOT_STATED = "N"
UNREAD = "?"
"""The code of an item whose wording no rule covers."""

COMPOSITE = r"鉄骨鉄筋コンクリート|SRC"
_STEEL = r"鉄骨造|S造"
_OMITTED = rf"鉄塔部?|(?:低層|展望|地下)[部階]?|(?:{COMPOSITE}|鉄筋コンクリート|RC)造?部?"
_PART = rf"{_OMITTED}|{_STEEL}|建物部|(?:地上|高層|基準|一般)[部階]"
_LEADER = r"\s*(?::|\.{2,}|・{2,})"
_WORD = r"(?:(?!\.\.|及び|および|・・)[^\s、,。;/+():])+"
_OTHER_SUBJECTS = r"(?:ブレース|筋かい|筋違い?|小梁|間柱|柱脚|床|壁|コンクリート|鉄筋|鋼材|材質)(?:継手|接合部)?"
_BAR_SIZES = r"D\d+(?:[~〜-]D\d+|以[上下])?"
_SILENT = re.compile(r"鉄骨|記載なし|なし|不明|[-―ー.・]+")


@dataclass(frozen=True)
class Phrase:
    subject: str | None
    """A key of the labels, or None for a phrase under no label that is known."""
    text: str
    is_steel: bool = False
    """Whether it stands under a heading that says steel construction."""


def phrases(cell: str, labels: Mapping[str, str], inner_labels: str = "(?!)") -> Iterator[Phrase]:
    """`labels` are patterns by subject. `inner_labels` may have a colon too, but do not change the subject.

    A part of the building, such as 鉄塔部, holds to the end of its brackets or its subject. One that stands directly
    before a label is a heading, and holds until the next heading.
    """
    any_label = "|".join(f"(?P<{subject}>{pattern})" for subject, pattern in labels.items())
    label_ahead = rf"\s*(?:{'|'.join(labels.values())}){_LEADER}"
    tokens = re.compile(
        rf"(?P<label>{any_label}|(?P<other>{_OTHER_SUBJECTS}|{_BAR_SIZES}))(?:{_LEADER}|は(?!り)|(?<=[手口部])\s)"
        rf"|(?P<part>(?:{_PART})(?:{_LEADER}|で?は(?!り)|の|(?=\s))(?:[ \t]*(?:{_PART})(?=\s))?)"
        rf"(?=(?P<heading>{label_ahead})?)"
        rf"|(?P<bracket>[()])|及び|および|(?P<word>{_WORD})(?P<colon>\s*:)?"
    )
    # "H形鋼(低層部)" says what "(低層部:H形鋼)" does.
    text = re.sub(rf"({_WORD})\s*\(({_PART})(?:のみ)?\)", r"(\2:\1)", _normalised(cell))
    subject, heading, parts = None, "", [""]
    for token in tokens.finditer(text):
        if token["label"]:
            subject, parts = next(name for name in (*labels, "other") if token[name]), [heading]
        elif token["part"]:
            parts[-1] = token["part"]
            # In mid-line, "地下階はSRC造" is a remark on the subject before it.
            is_remark = len(re.findall(_PART, token["part"])) > 1 and text[: token.start()].rpartition("\n")[2].strip()
            heading = token["part"] if token["heading"] and not is_remark else heading
        elif token["bracket"]:
            parts = [*parts, parts[-1]] if token["bracket"] == "(" else parts[:-1] or parts
        elif word := token["word"]:
            if token["colon"] and not re.fullmatch(inner_labels, word):
                subject = None
            if subject != "other" and not re.search(_OMITTED, parts[-1]) and not _SILENT.fullmatch(word):
                yield Phrase(subject, word, bool(re.search(_STEEL, parts[-1])))


def _normalised(cell: str) -> str:
    text = plain(cell).upper().translate(str.maketrans("[]【】型鑄", "()  形鋳"))
    return re.sub(r"ダイアフラム", "ダイヤフラム", re.sub(r"ウエブ|ウェッブ|ウエッブ", "ウェブ", text))
