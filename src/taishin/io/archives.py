"""Zip archives, within limits that keep a small file from filling the memory or the disk."""

import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from taishin.errors import InputError
from taishin.io.files import MOST_BYTES, opened

MOST_MEMBERS = 1000
MOST_WORKBOOK_BYTES = 100_000_000
"""Unpacked. It is less than an archive's, because all of a workbook's text is held in memory."""

_ARCHIVE_START = b"PK\x03\x04"
_DIRECTORY_ENTRY = b"PK\x01\x02"
_ENCRYPTED = 0x1
_HAS_UTF8_NAME = 0x800
# zipfile stops at a member's stated size. But it first unpacks bzip2 and LZMA without any bound.
_BOUNDED_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)


def is_archive(path: Path) -> bool:
    """Whether a file is a zip archive, as a workbook is too."""
    with opened(path) as file:
        return file.read(4) == _ARCHIVE_START


@contextmanager
def opened_archive(path: Path) -> Iterator[zipfile.ZipFile]:
    with opened(path) as file:
        # The entries are counted first, because zipfile builds an object for each.
        entries = sum(block.count(_DIRECTORY_ENTRY) for block in iter(lambda: file.read(1 << 20), b""))
        if entries > MOST_MEMBERS:
            raise InputError(f"{path}: holds over {MOST_MEMBERS:,} files, which is the limit; unpack the one you need")
        try:
            with zipfile.ZipFile(file) as archive:
                _check_members(path, archive)
                yield archive
        except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeError) as error:
            raise InputError(f"{path}: is a damaged zip archive or workbook: {error}") from None


def is_workbook(archive: zipfile.ZipFile) -> bool:
    return "xl/workbook.xml" in archive.namelist()


def files_in(archive: zipfile.ZipFile) -> list[tuple[str, zipfile.ZipInfo]]:
    """Each file with its name. Folders, and the hidden files that macOS adds, are left out."""
    files = []
    for member in archive.infolist():
        name = _name_of(member)
        if not member.is_dir() and not PurePosixPath(name).name.startswith("."):
            files.append((name, member))
    return files


def unpack(archive: zipfile.ZipFile, member: zipfile.ZipInfo, target: Path) -> None:
    with archive.open(member) as source, target.open("wb") as file:
        shutil.copyfileobj(source, file)


def _check_members(path: Path, archive: zipfile.ZipFile) -> None:
    size = sum(member.file_size for member in archive.infolist())
    limit = MOST_WORKBOOK_BYTES if is_workbook(archive) else MOST_BYTES
    if size > limit:
        cause = f"unpacks to {size / 1e6:,.0f} MB, and the limit is {limit / 1e6:g} MB"
        advice = "save the sheet that you need as CSV" if is_workbook(archive) else "unpack the file that you need"
        raise InputError(f"{path}: {cause}; {advice}")
    for member in archive.infolist():
        if member.flag_bits & _ENCRYPTED:
            raise InputError(f"{path}: is protected by a password; unpack it first")
        if member.compress_type not in _BOUNDED_METHODS:
            raise InputError(f"{path}: is packed by another method than deflate; unpack it first")


def _name_of(member: zipfile.ZipInfo) -> str:
    """Windows in Japan writes the names in Shift-JIS, and does not say so."""
    name = member.filename
    if not member.flag_bits & _HAS_UTF8_NAME:
        for encoding in ("utf-8", "cp932"):
            try:
                name = member.filename.encode("cp437").decode(encoding)
                break
            except UnicodeError:
                continue
    return "".join(letter if letter.isprintable() else "?" for letter in name)
