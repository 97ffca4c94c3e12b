"""Dampers in series with their supports, across a storey or in the braces of a bay."""

import math
from collections.abc import Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.law import AnyLaw, Law
from taishin.models.bearings import Bearings, refuse_bearing_laws
from taishin.models.frame_layout import FrameLayout
from taishin.models.isolation import acting_law
from taishin.models.plane_frame import PlaneFrame
from taishin.settings import Ratio, Settings, Stiffness, problem_at
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear

_Number = Annotated[int, Field(ge=1, strict=True)]


class Dampers(Settings):
    """A damper in each of a range of storeys, which acts on the storey's drift."""

    storeys: tuple[_Number, _Number]
    """The first and the last storey that have one, counted from 1."""
    device: AnyLaw
    """One damper's force against its own deformation: `bilinear` for steel, `oil_damper` or `viscous_damper`."""
    support_stiffness: Stiffness | None = None
    """Of the brace and the connections in series with one device, in N/m. Without it they are rigid."""
    factors: list[Ratio] | None = None
    """For each storey of the range, a factor on the forces of the device and of its support."""
    group: str = "damper"
    """The name that its energy is summed under, and that a damper level scales."""

    @property
    def numbers(self) -> range:
        """The numbers of the storeys that have a damper."""
        first, last = self.storeys
        return range(first, last + 1)

    @property
    def acting_device(self) -> Law:
        """It is a damper whatever its group is called, unless its `role` says otherwise."""
        return self.device.model_copy(update={"role": self.device.role or "damper"})

    @model_validator(mode="after")
    def _is_a_range(self) -> Self:
        first, last = self.storeys
        if last < first:
            raise problem_at(["storeys"], "should be the first storey and then the last")
        count = last - first + 1
        if self.factors is not None and len(self.factors) != count:
            raise problem_at(["factors"], f"has {len(self.factors)} entries for {count} storeys")
        return self

    @model_validator(mode="after")
    def _is_no_bearing(self) -> Self:
        advice = "and no damper; put it in an isolation storey's `springs`, or in 3D under `bearings`"
        refuse_bearing_laws([], {"device": self.device}, advice)
        return self

    def size(self, storey: int) -> float:
        """How many devices the storey's spring stands for."""
        if not self.factors:
            return 1.0
        return self.factors[storey - self.numbers.start]

    def scaled(self, factor: float) -> Self:
        """These dampers with the forces of the device and of its support times `factor`."""
        device = self.device.scaled(factor)
        support_stiffness = None
        if self.support_stiffness is not None:
            support_stiffness = factor * self.support_stiffness
        return self.model_copy(update={"device": device, "support_stiffness": support_stiffness})

    def add(
        self,
        builder: Builder,
        storey: int,
        stroke: Linear,
        name: str,
        cosine: float = 1.0,
        **tags: Any,
    ) -> None:
        """Add the device of one storey, and its support.

        `stroke` is the deformation of the two together. `cosine` is that of the angle between
        their line and the horizontal.
        """
        size = self.size(storey)
        sized = self if size == 1 else self.scaled(size)
        device = acting_law(sized.acting_device, storey in builder.isolation)
        labels = {"group": self.group, "storey": storey, **tags}
        device_stroke = stroke
        if sized.support_stiffness:
            device_stroke = builder.unknown(f"the stroke of {name}")
            damped = device.damped and not device.rate_dependent
            support = Elastic(stiffness=sized.support_stiffness, damped=damped, role=device.role)
            support_stroke = stroke - device_stroke
            builder.spring(support, support_stroke, name=f"{name} support", part="support", **labels)
        builder.spring(device, device_stroke, name=name, part="device", cosine=cosine, **labels)


class FrameDampers(Dampers):
    """Dampers in one plane frame. In the braces of a `bay`, they lose stroke as the columns stretch.

    That loss is large near the top of a tall building. A chevron's two braces carry equal and opposite forces, so the
    beam above them takes none.
    """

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

    @property
    def _braces_in_bay(self) -> int:
        return 2 if self.brace == "chevron" else 1

    def size(self, storey: int) -> float:
        return super().size(storey) * self._braces_in_bay

    def slope(self, frame: PlaneFrame, height: float) -> tuple[float, float]:
        """The cosine and the sine of the brace's angle to the horizontal."""
        if self.bay is None:
            return 1.0, 0.0
        span = frame.lines[self.bay] - frame.lines[self.bay - 1]
        run = span / self._braces_in_bay
        length = math.hypot(run, height)
        return run / length, height / length

    def add_to(self, layout: FrameLayout, name: str) -> None:
        """Add the dampers of all storeys to a frame."""
        for storey in self.numbers:
            cosine, sine = self.slope(layout.frame, layout.heights[storey - 1])
            drift = layout.sways[storey] - layout.sways[storey - 1]
            stroke = cosine * drift + sine * self._brace_rise(layout, storey)
            self.add(
                layout.builder,
                storey,
                stroke,
                f"{layout.name} {name} storey {storey}",
                cosine,
                frame=layout.name,
                axis=layout.frame.direction,
                place=self.bay or 0,
            )

    def _brace_rise(self, layout: FrameLayout, storey: int) -> Linear:
        """The rise of the brace's top less that of its foot."""
        if self.bay is None:
            return Linear()
        left_foot = layout.joint(storey - 1, self.bay - 1)
        if self.brace == "diagonal":
            right_top = layout.joint(storey, self.bay)
            return right_top.rise - left_foot.rise
        # The two braces carry equal and opposite forces. So the beam takes none of them, and the
        # braces act as one spring.
        right_foot = layout.joint(storey - 1, self.bay)
        return (right_foot.rise - left_foot.rise) / 2


def check_storeys(dampers: Sequence[Dampers], storey_count: int) -> None:
    """Refuse dampers above the top storey."""
    for index, entry in enumerate(dampers):
        _, last = entry.storeys
        if last > storey_count:
            cause = f"go up to {last}, but the model has {storey_count}"
            raise problem_at(["dampers", index, "storeys"], cause)


def damper_names(dampers: Sequence[Dampers | Bearings]) -> list[str]:
    """A name for each entry, made of its group and its number in the list."""
    return [f"{entry.group} {number}" for number, entry in enumerate(dampers, 1)]
