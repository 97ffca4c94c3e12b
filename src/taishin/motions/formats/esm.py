"""The ASCII format of the European and Italian strong-motion databases, ESM and ITACA: `KEY: value`, then samples."""

import re

from taishin.errors import InputError
from taishin.io.lines import Lines, field_width, to_number
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.reading import Channel, ReadOptions, not_acceleration, pick, read_samples
from taishin.motions.units import quantity_in, unit_named

_ENTRY = re.compile(r"\s*([A-Z][\w/^ ()-]{0,60}):(.*)", re.IGNORECASE)


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    entries = [(number, found) for number, text in lines.head[:120] if (found := _ENTRY.match(text))]
    header = {found[1].upper(): found[2].strip() for _, found in entries}
    line_of = {found[1].upper(): number for number, found in entries}
    if "SAMPLING_INTERVAL_S" not in header or not header.keys() & {"NDATA", "EVENT_NAME"}:
        return None
    kind = header.get("DATA_TYPE", "")
    if (quantity := "spectrum" if "SPECTR" in kind.upper() else quantity_in([kind])) not in (None, "acceleration"):
        raise not_acceleration(str(quantity))
    if not header.get("NDATA"):
        raise InputError("its header gives no NDATA, the number of samples")
    pick([header.get("STREAM") or header.get("COMPONENT", "")], options.component)

    count, step = to_number(header["NDATA"], line_of["NDATA"]), header["SAMPLING_INTERVAL_S"]
    end = entries[-1][0]
    width = field_width([text for number, text in lines.head[:200] if number > end])
    values = read_samples(lines.after(end), count, line_of["NDATA"], width)
    dt = to_number(step, line_of["SAMPLING_INTERVAL_S"]) if step else None
    return Channel("esm", values, unit_named(header.get("UNITS", "")), dt)


FORMAT = RecordFormat("esm", read, rank=50)
