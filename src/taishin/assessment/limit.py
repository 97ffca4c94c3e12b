"""The limit ground motion: the least factor on a design spectrum that takes a building to its ultimate point.

This is Fujii's method, which `taishin limit` applies.

1. At each equivalent displacement the floors are held in the shape of a mode of the secant stiffness. Shape and
   stiffness are iterated until they agree. The mode is followed by its shape, not by its rank. A step adds 1/400 of
   `--drift` to the largest drift ratio, and the last is cut to end on the ultimate point.
2. The ultimate point is where the first spring has lost its strength, as an RC column that fails in shear does, or else
   the drift limit.
3. With the floors' motions `u` and restoring forces `f`, and `L = √((Σ m x)² + (Σ m y)²)`, the equivalent system has
   `D = uᵀ M u / L`, `A = uᵀ f / L` and `T = 2π √(D/A)`. Its principal axis lies along `(Σ m x, Σ m y)`.
4. Its damping `h` is the mean over all parts, weighted by their strain energies. Elastic parts have the first mode's
   ratio `h0`, and a spring has `h0 √(secant / elastic stiffness)`. One that has yielded adds `0.25 (1 - 1/√μ)`, unless
   it is origin-oriented.
5. The scale factor is `λ = (1 + 10 h) / 1.5 × (2π / T) × D / Sv(αT T)`, with `Sv` the target's pseudo-velocity. Case 1
   has `αT` = 1, and Case 2 has 0.82. `λ` falls after a shear failure, so the limit is its largest value on the way.

Without `--angle` the push follows the first mode, towards positive x. A building that is not symmetric has another
limit in the opposite sense.

Limits:

- It is a one-mode estimate for input along the principal axis. It bounds the flexible edge, not the stiff one, and says
  little where `mass_ratio` is small. It has been tested on two buildings only.
- A mode with less than a tenth of the mass, such as one that only twists, is refused. So is an isolated building.
- In an exactly symmetric building, twin brittle columns may fail together, or one may fail while the other unloads.
  Both are in equilibrium, and round-off decides. That changes the force and the twist past the peak, and nothing before
  it.
- Oil dampers carry no static force, so they add neither stiffness nor damping here.
"""

import math
from collections.abc import Sequence

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from taishin.analysis.adaptive import AdaptivePush, Step
from taishin.analysis.dampers import Building
from taishin.analysis.gauges import gauge_coords
from taishin.analysis.plausibility import warn_of_units
from taishin.analysis.springs import spring_coords
from taishin.arrays import Floats
from taishin.assessment import equivalent_sdof as sdof
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.motions.targets import Target, design_spectrum
from taishin.solver.structure import Structure
from taishin.warning import keeps_warnings

PERIOD_FACTORS = (1.0, 0.82)
"""Case 1 takes the secant period as it is, and Case 2 shortens it."""
ULTIMATE_DRIFT = 0.02


def scale_factor(
    displacement: ArrayLike, period: ArrayLike, damping: ArrayLike, target: Target, period_factor: float = 1.0
) -> Floats:
    """Fujii's eq. 13: the factor on the spectrum at which the linearised response is this equivalent displacement."""
    circular_frequency = 2 * math.pi / np.asarray(period)
    shortened_period = period_factor * np.asarray(period)
    pseudo_velocity = target(shortened_period) * shortened_period / (2 * math.pi)
    damping_factor = (1 + 10 * np.asarray(damping)) / 1.5
    return damping_factor * circular_frequency * np.asarray(displacement) / pseudo_velocity


@keeps_warnings
def limit_motion(
    model: Model | Structure,
    target: Target | str,
    *,
    drift: float = ULTIMATE_DRIFT,
    angle: float | None = None,
    steps: int = 400,
) -> xr.Dataset:
    """The factor on a design spectrum that takes a building to its ultimate point, by a mode-adaptive pushover.

    The ultimate point is where a spring has lost its lateral strength, or where a frame's storey drift ratio reaches
    `drift`.

    Parameters
    ----------
    model
        A model of the kind `frame` or `shear`.
    target
        A design spectrum, or its name or file.
    drift
        The ultimate storey drift ratio, in any frame.
    angle
        In degrees counter-clockwise from x. The push follows the mode with the most effective mass along it. Without
        it, the push follows the first mode.
    steps
        About how many steps it takes to reach `drift`.

    Returns
    -------
    xarray.Dataset
        `limit_scale` over `case`. Over `step`, it has `scale_factor`, `equivalent_displacement` (m),
        `equivalent_acceleration` (m/s2), `equivalent_period` (s), `equivalent_damping` and the building's response.
    """
    _check_request(model, drift, angle, steps)
    if not isinstance(target, Target):
        target = design_spectrum(target)
    structure = model.build() if isinstance(model, Model) else model
    if structure.isolation:
        raise InputError("is isolated, and the method's ultimate point and damping are those of a fixed base")
    warn_of_units(structure)
    structure = structure.without_tuned_masses()
    push = AdaptivePush(structure, drift, angle)
    rest, *path = push.steps(steps)

    data = _equivalent_system(structure, rest, path)
    scales = _scale_factors(data, target)
    data["scale_factor"] = variable(("case", "step"), scales, "1", "factor on the spectrum that gives this response")
    data["limit_scale"] = variable("case", np.nanmax(scales, axis=1), "1", "largest factor up to the ultimate point")
    data["period_factor"] = variable("case", PERIOD_FACTORS, "1", "factor on the equivalent period")
    data["critical"] = variable((), push.critical, "1", "what defines the ultimate point")

    gauges = {name: gauge for name, gauge in structure.gauges.items() if "acceleration" not in name}
    for name, gauge in gauges.items():
        readings = [step.readings[name] for step in path]
        data[name] = variable(("step", *gauge.coords), readings, gauge.units, gauge.long_name)
    deformation = np.array([step.deformation for step in path])
    ductility = sdof.ductilities(structure, deformation)
    data["ductility"] = variable(("step", "spring"), ductility, "1", "deformation over that at yield or peak strength")

    coords = {
        **gauge_coords(gauges),
        **spring_coords(structure.springs),
        "step": variable("step", np.arange(1, len(path) + 1), "1", "step; the last is the ultimate point"),
        "case": variable("case", [1, 2], "1", "1 with the secant period, 2 with a shortened one"),
    }
    return xr.Dataset(data, coords, {"target": target.name})


def _check_request(model: Model | Structure, drift: float, angle: float | None, steps: int) -> None:
    is_finite_angle = angle is None or math.isfinite(angle)
    if not (0 < drift <= 0.2 and 1 <= steps <= 100_000 and is_finite_angle):
        raise InputError(
            "the drift must lie between 0 and 0.2, the steps between 1 and 100000, and the angle must be finite; "
            f"they are {drift:g}, {steps} and {angle}"
        )
    if isinstance(model, Model) and not isinstance(model, Building):
        raise InputError(f"is of kind '{model.kind}'; this needs a model of kind 'frame' or 'shear'")


def _equivalent_system(structure: Structure, rest: Step, path: Sequence[Step]) -> dict[str, xr.Variable]:
    """The equivalent single-degree-of-freedom system at each step of the push."""
    motion = np.array([step.motion for step in path])
    resistance = np.array([step.resistance for step in path])
    displacement = sdof.equivalent_displacement(structure, motion)
    acceleration = sdof.equivalent_acceleration(structure, motion, resistance)
    period = sdof.equivalent_period(displacement, acceleration)
    damping = sdof.equivalent_damping(structure, rest, path)
    axis = np.unwrap(sdof.principal_axis(structure, motion), period=360)
    mass_ratio = sdof.effective_mass_ratio(structure, motion)
    return {
        "equivalent_displacement": variable("step", displacement, "m", "equivalent displacement"),
        "equivalent_acceleration": variable("step", acceleration, "m/s2", "equivalent acceleration"),
        "equivalent_period": variable("step", period, "s", "secant period"),
        "equivalent_damping": variable("step", damping, "1", "equivalent damping ratio"),
        "principal_axis": variable("step", axis, "degree", "principal axis of the response, counter-clockwise from x"),
        "mass_ratio": variable("step", mass_ratio, "1", "effective mass over the whole mass"),
    }


def _scale_factors(system: dict[str, xr.Variable], target: Target) -> Floats:
    """Eq. 13 as `[case, step]`. The spectrum must cover every period on the way."""
    displacement = system["equivalent_displacement"].values
    period = system["equivalent_period"].values
    damping = system["equivalent_damping"].values

    shortest = np.nanmin(period) * min(PERIOD_FACTORS)
    longest = np.nanmax(period)
    shortest_covered, longest_covered = target.periods
    if shortest < shortest_covered or longest > longest_covered:
        raise InputError(
            f"the equivalent period runs from {shortest:.3g} to {longest:.3g} s, but the spectrum {target.name} "
            f"covers only {shortest_covered:g} to {longest_covered:g} s"
        )
    return np.array([scale_factor(displacement, period, damping, target, factor) for factor in PERIOD_FACTORS])
