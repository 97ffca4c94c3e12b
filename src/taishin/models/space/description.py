"""The grid, the storeys and the hysteresis of a space frame, as its file gives them."""

from itertools import pairwise, product
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from taishin.constants import AXES, STEEL_MODULUS, Axis
from taishin.hysteresis.concrete import Concrete as ConcreteFibre
from taishin.hysteresis.steel import Steel
from taishin.members.rc_materials import Concrete
from taishin.models.storeys import Storey
from taishin.settings import Coordinate, Fraction, Plausible, Positive, Settings, Share, Unit, problem_at

Node = tuple[int, int]
"""A crossing of the grid: its index among the x, and its index among the y."""


def _as_rows(content: Any) -> Any:
    """Read a single name, or a single row, as a plan of one row."""
    if not isinstance(content, list):
        return [[content]]
    if not content:
        return [[None]]
    if all(isinstance(row, list) for row in content):
        return content
    return [content]


Plan = Annotated[list[list[str | None]], BeforeValidator(_as_rows)]
"""Section names by row.

One name stands for a whole row, and one row stands for all rows. `null` is no member.
"""


def _name_in(plan: Plan, row: int, place: int) -> str | None:
    names = plan[row] if len(plan) > 1 else plan[0]
    return names[place] if len(names) > 1 else names[0]


class Grid(Settings):
    """Column lines. The crossing of the first x and the second y is called X1Y2. `{repeat: 3, span: 6}` adds bays."""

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
        """All crossings, in rows along x."""
        rows_and_places = product(range(len(self.y)), range(len(self.x)))
        return [(i, j) for j, i in rows_and_places]

    def bays(self, axis: Axis) -> list[tuple[Node, Node]]:
        """The pairs of neighbouring crossings along `axis`."""
        if axis == "x":
            return [((i, j), (i + 1, j)) for i, j in self.nodes if i + 1 < len(self.x)]
        return [((i, j), (i, j + 1)) for i, j in self.nodes if j + 1 < len(self.y)]

    def position(self, node: Node) -> tuple[float, float]:
        i, j = node
        return self.x[i], self.y[j]

    def span(self, start: Node, end: Node) -> float:
        """The distance from one crossing to a later one on the same line."""
        start_x, start_y = self.position(start)
        end_x, end_y = self.position(end)
        return end_x - start_x + end_y - start_y


def label(*nodes: Node) -> str:
    """The name of a crossing, such as X1Y2, or of a bay, such as X1Y2-X2Y2."""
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
        """The section name of the column at a crossing."""
        i, j = node
        return _name_in(self.columns, row=j, place=i)

    def in_bay(self, members: Literal["beams", "walls"], axis: Axis, start: Node) -> str | None:
        """The section name of the beam or the wall that runs along `axis` from a crossing."""
        plan = getattr(self, f"{members}_{axis}")
        i, j = start
        if axis == "x":
            return _name_in(plan, row=j, place=i)
        return _name_in(plan, row=i, place=j)


class Hysteresis(Settings):
    """The rules that all members of a space frame share."""

    beams: Literal["takeda", "trilinear"] = "takeda"
    """The law of the beam ends. Both have the same backbone; `trilinear` has Masing loops."""
    unloading_exponent: Annotated[float, Field(ge=0, le=1)] = 0.4
    """Of Takeda's law."""
    beam_hardening: Annotated[float, Field(ge=0, le=0.02), Unit("")] = 0.001
    """A beam's slope after yield over its elastic slope."""
    hinge_length: Annotated[float, Field(ge=0.01, le=0.15), Unit("")] = 0.1
    """The length that a fibre end section stands for, over the member's clear length."""
    steel_hardening: Fraction = 0.001
    """`hardening` of the law `steel`."""
    steel_degradation: Fraction = 0.5
    """`degradation` of the law `steel`."""
    concrete_residual: Share = 0.8
    """`residual` of the law `concrete`. The default suits closely hooped columns."""
    concrete_ultimate_strain: Annotated[float, Field(ge=0.006, le=0.5), Unit("")] = 0.01
    """`ultimate_strain` of the law `concrete`."""

    def concrete(self, concrete: Concrete) -> ConcreteFibre:
        """The law of a fibre of this concrete."""
        least_ultimate_strain = 2.5 * concrete.strength / concrete.elastic_modulus
        return ConcreteFibre(
            strength=concrete.strength,
            modulus=concrete.elastic_modulus,
            ultimate_strain=max(self.concrete_ultimate_strain, least_ultimate_strain),
            residual=self.concrete_residual,
        )

    def steel(self, strength: float) -> Steel:
        """The law of a bar of this yield strength."""
        return Steel(
            strength=strength,
            modulus=STEEL_MODULUS,
            hardening=self.steel_hardening,
            degradation=self.steel_degradation,
        )
