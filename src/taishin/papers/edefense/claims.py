"""What the study finds for each published claim."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product
from pathlib import Path
from typing import get_args

import numpy as np
import xarray as xr

from taishin.constants import KN
from taishin.io.datasets import read_dataset
from taishin.language import Phrase, listed, tr
from taishin.papers.edefense.dataset import IN_FRAME, reference_case
from taishin.papers.edefense.published import read_printed, velocity_gap
from taishin.papers.edefense.settings import (
    ALL_BEAM_ENDS,
    BARE_SETUP,
    BEAM_ENDS,
    DESIGN_WAVE,
    FRAME_STOREYS,
    OIL_SETUP,
    TIME_COMPRESSION,
    Inputs,
    Wave,
    motions_of,
)
from taishin.workflow.findings import Finding

_SETUP_IDS = {"F-07": "f07", "H-2/3": "h23", "H-1/5": "h15", "V-1/5": "v15"}
_TESTED_WAVES = ["EL2", "TOK", "HOG", "SAN"]
_COMPRESSED_SETUP = "H-2/3"
"""The only one that was also tested under SAN08 and SAN06."""
_STOREY_GROUPS = {"frame": IN_FRAME, "storey5": [5], "storey6": [6]}
_CLAIMED_ENDS = ("A12", "A21", "A23", "A32", "1AB", "2AB")
_LARGEST_ALIKE_SPREAD = 0.2
"""Shares count as alike if they vary by less than this between the waves."""
_NOT_RUN = "Its cases were not run with these settings, or collapsed."


def findings(dataset: Path, inputs: Inputs, table15: Path) -> Iterator[Finding]:
    """One finding for each row of `data/claims/edefense.csv`."""
    data = read_dataset(dataset).drop_dims(["sample", "drift_ratio"])
    mass = data["mass"].isel(axis=0).sum().item()
    gap = velocity_gap(read_printed(table15), mass)
    note = tr("With a total mass of {mass:.0f} t.", mass=mass / 1e3)
    yield Finding("edefense.energy_velocity", gap, note, motions=[])

    # A case that was not run becomes NaN, and so does every claim that needs it.
    data = data.reindex(setup=list(_SETUP_IDS), axis=["x", "y"], wave=list(get_args(Wave)), end=ALL_BEAM_ENDS)
    for finding in _computed_findings(data, inputs):
        if finding.computed is None or np.isnan(finding.computed):
            yield replace(finding, computed=None, note=_NOT_RUN)
        else:
            yield finding


def _computed_findings(data: xr.Dataset, inputs: Inputs) -> Iterator[Finding]:
    member = data.sel(model="member")
    for setup, axis in product(_SETUP_IDS, "xy"):
        yield from _table15_findings(member, setup, axis, inputs)
    in_every_setup = member.sel(wave=_TESTED_WAVES)
    yield _shares_alike(in_every_setup)
    yield _oil_takes_more(in_every_setup)
    yield _effective_deformation(in_every_setup)

    case = reference_case(data)
    motions = motions_of(inputs, DESIGN_WAVE)
    yield from _frame_shares(case, motions)
    yield from _gaps_to_member_model(data, case, motions)


def _table15_findings(member: xr.Dataset, setup: str, axis: str, inputs: Inputs) -> Iterator[Finding]:
    """The period, the shares of the energy and V_E of one set-up in one direction."""
    case = member.sel(setup=setup, axis=axis)
    prefix = f"edefense.{_SETUP_IDS[setup]}.{axis}"
    if setup != OIL_SETUP:
        note = "The member model's elastic period."
        yield Finding(f"{prefix}.period", case["period"].item(), note, motions=[])

    note = "Eqs. 3 and 4 on the member model's floor accelerations."
    motions = motions_of(inputs, DESIGN_WAVE, axis)
    for group, storeys in _STOREY_GROUPS.items():
        share = case["storey_share"].sel(wave=DESIGN_WAVE, storey=storeys).sum(skipna=False)
        yield Finding(f"{prefix}.share_{group}", share.item(), note, motions=motions)

    share = case["storey_share"].sel(wave="EL2", storey=IN_FRAME).sum(skipna=False)
    yield Finding(f"{prefix}.share_frame_el2", share.item(), note, motions=motions_of(inputs, "EL2", axis))

    note = "Eqs. 2 and 5 on the member model."
    compressed_waves = list(TIME_COMPRESSION) if setup == _COMPRESSED_SETUP else []
    for wave in _TESTED_WAVES + compressed_waves:
        velocity = case["equivalent_velocity"].sel(wave=wave).item()
        yield Finding(f"{prefix}.ve_{wave.lower()}", velocity, note, motions=motions_of(inputs, wave, axis))


def _shares_alike(member: xr.Dataset) -> Finding:
    """Fig. 28: the frame's share of the energy changes little with the wave."""
    shares = member["storey_share"].sel(axis="y", storey=IN_FRAME).sum("storey", skipna=False)
    spread = shares.max("wave", skipna=False) - shares.min("wave", skipna=False)
    note = tr("The spread over the four waves is {spreads}.", spreads=_list_by_setup(spread))
    return Finding("edefense.shares_alike", _all_positive(_LARGEST_ALIKE_SPREAD - spread), note)


def _oil_takes_more(member: xr.Dataset) -> Finding:
    """Fig. 29: oil dampers take a larger share of the energy than steel dampers."""
    shares = member["damper_share"].drop_sel(setup=BARE_SETUP).mean("wave", skipna=False)
    oil = shares.sel(setup=OIL_SETUP, drop=True)
    steel = shares.sel(setup=["H-2/3", "H-1/5"])
    means = _list_by_setup(shares.mean("axis"))
    note = tr("Means over the four waves, compared in each direction. Over both: {means}.", means=means)
    return Finding("edefense.oil_takes_more", _all_positive(oil - steel), note)


def _effective_deformation(member: xr.Dataset) -> Finding:
    """Fig. 30: the effective deformation ratio rises from H-2/3 to H-1/5 to V-1/5."""
    ratios = member["effective_deformation_ratio"].sel(storey=IN_FRAME).drop_sel(setup=BARE_SETUP)
    ratios = ratios.mean(["wave", "storey"], skipna=False)
    in_order = [ratios.sel(setup=setup, drop=True) for setup in ("H-2/3", "H-1/5", "V-1/5")]
    rises = xr.concat([higher - lower for lower, higher in pairwise(in_order)], "pair")
    means = _list_by_setup(ratios.mean("axis"))
    note = tr("Means over the four waves and storeys, compared in each direction. Over both: {means}.", means=means)
    return Finding("edefense.effective_deformation", _all_positive(rises), note)


def _all_positive(margins: xr.DataArray) -> bool | None:
    """Whether every margin is positive, or None if one is missing."""
    if margins.isnull().any():
        return None
    return bool((margins > 0).all())


def _list_by_setup(values: xr.DataArray) -> Phrase:
    return listed(tr("{value:.2f} in {setup}", value=value.item(), setup=value["setup"].item()) for value in values)


def _frame_shares(case: xr.Dataset, motions: list[str]) -> Iterator[Finding]:
    """Tables 16 and 17: how the frame's storeys, and the beam ends of FL 2, share the energy."""
    energies = case["hysteretic_energy"].sel(storey=IN_FRAME)
    shares = energies / energies.sum("storey", skipna=False)
    note = "Under SAN and without viscous damping, as the printed storeys add up to the printed beam ends."
    for axis, storey in product("xy", range(1, FRAME_STOREYS + 1)):
        share = shares.sel(axis=axis, storey=storey).item()
        yield Finding(f"edefense.member.{axis}.storey{storey}", share, note, motions=motions)

    for axis in "xy":
        total = energies.sel(axis=axis).sum(skipna=False).item() / KN
        yield Finding(f"edefense.member.{axis}.energy", total, note, motions=motions)
        upper_part = case["inflection_ratio"].sel(axis=axis, storey=FRAME_STOREYS).item()
        by_moments = "By the columns' elastic moments under the Ai pattern."
        yield Finding(f"edefense.member.{axis}.upper_part", upper_part, by_moments, motions=[])

    note = "Under SAN; the beams above storey 2."
    for end in _CLAIMED_ENDS:
        axis = "y" if end in BEAM_ENDS["y"] else "x"
        share = case["end_share"].sel(axis=axis, storey=2, end=end).item()
        yield Finding(f"edefense.beam_end.{end}", share, note, motions=motions)


def _gaps_to_member_model(data: xr.Dataset, case: xr.Dataset, motions: list[str]) -> Iterator[Finding]:
    """The largest errors in the shares of the shear model, of eq. 6 and of eq. 13."""

    def largest(claim: str, gaps: xr.DataArray, note: str) -> Finding:
        return Finding(claim, abs(gaps).max().item(), note, motions=motions)

    shares = data["storey_share"].sel(setup=BARE_SETUP, wave=DESIGN_WAVE)
    gaps = shares.sel(model="shear") - shares.sel(model="member")
    yield largest("edefense.shear_model", gaps, "F-07 under SAN, in either direction.")

    gaps = case["predicted_share"] - case["storey_energy"] / case["input_energy"]
    note = "F-07 under SAN, with the second corner of each frame storey as its yield shear."
    yield largest("edefense.storey_distribution", gaps.sel(axis="y"), note)

    gaps = case["predicted_end_share"] - case["end_share"]
    note = "F-07 under SAN, on floors 1 to 3, in either direction."
    yield largest("edefense.beam_distribution", gaps.sel(storey=[1, 2, 3]), note)
