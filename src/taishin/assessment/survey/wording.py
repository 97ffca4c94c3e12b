"""Cuts a cell of a performance sheet into phrases, each under its label, without the parts that the survey omits."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from taishin.io.numerals import plain

NOT_STATED = "N"
"""The code of an item that the sheet does not mention."""
UNREAD = "?"
"""The code of an item whose wording no rule covers."""

COMPOSITE = r"鉄骨鉄筋コンクリート|SRC"
"""Steel in reinforced concrete."""

_STEEL = r"鉄骨造|S造"
# The survey omits masts, low-rise parts, observation decks, basements and concrete construction.
_OMITTED = rf"鉄塔部?|(?:低層|展望|地下)[部階]?|(?:{COMPOSITE}|鉄筋コンクリート|RC)造?部?"
# A part of the building, whether it is omitted or not.
_PART = rf"{_OMITTED}|{_STEEL}|建物部|(?:地上|高層|基準|一般)[部階]"
# A colon or a row of dots, which leads from a label to its text.
_LEADER = r"\s*(?::|\.{2,}|・{2,})"
# The text up to the next space, punctuation mark or "and".
_WORD = r"(?:(?!\.\.|及び|および|・・)[^\s、,。;/+():])+"
# Labels whose text is not coded: other members, materials, and the sizes of reinforcing bars.
_OTHER_SUBJECTS = r"(?:ブレース|筋かい|筋違い?|小梁|間柱|柱脚|床|壁|コンクリート|鉄筋|鋼材|材質)(?:継手|接合部)?"
_BAR_SIZES = r"D\d+(?:[~〜-]D\d+|以[上下])?"
# Words that give no information, such as "none" or a dash.
_EMPTY_WORD = re.compile(r"鉄骨|記載なし|なし|不明|[-―ー.・]+")
_MATCHES_NOTHING = "(?!)"
_VARIANT_CHARACTERS = str.maketrans("[]【】型鑄", "()  形鋳")


@dataclass(frozen=True)
class Phrase:
    subject: str | None
    """A key of the labels, or None for a phrase under no label that is known."""
    text: str
    is_steel: bool = False
    """Whether it stands under a heading that says steel construction."""


def phrases(cell: str, labels: Mapping[str, str], inner_labels: str = _MATCHES_NOTHING) -> Iterator[Phrase]:
    """The phrases of a cell that the survey counts, in order.

    `labels` has a pattern for each subject. The pattern `inner_labels` matches words that may have a colon too, but do
    not change the subject.

    A part of the building, such as 鉄塔部, holds to the end of its brackets or its subject. One that stands directly
    before a label is a heading, and holds until the next heading.
    """
    text = _normalised(cell)
    subject = None
    heading = ""
    parts = [""]  # The part of the building at each depth of brackets. The last one holds now.
    for token in _token_pattern(labels).finditer(text):
        if token["label"]:
            subject = next(name for name in (*labels, "other") if token[name])
            parts = [heading]
        elif token["part"]:
            parts[-1] = token["part"]
            if token["heading"] and not _is_remark(token):
                heading = token["part"]
        elif token["bracket"] == "(":
            parts.append(parts[-1])
        elif token["bracket"] == ")" and len(parts) > 1:
            parts.pop()
        elif token["word"]:
            word = token["word"]
            is_unknown_label = token["colon"] and not re.fullmatch(inner_labels, word)
            if is_unknown_label:
                subject = None
            is_omitted = subject == "other" or re.search(_OMITTED, parts[-1])
            if not is_omitted and not _EMPTY_WORD.fullmatch(word):
                yield Phrase(subject, word, is_steel=bool(re.search(_STEEL, parts[-1])))


def _token_pattern(labels: Mapping[str, str]) -> re.Pattern[str]:
    """Matches the next label, part of the building, bracket, "and" or word. Its named groups tell which it is."""
    known_subject = "|".join(f"(?P<{subject}>{pattern})" for subject, pattern in labels.items())
    other_subject = f"(?P<other>{_OTHER_SUBJECTS}|{_BAR_SIZES})"
    # The particle は may follow a label, but the は of はり (beam) is no particle.
    label = rf"(?P<label>{known_subject}|{other_subject})(?:{_LEADER}|は(?!り)|(?<=[手口部])\s)"

    first_part = rf"(?:{_PART})(?:{_LEADER}|で?は(?!り)|の|(?=\s))"
    second_part = rf"[ \t]*(?:{_PART})(?=\s)"
    label_ahead = rf"\s*(?:{'|'.join(labels.values())}){_LEADER}"
    part = rf"(?P<part>{first_part}(?:{second_part})?)(?=(?P<heading>{label_ahead})?)"

    bracket = r"(?P<bracket>[()])"
    conjunction = "及び|および"
    word = rf"(?P<word>{_WORD})(?P<colon>\s*:)?"
    return re.compile("|".join([label, part, bracket, conjunction, word]))


def _is_remark(token: re.Match[str]) -> bool:
    """In mid-line, two parts such as "地下階はSRC造" are a remark on the subject before them, and not a heading."""
    has_two_parts = len(re.findall(_PART, token["part"])) > 1
    _, _, line_so_far = token.string[: token.start()].rpartition("\n")
    return has_two_parts and line_so_far.strip() != ""


def _normalised(cell: str) -> str:
    """The cell in capitals, with one spelling for each word."""
    text = plain(cell).upper().translate(_VARIANT_CHARACTERS)
    text = re.sub("ウエブ|ウェッブ|ウエッブ", "ウェブ", text)
    text = text.replace("ダイアフラム", "ダイヤフラム")
    # "H形鋼(低層部)" becomes "(低層部:H形鋼)", which says the same.
    return re.sub(rf"({_WORD})\s*\(({_PART})(?:のみ)?\)", r"(\2:\1)", text)
