"""The CSV files of the Japan Meteorological Agency, and of K-NET and KiK-net: columns under a known header."""

import re
from dataclasses import replace

from taishin.errors import InputError
from taishin.io.columns import Columns
from taishin.io.lines import Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.columns import read_table
from taishin.motions.formats.header import check_promise
from taishin.motions.formats.reading import Channel, ReadOptions

_KIK_NET = {"NS1": "1", "EW1": "2", "UD1": "3", "NS2": "4", "EW2": "5", "UD2": "6"}


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    start = "\n".join(text[:200] for _, text in lines.head[:30]).upper()
    if re.search(r"^\W*SITE CODE\s*=", start, re.MULTILINE):
        return replace(read_table(Columns(lines), options, ("NS", "EW", "UD")), format="jma-csv")
    if not re.search(r"^\W*K-NET CSV", start, re.MULTILINE):
        return None
    table = Columns(lines)
    if table.count == 2 + len(_KIK_NET) and (number := _KIK_NET.get((options.component or "").upper())):
        options = options.model_copy(update={"component": number})
    channel = read_table(table, options)
    if not (duration := re.search(r"DURATIONTIME\(S\)\W*(\d{1,9}(?:\.\d+)?)", start)) or not channel.dt:
        raise InputError("its K-NET header gives no duration or no sampling frequency")
    line = lines.head[start.count("\n", 0, duration.end())][0]
    check_promise((line, round(float(duration[1]) / channel.dt)), len(channel.values))
    # The header's offsets are the means, rounded.
    channel.values[:] -= channel.values.mean()
    return replace(channel, format="knet-csv")


FORMAT = RecordFormat("agency_csv", read, rank=60)
