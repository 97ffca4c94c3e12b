"""Bearings at their places in plan, which couple both horizontal directions."""

import math
from collections.abc import Mapping, Sequence
from typing import Annotated, NamedTuple, Self

import numpy as np
from pydantic import Field, model_validator

from taishin.constants import AXES
from taishin.hysteresis.bearing import Bearing, Parameters, PlanState, plan_kernel
from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.law import AnyLaw, Law
from taishin.models.isolation import acting_law
from taishin.models.storeys import Storey, drifts
from taishin.settings import Coordinate, Settings, problem_at
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear


class PlanPoint(NamedTuple):
    """One bearing, with its stroke along each axis."""

    law: Law
    x: Linear
    y: Linear
    name: str


class Bearings(Settings):
    """Like bearings in an isolation storey of a model in 3D. Each resists in every horizontal direction.

    Their peaks, `peak_layer_stroke` and `stroke_ratio` are resultants. `peak_isolation_stroke` and `residual_stroke`
    stay along the frames.
    """

    device: AnyLaw
    """One bearing: `lead_rubber`, `friction_pendulum`, or `elastic` for plain rubber."""
    at: Annotated[list[tuple[Coordinate, Coordinate]], Field(min_length=1)]
    """The place in plan of each."""
    storey: Annotated[int, Field(ge=1, strict=True)] = 1
    """The isolation storey, counted from 1."""
    group: str = "bearing"
    """The name that their energy is summed under."""

    @model_validator(mode="after")
    def _acts_in_plan(self) -> Self:
        if not isinstance(self.device, Bearing | Elastic):
            cause = f"'{self.device.law}' acts along one line; choose from lead_rubber, friction_pendulum, elastic"
            raise problem_at(["device", "law"], cause)
        return self

    def add_to(self, builder: Builder, storeys: Sequence[Storey], name: str) -> None:
        law = acting_law(self.device, in_isolation_storey=True)
        levels = list(zip(storeys, builder.floors, strict=True))[: self.storey]
        points = []
        for number, (x, y) in enumerate(self.at, 1):
            along_x = drifts([storey.motion_at(floor, "x", y) for storey, floor in levels])[-1]
            along_y = drifts([storey.motion_at(floor, "y", x) for storey, floor in levels])[-1]
            points.append(PlanPoint(law, along_x, along_y, f"{name} place {number}"))
        add_plan_points(builder, points, group=self.group, storey=self.storey, part="device")


def add_plan_points(builder: Builder, points: Sequence[PlanPoint], *, group: str, storey: int, part: str) -> None:
    """Each is reported as a spring along x and one along y, whose tag `bearing` is its name."""
    parameters = np.array([_parameters(point.law) for point in points])
    states = np.array([PlanState() for _ in points])
    strokes = [(point.x, point.y) for point in points]
    rate_dependent = any(point.law.rate_dependent for point in points)
    rows = builder.points(plan_kernel(), parameters.T, states.T, strokes, damped=False, rate_dependent=rate_dependent)
    for point, own_rows in zip(points, rows, strict=True):
        for axis, row in zip(AXES, own_rows, strict=True):
            tags = {"part": part, "axis": axis, "bearing": point.name}
            builder.view(point.law, row, name=f"{point.name} {axis}", group=group, storey=storey, **tags)


def _parameters(law: Law) -> Parameters:
    if isinstance(law, Bearing):
        return law.parameters()
    # Plain rubber is a slider that never slips.
    return Parameters(law.elastic_stiffness, last_slope=0.0, fast_strength=math.inf, slow_strength=math.inf)


def refuse_bearing_laws(keys: Sequence[str | int], laws: Mapping[str, Law], cause: str) -> None:
    """`keys` lead to the mapping `laws`."""
    for name, law in laws.items():
        if isinstance(law, Bearing):
            raise problem_at([*keys, name], f"is a {law.law} bearing, {cause}")
