"""The California Strong Motion Instrumentation Program's V2 files, old and new, and its evenly sampled V1 files."""

import re

from taishin.errors import InputError
from taishin.io.lines import NUMBER, Lines, to_number
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.reading import (
    Channel,
    ReadOptions,
    not_acceleration,
    pick,
    read_samples,
    step_of,
    width_in,
)
from taishin.motions.units import unit_in_header

_TITLE = re.compile(r"\s*((un)?corrected accelerogram|response and fourier amplitude spectra)", re.IGNORECASE)
_CHANNEL = re.compile(r"\s*chan\s*\d+\s*:\s*(\S+(?: deg)?)", re.IGNORECASE)
_SAMPLES = re.compile(
    rf"\s*(\d{{1,12}})\s+(?:points of (accel|veloc|displ)\w* data equally spaced at\s*({NUMBER})"
    rf"|accelerogram points at\s*({NUMBER})\s*pts/sec)",
    re.IGNORECASE,
)


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    head = [text for _, text in lines.head[:120]]
    if not any(map(_SAMPLES.match, head)) and not (any(map(_TITLE.match, head[:3])) and any(map(_CHANNEL.match, head))):
        return None
    channels, name, other, ends = [], "", "", 0
    for number, text in lines:
        ends += text.startswith("/&")
        if named := _CHANNEL.match(text):
            name = named[1]
        elif (found := _SAMPLES.match(text)) and (found[2] or "accel").lower() == "accel":
            channels.append((name, number, found))
        elif found:
            other = other or {"veloc": "velocity", "displ": "displacement"}[found[2].lower()]
    if not channels:
        if other:
            raise not_acceleration(other)
        raise InputError("holds no evenly sampled acceleration: it is cut short, or holds spectra or uneven samples")
    if ends > len(channels):
        raise InputError(f"has {ends} channels, but the samples of only {len(channels)} can be found")
    _, number, found = channels[pick([name for name, *_ in channels], options.component)]
    dt = to_number(found[3], number) if found[3] else step_of(to_number(found[4], number))
    values = read_samples(lines.after(number), int(found[1]), number, width_in(found.string, 10), last=False)
    return Channel("csmip-v2" if found[3] else "csmip-v1", values, unit_in_header([found.string[:200]]), dt)


FORMAT = RecordFormat("csmip", read, rank=40)
