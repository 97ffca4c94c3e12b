"""Reads a record in any known format, chosen by the file's content."""

import math
from pathlib import Path

from taishin.errors import InputError, located
from taishin.io.files import opened
from taishin.io.lines import Lines
from taishin.io.validation import validated
from taishin.motions.formats import agency_csv, columns, cosmos, csmip, esm, knet, peer, smc
from taishin.motions.formats.reading import ReadOptions
from taishin.motions.packaged import locate
from taishin.motions.record import Record, peak

LARGEST_PEAK = 100.0
"""In m/s2: over twice the strongest shaking on record, and below most records in gal that are taken for g or m/s2."""

_NETCDF_SIGNATURES = (b"\x89HDF", b"CDF\x01", b"CDF\x02")
_FORMATS = (knet, cosmos, smc, csmip, esm, agency_csv, peer)


def read_record(
    file: str | Path, unit: str | None = None, dt: float | None = None, component: str | int | None = None
) -> Record:
    """A record in m/s2. `unit`, `dt` and `component` supply what the file leaves open; nothing is guessed."""
    path = locate(file)
    with located(path):
        options: ReadOptions = validated(ReadOptions, {"unit": unit, "dt": dt, "component": component})
        with opened(path) as binary:
            is_netcdf = binary.read(4) in _NETCDF_SIGNATURES
        record = _read_netcdf(path, options) if is_netcdf else _read_text(Lines(path), options)
        if len(record.acceleration) < 2:
            raise InputError("needs at least two samples")
        if not all(math.isfinite(peak(part)) for part in (record.acceleration, record.transverse) if part is not None):
            raise InputError("has samples that are not finite; a gap is never filled in")
        if record.pga > LARGEST_PEAK and not is_netcdf:
            raise InputError(
                f"its peak would be {record.pga:.4g} m/s2, over the limit of {LARGEST_PEAK:g}; check --unit"
            )
    return record.noted(source=record.notes.get("source", f"{path.name} (peak {record.pga:.4g} m/s2)"))


def _read_netcdf(path: Path, options: ReadOptions) -> Record:
    # xarray takes longer to import than a text record takes to read.
    from taishin.motions.formats import netcdf

    return netcdf.read(path, options)


def _read_text(lines: Lines, options: ReadOptions) -> Record:
    found = (channel for module in _FORMATS if (channel := module.read(lines, options)))
    return (next(found, None) or columns.read(lines, options)).to_record(options)
