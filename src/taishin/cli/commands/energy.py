"""Find the input energy and where it goes, from measured floors, a simulated motion or V_E."""

from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from taishin.cli.options import (
    PROCESSING_OPTIONS,
    add_output,
    add_record_options,
    model_of,
    number_list,
    record_from,
    refuse_unused,
)
from taishin.cli.output import save_result
from taishin.constants import KN
from taishin.errors import InputError, located

if TYPE_CHECKING:
    import xarray as xr

_HEADINGS = {
    "storey_energy": "absorbed (kN m)",
    "predicted_storey_energy": "by eq. 6 (kN m)",
    "predicted_floor_energy": "beams (kN m)",
}


def add_arguments(parser: ArgumentParser) -> None:
    building = parser.add_mutually_exclusive_group(required=True)
    building.add_argument(
        "model", type=Path, nargs="?", metavar="MODEL.yaml", help="a shear model, a frame or a general frame"
    )
    building.add_argument(
        "--masses",
        type=number_list,
        metavar="M,M",
        help="of the floors in kg, from the bottom up",
    )
    loading = parser.add_mutually_exclusive_group(required=True)
    loading.add_argument(
        "--floors",
        type=Path,
        metavar="FILE.csv",
        help="accelerations: time, ground, floor_1, ...",
    )
    loading.add_argument("--motion", metavar="FILE", help="a ground motion to run the model under")
    loading.add_argument(
        "--ve",
        type=float,
        metavar="V",
        help="equivalent velocity of the input energy, in m/s",
    )
    add_record_options(parser)
    parser.add_argument("--axis", choices=["x", "y"], help="the direction; a model in 3D needs it")
    parser.add_argument(
        "--index",
        type=float,
        default=8.0,
        metavar="N",
        help="damage concentration; 8 by default",
    )
    parser.add_argument(
        "--low-cut",
        type=float,
        default=0.05,
        metavar="HZ",
        help="for --floors; 0.05 by default, 0 for none",
    )
    add_output(parser)


def execute(options: Namespace) -> None:
    if not options.motion:
        refuse_unused(options, PROCESSING_OPTIONS, "--motion")
    if options.model:
        result = _model_energies(options)
    elif options.floors:
        result = _measured_energies(options, options.masses)
    else:
        raise InputError("--motion and --ve need a model; --masses goes with --floors")
    save_result(result, options)
    _print_energies(result)


def _model_energies(options: Namespace) -> "xr.Dataset":
    from taishin.assessment.energy_method import energy_method

    model = model_of(options)
    with located(options.model):
        masses = [floor.mass for floor in model.build().floors]
    loading = options.ve
    if options.floors:
        loading = _measured_energies(options, masses)
    elif options.motion:
        loading = record_from(options.motion, options)
    with located(options.model):
        return energy_method(model, loading, options.axis, options.index)


def _measured_energies(options: Namespace, masses: list[float]) -> "xr.Dataset":
    from taishin.assessment.floor_energy import floor_energies
    from taishin.assessment.floor_records import read_floors

    ground, floors = read_floors(options.floors, len(masses), options.unit, options.dt, options.member)
    return floor_energies(ground, floors, masses, low_cut=options.low_cut)


def _print_energies(result: "xr.Dataset") -> None:
    input_energy = result["input_energy"].item()
    velocity = result["equivalent_velocity"].item()
    print(f"input energy {input_energy / KN:.4g} kN m, V_E {velocity:.3f} m/s")
    names = [name for name in _HEADINGS if name in result]
    print("storey" + "".join(f"{_HEADINGS[name]:>18}" for name in names))
    for storey in reversed(result["storey"].values):
        energies = [result[name].sel(storey=storey).item() for name in names]
        print(f"{storey:>6}" + "".join(f"{energy / KN:>18.4g}" for energy in energies))
