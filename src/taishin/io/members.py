"""Finds the one file of a zip archive, or the one sheet of a workbook, that a reader can use."""

import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path, PurePosixPath
from typing import NamedTuple, TypeVar

from taishin.errors import InputError, OtherContent
from taishin.io.archives import files_in, is_archive, is_workbook, opened_archive, unpack
from taishin.io.workbooks import Workbook
from taishin.warning import collected, warn

T = TypeVar("T")
_MOST_LISTED = 12


class _Member(NamedTuple):
    name: str
    save: Callable[[Path], None]


def read_member(path: Path, read: Callable[[Path], T], name: str | None, option: str) -> tuple[T, str]:
    """What `read` gives for a plain file, or for the member that is meant, and that member's name.

    Without a `name`, every member is tried. `read` raises `OtherContent` for one that is plainly not meant. Any
    other fault does not rule a member out, so a damaged one never makes another the choice. `option` is how a user
    gives the name.
    """
    if not is_archive(path):
        if name is not None:
            raise InputError(f"{path}: is no archive or workbook; leave out {option}")
        return read(path), ""
    with _members_of(path, hidden_too=name is not None) as members, tempfile.TemporaryDirectory() as folder:
        scratch = Path(folder) / "member"
        candidates = members if name is None else _called(name, members)
        if not candidates and name is not None:
            raise InputError(f"{path}: has no part {name!r}; give {option} as one of {_listed(members)}")
        if len(candidates) == 1:
            return _read(path, candidates[0], scratch, read), candidates[0].name
        return _read_the_only_one(path, candidates, scratch, read, option)


def member_names(path: Path) -> list[str]:
    """It is empty for a plain file."""
    if not is_archive(path):
        return []
    with _members_of(path, hidden_too=False) as members:
        return [member.name for member in members]


@contextmanager
def _members_of(path: Path, hidden_too: bool) -> Iterator[list[_Member]]:
    with opened_archive(path) as archive:
        if not is_workbook(archive):
            yield [_Member(name, partial(unpack, archive, member)) for name, member in files_in(archive)]
            return
        with Workbook(path, archive) as book:
            yield [_Member(name, partial(book.save_as_text, name)) for name in book.sheet_names(hidden_too)]


def _called(name: str, members: list[_Member]) -> list[_Member]:
    """Those with this name, or else with it in another letter case or in a folder."""
    exact = [member for member in members if member.name == name]
    return exact or [member for member in members if PurePosixPath(member.name).name.casefold() == name.casefold()]


def _read(path: Path, member: _Member, scratch: Path, read: Callable[[Path], T]) -> T:
    member.save(scratch)
    place = f"{path} [{member.name}]"
    try:
        with collected("hold") as doubts:
            result = read(scratch)
    except InputError as error:
        raise type(error)(f"{place}: {str(error).replace(f'{scratch}: ', '')}") from None
    for topic, text in doubts:
        warn(topic, f"{place}: {text.removeprefix(f'{scratch}: ')}")
    return result


def _read_the_only_one(
    path: Path, members: list[_Member], scratch: Path, read: Callable[[Path], T], option: str
) -> tuple[T, str]:
    possible = []
    reasons = []
    result: T | InputError = InputError()
    for member in members:
        with collected("hold") as doubts:
            try:
                result = _read(path, member, scratch, read)
            except OtherContent as error:
                reasons.append(str(error).removeprefix(f"{path} "))
                continue
            except InputError as error:
                result = error
        possible.append((member.name, doubts))
        if len(possible) > 1:
            both = " and ".join(name for name, _ in possible)
            raise InputError(f"{path}: both {both} could be meant; give {option} as one of {_listed(members)}")
    if not possible:
        raise OtherContent("\n".join([f"{path}: has no part that can be used", *reasons[:3]]))
    if isinstance(result, InputError):
        raise result
    name, doubts = possible[0]
    for doubt in doubts:
        warn(*doubt)
    return result, name


def _listed(members: list[_Member]) -> str:
    names = ", ".join(member.name[:80] for member in members[:_MOST_LISTED])
    return f"{names}, ..." if len(members) > _MOST_LISTED else names
