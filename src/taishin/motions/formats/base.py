"""What the registry holds for each format of record."""

from collections.abc import Callable
from dataclasses import dataclass

from taishin.io.lines import Lines
from taishin.motions.formats.reading import Channel
from taishin.motions.options import ReadOptions


@dataclass(frozen=True)
class RecordFormat:
    """A text format of ground motion records.

    Parameters
    ----------
    name
        Of the format.
    read
        `read(lines, options)` returns the file's `Channel`, or None if the file is in another format. `lines` gives
        `(number, text)` for each line. `options` has the user's `unit`, `dt` and `component`.
    rank
        Formats are tried from the lowest rank up. taishin's own start at 10, so a plugin's comes first.
    """

    name: str
    read: Callable[[Lines, ReadOptions], Channel | None]
    rank: int = 0
