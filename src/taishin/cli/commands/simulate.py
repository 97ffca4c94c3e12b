"""Run time histories of a model."""

from argparse import ArgumentParser, Namespace
from itertools import product
from typing import TYPE_CHECKING, Any

from taishin.cli.options import (
    add_model,
    add_motion,
    add_output,
    add_substeps,
    model_of,
    motion_from,
    number_list,
    refuse_unused,
)
from taishin.cli.output import progress, save_result
from taishin.errors import InputError, located

if TYPE_CHECKING:
    import xarray as xr

MOST_CASES = 100_000
_MOST_ROWS = 24
_COLUMNS = {
    "drift": ("peak_drift",),
    "residual": ("residual_drift",),
    "ductility": ("peak_ductility",),
    "base shear/W": ("shear_coefficient_x", "shear_coefficient_y"),
    "floor (m/s2)": ("peak_absolute_acceleration_x", "peak_absolute_acceleration_y"),
    "stroke (m)": ("peak_layer_stroke",),
}
"""The headings of the summary, each with the results of which it shows the largest."""


def add_arguments(parser: ArgumentParser) -> None:
    add_model(parser)
    add_motion(parser)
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
    add_substeps(parser)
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
    parser.add_argument(
        "--floor-spectra",
        action="store_true",
        help="add each floor's response spectrum, from 0.05 to 5 s",
    )
    parser.add_argument(
        "--floor-periods",
        type=number_list,
        metavar="T,T",
        help="other periods for the floor spectra, in s",
    )
    parser.add_argument(
        "--floor-damping",
        type=float,
        metavar="H",
        help="damping ratio of the floor spectra; 0.05 by default",
    )
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.analysis.simulate import COLLAPSE_DRIFT, simulate

    cases = len(options.angle) * len(options.scale)
    if cases > MOST_CASES:
        request = f"--angle and --scale ask for {cases:,} cases"
        raise InputError(f"{request}, and the limit is {MOST_CASES:,}; split them between several runs")
    floor_spectra = _floor_spectra(options)
    model = model_of(options)
    motion = motion_from(options)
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
            residual=True,
            **floor_spectra,
        )
    save_result(result, options, model_content=model.content())
    _print_summary(result)


def _floor_spectra(options: Namespace) -> dict[str, Any]:
    """The arguments of `simulate` that ask for them."""
    from taishin.analysis.floor_spectra import FLOOR_PERIODS

    if not options.floor_spectra:
        refuse_unused(options, ["floor_periods", "floor_damping"], "--floor-spectra")
        return {}
    arguments = {"floor_periods": options.floor_periods or FLOOR_PERIODS}
    if options.floor_damping is not None:
        arguments["floor_damping"] = options.floor_damping
    return arguments


def _print_summary(result: "xr.Dataset") -> None:
    """A row for each case, with the largest value in any storey and along either axis."""
    import numpy as np

    columns = {}
    for heading, names in _COLUMNS.items():
        parts = [result[name].values for name in names if name in result]
        if heading == "base shear/W":
            parts = [part[..., :1] for part in parts]
        if parts:
            by_case = np.concatenate([part.reshape(result["collapsed"].size, -1) for part in parts], axis=1)
            columns[heading] = np.fmax.reduce(by_case, axis=1)

    widths = {heading: max(len(heading), 8) + 2 for heading in columns}
    print("angle  scale" + "".join(heading.rjust(width) for heading, width in widths.items()))
    cases = list(product(result["angle"].values, result["scale"].values))
    for index, (angle, scale) in enumerate(cases[:_MOST_ROWS]):
        row = f"{angle:>5g} {scale:>6g}"
        for heading, values in columns.items():
            # Round-off, such as the residual drift of an elastic building, shows as 0.
            cell = "-" if np.isnan(values[index]) else f"{round(values[index], 6):.3g}"
            row += cell.rjust(widths[heading])
        if result["collapsed"].values.flat[index]:
            row += "  collapsed"
        elif result["collapsed_after_record"].values.flat[index]:
            row += "  collapsed after the record"
        print(row)
    if len(cases) > _MOST_ROWS:
        print(f"and {len(cases) - _MOST_ROWS:,} more in the file")
