"""Find the input energy and where it goes, from measured floors, a simulated motion or V_E."""

import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from taishin.cli.options import add_output, add_reading, numbers, record_from, save_result
from taishin.errors import InputError, located

if TYPE_CHECKING:
    import xarray as xr

_LARGEST_GAP = 0.1


def add_arguments(parser: ArgumentParser) -> None:
    building = parser.add_mutually_exclusive_group(required=True)
    building.add_argument("model", type=Path, nargs="?", metavar="MODEL.yaml")
    building.add_argument("--masses", type=numbers, metavar="M,M", help="of the floors in kg, from the bottom up")
    loading = parser.add_mutually_exclusive_group(required=True)
    loading.add_argument("--floors", type=Path, metavar="FILE.csv", help="accelerations: time, ground, floor_1, ...")
    loading.add_argument("--motion", metavar="FILE", help="a ground motion to run the model under")
    loading.add_argument("--ve", type=float, metavar="V", help="equivalent velocity of the input energy, in m/s")
    add_reading(parser)
    parser.add_argument("--axis", choices=["x", "y"], help="the direction; a model in 3D needs it")
    parser.add_argument("--index", type=float, default=8.0, metavar="N", help="damage concentration; 8 by default")
    parser.add_argument("--low-cut", type=float, default=0.05, metavar="HZ", help="for --floors; 0.05 by default")
    add_output(parser)


def execute(options: Namespace) -> None:
    from taishin.assessment.energy_method import energy_method
    from taishin.models.model import read_model

    if options.model:
        model = read_model(options.model)
        with located(options.model):
            masses = [floor.mass for floor in model.build().floors]
        loading = _measured(options, masses) if options.floors else options.ve
        loading = record_from(options.motion, options) if options.motion else loading
        with located(options.model):
            result = energy_method(model, loading, options.axis, options.index)
    elif options.floors:
        result = _measured(options, options.masses)
    else:
        raise InputError("--motion and --ve need a model; --masses goes with --floors")
    save_result(result, options)
    _summarise(result)


def _measured(options: Namespace, masses: list[float]) -> "xr.Dataset":
    from taishin.assessment.floor_energy import floor_energies
    from taishin.assessment.floor_records import read_floors

    ground, floors = read_floors(options.floors, len(masses), options.unit, options.dt)
    return floor_energies(ground, floors, masses, low_cut=options.low_cut)


def _summarise(result: "xr.Dataset") -> None:
    given = result["input_energy"].item()
    print(f"input energy {given / 1e3:.4g} kN m, V_E {result['equivalent_velocity'].item():.3f} m/s")
    headings = {"storey_energy": "absorbed", "predicted_storey_energy": "by eq. 6", "predicted_floor_energy": "beams"}
    shown = [name for name in headings if name in result]
    print("storey" + "".join(f"{headings[name] + ' (kN m)':>18}" for name in shown))
    for storey in result["storey"].values[::-1]:
        print(f"{storey:>6}" + "".join(f"{result[name].sel(storey=storey).item() / 1e3:>18.4g}" for name in shown))
    if "storey_energy" not in result:
        return
    absorbed = result["absorbed_energy"].item()
    if abs(absorbed - given) > _LARGEST_GAP * abs(given):
        print(f"the storeys absorb {absorbed / 1e3:.4g} kN m: is the building at rest at both ends?", file=sys.stderr)
    if result["storey_energy"].min() < -0.01 * abs(given):
        print("a storey's energy is negative: check the channels' signs, order and timing", file=sys.stderr)
