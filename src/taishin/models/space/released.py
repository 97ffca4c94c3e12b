"""Reads the `sections` of a space frame as the first release spelt them: grouped by member, with keys of their own.

They are checked in those words, so that an error names the place as it is written, and then translated.
"""

from typing import Annotated, Any, Self

from pydantic import Field, ValidationError, model_validator

from taishin.members.rc_bars import BarCount, SomeBarArea
from taishin.members.rc_materials import Concrete
from taishin.models.space.written_sections import SpaceBeam, SpaceColumn, SpaceSection, SpaceWall
from taishin.settings import BarArea, Plausible, Positive, SectionSize, Settings, SteelStrength, Thickness, problem_at

_GROUPS = ("columns", "beams", "walls")
_RELEASED_KEYS = {"cover": "cover", "area": "bar_area", "top_area": "bar_area"}
"""By the key of `bars` that a check of today's section may name."""


class _Section(Settings):
    concrete: Concrete
    bar_strength: SteelStrength

    def translated(self) -> SpaceSection:
        raise NotImplementedError

    @model_validator(mode="after")
    def _passes_todays_checks(self) -> Self:
        try:
            self.translated()
        except ValidationError as error:
            problem = error.errors()[0]
            key = problem["ctx"]["keys"][-1]
            raise problem_at([_RELEASED_KEYS[key]], problem["msg"]) from None
        return self


class _Column(_Section):
    size: tuple[SectionSize, SectionSize]
    bars: tuple[BarCount, BarCount]
    bar_area: SomeBarArea
    cover: Thickness = 0.07
    hoop_area: BarArea
    hoop_spacing: SectionSize
    hoop_strength: SteelStrength

    def translated(self) -> SpaceColumn:
        along_x, along_y = self.size
        bars = {"count": self.bars, "area": self.bar_area, "yield_strength": self.bar_strength, "cover": self.cover}
        hoops = {"area": self.hoop_area, "spacing": self.hoop_spacing, "yield_strength": self.hoop_strength}
        return SpaceColumn(width=along_y, depth=along_x, concrete=self.concrete, bars=bars, hoops=hoops)


class _Beam(_Section):
    width: SectionSize
    depth: SectionSize
    bar_area: SomeBarArea
    cover: Thickness = 0.07
    stiffness_factor: Annotated[float, Field(ge=0.1, le=5)] = 1.0

    def translated(self) -> SpaceBeam:
        areas = {"top_area": self.bar_area, "bottom_area": self.bar_area}
        return SpaceBeam(
            width=self.width,
            depth=self.depth,
            concrete=self.concrete,
            bars={**areas, "yield_strength": self.bar_strength, "cover": self.cover},
            slab_factor=self.stiffness_factor,
        )


class _Wall(_Section):
    thickness: SectionSize
    bar_ratio: Annotated[Positive, Plausible("", 1e-4, 0.05, "0.5% as 0.005")]

    def translated(self) -> SpaceWall:
        bars = {"ratio": self.bar_ratio, "yield_strength": self.bar_strength}
        return SpaceWall(thickness=self.thickness, concrete=self.concrete, bars=bars)


class _Groups(Settings):
    columns: dict[str, _Column]
    beams: dict[str, _Beam] = Field(default_factory=dict)
    walls: dict[str, _Wall] = Field(default_factory=dict)


class _File(Settings):
    """Puts `sections` in front of the place of an error."""

    sections: _Groups


def with_one_section_table(content: Any) -> Any:
    """The content of a space frame's file, in today's words if it is in the released ones."""
    written = content.get("sections") if isinstance(content, dict) else None
    if not isinstance(written, dict) or not any(_is_group(written.get(group)) for group in _GROUPS):
        return content
    _refuse_a_mixture(written)
    groups = _File.model_validate({"sections": written}).sections

    table: dict[str, SpaceSection] = {}
    storeys = content.get("storeys")
    for group in _GROUPS:
        sections = getattr(groups, group)
        # Each group had names of its own, so a beam may be called as a column is.
        renamed = {name: f"{name} ({group})" for name in sections if name in table}
        for name, section in sections.items():
            if renamed.get(name) in sections.keys() | table.keys():
                raise problem_at(["sections", group, name], "is the name of another section too; rename it")
            table[renamed.get(name, name)] = section.translated()
        if renamed and isinstance(storeys, list):
            storeys = [_with_new_names(storey, group, renamed) for storey in storeys]
            content = content | {"storeys": storeys}
    return content | {"sections": table}


def _is_group(entry: Any) -> bool:
    return isinstance(entry, dict) and not _has_kind(entry)


def _has_kind(entry: Any) -> bool:
    return isinstance(entry, dict) and isinstance(entry.get("kind"), str)


def _refuse_a_mixture(written: dict[str, Any]) -> None:
    cause = "has a `kind`, so all sections must stand directly under `sections`, and none under columns, beams or walls"
    for key, entry in written.items():
        if _has_kind(entry):
            raise problem_at(["sections", key], cause)
        for name, section in entry.items() if _is_group(entry) else ():
            if _has_kind(section):
                raise problem_at(["sections", key, name], cause)


def _with_new_names(storey: Any, group: str, renamed: dict[str, str]) -> Any:
    def new_plan(plan: Any) -> Any:
        if isinstance(plan, list | tuple):
            return [new_plan(entry) for entry in plan]
        return plan if plan is None else renamed.get(str(plan), plan)

    if not isinstance(storey, dict):
        return storey
    return {key: new_plan(entry) if key in (f"{group}_x", f"{group}_y") else entry for key, entry in storey.items()}
