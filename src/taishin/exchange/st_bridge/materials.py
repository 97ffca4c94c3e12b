"""The grades and the bars that an ST-Bridge file names, as a model file writes them."""

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from taishin import grades
from taishin.errors import InputError
from taishin.exchange.st_bridge.building import Building, Member
from taishin.exchange.st_bridge.document import Tag
from taishin.exchange.st_bridge.notes import Notes
from taishin.models.general.description import NEAR

MM2 = 1e-6
_CONCRETE = "FC21"
_STEEL = "SS400"
_BARS = "SD295"
# Makers name their steels by the yield strength. None of these numbers is a class of tensile strength.
_MAKERS_GRADE = re.compile(r"[A-Z-]+(325|355|365|385|440|685|785|1275)[A-Z]{0,2}")


class Bars(NamedTuple):
    """So many bars of each size, such as `(("D25", 4), ("D22", 2))`."""

    counts: tuple[tuple[str, int], ...]

    @property
    def area(self) -> float:
        """In m2."""
        return sum(count * grades.bar_area(size) for size, count in self.counts)

    def __str__(self) -> str:
        return "+".join(f"{count}-{size}" for size, count in self.counts)


def bars_of(counts: list[tuple[str, int]]) -> Bars:
    """Bars without a size or a number are not there."""
    totals: dict[str, int] = {}
    for size, count in counts:
        if size and count:
            name = bar_name(size)
            totals[name] = totals.get(name, 0) + count
    return Bars(tuple(totals.items()))


def bar_name(size: str) -> str:
    """A maker's hoop, such as UHD13 or RB9.0, has the area of the standard bar of its size."""
    name = _capitals(size)
    number = re.sub(r"^[A-Z]*", "", name)
    for candidate in (name, f"D{number}", f"U{number}"):
        if _is_known(grades.bar_area, candidate):
            return candidate
    raise InputError(f"{size!r} is no known size of bar")


def diameter(size: str) -> float:
    """The nominal one, in mm."""
    return float(re.sub(r"^\D*", "", bar_name(size)))


def in_mm2(area: float) -> str:
    return f"{area / MM2:.1f} mm2".replace(".0 ", " ")


def _capitals(name: str) -> str:
    return "".join(unicodedata.normalize("NFKC", name).upper().split())


def _is_known(value_of: Callable[[str], float], name: str) -> bool:
    try:
        value_of(name)
    except InputError:
        return False
    return True


class Materials:
    def __init__(self, building: Building) -> None:
        self._building = building
        self._common = [tag for tag in building.root.children if tag.kind == "StbCommon"]
        listed = [tag for common in self._common for tag in common.find("StbReinforcement_?Strength")]
        self._bar_grades = {_capitals(tag.text("D")): tag.text("strength", "SD") for tag in listed}

    def concrete(self, member: Member, section: Tag, notes: Notes) -> str:
        """That of the member, or else of its section, of the level that it stands on, or of the building."""
        foot = min(map(self._building.nodes.z, member.nodes))
        below = [level.tag for level in self._building.levels if level.z <= foot + NEAR]
        for tag in (member.tag, section, *below[-1:], *self._common):
            name = _capitals(tag.text("strength_concrete", "concrete_strength"))
            grade = f"FC{name}" if name[:1].isdigit() else name
            # An exporter writes FC0 for a grade that is given elsewhere.
            if grade and grades.concrete_strength(grade):
                return grade
        notes.assume(f"{_CONCRETE} where the file names no concrete", section.text("name"), doubt=True)
        return _CONCRETE

    def steel(self, grade: str, section: Tag, notes: Notes) -> str:
        if not grade:
            notes.assume(f"{_STEEL} where the file names no steel", section.text("name"), doubt=True)
        return _strength(grade or _STEEL, notes)

    def bar_steel(self, grade: str, size: str, section: Tag, notes: Notes) -> str:
        """Without a grade of their own, bars have that which the file lists for their size."""
        grade = grade or self._bar_grades.get(_capitals(size), "")
        if not grade and size:
            notes.assume(f"{_BARS} where the file names no grade of bars", section.text("name"), doubt=True)
        return _strength(grade or _BARS, notes)


def _strength(grade: str, notes: Notes) -> str:
    name = _capitals(grade)
    if _is_known(grades.steel_strength, name):
        return name
    match = _MAKERS_GRADE.fullmatch(name)
    if not match:
        raise InputError(f"{grade!r} is no known grade of steel; name one of the same strength, such as SN490B")
    notes.assume("that the number in a maker's grade is its yield strength", name)
    return f"{match[1]} N/mm2"
