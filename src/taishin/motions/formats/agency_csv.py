"""The CSV files of the Japan Meteorological Agency, and of K-NET and KiK-net.

Each is a table of columns under a known header.
"""

import re
from dataclasses import replace

from taishin.errors import InputError
from taishin.io.columns import Columns
from taishin.io.lines import Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.columns import read_channel
from taishin.motions.formats.header import StatedCount, check_stated_counts
from taishin.motions.formats.knet import KIK_NET_CHANNELS
from taishin.motions.formats.reading import Channel
from taishin.motions.options import ReadOptions

_JMA_CHANNELS = ("NS", "EW", "UD")
_KIK_NET_NUMBERS = {name: number for number, name in KIK_NET_CHANNELS.items()}
_KNET_TIME_COLUMNS = 2


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The chosen channel, or None if the file is in another format."""
    header = "\n".join(text[:200] for _, text in lines.head[:30]).upper()
    if re.search(r"^\W*SITE CODE\s*=", header, re.MULTILINE):
        channel = read_channel(Columns(lines), options, _JMA_CHANNELS)
        return replace(channel, format="jma-csv")
    if re.search(r"^\W*K-NET CSV", header, re.MULTILINE):
        return _read_knet(lines, header, options)
    return None


def _read_knet(lines: Lines, header: str, options: ReadOptions) -> Channel:
    table = Columns(lines)
    is_kik_net = table.count == _KNET_TIME_COLUMNS + len(KIK_NET_CHANNELS)
    name = (options.component or "").upper()
    if is_kik_net and name in _KIK_NET_NUMBERS:
        options = options.model_copy(update={"component": _KIK_NET_NUMBERS[name]})
    channel = read_channel(table, options)

    duration = re.search(r"DURATIONTIME\(S\)\W*(?P<seconds>\d{1,9}(?:\.\d+)?)", header)
    if not duration or not channel.dt:
        raise InputError("its K-NET header gives no duration or no sampling frequency")
    lines_above = header.count("\n", 0, duration.end())
    duration_line, _ = lines.head[lines_above]
    count = round(float(duration["seconds"]) / channel.dt)
    check_stated_counts([StatedCount(duration_line, count)], len(channel.values))

    # The offsets in the header are only the means, rounded.
    channel.values[:] -= channel.values.mean()
    return replace(channel, format="knet-csv", treatment="mean removed")


FORMAT = RecordFormat("agency_csv", read, rank=60)
