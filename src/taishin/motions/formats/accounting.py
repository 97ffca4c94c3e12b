"""Checks that nothing in a text record is left over, or taken for a sample that is none."""

import re
from itertools import islice

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError, OtherContent
from taishin.io.columns import Columns
from taishin.motions.formats.header import (
    StatedStep,
    asks_for_a_value,
    check_stated_counts,
    same_step,
    stated_counts,
    stated_steps,
)
from taishin.motions.record import MOST_SAMPLES

_MISSING_VALUE = re.compile(r"-?9{3,}(\.9+)?|-32768")
_SPECTRAL_HEADING = re.compile(
    r"\W*((natural )?periods?|periodo|freq\w*|(固有)?周期|(固有)?振動数|周波数|p?s_?[avd]|f(?=\W*hz))"
    r"\W*([(\[].*|hz|s(ec)?)?",
    re.IGNORECASE,
)
_NAMES_A_CHANNEL = re.compile(
    r"\b(ch(an(nel)?)?|comp(onent)?)\W*\d|\bcomp(onent)?\b|(?<![a-z])(n-?s|e-?w|u-?d)(?![a-z])|成分", re.IGNORECASE
)
_LONGEST_STEP = 0.1
_FEWEST_SAMPLES = 10


def move_size_line_to_header(table: Columns) -> None:
    """A first row such as `3000 0.01` may look like the rows below it, but gives their number and their step."""
    rows = [row for _, row in islice(table.rows(ragged=True, whole=[]), 3)]
    if len(rows) < 3 or table.count < 2 or any(table.is_clock):
        return
    first, second, third = rows
    count = max(first[:2])
    step = min(first[:2])
    first_cells = table.dialect.cells(dict(table.lines.head)[table.first_line])
    if not (count >= _FEWEST_SAMPLES and f"{count:.0f}" in first_cells and 0 < step <= _LONGEST_STEP):
        return

    time_step = third[0] - second[0]
    is_in_step = same_step(second[0] - first[0], time_step)
    row_count = sum(1 for _ in islice(table.rows(ragged=True, whole=[]), MOST_SAMPLES + 2))
    if row_count - 1 == count and is_in_step:
        advice = "if it gives the step and the number of samples, put # in front of it; if not, write it with a point"
        raise InputError(f"line {table.first_line}: may be a sample, or may count those below it; {advice}")
    if row_count - 1 == count or (same_step(step, time_step) and not is_in_step):
        table.move_first_row_to_header()


def steps_of(table: Columns) -> list[StatedStep]:
    """Those that its text states, or else that of a line such as `3000 0.01`."""
    steps = stated_steps(table.text_around)
    for line, numbers in table.numbers_in_header:
        if len(numbers) == 2 and 0 < min(numbers) <= _LONGEST_STEP:
            steps.append(StatedStep(line, min(numbers)))
    return steps


def check_counts(table: Columns, count: int) -> None:
    """A line of bare numbers above the data must give the number of samples, or it may be data."""
    check_stated_counts(stated_counts(table.header), count)
    last_words = max((line for line, text in table.header if re.search(r"[^\W\d_]{2}", text)), default=0)
    for line, numbers in table.numbers_in_header:
        # Several numbers above a line of text are a date, or the like.
        if count not in numbers and not (len(numbers) > 2 and line < last_words):
            raise InputError(
                f"line {line}: has {len(numbers)} value(s), of which none is the number of samples, {count}, "
                "and is no row of the table below it; if it is a title, put # in front of it"
            )
    if table.count == 1 and table.header and asks_for_a_value(table.header[-1][1]):
        raise InputError(f"line {table.first_line}: seems to belong to the line above it; join the two")
    # In a single column, a count, alone or with a time step, would have been read as a sample.
    if table.count == 1 and count > _FEWEST_SAMPLES:
        texts = [text.strip(' ,;"') for _, text in islice(table.lines.after(table.first_line - 1), 2)]
        values = [row[0] for _, row in islice(table.rows(), 2)]
        if {str(count - 1), str(count - 2)} & set(texts) or (count > 50 and {count - 1, count - 2} & set(values)):
            cause = "seems to start with the number of samples; put # in front of it"
            raise InputError(f"line {table.first_line}: {cause}")


def refuse_spectrum(table: Columns) -> None:
    """Each column counts by itself: a Fourier spectrum may have signs, but its frequencies have none."""
    for column, heading in enumerate(table.headings):
        if _SPECTRAL_HEADING.fullmatch(heading) and (table.first_rows()[:, column] >= 0).all():
            cause = f"its heading {heading[:30]!r} says that it holds a spectrum, not a record in time"
            raise OtherContent(f"line {table.heading_line}: {cause}; a spectrum is given as --target")


def refuse_second_channel(table: Columns) -> None:
    """Channels that follow each other, with only a comment between them, would be read as one."""
    for line, text in table.comments_between_rows:
        if _NAMES_A_CHANNEL.search(text):
            cause = f"{text.strip()[:40]!r} seems to start another channel"
            raise InputError(f"line {line}: {cause}; save each channel as a column or as a file of its own")


def refuse_missing_values(table: Columns, values: Floats) -> None:
    """Recorders write -9999 or a similar number where they have no sample."""
    if len(values) <= _FEWEST_SAMPLES:
        return
    for extreme in (values.min(), values.max()):
        if not _MISSING_VALUE.fullmatch(f"{extreme:.10g}"):
            continue
        others = values[values != extreme]
        if len(others) and abs(extreme) > 1.5 * np.abs(others).max():
            lines = (line for line, row in table.rows(ragged=True, whole=[]) if extreme in row)
            cause = f"{extreme:.10g} marks a missing value; a gap is never filled in"
            raise InputError(f"line {next(lines, table.first_line)}: {cause}")
