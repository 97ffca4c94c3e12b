"""Reduces a member model to a shear model with a trilinear spring for each storey (Kitamura et al., Fig. 25)."""

import math
from collections.abc import Iterator

import numpy as np
import xarray as xr

from taishin.analysis.storey_curves import storey_curves
from taishin.arrays import Floats
from taishin.constants import Axis
from taishin.errors import InputError, located
from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.law import Law
from taishin.hysteresis.trilinear import Trilinear
from taishin.models.dampers import Dampers, FrameDampers
from taishin.models.frame import FrameModel
from taishin.models.model import Model
from taishin.models.shear import ShearModel, SprungStorey

LIMIT_DRIFT = 1 / 50
LAST_SLOPE = 1 / 100
FRAME = "frame"
"""The name of the spring that stands for a storey's members."""
_COSINE_POWERS = {"strength": 1, "relief_force": 1, "stiffness": 2, "viscosity": 2}


def shear_model(model: Model, axis: Axis | None = None, limit: float = LIMIT_DRIFT, pattern: str = "ai") -> ShearModel:
    """The model's sway along `axis`, as a shear model that moves along x. A planar model needs no `axis`.

    The members of each storey become one spring called `frame`. Storey springs and dampers are kept.
    """
    if isinstance(model, ShearModel):
        return model
    frame, along = frame_along(model, axis)
    return fitted_model(frame, along, storey_curves(frame, along, limit, pattern))


def frame_along(model: Model, axis: Axis | None) -> tuple[FrameModel, Axis]:
    """Checks that the model has members, and settles the direction."""
    if not isinstance(model, FrameModel):
        raise InputError(f"is of kind '{model.kind}'; this needs a model of kind 'frame' or 'shear'")
    if not (along := axis or model.axis):
        raise InputError("is a model in 3D; choose the axis x or y")
    return model, along


def fitted_model(model: FrameModel, axis: Axis, curves: xr.Dataset) -> ShearModel:
    """`curves` are the model's `storey_curves`."""
    storeys = []
    for index, storey in enumerate(model.storeys):
        springs, curve = _storey_springs(model, axis, index), curves.isel(storey=index).dropna("step")
        if curve.sizes["step"]:
            hinge, end = (curve["hinge_drift"].item(), curve["hinge_shear"].item()), curves.limit * storey.height
            with located(f"storey {index + 1}"):
                law = equal_area_law(curve["storey_drift"].values, curve["storey_shear"].values, hinge, end)
            springs = {FRAME: law} | {f"{name} springs" if name == FRAME else name: s for name, s in springs.items()}
        storeys.append(SprungStorey(height=storey.height, mass=storey.mass, springs=springs))
    title = f"{model.title or 'A frame'}, reduced along {axis}"
    dampers = [flat for entry in model.dampers for flat in _horizontal(model, entry, axis)]
    return ShearModel(title=title, damping=model.damping, storeys=storeys, dampers=dampers, p_delta=model.p_delta)


def equal_area_law(drift: Floats, shear: Floats, hinge: tuple[float, float], end: float) -> Law:
    """The trilinear law with its first corner at `hinge`, and its second at the shear that the curve has at `end`.

    The last slope is 1/100 of the first, and the second gives the law the curve's own area up to `end`. Where that
    leaves no room for three falling slopes, the law is bilinear through the curve's point at `end`. Without a hinge
    before `end`, it is elastic through that point.
    """
    first_drift, first_shear = hinge
    end_shear = float(np.interp(end, drift, shear))
    if end_shear <= 0:
        raise InputError("its members carry no shear at the limit drift")
    if not first_drift < end:
        return Elastic(stiffness=end_shear / end)
    if min(hinge) <= 0:
        raise InputError("one of its members yields under gravity alone")
    stiffness, rise, run = first_shear / first_drift, end_shear - first_shear, end - first_drift
    last_slope = LAST_SLOPE * stiffness
    if rise >= stiffness * run:
        return Elastic(stiffness=stiffness)

    before, after = drift < first_drift, (drift > first_drift) & (drift < end)
    area = np.trapezoid(
        [*shear[before], first_shear, *shear[after], end_shear], [*drift[before], first_drift, *drift[after], end]
    )
    # Over the chord from the first corner to `end`, a last branch of length x adds (rise x + last_slope x²) / 2.
    excess = area - (first_shear * first_drift + (first_shear + end_shear) * run) / 2
    if rise > 0 and excess > 1e-9 * area:
        last_branch = 4 * excess / (rise + math.sqrt(rise**2 + 8 * last_slope * excess))
        second_run = max(run - last_branch, rise / stiffness)
        if rise > last_slope * second_run:
            return Trilinear(points=(hinge, (first_drift + second_run, end_shear)), hardening=LAST_SLOPE)
    return Bilinear(stiffness=stiffness, strength=first_shear, hardening=max(rise, 0.0) / run / stiffness)


def _storey_springs(model: FrameModel, axis: Axis, index: int) -> dict[str, Law]:
    """Those of one name become one spring if they are alike, and are otherwise numbered from the second on."""
    rows = [frame.springs[index] for frame in model.frames if frame.direction == axis and frame.springs]
    rows.append(model.storeys[index].springs)
    merged: dict[str, Law] = {}
    for name in dict.fromkeys(name for row in rows for name in row):
        laws = [row[name] for row in rows if name in row]
        if len(laws) > 1 and all(law == laws[0] for law in laws):
            laws = [laws[0].scaled(len(laws))]
        merged |= {f"{name} {number}" if number > 1 else name: law for number, law in enumerate(laws, 1)}
    return merged


def _horizontal(model: FrameModel, entry: FrameDampers, axis: Axis) -> Iterator[Dampers]:
    """The same dampers acting on the storey drift. What the columns' stretching takes from a brace is left out."""
    frame = model.frames[model.frame_index(entry)]
    for number in entry.numbers if frame.direction == axis else ():
        cosine = entry.slope(frame, model.storeys[number - 1].height)[0]
        sized = entry.scaled(entry.size(number))
        support = sized.support_stiffness and sized.support_stiffness * cosine**2
        device = _flattened(sized.device, cosine)
        yield Dampers(storeys=(number, number), device=device, support_stiffness=support, group=entry.group)


def _flattened(law: Law, cosine: float) -> Law:
    """The horizontal force is `cosine` times that along the brace, and the drift its stroke over `cosine`."""
    if cosine == 1:
        return law
    if isinstance(law, Trilinear):
        return law.model_copy(update={"points": tuple((at / cosine, force * cosine) for at, force in law.points)})
    if not law.force_fields or not set(law.force_fields) <= _COSINE_POWERS.keys():
        raise InputError(f"a brace with the law '{law.law}' cannot be turned into a storey spring")
    changed = {name: getattr(law, name) * cosine ** _COSINE_POWERS[name] for name in law.force_fields}
    return law.model_copy(update=changed)
