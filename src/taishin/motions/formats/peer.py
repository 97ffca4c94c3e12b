"""PEER AT2, in its old and new header styles."""

import re

from taishin.io.lines import NUMBER, Lines, field_width, is_number, to_number, words_in
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.reading import Channel, ReadOptions, not_acceleration, pick, read_samples
from taishin.motions.units import quantity_in, unit_in_header

_COUNT, _STEP = r"(?P<count>\d{1,12})", rf"(?P<dt>{NUMBER})"
_SIZES = (
    rf"^\W*NPTS\s*[=:]\s*{_COUNT}[\s,;]*DT\s*[=:]\s*{_STEP}",
    rf"^\W*DT\s*[=:]\s*{_STEP}\s*(?:SEC|S)?[\s,;]*NPTS\s*[=:]\s*{_COUNT}",
    rf"^\W*{_COUNT}[\s,;]+{_STEP}[\s,;\"]+NPTS[\s,;]*DT",
)
_HEADER_LINES = 40


def read(lines: Lines, options: ReadOptions) -> Channel | None:
    head = lines.head
    for index, (_, text) in enumerate(head[:_HEADER_LINES]):
        size = next((found for pattern in _SIZES if (found := re.search(pattern, text[:200], re.IGNORECASE))), None)
        if size and not text.startswith("#") and _is_one_series([text for _, text in head[index + 1 : index + 2]]):
            break
    else:
        return None
    number, header = head[index][0], [text[:500] for _, text in head[:index]]
    # The line above the size names the quantity. The titles above that may hold any word.
    if (quantity := quantity_in([re.split("[.,]", text)[0] for text in header[-1:]])) not in (None, "acceleration"):
        raise not_acceleration(str(quantity))
    pick([header[1].rpartition(",")[2].strip() if len(header) == 3 else ""], options.component)
    width = field_width([text for _, text in head[index + 1 : index + 50]])
    values = read_samples(lines.after(number), int(size["count"]), number, width)
    unit = unit_in_header(header[-1:]) or unit_in_header([*header, text[:200]])
    return Channel("peer-at2", values, unit, to_number(size["dt"], number))


def _is_one_series(first_row: list[str]) -> bool:
    """Headings, or pairs of time and value, under such a header are left to the reader of columns."""
    words = words_in(first_row[0].replace(",", " ")) if first_row else ["0"]
    return len(words) != 2 and bool(words) and (is_number(words[0]) or len(words) > 4)


FORMAT = RecordFormat("peer", read, rank=70)
