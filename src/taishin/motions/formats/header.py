"""What the free text above a table of samples states: the time step and the number of samples."""

import re
from typing import NamedTuple

from taishin.errors import InputError
from taishin.io.lines import Line
from taishin.motions.formats.reading import step_from_rate

_VALUE = r"(?P<value>\d++(?:[.,]\d++)?+(?:e[-+]?\d++)?+|\.\d++)"
# What may stand between a name and its value: a unit in brackets, a short word, punctuation.
_LINK = r"(?: ?[(\[](?P<before>[a-z秒]{1,4})[)\]])?(?: of| is)?[\s:=,;#\"]*"
_STEP_NAMES = (
    r"\bdt|[δ⊿∆]t|\bdelta[ _]?t|time[ _]?(?:step|increment|interval)"
    r"|sampl\w+[ _](?:interval|period)|equal spacing"
    r"|刻み(?:時間|幅)?|(?:時間|サンプリング)間隔|サンプリング周期"
)
_STEP = (
    rf"(?:{_STEP_NAMES})"
    rf"{_LINK}{_VALUE} ?(?P<after>ms|ミリ秒)?"
)
_RATE_NAMES = r"sampl\w+[ _]?(?:rate|freq\w*\.?)|サンプリング(?:周波数|レート)"
_COUNT_NAMES = r"\bnpts|\bndata|(?:number|no\.?) of (?:data )?(?:points|samples|data)|データ(?:個|点)?数"
_RATES = (
    rf"(?:{_RATE_NAMES}){_LINK}{_VALUE} ?(?P<after>khz|m?s(?![a-df-z]))?",
    rf"{_VALUE} ?(?:samples?(?:/| per )s|sps\b)(?P<before>)(?P<after>)",
)
_COUNTS = (
    rf"(?:{_COUNT_NAMES})[\s:=,;\"]*(\d{{1,12}})\b(?!\.)",
    r"\bn ?= *(\d{3,12})\b(?!\.)",
    r"(?<![\w.,])(\d{3,12}) (?:data )?(?:points|samples)\b(?!/| per)",
)


class StatedCount(NamedTuple):
    """The number of samples that a header promises, and the line that does so."""

    line: int
    samples: int


def stated_step(header: list[Line]) -> float | None:
    """The time step in s, from a step or a sampling rate that the header states."""
    text = "\n".join(text for _, text in header).lower()
    step = re.search(_STEP, text)
    if step:
        return _seconds(step)
    for pattern in _RATES:
        rate = re.search(pattern, text)
        if not rate:
            continue
        unit = _unit(rate) or "hz"
        if unit == "khz":
            return step_from_rate(_value(rate) * 1000)
        if "hz" in unit:
            return step_from_rate(_value(rate))
        return _seconds(rate)  # Some headers call the time step a rate.
    return None


def stated_count(header: list[Line]) -> StatedCount | None:
    for pattern in _COUNTS:
        for line, text in header:
            found = re.search(pattern, text.lower())
            if found:
                return StatedCount(line, int(found[1]))
    return None


def check_stated_count(stated: StatedCount | None, count: int) -> None:
    """Refuse a file whose `count` of samples is not the one that its header states."""
    if stated is None or stated.samples == count:
        return
    message = f"line {stated.line} promises {stated.samples} samples, but {count} follow"
    if count < stated.samples:
        message += "; the file is cut short or has a gap"
    raise InputError(message)


def _value(found: re.Match[str]) -> float:
    return float(found["value"].replace(",", "."))


def _unit(found: re.Match[str]) -> str:
    """The unit before or after the value, which may be empty."""
    return found["before"] or found["after"] or ""


def _seconds(found: re.Match[str]) -> float:
    if _unit(found).startswith(("ms", "ミリ")):
        return _value(found) / 1000
    return _value(found)
