"""Push a model to a drift, or through a history of displacements."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import (
    add_model,
    add_output,
    add_pattern,
    add_table_options,
    model_of,
    number_within,
)
from taishin.cli.output import check_plot_name, progress, save_plot, save_result, say_read
from taishin.errors import located

_OF_SPRINGS = ["spring", "member", "member_end", "force", "moment"]


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument(
        "--angle",
        type=float,
        default=0.0,
        metavar="A",
        help="degrees counter-clockwise from x",
    )
    extent = parser.add_mutually_exclusive_group(required=True)
    extent.add_argument("--drift", type=float, metavar="R", help="top displacement over height")
    extent.add_argument(
        "--protocol",
        type=Path,
        metavar="FILE",
        help="one top displacement (m) a line",
    )
    add_table_options(parser, "protocol", "m, cm, mm, in or ft")
    add_pattern(parser)
    parser.add_argument(
        "--steps",
        type=number_within(1, 200_000, int),
        default=200,
        metavar="N",
        help="on the way to --drift; 200 by default",
    )
    parser.add_argument("--springs", action="store_true", help="add each spring's ductility, and members' end forces")
    parser.add_argument("--plot", type=Path, metavar="OUT.png", help="draw the curve, and the hinges of a frame")
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.analysis.protocol import protocol_and_reading
    from taishin.analysis.pushover import pushover

    if options.plot:
        check_plot_name(options.plot)
    model = model_of(options)
    protocol = None
    if options.protocol:
        protocol, reading = protocol_and_reading(
            options.protocol, options.protocol_unit, options.protocol_column, options.protocol_sheet
        )
        say_read(reading)
    with located(options.model):
        structure = model.build()
        result = pushover(
            structure,
            options.angle,
            options.drift,
            protocol,
            steps=options.steps,
            pattern=options.pattern,
            springs=options.springs or bool(options.plot and structure.springs),
            progress=progress,
        )
    saved = result if options.springs else result.drop_dims(_OF_SPRINGS, errors="ignore")
    save_result(saved, options, model_content=model.content())
    if options.plot:
        from taishin.presentation.pushover import pushover_figure

        save_plot(lambda: pushover_figure(model, result, structure.floors[-1].elevation), options.plot)
