"""The sections that bend in space, from those that a general frame names."""

from taishin.errors import InputError
from taishin.io.validation import validated
from taishin.models.sections.rc_beam import RcBeam
from taishin.models.sections.rc_column import RcColumn
from taishin.models.sections.rc_wall import RcWall
from taishin.models.space.sections import ColumnSection, WallSection
from taishin.models.space.written_sections import SpaceColumn, SpaceWall


def column_section(column: RcColumn) -> ColumnSection:
    """Its depth lies along x."""
    refuse_changed(column, "axial_load", "failure_drift", "hardening")
    content = {key: getattr(column, key) for key in SpaceColumn.model_fields}
    written: SpaceColumn = validated(SpaceColumn, content)
    return written.in_space()


def wall_section(wall: RcWall) -> WallSection:
    refuse_changed(wall, "hardening")
    content = {key: getattr(wall, key) for key in SpaceWall.model_fields}
    written: SpaceWall = validated(SpaceWall, content)
    return written.in_space()


def refuse_changed(section: RcBeam | RcColumn | RcWall, *keys: str) -> None:
    """A stored model states every default, so only another value is refused."""
    for key in keys:
        if getattr(section, key) != type(section).model_fields[key].default:
            raise InputError(f"the `{key}` of its {section.kind} has no effect here; only a `frame` takes it")
