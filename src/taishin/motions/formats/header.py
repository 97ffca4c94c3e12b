"""What the free text around a table of samples states of the time step and of the number of samples."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from taishin.errors import InputError
from taishin.io.lines import Line
from taishin.motions.formats.reading import step_from_rate
from taishin.motions.units import normalised

_NUMBER = r"(?:\d++(?:[.,]\d++|\.)?+|\.\d++)(?:[ed][-+]?\d++)?+"
_VALUE = rf"\+?(?P<value>{_NUMBER})(?: ?/ ?(?P<divisor>{_NUMBER}))?"
_TIME_UNIT = r"(?:(?:milli|micro|m|u)?s(?:ec(?:ond)?s?|eg)?|(?:ミリ)?秒|k?hz|sps)(?![a-z])"
# What may stand between a name and its value: a unit, a short word, punctuation.
_LINK = rf"(?:[ _]?(?:in )?[(\[]?(?:(?P<before>{_TIME_UNIT})|[a-z]*/s(?:ec)?)[)\]]?)?(?: of| is| at)?[\s:=,;#\"]*"
_AFTER = rf"(?:[ ,;\t]?[(\[]?(?P<after>{_TIME_UNIT}))?"

_STEP_NAMES = (
    r"\bdt|[δ⊿∆] ?t|\bdelta[ _]?t|time[ _-]?(?:step|increment|interval)"
    r"|sampl\w+[ _]?(?:interval|period)|equal spacing|intervalo de muestreo|zeitschritt"
    r"|刻み(?:時間|幅)?|(?:時間|サンプリング|采样)[間间]隔|サンプリング周期"
)
_RATE_NAMES = (
    r"sampl\w+[ _]?(?:rate|freq\w*\.?)|\bsampled|\b(?:fs|sps)(?= ?[:=(\[])|采样频?率"
    r"|(?:\bsampling|\brecorded at|\bdigiti[sz]ed at)(?=[ :=]*[\d.]+ ?(?:k?hz|sps))|\bsampling(?= ?[:=])"
    r"|(?:vel\w*\.?|frecuencia|tasa) de muestreo|サンプリング(?:周波数|レート)?"
)
# These may also name something else, so they count only with a value that a time step could have.
_LOOSE_STEP_NAMES = (
    r"\b(?:step(?: size)?|intervals?|increment|delta?|spacing|spaced|paso|every|sampl\w+ time)"
    r"|\btime step(?: [a-z]+){1,4}|間隔|ステップ"
)
_LONGEST_LOOSE_STEP = 0.1

_STEP = re.compile(rf"(?:{_STEP_NAMES}){_LINK}{_VALUE}{_AFTER}")
_LOOSE_STEPS = (
    re.compile(rf"(?:{_LOOSE_STEP_NAMES}){_LINK}{_VALUE}{_AFTER}(?! ?(?:k?m|g|gal|deg)\b)"),
    re.compile(rf"(?<![\w.]){_VALUE} ?(?P<after>{_TIME_UNIT}) ?(?:intervals?|(?:time )?steps?\b|刻み|間隔)"),
)
_RATES = (
    re.compile(rf"(?:{_RATE_NAMES}){_LINK}{_VALUE}{_AFTER}"),
    re.compile(r"^\W*(?:rate|freq\w*)[ :=,(\[hz)\]]*(?P<value>[1-9]\d{1,3})(?:\.0*)? ?(?:hz)?\W*$"),
    re.compile(
        rf"(?<![\w.]){_VALUE} ?(?:(?:samples?|pts|points|muestras)(?:/| per )s|sps\b|hz ?(?:sampl|サンプリング))"
    ),
)
_RATE_ALONE = re.compile(r"(?:^\W*|[,;] ?)(?P<value>\d{2,4}) ?hz ?(?:$|[,;])")
_DURATION = re.compile(
    r"(?:^\W*|[,;] ?)(?:(?:record |total )?duration|record ?length|継続時間|記録長)(?: ?\((?:s|sec|秒)\))?"
    rf"[ :=,]*(?P<value>{_NUMBER}) ?(?:s|sec|seconds|秒)?\W*(?:$|[,;])"
)
_OTHER_FREQUENCY = re.compile(r"filter|pass|cut|corner|band|natural|sine|freq|フィルタ|固有")

_COUNT_NAMES = r"\bnpts|\bndata|(?:number|no\.?) of (?:data )?(?:points|samples|data)|データ(?:個|点)?数"
_COUNTS = (
    rf"(?:{_COUNT_NAMES})[\s:=,;\"]*(\d{{1,12}})\b(?!\.)",
    r"\bn ?= *(\d{3,12})\b(?!\.)",
    r"(?<![\w.,])(\d{3,12}) (?:data )?(?:points|samples)\b(?!/| per)",
)


class StatedStep(NamedTuple):
    """A time step in s, and the line that states it."""

    line: int
    seconds: float


class StatedCount(NamedTuple):
    """The number of samples that a header promises, and the line that does so."""

    line: int
    samples: int


def stated_steps(header: Sequence[Line]) -> list[StatedStep]:
    """Every time step and sampling rate that the lines state."""
    steps = []
    for line, text in _with_values_below(header):
        steps += [StatedStep(line, seconds) for seconds in _steps_in(normalised(text))]
    return steps


def settled_step(steps: Sequence[StatedStep], known: float | None) -> float | None:
    """The one step that is stated. Among several, only the `known` step of the times or of the user decides."""
    if not steps:
        return None
    first = steps[0]
    other = next((step for step in steps if not same_step(step.seconds, first.seconds)), None)
    if not other:
        return first.seconds
    for step in steps:
        if known and same_step(step.seconds, known):
            return step.seconds
    both = f"{first.seconds:g} s on line {first.line} and {other.seconds:g} s on line {other.line}"
    raise InputError(f"states two time steps, {both}; give the right one as --dt")


def same_step(first: float, second: float) -> bool:
    """A header may round its step, as in 0.0078 s for 128 Hz."""
    return math.isclose(first, second, rel_tol=1e-2)


def stated_counts(header: Sequence[Line]) -> list[StatedCount]:
    counts = []
    for pattern in _COUNTS:
        for line, text in header:
            counts += [StatedCount(line, int(count)) for count in re.findall(pattern, text.lower())]
    return counts


def check_stated_counts(stated: Sequence[StatedCount], count: int) -> None:
    """Refuse a file whose `count` of samples is none of those that its header states."""
    if not stated or any(promise.samples == count for promise in stated):
        return
    message = f"line {stated[0].line} promises {stated[0].samples} samples, but {count} follow"
    if count < stated[0].samples:
        message += "; the file is cut short or has a gap"
    raise InputError(message)


def duration_doubt(header: Sequence[Line], duration: float) -> str:
    """A warning if the header states a duration that is far from this one, in s. Otherwise it is empty."""
    for line, text in header:
        found = _DURATION.search(normalised(text))
        if found and not math.isclose(_value(found), duration, rel_tol=0.1, abs_tol=1):
            return f"line {line} states a duration of {_value(found):g} s, but the samples last {duration:g} s"
    return ""


def asks_for_a_value(text: str) -> bool:
    """Whether a line is only the name of a step, a rate or a count, whose value would be on the next line."""
    names = rf"\W*(?:{_STEP_NAMES}|{_RATE_NAMES}|{_COUNT_NAMES})(?: ?[(\[]{_TIME_UNIT}[)\]])?\W*"
    return bool(re.fullmatch(names, normalised(text)))


def _with_values_below(header: Sequence[Line]) -> Iterator[Line]:
    """The lines, each joined with the next if that holds nothing but its value."""
    for index, (line, text) in enumerate(header):
        below = header[index + 1][1] if index + 1 < len(header) else ""
        is_a_value = re.fullmatch(rf"[\s#\"+]*{_NUMBER}[\s,;\"]*", below.lower())
        yield line, f"{text} {below}" if is_a_value else text


def _steps_in(text: str) -> Iterator[float]:
    for found in _STEP.finditer(text):
        value = _value(found)
        if value >= 1 and not _unit(found):
            # No step is so long, so it is in milliseconds or it is a rate.
            yield from (value / 1000, 1 / value)
        else:
            yield _seconds(value, _unit(found) or "s")
    for pattern in _LOOSE_STEPS:
        steps = [_seconds(_value(found), _unit(found) or "s") for found in pattern.finditer(text) if _value(found)]
        yield from (step for step in steps if step <= _LONGEST_LOOSE_STEP)
    for pattern in _RATES if _OTHER_FREQUENCY.search(text) else (*_RATES, _RATE_ALONE):
        for found in pattern.finditer(text):
            # Some headers call the time step a rate.
            usual_unit = "s" if 0 < _value(found) < 1 else "hz"
            yield _seconds(_value(found), _unit(found) or usual_unit)


def _value(found: re.Match[str]) -> float:
    def number(text: str) -> float:
        return float(text.replace(",", ".").replace("d", "e"))

    divisor = number(found.groupdict().get("divisor") or "1")
    return number(found["value"]) / divisor if divisor else math.inf


def _unit(found: re.Match[str]) -> str:
    """The unit before or after the value, which may be empty."""
    parts = found.groupdict()
    return parts.get("before") or parts.get("after") or ""


def _seconds(value: float, unit: str) -> float:
    if unit in ("hz", "sps", "khz"):
        return step_from_rate(1000 * value if unit == "khz" else value)
    if unit.startswith(("u", "micro")):
        return value / 1e6
    return value / 1000 if unit.startswith(("m", "ミリ")) else value
