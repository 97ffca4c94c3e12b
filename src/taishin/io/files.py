"""Reading users' files, and writing results so that none is ever seen half-written."""

import codecs
import hashlib
import json
import os
import re
import shutil
import stat
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, BinaryIO

from taishin.errors import InputError, OtherContent

MOST_BYTES = 256_000_000
"""Of any file that is read."""
MOST_TEXT_BYTES = 20_000_000
"""Of a file that is read whole, as YAML and tables are."""

_BLOCK = 1 << 16
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_NOT_TEXT = {
    b"PK\x03\x04": "is a zip archive or a workbook, which cannot be read here; unpack it, or save it as text",
    b"\xd0\xcf\x11\xe0": "is a workbook in the old format of Excel, or one with a password; save it as .xlsx or CSV",
    b"\x1f\x8b": "is compressed; unpack it first",
}
_CONTROL = re.compile(rb"[\x01-\x08\x0e-\x19]")
# Kana and the common kanji start with a byte that is no letter in Western text, where accents do not come in threes.
_JAPANESE = re.compile(rb"[\x81-\x9f]|[\xa0-\xff]{3}")


@contextmanager
def opened(path: Path, most_bytes: int = MOST_BYTES) -> Iterator[BinaryIO]:
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):
            raise InputError(f"{path}: is {'a folder' if path.is_dir() else 'a pipe or a device'}, not a file")
        if status.st_size > most_bytes:
            raise InputError(f"{path}: has {status.st_size / 1e6:.1f} MB, and the limit is {most_bytes / 1e6:g} MB")
        with path.open("rb") as file:
            yield file
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror or error}") from None


def read_bytes(path: Path) -> bytes:
    with opened(path) as file:
        return file.read()


def encoding_of(path: Path, most_bytes: int = MOST_BYTES) -> str:
    """UTF-8, -16 or -32, with or without a byte-order mark; Shift-JIS; or else Windows-1252."""
    with opened(path, most_bytes) as file:

        def blocks() -> Iterator[bytes]:
            file.seek(0)
            return iter(lambda: file.read(_BLOCK), b"")

        start = file.read(_BLOCK)
        for signature, cause in _NOT_TEXT.items():
            if start.startswith(signature):
                raise InputError(f"{path}: {cause}")
        marked = [encoding for mark, encoding in _MARKS.items() if start.startswith(mark)]
        even_zeros = start[::2].count(0)
        odd_zeros = start[1::2].count(0)
        is_binary = 2 * start.count(0) > len(start) or 100 * len(_CONTROL.findall(start)) > len(start)
        if marked:
            candidates = marked[:1]
        elif 4 * abs(even_zeros - odd_zeros) > len(start):
            # In UTF-16, every second byte of Latin text is zero.
            candidates = ["utf-16-le" if odd_zeros > even_zeros else "utf-16-be"]
        elif is_binary:
            candidates = []
        elif _decodes(blocks(), "utf-8"):
            return "utf-8"
        elif any(_JAPANESE.search(block) for block in blocks()):
            candidates = ["cp932", "cp1252"]
        else:
            candidates = ["cp1252"]
        for encoding in candidates:
            if _decodes(blocks(), encoding):
                return encoding
    raise OtherContent(f"{path}: is not text in UTF-8, UTF-16, Shift-JIS or Windows-1252")


def _decodes(blocks: Iterator[bytes], encoding: str) -> bool:
    try:
        for _ in codecs.iterdecode(blocks, encoding):
            pass
    except UnicodeError:
        return False
    return True


def read_text(path: Path, most_bytes: int = MOST_TEXT_BYTES) -> str:
    """The text of a file in any encoding that `encoding_of` knows, with plain line ends."""
    encoding = encoding_of(path, most_bytes)
    return read_bytes(path).decode(encoding).replace("\r\n", "\n").replace("\r", "\n").replace("\0", " ")


def read_json(path: Path) -> Any:
    """A JSON file that taishin wrote."""
    content = read_bytes(path)
    try:
        return json.loads(content)
    except ValueError:
        raise InputError(f"{path}: is damaged; delete it and run again") from None


@contextmanager
def atomic_write(path: Path) -> Iterator[Path]:
    """A scratch path to write a file or a folder at, which takes the place of `path` only on success."""
    if path.name in ("", ".."):
        raise InputError(f"{path}: cannot be written: it is a folder")
    scratch = path.with_name(f"{_scratch_prefix(path)}{uuid.uuid4().hex}.partial{path.suffix}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        if scratch.is_dir() and path.is_dir():
            shutil.rmtree(path)
        scratch.replace(path)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror or error}") from None
    finally:
        _remove(scratch)


def remove_leftovers(path: Path) -> None:
    """Delete what a process left when it was killed while it wrote `path`."""
    for scratch in path.parent.glob(f"{_scratch_prefix(path)}*.partial*"):
        _remove(scratch)


def _scratch_prefix(path: Path) -> str:
    """It is short, however long the name is."""
    return f".{hashlib.sha256(os.fsencode(path.name)).hexdigest()[:16]}-"


def _remove(path: Path) -> None:
    with suppress(OSError):
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()


def write_text(path: Path, text: str) -> None:
    with atomic_write(path) as scratch:
        scratch.write_text(text, encoding="utf-8")
