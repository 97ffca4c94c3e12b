"""Options that several commands share."""

import math
import os
import sys
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from taishin.errors import InputError
from taishin.io.files import atomic_write

if TYPE_CHECKING:
    import xarray as xr
    from matplotlib.figure import Figure

    from taishin.motions.record import Record


def numbers(text: str) -> list[float]:
    try:
        values = [float(word) for word in text.split(",")]
    except ValueError:
        values = [math.nan]
    if not all(map(math.isfinite, values)):
        raise ArgumentTypeError(f"'{text:.60}' is not a list of numbers such as 0,15,30")
    return values


def within(low: float, high: float, kind: type = float) -> Callable[[str], Any]:
    def number(text: str) -> Any:
        if not low <= (value := kind(text)) <= high:
            raise ArgumentTypeError(f"{text} is outside the limits of {low:,g} and {high:,g}")
        return value

    return number


def save_plot(draw: Callable[[], "Figure"], path: Path) -> None:
    if path.suffix.lower() not in (".png", ".pdf", ".svg"):
        raise InputError(f"{path}: a plot's name must end in .png, .pdf or .svg")
    with atomic_write(path) as scratch:
        draw().savefig(scratch)


def protect_inputs(options: Namespace) -> None:
    """Refuse to write a result over a file that the same command reads, or over a folder."""
    named = {key: Path(value) for key, value in vars(options).items() if isinstance(value, str | Path)}
    for key in named.keys() & {"output", "plot"}:
        output = named[key]
        if os.path.isdir(output):  # noqa: PTH112 (never raises)
            raise InputError(f"{output}: is a folder; name a file to write")
        for other in named.keys() - {"output", "plot"}:
            with suppress(OSError):
                if output.samefile(named[other]):
                    raise InputError(f"{output}: is also an input; name another file to write")


def add_reading(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("what a record file may leave open")
    group.add_argument("--unit", help="of the acceleration: g, gal, cm/s2, m/s2, ...")
    group.add_argument("--dt", type=float, metavar="S", help="time step")
    group.add_argument("--component", metavar="NAME|N", help="channel, by name or counted from 1")


def add_output(parser: ArgumentParser, name: str = "OUT.nc") -> None:
    parser.add_argument("-o", "--output", type=Path, required=True, metavar=name)


def record_from(file: str, options: Namespace) -> "Record":
    from taishin.motions.read import read_record

    record = read_record(file, options.unit, options.dt, options.component)
    if "warning" in record.notes:
        print(f"warning: {file}: {record.notes['warning']}", file=sys.stderr)
    return record


def save_result(dataset: "xr.Dataset", options: Namespace, **settings: Any) -> None:
    """With the options and any further `settings`, and the checksums of the files that the options name."""
    from taishin.io.datasets import save_dataset
    from taishin.io.provenance import checksums, provenance

    given = {key: value for key, value in vars(options).items() if key not in ("execute", "passed_on", "output")}
    files = [value for value in given.values() if isinstance(value, str | Path) and os.path.isfile(value)]  # noqa: PTH113
    attributes = provenance(options.execute.__module__, given | settings, checksums(files))
    save_dataset(dataset.assign_attrs(attributes), options.output)


def progress(items: list[Any]) -> Iterable[Any]:
    """A bar on the terminal, once the work has lasted two seconds."""
    from tqdm import tqdm

    return tqdm(items, delay=2, leave=False, disable=None)
