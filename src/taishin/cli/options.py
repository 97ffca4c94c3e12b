"""Options that several commands share."""

import math
import os
import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import TYPE_CHECKING, Any

from taishin.cli.output import say_read
from taishin.constants import MOST_SUBSTEPS, TABLE_SUFFIXES
from taishin.errors import InputError, located

if TYPE_CHECKING:
    from taishin.models.model import Model
    from taishin.motions.record import Record
    from taishin.motions.targets import Target

PROCESSING_OPTIONS = ("factor", "response", "baseline", "band")
"""Those that change a record's samples."""
_OUTPUT_OPTIONS = ("output", "plot")


def number_list(text: str) -> list[float]:
    """The type of an option that takes finite numbers between commas."""
    with suppress(ValueError):
        values = [float(word) for word in text.split(",")]
        if all(map(math.isfinite, values)):
            return values
    raise ArgumentTypeError(f"'{text:.60}' is not a list of numbers such as 0,15,30")


def number_within(low: float, high: float, kind: type = float) -> Callable[[str], Any]:
    """The type of an option that takes one number from `low` to `high`."""

    # argparse shows this function's name when the text is not a number.
    def number(text: str) -> Any:
        value = kind(text)
        if not low <= value <= high:
            raise ArgumentTypeError(f"{text} is outside the limits of {low:,g} and {high:,g}")
        return value

    return number


def substeps(text: str) -> int | str:
    """The type of `--substeps`."""
    return text if text in ("auto", "auto/2") else number_within(1, MOST_SUBSTEPS, int)(text)


def add_model(parser: ArgumentParser) -> None:
    parser.add_argument("model", type=Path, metavar="MODEL.yaml", help="a model file, or a table of storeys")


def add_target(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--target",
        required=True,
        metavar="NAME|FILE",
        help="such as kokuji:very-rare:soil2",
    )
    add_table_options(parser, "target", "g, gal, m/s2, ...")


def add_table_options(parser: ArgumentParser, name: str, units: str) -> None:
    group = parser.add_argument_group(f"what the file of a {name} may leave open")
    group.add_argument(f"--{name}-unit", metavar="UNIT", help=units)
    group.add_argument(f"--{name}-column", metavar="NAME|N", help="of the values, by heading or counted from 1")
    add_sheet(group, f"--{name}-sheet")


def add_sheet(parser: Any, option: str = "--sheet") -> None:
    parser.add_argument(option, metavar="NAME", help="of a workbook, where several sheets could be meant")


def add_pattern(parser: ArgumentParser) -> None:
    parser.add_argument("--pattern", default="ai", metavar="ai|triangular|uniform", help="of the forces; ai by default")


def add_record_options(parser: ArgumentParser) -> None:
    """The options that `record_from` reads."""
    group = parser.add_argument_group("what a record file may leave open")
    group.add_argument("--unit", help="of the acceleration: g, gal, cm/s2, m/s2, ...")
    group.add_argument("--dt", type=float, metavar="S", help="time step")
    group.add_argument("--component", metavar="NAME|N", help="channel, by name or counted from 1")
    group.add_argument("--member", metavar="NAME", help="file of a zip archive, or sheet of a workbook")
    group.add_argument("--factor", type=float, metavar="F", help="turns counts or scaled numbers into their unit")
    group.add_argument("--quantity", choices=["acceleration"], help="where a title speaks of something else")
    group.add_argument("--response", metavar="STATION.xml", help="for the counts of SAC or miniSEED")
    group = parser.add_argument_group("processing of a record")
    group.add_argument("--baseline", choices=["mean", "linear", "quadratic"], help="to take away from the acceleration")
    group.add_argument("--band", type=number_list, metavar="LOW[,HIGH]", help="corners of a filter, in Hz")


def add_motion(parser: ArgumentParser) -> None:
    """The options that `motion_from` reads."""
    parser.add_argument("--motion", required=True, metavar="FILE", help="a record, or a name such as peer:elcentro-180")
    parser.add_argument(
        "--transverse",
        metavar="FILE",
        help="a second component, 90 degrees counter-clockwise; --component NS,EW names a channel for each axis",
    )
    add_record_options(parser)


def add_substeps(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--substeps",
        type=substeps,
        default="auto",
        metavar="N|auto",
        help="time steps in each step of the record; by default as many as the peaks need",
    )


def add_output(parser: ArgumentParser, name: str = "OUT.nc", required: bool = True) -> None:
    formats = "the extension .nc, .csv or .xlsx chooses the format"
    parser.add_argument("-o", "--output", type=Path, required=required, metavar=name, help=formats)


def model_of(options: Namespace) -> "Model":
    if options.model.suffix.lower() in TABLE_SUFFIXES:
        from taishin.exchange.storey_table import study_model

        return study_model(options.model)
    from taishin.models.model import read_model

    return read_model(options.model)


def record_from(file: str, options: Namespace, quietly: bool = False, **changes: Any) -> "Record":
    """Read a record with the command's options, or with `changes` in their place, and say how it was read."""
    from taishin.motions.options import ReadOptions
    from taishin.motions.read import read_record

    given = {name: getattr(options, name) for name in ReadOptions.model_fields}
    record = read_record(file, **(given | changes))
    if not quietly:
        say_read(record.notes["reading"])
    return record


def motion_from(options: Namespace) -> "Record":
    """`--component NS,EW` names a channel for each axis, and `--member` likewise a file or a sheet."""
    first: dict[str, Any] = {}
    second: dict[str, Any] = {}
    for name in ("component", "member"):
        # A comma between brackets belongs to a heading.
        parts = re.split(r",(?![^(\[]*[)\]])", getattr(options, name) or "")
        if len(parts) == 2:
            first[name], second[name] = map(str.strip, parts)
    motion = record_from(options.motion, options, **first)
    if not (options.transverse or second):
        return motion
    file = options.transverse or options.motion
    with located(file):
        return motion.paired(record_from(file, options, **second))


def target_from(options: Namespace) -> "Target":
    from taishin.motions.targets import design_spectrum

    target = design_spectrum(
        options.target, unit=options.target_unit, column=options.target_column, sheet=options.target_sheet
    )
    if target.reading:
        say_read(target.reading)
    return target


def refuse_unused(options: Namespace, names: Iterable[str], needed: str) -> None:
    """Refuse options that would have no effect without the option `needed`."""
    for name in names:
        if getattr(options, name) is not None:
            raise InputError(f"--{name.replace('_', '-')} goes with {needed}")


def protect_inputs(options: Namespace) -> None:
    """Refuse to write a result over a file that the same command reads, or over a folder."""
    paths = {key: value for key, value in vars(options).items() if isinstance(value, str | Path)}
    inputs = [path for key, path in paths.items() if key not in _OUTPUT_OPTIONS]
    outputs = [Path(paths[key]) for key in _OUTPUT_OPTIONS if key in paths]
    for output in outputs:
        if os.path.isdir(output):  # noqa: PTH112 (never raises)
            raise InputError(f"{output}: is a folder; name a file to write")
        if any(_is_same_file(output, Path(path)) for path in inputs):
            raise InputError(f"{output}: is also an input; name another file to write")


def _is_same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return False
