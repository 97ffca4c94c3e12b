"""The steel sections of an ST-Bridge file."""

import re
from typing import Any, NamedTuple

from taishin.errors import InputError
from taishin.exchange.st_bridge.document import Tag
from taishin.exchange.st_bridge.materials import Materials
from taishin.exchange.st_bridge.notes import Notes
from taishin.members.steel_profiles import Profile, steel_profile

_PLATES = ("A", "B", "t1", "t2")
_PIPE_NAME = re.compile(r"P-(\d+)\*(\d+)", re.ASCII)
_FIRST_ENDS = ("START", "BOTTOM", "BASE")
_LAST_ENDS = ("END", "TOP")


class _Part(NamedTuple):
    """A length of a member that has one shape."""

    position: str
    shape: str
    grade: str
    profile: Profile


def steel_section(section: Tag, shapes: dict[str, Tag], materials: Materials, notes: Notes) -> dict[str, Any]:
    """A member yields at its ends, so it gets the weaker of their shapes. A brace gets its thinnest part."""
    name = section.text("name")
    parts = []
    for tag in _in_order(section):
        for shape in (tag.text("shape"), tag.text("start_shape"), tag.text("end_shape")):
            if shape:
                parts.append(_part(tag, shape, shapes, notes))
        if tag.text("strength_web") not in ("", tag.text("strength_main")):
            notes.assume("the grade of the flanges for the web too", name)
    if not parts:
        raise InputError("names no shape")

    if section.kind == "StbSecBrace_S":
        chosen = min(parts, key=lambda part: part.profile.area)
    else:
        chosen = min(_ends(parts), key=lambda part: part.profile.plastic_moduli[0])
    if len({(part.shape, part.grade) for part in parts}) > 1:
        if len({part.profile.depth for part in parts}) > 1:
            notes.assume("the size of the weaker end all along a haunched or tapered member", name, doubt=True)
        else:
            notes.assume("the plates of the weaker end all along a member", name)
    if any(tag.text("base_type") == "EXPOSE" for tag in (section, *section.children)):
        notes.assume("that exposed column bases are rigid and do not yield", name, doubt=True)
    return {"kind": "steel", "shape": chosen.shape, "yield_strength": materials.steel(chosen.grade, section, notes)}


def _in_order(section: Tag) -> list[Tag]:
    """The elements that name shapes. Version 2.1 numbers those of a beam from its start."""
    numbered = sorted(section.find("StbSecSteelBeam_S_Shape"), key=lambda tag: tag.number("order"))
    if numbered:
        return [child for tag in numbered for child in tag.children]
    return section.find("StbSecSteel(Column|Beam|Brace).*")


def _ends(parts: list[_Part]) -> list[_Part]:
    if not any(part.position for part in parts):
        return [parts[0], parts[-1]]
    first = [part for part in parts if part.position in _FIRST_ENDS]
    last = [part for part in parts if part.position in _LAST_ENDS]
    # An end that is not listed has the shape of the middle.
    return first + last if first and last else parts


def _part(tag: Tag, name: str, shapes: dict[str, Tag], notes: Notes) -> _Part:
    if name not in shapes:
        raise InputError(f"names the shape {name!r}, which is not in StbSecSteel")
    shape = _designation(shapes[name], notes)
    try:
        profile = steel_profile(shape)
    except ValueError as error:
        raise shapes[name].error(f"{shape} {str(error).partition(';')[0]}") from None
    return _Part(tag.text("pos"), shape, tag.text("strength_main"), profile)


def _designation(shape: Tag, notes: Notes) -> str:
    """From its sizes, since each exporter has its own way to name a shape."""

    def sizes(*names: str) -> str:
        return "x".join(f"{shape.size(name):g}" for name in names)

    radius = f" R{shape.number('r'):.4g}" if shape.number("r") else ""
    is_pair = "2" in shape.kind or shape.text("type") in ("BACKTOBACK", "FACETOFACE", "2L", "2C")
    pair = "2" if is_pair else ""
    if is_pair:
        notes.assume("that the two shapes of a pair stand back to back, with no gap", shape.text("name"))
    match shape.kind.removeprefix("StbSec"):
        case "Roll-H" | "Build-H":
            return f"H-{sizes(*_PLATES)}{radius}"
        case "Roll-BOX":
            return f"BOX-{sizes('A', 'B', 't')}{radius}"
        case "Build-BOX":
            return f"BOX-{sizes(*_PLATES)} R0"
        case "Pipe":
            return f"P-{_pipe_diameter(shape, notes):g}x{sizes('t')}"
        case "Roll-T" | "Build-T":
            return f"T-{sizes(*_PLATES)}"
        case "Roll-C" | "Roll-2C":
            return f"{pair}C-{sizes(*_PLATES)}"
        case "Roll-L" | "Roll-2L":
            return f"{pair}L-{sizes(*_PLATES)}"
        case "LipC" | "Lip2C" | "Roll-LipC":
            return f"{pair}LC-{sizes('H', 'A', 'C', 't')}"
        case "FlatBar" | "Roll-FB":
            return f"FB-{sizes('B', 't')}"
        case "RoundBar" | "Roll-Bar":
            return f"RB-{sizes('R')}"
    raise shape.error("such a shape cannot be imported")


def _pipe_diameter(shape: Tag, notes: Notes) -> float:
    """One exporter writes the wall in place of `D`. Its name `P-191*60` holds the diameter, and the wall in 0.1 mm."""
    wall = shape.size("t")
    named = _PIPE_NAME.fullmatch(shape.text("name"))
    if shape.number("D") <= 2 * wall and named and abs(int(named[2]) / 10 - wall) < 0.1:
        notes.assume("the diameter in a pipe's name, since its D cannot be right", shape.text("name"), doubt=True)
        return float(named[1])
    return shape.size("D")
