"""Check a model, print its periods and damping, and draw it with its mode shapes."""

import json
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from taishin.cli.options import (
    add_model,
    add_output,
    model_of,
)
from taishin.cli.output import save_plot, save_result
from taishin.errors import InputError, located

if TYPE_CHECKING:
    import xarray as xr

    from taishin.assessment.check import Check


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    parser.add_argument(
        "--plot",
        type=Path,
        metavar="OUT.png",
        help="draw the model and its mode shapes",
    )
    parser.add_argument(
        "--json", action="store_true", help="print the mass, the periods and the members as JSON, in SI units"
    )
    add_output(parser, "MODES.csv", required=False)


def execute(options: Namespace) -> None:
    from taishin.assessment.check import check_model

    model = model_of(options)
    with located(options.model):
        check = check_model(model)
    if options.output:
        if check.modes is None:
            raise InputError(f"{options.model}: has no mass, so it has no modes to write")
        save_result(check.modes, options, model_content=model.content())
    if options.json:
        periods = [] if check.modes is None else check.modes["period"].values.tolist()
        members = {"members": check.members} if check.members else {}
        print(json.dumps({"mass": check.mass, "period": periods, **members}))
    else:
        _print_check(check)
    if options.plot:
        from taishin.presentation.models import model_figure

        save_plot(lambda: model_figure(model, check.modes), options.plot)


def _print_check(check: "Check") -> None:
    for name, value in check.facts.items():
        print(f"{name:<18}{value}")
    if check.modes is not None:
        _print_modes(check.modes)
        if check.modes.sizes.get("superstructure_mode"):
            _print_superstructure(check.modes)


def _print_modes(modes: "xr.Dataset") -> None:
    axes = [axis for axis in "xy" if f"mass_share_{axis}" in modes]
    mass_shares = [modes[f"mass_share_{axis}"].values for axis in axes]
    print("\nmode  period (s)" + "".join(f"  mass along {axis}" for axis in axes) + "  damping")
    for index, period in enumerate(modes["period"].values):
        cells = "".join(f"{shares[index]:>14.1%}" for shares in mass_shares)
        damping = modes["damping_ratio"].values[index]
        print(f"{index + 1:>4}{period:>12.4g}{cells}{damping:>9.2%}")


def _print_superstructure(modes: "xr.Dataset") -> None:
    print("\nThe superstructure on a fixed base:\nmode  period (s)  damping")
    periods = modes["superstructure_period"].values
    ratios = modes["superstructure_damping_ratio"].values
    for number, (period, ratio) in enumerate(zip(periods, ratios, strict=True), 1):
        print(f"{number:>4}{period:>12.4g}{ratio:>9.2%}")
