"""Plane frames on a fixed base, tied only by rigid floors."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.constants import Axis
from taishin.models.bearings import Bearings, refuse_bearing_laws
from taishin.models.dampers import FrameDampers, check_storeys, damper_names
from taishin.models.frame_layout import FrameLayout
from taishin.models.isolation import NEEDS_ISOLATION
from taishin.models.model import Model
from taishin.models.plane_frame import PlaneFrame
from taishin.models.sections.section import AnySection
from taishin.models.shear import SprungStorey, add_storey_springs, clearances
from taishin.models.storeys import add_floor_gauges, add_floors, add_p_delta
from taishin.models.tuned_masses import TunedMass, add_tuned_masses, check_tuned_masses
from taishin.settings import problem_at, suggestion
from taishin.solver.builder import Builder
from taishin.solver.damping import Damping
from taishin.solver.linear import Linear
from taishin.solver.structure import Structure


class FrameModel(Model):
    """Plane frames tied by rigid floors.

    The model is planar if it has one frame, or frames of one direction and no floor inertia, and no `bearings`.

    - In 3D each frame has a `direction` and an `offset` across it, and each storey an `inertia` and a `centre`.
    - Frames share only the floors. So a corner column is written in both of its frames, with its whole load in each,
      and neither feels the other's forces. Use `kind: space_frame` or `kind: general_frame` where that matters.
    - A storey of a frame may have `springs` and no members.
    - Shear deformation, rigid zones, gravity and P-delta apply only where the file asks for them.
    - A member that is described by its section has end springs that carry the whole member-end rotation. It has no
      stiff hinge for a result to depend on.
    """

    kind: Literal["frame"] = "frame"
    damping: Damping
    """The viscous damping."""
    storeys: Annotated[list[SprungStorey], Field(min_length=1)]
    """From the bottom up. One with `repeat: 5` stands for five. In 3D, `springs` belong to a frame instead."""
    sections: dict[str, AnySection] = Field(default_factory=dict)
    """By name, for the frames' members."""
    frames: Annotated[list[PlaneFrame], Field(min_length=1)]
    """Each stands in its own vertical plane."""
    dampers: list[FrameDampers] = Field(default_factory=list)
    """Dampers on their supports, each entry in one frame and a range of storeys."""
    bearings: list[Bearings] = Field(default_factory=list)
    """Bearings at their places in plan. They make the model one in 3D."""
    tuned_masses: list[TunedMass] = Field(default_factory=list)
    """Masses on springs, each on one floor."""
    p_delta: bool = False
    """Whether the weight of the floors leans on the storeys below."""

    @property
    def axis(self) -> Axis | None:
        """The direction of a planar model, or None for a model in 3D."""
        directions = {frame.direction for frame in self.frames}
        has_inertia = any(storey.inertia for storey in self.storeys)
        if self.bearings or len(directions) > 1 or (len(self.frames) > 1 and has_inertia):
            return None
        return self.frames[0].direction

    @property
    def frame_names(self) -> list[str]:
        return [frame.name or str(number) for number, frame in enumerate(self.frames, 1)]

    def frame_index(self, dampers: FrameDampers) -> int:
        """The place in `frames` of the frame that holds these dampers."""
        if dampers.frame is None:
            return 0
        return self.frame_names.index(dampers.frame)

    @model_validator(mode="after")
    def _storeys_are_complete(self) -> Self:
        if self.axis is not None:
            return self
        for index, storey in enumerate(self.storeys):
            for key in ("inertia", "centre"):
                if getattr(storey, key) is None:
                    cause = "is missing, and a model in 3D needs it"
                    raise problem_at(["storeys", index, key], cause)
            if storey.springs:
                cause = "have no place in plan; in 3D give them to a frame"
                raise problem_at(["storeys", index, "springs"], cause)
        return self

    @model_validator(mode="after")
    def _frames_fit(self) -> Self:
        names = self.frame_names
        for index, name in enumerate(names):
            if name in names[:index]:
                raise problem_at(["frames", index, "name"], f"two frames are called '{name}'")
            self._check_row_counts(index)
            self._check_section_names(index)
            self._check_isolation_storeys(index)
        return self

    def _check_row_counts(self, index: int) -> None:
        storeys = len(self.storeys)
        for key in ("columns", "beams", "walls", "springs", "joint_loads"):
            rows = len(getattr(self.frames[index], key))
            if rows not in (0, storeys):
                cause = f"has {rows} rows for {storeys} storeys; write [] for a storey with none"
                raise problem_at(["frames", index, key], cause)

    def _check_isolation_storeys(self, index: int) -> None:
        frame = self.frames[index]
        for storey in clearances(self.storeys):
            if frame.has_columns(storey) or frame.wall_lines(storey):
                cause = f"has columns or walls in storey {storey}, an isolation storey; write [] and give `springs`"
                raise problem_at(["frames", index], cause)

    def _check_section_names(self, index: int) -> None:
        for key in ("columns", "beams", "walls"):
            for storey, row in enumerate(getattr(self.frames[index], key)):
                for name in row or []:
                    if name is not None and name not in self.sections:
                        advice = suggestion(name, list(self.sections))
                        cause = f"the section '{name}' is not defined; {advice}"
                        raise problem_at(["frames", index, key, storey], cause)

    @model_validator(mode="after")
    def _dampers_fit(self) -> Self:
        check_storeys(self.dampers, len(self.storeys))
        names = self.frame_names
        for index, entry in enumerate(self.dampers):
            if entry.frame is None and len(self.frames) > 1:
                cause = f"is missing; choose from {', '.join(names)}"
                raise problem_at(["dampers", index, "frame"], cause)
            if entry.frame is not None and entry.frame not in names:
                cause = f"'{entry.frame}' is unknown; {suggestion(entry.frame, names)}"
                raise problem_at(["dampers", index, "frame"], cause)
            bays = self.frames[self.frame_index(entry)].bay_count
            if entry.bay is not None and entry.bay > bays:
                cause = f"is {entry.bay}, but the frame has {bays} bays"
                raise problem_at(["dampers", index, "bay"], cause)
        return self

    @model_validator(mode="after")
    def _bearings_fit(self) -> Self:
        isolated = clearances(self.storeys)
        for index, entry in enumerate(self.bearings):
            if entry.storey not in isolated:
                cause = f"storey {entry.storey} has no `isolation: {{clearance: ...}}`"
                raise problem_at(["bearings", index, "storey"], cause)
        for index, frame in enumerate(self.frames):
            for row, springs in enumerate(frame.springs):
                keys = ("frames", index, "springs", row)
                if self.axis is None:
                    refuse_bearing_laws(keys, springs, "which acts both ways; in 3D give it a place under `bearings`")
                elif row + 1 not in isolated:
                    refuse_bearing_laws(keys, springs, NEEDS_ISOLATION)
        return self

    @model_validator(mode="after")
    def _tuned_masses_fit(self) -> Self:
        check_tuned_masses(self.tuned_masses, len(self.storeys), self.axis)
        return self

    def member_counts(self) -> dict[str, int] | None:
        """A column that two frames share counts in each."""
        counts = {"columns": 0, "girders": 0, "beams": 0, "braces": 0, "walls": 0}
        for frame in self.frames:
            for key, rows in (("columns", frame.columns), ("girders", frame.beams), ("walls", frame.walls)):
                counts[key] += sum(name is not None for row in rows for name in row or [])
        return counts if any(counts.values()) else None

    def build(self) -> Structure:
        builder = Builder()
        builder.isolation = clearances(self.storeys)
        add_floors(builder, self.storeys, self.axis)
        heights = [storey.height for storey in self.storeys]

        sways = {}
        layouts = []
        for frame, name in zip(self.frames, self.frame_names, strict=True):
            sways[name] = self._frame_sways(builder, frame)
            layout = FrameLayout(builder, frame, name, self.sections, heights, sways[name])
            layout.add_all()
            layouts.append(layout)

        for entry, name in zip(self.dampers, damper_names(self.dampers), strict=True):
            entry.add_to(layouts[self.frame_index(entry)], name)
        # Only a planar model has storey springs, and all its frames sway alike.
        add_storey_springs(builder, self.storeys, sways[self.frame_names[0]], self.axis)
        for bearings, name in zip(self.bearings, damper_names(self.bearings), strict=True):
            bearings.add_to(builder, self.storeys, name)
        add_tuned_masses(builder, self.tuned_masses, self.storeys)
        if self.p_delta:
            add_p_delta(builder, self.storeys)
        add_floor_gauges(builder, sways)
        return builder.finish(self.damping)

    def _frame_sways(self, builder: Builder, frame: PlaneFrame) -> list[Linear]:
        """The motion of each floor along the frame."""
        return [
            storey.motion_at(floor, frame.direction, frame.offset)
            for storey, floor in zip(self.storeys, builder.floors, strict=True)
        ]
