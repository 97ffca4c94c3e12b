"""A building's beam-to-column joints and splices, by Tables 2 to 4 and the two rules that follow them."""

import re
from dataclasses import dataclass, field

from taishin.assessment.survey.wording import NOT_STATED, UNREAD, phrases

SITE = "S"
SHOP = "F"
WELD_CODES = (SITE, SHOP, NOT_STATED, UNREAD)
DIAPHRAGM_CODES = ("Ct", "Ci", "Co", "C", "B", NOT_STATED, UNREAD)
"""Table 2: a through, inner or outer diaphragm; a through column whose diaphragm is not stated; a through beam."""

_WELDED = "W"
_BOLTED = "B"

_BEAM = "大?(?:梁|はり)"
_LABELS = {
    "joint": rf"柱[・、,と-]?{_BEAM}の?(?:継手|仕口|接合)部?|(?:{_BEAM}端部?の?)?仕口部?|{_BEAM}端(?:接合)?部",
    "column_splice": "柱の?継手部?",
    "beam_splice": rf"{_BEAM}の?継手部?",
}
_INNER_LABELS = "(?:梁?フランジ|梁?ウェブ|・|とも|共)+"
_PARTS = ("flange", "web")
# Each known word is read as its key. A filler says nothing.
_WORDS = {
    "flange": "梁?フランジ",
    "web": "梁?ウェブ",
    "S": "現場",
    "F": "工場",
    "weld": "(?:突き?合わ?せ|完全溶け?込み?|部分溶け?込み?|隅肉|すみ肉)?溶接",
    "bolt": "(?:トルシア形)?(?:高力ボルト|ハイテンションボルト|HTB)(?:摩擦)?",
    "Ct": "通しダイヤフラム",
    "Ci": "内ダイヤフラム",
    "Co": "(?:外|鋳造|鋳鋼製?)ダイヤフラム",
    "C": "柱(?:貫通|通し)(?!ダイヤ)",
    "B": rf"{_BEAM}(?:貫通|通し)",
    "filler": "接合|形式?|方式|とする|とも|共に?|一部|による|にて|を?[使併]用|全て|すべて|または|又は|[はとにでの・]",
}
_WORD = re.compile("|".join(f"(?P<{name}>{pattern})" for name, pattern in _WORDS.items()))
_METHODS = {"weld": _WELDED, "bolt": _BOLTED}


@dataclass(frozen=True)
class Connection:
    """How the flanges and the web are joined, as codes of Table 3: W for welded, then B for bolted."""

    flange: tuple[str, ...]
    web: tuple[str, ...]


@dataclass(frozen=True)
class Joints:
    """What a sheet says of the connections. `joint` is the one at the beam ends."""

    joint: Connection
    column_splice: Connection
    beam_splice: Connection
    welds: tuple[str, ...]
    """Where the beam ends are welded: on site, in the shop, or both."""
    weld: str
    """The one code that the building counts under. One site-welded joint makes it site-welded."""
    diaphragm: str
    unread: tuple[str, ...]


@dataclass
class _Reading:
    """What has been said so far of one kind of connection."""

    methods: dict[str, set[str]] = field(default_factory=lambda: {part: set() for part in _PARTS})
    weld_places: set[str] = field(default_factory=set)
    unread: list[str] = field(default_factory=list)
    _current_parts: tuple[str, ...] = _PARTS
    """The parts that the next method applies to."""
    _current_place: str = ""
    """Site or shop, if one has been named for the next method."""
    _previous_word: str = ""

    def take(self, word: str) -> None:
        """Reads the next word, which is a key of `_WORDS`."""
        if word in (SITE, SHOP):
            self._current_place = word
            return
        if word in _PARTS and self._previous_word in _PARTS:
            self._current_parts = (*self._current_parts, word)
        elif word in _PARTS:
            self._current_parts = (word,)
        elif word in _METHODS:
            for part in self._current_parts:
                self.methods[part].add(_METHODS[word])
            if word == "weld" and self._current_place:
                self.weld_places.add(self._current_place)
            self._current_place = ""
        self._previous_word = word

    def skip(self, text: str) -> None:
        """Notes an unread phrase. What follows may belong to a part that it names, so it is given to no part."""
        self.unread.append(text)
        self._current_parts = ()
        self._current_place = ""
        self._previous_word = ""

    def connection(self) -> Connection:
        return Connection(flange=self._codes("flange"), web=self._codes("web"))

    def _codes(self, part: str) -> tuple[str, ...]:
        return tuple(code for code in (_WELDED, _BOLTED) if code in self.methods[part])


def classify_joints(cell: str) -> Joints:
    """Codes a sheet's 柱・はり接合部. A phrase counts only if every word of it is known."""
    readings, diaphragms = _read_phrases(cell)
    joint = readings["joint"].connection()
    beam_splice = readings["beam_splice"].connection()
    weld_places = set(readings["joint"].weld_places)
    unread_of_joint = readings["joint"].unread + readings[None].unread

    is_joint_described = joint.flange or joint.web or _mentions("溶接|ボルト", unread_of_joint)
    if not is_joint_described and _WELDED in beam_splice.flange and beam_splice.web:
        # Rule 1: a splice with welded flanges is the joint itself, and every splice is made on site.
        joint = Connection(flange=(_WELDED,), web=beam_splice.web)
        weld_places = {SITE}
    if _BOLTED in beam_splice.flange and _BOLTED in beam_splice.web:
        # Rule 2: a bolted splice joins a stub that was welded to the column in the shop.
        weld_places.add(SHOP)
    welds = tuple(code for code in (SITE, SHOP) if code in weld_places)

    unread = []
    for reading in readings.values():
        unread += reading.unread
    diaphragms = _distinct_diaphragms(diaphragms)
    if len(diaphragms) > 1:
        unread.append(f"joints of several kinds: {' '.join(diaphragms)}")
    return Joints(
        joint=joint,
        column_splice=readings["column_splice"].connection(),
        beam_splice=beam_splice,
        welds=welds,
        weld=_weld_code(welds, unread_of_joint + readings["beam_splice"].unread),
        diaphragm=_diaphragm_code(diaphragms, unread),
        unread=tuple(unread),
    )


def _read_phrases(cell: str) -> tuple[dict[str | None, _Reading], list[str]]:
    """What the cell says under each label, and the codes of the diaphragms that it names anywhere."""
    readings = {subject: _Reading() for subject in (*_LABELS, None)}
    diaphragms = []
    for phrase in phrases(cell, _LABELS, _INNER_LABELS):
        reading = readings[phrase.subject]
        keys = [str(match.lastgroup) for match in _WORD.finditer(phrase.text)]
        words = [key for key in keys if key != "filler"]
        has_unknown_words = _WORD.sub("", phrase.text) != ""
        # Only a diaphragm can be understood without a label.
        needs_label = any(word not in DIAPHRAGM_CODES for word in words)
        if has_unknown_words or (needs_label and phrase.subject is None):
            reading.skip(phrase.text)
            continue
        for word in words:
            reading.take(word)
            if word in DIAPHRAGM_CODES:
                diaphragms.append(word)
    return readings, diaphragms


def _weld_code(welds: tuple[str, ...], unread: list[str]) -> str:
    """The one code of Table 4. `unread` is the wording that may concern the beam ends."""
    if SITE in welds:
        return SITE
    if SHOP in welds:
        # One site weld in the unread wording would overturn it.
        return UNREAD if _mentions("現場", unread) else SHOP
    return UNREAD if unread else NOT_STATED


def _distinct_diaphragms(codes: list[str]) -> list[str]:
    """Each code once. A through column, C, is left out if its kind of diaphragm is named too."""
    distinct = list(dict.fromkeys(codes))
    if any(code in distinct for code in ("Ct", "Ci", "Co")):
        return [code for code in distinct if code != "C"]
    return distinct


def _diaphragm_code(diaphragms: list[str], unread: list[str]) -> str:
    """The one code of Table 2."""
    if len(diaphragms) == 1:
        return diaphragms[0]
    if diaphragms or _mentions("ダイヤフラム|貫通|通し", unread):
        return UNREAD
    return NOT_STATED


def _mentions(pattern: str, texts: list[str]) -> bool:
    return any(re.search(pattern, text) for text in texts)
