"""Writes out the storeys and bays that a model file repeats, before anything else reads it.

An entry of a list that has `repeat: 5` stands for five entries. What is repeated is the rest of the entry, or else its
`each`. Among column lines it is a `span`. A loaded model has no repeats, so its lists go by storey and by bay.
"""

from collections.abc import Callable
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator
from pydantic_core import PydanticCustomError

from taishin.io.validation import Keys, validated
from taishin.io.yaml_files import MOST_VALUES
from taishin.settings import Unit, problem_at

MOST_REPEATS = 300
"""As many as a model may have storeys."""
_KINDS = ("shear", "frame", "space_frame")
_PLANS = ("columns", "beams_x", "beams_y", "walls_x", "walls_y")

_Step = Callable[[Any, Keys], Any]
"""Writes out one entry, which the file has at these keys."""


class Repeats:
    """Writes out the content of one file, and remembers where the file has each entry."""

    def __init__(self) -> None:
        self._sources: dict[Keys, list[Keys]] = {}
        self._added_values = 0

    def written_out(self, content: Any, path: Path | None = None) -> Any:
        """A copy without repeats. What has not the expected form is left for the model to refuse."""
        return validated(Annotated[Any, BeforeValidator(self._model)], content, path)

    def _model(self, content: Any) -> Any:
        if not isinstance(content, dict) or content.get("kind") not in _KINDS:
            return content
        steps: dict[str, _Step] = {
            "storeys": lambda storeys, place: self._list(storeys, place, self._storey),
            "grid": lambda grid, place: _changed(grid, place, {"x": self._lines, "y": self._lines}),
            "frames": lambda frames, place: _each(frames, place, self._frame),
            "dampers": lambda dampers, place: _each(dampers, place, self._dampers),
        }
        return _changed(content, (), steps)

    def as_written(self, keys: Keys) -> Keys:
        """The place in the file of what lies at `keys` once it is written out."""
        place: Keys = ()
        for key in keys:
            sources = self._sources.get(place, [])
            is_entry = isinstance(key, int) and key < len(sources)
            place += sources[int(key)] if is_entry else (key,)
        return place

    def _storey(self, storey: Any, place: Keys) -> Any:
        return _changed(storey, place, dict.fromkeys(_PLANS, self._rows))

    def _dampers(self, dampers: Any, place: Keys) -> Any:
        return _changed(dampers, place, {"factors": self._list})

    def _frame(self, frame: Any, place: Keys) -> Any:
        frame = _changed(frame, place, {"lines": self._lines})
        lines = frame.get("lines") if isinstance(frame, dict) else None
        line_count = len(lines) if isinstance(lines, list) else 0

        def by_line(row: Any, place: Keys) -> Any:
            return self._names(row, place, line_count)

        def by_bay(row: Any, place: Keys) -> Any:
            return self._names(row, place, line_count - 1)

        steps: dict[str, _Step] = {
            "columns": lambda rows, place: self._list(rows, place, by_line),
            "beams": lambda rows, place: self._list(rows, place, by_bay),
            "walls": lambda rows, place: self._list(rows, place, by_bay),
            "foundation": by_bay,
            "springs": self._list,
            "joint_loads": self._rows,
        }
        return _changed(frame, place, steps)

    def _names(self, row: Any, place: Keys, length: int) -> Any:
        """A row of section names. One name alone stands for the whole row, as it does in a space frame."""
        names = self._list(row, place)
        if isinstance(names, list) and len(names) == 1 and length > 1:
            self._count_copies(names[0], length, place)
            self._sources[place] *= length
            return names * length
        return names

    def _rows(self, rows: Any, place: Keys) -> Any:
        return self._list(rows, place, self._list)

    def _list(self, entries: Any, place: Keys, inner: _Step | None = None) -> Any:
        if not isinstance(entries, list):
            return entries
        written_out = []
        sources: list[Keys] = []
        for index, entry in enumerate(entries):
            count = 1
            source: Keys = (index,)
            if _is_repeat(entry):
                count = _count(entry, (*place, index))
                entry = {key: value for key, value in entry.items() if key != "repeat"}
                if not entry:
                    raise problem_at([*place, index], "has nothing to repeat; write such as {repeat: 3, each: C1}")
                if "each" in entry:
                    entry = _only(entry, "each", (*place, index))
                    source = (index, "each")
            if inner:
                entry = inner(entry, place + source)
            self._count_copies(entry, count, (*place, index))
            written_out += [entry] * count
            sources += [source] * count
        self._sources[place] = sources
        return written_out

    def _lines(self, entries: Any, place: Keys) -> Any:
        """Column lines. A repeat adds that many bays of one span, after the line before it."""
        if not isinstance(entries, list):
            return entries
        lines: list[Any] = []
        sources: list[Keys] = []
        for index, entry in enumerate(entries):
            here = (*place, index)
            if not _is_repeat(entry):
                lines.append(entry)
                sources.append((index,))
                continue
            count = _count(entry, here)
            if not lines:
                raise problem_at(here, "needs a line before it, as in [0, {repeat: 3, span: 6.0}]")
            start = _metres(lines[-1], (*place, index - 1))
            span = _metres(_only(entry, "span", here), (*here, "span"))
            if span <= 0:
                raise problem_at([*here, "span"], "should be greater than 0")
            self._count_copies(span, count, here)
            lines += [float(start + bay * span) for bay in range(1, count + 1)]
            sources += [(index, "span")] * count
        self._sources[place] = sources
        return lines

    def _count_copies(self, entry: Any, count: int, place: Keys) -> None:
        """Repeats within repeats multiply, so their sum has the limit of a file that is written out."""
        if count > 1:
            self._added_values += (count - 1) * _size(entry)
        if self._added_values > MOST_VALUES:
            raise problem_at(place, f"passes the limit of {MOST_VALUES:,} values, with the repeats written out")


def _changed(mapping: Any, place: Keys, steps: dict[str, _Step]) -> Any:
    if not isinstance(mapping, dict):
        return mapping
    return {key: steps[key](entry, (*place, key)) if key in steps else entry for key, entry in mapping.items()}


def _each(entries: Any, place: Keys, step: _Step) -> Any:
    if not isinstance(entries, list):
        return entries
    return [step(entry, (*place, index)) for index, entry in enumerate(entries)]


def _is_repeat(entry: Any) -> bool:
    """A spring may be called `repeat`, and its law is then a mapping."""
    return isinstance(entry, dict) and "repeat" in entry and not isinstance(entry["repeat"], dict)


def _count(entry: dict[str, Any], place: Keys) -> int:
    count = entry["repeat"]
    if type(count) is not int or not 1 <= count <= MOST_REPEATS:
        raise problem_at([*place, "repeat"], f"should be a whole number from 1 to {MOST_REPEATS}, not {count!r:.40}")
    return count


def _only(entry: dict[str, Any], key: str, place: Keys) -> Any:
    if key not in entry:
        raise problem_at([*place, key], "is missing")
    for other in entry:
        if other not in ("repeat", key):
            raise problem_at([*place, str(other)[:60]], f"cannot stand beside `{key}`")
    return entry[key]


def _metres(length: Any, place: Keys) -> Fraction:
    """As the decimal that is written, so that three spans of 6.4 end exactly at 19.2."""
    try:
        metres = Unit("m").convert(length)
    except PydanticCustomError as error:
        raise problem_at(place, error.message()) from None
    try:
        exact = Fraction(str(float(metres)))
    except (TypeError, ValueError, OverflowError):
        exact = None
    if exact is None or isinstance(length, bool) or abs(exact) > 1e9:
        raise problem_at(place, f"should be a length, such as 6.4, not {length!r:.40}")
    return exact


def _size(entry: Any) -> int:
    """The number of values in it, with itself."""
    if isinstance(entry, dict):
        return 1 + sum(map(_size, entry.values()))
    if isinstance(entry, list):
        return 1 + sum(map(_size, entry))
    return 1
