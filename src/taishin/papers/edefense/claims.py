"""What the study finds for each published claim."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.papers.edefense.causes import cause_of
from taishin.papers.edefense.dataset import FRAME, reference_case
from taishin.papers.edefense.inputs import Input, motions_of
from taishin.papers.edefense.published import read_printed, velocity_gap
from taishin.papers.edefense.settings import BARE, DESIGN_WAVE, ENDS, FRAMED
from taishin.workflow.findings import Finding

_NAMES = {"F-07": "f07", "H-2/3": "h23", "H-1/5": "h15", "V-1/5": "v15"}
_TESTED = ["EL2", "TOK", "HOG", "SAN"]
_PARTS = {"frame": FRAME, "storey5": [5], "storey6": [6]}


def findings(dataset: Path, inputs: dict[str, list[Input]], table15: Path) -> Iterator[Finding]:
    # What was not run is NaN, and so is every claim that needs it.
    data = read_dataset(dataset).drop_dims(["sample", "drift_ratio"])
    mass = data["mass"].isel(axis=0).sum().item()
    data = data.reindex(setup=list(_NAMES), axis=["x", "y"], wave=_TESTED, end=[*ENDS["y"], *ENDS["x"]])
    gap = velocity_gap(read_printed(table15), mass)
    yield Finding("edefense.energy_velocity", gap, f"With a total mass of {mass / 1e3:.0f} t.", motions=[])
    for found in (*_tests(data, inputs), *_comparisons(data), *_member_model(data, inputs)):
        if found.computed is None or np.isnan(found.computed):
            found = replace(found, computed=None, note="Its cases were not run with these settings, or collapsed.")
        yield replace(found, id=f"edefense.{found.id}", cause=cause_of(found.id))


def _tests(data: xr.Dataset, inputs: dict[str, list[Input]]) -> Iterator[Finding]:
    for setup, axis in product(_NAMES, "xy"):
        case, name = data.sel(setup=setup, axis=axis, model="member"), f"{_NAMES[setup]}.{axis}"
        if setup != "V-1/5":
            yield Finding(f"{name}.period", case["period"].item(), "The member model's elastic period.", motions=[])
        for part, storeys in _PARTS.items():
            share = case["storey_share"].sel(wave=DESIGN_WAVE, storey=storeys).sum(skipna=False).item()
            note = "Eqs. 3 and 4 on the member model's floor accelerations."
            yield Finding(f"{name}.share_{part}", share, note, motions=motions_of(inputs, DESIGN_WAVE, axis))
        for wave in _TESTED if setup == BARE else ():
            velocity, note = case["equivalent_velocity"].sel(wave=wave).item(), "Eqs. 2 and 5 on the member model."
            yield Finding(f"{name}.ve_{wave.lower()}", velocity, note, motions=motions_of(inputs, wave, axis))


def _comparisons(data: xr.Dataset) -> Iterator[Finding]:
    member = data.sel(model="member")
    shares = member["storey_share"].sel(axis="y", storey=FRAME).sum("storey", skipna=False)
    spread = shares.max("wave", skipna=False) - shares.min("wave", skipna=False)
    yield Finding("shares_alike", _holds(0.2 - spread), f"The spread over the four waves is {_listed(spread)}.")

    taken = member["damper_share"].drop_sel(setup=BARE).mean("wave", skipna=False)
    lead = taken.sel(setup="V-1/5", drop=True) - taken.sel(setup=["H-2/3", "H-1/5"])
    note = f"Means over the four waves, compared in each direction. Over both: {_listed(taken.mean('axis'))}."
    yield Finding("oil_takes_more", _holds(lead), note)

    ratios = member["effective_deformation_ratio"].sel(storey=FRAME).drop_sel(setup=BARE)
    ratios = ratios.mean(["wave", "storey"], skipna=False)
    order = pairwise(ratios.sel(setup=setup, drop=True) for setup in ("H-2/3", "H-1/5", "V-1/5"))
    steps = xr.concat([higher - lower for lower, higher in order], "pair")
    note = "Means over the four waves and storeys, compared in each direction. Over both: "
    yield Finding("effective_deformation", _holds(steps), f"{note}{_listed(ratios.mean('axis'))}.")


def _holds(margins: xr.DataArray) -> bool | None:
    return None if margins.isnull().any() else bool((margins > 0).all())


def _listed(by_setup: xr.DataArray) -> str:
    return ", ".join(f"{value.item():.2f} in {value['setup'].item()}" for value in by_setup)


def _member_model(data: xr.Dataset, inputs: dict[str, list[Input]]) -> Iterator[Finding]:
    case, motions = reference_case(data), motions_of(inputs, DESIGN_WAVE)
    energies = case["hysteretic_energy"].sel(storey=FRAME)
    shares = energies / energies.sum("storey", skipna=False)
    for axis, storey in product("xy", range(1, FRAMED + 1)):
        note = "Under SAN and without viscous damping, as the printed storeys add up to the printed beam ends."
        yield Finding(f"member.{axis}.storey{storey}", shares.sel(axis=axis, storey=storey).item(), note, "", motions)
    for end in ("A12", "A21", "A23", "A32", "1AB", "2AB"):
        share = case["end_share"].sel(axis="y" if end in ENDS["y"] else "x", storey=2, end=end).item()
        yield Finding(f"beam_end.{end}", share, "Under SAN; the beams above storey 2.", motions=motions)

    both = data["storey_share"].sel(setup=BARE, wave=DESIGN_WAVE)
    gaps = {
        "shear_model": (both.sel(model="shear") - both.sel(model="member"), "in either direction"),
        "storey_distribution": (
            (case["predicted_share"] - case["storey_energy"] / case["input_energy"]).sel(axis="y"),
            "with the second corner of each frame storey as its yield shear",
        ),
        "beam_distribution": (
            (case["predicted_end_share"] - case["end_share"]).sel(storey=[1, 2, 3]),
            "on floors 1 to 3, in either direction",
        ),
    }
    for name, (gap, where) in gaps.items():
        yield Finding(name, abs(gap).max().item(), f"F-07 under SAN, {where}.", motions=motions)
