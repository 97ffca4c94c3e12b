"""The energy method: from the input energy to a model's storeys, floors and beam ends.

It follows eqs. 2 to 13 and Fig. 31 of Kitamura, Kanazawa and Sato, one direction at a time. `taishin energy` starts
from measured floors, from a simulated motion, or from `V_E` alone.

1. The input energy is `E = -Σ m ∫ a_ground dx` (eq. 2), and `V_E = √(2E/M)` (eq. 5).
2. A storey's shear is `Q = -Σ m a` over the floors above, and its energy `W = ∫ Q dδ` (eq. 3). That includes viscous
   damping.
3. A storey's predicted share goes as `s p^-n` (eqs. 6 to 12). `s` is its elastic energy at the optimum strength, `p`
   its strength over that optimum, and `n` the damage concentration index. Only a `frame` goes further.
4. A storey's energy goes to the beams above and below it, as the columns' elastic moments at those ends. Storey 1's all
   goes up. This starts from `W` where there is one, and else from the predicted share.
5. An end's share of its floor goes as `(M²/k) (Mp/M)^-5.57`, with its elastic moment `M` and stiffness `k` (eq. 13).

A frame's storeys come from `taishin reduce`, with the second corner as the yield shear. Storey springs and steel
dampers add their stiffness and strength. Elastic moments are those of the frame without dampers, under Ai. The paper
prints the condition of eq. 11 as `x > 0.2`. It is used for `x ≤ 0.2`, where the two branches meet.

Limits:

- Eq. 6 is for storeys that yield without hardening, and a 10 % change in one storey's strength doubles its weight. It
  ignores oil dampers, and refuses a storey that does not yield.
- All of a storey's energy is handed to its beams, with what damping, dampers and column hinges took. From simulated or
  measured storeys the total of all beams is therefore too high, but one floor's may be too low.
- **From `V_E` alone, nothing is a bound.** The errors of the steps multiply, and on the E-Defense specimen the worst
  beam end gets far too little.
- Columns without end springs are taken to bend about their middle. Energy in twist and in the other direction is left
  out.
"""

import math

import numpy as np
import xarray as xr

from taishin.analysis.plausibility import warn_of_units
from taishin.analysis.simulate import simulate
from taishin.analysis.storey_curves import ANGLES
from taishin.arrays import Floats
from taishin.assessment.energy_shares import BEAM_YIELDING, floor_transfer, storey_shares
from taishin.assessment.floor_energy import floor_energies
from taishin.assessment.member_shares import member_shares, yield_strength
from taishin.assessment.reduction import frame_along, shear_model
from taishin.constants import Axis
from taishin.errors import InputError
from taishin.io.datasets import described, variable
from taishin.models.frame import FrameModel
from taishin.models.model import Model
from taishin.models.shear import ShearModel
from taishin.motions.record import Record
from taishin.warning import keeps_warnings, warn

_LARGEST_VELOCITY = 20
"""In m/s. A larger V_E was probably given in cm/s."""


@keeps_warnings
def energy_method(
    model: Model, loading: Record | xr.Dataset | float, axis: Axis | None = None, index: float = BEAM_YIELDING
) -> xr.Dataset:
    """The input energy, and its shares among the storeys, floors and beam ends, by eqs. 2 to 13.

    Eq. 6 always predicts the storeys' energies. The floors and beam ends start from the simulated or measured storey
    energies where there are any, and from the predicted ones otherwise.

    Parameters
    ----------
    model
        A model of the kind `frame`, `general_frame` or `shear`.
    loading
        A ground motion to simulate, the `floor_energies` of measured floors, or the equivalent velocity V_E in m/s.
    axis
        The direction, `x` or `y`. Only a model in 3D needs it.
    index
        The damage concentration index of eq. 6: 8 where beams yield, 12 with weak columns or braces, 4 with walls.

    Returns
    -------
    xarray.Dataset
        `input_energy` (J) and `equivalent_velocity` (m/s), and over `storey`, `predicted_share` and
        `predicted_storey_energy` (J). A frame whose beams can yield also has `predicted_floor_energy` (J), and
        `predicted_end_energy` (J) over `beam_end`. A motion or measured floors add all that `floor_energies` gives.
    """
    axis = _loading_axis(model, axis)
    shares = distribution(model, axis, index)
    if isinstance(loading, Record):
        energies = simulated_energies(model, loading, axis)
    elif isinstance(loading, xr.Dataset):
        energies = loading
        storeys = shares.sizes["storey"]
        floors = energies.sizes["storey"]
        if floors != storeys:
            raise InputError(f"has {storeys} storeys, but {floors} floors were measured")
    else:
        energies = _energy_from_velocity(loading, shares["mass"])

    result = energies.merge(shares, compat="override", join="exact", combine_attrs="drop_conflicts")
    predicted = result["input_energy"] * result["predicted_share"]
    result["predicted_storey_energy"] = described(predicted, "J", "energy of the storey by eq. 6")
    if "beam_end" in result.dims:
        storey_energies = result.get("storey_energy", predicted)
        result = result.assign(_beam_energies(shares, storey_energies.values))
    return result


def simulated_energies(model: Model, motion: Record, axis: Axis) -> xr.Dataset:
    """Eqs. 2 to 5 on the floor accelerations of a time history along `axis`."""
    if motion.transverse is not None:
        raise InputError("the energy method takes one direction at a time, but the motion has two components")
    structure = model.build()
    if any(floor.riders for floor in structure.floors):
        raise InputError("has tuned masses, whose forces the floors' accelerations alone do not show")
    acceleration = f"absolute_acceleration_{axis}"
    displacement = f"displacement_{axis}"
    run = simulate(structure, motion, [ANGLES[axis]], history=[acceleration, displacement])
    run = run.squeeze(["angle", "scale"])
    if run["collapsed"]:
        raise InputError(f"collapses after {run['end_time'].item():.2f} s, so its energies have no final values")
    masses = [floor.mass for floor in structure.floors]
    energies = floor_energies(motion, run[acceleration], masses, run[displacement])
    return energies.assign_attrs(run.attrs)


def distribution(
    model: Model, axis: Axis, index: float = BEAM_YIELDING, reduced: ShearModel | None = None
) -> xr.Dataset:
    """The shares of eqs. 6 and 13 and the inflection points, which no motion affects.

    A caller that already has the model's `shear_model` passes it as `reduced`, which saves a pushover.
    """
    reduced = reduced or shear_model(model, axis)
    warn_of_units(reduced.build())
    if any(storey.isolation for storey in reduced.storeys):
        warn("formula range", "eq. 6 is for buildings on a fixed base, so its predicted shares do not hold here")
    numbers = range(1, len(reduced.storeys) + 1)
    masses = [storey.mass for storey in reduced.storeys]
    stiffnesses, strengths = np.array([_stiffness_and_strength(reduced, number) for number in numbers]).T
    shares = storey_shares(masses, stiffnesses, strengths, index)
    data = {
        "mass": variable("storey", masses, "kg", "mass of the floor above the storey"),
        "storey_stiffness": variable("storey", stiffnesses, "N/m", "elastic stiffness of the storey"),
        "storey_strength": variable("storey", strengths, "N", "yield shear of the storey"),
        "predicted_share": variable("storey", shares, "1", "storey's share of the input energy by eq. 6"),
    }
    coords = {"storey": variable("storey", numbers, "1", "storey, counted from the bottom")}
    result = xr.Dataset(data, coords, {"concentration_index": index})
    if isinstance(model, FrameModel):
        result = result.assign(member_shares(model, axis))
    return result


def model_floor_transfer(shares: xr.Dataset) -> Floats:
    """The `floor_transfer` matrix of a model, from its `distribution`."""
    has_beams = np.isin(shares["storey"], shares["beam_end_storey"])
    return floor_transfer(shares["inflection_ratio"].values, has_beams)


def _loading_axis(model: Model, axis: Axis | None) -> Axis:
    if isinstance(model, ShearModel):
        if axis == "y":
            raise InputError("is a shear model, which moves along x only")
        return "x"
    _, frame_axis = frame_along(model, axis)
    return frame_axis


def _energy_from_velocity(velocity: float, masses: xr.DataArray) -> xr.Dataset:
    """Eq. 5, solved for the input energy."""
    if not 0 < velocity <= _LARGEST_VELOCITY:
        raise InputError(
            f"V_E must be above 0 and at most {_LARGEST_VELOCITY} m/s, not {velocity:g}; write 150 cm/s as 1.5"
        )
    energy = masses.sum() * velocity**2 / 2
    data = {
        "input_energy": variable((), energy, "J", "input energy, by eq. 5"),
        "equivalent_velocity": variable((), velocity, "m/s", "V_E"),
    }
    return xr.Dataset(data)


def _beam_energies(shares: xr.Dataset, storey_energies: Floats) -> dict[str, xr.Variable]:
    """Passes the storeys' energies to the floors, and each floor's energy to its beam ends."""
    by_floor = model_floor_transfer(shares) @ storey_energies
    floor_of_each_end = shares["beam_end_storey"].values - 1
    by_end = by_floor[floor_of_each_end] * shares["predicted_end_share"].values
    return {
        "predicted_floor_energy": variable("storey", by_floor, "J", "energy of the beams above the storey"),
        "predicted_end_energy": variable("beam_end", by_end, "J", "energy of the beam end by eq. 13"),
    }


def _stiffness_and_strength(model: ShearModel, number: int) -> tuple[float, float]:
    """The stiffness and the yield shear of a storey's springs and dampers together. Oil dampers have neither."""
    # Each part is a law, a factor on its forces, and the stiffness of the support in series with it.
    parts = [(law, 1.0, math.inf) for law in model.storeys[number - 1].springs.values()]
    for dampers in model.dampers:
        if number in dampers.numbers:
            parts.append((dampers.device, dampers.size(number), dampers.support_stiffness or math.inf))
    parts = [(law, factor, support) for law, factor, support in parts if not law.is_viscous]

    strength = sum(factor * yield_strength(law) for law, factor, _ in parts)
    if not strength:
        raise InputError(f"storey {number} does not yield within a drift of 1/50, and eq. 6 needs its yield shear")
    stiffness = sum(factor / (1 / law.elastic_stiffness + 1 / support) for law, factor, support in parts)
    return stiffness, strength
