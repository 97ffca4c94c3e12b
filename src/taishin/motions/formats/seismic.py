"""SAC and miniSEED, through ObsPy. They hold counts, or name no unit, so the user gives a response or a unit."""

import re
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from taishin.errors import InputError, TaishinError, located
from taishin.io.files import opened
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.reading import QUANTITY_ADVICE, Channel, not_acceleration, unsettled_scale
from taishin.motions.formats.samples import check_count
from taishin.motions.options import ReadOptions
from taishin.motions.record import MOST_SAMPLES
from taishin.motions.units import unit_named

HEADER_BYTES = 632
_MINISEED = re.compile(
    rb"[\d \0]{6}[DRQM][ \0][ -~\0]{12}[\x07\x08].|[\d \0]{6}[DRQM][ \0][ -~\0]{12}.[\x07\x08]", re.DOTALL
)
_SAC_VERSION = slice(304, 308)
_SAC_VERSIONS = (b"\x06\0\0\0", b"\0\0\0\x06", b"\x07\0\0\0", b"\0\0\0\x07")
_SAC_TIME_SERIES = 1
_SAC_QUANTITIES = {6: "displacement", 7: "velocity", 8: "acceleration"}


def format_of(start: bytes) -> str | None:
    """ObsPy's name of the format of a file that starts with these bytes."""
    if _MINISEED.match(start):
        return "MSEED"
    return "SAC" if len(start) >= HEADER_BYTES and start[_SAC_VERSION] in _SAC_VERSIONS else None


def read(path: Path, format_name: str, options: ReadOptions) -> Channel:
    trace = _chosen_trace(path, format_name, options.component)
    values = np.array(trace.data, float)
    dt = float(f"{trace.stats.delta:.7g}")  # SAC keeps its step in single precision.
    shown = "sac" if format_name == "SAC" else "miniseed"
    _check_sac_header(trace.stats.get("sac", {}), options)

    if options.response:
        sensitivity, unit = _sensitivity(Path(options.response), trace)
        values = (values - values.mean()) / sensitivity
        treatment = f"mean removed, {sensitivity:g} counts to the unit"
        return Channel(shown, values, unit, dt, name=trace.id, treatment=treatment)

    is_seismometer = trace.stats.channel[1:2] == "H" and "idep" not in trace.stats.get("sac", {})
    if is_seismometer and not options.quantity:
        raise not_acceleration(f"velocity, by its channel code {trace.stats.channel}", QUANTITY_ADVICE)
    if not options.unit:
        advice = "give --response STATION.xml, or --unit, with --factor if the numbers are counts"
        raise InputError(f"names no unit, and may hold counts; {advice}")
    has_counts = options.factor is None and bool(np.all(values == values.round()))
    warning = "holds whole numbers, which are mostly counts; give --response or --factor" if has_counts else ""
    return Channel(shown, values, None, dt, warning, name=trace.id)


def _chosen_trace(path: Path, format_name: str, component: str | None) -> Any:
    # ObsPy is handed an open file, because it would take a name for a pattern or an address.
    with opened(path) as file, _obspy(f"is a damaged {format_name} file") as obspy:
        headers = obspy.read(file, format_name, headonly=True)
        if format_name == "MSEED" and path.stat().st_size % min(trace.stats.mseed.record_length for trace in headers):
            raise InputError("ends within a block of samples, so it is cut short")
        names = list(dict.fromkeys(trace.id for trace in headers))
        name = names[pick_channel(names, component)]
        pieces = [trace for trace in headers if trace.id == name]
        if len(pieces) > 1:
            raise InputError(f"{name} is in {len(pieces)} pieces, with gaps or overlaps; a gap is never filled in")
        check_count(pieces[0].stats.npts)
        if sum(trace.stats.npts for trace in headers) > 10 * MOST_SAMPLES:
            raise InputError(f"has more samples than the limit of {10 * MOST_SAMPLES:,} in all its channels")
        file.seek(0)
        return next(trace for trace in obspy.read(file, format_name) if trace.id == name)


def _check_sac_header(header: Any, options: ReadOptions) -> None:
    if header.get("iftype", _SAC_TIME_SERIES) != _SAC_TIME_SERIES or not header.get("leven", True):
        raise not_acceleration("spectrum or an uneven series")
    quantity = _SAC_QUANTITIES.get(header.get("idep"), "acceleration")
    if quantity != "acceleration" and not options.quantity:
        raise not_acceleration(quantity, QUANTITY_ADVICE)
    scale = header.get("scale", 1)
    if scale not in (0, 1) and options.factor is None and not options.response:
        raise unsettled_scale(f"its header states a scale of {scale:g}")


def _sensitivity(path: Path, trace: Any) -> tuple[float, str]:
    """Counts to the unit, and that unit. An accelerometer's response is flat over the periods of buildings."""
    with located(path), opened(path) as file, _obspy(f"gives no sensitivity of {trace.id}") as obspy:
        response = obspy.read_inventory(file).get_response(trace.id, trace.stats.starttime)
        sensitivity = response.instrument_sensitivity
        unit = unit_named(sensitivity.input_units)
        if not unit or not sensitivity.value:
            raise InputError(f"gives {trace.id} a sensitivity of {sensitivity.value} per {sensitivity.input_units}")
        return float(sensitivity.value), unit


@contextmanager
def _obspy(failure: str) -> Iterator[Any]:
    """ObsPy lets errors of many kinds out of a damaged file, and only warns of one that is cut short."""
    try:
        import obspy
        from obspy.io.mseed import InternalMSEEDWarning
    except ImportError:
        raise InputError("is SAC or miniSEED, which need ObsPy: pip install 'taishin[obspy]'") from None
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="obspy")
            warnings.simplefilter("error", InternalMSEEDWarning)
            yield obspy
    except (TaishinError, MemoryError):
        raise
    except Exception as error:
        raise InputError(f"{failure}: {' '.join(str(error).split())[:120]}") from None
