"""Real records that come with taishin, named `peer:NAME`. README.md beside this file gives their credit."""

import hashlib
from pathlib import Path

from taishin.errors import InputError
from taishin.io.files import read_bytes
from taishin.motions.packaged.catalogue import RECORDS
from taishin.settings import suggestion

PREFIX = "peer:"


def is_packaged(file: str | Path) -> bool:
    return str(file).startswith(PREFIX)


def locate(file: str | Path) -> Path:
    """The path of a packaged record, once its checksum is seen to be right. Any other name is a path already."""
    if not is_packaged(file):
        return Path(file)
    name = str(file).removeprefix(PREFIX)
    if name not in RECORDS:
        raise InputError(f"{file}: no such packaged record; {suggestion(name, list(RECORDS))}")
    origin, checksum = RECORDS[name]
    path = Path(__file__).with_name(Path(origin).name)
    if not path.is_file() or hashlib.sha256(read_bytes(path)).hexdigest() != checksum:
        raise InputError(f"{path}: is missing or damaged; install taishin again")
    return path
