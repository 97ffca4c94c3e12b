"""Dampers in series with their supports, in a range of storeys: across the storey, or in the braces of a bay."""

import math
from collections.abc import Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.law import AnyLaw
from taishin.models.plane_frame import FrameLayout, PlaneFrame
from taishin.settings import Positive, Settings, problem_at
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear

_Number = Annotated[int, Field(ge=1, strict=True)]


class Dampers(Settings):
    """A damper in each of a range of storeys, which acts on the storey's drift."""

    storeys: tuple[_Number, _Number]
    """The first and the last storey that have one, counted from 1."""
    device: AnyLaw
    """One damper's force against its own deformation: `bilinear` for steel, or `oil_damper`."""
    support_stiffness: Positive | None = None
    """Of the brace and the connections in series with one device, in N/m. Without it they are rigid."""
    factors: list[Positive] | None = None
    """For each storey of the range, a factor on the forces of the device and of its support."""
    group: str = "damper"
    """The name that its energy is summed under, and that a damper level scales."""

    @property
    def numbers(self) -> range:
        return range(self.storeys[0], self.storeys[1] + 1)

    @model_validator(mode="after")
    def _is_a_range(self) -> Self:
        if self.storeys[1] < self.storeys[0]:
            raise problem_at(["storeys"], "should be the first storey and then the last")
        if self.factors is not None and len(self.factors) != (count := self.storeys[1] - self.storeys[0] + 1):
            raise problem_at(["factors"], f"has {len(self.factors)} entries for {count} storeys")
        return self

    def size(self, storey: int) -> float:
        """How many devices the storey's spring stands for."""
        return self.factors[storey - self.storeys[0]] if self.factors else 1.0

    def scaled(self, factor: float) -> Self:
        support = self.support_stiffness and factor * self.support_stiffness
        return self.model_copy(update={"device": self.device.scaled(factor), "support_stiffness": support})

    def add(self, builder: Builder, storey: int, stroke: Linear, name: str, cosine: float = 1.0, **tags: Any) -> None:
        """`stroke` is that of the device and its support together, on a line at `cosine` to the horizontal."""
        sized = self if self.size(storey) == 1 else self.scaled(self.size(storey))
        device, labels = sized.device, {"group": self.group, "storey": storey, **tags}
        if sized.support_stiffness:
            own = builder.unknown(f"the stroke of {name}")
            support = Elastic(stiffness=sized.support_stiffness, damped=device.damped and not device.rate_dependent)
            builder.spring(support, stroke - own, name=f"{name} support", part="support", **labels)
            stroke = own
        builder.spring(device, stroke, name=name, part="device", cosine=cosine, **labels)


class FrameDampers(Dampers):
    """Dampers in one plane frame. In the braces of a `bay`, they lose stroke as the columns stretch."""

    frame: str | None = None
    """The frame's name, or its number if it has none. It may be left out where there is one frame."""
    bay: _Number | None = None
    """Counted from 1. The device and its support then act along the brace."""
    brace: Literal["diagonal", "chevron"] = "diagonal"
    """One brace that rises towards the higher line, or two that meet under the middle of the beam, a device in each."""

    @model_validator(mode="after")
    def _has_a_bay(self) -> Self:
        if self.brace == "chevron" and self.bay is None:
            raise problem_at(["bay"], "is missing, and a chevron needs it")
        return self

    def size(self, storey: int) -> float:
        return super().size(storey) * (2 if self.brace == "chevron" else 1)

    def slope(self, frame: PlaneFrame, height: float) -> tuple[float, float]:
        """The cosine and the sine of the brace's angle to the horizontal."""
        if self.bay is None:
            return 1.0, 0.0
        run = (frame.lines[self.bay] - frame.lines[self.bay - 1]) / (2 if self.brace == "chevron" else 1)
        return run / math.hypot(run, height), height / math.hypot(run, height)

    def add_to(self, layout: FrameLayout, name: str) -> None:
        for storey in self.numbers:
            cosine, sine = self.slope(layout.frame, layout.heights[storey - 1])
            stroke = cosine * (layout.sways[storey] - layout.sways[storey - 1]) + sine * self._rise(layout, storey)
            tags = {"frame": layout.name, "axis": layout.frame.direction, "place": self.bay or 0}
            self.add(layout.builder, storey, stroke, f"{layout.name} {name} storey {storey}", cosine, **tags)

    def _rise(self, layout: FrameLayout, storey: int) -> Linear:
        """Of the brace's top over its foot."""
        if self.bay is None:
            return Linear()
        left_foot = layout.joint(storey - 1, self.bay - 1)[0]
        if self.brace == "diagonal":
            return layout.joint(storey, self.bay)[0] - left_foot
        # The two braces carry equal and opposite forces, so the beam takes none of them and they act as one spring.
        return (layout.joint(storey - 1, self.bay)[0] - left_foot) / 2


def check_storeys(dampers: Sequence[Dampers], count: int) -> None:
    for index, entry in enumerate(dampers):
        if entry.storeys[1] > count:
            raise problem_at(["dampers", index, "storeys"], f"go up to {entry.storeys[1]}, but the model has {count}")


def names(dampers: Sequence[Dampers]) -> list[str]:
    """Each entry's group and its number in the list."""
    return [f"{entry.group} {number}" for number, entry in enumerate(dampers, 1)]
