"""The US Geological Survey's SMC format.

A file has 11 lines of text, 48 integers, 50 reals, comments, and then the samples in cm/s2.
"""

import re
from itertools import dropwhile

from taishin.errors import InputError
from taishin.io.lines import Line, Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.reading import (
    Channel,
    not_acceleration,
    step_from_rate,
)
from taishin.motions.formats.samples import read_header_values, read_samples
from taishin.motions.options import ReadOptions

_TITLE = re.compile(
    r"\s*\d\s+"
    r"(?P<kind>unknown|(?:un)?corrected accelerogram|velocity|displacement|response spectra|fourier)",
    re.IGNORECASE,
)
_INTEGERS_PER_LINE = 8
_LINES_OF_INTEGERS = 6
_LINE_OF_INTEGERS = re.compile(rf"(\s*+-?\d++){{{_INTEGERS_PER_LINE}}}")

# The place of the number of samples among the integers, and of the sampling rate among the reals.
_COUNT = 16
_RATE = 1
# A real that is larger than this marks an undefined value.
_UNDEFINED = 1e38


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The file's one channel, or None if the file is in another format."""
    kind = _kind_in_title(lines)
    integer_lines = [line for line, text in lines.head[:20] if _LINE_OF_INTEGERS.fullmatch(text)]
    if not kind and _has_the_blocks_of_smc(lines, integer_lines):
        kind = "unknown"
    if not kind or not integer_lines:
        return None
    if kind in ("velocity", "displacement"):
        raise not_acceleration(kind)
    if kind != "unknown" and "accelerogram" not in kind:
        raise not_acceleration("spectrum")
    name = _channel_name(lines)
    pick_channel([name], options.component)

    start = integer_lines[0]
    rest = lines.after(start - 1)
    integers = read_header_values(rest, count=48, width=10)
    reals = read_header_values(rest, count=50, width=15)
    if reals[_RATE] > _UNDEFINED:
        advice = "use its corrected accelerogram"
        raise InputError(f"is sampled at uneven time steps, as it was digitised; {advice}")

    count_line = start + _COUNT // _INTEGERS_PER_LINE
    values = read_samples(dropwhile(_is_comment, rest), integers[_COUNT], count_line, width=10)
    unit = None if kind == "unknown" else "cm/s2"
    return Channel("smc", values, unit, step_from_rate(reals[_RATE]), name=name)


def _kind_in_title(lines: Lines) -> str | None:
    for _, text in lines.head[:5]:
        title = _TITLE.match(text)
        if title:
            return title["kind"].lower()
    return None


def _has_the_blocks_of_smc(lines: Lines, integer_lines: list[int]) -> bool:
    """For a file whose first line is the mark of an empty one."""
    return bool(lines.head) and lines.head[0][1].strip() == "*" and len(integer_lines) == _LINES_OF_INTEGERS


def _channel_name(lines: Lines) -> str:
    header = " ".join(text for _, text in lines.head[:12])
    found = re.search(r"component\s*=\s*(\S+)", header, re.IGNORECASE)
    return found[1] if found else ""


def _is_comment(line: Line) -> bool:
    _, text = line
    return text.lstrip().startswith("|")


FORMAT = RecordFormat("smc", read, rank=30)
