"""What a target spectrum and a loading protocol share: a few columns, and the unit that their text states."""

import re
from collections.abc import Sequence
from pathlib import Path

from taishin.errors import InputError
from taishin.io.columns import read_columns
from taishin.io.files import MOST_TEXT_BYTES
from taishin.io.lines import Lines
from taishin.motions.formats.channels import pick_channel
from taishin.motions.scale_factors import stated_scale
from taishin.motions.units import (
    WORD_FOR_UNIT,
    base_of,
    declared_units,
    mentioned_units,
    normalised,
    quantity_of,
    unit_in_heading,
    unit_named,
)

# Brackets after a heading hold its unit, unless they hold a number, as in (h=5%), or the argument, as in Sa(T).
_BRACKETS = re.compile(r"[(\[](?![tfxy][)\]])(?P<text>[^\d=()\[\]]{1,8})[)\]]\W*$")
_SAME_UNIT = {"cm/s2": "gal"}


class ShortTable:
    """A whole file of columns. Its options are `option` followed by `-unit` and `-column`.

    Attributes
    ----------
    columns
        The values by `[column, row]`.
    lines
        The line number of each row.
    titles
        The text around the data, without a line of headings that describes several columns.
    """

    def __init__(self, path: Path, option: str) -> None:
        table, self.lines, self.columns = read_columns(Lines(path, MOST_TEXT_BYTES))
        self.headings = table.headings
        self._option = option
        self._heading_line = table.heading_line
        has_headings = table.count > 2 and any(table.headings)
        self.titles = [line for line in table.text_around if not has_headings or line[0] != table.heading_line]

    def chosen_column(self, among: Sequence[int], column: str | None) -> int:
        try:
            return among[pick_channel([self.headings[index] for index in among], column)]
        except InputError as error:
            message = str(error).replace("--component", f"{self._option}-column").replace("channel", "value column")
            raise InputError(message) from None

    def units_named(self, column: int) -> list[str]:
        """The unit in a column's heading with any that a title declares, or else those that the titles mention."""
        own = unit_in_heading(self.headings[column])
        declared = [unit for _, text in self.titles for unit in declared_units(text)]
        if own:
            return [own, *(unit for unit in declared if quantity_of(unit) == quantity_of(own))]
        at_the_end = [unit for _, text in self.titles if (unit := unit_in_heading(text))]
        return declared or [*at_the_end, *(unit for _, text in self.titles for unit in mentioned_units(text))]

    def unit(self, column: int, quantity: str, given: str | None, default: str) -> tuple[str, bool]:
        """The unit of a column of this quantity, and whether the file or the user has named it."""
        option = f"{self._option}-unit"
        named = [unit for unit in self.units_named(column) if quantity_of(unit) == quantity]
        stated = list({_SAME_UNIT.get(unit, unit): unit for unit in named}.values())
        if given is not None:
            return self._given_unit(given, stated, quantity), True

        scale = stated_scale([*self.titles, (self._heading_line, self.headings[column])])
        if scale:
            advice = f"give the unit of the numbers as they stand as {option}, such as {default} or '0.1 {default}'"
            raise InputError(f"{scale} states a scale, which may or may not have been applied; {advice}")
        if len(stated) > 1:
            raise InputError(f"states two units, {stated[0]} and {stated[1]}; give the right one as {option}")
        if stated:
            return stated[0], True
        unknown = self._unknown_unit(column)
        if unknown:
            raise InputError(f"{unknown!r} does not name a unit of {quantity}; if the numbers have one, give {option}")
        return default, False

    def _given_unit(self, given: str, stated: Sequence[str], quantity: str) -> str:
        option = f"{self._option}-unit"
        number, _, name = given.strip().rpartition(" ")
        has_a_factor = re.fullmatch(r"\d{0,9}\.?\d{1,9}([eE]-?\d)?", number) and float(number) > 0
        unit = unit_named(name if has_a_factor else given)
        if not unit or quantity_of(unit) != quantity or (has_a_factor and " " in unit):
            raise InputError(f"{option}: '{given}' is no unit of {quantity}")
        bases = {_SAME_UNIT.get(base_of(name), base_of(name)) for name in stated}
        if stated and _SAME_UNIT.get(base_of(unit), base_of(unit)) not in bases:
            raise InputError(f"states its unit as {stated[0]}, but {given} was given; leave out {option}")
        if has_a_factor:
            return f"{float(number):g} {unit}"
        return next((name for name in stated if base_of(name) == unit), unit)

    def _unknown_unit(self, column: int) -> str:
        """A heading or a title that is written as if it gave the unit."""
        heading = self.headings[column]
        is_a_title = len(self.headings) == 1 and len(heading.split()) > 3
        if _BRACKETS.search(normalised(heading)) and not is_a_title:
            return heading[:60]
        declaring = re.compile(rf"^\W*{WORD_FOR_UNIT} ?[:=](?! ?si\b)")
        return next((text[:60] for _, text in self.titles if declaring.search(normalised(text))), "")
