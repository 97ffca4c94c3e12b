"""The `sections` of a space frame: the keys of RC sections that it can honour.

The classes of `models/sections/` have the same words. They are not used here, because they bring the plane frame's
laws with them, and a job is rerun when any code that it imports changes.
"""

import math
from collections.abc import Mapping
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from taishin.members.rc_bars import BeamBars, ColumnBars, Mesh
from taishin.members.rc_materials import Concrete
from taishin.models.space.sections import BeamSection, ColumnSection, Sections, WallSection
from taishin.settings import SectionSize, Settings, problem_at, refuse_keys

_ANY_SPACING = 0.1
"""For hoops that are given by their ratio. The results do not depend on it."""
_WALL_RATIOS = (1e-4, 0.05)

_NOT_IN_SPACE = {
    "axial_load": "a column carries the weight of its floors",
    "failure_drift": "no member loses its shear strength",
    "hardening": "give `beam_hardening` or `steel_hardening` under `hysteresis`",
    "inflection": "a wall's shear span follows from the masses of the floors",
    "slab": "a beam is a rectangle, so give `slab_factor`",
    "spandrel": "a beam is a rectangle",
    "hanging_wall": "a beam is a rectangle",
}
"""The keys that RC sections have only in other kinds of model."""


class SpaceColumn(Settings):
    """A rectangular column with one ring of equal bars."""

    kind: Literal["rc_column"] = "rc_column"
    width: SectionSize
    """Along y."""
    depth: SectionSize
    """Along x."""
    concrete: Concrete
    """Its grade, such as `FC24`, or its strength and optionally its modulus."""
    bars: ColumnBars
    """The longitudinal bars, by their `count` and `area`."""
    hoops: Mesh
    """The legs along x and those along y have the same area. A `ratio` is over the `width`."""

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        if not self.bars.count:
            raise problem_at(["bars", "tension_area"], "does not say where the bars lie; in 3D give `count` and `area`")
        if 2 * self.bars.cover >= min(self.width, self.depth):
            raise problem_at(["bars", "cover"], "must be less than half the smaller side")
        self.bars.check_share(self.width, self.depth)
        return self

    def in_space(self) -> ColumnSection:
        assert self.bars.count
        assert self.bars.area
        spacing = self.hoops.spacing or _ANY_SPACING
        return ColumnSection(
            size=(self.depth, self.width),
            concrete=self.concrete,
            bars=self.bars.count,
            bar_area=self.bars.area,
            bar_strength=self.bars.yield_strength,
            cover=self.bars.cover,
            hoop_area=self.hoops.area or self.hoops.ratio_in(self.width) * self.width * spacing,
            hoop_spacing=spacing,
            hoop_strength=self.hoops.yield_strength,
        )


class SpaceBeam(Settings):
    """A rectangular beam, which yields in bending and stays elastic in shear."""

    kind: Literal["rc_beam"] = "rc_beam"
    width: SectionSize
    """Of the rectangle."""
    depth: SectionSize
    """Of the rectangle, with the slab."""
    concrete: Concrete
    """Its grade, such as `FC24`, or its strength and optionally its modulus."""
    bars: BeamBars
    """The longitudinal bars. Top and bottom must be equal."""
    hoops: Mesh | None = None
    """With them, a beam that would fail in shear before it yields gives a warning."""
    slab_factor: Annotated[float, Field(ge=0.1, le=5)] = 1.0
    """On the second moment, such as 1.5 for a slab on one side."""

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        if 2 * self.bars.cover >= self.depth:
            raise problem_at(["bars", "cover"], "must be less than half the depth")
        if self.bars.top_area > 0.1 * self.width * self.depth:
            raise problem_at(["bars", "top_area"], "is over a tenth of the section; write 387 mm2 as 387e-6")
        # Equal bars may differ by round-off, as 4-D25 and 3-D25+D25 do.
        if not math.isclose(self.bars.bottom_area, self.bars.top_area):
            cause = "must equal `top_area`, since a space frame's beam is as strong both ways; a general_frame's is not"
            raise problem_at(["bars", "bottom_area"], cause)
        return self

    def in_space(self) -> BeamSection:
        return BeamSection(
            width=self.width,
            depth=self.depth,
            concrete=self.concrete,
            bar_area=self.bars.top_area,
            bar_strength=self.bars.yield_strength,
            cover=self.bars.cover,
            stiffness_factor=self.slab_factor,
            hoops=self.hoops,
        )


class SpaceWall(Settings):
    """The web of a wall."""

    kind: Literal["rc_wall"] = "rc_wall"
    thickness: SectionSize
    """Of the web."""
    concrete: Concrete
    """Its grade, such as `FC24`, or its strength and optionally its modulus."""
    bars: Mesh
    """Of the web, each way."""

    @model_validator(mode="after")
    def _has_a_usual_ratio(self) -> Self:
        least, most = _WALL_RATIOS
        ratio = self.bars.ratio_in(self.thickness)
        if not least <= ratio <= most:
            raise problem_at(["bars"], f"have a ratio of {ratio:.3g}, outside {least:g} to {most:g}")
        return self

    def in_space(self) -> WallSection:
        return WallSection(
            thickness=self.thickness,
            concrete=self.concrete,
            bar_ratio=self.bars.ratio_in(self.thickness),
            bar_strength=self.bars.yield_strength,
        )


_BY_KIND: dict[str, type[Settings]] = {"rc_column": SpaceColumn, "rc_beam": SpaceBeam, "rc_wall": SpaceWall}


def _of_its_kind(content: Any) -> Any:
    if isinstance(content, SpaceColumn | SpaceBeam | SpaceWall):
        return content
    if not isinstance(content, dict):
        raise problem_at([], "should be a mapping with the key 'kind'")
    kind = content.get("kind")
    if not isinstance(kind, str) or kind not in _BY_KIND:
        fault = "is missing" if kind is None else f"is {kind!r:.40}"
        raise problem_at(
            ["kind"], f"{fault}; a space_frame takes {', '.join(_BY_KIND)}, and a general_frame others too"
        )
    refuse_keys(content, {key: f"is not for a space_frame; {why}" for key, why in _NOT_IN_SPACE.items()})
    return _BY_KIND[kind].model_validate(content)


SpaceSection = Annotated[SpaceColumn | SpaceBeam | SpaceWall, BeforeValidator(_of_its_kind)]


def sections_in_space(written: Mapping[str, SpaceSection]) -> Sections:
    sections = Sections(columns={}, beams={}, walls={})
    for name, section in written.items():
        if isinstance(section, SpaceColumn):
            sections.columns[name] = section.in_space()
        elif isinstance(section, SpaceBeam):
            sections.beams[name] = section.in_space()
        else:
            sections.walls[name] = section.in_space()
    return sections
