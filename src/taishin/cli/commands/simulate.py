"""Run time histories of a model."""

import re
from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING, Any

from taishin.cli.options import (
    add_model,
    add_output,
    add_record_options,
    number_list,
    record_from,
    substeps,
)
from taishin.cli.output import progress, save_result
from taishin.errors import InputError, located

if TYPE_CHECKING:
    from taishin.motions.record import Record

MOST_CASES = 100_000


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument("--motion", required=True, metavar="FILE")
    parser.add_argument(
        "--transverse",
        metavar="FILE",
        help="a second component, 90 degrees counter-clockwise; --component NS,EW names a channel for each axis",
    )
    add_record_options(parser)
    parser.add_argument(
        "--angle",
        type=number_list,
        default=[0.0],
        metavar="A,A",
        help="degrees counter-clockwise from x",
    )
    parser.add_argument(
        "--scale",
        type=number_list,
        default=[1.0],
        metavar="S,S",
        help="factors on the motion",
    )
    parser.add_argument(
        "--substeps",
        type=substeps,
        default="auto",
        metavar="N|auto",
        help="time steps in each step of the record; by default as many as the peaks need",
    )
    parser.add_argument(
        "--collapse-drift",
        type=float,
        metavar="R",
        help="drift ratio that stops a case; 0.2 by default",
    )
    parser.add_argument(
        "--springs",
        action="store_true",
        help="add each spring's ductility and energy",
    )
    parser.add_argument(
        "--history",
        default="",
        metavar="NAME,NAME",
        help="keep histories, such as displacement_x",
    )
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.analysis.simulate import COLLAPSE_DRIFT, simulate
    from taishin.models.model import read_model

    cases = len(options.angle) * len(options.scale)
    if cases > MOST_CASES:
        request = f"--angle and --scale ask for {cases:,} cases"
        raise InputError(f"{request}, and the limit is {MOST_CASES:,}; split them between several runs")
    model = read_model(options.model)
    motion = _motion(options)
    collapse_drift = COLLAPSE_DRIFT if options.collapse_drift is None else options.collapse_drift
    with located(options.model):
        result = simulate(
            model,
            motion,
            options.angle,
            options.scale,
            substeps=options.substeps,
            collapse_drift=collapse_drift,
            springs=options.springs,
            history=[name for name in options.history.split(",") if name],
            progress=progress,
        )
    save_result(result, options, model_content=model.content())


def _motion(options: Namespace) -> "Record":
    """`--component NS,EW` names a channel for each axis, and `--member` likewise a file or a sheet."""
    first: dict[str, Any] = {}
    second: dict[str, Any] = {}
    for name in ("component", "member"):
        # A comma between brackets belongs to a heading.
        parts = re.split(r",(?![^(\[]*[)\]])", getattr(options, name) or "")
        if len(parts) == 2:
            first[name], second[name] = map(str.strip, parts)
    motion = record_from(options.motion, options, **first)
    if not (options.transverse or second):
        return motion
    file = options.transverse or options.motion
    with located(file):
        return motion.paired(record_from(file, options, **second))
