"""The codes of one performance sheet, laid out as the paper's Table 6.

- A column, under `柱：`, is a box (`B` rolled, `Bw` welded, `Bc` cold-formed, `Bh` hot-formed), an H (`H` rolled, `Hw`
  welded), round (`P`, `Pg` centrifugally cast, `Pc` cold-formed), cruciform (`Cr`), or several (`M`).
- A beam, under `梁：` or `大梁：`, is `Bw`, `H`, `Hw`, castellated (`Hh`), an L or a T (`E`), or several H shapes
  (`M`).
- The through member, under `仕口：`, is the beam (`B`), or the column with a through (`Ct`), inner (`Ci`), outer or
  cast (`Co`) or unstated (`C`) diaphragm.
- Flange and web, under `仕口：`, `柱・梁継手：`, `柱継手：` or `梁継手：`, are welded (`W`) or have high-strength bolts
  (`B`).
- The beam end is welded on site (`S`) or in the shop (`F`). One site-welded joint makes the building site-welded.
- Any item may also be not stated (`N`), or not read (`?`). `tables/table01-04-codes.csv` lists the wording of each
  code.

By the paper's rule 1, where the joint is not described, a beam splice with welded flanges is the joint, and so is
site-welded. By rule 2, a beam splice with bolted flanges and web means shop-welded beam ends. The paper's example
applies rule 2 even where the joint is described, and so does taishin.

What is said of towers, low storeys, observation floors, basements and SRC or RC parts is left out, as are braces,
secondary beams and materials. A cruciform column is left out where the building has SRC above ground and the sheet does
not call that column steel.

Spelling variants (`型` and `形`, `ボックス` and `BOX`, `HTB`) are accepted. Beyond the paper's lists, plain `鋼管` is
`P`, as in its example, and plain `H形鋼` is `H`. Plain `角形鋼管`, `箱形断面` and `H形断面` do not say how the shape is
made, and are not read.

A phrase counts only if all of it is known, so `現場溶接は用いない` is not taken for a site weld. Every other phrase
goes to `tables/unread.csv` with its line, as do unknown places and cores and dates outside the eras. The item keeps the
code that the rest of the sheet gives it, or gets `?`. Read that table, and settle what matters in the code columns. The
rules have been tried on the paper's one real sheet and on made-up ones only.
"""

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
