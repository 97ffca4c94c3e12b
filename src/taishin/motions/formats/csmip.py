"""The files of the California Strong Motion Instrumentation Program.

These are its V2 files, old and new, and its evenly sampled V1 files.
"""

import re
from typing import NamedTuple

from taishin.errors import InputError
from taishin.io.fields import NUMBER, to_number
from taishin.io.lines import Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.reading import (
    Channel,
    ReadOptions,
    not_acceleration,
    pick_channel,
    step_from_rate,
)
from taishin.motions.formats.samples import read_samples, stated_width
from taishin.motions.units import unit_in_header

_TITLE = re.compile(
    r"\s*((un)?corrected accelerogram|response and fourier amplitude spectra)",
    re.IGNORECASE,
)
_CHANNEL = re.compile(r"\s*chan\s*\d+\s*:\s*(?P<name>\S+(?: deg)?)", re.IGNORECASE)
# The line above each run of samples. A V2 file gives their step, and a V1 file their rate.
_ANNOUNCEMENT = re.compile(
    r"\s*(?P<count>\d{1,12})\s+(?:"
    rf"points of (?P<quantity>accel|veloc|displ)\w* data equally spaced at\s*(?P<step>{NUMBER})"
    rf"|accelerogram points at\s*(?P<rate>{NUMBER})\s*pts/sec)",
    re.IGNORECASE,
)
_END_OF_CHANNEL = "/&"
_QUANTITIES = {"accel": "acceleration", "veloc": "velocity", "displ": "displacement"}


class _Block(NamedTuple):
    """A run of samples: its channel, its quantity, and the line that announces it."""

    name: str
    quantity: str
    line: int
    announcement: re.Match[str]


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The chosen channel, or None if the file is in another format."""
    if not _is_csmip(lines):
        return None
    blocks = _acceleration_blocks(lines)
    block = blocks[pick_channel([block.name for block in blocks], options.component)]
    announcement = block.announcement
    if announcement["step"]:
        version = "csmip-v2"
        dt = to_number(announcement["step"], block.line)
    else:
        version = "csmip-v1"
        dt = step_from_rate(to_number(announcement["rate"], block.line))
    count = int(announcement["count"])
    width = stated_width(announcement.string, default=10)
    values = read_samples(lines.after(block.line), count, block.line, width, ends_the_file=False)
    return Channel(version, values, unit_in_header([announcement.string[:200]]), dt)


def _is_csmip(lines: Lines) -> bool:
    head = [text for _, text in lines.head[:120]]
    if any(map(_ANNOUNCEMENT.match, head)):
        return True
    return any(map(_TITLE.match, head[:3])) and any(map(_CHANNEL.match, head))


def _acceleration_blocks(lines: Lines) -> list[_Block]:
    """The acceleration of every channel. A file is refused if a channel has none."""
    blocks = []
    name = ""
    channel_count = 0
    for line, text in lines:
        if text.startswith(_END_OF_CHANNEL):
            channel_count += 1
        elif channel := _CHANNEL.match(text):
            name = channel["name"]
        elif announcement := _ANNOUNCEMENT.match(text):
            abbreviation = announcement["quantity"] or "accel"
            blocks.append(_Block(name, _QUANTITIES[abbreviation.lower()], line, announcement))

    if not blocks:
        cause = "it is cut short, or holds spectra or uneven samples"
        raise InputError(f"holds no evenly sampled acceleration: {cause}")
    accelerations = [block for block in blocks if block.quantity == "acceleration"]
    if not accelerations:
        raise not_acceleration(blocks[0].quantity)
    if channel_count > len(accelerations):
        cause = f"the samples of only {len(accelerations)} can be found"
        raise InputError(f"has {channel_count} channels, but {cause}")
    return accelerations


FORMAT = RecordFormat("csmip", read, rank=40)
