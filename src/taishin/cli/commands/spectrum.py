"""Compute the response and energy spectra of a record."""

from argparse import ArgumentParser, Namespace

from taishin.cli.options import (
    add_output,
    add_record_options,
    number_list,
    record_from,
)
from taishin.cli.output import save_result


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a record, or a name such as peer:elcentro-180")
    add_record_options(parser)
    parser.add_argument(
        "--periods",
        type=number_list,
        metavar="T,T",
        help="300 from 0.02 to 10 s by default",
    )
    parser.add_argument(
        "--damping",
        type=float,
        default=0.05,
        metavar="H",
        help="damping ratio, 0.05 by default",
    )
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.motions.spectra import response_spectrum

    record = record_from(options.file, options)
    spectrum = response_spectrum(record, options.periods, options.damping)
    save_result(spectrum, options)
