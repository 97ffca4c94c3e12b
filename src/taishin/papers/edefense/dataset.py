"""Joins the runs, and derives what the figures, tables and claims share."""

from pathlib import Path

import xarray as xr

from taishin.io.datasets import described, read_dataset, variable
from taishin.papers.edefense.settings import BARE, DESIGN_WAVE, ENDS, FRAMED

FRAME = slice(1, FRAMED)


def gather(runs: list[Path]) -> xr.Dataset:
    """What only the bare frame has (its pushover, histories and predictions) lacks the dimension `setup`."""
    parts = [read_dataset(path) for path in runs]
    axes, by_axis = list(dict.fromkeys(part.axis for part in parts)), []
    ends = [end for axis in ENDS if axis in axes for end in ENDS[axis]]
    for axis in axes:
        own = {part.setup: part.reindex(end=ends) for part in parts if part.axis == axis}
        shared = [name for name, item in own[BARE].data_vars.items() if "wave" in item.dims]
        whole = _stacked([part[shared] for part in own.values()], "setup", list(own), "set-up of Table 11")
        by_axis.append(whole.assign(own[BARE].drop_vars(shared).data_vars))
    data = _stacked(by_axis, "axis", axes, "direction of shaking").drop_attrs(deep=False)
    data["period"] = data["period"].isel(wave=0, drop=True)

    energy, frame = data["storey_energy"], data.sel(storey=FRAME)
    data["storey_share"] = described(energy / data["absorbed_energy"], "1", "storey's share of the absorbed energy")
    share = frame["damper_energy"].sum("storey") / frame["storey_energy"].sum("storey")
    data["damper_share"] = described(share, "1", "dampers' share of the energy absorbed in storeys 1 to 4")
    return data


def _stacked(parts: list[xr.Dataset], dim: str, labels: list[str], long_name: str) -> xr.Dataset:
    whole = xr.concat(parts, dim, data_vars="all", coords="minimal", compat="override", join="exact")
    return whole.assign_coords({dim: variable(dim, labels, "1", long_name)})


def reference_case(data: xr.Dataset) -> xr.Dataset:
    """The member model of F-07 under SAN, with the steps of Tables 16 and 17, each from the analysed step before it."""
    case = data.sel(setup=BARE, wave=DESIGN_WAVE, model="member")
    source = case["hysteretic_energy"].rename(storey="source_storey").drop_vars("source_storey")
    floors = case["beam_energy"].sum("end")
    return case.assign(
        distributed_energy=xr.dot(case["floor_transfer"], source, dim="source_storey"),
        floor_energy=floors,
        end_share=case["beam_energy"] / floors,
        predicted_end_energy=case["predicted_end_share"] * floors,
    )
