"""The whole load-drift curve of a wall: flexure, two shear components, shear failure and the falling branch."""

import math
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace

import numpy as np
import xarray as xr
from scipy.optimize import brentq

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
"""The lateral force and the centroid strain at a base curvature."""

_RISING_STEPS, _FALLING_STEPS = 200, 40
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
}


@dataclass(frozen=True)
class _State:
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


def wall_curve(wall: Wall, materials: Materials | None = None, plane_sections: bool = True) -> xr.Dataset:
    """The response over `step`, to the end of the falling branch, or to the bars' strain limit if shear never fails.

    With `plane_sections`, the force and the neutral axis come from the bars and the axial load. Without, they are
    those of the closed forms: the force stays at `flexural_shear`, and the axis at the compression column's face.
    """
    materials = materials or Materials()
    flexure = _plane_sections(wall, materials.hardening) if plane_sections else _fixed_neutral_axis(wall)
    at_rest = flexure(0)[1]

    def state(curvature: float) -> _State:
        return _rising(wall, curvature, *flexure(curvature), at_rest)

    def first(excess: Callable[[_State], float], last: float) -> float | None:
        """The least curvature up to `last` at which `excess` reaches zero."""
        before = 0.0
        for curvature in _curvatures(last):
            if excess(state(curvature)) >= 0:
                return brentq(lambda trial: excess(state(trial)), before, curvature, xtol=1e-15) if curvature else 0.0
            before = curvature
        return None

    limit = BAR_STRAIN_LIMIT / tension_lever(wall)
    failure = first(lambda one: one.shear - one.shear_strength, limit)
    last = limit if failure is None else failure
    yielding = first(lambda one: one.bar_strain - wall.bar_yield_strength / STEEL_MODULUS, last)
    curvatures = _curvatures(last)
    if yielding:
        # The curve has a corner there, so an inner step is moved onto it.
        curvatures[1 + np.abs(curvatures[1:-1] - yielding).argmin()] = yielding
    states = [state(curvature) for curvature in curvatures]
    if failure is not None:
        peak = states[-1]
        strains = np.linspace(PEAK_STRAIN, materials.crushing_strain, _FALLING_STEPS + 1)[1:]
        states += [_falling(wall, peak, strain, materials) for strain in strains]
    return _dataset(states, None if yielding is None else state(yielding), None if failure is None else state(failure))


def _curvatures(last: float) -> np.ndarray:
    """Closer at first, where the wall cracks and yields."""
    return last * np.linspace(0, 1, _RISING_STEPS + 1) ** 2


def _plane_sections(wall: Wall, hardening: float) -> _Flexure:
    section = PlaneSection(wall, hardening)

    def flexure(curvature: float) -> tuple[float, float]:
        moment, strain = section.bend(curvature)
        return max(moment, 0) / wall.inflection_height, strain

    return flexure


def _fixed_neutral_axis(wall: Wall) -> _Flexure:
    def flexure(curvature: float) -> tuple[float, float]:
        share = min(curvature / yield_curvature(wall), 1)
        return share * wall.shear_at_flexural_strength, curvature * wall.clear_length / 2

    return flexure


def _rising(wall: Wall, curvature: float, shear: float, centroid_strain: float, at_rest: float) -> _State:
    vertical = max(mean_vertical_strain(wall, centroid_strain - at_rest), 0)
    mechanism, available = TrussAndArch.of(wall, shear), effectiveness(wall, vertical)
    # The strut's stress is the one at which the guideline's truss and arch carry the force. It rises on a parabola.
    used = mechanism.effectiveness_for(shear)
    reserve = 1 - used / available
    strut = PEAK_STRAIN * (1 - math.sqrt(reserve)) if reserve > 1e-10 else PEAK_STRAIN
    return _State(
        shear=shear,
        shear_strength=mechanism.strength(available),
        effectiveness=available,
        curvature=curvature,
        bar_strain=centroid_strain + curvature * wall.length / 2,
        vertical_strain=vertical,
        strut_strain=strut,
        strut_stress=used * wall.concrete_strength,
        flexural_drift=flexural_drift(wall, curvature),
        anisotropy_drift=anisotropy_drift(wall, vertical),
        strut_drift=strut_drift(wall, strut),
    )


def _falling(wall: Wall, peak: _State, strut_strain: float, materials: Materials) -> _State:
    """The compression diagonal crushes while the tension diagonal keeps its length, so the wall leans and shortens."""
    crushing = strut_strain - PEAK_STRAIN
    share = 1 - (1 - materials.residual) * crushing / (materials.crushing_strain - PEAK_STRAIN)
    shear = TrussAndArch.of(wall, peak.shear).strength(share * peak.effectiveness)
    return replace(
        peak,
        shear=shear,
        shear_strength=shear,
        vertical_strain=peak.vertical_strain - crushing / (2 * sine_squared(wall)),
        strut_strain=strut_strain,
        strut_stress=share * peak.strut_stress,
        strut_drift=peak.strut_drift + strut_drift(wall, crushing) / 2,
    )


def _drift(state: _State) -> float:
    return state.flexural_drift + state.anisotropy_drift + state.strut_drift


def _dataset(states: list[_State], yielding: _State | None, failure: _State | None) -> xr.Dataset:
    rows = [asdict(state) for state in states]
    content = {name: variable("step", [row[name] for row in rows], *about) for name, about in _DESCRIPTIONS.items()}
    content["drift"] = variable("step", [_drift(state) for state in states], "rad", "storey drift ratio")
    for name, event, state in (("yield", "the column bars' yield", yielding), ("failure", "shear failure", failure)):
        drift, shear = (_drift(state), state.shear) if state else (np.nan, np.nan)
        content[f"{name}_drift"] = variable((), drift, "rad", f"drift at {event}; NaN if it is not reached")
        content[f"{name}_shear"] = variable((), shear, "N", f"lateral force at {event}; NaN if it is not reached")
    return xr.Dataset(content, {"step": variable("step", np.arange(len(states)), "1", "step along the curve")})
