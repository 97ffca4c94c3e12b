"""What the study computed for each published claim."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.language import listed, sentences, tr
from taishin.papers.highrise.dataset import frame_share, part_of
from taishin.papers.highrise.wording import region_name
from taishin.workflow.findings import Finding

UNDAMAGED_SHARE = 1e-3
"""The frame counts as undamaged if it takes less than this share of the plastic energy."""
FALLING_UP_TO = 0.06
"""The frame's share is claimed to fall up to this damper level."""


def findings(dataset: Path, names: dict[str, str]) -> Iterator[Finding]:
    """One finding for each row of `data/claims/highrise.csv`. `names` has each region's motion."""
    data = read_dataset(dataset)
    sweep = part_of(data, "sweep")
    nagoya = [names["nagoya"]]
    yield from _periods_and_limits(part_of(data, "push"))
    yield from _best_levels(sweep, nagoya)
    yield _undamaged_level(sweep, nagoya)
    yield _frame_share_falls(sweep, nagoya)
    yield from _margins(part_of(data, "ida"), nagoya)
    yield from _wave_rankings(part_of(data, "bare"))


def _periods_and_limits(push: xr.Dataset) -> Iterator[Finding]:
    """Table 10."""
    for direction, suffix in (("x", ""), ("y", "_y")):
        case = push.sel(direction=direction, mode=1)
        yield Finding(f"highrise.period{suffix}", case["period"].item(), "Of the bare frame.", motions=[])
        end = _member_end(case["first_hinge"].item())
        note = tr("Under the Ai pattern, when the first end yields ({end}).", end=end)
        yield Finding(f"highrise.base_shear{suffix}", case["limit_coefficient"].item(), note, motions=[])


def _member_end(name: str) -> str:
    """The solver's name, such as `X beam 1 storey 2 start`, in words that can be translated."""
    frame, role, place, _, storey, side = name.split()
    values = {"frame": frame, "place": place, "storey": storey}
    words = {
        ("beam", "start"): tr("{frame} beam {place} storey {storey} start", **values),
        ("beam", "end"): tr("{frame} beam {place} storey {storey} end", **values),
        ("column", "start"): tr("{frame} column {place} storey {storey} start", **values),
        ("column", "end"): tr("{frame} column {place} storey {storey} end", **values),
    }
    return words[role, side]


def _best_levels(sweep: xr.Dataset, motions: list[str]) -> Iterator[Finding]:
    """Fig. 16: the damper levels of the least shear and of the least drift in the first storey."""
    collapsed = sweep["collapsed"].astype(bool)
    first_storey = sweep.sel(storey=1).where(~collapsed)
    for claim, response, unit in (
        ("highrise.best_for_shear", first_storey["shear_coefficient"], ""),
        ("highrise.best_for_drift", first_storey["peak_drift"], " rad"),
    ):
        levels = response.idxmin("damper_level")
        least = response.sel(scale=1).min().item()
        greatest = response.sel(scale=1).max().item()
        span = tr("Over the sweep it ranges from {low:.3g} to {high:.3g}{unit}.", low=least, high=greatest, unit=unit)
        note = sentences(span, *_notes_on_weaker_waves(levels))
        yield Finding(claim, levels.sel(scale=1).item(), note, motions=motions)


def _undamaged_level(sweep: xr.Dataset, motions: list[str]) -> Finding:
    """Fig. 17: the lowest damper level at which the frame is undamaged. It is infinite if there is none."""
    shares = frame_share(sweep)
    undamaged = sweep["damper_level"].where(shares < UNDAMAGED_SHARE)
    levels = undamaged.min("damper_level").fillna(np.inf)
    level = levels.sel(scale=1).item()

    note = tr("The frame's least share is {share:.2g} %.", share=100 * shares.sel(scale=1).min().item())
    if np.isinf(level):
        note = sentences(tr("No level up to {level:g} achieves it.", level=sweep["damper_level"].max().item()), note)
    note = sentences(note, *_notes_on_weaker_waves(levels))
    return Finding("highrise.frame_undamaged", level, note, motions=motions)


def _frame_share_falls(sweep: xr.Dataset, motions: list[str]) -> Finding:
    """Fig. 17: the frame's share never rises with the damper level."""
    shares = frame_share(sweep).sel(scale=1, damper_level=slice(0, FALLING_UP_TO)).values
    never_rises = bool((np.diff(shares) <= 0).all())
    percentages = listed(f"{100 * share:.3g}" for share in shares)
    note = tr("The shares are {percentages} %.", percentages=percentages)
    return Finding("highrise.frame_share_falls", never_rises, note, motions=motions)


def _notes_on_weaker_waves(levels: xr.DataArray) -> Iterator[str]:
    weaker = levels.drop_sel(scale=1)
    for scale, level in zip(weaker["scale"].values, weaker.values, strict=True):
        yield tr("With the wave times {scale:g}, the level is {level:g}.", scale=scale, level=level)


def _margins(ida: xr.Dataset, motions: list[str]) -> Iterator[Finding]:
    """Fig. 18: the dampers raise V_E at each safety limit."""
    raised, as_plastic_ratio = _compare_limit_velocities(ida.sel(limit="beam_plastic_ratio"))
    _, as_ductility = _compare_limit_velocities(ida.sel(limit="beam_ductility"))
    note = tr(
        "Read as the ductility less one: V_E is {first}. Read as the ductility: {second}.",
        first=as_plastic_ratio,
        second=as_ductility,
    )
    yield Finding("highrise.margin_ductility", raised, note, motions=motions)

    raised, velocities = _compare_limit_velocities(ida.sel(limit="beam_cumulative_ratio"))
    yield Finding(
        "highrise.margin_cumulative", raised, tr("V_E is {velocities}.", velocities=velocities), motions=motions
    )


def _compare_limit_velocities(case: xr.Dataset) -> tuple[bool | None, str]:
    """Whether the dampers raise V_E at one limit, and the two values in words.

    A limit that was not reached lies above the strongest run, which gives only a lower bound.
    The comparison is undecided, and gives None, if the smaller value is such a bound.
    """
    at_limit = case["limit_velocity"].values
    strongest_run = case["run_velocity"].max("run").values
    is_bound = np.isnan(at_limit)
    bare, damped = np.where(is_bound, strongest_run, at_limit)
    bare_is_bound, damped_is_bound = is_bound

    text = tr(
        "{bare} bare and {damped} with dampers",
        bare=_velocity_text(bare, bare_is_bound),
        damped=_velocity_text(damped, damped_is_bound),
    )
    raised = bool(damped > bare)
    undecided = bare_is_bound if raised else damped_is_bound
    if undecided:
        return None, text
    return raised, text


def _velocity_text(velocity: float, is_lower_bound: bool) -> str:
    text = f"{velocity:.2f} m/s"
    return tr("over {velocity}", velocity=text) if is_lower_bound else text


def _wave_rankings(bare: xr.Dataset) -> Iterator[Finding]:
    """Fig. 15: which wave gives the largest response."""
    drift = bare["peak_drift"].max("storey")
    ductility = bare["storey_beam_ductility"].max("storey")
    cumulative_ratio = bare["storey_beam_cumulative_ratio"].max("storey")
    untestable = tr("It ranks the three real waves, so stand-ins cannot test it.")

    tokyo_leads = drift.idxmax().item() == "tokyo" and ductility.idxmax().item() == "tokyo"
    note = sentences(
        untestable,
        tr("Drift: {values}.", values=_list_by_region(drift)),
        tr("Beam ductility: {values}.", values=_list_by_region(ductility)),
    )
    yield Finding("highrise.tokyo_largest_drift", tokyo_leads, note)

    nagoya_leads = cumulative_ratio.idxmax().item() == "nagoya"
    note = sentences(untestable, tr("Beam cumulative ratio: {values}.", values=_list_by_region(cumulative_ratio)))
    yield Finding("highrise.nagoya_largest_cumulative", nagoya_leads, note)


def _list_by_region(values: xr.DataArray) -> str:
    pairs = zip(values["region"].values, values.values, strict=True)
    return listed(tr("{region} {value:.3g}", region=region_name(region), value=value) for region, value in pairs)
