"""A sweep's further dimensions in words: the scale factor, and each varied parameter."""

from collections import Counter
from typing import Any, NamedTuple

import xarray as xr

from taishin.language import Phrase, listed, tr
from taishin.presentation.names import group_title
from taishin.studies.sweep.dataset import base_case, further_dimensions

_FACTOR = "factor on "
_PRINTED_UNITS = {"Pa": ("N/mm²", 1e6), "N": ("kN", 1e3), "N/m": ("kN/mm", 1e6), "kg": ("t", 1e3)}
"""By SI unit: the unit that engineers print, and its size."""


class Dimension(NamedTuple):
    words: Phrase
    unit: str = ""
    size: float = 1.0
    """Of the unit, in the unit of the dataset."""

    @property
    def label(self) -> Phrase:
        return tr("{quantity} ({unit})", quantity=self.words, unit=self.unit) if self.unit else self.words

    def equal_to(self, value: Any) -> Phrase:
        text = value if isinstance(value, str) else f"{value / self.size:.6g} {self.unit}".strip()
        return tr("{quantity} = {value}", quantity=self.words, value=text)


def dimensions_in_words(data: xr.Dataset) -> dict[str, Dimension]:
    """A parameter keeps the user's name for it, unless its keys are known and tell it from the others."""
    known = {name: _known_words(data[name]) for name in further_dimensions(data)}
    counts = Counter(known.values())
    dimensions = {}
    for name, words in known.items():
        quantity = words if words and counts[words] == 1 else tr("{name}", name=name)
        unit = data[name].attrs.get("units", "1")
        if name != "scale" and data[name].attrs["long_name"].startswith(_FACTOR):
            dimensions[name] = Dimension(tr("{quantity} factor", quantity=quantity))
        elif unit == "1" or data[name].dtype.kind != "f":
            dimensions[name] = Dimension(quantity)
        else:
            dimensions[name] = Dimension(quantity, *_PRINTED_UNITS.get(unit, (unit, 1.0)))
    return dimensions


def fixed_values(data: xr.Dataset, varying: str = "") -> Phrase | str:
    """A sentence for a caption, with the base case's value along each further dimension except `varying`."""
    case = base_case(data)
    dimensions = dimensions_in_words(data)
    values = [dimension.equal_to(case[name].item()) for name, dimension in dimensions.items() if name != varying]
    return tr("Held fixed: {values}.", values=listed(values)) if values else ""


def _known_words(coordinate: xr.DataArray) -> Phrase | None:
    if coordinate.name == "scale":
        return tr("Scale factor on the motion")
    keys = coordinate.attrs["long_name"].removeprefix(_FACTOR).split(" and ")
    found = [words for words in map(_key_in_words, keys) if words]
    return listed(dict.fromkeys(found)) if len(found) == len(keys) else None


def _key_in_words(key: str) -> Phrase | None:
    """A key is known by its last parts. One that names a single storey says which."""
    parts = key.split(".")
    if parts[-1] == "concrete":
        parts.append("strength")
    by_ending = {
        "damping.ratio": tr("Damping ratio"),
        "concrete.strength": tr("Concrete strength"),
        "hoops.ratio": tr("Hoop ratio"),
        "axial_load": tr("Axial load"),
        "formulation": tr("Formulation"),
        "hardening": tr("Post-yield stiffness ratio"),
        "inertia": tr("Rotational inertia"),
        "mass": tr("Mass"),
        "shape": tr("Section"),
        "stiffness": tr("Stiffness"),
        "strength": tr("Strength"),
        "viscosity": tr("Viscous coefficient"),
    }
    if parts[0] == "storeys":
        by_ending["height"] = tr("Storey height")
    words = by_ending.get(".".join(parts[-2:]))
    if not words:
        words = by_ending.get(parts[-1])
        owner = _owner(parts)
        if words and owner:
            words = tr("{owner}: {quantity}", owner=owner, quantity=words)
        elif len(parts) > (3 if parts[0] == "storeys" else 1):
            return None  # It may be the strength or the mass of anything.
    if words and parts[0] == "storeys" and parts[1].isdecimal():
        return tr("{quantity}, storey {number}", quantity=words, number=int(parts[1]) + 1)
    return words


def _owner(parts: list[str]) -> Phrase | None:
    """The springs, the dampers or the section whose own property a key names."""
    match parts:
        case ["storeys", _, "springs", "*", _]:
            return tr("Storey springs")
        case ["storeys", _, "springs", group, _]:
            return group_title(group)
        case ["dampers", _, "device", _]:
            return tr("Dampers")
        case ["sections", name, _] if name != "*":
            return tr("{name}", name=name)
    return None
