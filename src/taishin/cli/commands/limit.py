"""Find the factor on a design spectrum that takes a building to its ultimate point."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import add_output, save_result
from taishin.errors import located


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", type=Path, metavar="MODEL.yaml")
    parser.add_argument("--target", required=True, metavar="NAME|FILE", help="such as kokuji:very-rare:soil2")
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
    from taishin.models.model import read_model
    from taishin.motions.targets import design_spectrum

    model, target = read_model(options.model), design_spectrum(options.target)
    with located(options.model):
        result = limit_motion(model, target, drift=options.drift, angle=options.angle)
    save_result(result, options, model_content=model.content())
    end, (first, second) = result.isel(step=-1), result["limit_scale"].values
    print(f"Ultimate point: {end['critical'].item()}")
    print(
        f"There: displacement {end['equivalent_displacement'].item():.4f} m, "
        f"period {end['equivalent_period'].item():.3f} s, damping {end['equivalent_damping'].item():.3f}, "
        f"axis {end['principal_axis'].item():z.1f} degrees, effective mass {end['mass_ratio'].item():.0%}"
    )
    print(f"Limit scale factor: {first:.3f} in Case 1, {second:.3f} in Case 2")
