"""A shear building: one sway a floor, and named springs in parallel in each storey."""

from collections.abc import Sequence
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.constants import Axis
from taishin.hysteresis.law import AnyLaw
from taishin.models.bearings import refuse_bearing_laws
from taishin.models.dampers import Dampers, check_storeys, damper_names
from taishin.models.isolation import NEEDS_ISOLATION, Isolation, acting_law
from taishin.models.model import Model
from taishin.models.storeys import Storey, add_floor_gauges, add_floors, add_p_delta, drifts
from taishin.models.tuned_masses import TunedMass, add_tuned_masses, check_tuned_masses
from taishin.solver.builder import Builder
from taishin.solver.damping import Damping
from taishin.solver.linear import Linear
from taishin.solver.structure import Structure


class SprungStorey(Storey):
    springs: dict[str, AnyLaw] = Field(default_factory=dict)
    """Laws of storey shear against storey drift, by name. Energies are summed by name."""
    isolation: Isolation | None = None
    """Marks the storey as an isolation layer."""

    @model_validator(mode="after")
    def _bearings_isolate(self) -> Self:
        if not self.isolation:
            refuse_bearing_laws(["springs"], self.springs, NEEDS_ISOLATION)
        return self


def clearances(storeys: Sequence[SprungStorey]) -> dict[int, float]:
    """The clearance of each isolation storey, by its number."""
    return {number: storey.isolation.clearance for number, storey in enumerate(storeys, 1) if storey.isolation}


def add_storey_springs(
    builder: Builder,
    storeys: Sequence[SprungStorey],
    sways: Sequence[Linear],
    axis: Axis | None,
) -> None:
    """Add each storey's springs, which act on the drift between the `sways` of its two floors."""
    for number, (storey, drift) in enumerate(zip(storeys, drifts(sways), strict=True), 1):
        for group, law in storey.springs.items():
            name = f"{group} storey {number}"
            acting = acting_law(law, number in builder.isolation)
            builder.spring(acting, drift, name=name, group=group, storey=number, axis=axis)


class ShearModel(Model):
    """One sway along x for each floor."""

    kind: Literal["shear"] = "shear"
    damping: Damping
    """The viscous damping."""
    storeys: Annotated[list[SprungStorey], Field(min_length=1)]
    """From the bottom up. One with `repeat: 5` stands for five."""
    dampers: list[Dampers] = Field(default_factory=list)
    """Dampers on their supports, each entry in a range of storeys."""
    tuned_masses: list[TunedMass] = Field(default_factory=list)
    """Masses on springs, each on one floor."""
    p_delta: bool = False
    """Whether the weight of the floors leans on the storeys below."""

    @model_validator(mode="after")
    def _devices_fit(self) -> Self:
        check_storeys(self.dampers, len(self.storeys))
        check_tuned_masses(self.tuned_masses, len(self.storeys), "x")
        return self

    def build(self) -> Structure:
        builder = Builder()
        builder.isolation = clearances(self.storeys)
        add_floors(builder, self.storeys, "x")
        sways = [floor.x for floor in builder.floors]
        add_storey_springs(builder, self.storeys, sways, "x")
        self._add_dampers(builder, drifts(sways))
        add_tuned_masses(builder, self.tuned_masses, self.storeys)
        if self.p_delta:
            add_p_delta(builder, self.storeys)
        add_floor_gauges(builder, {"x": sways})
        return builder.finish(self.damping)

    def _add_dampers(self, builder: Builder, storey_drifts: Sequence[Linear]) -> None:
        for entry, name in zip(self.dampers, damper_names(self.dampers), strict=True):
            for storey in entry.numbers:
                stroke = storey_drifts[storey - 1]
                entry.add(builder, storey, stroke, f"{name} storey {storey}", axis="x")
