"""The entry of each member in the model file."""

from typing import Any

import numpy as np

from taishin.arrays import Floats
from taishin.exchange.st_bridge.building import Member
from taishin.exchange.st_bridge.document import MM, Tag
from taishin.exchange.st_bridge.nodes import Nodes
from taishin.exchange.st_bridge.notes import Notes
from taishin.members.steel_profiles import steel_profile

_SLENDER = 150
"""A brace with a smaller ratio of length to radius of gyration would carry much in compression."""
_LARGE_OFFSET = 0.1
"""Of a member's length."""


def line_keys(member: Member, tag: Tag, section: dict[str, Any], nodes: Nodes, notes: Notes) -> dict[str, Any]:
    """Those of a column, a beam or a brace, beside its nodes and its section. `tag` is that of the section."""
    start, end = (nodes.places[node] for node in member.nodes)
    length = float(np.linalg.norm(end - start))
    offsets = _offsets(member, (end - start) / length, length, notes)
    if member.tag.kind == "StbBrace":
        return {"tension_only": _is_tension_only(member, section, length, notes)}
    sides = ("bottom", "top") if member.is_column else ("start", "end")
    pinned = [key for key, side in zip(("start", "end"), sides, strict=True) if _is_pinned(member.tag, side)]
    if not member.is_column and section["kind"] == "steel" and not member.tag.text("condition_start", "condition_end"):
        notes.assume("rigid ends for steel beams of which the file does not say `PIN` or `FIX`")
    rotation = member.tag.number("rotate") + (_web_angle(tag, section, notes) if member.is_column else 0.0)
    return {
        "rotation": round(rotation % 360, 3),
        "pinned": pinned,
        "offsets": offsets.tolist() if offsets.any() else None,
    }


def _is_pinned(tag: Tag, side: str) -> bool:
    condition = tag.text(f"condition_{side}")
    if condition not in ("", "FIX", "PIN"):
        raise tag.error(f"condition_{side} is {condition!r}, and should be FIX or PIN")
    return condition == "PIN"


def _web_angle(tag: Tag, section: dict[str, Any], notes: Notes) -> float:
    """In the file's reference direction a shape's depth lies along Y. In a model it lies along x."""
    if section["kind"] != "steel":
        return 0.0
    strong, weak = steel_profile(section["shape"]).second_moments
    if np.isclose(strong, weak, rtol=1e-6, atol=0):
        return 0.0
    notes.assume("that the web of a steel column in the reference direction lies along Y")
    return 90.0 if tag.flag("isReferenceDirection", "direction", default=True) else 0.0


def _is_tension_only(brace: Member, section: dict[str, Any], length: float, notes: Notes) -> bool:
    # Version 1 spells it `future`. Without it, the schema says TENSION.
    feature = brace.tag.text("feature_brace", "future_brace") or "TENSION"
    if feature not in ("TENSION", "TENSIONANDCOMPRESSION"):
        raise brace.tag.error(f"feature_brace is {feature!r}, and should be TENSION or TENSIONANDCOMPRESSION")
    if feature == "TENSION" and length < _SLENDER * steel_profile(section["shape"]).least_gyration_radius:
        text = "`tension_only`, which is the format's default, even for braces stocky enough to take compression"
        notes.assume(text, brace.name, doubt=True)
    return feature == "TENSION"


def _offsets(member: Member, along: Floats, length: float, notes: Notes) -> Floats:
    """In m, as `[end, xyz]`. The part along a member only says where it is cut, and a brace aims at its nodes."""
    given = MM * _given_offsets(member, along)
    kept = np.zeros((2, 3)) if member.tag.kind == "StbBrace" else given - np.outer(given @ along, along)
    dropped = np.linalg.norm(given - kept, axis=1).max()
    if dropped > _LARGE_OFFSET * length:
        notes.leave_out("offsets of over a tenth of the length, along a member or of a brace", member.name, doubt=True)
    elif dropped >= MM:
        notes.leave_out("offsets along a member, and those of braces")
    return kept.round(3) + 0.0


def _given_offsets(member: Member, along: Floats) -> Floats:
    tag = member.tag
    sides = ("bottom", "top") if member.is_column else ("start", "end")
    names = [[f"offset_{side}_{axis}" for axis in "XYZ"] for side in sides]
    by_end = np.array([[tag.number(name, f"aim_{name}") for name in row] for row in names])
    if by_end.any():
        return by_end
    # Version 1 may move the whole member: a column in plan, and a beam to its left and up.
    left = np.array([-along[1], along[0], 0.0]) / (np.hypot(*along[:2]) or 1.0)
    whole = tag.number("offset") * left + [tag.number("offset_X"), tag.number("offset_Y"), tag.number("level")]
    return np.array([whole, whole])
