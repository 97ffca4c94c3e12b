"""An RC shear wall between two boundary columns."""

from typing import Annotated, Literal

from pydantic import Field

from taishin.constants import STEEL_MODULUS
from taishin.errors import InputError
from taishin.members.formula_ranges import check_concrete
from taishin.members.rc_backbones import Bending, flexural_law, wall_shear_law
from taishin.members.rc_bars import Mesh
from taishin.members.rc_shapes import Wall
from taishin.members.rc_strengths import cracking_moment, wall_shear_strength, wall_yield_moment
from taishin.models.member import Member, add_axial
from taishin.models.sections.rc import RcSection, with_failure_mode
from taishin.models.sections.rc_column import RcColumn
from taishin.models.sections.section import Bay, Surroundings, section_name
from taishin.settings import SectionSize, Unit
from taishin.solver.builder import Builder


class RcWall(RcSection):
    """A shear wall, for a frame's `walls`. Its moment is uniform over a storey, and it ends in columns.

    In a plane frame it is one member on the centre line of its bays, with an I section and straight upper and lower
    edges. It takes the place of the columns and beams that it touches. Both flanges are the end column with the weaker
    bars, and columns between its ends add only their load.
    """

    kind: Literal["rc_wall"] = "rc_wall"
    thickness: SectionSize
    """Of the web."""
    bars: Mesh
    """Of the web, each way."""
    inflection: Annotated[float, Field(gt=0, le=1), Unit("")] = 0.5
    """The shear span `M / Q` of a storey, over the height from its floor to the top of the wall."""

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        raise InputError(f"{member.name}: an rc_wall section belongs in the frame's `walls`")

    def add_wall(self, builder: Builder, member: Member, bay: Bay) -> None:
        columns = [column for column in bay.columns if isinstance(column, RcColumn)]
        if len(columns) < 2:
            cause = "needs an rc_column in the frame's `columns` at each of its ends"
            raise InputError(f"{member.name}: {cause}")
        wall = self.shape(columns, bay.span)
        if wall.clear_length <= 0:
            raise InputError(f"{member.name}: its columns leave no web in a bay of {bay.span:g} m")

        check_concrete(section_name(member), self.concrete)
        left, right = columns
        left_load, right_load = bay.column_loads
        axial_load = bay.inner_load + (left.compression(left_load) + right.compression(right_load))
        self._add_springs(builder, member, wall, axial_load, self.inflection * bay.height_above)

    def _add_springs(
        self,
        builder: Builder,
        member: Member,
        wall: Wall,
        axial_load: float,
        shear_span: float,
    ) -> None:
        """Make the wall nonlinear in shear or in flexure, whichever is the weaker."""
        yield_moment = wall_yield_moment(wall, axial_load)
        flexural_shear = yield_moment / shear_span
        shear_strength = wall_shear_strength(wall, shear_span, axial_load)
        member = with_failure_mode(member, shear_strength, flexural_shear)

        outline = wall.outline
        modulus = self.concrete.elastic_modulus
        add_axial(builder, member, modulus * outline.area / member.length)

        foot_rotation, head_rotation = member.rotations
        rotation = head_rotation - foot_rotation
        slip = (foot_rotation + head_rotation) * (member.length / 2)
        bending_stiffness = modulus * outline.second_moment / member.length
        shear_stiffness = self.concrete.shear_modulus * wall.shear_area / member.length
        if shear_strength < flexural_shear:
            law = wall_shear_law(shear_stiffness, shear_strength, member.length)
            member.spring(builder, law, slip, "shear")
            builder.elastic([rotation], bending_stiffness)
        else:
            bending = self._bending(wall, yield_moment, axial_load)
            bending_law = flexural_law(bending_stiffness, bending, bending, self.hardening)
            member.spring(builder, bending_law, rotation, "bending")
            builder.elastic([slip], shear_stiffness)

    def _bending(self, wall: Wall, yield_moment: float, axial_load: float) -> Bending:
        outline = wall.outline
        cracking = cracking_moment(self.concrete, outline.section_modulus, outline.area, axial_load)
        # At yield, the tension column's bars have their yield strain. The other column is the pivot.
        curvature = wall.bar_strength / STEEL_MODULUS / wall.span
        elastic_moment = curvature * self.concrete.elastic_modulus * outline.second_moment
        return Bending(cracking, yield_moment, yield_moment / elastic_moment)

    def shape(self, columns: list[RcColumn], span: float) -> Wall:
        """The wall for the design formulas, with the weaker of its columns at both ends."""
        column = min(columns, key=_bar_yield_force)
        return Wall(
            concrete=self.concrete,
            thickness=self.thickness,
            span=span,
            column_width=column.width,
            column_depth=column.depth,
            column_bar_area=column.bars.whole_area,
            bar_strength=column.bars.yield_strength,
            web_ratio=self.bars.ratio_in(self.thickness),
            web_strength=self.bars.yield_strength,
        )


def _bar_yield_force(column: RcColumn) -> float:
    return column.bars.whole_area * column.bars.yield_strength
