"""A rectangular RC column, from its dimensions and bars."""

from typing import Annotated, Literal, Self

from pydantic import model_validator

from taishin.errors import located
from taishin.members.formula_ranges import check_concrete, check_yield_stiffness
from taishin.members.rc_backbones import Bending
from taishin.members.rc_bars import ColumnBars
from taishin.members.rc_shapes import SHAPE_FACTOR, Rectangle
from taishin.members.rc_strengths import (
    column_shear_strength,
    column_yield_moment,
    cracking_moment,
    yield_stiffness_ratio,
)
from taishin.models.member import Member, add_axial
from taishin.models.sections.rc import RcLineSection
from taishin.models.sections.section import Surroundings, section_name
from taishin.settings import NonNegative, SectionSize, Unit, problem_at
from taishin.solver.builder import Builder


class RcColumn(RcLineSection):
    """A rectangular RC column, which yields in flexure or fails in shear, whichever comes first."""

    kind: Literal["rc_column"] = "rc_column"
    width: SectionSize
    """Across the frame. In 3D it lies along y, unless the column is turned."""
    depth: SectionSize
    """Along the frame. In 3D it lies along x, unless the column is turned."""
    bars: ColumnBars
    """The longitudinal bars."""
    axial_load: Annotated[NonNegative, Unit("N")] | None = None
    """The compression in N that its strengths assume. Without it, that of the frame's `joint_loads`."""

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        if self.bars.cover >= self.depth / 2:
            cause = f"must be less than half the depth of {self.depth:g} m"
            raise problem_at(["bars", "cover"], cause)
        self.bars.check_share(self.width, self.depth)
        if not 1.999 * self.bars.face_area <= self.bars.whole_area < self.width * self.depth:
            cause = "must be at least twice tension_area, and less than the section"
            raise problem_at(["bars", "total_area"], cause)
        return self

    @property
    def rectangle(self) -> Rectangle:
        return Rectangle(
            concrete=self.concrete,
            width=self.width,
            depth=self.depth,
            cover=self.bars.cover,
            tension_area=self.bars.face_area,
            total_area=self.bars.whole_area,
            bar_strength=self.bars.yield_strength,
            hoop_ratio=self.hoops.ratio_in(self.width),
            hoop_strength=self.hoops.yield_strength,
        )

    def reach(self, upward: bool) -> float:
        return self.depth / 2

    def compression(self, from_joints: float) -> float:
        """The axial load that its strengths assume: its own if it has one, or else the frame's."""
        return from_joints if self.axial_load is None else self.axial_load

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        section = self.rectangle
        axial_load = self.compression(surroundings.axial_load)
        shear_span = self.clear_length(member, surroundings) / 2
        with located(member.name):
            bending = Bending(
                cracking_moment(self.concrete, section.section_modulus, section.area, axial_load),
                column_yield_moment(section, axial_load),
                yield_stiffness_ratio(section, shear_span, axial_load),
            )
        check_concrete(section_name(member), self.concrete)
        check_yield_stiffness(section_name(member), section, axial_load)
        add_axial(builder, member, self.concrete.elastic_modulus * section.area / member.length)
        self.add_springs(
            builder,
            member,
            surroundings,
            second_moment=section.second_moment,
            shear_area=section.area / SHAPE_FACTOR,
            hogging=bending,
            sagging=bending,
            shear_strength=column_shear_strength(section, shear_span, axial_load),
        )
