"""Units in their many spellings, and the unit and quantity that a heading or a title names."""

import re

from taishin.constants import GRAVITY
from taishin.io.numerals import plain

UNITS = {
    "g": GRAVITY,
    "gal": 0.01,
    "cm/s2": 0.01,
    "m/s2": 1.0,
    "mm/s2": 0.001,
    "in/s2": 0.0254,
    "ft/s2": 0.3048,
    "mg": GRAVITY / 1000,
}
"""The units of acceleration, with their factors to m/s2."""
LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}

_LENGTH = r"(mm|cm|m|in|ft)(?:ch(?:es)?)?"
_SECOND = r"(?:sec(?:ond)?s?|s|秒)"
_PER_SECOND_SQUARED = (
    rf"(?: ?[/_] ?{_SECOND} ?(?:(?:\^|\*\*)? ?2|/ ?{_SECOND}|s)"  # /s2, /s^2, /sec/sec, /ss
    r"|[ .·*]?s\^?-2|ps2|/\(s\*s\))"
)
# A pattern of the ways to write each unit, and its usual spelling.
_SPELLINGS = {
    rf"{_LENGTH}{_PER_SECOND_SQUARED}": r"\1/s2",
    rf"{_LENGTH} ?[/_] ?{_SECOND}": r"\1/s",
    "gals?|ガル": "gal",
    "kine|カイン": "cm/s",
    "g(?:'?s)?": "g",
    "mg": "mg",
    _LENGTH: r"\1",
}
_UNIT = rf"(?P<unit>{'|'.join(_SPELLINGS)})(?![a-z\d/^*]| ?/)"
_IN_BRACKETS = rf"[(\[] ?(?:in |(?:units?|単位)[ :=]*)?{_UNIT} ?[)\]]"
_DECLARED = rf"(?:\bunits?|単位)(?: of| are| is| in|は)?[ :=,;\t\"(\[]*{_UNIT}"
_AT_THE_END = rf"(?:^|(?<=[^\d%(\[ ])[ _:/]|(?<=\d)_|(?<=度)){_UNIT}$"
_AFTER_IN = rf"\bin (?!in\b|m\b){_UNIT}"
# A unit in a line about a peak value or about the site need not be that of the samples.
_NOT_ABOUT_THE_SAMPLES = re.compile(r"max|peak|\bpg[avd]|最大|wave velocity|\bvs|depth|height|elevation|dist|深さ|標高")
_QUANTITIES = {
    "acceleration": r"(?<![a-z])acc|加速度",
    "velocity": r"(?<![a-z])vel(?:oc|(?![a-z]))|(?<!加)速度",
    "displacement": r"(?<![a-z])dis(?:pl|p?(?![a-z]))|変位",
}


def unit_named(text: str) -> str | None:
    """The usual spelling of a unit of acceleration, velocity or length.

    For example, `CM/SEC/SEC` gives `cm/s2`. Any other text gives None.
    """
    text = _normalised(text)
    for pattern, usual in _SPELLINGS.items():
        found = re.fullmatch(pattern, text)
        if found:
            return found.expand(usual)
    return None


def unit_in_heading(heading: str) -> str | None:
    """The unit of a heading such as `acc (gal)`, `acc_g`, `NS [m/s^2]` or `gal`.

    A factor in front, as in `0.1 gal`, makes the unit unknown.
    """
    text = _normalised(heading)
    found = re.search(_IN_BRACKETS, text) or _unit_at_the_end(text)
    if not found:
        return None
    follows_a_number = re.search(r"\d", text[: found.start()])
    if follows_a_number and _NOT_ABOUT_THE_SAMPLES.search(text):
        return None
    return unit_named(found["unit"])


def unit_in_header(lines: list[str]) -> str | None:
    """The unit of acceleration, or else of velocity, that the lines above the data declare.

    It is None if they name different units of acceleration.
    """
    units = set()
    for line in lines:
        units |= _units_in_line(_normalised(line))
    accelerations = sorted(unit for unit in units if unit in UNITS)
    if accelerations:
        factors = {UNITS[unit] for unit in accelerations}
        return accelerations[0] if len(factors) == 1 else None
    velocities = sorted(unit for unit in units if quantity_of(unit) == "velocity")
    return velocities[0] if velocities else None


def quantity_of(unit: str) -> str:
    """What a unit, in its usual spelling, measures."""
    if unit in UNITS:
        return "acceleration"
    return "velocity" if "/" in unit else "displacement"


def quantity_in(lines: list[str]) -> str | None:
    """What a heading or some titles call the data. Acceleration wins if several are named."""
    texts = [_normalised(line) for line in lines]
    text = " ".join(text for text in texts if not _NOT_ABOUT_THE_SAMPLES.search(text))
    for quantity, pattern in _QUANTITIES.items():
        if re.search(pattern, text):
            return quantity
    return None


def quantity_in_heading(heading: str) -> str | None:
    """The quantity that a heading names by its unit, or else by its words."""
    unit = unit_in_heading(heading)
    return quantity_of(unit) if unit else quantity_in([heading])


def _normalised(text: str) -> str:
    """In lower case, with ordinary characters and single spaces."""
    return " ".join(plain(text).lower().split())


def _unit_at_the_end(text: str) -> re.Match[str] | None:
    found = re.search(_AT_THE_END, text)
    if not found:
        return None
    # A short unit counts only after a symbol or a quantity. The G of `Station G` is not a unit.
    if found["unit"] in ("g", "m", "in", "ft") and found.start() > 2 and not quantity_in([text]):
        return None
    return found


def _units_in_line(text: str) -> set[str]:
    mentions = [re.search(_DECLARED, text)]
    if not _NOT_ABOUT_THE_SAMPLES.search(text):
        mentions.extend(re.finditer(_IN_BRACKETS, text))
        mentions.append(re.search(_AFTER_IN, text))
    units = [unit_named(mention["unit"]) for mention in mentions if mention]
    return {unit for unit in units if unit}
