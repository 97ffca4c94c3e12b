"""The ASCII format of NIED's K-NET and KiK-net: counts, with a scale factor and an offset."""

import re
from collections.abc import Sequence

from taishin.errors import InputError
from taishin.io.fields import NUMBER, to_number
from taishin.io.lines import Line, Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.reading import Channel, StatedPeak, known_unit, step_from_rate
from taishin.motions.formats.samples import read_samples
from taishin.motions.options import ReadOptions

KIK_NET_CHANNELS = {"1": "NS1", "2": "EW1", "3": "UD1", "4": "NS2", "5": "EW2", "6": "UD2"}
"""KiK-net numbers its channels: first those in the borehole, then those at the surface."""

_HEADER_LINES = 30
_TYPICAL_LABELS = ("origin time", "station code", "sampling freq(hz)", "scale factor")
# As in 2000(gal)/8388608.
_SCALE_FACTOR = rf"(?P<full_scale>{NUMBER}) ?\((?P<unit>.+?)\) ?/ ?(?P<counts>{NUMBER})"


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The file's one channel, or None if the file is in another format."""
    header = [(line, _single_spaced(text[:200])) for line, text in lines.head[:_HEADER_LINES]]
    if sum(text.lower().startswith(_TYPICAL_LABELS) for _, text in header) < 3:
        return None
    rate = _number(header, "Sampling Freq(Hz)")
    _, direction = _entry(header, "Dir.", "(?P<name>.*)")
    scale_factor, unit = _scale_factor(header, options)
    name = KIK_NET_CHANNELS.get(direction["name"], direction["name"])
    pick_channel([name], options.component)

    dt = step_from_rate(rate)
    count = rate * _number(header, "Duration Time(s)")
    duration_line, _ = _entry(header, "Duration Time(s)")
    header_end, _ = _entry(header, "Memo")
    values = read_samples(lines.after(header_end), count, duration_line)
    if len(values) < 2:
        raise InputError("holds no samples")
    values -= values.mean()
    values *= scale_factor
    return Channel("knet", values, unit, dt, name=name, peak=_stated_peak(header), treatment="mean removed")


def _single_spaced(text: str) -> str:
    """A line without the separators and quotes that a spreadsheet may have added."""
    return re.sub(r'[\s,;"]+', " ", text).strip()


def _entry(header: Sequence[Line], label: str, pattern: str = "") -> tuple[int, re.Match[str]]:
    """The number and the match of the first line that has `label` and then `pattern`."""
    for line, text in header:
        found = re.match(rf"{re.escape(label)} ?{pattern}", text, re.IGNORECASE)
        if found:
            return line, found
    raise InputError(f"its K-NET header has no readable line '{label}'")


def _number(header: Sequence[Line], label: str) -> float:
    line, found = _entry(header, label, f"(?P<value>{NUMBER})")
    return to_number(found["value"], line)


def _scale_factor(header: Sequence[Line], options: ReadOptions) -> tuple[float, str | None]:
    """The acceleration of one count, and its unit."""
    line, found = _entry(header, "Scale Factor", _SCALE_FACTOR)
    full_scale = to_number(found["full_scale"], line)
    counts = to_number(found["counts"], line)
    if not (full_scale > 0 and counts > 0):
        raise InputError(f"line {line}: the scale factor must be positive")
    return full_scale / counts, known_unit(found["unit"], line, options)


def _stated_peak(header: Sequence[Line]) -> StatedPeak | None:
    for line, text in header:
        found = re.match(rf"max\. ?acc\. ?\(gal\) ?(?P<peak>{NUMBER})", text, re.IGNORECASE)
        if found:
            return StatedPeak(line, found["peak"], "gal")
    return None


FORMAT = RecordFormat("knet", read, rank=10)
