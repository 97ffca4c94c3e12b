"""Find the factor on a design spectrum that takes a building to its ultimate point."""

from argparse import ArgumentParser, Namespace
from typing import TYPE_CHECKING

from taishin.cli.options import (
    add_model,
    add_output,
    add_target,
    model_of,
    target_from,
)
from taishin.cli.output import save_result
from taishin.errors import located

if TYPE_CHECKING:
    import xarray as xr


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    add_target(parser)
    parser.add_argument(
        "--drift",
        type=float,
        default=0.02,
        metavar="R",
        help="storey drift ratio that is ultimate if no member has lost its strength by then; 0.02 by default",
    )
    parser.add_argument(
        "--angle",
        type=float,
        metavar="A",
        help="follow the main mode along A degrees counter-clockwise from x, in place of the first mode",
    )
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.assessment.limit import limit_motion

    model = model_of(options)
    target = target_from(options)
    with located(options.model):
        result = limit_motion(model, target, drift=options.drift, angle=options.angle)
    save_result(result, options, model_content=model.content())
    _print_summary(result)


def _print_summary(result: "xr.Dataset") -> None:
    ultimate = result.isel(step=-1)
    print(f"Ultimate point: {ultimate['critical'].item()}")
    print(
        f"There: displacement {ultimate['equivalent_displacement'].item():.4f} m, "
        f"period {ultimate['equivalent_period'].item():.3f} s, "
        f"damping {ultimate['equivalent_damping'].item():.3f}, "
        f"axis {ultimate['principal_axis'].item():z.1f} degrees, "
        f"effective mass {ultimate['mass_ratio'].item():.0%}"
    )
    case_1, case_2 = result["limit_scale"].values
    print(f"Limit scale factor: {case_1:.3f} in Case 1, {case_2:.3f} in Case 2")
