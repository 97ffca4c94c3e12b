"""Units of acceleration in their many spellings, and what a heading or a title says that its numbers are."""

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
LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}

_LENGTH, _SECOND = r"(mm|cm|m|in|ft)(?:ch(?:es)?)?", r"(?:sec(?:ond)?s?|s|秒)"
_SQUARED = rf"(?: ?[/_] ?{_SECOND} ?(?:(?:\^|\*\*)? ?2|/ ?{_SECOND}|s)|[ .·*]?s\^?-2|ps2|/\(s\*s\))"
_SPELLINGS = {
    rf"{_LENGTH}{_SQUARED}": r"\1/s2",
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
_ABOUT_A_PEAK = re.compile(r"max|peak|\bpg[avd]|最大|wave velocity|\bvs|depth|height|elevation|dist|深さ|標高")
_QUANTITIES = {
    "acceleration": r"(?<![a-z])acc|加速度",
    "velocity": r"(?<![a-z])vel(?:oc|(?![a-z]))|(?<!加)速度",
    "displacement": r"(?<![a-z])dis(?:pl|p?(?![a-z]))|変位",
}


def _plain(text: str) -> str:
    return " ".join(plain(text).lower().split())


def unit_named(text: str) -> str | None:
    """The usual spelling of a unit of acceleration, velocity or length, such as `cm/s2` for `CM/SEC/SEC`."""
    for pattern, usual in _SPELLINGS.items():
        if found := re.fullmatch(pattern, _plain(text)):
            return found.expand(usual)
    return None


def unit_in_heading(heading: str) -> str | None:
    """As in `acc (gal)`, `acc_g`, `NS [m/s^2]` or `gal`. A factor in front, as in `0.1 gal`, makes it unknown."""
    text = _plain(heading)
    at_the_end = rf"(?:^|(?<=[^\d%(\[ ])[ _:/]|(?<=\d)_|(?<=度)){_UNIT}$"
    if not (found := re.search(_IN_BRACKETS, text)):
        found = re.search(at_the_end, text)
        # The G of `Station G` is no unit.
        if found and found["unit"] in ("g", "m", "in", "ft") and found.start() > 2 and not quantity_in([text]):
            return None
    is_about_a_peak = _ABOUT_A_PEAK.search(text) and re.search(r"\d", text[: found.start()] if found else "")
    return unit_named(found["unit"]) if found and not is_about_a_peak else None


def unit_in_header(lines: list[str]) -> str | None:
    """The unit that the lines above the data declare, unless they name several of acceleration."""
    found = set()
    for text in map(_plain, lines):
        mentions = [re.search(_DECLARED, text)]
        if not _ABOUT_A_PEAK.search(text):
            mentions += [*re.finditer(_IN_BRACKETS, text), re.search(rf"\bin (?!in\b|m\b){_UNIT}", text)]
        found |= {unit for mention in mentions if mention and (unit := unit_named(mention["unit"]))}
    accelerations = sorted(found & UNITS.keys())
    if accelerations:
        return accelerations[0] if len({UNITS[unit] for unit in accelerations}) == 1 else None
    return next((unit for unit in sorted(found) if "/" in unit), None)


def quantity_of(unit: str) -> str:
    return "acceleration" if unit in UNITS else "velocity" if "/" in unit else "displacement"


def quantity_in(lines: list[str]) -> str | None:
    """What a heading or some titles call the data. A mention of acceleration outweighs the others."""
    text = " ".join(line for line in map(_plain, lines) if not _ABOUT_A_PEAK.search(line))
    return next((name for name, pattern in _QUANTITIES.items() if re.search(pattern, text)), None)
