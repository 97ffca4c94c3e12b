"""The one way to say that a result may be wrong.

`warn` raises a Python warning. Commands and jobs collect those, print each as a line that starts
with `warning:`, and keep them in their results.
"""

import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import wraps
from typing import TYPE_CHECKING, Literal, NamedTuple, ParamSpec

from taishin.errors import PLACES, TaishinWarning

if TYPE_CHECKING:
    import xarray as xr

ATTRIBUTE = "warnings"
"""A dataset keeps its warnings under this name, one a line."""
_MOST_NAMES = 3

Arguments = ParamSpec("Arguments")
Then = Literal["pass on", "print", "hold"]


class Doubt(NamedTuple):
    """One warning. A study shows those of one `topic` together."""

    topic: str
    text: str


@dataclass
class _Collector:
    then: Then
    outer_places: int
    """How many `located` blocks were open at its start. Its warnings leave those out."""
    doubts: list[Doubt] = field(default_factory=list)


_COLLECTORS: ContextVar[tuple[_Collector, ...]] = ContextVar("collectors", default=())


def warn(topic: str, text: str) -> None:
    """Raise a warning, which reaches the terminal, the result and the report.

    Parameters
    ----------
    topic
        A few words that it is grouped under, such as "time step".
    text
        What is in doubt, where, and what to do about it.
    """
    places = PLACES.get()
    for collector in reversed(_COLLECTORS.get()):
        doubt = Doubt(topic, _placed(text, places[collector.outer_places :]))
        is_new = doubt not in collector.doubts
        if is_new:
            collector.doubts.append(doubt)
        if is_new and collector.then == "print":
            print_warning(doubt.text)
        if collector.then != "pass on":
            return
    warnings.warn(_placed(text, places), TaishinWarning, stacklevel=2)


@contextmanager
def collected(then: Then = "pass on") -> Iterator[list[Doubt]]:
    """Gives a list, which gets each different warning that is raised inside.

    `then` says what else becomes of a warning. A search holds those of its trial runs.
    """
    collector = _Collector(then, len(PLACES.get()))
    token = _COLLECTORS.set((*_COLLECTORS.get(), collector))
    try:
        yield collector.doubts
    finally:
        _COLLECTORS.reset(token)


def keeps_warnings(analysis: Callable[Arguments, "xr.Dataset"]) -> Callable[Arguments, "xr.Dataset"]:
    """Makes an analysis keep its warnings in the dataset that it returns."""

    @wraps(analysis)
    def with_warnings(*args: Arguments.args, **kwargs: Arguments.kwargs) -> "xr.Dataset":
        with collected() as doubts:
            dataset = analysis(*args, **kwargs)
        return dataset.assign_attrs(as_attributes(doubts))

    return with_warnings


def as_attributes(doubts: Iterable[Doubt]) -> dict[str, str]:
    return {ATTRIBUTE: "\n".join(doubt.text for doubt in doubts)}


def print_warning(text: str) -> None:
    print(f"warning: {text}", file=sys.stderr)


def some_of(names: Iterable[object]) -> str:
    """The first few names for a message, as in `a, b, c and 4 more`."""
    texts = [str(name) for name in names]
    listed = ", ".join(texts[:_MOST_NAMES])
    others = len(texts) - _MOST_NAMES
    return f"{listed} and {others} more" if others > 0 else listed


def _placed(text: str, places: Iterable[str]) -> str:
    """The text on one line, after the files and cases that it concerns."""
    for place in reversed(list(places)):
        if not text.startswith(place):
            text = f"{place}: {text}"
    return " ".join(text.splitlines())
