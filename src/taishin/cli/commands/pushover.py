"""Push a model to a drift, or through a history of displacements."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import add_output, progress, save_result, within
from taishin.errors import located


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", type=Path, metavar="MODEL.yaml")
    parser.add_argument("--angle", type=float, default=0.0, metavar="A", help="degrees counter-clockwise from x")
    extent = parser.add_mutually_exclusive_group(required=True)
    extent.add_argument("--drift", type=float, metavar="R", help="top displacement over height")
    extent.add_argument("--protocol", type=Path, metavar="FILE", help="one top displacement (m) a line")
    parser.add_argument("--pattern", default="ai", metavar="ai|triangular|uniform")
    parser.add_argument(
        "--steps", type=within(1, 200_000, int), default=200, metavar="N", help="on the way to --drift; 200 by default"
    )
    parser.add_argument("--springs", action="store_true", help="add each spring's ductility")
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.analysis.protocol import read_protocol
    from taishin.analysis.pushover import pushover
    from taishin.models.model import read_model

    model, protocol = read_model(options.model), options.protocol and read_protocol(options.protocol)
    with located(options.model):
        result = pushover(
            model,
            options.angle,
            options.drift,
            protocol,
            steps=options.steps,
            pattern=options.pattern,
            springs=options.springs,
            progress=progress,
        )
    save_result(result, options, model_content=model.content())
