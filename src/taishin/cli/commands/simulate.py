"""Run time histories of a model."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import add_output, add_reading, numbers, progress, record_from, save_result, within
from taishin.errors import InputError, located

MOST_CASES = 100_000


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", type=Path, metavar="MODEL.yaml")
    parser.add_argument("--motion", required=True, metavar="FILE")
    parser.add_argument("--transverse", metavar="FILE", help="a second component, 90 degrees counter-clockwise")
    add_reading(parser)
    parser.add_argument("--angle", type=numbers, default=[0.0], metavar="A,A", help="degrees counter-clockwise from x")
    parser.add_argument("--scale", type=numbers, default=[1.0], metavar="S,S", help="factors on the motion")
    parser.add_argument(
        "--substeps", type=within(1, 1000, int), default=1, metavar="N", help="time steps in each step of the record"
    )
    parser.add_argument(
        "--collapse-drift", type=float, metavar="R", help="drift ratio that stops a case; 0.2 by default"
    )
    parser.add_argument("--springs", action="store_true", help="add each spring's ductility and energy")
    parser.add_argument("--history", default="", metavar="NAME,NAME", help="keep histories, such as displacement_x")
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.analysis.simulate import COLLAPSE_DRIFT, simulate
    from taishin.models.model import read_model

    if (cases := len(options.angle) * len(options.scale)) > MOST_CASES:
        raise InputError(f"--angle and --scale ask for {cases:,} cases, and the limit is {MOST_CASES:,}")
    model, motion = read_model(options.model), record_from(options.motion, options)
    if options.transverse:
        with located(options.transverse):
            motion = motion.paired(record_from(options.transverse, options))
    limit = COLLAPSE_DRIFT if options.collapse_drift is None else options.collapse_drift
    with located(options.model):
        result = simulate(
            model,
            motion,
            options.angle,
            options.scale,
            substeps=options.substeps,
            collapse_drift=limit,
            springs=options.springs,
            history=[name for name in options.history.split(",") if name],
            progress=progress,
        )
    save_result(result, options, model_content=model.content())
    if fallen := int(result["collapsed"].sum()):
        print(
            f"{fallen} case(s) passed a drift of {limit:g}, stopped there and are marked as collapsed", file=sys.stderr
        )
