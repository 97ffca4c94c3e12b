"""Check a model, print its periods, and draw it with its mode shapes."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from taishin.cli.options import save_plot
from taishin.errors import located


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("model", type=Path, metavar="MODEL.yaml")
    parser.add_argument("--plot", type=Path, metavar="OUT.png", help="draw the model and its mode shapes")


def execute(options: Namespace) -> None:
    from taishin.assessment.check import check_model
    from taishin.models.model import read_model

    model = read_model(options.model)
    with located(options.model):
        check = check_model(model)
    for name, value in check.facts.items():
        print(f"{name:<18}{value}")
    if (modes := check.modes) is not None:
        axes = [axis for axis in "xy" if f"mass_share_{axis}" in modes]
        print("\nmode  period (s)" + "".join(f"  mass along {axis}" for axis in axes))
        for index, period in enumerate(modes["period"].values):
            shares = "".join(f"{modes[f'mass_share_{axis}'].values[index]:>14.1%}" for axis in axes)
            print(f"{index + 1:>4}{period:>12.4g}{shares}")
    for warning in check.warnings:
        print(f"warning: {options.model}: {warning}", file=sys.stderr)
    if options.plot:
        from taishin.presentation.models import model_figure

        save_plot(lambda: model_figure(model, check.modes), options.plot)
