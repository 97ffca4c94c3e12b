"""The files of the California Strong Motion Instrumentation Program.

These are its V2 files, old and new, which USC's follow, and its evenly sampled V1 files.
"""

import re
from typing import NamedTuple

from taishin.errors import InputError
from taishin.io.fields import NUMBER, to_number
from taishin.io.lines import Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.reading import (
    Channel,
    not_acceleration,
    step_from_rate,
)
from taishin.motions.formats.samples import read_samples, stated_width
from taishin.motions.options import ReadOptions
from taishin.motions.units import declared_units, mentioned_units

_TITLE = re.compile(r"\s*(un)?corrected accelerogram", re.IGNORECASE)
_SPECTRA = re.compile(r"\s*response and fourier amplitude spectra", re.IGNORECASE)
_CHANNEL = re.compile(r"\s*(?:chan\s*\d+\s*:|comp )\s*(?P<name>\S+(?: deg)?)", re.IGNORECASE)
# The line above each run of samples. A V2 file gives their step, and a V1 file their rate.
_ANNOUNCEMENT = re.compile(
    r"\s*(?P<count>\d{1,12})\s+(?:"
    rf"points of (?P<quantity>acc|vel|dis)\w* data equally spaced at\s*(?P<step>{NUMBER})"
    rf"|accelerogram points at\s*(?P<rate>{NUMBER})\s*pts/sec)",
    re.IGNORECASE,
)
_END_OF_CHANNEL = "/&"
_QUANTITIES = {"acc": "acceleration", "vel": "velocity", "dis": "displacement"}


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
    if any(_SPECTRA.match(text) for _, text in lines.head[:3]):
        raise not_acceleration("spectrum")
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
    text = announcement.string[:200]
    units = declared_units(text) or mentioned_units(text)
    return Channel(version, values, units[0] if units else None, dt, name=block.name)


def _is_csmip(lines: Lines) -> bool:
    head = [text for _, text in lines.head[:120]]
    if any(map(_ANNOUNCEMENT.match, head)):
        return True
    has_title = any(_TITLE.match(text) or _SPECTRA.match(text) for text in head[:3])
    return has_title and any(map(_CHANNEL.match, head))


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
            abbreviation = announcement["quantity"] or "acc"
            blocks.append(_Block(name, _QUANTITIES[abbreviation.lower()], line, announcement))

    if not blocks:
        cause = "it is cut short"
        raise InputError(f"holds no evenly sampled acceleration: {cause}")
    accelerations = [block for block in blocks if block.quantity == "acceleration"]
    if not accelerations:
        raise not_acceleration(blocks[0].quantity)
    if channel_count > len(accelerations):
        cause = f"the samples of only {len(accelerations)} can be found"
        raise InputError(f"has {channel_count} channels, but {cause}")
    return accelerations


FORMAT = RecordFormat("csmip", read, rank=40)
