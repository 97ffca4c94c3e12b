"""The COSMOS strong-motion format 1.20.

A file holds raw counts (V0), uncorrected acceleration (V1) or corrected acceleration (V2).
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from taishin.errors import InputError
from taishin.io.lines import Line, Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.reading import Channel, known_unit, not_acceleration
from taishin.motions.formats.samples import (
    next_header_line,
    read_header_values,
    read_samples,
    stated_width,
)
from taishin.motions.options import ReadOptions
from taishin.motions.units import quantity_in

_TITLE = re.compile(r"(?P<kind>.{0,60})\(Format v0?1\.\d+ with\s*\d+ text lines\)", re.IGNORECASE)
_CHANNEL = re.compile(r"\s*Sta Cha[n:]*\s*\d*\s*:\s*(?P<name>\S+(?: deg)?)", re.IGNORECASE)
_REALS = re.compile(r"\s*(?P<count>\d{1,4})\s+Real.header values", re.IGNORECASE)
_SAMPLES = re.compile(
    r"\s*(?P<count>\d{1,12})\s.{0,40}?pts.{0,60}?units\s*=\s*(?P<unit>[^(,]*)",
    re.IGNORECASE,
)

# Places in the header of real numbers, counted from 0.
_MICROVOLTS_PER_COUNT = 21
_RAW_STEP = 33
_VOLTS_PER_G = 41
_GAIN = 46
_STEP_IN_MS = 61


@dataclass
class _Block:
    """One quantity of one channel, with a header of its own that starts at `line`."""

    line: int
    quantity: str
    name: str = ""


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The chosen channel, or None if the file is in another format."""
    if not any(_TITLE.match(text) for _, text in lines.head[:10]):
        return None
    blocks = _find_blocks(lines)
    accelerations = [block for block in blocks if block.quantity == "acceleration"]
    if not accelerations:
        raise not_acceleration(blocks[0].quantity)
    chosen = pick_channel([block.name for block in accelerations], options.component)
    block = accelerations[chosen]
    return replace(_read_block(lines.after(block.line), options), name=block.name)


def _find_blocks(lines: Lines) -> list[_Block]:
    blocks: list[_Block] = []
    for line, text in lines:
        # Looking for the bracket first saves matching the pattern against every line of samples.
        title = _TITLE.match(text) if "(" in text else None
        if title:
            kind = title["kind"]
            quantity = "spectrum" if "spectr" in kind.lower() else quantity_in(kind)
            blocks.append(_Block(line, quantity or "acceleration"))
            continue
        channel = _CHANNEL.match(text)
        if channel and blocks:
            blocks[-1].name = channel["name"]
    return blocks


def _read_block(lines: Iterator[Line], options: ReadOptions) -> Channel:
    reals = _read_reals(lines)
    line, announcement = _skip_to(lines, _SAMPLES)
    width = stated_width(announcement.string, default=0)
    values = read_samples(lines, int(announcement["count"]), line, width, ends_the_file=False)
    dt = reals[_STEP_IN_MS] / 1000 if _STEP_IN_MS in reals else reals.get(_RAW_STEP)
    unit = announcement["unit"]
    if not unit.lower().startswith("count"):
        return Channel("cosmos", values, known_unit(unit, line, options), dt)
    if options.factor is not None:
        return Channel("cosmos", values, None, dt)

    if _MICROVOLTS_PER_COUNT not in reals or _VOLTS_PER_G not in reals or not len(values):
        cause = "holds counts, but not the recorder's and the sensor's constants"
        raise InputError(f"{cause}; use its V1 or V2 file, or give --unit and --factor")
    volts_per_count = 1e-6 * reals[_MICROVOLTS_PER_COUNT]
    volts_per_g = reals[_VOLTS_PER_G] * reals.get(_GAIN, 1.0)
    values -= values.mean()
    values *= volts_per_count / volts_per_g
    return Channel("cosmos", values, "g", dt, treatment="from counts, mean removed")


def _read_reals(lines: Iterator[Line]) -> dict[int, float]:
    """The header's real numbers by their place. Those that are not positive count as unknown."""
    _, announcement = _skip_to(lines, _REALS)
    width = stated_width(announcement.string, default=0)
    values = read_header_values(lines, int(announcement["count"]), width)
    return {place: value for place, value in enumerate(values) if value > 0}


def _skip_to(lines: Iterator[Line], pattern: re.Pattern[str]) -> tuple[int, re.Match[str]]:
    """The number and the match of the next line that starts with `pattern`."""
    while True:
        line, text = next_header_line(lines)
        found = pattern.match(text)
        if found:
            return line, found


FORMAT = RecordFormat("cosmos", read, rank=20)
