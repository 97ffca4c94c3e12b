"""Units in their many spellings, and the unit and quantity that a heading or a title names."""

import re

from taishin.constants import GRAVITY
from taishin.io.numerals import plain
from taishin.quantities import factors

UNITS = factors("g", "gal", "cm/s2", "m/s2", "mm/s2", "in/s2", "ft/s2", "mg") | {
    "%g": GRAVITY / 100,
    "ug": GRAVITY / 1e6,
    "um/s2": 1e-6,
    "nm/s2": 1e-9,
}
"""The units of acceleration, with their factors to m/s2."""

_LENGTH = r"(mm|cm|um|nm|m|in|ft)(?:ch(?:es)?|(?<=cm)s(?=/))?"
_SECOND = r"(?:sec(?:ond)?s?|seg|s|秒)"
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
    "mg|milli[- ]?g": "mg",
    "ug|micro[- ]?g": "ug",
    "% ?g|percent g": "%g",
    _LENGTH: r"\1",
}
BASE_UNIT = rf"(?:{'|'.join(_SPELLINGS)})"
"""The pattern of a unit without a factor."""

# A unit may be a share of another. `0.1 g` may also be a record's peak, so it counts only after the word "unit".
_SMALL_POWER = r"(?:10\^?-\d\d?|1(?:\.0*)?e-\d\d?|1/10{1,9})[ *]?"
_DECIMAL_POWER = r"(?:0?\.0{0,9}10{0,9}|10{0,9}(?:\.0{0,9})?)[ *]?"
_END = r"(?:/10{1,9})?)(?![a-z\d/^*]| ?/)"
_UNIT = rf"(?P<unit>(?:{_SMALL_POWER})?{BASE_UNIT}{_END}"
_DECLARED_UNIT = rf"(?<![a-z\d/^.%])(?P<unit>(?:{_SMALL_POWER}|{_DECIMAL_POWER})?{BASE_UNIT}{_END}"
_SCALED = rf"(?P<before>{_SMALL_POWER}|{_DECIMAL_POWER})?(?P<base>.+?)(?:/(?P<after>10{{1,9}}))?"

WORD_FOR_UNIT = r"(?:units?(?![a-z])|unidad(?:es)?|einheit|単位|单位)"
_IN_BRACKETS = rf"[(\[] ?(?:in )?{_UNIT} ?[)\]]"
_AT_THE_END = rf"(?:^|(?<=[^\d%(\[ ])[ _:/]|(?<=\d)_|(?<=度)){_UNIT}$"
_AFTER_IN = rf"\b(?:in|en) {_UNIT}"
# A unit in a line about a peak value, the site or the instrument need not be that of the samples.
_NOT_ABOUT_THE_SAMPLES = re.compile(
    r"max|peak|\bpg[avd]|\brms|initial|wave velocity|\bvs|depth|height|elevation|dist|muestreo|\brange|full.scale"
    r"|trigger|最大|初期|初速|波速度|深さ|標高"
)
_QUANTITIES = {
    "acceleration": r"(?<![a-z])(?:acc(?!o|ur|es)|acel)|加速度",
    "velocity": r"(?<![a-z])vel(?:oc|(?![a-z]))|(?<!加)速度",
    "displacement": r"(?<![a-z])(?:dis(?:pl|p?(?![a-z]))|desplaz)|変位",
}
# What the samples were derived from, as in "velocity from the acceleration".
_SOURCE = re.compile(
    r"(?:\bfrom|(?:integra|deriva|differentia)\w+(?: of)?)(?: (?!from)[a-z]+){0,2} (?:acc|vel|disp)[a-z]*"
    r"(?: ?[(\[][^)\]]*[)\]])?|(?:加?速度|変位)(?:波形|記録)?(?: ?[(\[][^)\]]*[)\]] ?)?(?:から|より|[をの][積微]分)"
)


def unit_named(text: str) -> str | None:
    """The usual spelling of a unit of acceleration, velocity or length.

    For example, `CM/SEC/SEC` gives `cm/s2`, and `G/10` gives `0.1 g`. Any other text gives None.
    """
    parts = re.fullmatch(_SCALED, normalised(text))
    if not parts:
        return None
    scale = _power_of_ten(parts["before"] or "1") / float(parts["after"] or 1)
    for pattern, usual in _SPELLINGS.items():
        found = re.fullmatch(pattern, parts["base"])
        if found:
            return found.expand(usual) if scale == 1 else f"{scale:g} {found.expand(usual)}"
    return None


def base_of(unit: str) -> str:
    """A unit in its usual spelling, without any factor in front."""
    return unit.rpartition(" ")[2]


def factor_of(unit: str) -> float:
    """The factor to m/s2 of a unit of acceleration in its usual spelling."""
    scale, _, base = unit.rpartition(" ")
    return float(scale or 1) * UNITS[base]


def quantity_of(unit: str) -> str:
    """What a unit, in its usual spelling, measures."""
    if base_of(unit) in UNITS:
        return "acceleration"
    return "velocity" if "/" in unit else "displacement"


def unit_in_heading(heading: str) -> str | None:
    """The unit of a heading such as `acc (gal)`, `acc_g`, `NS [m/s^2]` or `gal`."""
    declared = declared_units(heading)
    if declared:
        return declared[0]
    text = _without_sources(heading)
    found = re.search(_IN_BRACKETS, text) or _unit_at_the_end(text)
    if not found:
        return None
    follows_a_number = re.search(r"\d", text[: found.start()])
    if follows_a_number and _NOT_ABOUT_THE_SAMPLES.search(text):
        return None
    return unit_named(found["unit"])


def declared_units(line: str) -> list[str]:
    """The units that follow the word "unit", up to any other number, as in `UNITS ARE SEC AND G/10`."""
    text = normalised(line)
    word = re.search(WORD_FOR_UNIT, text)
    if not word or _NOT_ABOUT_THE_SAMPLES.search(text[max(0, word.start() - 12) : word.start()]):
        return []
    rest = _NOT_ABOUT_THE_SAMPLES.split(text[word.end() :][:60])[0]
    units = []
    position = 0
    for found in re.finditer(_DECLARED_UNIT, rest):
        if re.search(r"\d", rest[position : found.start()]):
            break
        position = found.end()
        is_the_word_in = found["unit"] == "in" and re.match(r" ?[:(\[\w]", rest[position:])
        unit = None if is_the_word_in else unit_named(found["unit"])
        if unit:
            units.append(unit)
    return units


def mentioned_units(line: str) -> list[str]:
    """The units that a title has in brackets, or after "in"."""
    text = _without_sources(line)
    if _NOT_ABOUT_THE_SAMPLES.search(text):
        return []
    mentions = [*re.finditer(_IN_BRACKETS, text), *re.finditer(_AFTER_IN, text)]
    return [unit for mention in mentions if (unit := unit_named(mention["unit"]))]


def quantities_in(line: str) -> list[str]:
    """What a heading or a title calls the data, in the order of its words."""
    text = _without_sources(line)
    if _NOT_ABOUT_THE_SAMPLES.search(text):
        return []
    places = {
        quantity: found.start() for quantity, pattern in _QUANTITIES.items() if (found := re.search(pattern, text))
    }
    return sorted(places, key=lambda quantity: places[quantity])


def quantity_in(line: str) -> str | None:
    """The same for a field that names one quantity. Acceleration wins if several are named."""
    quantities = quantities_in(line)
    return "acceleration" if "acceleration" in quantities else next(iter(quantities), None)


def quantity_in_heading(heading: str) -> str | None:
    """The quantity that a heading names by its unit, or else by its words."""
    unit = unit_in_heading(heading)
    return quantity_of(unit) if unit else quantity_in(heading)


def normalised(text: str) -> str:
    """In lower case, with ordinary characters and single spaces."""
    return " ".join(plain(text).lower().replace("μ", "u").split())


def _without_sources(line: str) -> str:
    return _SOURCE.sub(" ", normalised(line)).strip()


def _power_of_ten(text: str) -> float:
    text = text.rstrip(" *")
    if text.startswith("1/"):
        return 1 / float(text[2:])
    return float(re.sub(r"^10\^?-", "1e-", text))


def _unit_at_the_end(text: str) -> re.Match[str] | None:
    found = re.search(_AT_THE_END, text)
    if not found:
        return None
    # A short unit counts only after a symbol or a quantity. The G of `Station G` is not a unit.
    is_short = found["unit"] in ("g", "m", "in", "ft", "um", "nm", "ug")
    if is_short and found.start() > 2 and not quantity_in(text):
        return None
    return found
