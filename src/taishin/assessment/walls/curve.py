"""The whole load-drift curve of a wall: flexure, two shear components, shear failure and the falling branch.

The paper takes its stepwise analysis from an earlier one, and its Figs. 1 and 2 are lost, so these details are ours.

1. At each base curvature, plane sections give the force and the centroid's strain. Concrete follows a parabola, holds
   its strength and takes no tension. Bars are bilinear. εv counts from the wall's length under gravity.
2. Eq. 4, with the strut at εco, gives the falling shear strength. The strut's stress is the one at which the truss and
   arch carry the force, and a parabola that peaks at ν σB gives its strain.
3. The wall fails where force and strength meet, which is also where the strut reaches εco. If they have not met at a
   bar strain of about 0.06, the curve ends there.
4. The strut's stress then falls along a line. Flexure and anisotropy stay fixed, and the tension diagonal keeps its
   length, so the wall shortens by Δεd / (2 sin²θ).

The curve fails earlier than eq. 7, because its force at failure is above the formula's Q. Its yield drift is lower than
eq. 5's, which puts the strut at its peak from yield on.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
import xarray as xr
from scipy.optimize import brentq

from taishin.arrays import Floats
from taishin.assessment.walls.drift import (
    BAR_STRAIN_LIMIT,
    anisotropy_drift,
    effectiveness,
    flexural_drift,
    mean_vertical_strain,
    sine_squared,
    strut_drift,
    tension_lever,
    yield_curvature,
)
from taishin.assessment.walls.materials import Materials
from taishin.constants import STEEL_MODULUS
from taishin.io.datasets import variable
from taishin.members.wall import PEAK_STRAIN, TrussAndArch, Wall
from taishin.members.wall_flexure import PlaneSection

_Flexure = Callable[[float], tuple[float, float]]
"""A function that gives the lateral force and the centroid strain at a base curvature."""

_RISING_STEPS = 200
_FALLING_STEPS = 40
_DESCRIPTIONS = {
    "shear": ("N", "lateral force"),
    "shear_strength": ("N", "lateral force at which the strut would reach its peak"),
    "effectiveness": ("1", "effectiveness of the concrete"),
    "curvature": ("1/m", "curvature at the base"),
    "bar_strain": ("1", "strain at the centre of the tension column, at the base"),
    "vertical_strain": ("1", "mean lengthening of the storey at the centroid, from its length under gravity"),
    "strut_strain": ("1", "shortening of the compression diagonal"),
    "strut_stress": ("Pa", "compression in the diagonal strut"),
    "flexural_drift": ("rad", "drift from flexure"),
    "anisotropy_drift": ("rad", "drift from the lengthening of the cracked panel"),
    "strut_drift": ("rad", "drift from the shortening of the strut"),
    "drift": ("rad", "storey drift ratio"),
}


@dataclass(frozen=True)
class _State:
    """One point of the curve. `_DESCRIPTIONS` explains the fields."""

    shear: float
    shear_strength: float
    effectiveness: float
    curvature: float
    bar_strain: float
    vertical_strain: float
    strut_strain: float
    strut_stress: float
    flexural_drift: float
    anisotropy_drift: float
    strut_drift: float

    @property
    def drift(self) -> float:
        return self.flexural_drift + self.anisotropy_drift + self.strut_drift


class _RisingBranch:
    """The states of a wall before it fails in shear, by the curvature at its base."""

    def __init__(self, wall: Wall, flexure: _Flexure) -> None:
        self.wall = wall
        self.flexure = flexure
        _, self.strain_under_gravity = flexure(0)

    def state(self, curvature: float) -> _State:
        wall = self.wall
        shear, centroid_strain = self.flexure(curvature)
        vertical_strain = max(mean_vertical_strain(wall, centroid_strain - self.strain_under_gravity), 0)
        available = effectiveness(wall, vertical_strain)

        # The strut has the stress at which the guideline's truss and arch carry the force. It rises on a parabola.
        mechanism = TrussAndArch.of(wall, shear)
        needed = mechanism.effectiveness_for(shear)
        reserve = 1 - needed / available
        strut_strain = PEAK_STRAIN * (1 - math.sqrt(reserve)) if reserve > 1e-10 else PEAK_STRAIN
        return _State(
            shear=shear,
            shear_strength=mechanism.strength(available),
            effectiveness=available,
            curvature=curvature,
            bar_strain=centroid_strain + curvature * wall.length / 2,
            vertical_strain=vertical_strain,
            strut_strain=strut_strain,
            strut_stress=needed * wall.concrete_strength,
            flexural_drift=flexural_drift(wall, curvature),
            anisotropy_drift=anisotropy_drift(wall, vertical_strain),
            strut_drift=strut_drift(wall, strut_strain),
        )

    def first_reaching(self, excess: Callable[[_State], float], largest_curvature: float) -> _State | None:
        """The first state in which `excess` reaches zero, or None if there is none up to that curvature."""

        def excess_at(curvature: float) -> float:
            return excess(self.state(curvature))

        previous = 0.0
        for curvature in _curvatures(largest_curvature):
            if excess_at(curvature) >= 0:
                root = brentq(excess_at, previous, curvature, xtol=1e-15) if curvature > 0 else 0.0
                return self.state(root)
            previous = curvature
        return None


def wall_curve(wall: Wall, materials: Materials | None = None, plane_sections: bool = True) -> xr.Dataset:
    """The load-drift curve of a wall, to the end of its falling branch.

    If the wall never fails in shear, the curve ends at the bars' strain limit.

    Parameters
    ----------
    wall
        One storey of the wall.
    materials
        The hardening of the bars and the falling branch of the strut.
    plane_sections
        If true, the force and the neutral axis come from the bars and the axial load. If false, they are those of the
        closed forms: the force stays at `flexural_shear`, and the axis at the compression column's face.

    Returns
    -------
    xarray.Dataset
        Over `step`: `shear` and `shear_strength` (N), `drift` and its three parts (rad), and the strains. It also has
        `yield_drift`, `yield_shear`, `failure_drift` and `failure_shear`, which are NaN if they are not reached.
    """
    materials = materials or Materials()
    flexure = _plane_sections(wall, materials.hardening) if plane_sections else _fixed_neutral_axis(wall)
    rising = _RisingBranch(wall, flexure)

    last_curvature = BAR_STRAIN_LIMIT / tension_lever(wall)
    failure = rising.first_reaching(lambda state: state.shear - state.shear_strength, last_curvature)
    if failure is not None:
        last_curvature = failure.curvature
    yield_strain = wall.bar_yield_strength / STEEL_MODULUS
    yielding = rising.first_reaching(lambda state: state.bar_strain - yield_strain, last_curvature)

    curvatures = _curvatures(last_curvature)
    if yielding is not None and yielding.curvature > 0:
        # The curve has a corner at yield, so the nearest inner step is moved onto it.
        nearest = 1 + np.abs(curvatures[1:-1] - yielding.curvature).argmin()
        curvatures[nearest] = yielding.curvature
    states = [rising.state(curvature) for curvature in curvatures]

    if failure is not None:
        peak = states[-1]
        strut_strains = np.linspace(PEAK_STRAIN, materials.crushing_strain, _FALLING_STEPS + 1)[1:]
        states += [_falling_state(wall, peak, strain, materials) for strain in strut_strains]
    return _dataset(states, yielding, failure)


def _curvatures(largest: float) -> Floats:
    """The steps of the rising branch. They are closer at first, where the wall cracks and yields."""
    return largest * np.linspace(0, 1, _RISING_STEPS + 1) ** 2


def _plane_sections(wall: Wall, hardening: float) -> _Flexure:
    section = PlaneSection(wall, hardening)

    def flexure(curvature: float) -> tuple[float, float]:
        moment, centroid_strain = section.bend(curvature)
        shear = max(moment, 0) / wall.inflection_height
        return shear, centroid_strain

    return flexure


def _fixed_neutral_axis(wall: Wall) -> _Flexure:
    def flexure(curvature: float) -> tuple[float, float]:
        share_of_strength = min(curvature / yield_curvature(wall), 1)
        shear = share_of_strength * wall.shear_at_flexural_strength
        centroid_strain = curvature * wall.clear_length / 2
        return shear, centroid_strain

    return flexure


def _falling_state(wall: Wall, peak: _State, strut_strain: float, materials: Materials) -> _State:
    """The compression diagonal crushes while the tension diagonal keeps its length, so the wall leans and shortens."""
    past_peak = strut_strain - PEAK_STRAIN
    share_of_peak = 1 - (1 - materials.residual) * past_peak / (materials.crushing_strain - PEAK_STRAIN)
    shear = TrussAndArch.of(wall, peak.shear).strength(share_of_peak * peak.effectiveness)
    return replace(
        peak,
        shear=shear,
        shear_strength=shear,
        vertical_strain=peak.vertical_strain - past_peak / (2 * sine_squared(wall)),
        strut_strain=strut_strain,
        strut_stress=share_of_peak * peak.strut_stress,
        strut_drift=peak.strut_drift + strut_drift(wall, past_peak) / 2,
    )


def _dataset(states: list[_State], yielding: _State | None, failure: _State | None) -> xr.Dataset:
    data = {}
    for name, (units, long_name) in _DESCRIPTIONS.items():
        values = [getattr(state, name) for state in states]
        data[name] = variable("step", values, units, long_name)
    data.update(_event_variables("yield", "the column bars' yield", yielding))
    data.update(_event_variables("failure", "shear failure", failure))
    coords = {"step": variable("step", np.arange(len(states)), "1", "step along the curve")}
    return xr.Dataset(data, coords)


def _event_variables(name: str, event: str, state: _State | None) -> dict[str, xr.Variable]:
    drift = state.drift if state else np.nan
    shear = state.shear if state else np.nan
    return {
        f"{name}_drift": variable((), drift, "rad", f"drift at {event}; NaN if it is not reached"),
        f"{name}_shear": variable((), shear, "N", f"lateral force at {event}; NaN if it is not reached"),
    }
