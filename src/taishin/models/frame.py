"""Plane frames on a fixed base, tied only by rigid floors."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.constants import Axis
from taishin.models.dampers import FrameDampers, check_storeys, names
from taishin.models.model import Model
from taishin.models.plane_frame import FrameLayout, PlaneFrame
from taishin.models.sections.section import AnySection
from taishin.models.shear import SprungStorey
from taishin.models.storeys import add_floor_gauges, add_floors, add_p_delta, drifts
from taishin.settings import problem_at, suggestion
from taishin.solver.builder import Builder
from taishin.solver.structure import Damping, Structure


class FrameModel(Model):
    """Plane frames tied by rigid floors.

    The model is planar if it has one frame, or frames of one direction and no floor inertia.
    """

    kind: Literal["frame"] = "frame"
    damping: Damping
    storeys: Annotated[list[SprungStorey], Field(min_length=1)]
    """From the bottom up. Only a planar model may have `springs` here; in 3D they belong to a frame."""
    sections: dict[str, AnySection] = Field(default_factory=dict)
    frames: Annotated[list[PlaneFrame], Field(min_length=1)]
    dampers: list[FrameDampers] = Field(default_factory=list)
    """Dampers on their supports, each entry in one frame and a range of storeys."""
    p_delta: bool = False
    """Whether the weight of the floors leans on the storeys below."""

    @property
    def axis(self) -> Axis | None:
        """The direction of a planar model."""
        parallel = len({frame.direction for frame in self.frames}) == 1
        twists = len(self.frames) > 1 and any(storey.inertia for storey in self.storeys)
        return self.frames[0].direction if parallel and not twists else None

    @property
    def frame_names(self) -> list[str]:
        return [frame.name or str(number) for number, frame in enumerate(self.frames, 1)]

    @model_validator(mode="after")
    def _storeys_are_complete(self) -> Self:
        for index, storey in enumerate(self.storeys if self.axis is None else []):
            for key in ("inertia", "centre"):
                if getattr(storey, key) is None:
                    raise problem_at(["storeys", index, key], "is missing, and a model in 3D needs it")
            if storey.springs:
                raise problem_at(["storeys", index, "springs"], "have no place in plan; in 3D give them to a frame")
        return self

    @model_validator(mode="after")
    def _frames_fit(self) -> Self:
        for index, (frame, name) in enumerate(zip(self.frames, self.frame_names, strict=True)):
            if name in self.frame_names[:index]:
                raise problem_at(["frames", index, "name"], f"two frames are called '{name}'")
            for key in ("columns", "beams", "walls", "springs", "joint_loads"):
                if (rows := len(getattr(frame, key, []))) not in (0, len(self.storeys)):
                    cause = f"has {rows} rows for {len(self.storeys)} storeys; write [] for a storey with none"
                    raise problem_at(["frames", index, key], cause)
            for key in ("columns", "beams", "walls"):
                for storey, row in enumerate(getattr(frame, key, [])):
                    for section in row or []:
                        if section is not None and section not in self.sections:
                            cause = (
                                f"the section '{section}' is not defined; {suggestion(section, list(self.sections))}"
                            )
                            raise problem_at(["frames", index, key, storey], cause)
        return self

    @model_validator(mode="after")
    def _dampers_fit(self) -> Self:
        check_storeys(self.dampers, len(self.storeys))
        for index, entry in enumerate(self.dampers):
            if entry.frame is None and len(self.frames) > 1:
                raise problem_at(["dampers", index, "frame"], f"is missing; choose from {', '.join(self.frame_names)}")
            if entry.frame is not None and entry.frame not in self.frame_names:
                cause = f"'{entry.frame}' is unknown; {suggestion(entry.frame, self.frame_names)}"
                raise problem_at(["dampers", index, "frame"], cause)
            bays = max(len(self.frames[self.frame_index(entry)].lines) - 1, 0)
            if (entry.bay or 0) > bays:
                raise problem_at(["dampers", index, "bay"], f"is {entry.bay}, but the frame has {bays} bays")
        return self

    def frame_index(self, dampers: FrameDampers) -> int:
        return 0 if dampers.frame is None else self.frame_names.index(dampers.frame)

    def build(self) -> Structure:
        builder = Builder()
        add_floors(builder, self.storeys, self.axis)
        levels = list(zip(self.storeys, builder.floors, strict=True))
        heights, sways, layouts = [storey.height for storey in self.storeys], {}, []
        for frame, name in zip(self.frames, self.frame_names, strict=True):
            sways[name] = [storey.motion_at(floor, frame.direction, frame.offset) for storey, floor in levels]
            layouts.append(FrameLayout(builder, frame, name, self.sections, heights, sways[name]))
            layouts[-1].add_all()
        for entry, name in zip(self.dampers, names(self.dampers), strict=True):
            entry.add_to(layouts[self.frame_index(entry)], name)
        for number, (storey, drift) in enumerate(zip(self.storeys, drifts(sways[self.frame_names[0]]), strict=True), 1):
            for group, law in storey.springs.items():
                builder.spring(law, drift, name=f"{group} storey {number}", group=group, storey=number, axis=self.axis)
        if self.p_delta:
            add_p_delta(builder, self.storeys)
        add_floor_gauges(builder, sways)
        return builder.finish(self.damping)
