"""What the free text above a table of samples states: the time step and the number of samples."""

import re

from taishin.errors import InputError
from taishin.io.lines import Line
from taishin.motions.formats.reading import step_of

_VALUE = r"(?P<value>\d++(?:[.,]\d++)?+(?:e[-+]?\d++)?+|\.\d++)"
_THEN = r"(?: ?[(\[](?P<before>[a-z秒]{1,4})[)\]])?(?: of| is)?[\s:=,;#\"]*"
_STEP_NAMES = r"\bdt|[δ⊿∆]t|\bdelta[ _]?t|time[ _]?(?:step|increment|interval)|sampl\w+[ _](?:interval|period)"
_JAPANESE_STEP_NAMES = r"刻み(?:時間|幅)?|(?:時間|サンプリング)間隔|サンプリング周期"
_STEPS = rf"(?:{_STEP_NAMES}|equal spacing|{_JAPANESE_STEP_NAMES}){_THEN}{_VALUE} ?(?P<after>ms|ミリ秒)?"
_RATE_NAMES = r"sampl\w+[ _]?(?:rate|freq\w*\.?)|サンプリング(?:周波数|レート)"
_COUNT_NAMES = r"\bnpts|\bndata|(?:number|no\.?) of (?:data )?(?:points|samples|data)|データ(?:個|点)?数"
_RATES = (
    rf"(?:{_RATE_NAMES}){_THEN}{_VALUE} ?(?P<after>khz|m?s(?![a-df-z]))?",
    rf"{_VALUE} ?(?:samples?(?:/| per )s|sps\b)(?P<before>)(?P<after>)",
)
_COUNTS = (
    rf"(?:{_COUNT_NAMES})[\s:=,;\"]*(\d{{1,12}})\b(?!\.)",
    r"\bn ?= *(\d{3,12})\b(?!\.)",
    r"(?<![\w.,])(\d{3,12}) (?:data )?(?:points|samples)\b(?!/| per)",
)


def stated_step(header: list[Line]) -> float | None:
    text = "\n".join(text for _, text in header).lower()
    if found := re.search(_STEPS, text):
        return _seconds(found)
    for pattern in _RATES:
        if found := re.search(pattern, text):
            unit = found["before"] or found["after"] or "hz"
            return step_of(_value(found) * (1000 if unit == "khz" else 1)) if "hz" in unit else _seconds(found)
    return None


def _value(found: re.Match[str]) -> float:
    return float(found["value"].replace(",", "."))


def _seconds(found: re.Match[str]) -> float:
    return _value(found) / (1000 if (found["before"] or found["after"] or "").startswith(("ms", "ミリ")) else 1)


def stated_count(header: list[Line]) -> tuple[int, int] | None:
    """The number of samples, after the line that promises it."""
    for pattern in _COUNTS:
        for number, text in header:
            if found := re.search(pattern, text.lower()):
                return number, int(found[1])
    return None


def check_promise(promise: tuple[int, int] | None, count: int) -> None:
    if promise and promise[1] != count:
        cause = "; the file is cut short or has a gap" if count < promise[1] else ""
        raise InputError(f"line {promise[0]} promises {promise[1]} samples, but {count} follow{cause}")
