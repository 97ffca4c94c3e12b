"""Tuned masses. Each rests on a floor, and is no storey: it has a stroke, and no height or drift."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from pydantic import Field

from taishin.constants import AXES, Axis
from taishin.hysteresis.bearing import Bearing
from taishin.hysteresis.law import AnyLaw
from taishin.models.bearings import PlanPoint, add_plan_points
from taishin.models.storeys import Storey
from taishin.settings import Coordinate, Mass, Settings, problem_at
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear
from taishin.solver.structure import TUNED, Rider


class TunedMass(Settings):
    """A mass on springs on one floor. The damping of the building is set without it.

    It counts in `period`, the storey shears, the weight and P-delta. It is left out of drifts, collapse, a pushover's
    forces and the limit motion. Across its `direction`, it counts at the floor's centre. Its stroke has no stop.
    """

    mass: Mass
    """It is not part of the floor's `mass`."""
    springs: Annotated[dict[str, AnyLaw], Field(min_length=1)]
    """Laws of force against its stroke, by name. They act side by side, and have no damping but their own."""
    storey: Annotated[int, Field(ge=1, strict=True)] | None = None
    """It rests on the floor above this storey, counted from 1. Without it, on the roof."""
    direction: Axis | None = None
    """In 3D, the one direction of its stroke. Without it, it moves both ways, with the same springs along each."""
    at: tuple[Coordinate, Coordinate] | None = None
    """In 3D, its place in plan. Without it, the floor's centre of mass."""

    def add_to(self, builder: Builder, storeys: Sequence[Storey], name: str) -> None:
        number = self.storey or len(storeys)
        storey = storeys[number - 1]
        floor = builder.floors[number - 1]
        x, y = self.at or storey.centre or (0.0, 0.0)
        seats = {"x": storey.motion_at(floor, "x", y), "y": storey.motion_at(floor, "y", x)}

        sways = {"x": Linear(), "y": Linear()}
        strokes: dict[str, Linear] = {}
        for axis in AXES:
            if not seats[axis]:
                continue
            if self.direction in (None, axis):
                sways[axis] = builder.unknown(f"the stroke of {name} along {axis}", self.mass, axis)
                strokes[axis] = sways[axis] - seats[axis]
            else:
                # Its guides carry it along. The masses are uncoupled, so it counts at the floor's centre.
                builder.add_mass(getattr(floor, axis), self.mass)
        rider = Rider(self.mass, (x, y), sways["x"], sways["y"])
        builder.floors[number - 1] = replace(floor, riders=(*floor.riders, rider))
        self._add_springs(builder, strokes, name, number)

    def _add_springs(self, builder: Builder, strokes: dict[str, Linear], name: str, storey: int) -> None:
        moves_both_ways = len(strokes) == 2
        for spring, given in self.springs.items():
            law = given.model_copy(update={"damped": False, "role": "damper"})
            label = f"{name} {spring}"
            if moves_both_ways and isinstance(law, Bearing):
                point = PlanPoint(law, strokes["x"], strokes["y"], label)
                add_plan_points(builder, [point], group="tuned mass", storey=storey, part=TUNED)
                continue
            for axis, stroke in strokes.items():
                along = f"{label} {axis}" if moves_both_ways else label
                builder.spring(law, stroke, name=along, group="tuned mass", storey=storey, part=TUNED, axis=axis)


def add_tuned_masses(builder: Builder, masses: Sequence[TunedMass], storeys: Sequence[Storey]) -> None:
    """Call it before P-delta and the floors' gauges, which count these masses too."""
    for number, mass in enumerate(masses, 1):
        mass.add_to(builder, storeys, f"tuned mass {number}")


def check_tuned_masses(masses: Sequence[TunedMass], storey_count: int, axis: Axis | None) -> None:
    """`axis` is the direction of a planar model, or None in 3D."""
    for index, mass in enumerate(masses):
        where = ("tuned_masses", index)
        if mass.storey and mass.storey > storey_count:
            raise problem_at([*where, "storey"], f"is {mass.storey}, but the model has {storey_count}")
        if axis and mass.direction not in (None, axis):
            raise problem_at([*where, "direction"], f"is {mass.direction}, but the model moves only along {axis}")
        if axis and mass.at:
            raise problem_at([*where, "at"], "has no meaning in a planar model")
        if all(law.is_viscous for law in mass.springs.values()):
            raise problem_at([*where, "springs"], "are all dashpots; add a spring, such as one with `law: elastic`")
