"""What the free text around a table of samples states of their quantity, their unit and their scale."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from taishin.arrays import Floats
from taishin.errors import InputError, OtherContent
from taishin.io.lines import Line
from taishin.motions.formats.reading import QUANTITY_ADVICE, StatedPeak, given_unit, not_acceleration, unsettled_scale
from taishin.motions.options import ReadOptions
from taishin.motions.scale_factors import stated_scale
from taishin.motions.units import (
    BASE_UNIT,
    declared_units,
    factor_of,
    mentioned_units,
    normalised,
    quantities_in,
    quantity_in,
    quantity_of,
    unit_in_heading,
    unit_named,
)
from taishin.warning import warn

_SPECTRUM = re.compile(r"spectr|espectro|スペクトル")
_OTHER_UNIT = re.compile(r"[(\[] ?(?:[km]n[ ·]?m?|k?gf|tf|[km]?pa|rad(?:/s.*)?|deg/s.*|[cm]?m/s\^?3|u?ε|%) ?[)\]]$")
_PEAK = re.compile(
    r"(?:^\W*|[,;] ?)(?:pga|(?:peak|max)\w*\.?(?: acc\w*\.?| value)?|最大加速度|最大値)[ :=,;\"]*"
    rf"(?P<peak>[-+]?\d{{0,9}}\.?\d{{1,9}}(?:e[-+]?\d\d?)?) ?[(\[]?(?P<unit>{BASE_UNIT})(?![a-z\d/^])"
)


@dataclass(frozen=True)
class Description:
    """The text about one channel."""

    titles: Sequence[Line]
    heading: Line = (0, "")
    """That of its own column."""
    is_alone: bool = True
    """Whether the file has no other channel, which a title could be about."""

    def acceleration_unit(self, values: Floats, options: ReadOptions) -> str | None:
        """The unit that it states. Another quantity is refused, and so is a scale that the user has not settled."""
        units = self._units()
        own_unit = unit_in_heading(self.heading[1])
        if own_unit and quantity_of(own_unit) != "acceleration":
            raise not_acceleration(quantity_of(own_unit))
        if not options.quantity:
            self._refuse_spectrum(values)
            is_settled = self._check_heading()
            if not is_settled:
                self._check_titles(units)
        scale = stated_scale([*self.titles, self.heading])
        if scale and options.factor is None:
            raise unsettled_scale(f"{scale} states a scale")
        return _settled_unit([unit for unit in units if quantity_of(unit[1]) == "acceleration"], options)

    def peak(self) -> StatedPeak | None:
        """The peak acceleration, if exactly one title states one with its unit."""
        peaks = []
        for line, text in self.titles:
            for found in _PEAK.finditer(normalised(text)):
                unit = unit_named(found["unit"])
                if unit and quantity_of(unit) == "acceleration":
                    peaks.append(StatedPeak(line, found["peak"], unit))
        return peaks[0] if len(peaks) == 1 and self.is_alone else None

    def _units(self) -> list[Line]:
        """Each unit with its line. Those that a title only mentions count where none is declared."""
        declared = [(line, unit) for line, text in self.titles for unit in declared_units(text)]
        own_unit = unit_in_heading(self.heading[1])
        if own_unit:
            declared.insert(0, (self.heading[0], own_unit))
        if any(quantity_of(unit) == "acceleration" for _, unit in declared):
            return declared
        mentioned = [(line, unit) for line, text in self.titles for unit in mentioned_units(text)]
        # A length in a title is mostly that of something else, and `Units: cm, s` is a system of units.
        is_a_system = any(re.search(r"[,;] ?s(ec)?\b|\bs(ec)?[,;]", text.lower()) for _, text in self.titles)
        kept = [unit for unit in declared if not is_a_system or quantity_of(unit[1]) != "displacement"]
        return kept + [unit for unit in mentioned if quantity_of(unit[1]) != "displacement"]

    def _refuse_spectrum(self, values: Floats) -> None:
        """A wave that was fitted to a spectrum names it too, but has negative values."""
        for line, text in [*self.titles, self.heading]:
            if _SPECTRUM.search(text.lower()) and len(values) and values.min() >= 0:
                raise OtherContent(f"line {line}: holds a spectrum, not a record in time; {QUANTITY_ADVICE}")

    def _check_heading(self) -> bool:
        """Refuse a heading of another quantity. Gives whether it names the acceleration among other channels."""
        _, heading = self.heading
        if _OTHER_UNIT.search(normalised(heading)):
            raise OtherContent(f"its heading {heading[:40]!r} is not that of an acceleration; {QUANTITY_ADVICE}")
        quantity = quantity_in(heading)
        if quantity not in (None, "acceleration"):
            raise not_acceleration(quantity, QUANTITY_ADVICE)
        # Above a single column, the last title is taken for its heading, and counts no more than the others.
        is_a_title = self.is_alone and self.heading[0] in dict(self.titles)
        return quantity is not None and not is_a_title

    def _check_titles(self, units: Sequence[Line]) -> None:
        """Refuse titles of another quantity, and those that leave a doubt."""
        by_words = [(line, quantities_in(text)) for line, text in self.titles if quantities_in(text)]
        named = [(line, quantity) for line, quantities in by_words for quantity in quantities]
        by_units = [(line, quantity_of(unit)) for line, unit in units]
        others = [(line, quantity) for line, quantity in named + by_units if quantity != "acceleration"]
        if not others:
            return

        has_its_unit = any(quantity == "acceleration" for _, quantity in by_units)
        is_the_subject = not by_words or any(quantities[0] == "acceleration" for _, quantities in by_words)
        if has_its_unit and (is_the_subject or not self.is_alone):
            return
        line, other = others[0]
        if len(others) == len(named + by_units):
            raise not_acceleration(other, QUANTITY_ADVICE)
        both = f"line {line} speaks of a {other}, and the header also of an acceleration"
        if self.is_alone:
            raise InputError(f"{both}; if the samples are the acceleration, give --quantity acceleration")
        warn("record", f"{both}, and no heading says which this channel is")


def _settled_unit(units: Sequence[Line], options: ReadOptions) -> str | None:
    """The one unit that is stated. Among several, only the user decides."""
    if not units:
        return None
    first_line, first = units[0]
    others = [(line, unit) for line, unit in units if not math.isclose(factor_of(unit), factor_of(first))]
    if not others:
        return first
    given = given_unit(options)
    for _, unit in units:
        if given and math.isclose(factor_of(unit), factor_of(given)):
            return unit
    other_line, other = others[0]
    both = f"{first} on line {first_line} and {other} on line {other_line}"
    raise InputError(f"states two units, {both}; give the right one as --unit")
