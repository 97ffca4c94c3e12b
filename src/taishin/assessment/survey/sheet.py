"""The codes of one performance sheet, laid out as the paper's Table 6."""

from dataclasses import dataclass

from taishin.assessment.survey.joints import Joints, classify_joints
from taishin.assessment.survey.sections import Sections, classify_sections
from taishin.assessment.survey.wording import NOT_STATED


@dataclass(frozen=True)
class Sheet:
    """The coded items of one performance sheet.

    Parameters
    ----------
    sections
        The shapes of the columns and beams.
    joints
        The beam-to-column joints and the splices.
    """

    sections: Sections
    joints: Joints

    @property
    def unread(self) -> tuple[str, ...]:
        """The wording that no rule covers."""
        return (*self.sections.unread, *self.joints.unread)

    def codes(self) -> dict[str, str]:
        """The sheet as a row of the paper's Table 6.

        Returns
        -------
        dict
            The code of each item. A second kind that the building also has stands in brackets.
        """
        sections = self.sections
        joints = self.joints
        return {
            "columns": ", ".join(sections.columns) or sections.column_shape,
            "beams": ", ".join(sections.beams) or sections.beam_shape,
            "diaphragm": joints.diaphragm,
            "joint_flange": _bracketed(joints.joint.flange),
            "joint_web": _bracketed(joints.joint.web),
            "column_splice_flange": _bracketed(joints.column_splice.flange),
            "column_splice_web": _bracketed(joints.column_splice.web),
            "beam_splice_flange": _bracketed(joints.beam_splice.flange),
            "beam_splice_web": _bracketed(joints.beam_splice.web),
            "joint_weld": _bracketed(joints.welds) if joints.weld in joints.welds else joints.weld,
        }


def classify_sheet(sections: str = "", joints: str = "", frame: str = "") -> Sheet:
    """Codes the wording of a performance sheet by the paper's Tables 1 to 4.

    Parameters
    ----------
    sections
        The text of the cell 柱・はり断面材料.
    joints
        The text of the cell 柱・はり接合部.
    frame
        The text of the cell 骨組形式種別.

    Returns
    -------
    Sheet
        Its `codes()` are the codes by item, and its `unread` is the wording that no rule covers.
    """
    return Sheet(classify_sections(sections, frame), classify_joints(joints))


def _bracketed(codes: tuple[str, ...]) -> str:
    """Such as `W` or `W (B)`."""
    if not codes:
        return NOT_STATED
    first, *others = codes
    return first + "".join(f" ({code})" for code in others)
