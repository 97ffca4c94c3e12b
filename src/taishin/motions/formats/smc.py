"""The US Geological Survey's SMC format: 11 lines of text, 48 integers, 50 reals, comments, then samples in cm/s2."""

import re
from itertools import dropwhile

from taishin.errors import InputError
from taishin.io.lines import Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.reading import (
    Channel,
    ReadOptions,
    not_acceleration,
    pick,
    read_header_values,
    read_samples,
    step_of,
)

_TITLE = re.compile(
    r"\s*\d\s+(unknown|(?:un)?corrected accelerogram|velocity|displacement|response spectra|fourier)", re.IGNORECASE
)
_INTEGERS = re.compile(r"(\s*+-?\d++){8}")
_COUNT, _RATE = 16, 1
_UNDEFINED = 1e38


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    title = next((found for _, text in lines.head[:5] if (found := _TITLE.match(text))), None)
    start = next((number for number, text in lines.head[:20] if _INTEGERS.fullmatch(text)), None)
    if not title or not start:
        return None
    if (kind := title[1].lower()) != "unknown" and "accelerogram" not in kind:
        raise not_acceleration(kind if kind in ("velocity", "displacement") else "spectrum")
    named = re.search(r"component\s*=\s*(\S+)", " ".join(text for _, text in lines.head[:12]), re.IGNORECASE)
    pick([named[1] if named else ""], options.component)

    rest = lines.after(start - 1)
    integers, reals = read_header_values(rest, 48, 10), read_header_values(rest, 50, 15)
    if reals[_RATE] > _UNDEFINED:
        raise InputError("is sampled at uneven time steps, as it was digitised; use its corrected accelerogram")
    samples = dropwhile(lambda line: line[1].lstrip().startswith("|"), rest)
    values = read_samples(samples, integers[_COUNT], start + _COUNT // 8, 10)
    return Channel("smc", values, None if kind == "unknown" else "cm/s2", step_of(reals[_RATE]))


FORMAT = RecordFormat("smc", read, rank=30)
