"""Reads a record in any known format, chosen by the file's content."""

import math
from collections.abc import Sequence
from pathlib import Path, PurePosixPath

from taishin.errors import InputError, located
from taishin.io.files import opened
from taishin.io.lines import Lines
from taishin.io.members import member_names, read_member
from taishin.io.validation import validated
from taishin.motions.formats import peer, seismic
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import is_same_name
from taishin.motions.options import Baseline, ReadOptions
from taishin.motions.packaged import is_packaged, locate
from taishin.motions.record import Record, peak
from taishin.registry import RECORD_FORMATS
from taishin.warning import warn

LARGEST_PEAK = 100.0
"""In m/s2: over twice the strongest shaking on record, and below most records in gal that are taken for g or m/s2."""

_NETCDF_SIGNATURES = (b"\x89HDF", b"CDF\x01", b"CDF\x02")


def read_record(
    file: str | Path,
    unit: str | None = None,
    dt: float | None = None,
    component: str | int | None = None,
    *,
    member: str | None = None,
    factor: float | None = None,
    quantity: str | None = None,
    response: str | Path | None = None,
    baseline: Baseline | None = None,
    band: Sequence[float] | None = None,
) -> Record:
    """Read a ground motion. The options supply what the file leaves open; nothing is guessed.

    Parameters
    ----------
    file
        A path, or a packaged record such as `peer:elcentro-180`.
    unit
        Of the acceleration, for a file that names none.
    dt
        The time step in s, for a file that gives none.
    component
        A channel's name, or its number counted from 1.
    member
        A file of a zip archive or a sheet of a workbook, where several hold a record.
    factor
        Turns the file's numbers into their unit, where it holds counts or states a scale factor.
    quantity
        "acceleration", where a title speaks of something else.
    response
        A StationXML or RESP file, for the counts of SAC or miniSEED.
    baseline
        What to take away from the acceleration: "mean", "linear" or "quadratic".
    band
        The lower corner of a filter in Hz, and any upper one.

    Returns
    -------
    Record
        The acceleration, in m/s2. `notes["reading"]` says what was understood.
    """
    path = locate(file)
    given = {
        "unit": unit,
        "dt": dt,
        "component": component,
        "member": member,
        "factor": factor,
        "quantity": quantity,
        "response": None if response is None else str(response),
        "baseline": baseline,
        "band": None if band is None else list(band),
    }
    with located(path):
        options: ReadOptions = validated(ReadOptions, given)
    options = _with_sheet_as_channel(path, options)
    formats = [peer.FORMAT] if is_packaged(file) else None

    def read_plain_file(plain_file: Path) -> Record:
        with located(plain_file):
            return _read(plain_file, options, formats)

    record, part = read_member(path, read_plain_file, options.member, "--member")
    name = f"{path.name} [{part}]" if part else path.name
    with located(path):
        if "warning" in record.notes:
            warn("record", str(record.notes["warning"]))
        record, steps = _processed(record, options)
    source = record.notes.get("source", f"{name} (peak {record.pga:.4g} m/s2)")
    reading = f"{name}: {record.notes['reading']}"
    return record.noted(
        source=", ".join(filter(None, [source, steps])), reading=", ".join(filter(None, [reading, steps]))
    )


def _with_sheet_as_channel(path: Path, options: ReadOptions) -> ReadOptions:
    """A workbook or an archive may have a sheet or a file for each channel, and nothing else that names it."""
    if options.member or not options.component or options.component.isdigit():
        return options
    found = [name for name in member_names(path) if is_same_name(PurePosixPath(name).stem, options.component)]
    if len(found) != 1:
        return options
    return options.model_copy(update={"member": found[0], "component": None})


def _read(path: Path, options: ReadOptions, formats: list[RecordFormat] | None) -> Record:
    with opened(path) as binary:
        start = binary.read(seismic.HEADER_BYTES)
    seismic_format = seismic.format_of(start)
    if options.response and not seismic_format:
        raise InputError("is neither SAC nor miniSEED; leave out --response")
    is_netcdf = start.startswith(_NETCDF_SIGNATURES)
    if is_netcdf:
        # xarray takes longer to import than a text record takes to read.
        from taishin.motions.formats import netcdf

        record = netcdf.read(path, options)
    elif seismic_format:
        record = seismic.read(path, seismic_format, options).to_record(options)
    else:
        record = _read_text(path, options, formats or list(RECORD_FORMATS.load_all().values()))
    _check_samples(record)
    if record.pga > LARGEST_PEAK and not is_netcdf:
        raise InputError(f"its peak would be {record.pga:.4g} m/s2, over the limit of {LARGEST_PEAK:g}; check --unit")
    return record


def _read_text(path: Path, options: ReadOptions, formats: list[RecordFormat]) -> Record:
    lines = Lines(path)
    for record_format in sorted(formats, key=lambda record_format: record_format.rank):
        channel = record_format.read(lines, options)
        if channel:
            return channel.to_record(options)
    raise InputError("is in no known format")


def _processed(record: Record, options: ReadOptions) -> tuple[Record, str]:
    if not (options.baseline or options.band):
        return record, ""
    # scipy takes longer to import than a record takes to read.
    from taishin.motions.processing import processed

    return processed(record, options.baseline, options.band)


def _check_samples(record: Record) -> None:
    if len(record.acceleration) < 2:
        raise InputError("needs at least two samples")
    for component in (record.acceleration, record.transverse):
        if component is not None and not math.isfinite(peak(component)):
            raise InputError("has samples that are not finite; a gap is never filled in")
