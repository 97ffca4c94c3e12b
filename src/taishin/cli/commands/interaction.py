"""Assess a space frame's capacity and a column's axial force under oblique input."""

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from taishin.cli.options import (
    add_model,
    add_output,
    add_record_options,
    model_of,
    number_list,
    record_from,
)
from taishin.cli.output import progress, save_result
from taishin.errors import InputError, located

if TYPE_CHECKING:
    import xarray as xr


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument(
        "--column",
        required=True,
        metavar="XnYn",
        help="of the first storey, such as X4Y2",
    )
    loading = parser.add_mutually_exclusive_group(required=True)
    loading.add_argument(
        "--drift",
        type=float,
        metavar="R",
        help="push until the control floor has this drift",
    )
    loading.add_argument("--motion", metavar="FILE", help="run time histories")
    add_record_options(parser)
    parser.add_argument(
        "--angle",
        type=number_list,
        default=[0, 15, 30, 45, 60, 75, 90],
        metavar="A,A",
        help="0, 90 and some between",
    )
    parser.add_argument(
        "--control-storey",
        type=int,
        metavar="N",
        help="whose top is watched; the highest by default",
    )
    parser.add_argument(
        "--ds",
        type=number_list,
        metavar="X,Y",
        help="required base shear coefficients to check against",
    )
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.assessment.interaction import check_request, interaction
    from taishin.assessment.oblique import oblique_histories, oblique_pushovers

    check_request(options.angle, options.ds)
    if options.drift is not None and not options.drift > 0:
        raise InputError(f"the drift must be positive, not {options.drift:g}")
    model = model_of(options)
    motion = record_from(options.motion, options) if options.motion else None
    with located(options.model):
        structure = model.build()
        if motion:
            cases = oblique_histories(
                structure,
                options.column,
                options.angle,
                motion,
                control_storey=options.control_storey,
                progress=progress,
            )
        else:
            cases = oblique_pushovers(
                structure,
                options.column,
                options.angle,
                options.drift,
                control_storey=options.control_storey,
                progress=progress,
            )
    result = interaction(cases, options.ds)
    save_result(result, options, model_content=model.content())
    _print_summary(result, options)


def _print_summary(result: "xr.Dataset", options: Namespace) -> None:
    for symbol in ("alpha", "beta"):
        value = result[symbol].item()
        residual = result[f"{symbol}_residual"].item()
        print(f"{symbol} = {value:.2f}, with a residual of {residual:.3f}")
    if options.ds:
        least_ratio = result["ds_ratio"].min().item()
        print(f"the least base shear is {least_ratio:.2f} times the Ds ellipse")
    collapsed = int(result["collapsed"].sum()) if options.motion else 0
    if collapsed:
        print(f"{collapsed} case(s) collapsed, and count with their peaks up to then")
