"""Where a space frame has yielded."""

import numpy as np
import xarray as xr

from taishin.io.datasets import described, variable


def hinge_state(step: xr.Dataset) -> xr.Dataset:
    """From one step of `pushover(..., springs=True)`. A value of 1 or more has yielded, and NaN is no member."""
    storeys = step["storey"].values
    ratios, groups, levels = np.abs(step["ductility"].values), step["spring_group"].values, step["spring_storey"].values
    state = xr.Dataset(coords={"storey": step["storey"]})
    for member, fibres in (("column", "corner"), ("wall", "edge")):
        if f"{member}_bar_strain" in step:
            strain = step[f"{member}_bar_strain"].max(fibres).where(step[f"{member}_axial_force"] != 0)
            state[f"{member}_yield"] = described(strain, "1", f"largest tensile strain of a {member} bar over yield")

    beams, places = groups == "beam", step["spring_place"].values
    if beams.any():
        bays = {bay: index for index, bay in enumerate(dict.fromkeys(places[beams]))}
        ductility = np.full((len(storeys), len(bays), 2), np.nan)
        sides = (step["spring_part"].values[beams] == "end").astype(int)
        ductility[levels[beams] - 1, [bays[bay] for bay in places[beams]], sides] = ratios[beams]
        state["beam_ductility"] = variable(("storey", "beam", "side"), ductility, "1", "beam-end rotation over yield")
        state.coords["beam"] = variable("beam", list(bays), "1", "beam, by the crossings at its ends")
        state.coords["side"] = variable("side", ["start", "end"], "1", "end of the beam")

    in_shear = np.isin(groups, ["column_shear", "wall_shear"])
    largest = [ratios[in_shear & (levels == storey)].max() for storey in storeys]
    state["shear_ductility"] = variable("storey", largest, "1", "largest shear deformation over that at the strength")
    return state


def beams_yield(state: xr.Dataset) -> bool:
    """Whether most beam ends have yielded, while no storey's columns have all done so twice and nothing has sheared."""
    beams, columns = state["beam_ductility"], state["column_yield"]
    storey_sways = ((columns >= 1) | columns.isnull()).all(["column", "end"]) & columns.notnull().any(["column", "end"])
    return bool(
        2 * (beams >= 1).sum() > beams.count() and not storey_sways.any() and state["shear_ductility"].max() < 1
    )


def wall_bases_yield(state: xr.Dataset) -> bool:
    """Whether every wall of the first storey has yielded at its foot, while nothing has sheared."""
    feet = state["wall_yield"].sel(storey=1, end="foot")
    return bool(feet.min() >= 1 and state["shear_ductility"].max() < 1)
