"""Write a model and a motion as an OpenSeesPy script."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import add_model, add_motion, add_substeps, model_of, motion_from
from taishin.errors import located
from taishin.io.files import write_text


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    add_motion(parser)
    parser.add_argument("--angle", type=float, default=0.0, metavar="A", help="degrees counter-clockwise from x")
    parser.add_argument("--scale", type=float, default=1.0, metavar="S", help="factor on the motion")
    add_substeps(parser)
    parser.add_argument("-o", "--output", type=Path, required=True, metavar="RUN.py", help="needs only OpenSeesPy")


def execute(options: Namespace) -> None:
    from taishin.exchange.opensees.script import export_opensees

    model = model_of(options)
    motion = motion_from(options)
    with located(options.model):
        script = export_opensees(model, motion, options.angle, options.scale, options.substeps)
    write_text(options.output, script)
