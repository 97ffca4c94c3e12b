"""Fit a study's calibrated inputs to its calibrated claims, and print them."""

from argparse import ArgumentParser, Namespace


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("study", metavar="STUDY", help="its name in config/studies/")


def execute(options: Namespace) -> None:
    from taishin.workflow.calibrate import calibrate

    for key, value in calibrate(options.study).items():
        print(f"{key}: {value:.6g}" if isinstance(value, float) else f"{key}: {value}")
