"""The grid, the storeys and the hysteresis of a space frame, as its file gives them."""

from itertools import pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from taishin.constants import AXES, STEEL_MODULUS, Axis
from taishin.hysteresis.concrete import Concrete as ConcreteFibre
from taishin.hysteresis.steel import Steel
from taishin.members.rc_materials import Concrete
from taishin.models.storeys import Storey
from taishin.settings import Coordinate, Fraction, Plausible, Positive, Settings, problem_at

Node = tuple[int, int]
"""A crossing of the grid: its place among the x, and among the y."""


def _as_rows(content: Any) -> Any:
    if not isinstance(content, list):
        return [[content]]
    return content if content and all(isinstance(row, list) for row in content) else [content or [None]]


Plan = Annotated[list[list[str | None]], BeforeValidator(_as_rows)]
"""Section names by row. One name stands for a whole row, and one row for all rows. `null` is no member."""


def entry(plan: Plan, row: int, place: int) -> str | None:
    names = plan[row if len(plan) > 1 else 0]
    return names[place if len(names) > 1 else 0]


class Grid(Settings):
    """Column lines. The crossing of the first x and the second y is called X1Y2."""

    x: Annotated[list[Coordinate], Field(min_length=2)]
    """In m, ascending."""
    y: Annotated[list[Coordinate], Field(min_length=2)]
    """In m, ascending."""

    @model_validator(mode="after")
    def _ascends(self) -> Self:
        for axis in AXES:
            if any(right <= left for left, right in pairwise(getattr(self, axis))):
                raise problem_at([axis], "must ascend")
        return self

    @property
    def nodes(self) -> list[Node]:
        return [(i, j) for j in range(len(self.y)) for i in range(len(self.x))]

    def bays(self, axis: Axis) -> list[tuple[Node, Node]]:
        """The pairs of neighbouring crossings along `axis`."""
        pairs = [((i, j), (i + 1, j) if axis == "x" else (i, j + 1)) for i, j in self.nodes]
        return [(start, (i, j)) for start, (i, j) in pairs if i < len(self.x) and j < len(self.y)]

    def position(self, node: Node) -> tuple[float, float]:
        return self.x[node[0]], self.y[node[1]]

    def span(self, start: Node, end: Node) -> float:
        return self.x[end[0]] - self.x[start[0]] + self.y[end[1]] - self.y[start[1]]


def label(*nodes: Node) -> str:
    return "-".join(f"X{i + 1}Y{j + 1}" for i, j in nodes)


class SpaceStorey(Storey):
    """A storey and the floor above it. Without `centre` and `inertia`, the mass is spread evenly over the floor."""

    columns: Plan
    """A row for each y, with a name for each x."""
    beams_x: Plan = Field(default=[[None]])
    """Of the floor above: a row for each y, with a name for each bay along x."""
    beams_y: Plan = Field(default=[[None]])
    """Of the floor above: a row for each x, with a name for each bay along y."""
    walls_x: Plan = Field(default=[[None]])
    """Laid out as `beams_x`. A wall fills its bay, and needs a column at each end."""
    walls_y: Plan = Field(default=[[None]])
    """Laid out as `beams_y`."""
    fibre_size: Annotated[Positive, Plausible("m", 0.01, 0.5, "50 mm as 0.05")] = 0.05
    """The largest side of a concrete fibre in this storey's columns and walls, in m."""

    def column_at(self, node: Node) -> str | None:
        return entry(self.columns, node[1], node[0])

    def in_bay(self, members: Literal["beams", "walls"], axis: Axis, start: Node) -> str | None:
        i, j = start
        return entry(getattr(self, f"{members}_{axis}"), *((j, i) if axis == "x" else (i, j)))


class Hysteresis(Settings):
    """The rules that all members of a space frame share."""

    beams: Literal["takeda", "trilinear"] = "takeda"
    """The law of the beam ends. Both have the same backbone; `trilinear` has Masing loops."""
    unloading_exponent: Annotated[float, Field(ge=0, le=1)] = 0.4
    """Of Takeda's law."""
    beam_hardening: Annotated[float, Field(ge=0, le=0.02)] = 0.001
    """A beam's slope after yield over its elastic slope."""
    hinge_length: Annotated[float, Field(ge=0.01, le=0.15)] = 0.1
    """The length that a fibre end section stands for, over the member's clear length."""
    steel_hardening: Fraction = 0.001
    """`hardening` of the law `steel`."""
    steel_degradation: Fraction = 0.5
    """`degradation` of the law `steel`."""
    concrete_residual: Annotated[float, Field(ge=0, le=1)] = 0.8
    """`residual` of the law `concrete`. The default suits closely hooped columns."""
    concrete_ultimate_strain: Annotated[float, Field(ge=0.006, le=0.5)] = 0.01
    """`ultimate_strain` of the law `concrete`."""

    def concrete(self, concrete: Concrete) -> ConcreteFibre:
        return ConcreteFibre(
            strength=concrete.strength,
            modulus=concrete.elastic_modulus,
            ultimate_strain=max(self.concrete_ultimate_strain, 2.5 * concrete.strength / concrete.elastic_modulus),
            residual=self.concrete_residual,
        )

    def steel(self, strength: float) -> Steel:
        return Steel(
            strength=strength, modulus=STEEL_MODULUS, hardening=self.steel_hardening, degradation=self.steel_degradation
        )
