"""Joins the runs, and derives what the figures, tables and claims share."""

from pathlib import Path

import xarray as xr

from taishin.analysis.gather import stacked
from taishin.io.datasets import described, read_dataset, variable
from taishin.papers.edefense.settings import BARE_SETUP, BEAM_ENDS, DESIGN_WAVE, FRAME_STOREYS

IN_FRAME = slice(1, FRAME_STOREYS)
"""Selects the storeys of the steel frame by their numbers."""


def gather(runs: list[Path]) -> xr.Dataset:
    """Join the runs over `axis`, and add the shares of the energy."""
    by_axis = {run.axis: run for run in map(read_dataset, runs)}
    ends = []
    for axis, names in BEAM_ENDS.items():
        if axis in by_axis:
            ends += names

    directions = [run.reindex(end=ends) for run in by_axis.values()]
    data = stacked(directions, variable("axis", list(by_axis), "1", "direction of shaking"))
    data = data.drop_attrs(deep=False)
    # The elastic period is the same under every wave.
    data["period"] = data["period"].isel(wave=0, drop=True)

    storey_share = data["storey_energy"] / data["absorbed_energy"]
    frame = data.sel(storey=IN_FRAME)
    damper_share = frame["damper_energy"].sum("storey") / frame["storey_energy"].sum("storey")
    data["storey_share"] = described(storey_share, "1", "storey's share of the absorbed energy")
    data["damper_share"] = described(damper_share, "1", "dampers' share of the energy absorbed in storeys 1 to 4")
    return data


def reference_case(data: xr.Dataset) -> xr.Dataset:
    """The member model of F-07 under SAN, with the steps of Tables 16 and 17.

    As in the paper, each step starts from the analysed result of the step before it. The variables `chained_...`
    start from the input energy alone, as a designer would.
    """
    case = data.sel(setup=BARE_SETUP, wave=DESIGN_WAVE, model="member")
    source_energy = case["hysteretic_energy"].rename(storey="source_storey").drop_vars("source_storey")
    floor_energy = case["beam_energy"].sum("end")
    chained_storeys = case["input_energy"] * case["predicted_share"]
    chained_sources = chained_storeys.rename(storey="source_storey").drop_vars("source_storey")
    chained_floors = xr.dot(case["floor_transfer"], chained_sources, dim="source_storey")
    return case.assign(
        chained_storey_energy=chained_storeys,
        chained_floor_energy=chained_floors,
        chained_end_energy=case["predicted_end_share"] * chained_floors,
        distributed_energy=xr.dot(case["floor_transfer"], source_energy, dim="source_storey"),
        floor_energy=floor_energy,
        end_share=case["beam_energy"] / floor_energy,
        predicted_end_energy=case["predicted_end_share"] * floor_energy,
    )
