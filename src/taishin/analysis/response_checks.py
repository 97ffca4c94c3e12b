"""Warns of a response that lies beyond what the model can describe."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np
import xarray as xr

from taishin.constants import AXES, GRAVITY
from taishin.motions.record import Record
from taishin.solver.structure import Bound, Structure, direction
from taishin.warning import some_of, warn

_LARGE_DRIFT = 0.1
_P_DELTA_DRIFT = 0.02
_MOST_STABILITY_RATIO = 0.3
"""The moment of the weight over that of the storey shear. Eurocode 8 (4.4.2.2) allows no more, even with P-delta."""


def warn_of_unfelt_motion(structure: Structure, motion: Record, angles: Sequence[float]) -> None:
    """A planar model does not feel a motion across its plane."""
    has_mass_along = structure.influence @ structure.mass > 0
    if has_mass_along.all() or motion.transverse is not None:
        return
    axis = int(has_mass_along.argmax())
    across = [f"{angle:g}" for angle in angles if not direction(angle)[axis]]
    if across:
        fact = f"the model moves only along {AXES[axis]}, so a motion at angle {some_of(across)} leaves it at rest"
        warn("input angle", f"{fact}; angle {90 * axis} is along {AXES[axis]}")


def warn_of_scaled_surface_motion(motion: Record, scales: Sequence[float]) -> None:
    """Soil is nonlinear, so a motion that was carried up through it holds for one strength alone."""
    if "site" in motion.notes and any(abs(scale) != 1 for scale in scales):
        fact = "the surface motion is scaled, but the soil would respond otherwise to such a bedrock motion"
        warn("site response", f"{fact}; for each level at the bedrock, give the motion its own `scale` or `scale_to`")


def warn_of_strains(passed: Iterable[tuple[Bound, float]]) -> None:
    """`passed` has each bound that was passed, with the value that it reached."""
    by_quantity = defaultdict(list)
    for bound, value in sorted(passed, key=lambda pair: -abs(pair[1])):
        by_quantity[bound.quantity].append((bound, value))
    for quantity, (worst, *others) in by_quantity.items():
        bound, value = worst
        places = some_of(dict.fromkeys(other.place for other, _ in (worst, *others)))
        fact = f"the {quantity} reaches {value:.3g}, outside {bound.least:g} to {bound.most:g}, in {places}"
        warn("strain", f"{fact}. Real bars would have broken or buckled, but these keep their strength")


def warn_of_strokes(structure: Structure, strokes: xr.DataArray) -> None:
    """`strokes` has the dimension `isolation_storey`, and any others."""
    for storey, clearance in structure.isolation.items():
        stroke = abs(strokes.sel(isolation_storey=storey)).max().item()
        if stroke > clearance:
            fact = f"the stroke of storey {storey} reaches {stroke:.3g} m, beyond its clearance of {clearance:g} m"
            warn("clearance", f"{fact}. The impact on the moat wall is not modelled, so the floors above fare too well")


def warn_of_peaks(structure: Structure, peaks: xr.Dataset) -> None:
    """`peaks` is the dataset of `simulate`."""
    collapsed = peaks["collapsed"]
    if collapsed.any():
        limit = peaks.attrs["collapse_drift"]
        outcome = "stopped there and are marked as collapsed; their peaks and energies are those up to the stop"
        warn("collapse", f"{int(collapsed.sum())} case(s) passed a drift of {limit:g}, {outcome}")
    if structure.isolation:
        warn_of_strokes(structure, peaks["peak_layer_stroke"])

    standing = ~collapsed.values
    drifts = peaks["peak_drift"].values[standing]
    if drifts.max(initial=0.0) > _LARGE_DRIFT:
        storey = drifts.max(axis=0).argmax() + 1
        fact = f"storey {storey} drifts by {drifts.max():.3g} and is not marked as collapsed"
        warn("large drift", f"{fact}, but few buildings stand beyond {_LARGE_DRIFT:g}, and the geometry here is linear")
    shears = [peaks[name].values[standing] for axis in AXES if (name := f"peak_storey_shear_{axis}") in peaks]
    if shears:
        _warn_of_missing_p_delta(structure, drifts, np.max(shears, axis=0))


def _warn_of_missing_p_delta(structure: Structure, drifts: np.ndarray, shears: np.ndarray) -> None:
    """Both are peaks, as `[case, storey]`. A single storey is mostly an oscillator, whose height means nothing."""
    if len(structure.floors) == 1 or any(spring.group == "p_delta" for spring in structure.springs):
        return
    masses_from_top = [floor.whole_mass for floor in reversed(structure.floors)]
    weight_above = GRAVITY * np.cumsum(masses_from_top)[::-1]
    leans = (drifts > _P_DELTA_DRIFT) & (weight_above * drifts > _MOST_STABILITY_RATIO * shears)
    storeys = np.flatnonzero(leans.any(axis=0)) + 1
    if len(storeys):
        fact = (
            f"in storey {some_of(storeys)}, the leaning weight would add over {_MOST_STABILITY_RATIO:.0%} to the shear"
        )
        warn("P-delta", f"{fact}, and the model leaves it out; write `p_delta: true`")
