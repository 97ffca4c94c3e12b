"""Uncorrected accelerograms in Caltech's layout, "Volume I": of USC, CSMIP, Chile's RENADIC and Iran's BHRC.

Each channel has 13 lines of text, 7 of integers and 7 of reals. Then come pairs of time and acceleration or, in BHRC's
files, accelerations alone.
"""

import math
import re
from dataclasses import dataclass
from itertools import dropwhile, islice

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.fields import NUMBER, field_width, to_number, words_in
from taishin.io.lines import Line, Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.reading import Channel, step_from_rate
from taishin.motions.formats.samples import check_count, read_samples
from taishin.motions.formats.times import even_step
from taishin.motions.options import ReadOptions
from taishin.motions.units import declared_units

_TITLE = re.compile(r"\W*(?:(?P<bhrc>vol1\w* file)|(?:file\s*\d+ of )?uncorrected accelerogram data)", re.IGNORECASE)
_CHANNEL = re.compile(r"\s*(?:chan\s*\d+\s*:|comp )\s*(?P<name>\S+(?: deg)?)", re.IGNORECASE)
_COUNT = re.compile(
    rf"\s*no\. of points\s*=\s*(?P<count>\d{{1,12}})\W+(?:duration|record length)\s*=\s*(?P<duration>{NUMBER})",
    re.IGNORECASE,
)
# Later volumes, and CSMIP's evenly sampled files, repeat this header and then announce their samples.
_ANOTHER_VOLUME = re.compile(r"^\W*corrected acc|spectra|points of acc|accelerogram points at", re.IGNORECASE)
_INTEGERS = re.compile(r"[-\d\s]{40,}")
_LINES_OF_INTEGERS = 7
_LINES_OF_REALS = 7
_PAIR_WIDTH = 7


@dataclass
class _Block:
    """One channel's header."""

    name: str = ""
    count_line: int = 0
    count: int = 0
    duration: float = 0.0


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The chosen channel, or None if the file is in another format."""
    titles = [title for _, text in lines.head[:3] if (title := _TITLE.match(text))]
    if not titles or not any(_COUNT.match(text) for _, text in lines.head[:20]):
        return None
    if any(_ANOTHER_VOLUME.search(text) for _, text in lines.head[:60]):
        return None
    blocks = _find_blocks(lines)
    block = blocks[pick_channel([block.name for block in blocks], options.component)]
    if not block.count:
        raise InputError(f"the header of the channel {block.name} gives no number of points")

    below = list(islice(lines.after(block.count_line), 40))
    numbers = list(dropwhile(lambda line: not _INTEGERS.fullmatch(line[1]), below))
    units = [unit for _, text in below[: len(below) - len(numbers)] for unit in declared_units(text)]
    header = numbers[: _LINES_OF_INTEGERS + _LINES_OF_REALS]
    if len(header) < _LINES_OF_INTEGERS + _LINES_OF_REALS:
        raise InputError("ends within its header, so it is cut short")
    data = lines.after(header[-1][0])
    width = field_width([text for _, text in numbers[len(header) :]])
    unit = units[0] if units else None

    if titles[0]["bhrc"]:
        values = read_samples(data, block.count, block.count_line, width, ends_the_file=False)
        return Channel("bhrc", values, unit, _bhrc_step(header, block), name=block.name)
    pairs = read_samples(data, 2 * block.count, block.count_line, width or _PAIR_WIDTH, ends_the_file=False)
    values, dt, treatment = _at_even_steps(pairs[::2], pairs[1::2].copy(), options)
    return Channel("volume-1", values, unit, dt, name=block.name, treatment=treatment)


def _find_blocks(lines: Lines) -> list[_Block]:
    blocks: list[_Block] = []
    for line, text in lines:
        if _TITLE.match(text):
            blocks.append(_Block())
        elif blocks and (channel := _CHANNEL.match(text)):
            blocks[-1].name = channel["name"]
        elif blocks and (size := _COUNT.match(text)):
            if blocks[-1].count:
                raise InputError(f"line {line}: belongs to a channel whose first line is missing")
            blocks[-1].count_line = line
            blocks[-1].count = int(size["count"])
            blocks[-1].duration = to_number(size["duration"], line)
    return blocks


def _bhrc_step(header: list[Line], block: _Block) -> float:
    """The sampling rate starts the second line of reals. The duration must agree with it."""
    line, text = header[_LINES_OF_INTEGERS + 1]
    rate = to_number(next(iter(words_in(text)), ""), line)
    dt = step_from_rate(rate or block.count / (block.duration or math.inf))
    if abs(block.count * dt - block.duration) > 2 * dt + 1e-3:
        stated = f"{block.count} samples in {block.duration:g} s"
        raise InputError(f"line {block.count_line} states {stated}, but line {line} states {rate:g} samples a second")
    return dt


def _at_even_steps(times: Floats, values: Floats, options: ReadOptions) -> tuple[Floats, float, str]:
    """A film was digitised at uneven times, between which its trace is straight. Only the user may choose a step."""
    if len(times) < 2:
        raise InputError("needs at least two samples")
    try:
        return values, even_step(times, options.dt, lambda index: f"sample {index + 1}"), ""
    except InputError:
        steps = np.diff(times)
    if (steps < 0).any():
        index = int((steps < 0).argmax()) + 1
        raise InputError(f"sample {index + 1}: its time, {times[index]:g} s, is before that of the sample above it")
    if not options.dt:
        usual = f"mostly {np.median(steps):.3g} s and up to {steps.max():.3g} s"
        raise InputError(f"was digitised at uneven steps, {usual}; give --dt to interpolate it, or use its V2 file")
    count = check_count((times[-1] - times[0]) // options.dt + 1)
    even_times = times[0] + options.dt * np.arange(count)
    return np.interp(even_times, times, values), options.dt, f"interpolated from {len(times)} uneven samples"


FORMAT = RecordFormat("volume_one", read, rank=38)
