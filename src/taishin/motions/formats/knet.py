"""The ASCII format of NIED's K-NET and KiK-net: counts, with a scale factor and an offset."""

import re

from taishin.errors import InputError
from taishin.io.lines import NUMBER, Lines, to_number
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.reading import Channel, ReadOptions, pick, read_samples, step_of
from taishin.motions.units import unit_named

# KiK-net numbers its channels: first the borehole, then the surface.
_KIK_NET = {"1": "NS1", "2": "EW1", "3": "UD1", "4": "NS2", "5": "EW2", "6": "UD2"}
_HEADER_LINES = 30


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    head = [(number, re.sub(r'[\s,;"]+', " ", text[:200]).strip()) for number, text in lines.head[:_HEADER_LINES]]

    def field(label: str, value: str = "") -> tuple[int, re.Match[str]]:
        for number, text in head:
            if found := re.match(rf"{re.escape(label)} ?{value}", text, re.IGNORECASE):
                return number, found
        raise InputError(f"its K-NET header has no readable line '{label}'")

    def number_in(label: str) -> float:
        line, found = field(label, f"({NUMBER})")
        return to_number(found[1], line)

    labels = ("origin time", "station code", "sampling freq(hz)", "scale factor")
    if sum(text.lower().startswith(labels) for _, text in head) < 3:
        return None
    rate, direction = number_in("Sampling Freq(Hz)"), field("Dir.", "(.*)")[1][1]
    line, scale = field("Scale Factor", rf"({NUMBER}) ?\((.+?)\) ?/ ?({NUMBER})")
    full_scale, unit, counts = to_number(scale[1], line), unit_named(scale[2]), to_number(scale[3], line)
    if not (full_scale > 0 and counts > 0):
        raise InputError(f"line {line}: the scale factor must be positive")
    pick([_KIK_NET.get(direction, direction)], options.component)

    dt, count = step_of(rate), rate * number_in("Duration Time(s)")
    values = read_samples(lines.after(field("Memo")[0]), count, field("Duration Time(s)")[0])
    if len(values) < 2:
        raise InputError("holds no samples")
    values -= values.mean()
    values *= full_scale / counts
    return Channel("knet", values, unit, dt, _peak_warning(head, max(values.max(), -values.min())))


def _peak_warning(head: list[tuple[int, str]], peak: float) -> str:
    for number, text in head:
        stated = re.match(rf"max\. ?acc\. ?\(gal\) ?({NUMBER})", text, re.IGNORECASE)
        if stated and abs(to_number(stated[1], number) - peak) > 0.01 * peak + 0.002:
            return f"line {number} states a peak of {stated[1]} gal, but the samples give {peak:.3f} gal"
    return ""


FORMAT = RecordFormat("knet", read, rank=10)
