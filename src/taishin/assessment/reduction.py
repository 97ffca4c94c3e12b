"""Reduces a member model to a shear model with a trilinear spring for each storey (Kitamura et al., Fig. 25).

`taishin reduce` pushes the members without dampers, storey springs or P-delta. Each storey's curve then becomes one
spring called `frame`:

- Its first corner is where the storey's first member reaches its yield rotation. A storey's members are its columns and
  the beams above and below it.
- Its second corner has the curve's shear at `--drift`, and the drift that gives the spring the curve's area up to
  there. Its last slope is 1/100 of the first.
- A storey that is still short of `--drift` when another has gone three times as far goes on under imposed
  displacements, with the others held.
- If the curve leaves no room for three falling slopes, the spring is `bilinear`, from the first corner to the curve's
  end. If no member yields, it is `elastic`.
- Storey springs are kept under their names. Equal ones of parallel frames become one, and unequal ones are numbered.
  Dampers in braces are turned to act on the storey drift, with their supports.

The shear model moves along x whichever axis it came from, so run it at angle 0. Damping that is set by mode follows its
own modes, so give a 3D frame's damping by `period` or `periods`.

Limits:

- It has no twist, and no column stretching beside a brace, which matters high in a slender building.
- The springs have Masing loops, which suit steel. An RC frame's loss of stiffness in cycles is not carried over, and
  neither is its loss of strength: a storey whose curve falls gets a spring that stays level.
- The second branch cuts below the curve after the first hinge. So moderate shaking dissipates too much in a storey
  whose first hinge comes early.
"""

import math
from collections.abc import Sequence

import numpy as np
import xarray as xr

from taishin.analysis.storey_curves import MemberModel, framed_storeys, storey_curves
from taishin.arrays import Floats
from taishin.constants import AXES, Axis
from taishin.errors import InputError, located
from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.law import Law
from taishin.hysteresis.trilinear import Trilinear
from taishin.models.dampers import Dampers
from taishin.models.frame import FrameModel
from taishin.models.general.damper_lines import damper_lines
from taishin.models.general.floors import Floors
from taishin.models.general.geometry import Geometry
from taishin.models.general.nodes_and_members import NodesAndMembers
from taishin.models.model import Model
from taishin.models.shear import ShearModel, SprungStorey
from taishin.models.tuned_masses import TunedMass

LIMIT_DRIFT = 1 / 50
"""The storey drift ratio up to which a spring is fitted to the storey's curve."""
LAST_SLOPE = 1 / 100
"""The slope of a trilinear spring's last branch, over that of its first."""
FRAME = "frame"
"""The name of the spring that stands for a storey's members."""
_COSINE_POWERS = {"strength": 1, "compression_strength": 1, "relief_force": 1, "stiffness": 2, "viscosity": 2}
"""Each field of a brace's law is multiplied by this power of the cosine, to act on the storey drift."""


def shear_model(model: Model, axis: Axis | None = None, limit: float = LIMIT_DRIFT, pattern: str = "ai") -> ShearModel:
    """Reduces a frame to a shear model that moves along x.

    The members of each storey become one spring called `frame`. Storey springs, dampers, bearings
    and tuned masses are kept.

    Parameters
    ----------
    model
        A model of the kind `frame` or `general_frame`. One of the kind `shear` is returned as it is.
    axis
        The direction of the sway, `x` or `y`. A planar model needs none.
    limit
        The storey drift ratio up to which each spring is fitted to its storey's pushover curve.
    pattern
        The distribution of the lateral forces, as in `pushover`.

    Returns
    -------
    ShearModel
        It has the frame's masses, heights, damping and P-delta.
    """
    if isinstance(model, ShearModel):
        return model
    frame, axis = frame_along(model, axis)
    curves = storey_curves(frame, axis, limit, pattern) if any(framed_storeys(frame, axis)) else None
    return fitted_model(frame, axis, curves)


def frame_along(model: Model, axis: Axis | None) -> tuple[MemberModel, Axis]:
    """Checks that the model is a frame, and gives it with the direction. A planar frame has its own direction."""
    if not isinstance(model, MemberModel):
        raise InputError(f"is of kind '{model.kind}'; this needs a model of kind 'frame', 'general_frame' or 'shear'")
    if isinstance(model, FrameModel):
        axis = axis or model.axis
    if not axis:
        raise InputError("is a model in 3D; choose the axis x or y")
    return model, axis


def fitted_model(model: MemberModel, axis: Axis, curves: xr.Dataset | None) -> ShearModel:
    """The shear model whose springs are fitted to the model's `storey_curves`. A frame of springs alone has none."""
    if isinstance(model, NodesAndMembers):
        whole, dampers = _general_parts(model, axis)
    else:
        whole, dampers = _plane_frame_parts(model, axis)
    storeys = []
    for index, storey in enumerate(whole):
        springs = storey.springs
        if curves is not None and curves["storey_drift"].isel(storey=index).notnull().any():
            curve = curves.isel(storey=index).dropna("step")
            hinge = (curve["hinge_drift"].item(), curve["hinge_shear"].item())
            limit_drift = curves.attrs["limit"] * storey.height
            with located(f"storey {index + 1}"):
                law = equal_area_law(curve["storey_drift"].values, curve["storey_shear"].values, hinge, limit_drift)
            springs = _with_frame_spring(law, springs)
        mass = storey.mass + _mass_carried_across(model.tuned_masses, axis, index + 1, len(whole))
        reduced = SprungStorey(height=storey.height, mass=mass, springs=springs, isolation=storey.isolation)
        storeys.append(reduced)

    title = f"{model.title or 'A frame'}, reduced along {axis}"
    tuned_masses = []
    for tuned in model.tuned_masses:
        if tuned.direction in (None, axis):
            tuned_masses.append(tuned.model_copy(update={"direction": None, "at": None}))
    return ShearModel(
        title=title,
        damping=model.damping,
        storeys=storeys,
        dampers=dampers,
        tuned_masses=tuned_masses,
        p_delta=model.p_delta,
    )


def _plane_frame_parts(model: FrameModel, axis: Axis) -> tuple[list[SprungStorey], list[Dampers]]:
    """The storeys with their springs along `axis`, and the dampers that act along it."""
    storeys = []
    for index, storey in enumerate(model.storeys):
        storeys.append(storey.model_copy(update={"springs": _storey_springs(model, axis, index)}))
    dampers = []
    for braces in model.dampers:
        frame = model.frames[model.frame_index(braces)]
        for number in braces.numbers if frame.direction == axis else []:
            cosine, _ = braces.slope(frame, model.storeys[number - 1].height)
            dampers.append(_horizontal_damper(braces.scaled(braces.size(number)), number, cosine))
    return storeys, dampers


def _general_parts(model: NodesAndMembers, axis: Axis) -> tuple[list[SprungStorey], list[Dampers]]:
    """As `_plane_frame_parts`. A damper must span the whole of one storey."""
    floors = Floors(Geometry(model))
    storeys = [SprungStorey(height=storey.height, mass=storey.mass) for storey in floors.storeys]
    dampers = []
    for line in damper_lines(model, floors):
        cosine = abs(float(line.along[AXES.index(axis)]))
        if not line.spans_storey:
            raise InputError(
                f"damper {line.name} does not run from one floor to the next, so no storey spring is like it"
            )
        if cosine > 1e-6:
            dampers.append(_horizontal_damper(line.entry.in_storey(line.storey), line.storey, cosine))
    return storeys, dampers


def _mass_carried_across(tuned_masses: Sequence[TunedMass], axis: Axis, storey: int, storey_count: int) -> float:
    """Of the tuned masses on a floor that have no stroke along `axis`."""
    across = [tuned for tuned in tuned_masses if tuned.direction not in (None, axis)]
    return sum(tuned.mass for tuned in across if (tuned.storey or storey_count) == storey)


def equal_area_law(drift: Floats, shear: Floats, hinge: tuple[float, float], end: float) -> Law:
    """The trilinear law with its first corner at `hinge`, and its second at the shear that the curve has at `end`.

    The last slope is 1/100 of the first, and the second gives the law the curve's own area up to the drift `end`. Where
    that leaves no room for three falling slopes, the law is bilinear through the curve's point at `end`. Without a
    hinge before `end`, it is elastic through that point.
    """
    hinge_drift, hinge_shear = hinge
    end_shear = float(np.interp(end, drift, shear))
    if end_shear <= 0:
        raise InputError("its members carry no shear at the limit drift")
    yields_before_end = hinge_drift < end  # The hinge is NaN if no member yields.
    if not yields_before_end:
        return Elastic(stiffness=end_shear / end)
    if min(hinge) <= 0:
        raise InputError("one of its members yields under gravity alone")

    stiffness = hinge_shear / hinge_drift
    last_slope = LAST_SLOPE * stiffness
    # The chord goes from the first corner to the curve's point at `end`.
    rise = end_shear - hinge_shear
    run = end - hinge_drift
    if rise >= stiffness * run:
        return Elastic(stiffness=stiffness)

    area = _area_under_curve(drift, shear, hinge, (end, end_shear))
    area_under_chord = (hinge_shear * hinge_drift + (hinge_shear + end_shear) * run) / 2
    excess = area - area_under_chord
    if rise > 0 and excess > 1e-9 * area:
        # A last branch of length x adds (rise x + last_slope x²) / 2 to the area, and that must equal the excess.
        last_run = 4 * excess / (rise + math.sqrt(rise**2 + 8 * last_slope * excess))
        second_run = max(run - last_run, rise / stiffness)
        if rise > last_slope * second_run:
            second_corner = (hinge_drift + second_run, end_shear)
            return Trilinear(points=(hinge, second_corner), hardening=LAST_SLOPE)
    return Bilinear(stiffness=stiffness, strength=hinge_shear, hardening=max(rise, 0.0) / run / stiffness)


def _area_under_curve(drift: Floats, shear: Floats, hinge: tuple[float, float], end: tuple[float, float]) -> float:
    """The area up to the point `end`, with the point `hinge` inserted between the curve's steps."""
    hinge_drift, hinge_shear = hinge
    end_drift, end_shear = end
    before = drift < hinge_drift
    after = (drift > hinge_drift) & (drift < end_drift)
    drifts = [*drift[before], hinge_drift, *drift[after], end_drift]
    shears = [*shear[before], hinge_shear, *shear[after], end_shear]
    return float(np.trapezoid(shears, drifts))


def _with_frame_spring(law: Law, springs: dict[str, Law]) -> dict[str, Law]:
    """Puts the members' spring first. A storey spring that has the same name is renamed."""
    combined = {FRAME: law}
    for name, spring in springs.items():
        new_name = f"{name} springs" if name == FRAME else name
        combined[new_name] = spring
    return combined


def _storey_springs(model: FrameModel, axis: Axis, index: int) -> dict[str, Law]:
    """The springs of one storey, from its frames along `axis`, its bearings and the storey itself.

    Springs of one name become one spring if they are alike. Otherwise they are numbered from the second on.
    """
    sources = [frame.springs[index] for frame in model.frames if frame.direction == axis and frame.springs]
    sources.append(model.storeys[index].springs)
    for entry in model.bearings:
        if entry.storey == index + 1:
            sources.append({entry.group: entry.device.scaled(len(entry.at))})
    laws_by_name: dict[str, list[Law]] = {}
    for springs in sources:
        for name, law in springs.items():
            laws_by_name.setdefault(name, []).append(law)

    merged = {}
    for name, laws in laws_by_name.items():
        first, *others = laws
        if others and all(law == first for law in others):
            merged[name] = first.scaled(len(laws))
        else:
            merged[name] = first
            for number, law in enumerate(others, start=2):
                # A damper that is known only by its name must stay one under its new name.
                role = law.role or ("damper" if name == "damper" else None)
                merged[f"{name} {number}"] = law.model_copy(update={"role": role})
    return merged


def _horizontal_damper(brace: Dampers, storey: int, cosine: float) -> Dampers:
    """The same damper, acting on the storey drift. The stroke that a brace loses as columns stretch is left out."""
    support_stiffness = brace.support_stiffness
    if support_stiffness is not None:
        support_stiffness *= cosine**2
    device = _horizontal_law(brace.device, cosine)
    return Dampers(storeys=(storey, storey), device=device, support_stiffness=support_stiffness, group=brace.group)


def _horizontal_law(law: Law, cosine: float) -> Law:
    """The horizontal force is `cosine` times the force along the brace, and the drift is its stroke over `cosine`."""
    if cosine == 1:
        return law
    if isinstance(law, Trilinear):
        points = tuple((stroke / cosine, force * cosine) for stroke, force in law.points)
        return law.model_copy(update={"points": points})
    powers = dict(_COSINE_POWERS)
    if exponent := getattr(law, "exponent", None):
        powers["coefficient"] = 1 + exponent
    has_unknown_field = any(name not in powers for name in law.force_fields)
    if not law.force_fields or has_unknown_field:
        raise InputError(f"a brace with the law '{law.law}' cannot be turned into a storey spring")
    changed = {name: getattr(law, name) * cosine ** powers[name] for name in law.force_fields}
    return law.model_copy(update=changed)
