"""What the study computed for each published claim."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.papers.highrise.dataset import frame_share, part_of
from taishin.workflow.findings import Finding

UNDAMAGED_SHARE = 1e-3
FALLING_UP_TO = 0.06

# docs/studies/highrise.md gives the trials behind these.
_SHEAR_CAUSE = (
    "The bare frame yields, which caps its shear, and dampers add their own strength. The shear can only fall if they "
    "make the response much smaller, and the stand-in's velocity spectrum is level over all the periods of the sweep. "
    "No trial wave puts the least at the published level, so the lost wave is the likely cause and not a proven one."
)
_DRIFT_CAUSE = (
    "On the stand-in's level velocity spectrum a stiffer building tends to drift less, so the least lies at the end "
    "of the sweep. The curve is flat and uneven there, so the level moves with the phase and the assumed inputs."
)
_DAMAGE_CAUSE = (
    "The level follows the strength of the lost wave, and the stand-in is probably the stronger. It agrees with the "
    "stand-in at three quarters of its strength, and with a trial wave of the same strength at 4 s alone."
)


def findings(dataset: Path, names: dict[str, str]) -> Iterator[Finding]:
    data, nagoya = read_dataset(dataset), [names["nagoya"]]
    for direction, suffix in (("x", ""), ("y", "_y")):
        case = part_of(data, "push").sel(direction=direction, mode=1)
        cause = "An assumption of the tower has changed since `taishin calibrate highrise` was last run."
        yield Finding(f"highrise.period{suffix}", case["period"].item(), "Of the bare frame.", cause, [])
        note = f"Under the Ai pattern, when the first end yields ({case['first_hinge'].item()})."
        yield Finding(f"highrise.base_shear{suffix}", case["limit_coefficient"].item(), note, cause, [])
    yield from _sweep(part_of(data, "sweep"), nagoya)
    yield from _margins(part_of(data, "ida"), nagoya)
    yield from _waves(part_of(data, "bare"))


def _sweep(sweep: xr.Dataset, motions: list[str]) -> Iterator[Finding]:
    first = sweep.sel(storey=1).where(~sweep["collapsed"].astype(bool))
    share = frame_share(sweep)
    optima = {
        "best_for_shear": (first["shear_coefficient"], "", _SHEAR_CAUSE),
        "best_for_drift": (first["peak_drift"], " rad", _DRIFT_CAUSE),
    }
    for name, (response, unit, cause) in optima.items():
        level, given = response.idxmin("damper_level"), response.sel(scale=1)
        note = f"Over the sweep it ranges from {given.min().item():.3g} to {given.max().item():.3g}{unit}."
        yield Finding(f"highrise.{name}", level.sel(scale=1).item(), note + _weaker(level), cause, motions)

    level = sweep["damper_level"].where(share < UNDAMAGED_SHARE).min("damper_level").fillna(np.inf)
    note = f"The frame's least share is {100 * share.sel(scale=1).min().item():.2g} %."
    if np.isinf(level.sel(scale=1)):
        note = f"No level up to {sweep['damper_level'].max().item():g} achieves it. {note}"
    yield Finding("highrise.frame_undamaged", level.sel(scale=1).item(), note + _weaker(level), _DAMAGE_CAUSE, motions)

    falling = share.sel(scale=1, damper_level=slice(0, FALLING_UP_TO)).values
    note = f"The shares are {', '.join(f'{100 * value:.3g}' for value in falling)} %."
    cause = "The dampers shorten the period, which can move the frame to a peak of this one wave's spectrum."
    yield Finding("highrise.frame_share_falls", bool((np.diff(falling) <= 0).all()), note, cause, motions)


def _weaker(level: xr.DataArray) -> str:
    others = level.drop_sel(scale=1)
    pairs = zip(others["scale"].values, others.values, strict=True)
    return "".join(f" With the wave times {scale:g}, the level is {value:g}." for scale, value in pairs)


def _margins(ida: xr.Dataset, motions: list[str]) -> Iterator[Finding]:
    def velocities(limit: str) -> tuple[bool | None, str]:
        case = ida.sel(limit=limit)
        at_limit = case["limit_velocity"].values
        # A limit that was not reached lies above the strongest run.
        bare, damped = np.where(np.isnan(at_limit), case["run_velocity"].max("run").values, at_limit)
        texts = [f"{'over ' if np.isnan(a) else ''}{b:.2f}" for a, b in zip(at_limit, (bare, damped), strict=True)]
        undecided = np.isnan(at_limit[0 if damped > bare else 1])
        return None if undecided else bool(damped > bare), f"{texts[0]} m/s bare and {texts[1]} m/s with dampers"

    cause = "The dampers' stiffness and layout are assumed, and the wave is a stand-in."
    raised, text = velocities("beam_plastic_ratio")
    note = f"Read as the ductility less one: V_E is {text}. Read as the ductility: {velocities('beam_ductility')[1]}."
    yield Finding("highrise.margin_ductility", raised, note, cause, motions)
    raised, text = velocities("beam_cumulative_ratio")
    yield Finding("highrise.margin_cumulative", raised, f"V_E is {text}.", cause, motions)


def _waves(bare: xr.Dataset) -> Iterator[Finding]:
    drift, ductility, cumulative = (
        bare[name].max("storey") for name in ("peak_drift", "storey_beam_ductility", "storey_beam_cumulative_ratio")
    )

    def listed(values: xr.DataArray) -> str:
        return ", ".join(f"{r.title()} {v:.3g}" for r, v in zip(values["region"].values, values.values, strict=True))

    why = "It ranks the three real waves, so stand-ins cannot test it."
    largest = drift.idxmax().item() == ductility.idxmax().item() == "tokyo"
    note = f"{why} Drift: {listed(drift)}. Beam ductility: {listed(ductility)}."
    yield Finding("highrise.tokyo_largest_drift", largest, note)
    note = f"{why} Beam cumulative ratio: {listed(cumulative)}."
    yield Finding("highrise.nagoya_largest_cumulative", cumulative.idxmax().item() == "nagoya", note)
