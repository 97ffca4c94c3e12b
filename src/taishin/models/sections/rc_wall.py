"""An RC shear wall between two boundary columns."""

from typing import Annotated, Literal

from pydantic import Field

from taishin.constants import STEEL_MODULUS
from taishin.errors import InputError
from taishin.members.rc_backbones import Bending, flexural_law, wall_shear_law
from taishin.members.rc_shapes import Wall
from taishin.members.rc_strengths import cracking_moment, wall_shear_strength, wall_yield_moment
from taishin.models.member import Member, add_axial
from taishin.models.sections.rc import Mesh, RcSection, with_failure_mode
from taishin.models.sections.rc_column import RcColumn
from taishin.models.sections.section import Bay, Surroundings
from taishin.settings import SectionSize
from taishin.solver.builder import Builder


class RcWall(RcSection):
    """A shear wall, for a frame's `walls`. Its moment is uniform over a storey, and it ends in columns."""

    kind: Literal["rc_wall"] = "rc_wall"
    thickness: SectionSize
    """Of the web."""
    bars: Mesh
    """Of the web, each way."""
    inflection: Annotated[float, Field(gt=0, le=1)] = 0.5
    """The shear span `M / Q` of a storey, over the height from its floor to the top of the wall."""

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        raise InputError(f"{member.name}: an rc_wall section belongs in the frame's `walls`")

    def add_wall(self, builder: Builder, member: Member, bay: Bay) -> None:
        ends = [column for column in bay.columns if isinstance(column, RcColumn)]
        if len(ends) < 2:
            raise InputError(f"{member.name}: needs an rc_column in the frame's `columns` at each of its ends")
        load = bay.inner_load + sum(end.compression(own) for end, own in zip(ends, bay.column_loads, strict=True))
        wall = self._between(min(ends, key=lambda end: end.bars.total_area * end.bars.yield_strength), bay.span)
        if wall.clear_length <= 0:
            raise InputError(f"{member.name}: its columns leave no web in a bay of {bay.span:g} m")
        outline, modulus, shear_span = wall.outline, self.concrete.elastic_modulus, self.inflection * bay.height_above
        moment, strength = wall_yield_moment(wall, load), wall_shear_strength(wall, shear_span, load)
        member = with_failure_mode(member, strength, moment / shear_span)

        add_axial(builder, member, modulus * outline.area / member.length)
        start, end = member.rotations
        turn, slip = end - start, (start + end) * (member.length / 2)
        bending_stiffness = modulus * outline.second_moment / member.length
        shear_stiffness = self.concrete.shear_modulus * wall.shear_area / member.length
        if strength < moment / shear_span:
            member.spring(builder, wall_shear_law(shear_stiffness, strength, member.length), slip, "shear")
            builder.elastic([turn], bending_stiffness)
        else:
            # At yield the tension column's bars have their yield strain, and the other column is the pivot.
            curvature = wall.bar_strength / STEEL_MODULUS / wall.span
            ratio = moment / (curvature * modulus * outline.second_moment)
            bending = Bending(
                cracking_moment(self.concrete, outline.section_modulus, outline.area, load), moment, ratio
            )
            member.spring(builder, flexural_law(bending_stiffness, bending, bending, self.hardening), turn, "bending")
            builder.elastic([slip], shear_stiffness)

    def _between(self, column: RcColumn, span: float) -> Wall:
        return Wall(
            concrete=self.concrete,
            thickness=self.thickness,
            span=span,
            column_width=column.width,
            column_depth=column.depth,
            column_bar_area=column.bars.total_area,
            bar_strength=column.bars.yield_strength,
            web_ratio=self.bars.ratio,
            web_strength=self.bars.yield_strength,
        )
