"""The ASCII format of the European and Italian strong-motion databases, ESM and ITACA.

A header of `KEY: value` lines is followed by the samples.
"""

import re

from taishin.errors import InputError
from taishin.io.fields import field_width, is_number, to_number
from taishin.io.lines import Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.reading import Channel, StatedPeak, known_unit, require_acceleration
from taishin.motions.formats.samples import read_samples
from taishin.motions.options import ReadOptions
from taishin.motions.units import quantity_in

_ENTRY = re.compile(r"\s*(?P<key>[A-Z][\w/^ ()-]{0,60}):(?P<value>.*)", re.IGNORECASE)
_STEP_KEY = "SAMPLING_INTERVAL_S"
_COUNT_KEY = "NDATA"
_PEAK_KEY = "PGA_CM/S^2"


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The file's one channel, or None if the file is in another format."""
    header, line_of = _read_header(lines)
    if _STEP_KEY not in header or not (_COUNT_KEY in header or "EVENT_NAME" in header):
        return None
    data_type = header.get("DATA_TYPE", "")
    require_acceleration("spectrum" if "SPECTR" in data_type.upper() else quantity_in(data_type))
    if not header.get(_COUNT_KEY):
        raise InputError("its header gives no NDATA, the number of samples")
    name = header.get("STREAM") or header.get("COMPONENT", "")
    pick_channel([name], options.component)

    count = to_number(header[_COUNT_KEY], line_of[_COUNT_KEY])
    header_end = max(line_of.values())
    width = field_width([text for line, text in lines.head[:200] if line > header_end])
    values = read_samples(lines.after(header_end), count, line_of[_COUNT_KEY], width)
    dt = to_number(header[_STEP_KEY], line_of[_STEP_KEY]) if header[_STEP_KEY] else None
    unit = known_unit(header.get("UNITS", ""), line_of.get("UNITS", 0), options)
    has_peak = is_number(header.get(_PEAK_KEY, ""))
    peak = StatedPeak(line_of[_PEAK_KEY], header[_PEAK_KEY], "cm/s2") if has_peak else None
    return Channel("esm", values, unit, dt, name=name, peak=peak)


def _read_header(lines: Lines) -> tuple[dict[str, str], dict[str, int]]:
    """The value and the line number of each key, by the key in capitals."""
    values = {}
    line_numbers = {}
    for line, text in lines.head[:120]:
        entry = _ENTRY.match(text)
        if entry:
            key = entry["key"].upper()
            values[key] = entry["value"].strip()
            line_numbers[key] = line
    return values, line_numbers


FORMAT = RecordFormat("esm", read, rank=50)
