"""Show how a record file is read."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import (
    add_output,
    add_record_options,
    record_from,
)
from taishin.cli.output import save_plot, save_result, say_read

_UNITS = {
    "dt": "s",
    "duration": "s",
    "significant_duration": "s",
    "pga": "m/s2",
    "pgv": "m/s",
    "arias_intensity": "m/s",
}


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a record, or a name such as peer:elcentro-180")
    add_record_options(parser)
    parser.add_argument("--json", action="store_true", help="print JSON, in SI units")
    parser.add_argument(
        "--plot",
        type=Path,
        metavar="OUT.png",
        help="draw the wave and its spectra",
    )
    add_output(parser, "OUT.csv", required=False)


def execute(options: Namespace) -> None:
    from taishin.motions.suites.shaking import arias_intensity

    record = record_from(options.file, options, quietly=True)
    facts = {
        "format": record.format,
        "dt": record.dt,
        "npts": len(record.acceleration),
        "pga": record.pga,
        "pgv": record.pgv,
        "duration": record.duration,
        "significant_duration": record.significant_duration(),
        "arias_intensity": arias_intensity(record),
    }
    if options.plot:
        from taishin.presentation.motions import waves_figure

        file_name = Path(options.file).name
        real = record.notes.get("stand_in")
        save_plot(lambda: waves_figure({file_name: record}), options.plot, {file_name: real} if real else None)
    if options.output:
        save_result(record.to_dataset(), options)
    if options.json:
        print(json.dumps(facts | {"reading": record.notes["reading"]}))
        return
    for name, value in facts.items():
        text = f"{value:.6g} {_UNITS[name]}" if name in _UNITS else value
        print(f"{name:<22}{text}")
    say_read(record.notes["reading"])
