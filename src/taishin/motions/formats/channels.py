"""Finds the channel that a user names."""

import re
import unicodedata
from collections.abc import Sequence

from taishin.errors import InputError, OtherContent

_MOST_LISTED = 24
_DIRECTIONS = {"南北": "ns", "東西": "ew", "上下": "ud", "北南": "ns"}


def pick_channel(names: Sequence[str], component: str | None) -> int:
    """The index of the channel that `component` numbers or names.

    Letter case, hyphens and units do not matter. A format with one channel calls this too, to
    refuse a request for any other.
    """
    listed = _channel_list(names)
    if component is None:
        if len(names) > 1:
            raise InputError(f"has {len(names)} channels; give --component as one of {listed}")
        return 0
    if component in map(str, range(1, len(names) + 1)):
        return int(component) - 1
    found = _channels_called(component, names)
    if not found:
        # A channel without a name may be the one that is meant.
        error = OtherContent if all(names) else InputError
        raise error(f"has no channel {component!r}; give --component as one of {listed}")
    if len(found) > 1:
        advice = f"give --component as a number: {listed}"
        raise InputError(f"has several channels called {component}; {advice}")
    return found[0]


def is_same_name(first: str, second: str) -> bool:
    """As `N-S`, `ns` and `南北` are."""
    return "".join(_words(first)) == "".join(_words(second)) != ""


def _channels_called(component: str, names: Sequence[str]) -> list[int]:
    """The channels whose whole name is `component`, with or without its unit, or else those that have it in theirs."""
    wanted = _words(component)
    if not wanted:
        return []
    without_units = [re.sub(r"[(\[].*", "", name) for name in names]
    for spellings in (names, without_units):
        whole = [index for index, name in enumerate(spellings) if is_same_name(name, component)]
        if whole:
            return whole
    phrase = f" {' '.join(wanted)} "
    return [index for index, name in enumerate(names) if phrase in f" {' '.join(_words(name))} "]


def _channel_list(names: Sequence[str]) -> str:
    entries = []
    for number, name in enumerate(names[:_MOST_LISTED], 1):
        entries.append(f"{number} ({name:.30})" if name else str(number))
    return ", ".join(entries)


def _words(name: str) -> list[str]:
    """The words and numbers of a name, in one spelling: `N-S 090 deg` gives `ns`, `90`."""
    text = unicodedata.normalize("NFKC", name).lower()
    for japanese, letters in _DIRECTIONS.items():
        text = text.replace(japanese, f" {letters} ")
    text = re.sub(r"(?<![a-z])([neu])-([swd])(?![a-z])", r"\1\2", text)
    words = re.findall(r"[a-z]+|\d+|[^\W\da-z_]+", re.sub(r"deg\w*", "", text))
    return [word.lstrip("0") or "0" for word in words]
