"""Turn a table of storeys, in CSV or Excel, into a model file."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import add_output, add_sheet, number_within
from taishin.cli.output import save_model, say_read
from taishin.errors import located


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="one storey a row")
    group = parser.add_argument_group("what the table may leave open")
    group.add_argument(
        "--law",
        choices=["trilinear", "takeda", "muto", "origin_oriented"],
        help="the rule of the loops; trilinear, which does not degrade, by default",
    )
    group.add_argument("--damping", type=number_within(0, 0.5), metavar="H", help="damping ratio; 0.02 by default")
    group.add_argument("--axis", choices=["x", "y"], help="where it has both directions")
    group.add_argument("--order", choices=["top-first", "bottom-first"], help="where the storeys' names do not say")
    add_sheet(group)
    add_output(parser, "MODEL.yaml")


def execute(options: Namespace) -> None:
    from taishin.analysis.plausibility import warn_of_units
    from taishin.exchange.storey_table import read_storey_table

    imported = read_storey_table(options.file, options.law, options.damping, options.axis, options.order, options.sheet)
    assumed = f"; assumed: {' and '.join(imported.assumed)}" if imported.assumed else ""
    say_read(imported.reading + assumed)
    with located(options.file):
        warn_of_units(imported.model.build())
    save_model(imported.model, options)
