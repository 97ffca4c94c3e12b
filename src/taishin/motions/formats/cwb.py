"""The text files of Taiwan's Central Weather Bureau: `#Key: value` lines above columns of time and acceleration."""

import re
from dataclasses import replace

from taishin.errors import InputError
from taishin.io.columns import Columns
from taishin.io.fields import NUMBER, to_number
from taishin.io.lines import Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.columns import read_channel
from taishin.motions.formats.reading import Channel, StatedPeak
from taishin.motions.options import ReadOptions

_SEQUENCE = re.compile(r"\W*DataSequence:\s*Time\b(?P<names>.*)", re.IGNORECASE)
_LENGTH = re.compile(rf"\W*RecordLength\(sec\):\s*(?P<seconds>{NUMBER})", re.IGNORECASE)
_RANGE = re.compile(rf"\W*AmplitudeMAX\.\s*(?P<name>\w+):\s*(?P<high>{NUMBER})\s*~\s*(?P<low>{NUMBER})", re.IGNORECASE)


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The chosen channel, or None if the file is in another format."""
    header = [(line, text[:200]) for line, text in lines.head[:40]]
    sequence = next(filter(None, (_SEQUENCE.match(text) for _, text in header)), None)
    if not sequence:
        return None
    table = Columns(lines)
    names = re.findall(r"\w+", sequence["names"])
    if table.count != len(names) + 1:
        raise InputError(f"its header names the time and {len(names)} channels, but it has {table.count} columns")
    table.headings = ["time (s)", *names]
    channel = read_channel(table, options)

    for line, text in header:
        if length := _LENGTH.match(text):
            _check_length(channel, to_number(length["seconds"], line), line)
        extremes = _RANGE.match(text)
        if extremes and channel.unit and extremes["name"] == channel.name:
            is_positive = to_number(extremes["high"], line) >= -to_number(extremes["low"], line)
            largest = extremes["high" if is_positive else "low"]
            channel = replace(channel, peak=StatedPeak(line, largest, channel.unit))
    return replace(channel, format="cwb")


def _check_length(channel: Channel, stated: float, line: int) -> None:
    dt = channel.dt or 0.0
    found = len(channel.values) * dt
    if abs(found - stated) > 1.5 * dt:
        raise InputError(f"line {line} promises {stated:g} s of samples, but {found:g} s follow")


FORMAT = RecordFormat("cwb", read, rank=58)
