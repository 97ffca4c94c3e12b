"""Mexico's standard file of acceleration, ASA 2.0: a header of `KEY : /value/value` lines, and a column a channel."""

import re
from array import array
from collections.abc import Iterator

import numpy as np

from taishin.errors import InputError
from taishin.io.fields import to_number, words_in
from taishin.io.lines import Line, Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.header import StatedCount, StatedStep, check_stated_counts, settled_step
from taishin.motions.formats.reading import Channel, StatedPeak, known_unit, step_from_rate
from taishin.motions.formats.samples import check_count, stated_width
from taishin.motions.options import ReadOptions

_TITLE = "ARCHIVO ESTANDAR DE ACELERACION"
_RULE = re.compile(r"\s*(-{5,}\+)+")
_WIDTH = 10
_SURPLUS = 0.001
"""The files of UNAM hold a few samples more than they state. This share of them is accepted."""


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The chosen channel, or None if the file is in another format."""
    if not any(_TITLE in text.upper() for _, text in lines.head[:12]):
        return None
    rules = [line for line, text in lines.head[:150] if _RULE.match(text)]
    if len(rules) < 2:
        raise InputError("ends within its header, or lacks the ruled lines above its samples")
    header = [(line, text[:300]) for line, text in lines.head if line < rules[0]]
    names = [name for _, name in _by_channel(header, "ORIENTACION")]
    if not names:
        raise InputError("its ASA header gives no ORIENTACION, which names the channels")
    chosen = pick_channel(names, options.component)

    def number(key: str) -> Iterator[tuple[int, float]]:
        """This channel's value, if the header has one."""
        for line, text in _by_channel(header, key)[chosen : chosen + 1]:
            yield line, to_number(text, line)

    width = stated_width(f"({_entry(header, 'FORMATO DATOS')[1]})", _WIDTH)
    values = _column(lines.after(rules[1]), chosen, len(names), width)
    counts = [StatedCount(line, check_count(count)) for line, count in number("NUM. TOTAL DE MUESTRAS")]
    surplus = len(values) - counts[0].samples if counts else 0
    is_usual_surplus = 0 < surplus <= max(2, _SURPLUS * len(values))
    if not is_usual_surplus:
        check_stated_counts(counts, len(values))

    steps = [StatedStep(line, step_from_rate(rate)) for line, rate in number("VEL. DE MUESTREO")]
    steps += [StatedStep(line, step) for line, step in number("INTERVALO DE MUESTREO")]
    for line, factor in number("FACTOR DE DECIMACION"):
        if factor > 1 and not options.dt:
            raise InputError(f"line {line}: the samples are decimated, so the stated step may not hold; give --dt")
        steps = [] if factor > 1 else steps

    unit_line, unit_text = _entry(header, "UNIDADES DE LOS DATOS")
    peaks = [StatedPeak(line, f"{peak:g}", "gal") for line, peak in number("ACEL. MAX.(GAL)")]
    return Channel(
        "asa",
        np.frombuffer(values),
        known_unit(unit_text.partition("(")[0], unit_line, options),
        settled_step(steps, options.dt),
        name=names[chosen],
        peak=peaks[0] if peaks else None,
        treatment=f"{surplus} more than its header states" if is_usual_surplus else "",
    )


def _entries(header: list[Line], key: str) -> list[Line]:
    found = [(line, text) for line, text in header if text.lstrip().upper().startswith(key)]
    return [(line, text.rpartition(":")[2].strip()) for line, text in found]


def _entry(header: list[Line], key: str) -> Line:
    return next(iter(_entries(header, key)), (0, ""))


def _by_channel(header: list[Line], key: str) -> list[Line]:
    """Channels 1 to 6 are on one line, and 7 to 12 on the next. A value without a slash holds for all."""
    entries = [(line, text) for line, text in _entries(header, key) if text]
    if len(entries) == 1 and "/" not in entries[0][1] and key != "ORIENTACION":
        return entries * 12
    return [(line, part.strip()) for line, text in entries for part in text.strip("/").split("/")]


def _column(data: Iterator[Line], chosen: int, channel_count: int, width: int) -> array:
    """A channel that is shorter than the others leaves its field blank."""
    values = array("d")
    ended_at = 0
    for line, text in data:
        cells = words_in(text, width)
        if len(cells) != channel_count:
            if len(text) > width * channel_count or len(text) % width:
                raise InputError(f"line {line}: is not a row of {channel_count} fields of {width} characters")
            cells = [text[start : start + width].strip() for start in range(0, width * channel_count, width)]
        if not cells[chosen]:
            ended_at = ended_at or line
            continue
        if ended_at:
            raise InputError(f"line {ended_at}: a value is missing; a gap is never filled in")
        values.append(to_number(cells[chosen], line))
        check_count(len(values))
    return values


FORMAT = RecordFormat("asa", read, rank=55)
