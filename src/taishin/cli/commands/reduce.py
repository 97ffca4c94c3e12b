"""Reduce a frame to a shear model with trilinear storey springs."""

from argparse import ArgumentParser, Namespace

from taishin.cli.options import (
    add_model,
    add_output,
    add_pattern,
    model_of,
)
from taishin.cli.output import save_model
from taishin.errors import located


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument(
        "--axis",
        choices=["x", "y"],
        help="the direction to keep; a model in 3D needs it",
    )
    parser.add_argument(
        "--drift",
        type=float,
        default=0.02,
        metavar="R",
        help="storey drift ratio of the equal areas",
    )
    add_pattern(parser)
    add_output(parser, "SHEAR.yaml")


def execute(options: Namespace) -> None:
    from taishin.assessment.reduction import shear_model

    model = model_of(options)
    with located(options.model):
        reduced = shear_model(model, options.axis, options.drift, options.pattern)
    save_model(reduced, options)
