"""The V1A and V2A files of New Zealand's GeoNet.

Each channel has 16 lines of text, 4 of integers and 6 of reals. Then come its accelerations and, in a V2A file, its
velocities and displacements, with nothing between them.
"""

import math
import re
from itertools import islice, takewhile

from taishin.errors import InputError
from taishin.io.fields import NUMBER, to_number
from taishin.io.lines import Line, Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.reading import Channel, StatedPeak, known_unit
from taishin.motions.formats.samples import read_header_values, read_samples
from taishin.motions.options import ReadOptions

_TITLE = re.compile(r"\s*(un)?corrected accelerogram\b", re.IGNORECASE)
_CHANNEL = re.compile(r"\s*component\s+(?P<name>\S+)", re.IGNORECASE)
_COUNT = re.compile(r"\s*number of points\s+(?P<count>\d{1,12})\s+duration", re.IGNORECASE)
_STEP = re.compile(rf".*?(?:data at|intervals of)\s+(?P<step>{NUMBER})\s*s", re.IGNORECASE)
_RAW_UNIT = re.compile(rf".*?in units of\s+(?P<size>{NUMBER})\s*(?P<unit>\S+)", re.IGNORECASE)
_PEAK = re.compile(rf"\s*acceleration:\s*peak\s*(?P<peak>{NUMBER})\s*(?P<unit>\S+)", re.IGNORECASE)
_LAST_TEXT = re.compile(r"\s*displacement", re.IGNORECASE)

_ACROSS = 10
_WIDTH = 8
_INTEGERS = 40
_REALS = 60
# Places among the integers, and among the reals, counted from 0.
_VELOCITY_COUNT = 34
_DISPLACEMENT_COUNT = 35
_EXACT_STEP = 25


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The chosen channel, or None if the file is in another format."""
    head = [text for _, text in lines.head[:20]]
    if not all(any(map(pattern.match, head)) for pattern in (_TITLE, _COUNT, _CHANNEL)):
        return None
    starts = [line for line, text in lines if _TITLE.match(text)]
    names = [channel["name"] for _, text in lines if (channel := _CHANNEL.match(text))]
    if len(names) != len(starts):
        raise InputError(f"has {len(starts)} titles of channels, but {len(names)} lines 'Component'")
    chosen = pick_channel(names, options.component)

    block = takewhile(lambda line: not _TITLE.match(line[1]), lines.after(starts[chosen]))
    header = []
    for line, text in islice(block, 20):
        header.append((line, text))
        if _LAST_TEXT.match(text):
            break
    integers = read_header_values(block, _INTEGERS, _WIDTH)
    reals = read_header_values(block, _REALS, _WIDTH)

    count_line, size = _entry(header, _COUNT, "the number of points")
    count = int(size["count"])
    values = read_samples(islice(block, _line_count(count)), count, count_line, _WIDTH, may_be_padded=True)
    # A line that was lost would let velocities slip in, so the rest is counted too.
    expected = _line_count(integers[_VELOCITY_COUNT]) + _line_count(integers[_DISPLACEMENT_COUNT])
    found = sum(1 for _, text in block if re.match(r"\s*[-.\d]", text))
    if found != expected:
        cause = f"{found} lines follow them, where it promises {expected} of velocity and displacement"
        raise InputError(f"line {count_line} promises {count} samples, but {cause}")

    peak_line, peak = _entry(header, _PEAK, "the peak acceleration")
    peak_unit = known_unit(peak["unit"], peak_line, options)
    unit = peak_unit
    for line, text in header:
        if raw := _RAW_UNIT.match(text):
            unit = known_unit(raw["unit"], line, options)
            values *= to_number(raw["size"], line)
    stated_peak = StatedPeak(peak_line, peak["peak"], peak_unit) if peak_unit else None
    return Channel("geonet", values, unit, _step(header, reals[_EXACT_STEP]), name=names[chosen], peak=stated_peak)


def _line_count(samples: float) -> int:
    return math.ceil(min(max(samples, 0), 1e12) / _ACROSS)


def _entry(header: list[Line], pattern: re.Pattern[str], what: str) -> tuple[int, re.Match[str]]:
    for line, text in header:
        if found := pattern.match(text):
            return line, found
    raise InputError(f"its GeoNet header does not give {what}")


def _step(header: list[Line], among_reals: float) -> float:
    """The text rounds the step to milliseconds, and the reals have one more digit."""
    line, found = _entry(header, _STEP, "the time step")
    in_text = to_number(found["step"], line)
    if among_reals > 0 and abs(among_reals - in_text) > 0.00051:
        raise InputError(
            f"line {line}: states a time step of {in_text:g} s, but the numbers below it {among_reals:g} s"
        )
    return among_reals if among_reals > 0 else in_text


FORMAT = RecordFormat("geonet", read, rank=35)
