"""The limit ground motion: the least factor on a design spectrum that takes a building to its ultimate point."""

import math
from collections.abc import Sequence

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from taishin.analysis.adaptive import AdaptivePush, Step
from taishin.analysis.dampers import Building
from taishin.analysis.gauges import gauge_coords
from taishin.analysis.springs import spring_coords
from taishin.arrays import Floats
from taishin.assessment import equivalent_sdof as sdof
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.motions.targets import Target, design_spectrum
from taishin.solver.structure import Structure

PERIOD_FACTORS = (1.0, 0.82)
"""Case 1 takes the secant period as it is, and Case 2 shortens it."""
ULTIMATE_DRIFT = 0.02


def scale_factor(
    displacement: ArrayLike, period: ArrayLike, damping: ArrayLike, target: Target, period_factor: float = 1.0
) -> Floats:
    """Fujii's eq. 13: the factor on the spectrum at which the linearised response is this equivalent displacement."""
    frequency, shortened = 2 * math.pi / np.asarray(period), period_factor * np.asarray(period)
    velocity = target(shortened) * shortened / (2 * math.pi)
    return (1 + 10 * np.asarray(damping)) / 1.5 * frequency * np.asarray(displacement) / velocity


def limit_motion(
    model: Model | Structure,
    target: Target | str,
    *,
    drift: float = ULTIMATE_DRIFT,
    angle: float | None = None,
    steps: int = 400,
) -> xr.Dataset:
    """A mode-adaptive pushover to the ultimate point, its equivalent SDOF system, and `limit_scale(case)`.

    The ultimate point is where a spring has lost its lateral strength, or where a frame's storey drift ratio reaches
    `drift`, which takes about `steps` steps. The push follows the first mode or, given an `angle`, the mode with the
    most effective mass along it.
    """
    if not 0 < drift <= 0.2 or not 1 <= steps <= 100_000 or not math.isfinite(angle or 0):
        raise InputError(
            f"the drift must lie between 0 and 0.2, the steps between 1 and 100000, and the angle must be finite; "
            f"they are {drift:g}, {steps} and {angle}"
        )
    if isinstance(model, Model) and not isinstance(model, Building):
        raise InputError(f"is of kind '{model.kind}'; this needs a model of kind 'frame' or 'shear'")
    target = target if isinstance(target, Target) else design_spectrum(target)
    structure = model.build() if isinstance(model, Model) else model
    push = AdaptivePush(structure, drift, angle)
    rest, *path = push.steps(steps)
    data = _equivalent_system(structure, rest, path)

    point = [data[f"equivalent_{name}"].values for name in ("displacement", "period", "damping")]
    needed = np.nanmin(point[1]) * min(PERIOD_FACTORS), np.nanmax(point[1])
    if needed[0] < target.periods[0] or needed[1] > target.periods[1]:
        raise InputError(
            f"the equivalent period runs from {needed[0]:.3g} to {needed[1]:.3g} s, but the spectrum {target.name} "
            f"covers only {target.periods[0]:g} to {target.periods[1]:g} s"
        )
    scales = np.array([scale_factor(point[0], point[1], point[2], target, factor) for factor in PERIOD_FACTORS])
    data["scale_factor"] = variable(("case", "step"), scales, "1", "factor on the spectrum that gives this response")
    data["limit_scale"] = variable("case", np.nanmax(scales, axis=1), "1", "largest factor up to the ultimate point")
    data["period_factor"] = variable("case", PERIOD_FACTORS, "1", "factor on the equivalent period")
    data["critical"] = variable((), push.critical, "1", "what defines the ultimate point")

    gauges = {name: gauge for name, gauge in structure.gauges.items() if "acceleration" not in name}
    for name, gauge in gauges.items():
        values = [step.readings[name] for step in path]
        data[name] = variable(("step", *gauge.coords), values, gauge.units, gauge.long_name)
    ductility = sdof.ductilities(structure, np.array([step.deformation for step in path]))
    data["ductility"] = variable(("step", "spring"), ductility, "1", "deformation over that at yield or peak strength")
    coords = gauge_coords(gauges) | spring_coords(structure.springs)
    coords["step"] = variable("step", np.arange(1, len(path) + 1), "1", "step; the last is the ultimate point")
    coords["case"] = variable("case", [1, 2], "1", "1 with the secant period, 2 with a shortened one")
    return xr.Dataset(data, coords, {"target": target.name})


def _equivalent_system(structure: Structure, rest: Step, path: Sequence[Step]) -> dict[str, xr.Variable]:
    motion, resistance = np.array([step.motion for step in path]), np.array([step.resistance for step in path])
    displacement = sdof.equivalent_displacement(structure, motion)
    acceleration = sdof.equivalent_acceleration(structure, motion, resistance)
    axis = np.unwrap(sdof.principal_axis(structure, motion), period=360)
    quantities = {
        "equivalent_displacement": (displacement, "m", "equivalent displacement"),
        "equivalent_acceleration": (acceleration, "m/s2", "equivalent acceleration"),
        "equivalent_period": (sdof.equivalent_period(displacement, acceleration), "s", "secant period"),
        "equivalent_damping": (sdof.equivalent_damping(structure, rest, path), "1", "equivalent damping ratio"),
        "principal_axis": (axis, "degree", "principal axis of the response, counter-clockwise from x"),
        "mass_ratio": (sdof.effective_mass_ratio(structure, motion), "1", "effective mass over the whole mass"),
    }
    return {name: variable("step", *quantity) for name, quantity in quantities.items()}
