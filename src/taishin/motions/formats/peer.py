"""PEER AT2, in its old and new header styles."""

import re
from collections.abc import Sequence

from taishin.io.fields import NUMBER, field_width, is_number, to_number, words_in
from taishin.io.lines import Line, Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.header import StatedStep, settled_step, stated_steps
from taishin.motions.formats.meaning import Description
from taishin.motions.formats.reading import Channel
from taishin.motions.formats.samples import read_samples
from taishin.motions.options import ReadOptions
from taishin.motions.units import quantity_in

_COUNT = r"(?P<count>\d{1,12})"
_STEP = rf"(?P<dt>{NUMBER})"
# The size line is the last of the header. It gives the number of samples and the time step.
_SIZE_LINES = (
    rf"^\W*NPTS\s*[=:]\s*{_COUNT}[\s,;]*DT\s*[=:]\s*{_STEP}",
    rf"^\W*DT\s*[=:]\s*{_STEP}\s*(?:SEC|S)?[\s,;]*NPTS\s*[=:]\s*{_COUNT}",
    rf"^\W*{_COUNT}[\s,;]+{_STEP}[\s,;\"]+NPTS[\s,;]*DT",
)
_HEADER_LINES = 40


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    """The file's one channel, or None if the file is in another format."""
    found = _find_size_line(lines.head)
    if not found:
        return None
    index, size = found
    size_line, size_text = lines.head[index]
    titles = [(line, text[:500]) for line, text in lines.head[:index]]

    # The last title starts by naming the quantity. The titles above it may hold any word.
    last_title = titles[-1][1] if titles else ""
    first_phrase = re.split(r"[.,](?!\d)", last_title)[0]
    name = _channel_name([text for _, text in titles])

    width = field_width([text for _, text in lines.head[index + 1 : index + 50]])
    values = read_samples(lines.after(size_line), int(size["count"]), size_line, width)
    header = [*titles, (size_line, size_text[:200])]
    description = Description(header, (0, first_phrase if quantity_in(first_phrase) else ""))
    unit = description.acceleration_unit(values, options)
    pick_channel([name], options.component)

    # The size line's own pattern knows `NPTS, DT` after their values, but no unit after the step.
    steps = stated_steps(header)
    if size_line not in dict(steps):
        steps.append(StatedStep(size_line, to_number(size["dt"], size_line)))
    return Channel("peer-at2", values, unit, settled_step(steps, options.dt), name=name, peak=description.peak())


def _find_size_line(head: Sequence[Line]) -> tuple[int, re.Match[str]] | None:
    """The index of the size line in `head`, and its match."""
    for index, (_, text) in enumerate(head[:_HEADER_LINES]):
        if text.startswith("#"):
            continue
        for pattern in _SIZE_LINES:
            size = re.search(pattern, text[:200], re.IGNORECASE)
            if size and _is_one_series(head[index + 1 :]):
                return index, size
    return None


def _is_one_series(data: Sequence[Line]) -> bool:
    """Headings, or pairs of time and value, are left to the reader of columns."""
    if not data:
        return True
    _, first_row = data[0]
    words = words_in(first_row.replace(",", " "))
    if len(words) in (0, 2):
        return False
    return is_number(words[0]) or len(words) > 4


def _channel_name(titles: Sequence[str]) -> str:
    """In the standard header of three titles, the second ends with the component."""
    if len(titles) != 3:
        return ""
    return titles[1].split(",")[-1].strip()


FORMAT = RecordFormat("peer", read, rank=70)
