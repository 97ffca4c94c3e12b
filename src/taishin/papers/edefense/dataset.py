"""Joins the runs, and derives what the figures, tables and claims share."""

from pathlib import Path

import xarray as xr

from taishin.io.datasets import described, read_dataset, variable
from taishin.papers.edefense.settings import BARE_SETUP, BEAM_ENDS, DESIGN_WAVE, FRAME_STOREYS

IN_FRAME = slice(1, FRAME_STOREYS)
"""Selects the storeys of the steel frame by their numbers."""


def gather(runs: list[Path]) -> xr.Dataset:
    """Join the runs over `axis` and `setup`, and add the shares of the energy."""
    runs_by_axis: dict[str, list[xr.Dataset]] = {}
    for path in runs:
        run = read_dataset(path)
        runs_by_axis.setdefault(run.axis, []).append(run)

    ends = []
    for axis, names in BEAM_ENDS.items():
        if axis in runs_by_axis:
            ends += names

    directions = [_join_setups(axis_runs, ends) for axis_runs in runs_by_axis.values()]
    data = _stack(directions, "axis", list(runs_by_axis), "direction of shaking")
    data = data.drop_attrs(deep=False)
    # The elastic period is the same under every wave.
    data["period"] = data["period"].isel(wave=0, drop=True)

    storey_share = data["storey_energy"] / data["absorbed_energy"]
    frame = data.sel(storey=IN_FRAME)
    damper_share = frame["damper_energy"].sum("storey") / frame["storey_energy"].sum("storey")
    data["storey_share"] = described(storey_share, "1", "storey's share of the absorbed energy")
    data["damper_share"] = described(damper_share, "1", "dampers' share of the energy absorbed in storeys 1 to 4")
    return data


def _join_setups(runs: list[xr.Dataset], ends: list[str]) -> xr.Dataset:
    """Join the runs of one direction.

    Only the bare frame has a pushover, histories and predictions, so these lack the dimension `setup`.
    """
    by_setup = {run.setup: run.reindex(end=ends) for run in runs}
    bare = by_setup[BARE_SETUP]
    shared = [name for name, values in bare.data_vars.items() if "wave" in values.dims]
    parts = [run[shared] for run in by_setup.values()]
    joined = _stack(parts, "setup", list(by_setup), "set-up of Table 11")
    return joined.assign(bare.drop_vars(shared).data_vars)


def _stack(parts: list[xr.Dataset], dim: str, labels: list[str], long_name: str) -> xr.Dataset:
    whole = xr.concat(parts, dim, data_vars="all", coords="minimal", compat="override", join="exact")
    return whole.assign_coords({dim: variable(dim, labels, "1", long_name)})


def reference_case(data: xr.Dataset) -> xr.Dataset:
    """The member model of F-07 under SAN, with the steps of Tables 16 and 17.

    Each step starts from the analysed result of the step before it.
    """
    case = data.sel(setup=BARE_SETUP, wave=DESIGN_WAVE, model="member")
    source_energy = case["hysteretic_energy"].rename(storey="source_storey").drop_vars("source_storey")
    floor_energy = case["beam_energy"].sum("end")
    return case.assign(
        distributed_energy=xr.dot(case["floor_transfer"], source_energy, dim="source_storey"),
        floor_energy=floor_energy,
        end_share=case["beam_energy"] / floor_energy,
        predicted_end_energy=case["predicted_end_share"] * floor_energy,
    )
