"""What the example walls show of each of the paper's claims."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.assessment.walls.comparison import scatter
from taishin.io.datasets import read_dataset
from taishin.language import listed, sentences, tr
from taishin.papers.walls.dataset import example_walls
from taishin.workflow.findings import Finding

# The load holds while it is above this share of the load at yield.
_HOLDING_SHARE = 0.95
# The load has dropped when it is below this share of its peak.
_DROPPED_SHARE = 0.8


def findings(dataset: Path) -> Iterator[Finding]:
    data = read_dataset(dataset)
    walls = example_walls(data)

    note = tr("Eq. 7 over eq. 5 falls at every step of the shear stress, for each assumed example wall.")
    yield Finding("walls.ductility_trend", all(_ductility_falls(wall) for wall in walls), note)

    note = tr(
        "On each assumed example wall, the load stays above {holding:.0%} of that at yield until shear "
        "failure, and then falls below {dropped:.0%} of its peak. How fast it falls is set by the assumed "
        "softening curve.",
        holding=_HOLDING_SHARE,
        dropped=_DROPPED_SHARE,
    )
    yield Finding("walls.strength_drop", all(_holds_then_drops(wall) for wall in walls), note)

    note = tr(
        "The lengthening comes from plane sections. The shortening follows from the assumed mode of crushing, so it "
        "is no independent check."
    )
    yield Finding("walls.elongation", all(_lengthens_then_shortens(wall) for wall in walls), note)

    yield Finding("walls.failure_drift", None, _failure_drift_note(data))
    yield Finding("walls.test_over_model", None, _tests_note(data))


def _ductility_falls(wall: xr.Dataset) -> bool:
    ductility = wall["ductility"].dropna("shear_stress_ratio").values
    return len(ductility) > 1 and bool((np.diff(ductility) < 0).all())


def _yields_then_fails(wall: xr.Dataset) -> bool:
    return bool(wall["yield_drift"] < wall["failure_drift"])


def _holds_then_drops(wall: xr.Dataset) -> bool:
    if not _yields_then_fails(wall):
        return False
    drift = wall["drift"].values
    shear = wall["shear"].values
    is_on_plateau = (drift >= wall["yield_drift"].item()) & (drift <= wall["failure_drift"].item())
    holds = (shear[is_on_plateau] >= _HOLDING_SHARE * wall["yield_shear"].item()).all()
    drops = shear[-1] < _DROPPED_SHARE * shear.max()
    return bool(holds and drops)


def _lengthens_then_shortens(wall: xr.Dataset) -> bool:
    if not _yields_then_fails(wall):
        return False
    strain_steps = np.diff(wall["vertical_strain"])
    is_before_failure = wall["drift"].values[1:] <= wall["failure_drift"].item()
    before = strain_steps[is_before_failure]
    after = strain_steps[~is_before_failure]
    lengthens = (before >= 0).all() and before.sum() > 0
    shortens = (after < 0).all()
    return bool(lengthens and shortens)


def _failure_drift_note(data: xr.Dataset) -> str:
    note = tr("The paper does not describe its test walls.")
    drifts = [f"{drift:.4f}" for drift in data["failure_drift"].values if np.isfinite(drift)]
    if not drifts:
        return note
    return sentences(note, tr("The assumed example walls fail at {drifts}.", drifts=listed(drifts)))


def _tests_note(data: xr.Dataset) -> str:
    if "specimen" in data.dims:
        statistics = scatter(data["measured_over_computed"])
        count = statistics["count"]
        rest = tr(
            "The {count} tests that the study names give a mean of {mean:.2f}.", count=count, mean=statistics["mean"]
        )
    else:
        rest = tr(
            "To draw Fig. 8, set tests.file in the study's YAML to a wall table with the column measured_drift, "
            "or to the ACI 445B shear wall database."
        )
    return sentences(tr("The paper gives no data of its 33 specimens."), rest)
