"""What the example walls show of each published claim."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.assessment.walls.comparison import scatter
from taishin.io.datasets import read_dataset
from taishin.workflow.findings import Finding

HOW_TO_SUPPLY_TESTS = (
    "To draw Fig. 8, set tests.file in the study's YAML to a wall table with the column measured_drift, "
    "or to the ACI 445B shear wall database."
)
_HOLDS, _DROPS = 0.95, 0.8
_OTHER_MODE = "An example wall fails in shear before it yields, or not at all before its bars reach their limit."


def claims(dataset: Path) -> Iterator[Finding]:
    data = read_dataset(dataset)
    walls = [data.isel(web_ratio=index).dropna("step", subset=["drift"]) for index in range(data.sizes["web_ratio"])]
    yield Finding(
        "walls.ductility_trend",
        all(_ductility_falls(wall) for wall in walls),
        "Eq. 7 over eq. 5 falls at every step of the shear stress, for each assumed example wall.",
        "An example wall fails in shear before it yields at nearly every shear stress.",
    )
    yield Finding(
        "walls.strength_drop",
        all(_holds_then_drops(wall) for wall in walls),
        f"On each assumed example wall, the load stays above {_HOLDS:.0%} of that at yield until shear failure, and "
        f"then falls below {_DROPS:.0%} of its peak. How fast it falls is set by the assumed softening curve.",
        _OTHER_MODE,
    )
    yield Finding(
        "walls.elongation",
        all(_lengthens_then_shortens(wall) for wall in walls),
        "The lengthening comes from plane sections. The shortening follows from the assumed mode of crushing, so it "
        "is no independent check.",
        _OTHER_MODE,
    )
    drifts = ", ".join(f"{drift:.4f}" for drift in data["failure_drift"].values if np.isfinite(drift))
    examples = f" The assumed example walls fail at {drifts}." if drifts else ""
    yield Finding("walls.failure_drift", None, f"The paper does not describe its test walls.{examples}")
    yield Finding("walls.test_over_model", None, f"The paper gives no data of its 33 specimens. {_other_tests(data)}")


def _ductility_falls(wall: xr.Dataset) -> bool:
    ductility = wall["ductility"].dropna("shear_stress_ratio").values
    return len(ductility) > 1 and bool((np.diff(ductility) < 0).all())


def _yields_then_fails(wall: xr.Dataset) -> bool:
    return bool(wall["yield_drift"] < wall["failure_drift"])


def _holds_then_drops(wall: xr.Dataset) -> bool:
    drift, shear = wall["drift"].values, wall["shear"].values
    plateau = shear[(drift >= wall["yield_drift"].item()) & (drift <= wall["failure_drift"].item())]
    holds = (plateau >= _HOLDS * wall["yield_shear"].item()).all()
    return _yields_then_fails(wall) and bool(holds and shear[-1] < _DROPS * shear.max())


def _lengthens_then_shortens(wall: xr.Dataset) -> bool:
    change, before = np.diff(wall["vertical_strain"]), wall["drift"].values[1:] <= wall["failure_drift"].item()
    lengthens = (change[before] >= 0).all() and change[before].sum() > 0
    return _yields_then_fails(wall) and bool(lengthens and (change[~before] < 0).all())


def _other_tests(data: xr.Dataset) -> str:
    if "specimen" not in data.dims:
        return HOW_TO_SUPPLY_TESTS
    ratios = scatter(data["measured_over_computed"])
    return f"The {ratios['count']} tests that the study names give a mean of {ratios['mean']:.2f}."
