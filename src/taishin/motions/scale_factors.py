"""Finds a title or a heading which says that a file's numbers are not simply in their unit.

Such a line seldom says whether its factor has been applied already, or whether to multiply or to divide. So no reader
applies it: the user does.
"""

import re
from collections.abc import Iterable

from taishin.io.lines import Line
from taishin.motions.units import BASE_UNIT, WORD_FOR_UNIT, normalised

_NUMBER = r"(?P<value>[-+]?(?:\d++(?:[.,]\d*+)?+|\.\d++)(?:[ed][-+]?\d++)?+(?: ?[/^(] ?[-\w]+)?)"
_POWER_OF_TEN = r"(?P<value>10\^?-?\d\d?|10{1,9}|1e[-+]?\d\d?|0?\.0{0,9}1|1/10{1,9})(?![\d.])"
_LINK = r"(?: ?[(\[][^)\]]{0,20}[)\]])?(?: of| is)?[\s:=,;\"x×*]*"
_COUNTS = r"(?:counts?|digits?|lsb|bits?|m?volts?|m?v|カウント)"
_NAMES = (
    r"(?<!time )(?<!time_)scal(?:e|ing)[ _]?(?:factor|coef\w*)"
    r"|(?:conversion|calibration|multipl\w+|amplitude|cal\.?)[ _]?(?:factor|coef\w*|constant)"
    r"|(?:^\W*|[,;] ?)(?:scale|scaling|factor|sf|gain|calib\w*|係数)(?= ?[:=,;\d.])|multiplier"
    r"|factor de escala|fator de escala|fattore di scala|facteur d.[eé]chelle|skal\w*faktor"
    r"|(?:multiply|divide)(?: \w+){0,3} by|be (?:multiplied|divided|scaled) by"
    r"|(?<!応答)倍率|(?:換算|校正|較正|変換|スケール)(?:係数|値|ファクター?)"
)
_PATTERNS = (
    rf"(?:{_NAMES}){_LINK}{_NUMBER}",
    rf"(?:scaled|multiplied|divided)(?: by)?(?: a factor of)? {_POWER_OF_TEN}",
    rf"{_POWER_OF_TEN} ?倍",
    rf"(?<![a-z])(?:{BASE_UNIT}|acc\w*|加速度)[)\]]? ?[(\[]? ?[x×*·] ?{_POWER_OF_TEN}",  # gal x 100
    rf"(?:[(\[]|{WORD_FOR_UNIT}\W*) ?[x×*] ?{_POWER_OF_TEN}",  # (x10 gal)
    rf"[(\[] ?(?P<value>0?\.0{{0,9}}1)[ *]?{BASE_UNIT} ?[)\]]",  # (0.1 gal)
    rf"(?<![a-z]){BASE_UNIT}(?: ?/ ?| per ){_COUNTS}\b|\b(?:counts?|digits?|lsb)(?: ?/ ?| per ){BASE_UNIT}\b",
    rf"(?:{WORD_FOR_UNIT}(?: of| are| is| in)?\W*|\bin |\braw ){_COUNTS}\b",
    r"[(\[] ?(?:counts?|digits?|m?volts?|mv) ?[)\]]",
    rf"(?:acc\w*|加速度) ?[(\[] ?{_POWER_OF_TEN}[ *]?{BASE_UNIT} ?[)\]]",  # acc (10 gal)
    rf"\bin 0?\.0{{0,9}}1[ *]?{BASE_UNIT}(?![a-z\d/])|\b(?:tenths|hundredths|thousandths) of",
    # As in `Unit: 0.5 gal`. A power of ten there is a unit that the readers know.
    rf"{WORD_FOR_UNIT}(?: of)?[ :=]*(?!(?:10*(?:\.0*)?|0?\.0*10*)(?![\d.]))\d*\.?\d+ ?{BASE_UNIT}(?![a-z])",
    rf"\b1 ?{_COUNTS} ?= ?[\d.]",
    r"(?<![a-z])[dk]m/s(?:ec)?(?:\^?2|/s)",  # Units of acceleration that no reader converts.
    r"^\W*counts\W*$|(?:acc\w*|加速度) ?[(\[]v[)\]]",
)


def stated_scale(lines: Iterable[Line]) -> str | None:
    """For a message: the first line that states a factor other than 1, or that speaks of counts or volts."""
    for line, text in lines:
        for pattern in _PATTERNS:
            for found in re.finditer(pattern, normalised(text)):
                value = found.groupdict().get("value") or ""
                if not re.fullmatch(r"\+?1([.,]0*)?([ed][-+]?0+)?", value):
                    return f"line {line}: {text.strip()[:60]!r}"
    return None
