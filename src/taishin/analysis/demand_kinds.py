"""The demands that a criterion or a limit can name."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal, NamedTuple

from taishin.errors import InputError
from taishin.io.validation import validated
from taishin.settings import Acceleration, Force, Plausible, Positive, Ratio, Settings, Unit, problem_at, suggestion

Demand = Literal[
    "drift",
    "residual_drift",
    "ductility",
    "shear_coefficient",
    "overturning_moment",
    "floor_acceleration",
    "stroke_ratio",
    "device_stroke",
    "device_force",
    "beam_ductility",
    "beam_plastic_ratio",
    "beam_cumulative_ratio",
    "column_ductility",
    "column_cumulative_ratio",
    "storey_ductility",
    "storey_cumulative_ratio",
]


class DemandKind(NamedTuple):
    title: str
    """With its unit."""
    result: str
    """The variable of a time history that holds it. `{axis}` stands for x and for y."""
    needs: str = ""
    """What a model must have for it, in words."""
    unit: str = "1"
    limit_type: Any = Ratio


class Limit(Settings):
    """A value of a demand, in SI units."""

    demand: Demand
    value: float


_Drift = Annotated[Positive, Plausible("rad", 1e-6, 0.5, "1% as 0.01 or 1/100")]
_Stroke = Annotated[Positive, Plausible("m", 1e-5, 5, "600 mm as 0.6")]
_StrokeRatio = Annotated[Positive, Plausible("", 0.01, 10, "80% as 0.8")]
_Moment = Annotated[Positive, Unit("N m")]
_BEAMS = "beam ends that can yield"
_COLUMNS = "column ends that can yield"
_NO_FIBRES = " and have no fibre sections"
_STOREYS = "storey springs besides dampers that can yield"
_DEVICES = "dampers, bearings or tuned masses"

DEMANDS: dict[str, DemandKind] = {
    "drift": DemandKind("Peak storey drift (rad)", "peak_drift", unit="rad", limit_type=_Drift),
    "residual_drift": DemandKind("Residual drift (rad)", "residual_drift", unit="rad", limit_type=_Drift),
    "ductility": DemandKind("Ductility", "peak_ductility", "springs or members with a yield point"),
    "shear_coefficient": DemandKind("Storey shear coefficient", "shear_coefficient_{axis}"),
    "overturning_moment": DemandKind(
        "Overturning moment (N m)", "peak_overturning_moment_{axis}", unit="N m", limit_type=_Moment
    ),
    "floor_acceleration": DemandKind(
        "Floor acceleration (m/s2)", "peak_absolute_acceleration_{axis}", unit="m/s2", limit_type=Acceleration
    ),
    "stroke_ratio": DemandKind(
        "Isolation stroke over clearance", "stroke_ratio", "isolation storey", limit_type=_StrokeRatio
    ),
    "device_stroke": DemandKind("Device stroke (m)", "peak_device_stroke", _DEVICES, "m", _Stroke),
    "device_force": DemandKind("Device force (N)", "peak_device_force", _DEVICES, "N", Force),
    "beam_ductility": DemandKind("Beam ductility", "storey_beam_ductility", _BEAMS),
    "beam_plastic_ratio": DemandKind("Beam plastic deformation ratio", "storey_beam_ductility", _BEAMS),
    "beam_cumulative_ratio": DemandKind(
        "Beam cumulative plastic ratio", "storey_beam_cumulative_ratio", _BEAMS + _NO_FIBRES
    ),
    "column_ductility": DemandKind("Column ductility", "storey_column_ductility", _COLUMNS),
    "column_cumulative_ratio": DemandKind(
        "Column cumulative plastic ratio", "storey_column_cumulative_ratio", _COLUMNS + _NO_FIBRES
    ),
    "storey_ductility": DemandKind("Storey ductility", "storey_ductility", _STOREYS),
    "storey_cumulative_ratio": DemandKind("Storey cumulative plastic ratio", "storey_cumulative_ratio", _STOREYS),
}


def limit_in_si(demand: str, written: Any) -> float:
    """For a validator of a mapping by demand: a limit, which may carry its unit."""
    if demand not in DEMANDS:
        raise problem_at([demand], f"unknown demand; {suggestion(demand, list(DEMANDS))}")
    return number_in_si(DEMANDS[demand].limit_type, written, [demand])


def number_in_si(kind: Any, written: Any, keys: Sequence[str | int]) -> float:
    """For a validator: a number whose unit depends on another key. `keys` lead to it."""
    if isinstance(written, bool):
        raise problem_at(keys, f"should be a number, not {str(written).lower()}")
    try:
        return validated(kind, written)
    except InputError as error:
        raise problem_at(keys, str(error)) from None
