"""Assess a space frame's capacity and a column's axial force under oblique input."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import add_output, add_reading, numbers, progress, record_from, save_result
from taishin.errors import InputError, located


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", type=Path, metavar="MODEL.yaml")
    parser.add_argument("--column", required=True, metavar="XnYn", help="of the first storey, such as X4Y2")
    loading = parser.add_mutually_exclusive_group(required=True)
    loading.add_argument("--drift", type=float, metavar="R", help="push until the control floor has this drift")
    loading.add_argument("--motion", metavar="FILE", help="run time histories")
    add_reading(parser)
    parser.add_argument(
        "--angle", type=numbers, default=[0, 15, 30, 45, 60, 75, 90], metavar="A,A", help="0, 90 and some between"
    )
    parser.add_argument("--control-storey", type=int, metavar="N", help="whose top is watched; the highest by default")
    parser.add_argument("--ds", type=numbers, metavar="X,Y", help="required base shear coefficients to check against")
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.assessment.interaction import check_request, interaction
    from taishin.assessment.oblique import oblique_histories, oblique_pushovers
    from taishin.models.model import read_model

    check_request(options.angle, options.ds)
    if options.drift is not None and not options.drift > 0:
        raise InputError(f"the drift must be positive, not {options.drift:g}")
    model, motion = read_model(options.model), options.motion and record_from(options.motion, options)
    with located(options.model):
        case = model.build(), options.column, options.angle
        if motion:
            cases = oblique_histories(*case, motion, control_storey=options.control_storey, progress=progress)
        else:
            cases = oblique_pushovers(*case, options.drift, control_storey=options.control_storey, progress=progress)
    result = interaction(cases, options.ds)
    save_result(result, options, model_content=model.content())
    for symbol in ("alpha", "beta"):
        print(f"{symbol} = {result[symbol].item():.2f}, with a residual of {result[f'{symbol}_residual'].item():.3f}")
    if options.ds:
        print(f"the least base shear is {result['ds_ratio'].min().item():.2f} times the Ds ellipse")
    if motion and (fallen := int(result["collapsed"].sum())):
        print(f"{fallen} case(s) collapsed, and count with their peaks up to then")
