"""The COSMOS strong-motion format 1.20: raw counts (V0), and uncorrected (V1) or corrected (V2) acceleration."""

import re
from collections.abc import Iterator

from taishin.errors import InputError
from taishin.io.lines import Line, Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.reading import (
    Channel,
    ReadOptions,
    next_line,
    not_acceleration,
    pick,
    read_header_values,
    read_samples,
    width_in,
)
from taishin.motions.units import quantity_in, unit_named

_TITLE = re.compile(r"(.{0,60})\(Format v0?1\.\d+ with\s*\d+ text lines\)", re.IGNORECASE)
_CHANNEL = re.compile(r"\s*Sta Cha[n:]*\s*\d*\s*:\s*(\S+(?: deg)?)", re.IGNORECASE)
_REALS = re.compile(r"\s*(\d{1,4})\s+Real.header values", re.IGNORECASE)
_SAMPLES = re.compile(r"\s*(\d{1,12})\s.{0,40}?pts.{0,60}?units\s*=\s*([^(,]*)", re.IGNORECASE)

# Places in the header of real numbers, counted from 0.
_MICROVOLTS_PER_COUNT, _RAW_STEP, _VOLTS_PER_G, _GAIN, _STEP_IN_MS = 21, 33, 41, 46, 61


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    if not any(_TITLE.match(text) for _, text in lines.head[:10]):
        return None
    blocks: list[tuple[int, str, str]] = []
    for number, text in lines:
        if "(" in text and (title := _TITLE.match(text)):
            kind = "spectrum" if "spectr" in title[1].lower() else quantity_in([title[1]])
            blocks.append((number, kind or "acceleration", ""))
        elif blocks and (named := _CHANNEL.match(text)):
            blocks[-1] = (*blocks[-1][:2], named[1])
    channels = [block for block in blocks if block[1] == "acceleration"]
    if not channels:
        raise not_acceleration(blocks[0][1])
    return _read_channel(lines.after(channels[pick([name for *_, name in channels], options.component)][0]))


def _read_channel(lines: Iterator[Line]) -> Channel:
    _, found = _skip_to(lines, _REALS)
    reals = dict(enumerate(read_header_values(lines, int(found[1]), width_in(found.string, 0))))
    known = {place: value for place, value in reals.items() if value > 0}
    number, found = _skip_to(lines, _SAMPLES)
    values = read_samples(lines, int(found[1]), number, width_in(found.string, 0), last=False)
    dt = known[_STEP_IN_MS] / 1000 if _STEP_IN_MS in known else known.get(_RAW_STEP)
    if not found[2].lower().startswith("count"):
        return Channel("cosmos", values, unit_named(found[2]), dt)
    if not {_MICROVOLTS_PER_COUNT, _VOLTS_PER_G} <= known.keys() or not len(values):
        raise InputError("holds counts, but not the recorder's and the sensor's constants; use its V1 or V2 file")
    values -= values.mean()
    values *= 1e-6 * known[_MICROVOLTS_PER_COUNT] / (known[_VOLTS_PER_G] * known.get(_GAIN, 1.0))
    return Channel("cosmos", values, "g", dt)


def _skip_to(lines: Iterator[Line], pattern: re.Pattern[str]) -> tuple[int, re.Match[str]]:
    while True:
        number, text = next_line(lines)
        if found := pattern.match(text):
            return number, found


FORMAT = RecordFormat("cosmos", read, rank=20)
