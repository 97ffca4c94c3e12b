"""Where a space frame has yielded."""

import numpy as np
import xarray as xr

from taishin.analysis.members import SHEAR_GROUPS
from taishin.io.datasets import described, variable


def hinge_state(step: xr.Dataset) -> xr.Dataset:
    """How near each member of a space frame is to yielding, at one step of a pushover.

    Parameters
    ----------
    step
        One step of `pushover(..., springs=True)`.

    Returns
    -------
    xarray.Dataset
        `column_yield`, `wall_yield`, `beam_ductility` and `shear_ductility`, over `storey` and
        the members. A value of 1 or more has yielded, and NaN stands where there is no member.
    """
    state = xr.Dataset(coords={"storey": step["storey"]})
    for member, bar_dim in (("column", "corner"), ("wall", "edge")):
        if f"{member}_bar_strain" in step:
            exists = step[f"{member}_axial_force"] != 0
            strain = step[f"{member}_bar_strain"].max(bar_dim).where(exists)
            long_name = f"largest tensile strain of a {member} bar over yield"
            state[f"{member}_yield"] = described(strain, "1", long_name)
    if (step["spring_group"].values == "beam").any():
        _add_beam_ductility(state, step)
    state["shear_ductility"] = _shear_ductility(step)
    return state


def _add_beam_ductility(state: xr.Dataset, step: xr.Dataset) -> None:
    is_beam = step["spring_group"].values == "beam"
    storeys = step["spring_storey"].values[is_beam]
    places = step["spring_place"].values[is_beam]
    sides = (step["spring_part"].values[is_beam] == "end").astype(int)
    beam_names = list(dict.fromkeys(places))
    beam_index = {name: index for index, name in enumerate(beam_names)}
    beams = [beam_index[place] for place in places]

    ductility = np.full((step.sizes["storey"], len(beam_names), 2), np.nan)
    ductility[storeys - 1, beams, sides] = np.abs(step["ductility"].values[is_beam])
    dims = ("storey", "beam", "side")
    state["beam_ductility"] = variable(dims, ductility, "1", "beam-end rotation over yield")
    state.coords["beam"] = variable("beam", beam_names, "1", "beam, by the crossings at its ends")
    state.coords["side"] = variable("side", ["start", "end"], "1", "end of the beam")


def _shear_ductility(step: xr.Dataset) -> xr.Variable:
    ductility = np.abs(step["ductility"].values)
    is_shear = np.isin(step["spring_group"].values, SHEAR_GROUPS)
    spring_storeys = step["spring_storey"].values
    largest = []
    for storey in step["storey"].values:
        largest.append(ductility[is_shear & (spring_storeys == storey)].max())
    return variable("storey", largest, "1", "largest shear deformation over that at the strength")


def _fails_nowhere_in_shear(state: xr.Dataset) -> bool:
    return bool(state["shear_ductility"].max() < 1)


def has_beam_mechanism(state: xr.Dataset) -> bool:
    """Whether the frame has a beam mechanism.

    Most beam ends must have yielded. No storey may have all its columns yielded at both ends, and
    no member may have failed in shear.
    """
    beams = state["beam_ductility"]
    most_beam_ends_yield = bool(2 * (beams >= 1).sum() > beams.count())

    columns = state["column_yield"]
    yielded_or_absent = (columns >= 1) | columns.isnull()
    has_columns = columns.notnull().any(["column", "end"])
    storey_mechanisms = yielded_or_absent.all(["column", "end"]) & has_columns
    return most_beam_ends_yield and not storey_mechanisms.any() and _fails_nowhere_in_shear(state)


def wall_bases_yield(state: xr.Dataset) -> bool:
    """Whether every wall of the first storey has yielded at its foot, with no failure in shear."""
    feet = state["wall_yield"].sel(storey=1, end="foot")
    return bool(feet.min() >= 1) and _fails_nowhere_in_shear(state)
