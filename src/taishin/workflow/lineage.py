"""What a result was made from. Each result carries this itself, for all the jobs that led to it.

A dataset has it in its attributes, a model file in its last line, a JSON file under a key, a workbook in a hidden
sheet, and a folder of figures or tables in a hidden file.
"""

import hashlib
import json
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self
from zipfile import BadZipFile

from taishin.errors import InputError
from taishin.io.origins import read_inputs
from taishin.io.provenance import checksum

COMMENT = "# provenance: "
KEY = "provenance"
HIDDEN_FILE = ".provenance.json"


@dataclass
class Lineage:
    settings: dict[str, dict[str, Any]] = field(default_factory=dict)
    """The record of each job, by its output."""
    input_checksums: dict[str, str] = field(default_factory=dict)
    """Of every file that those jobs read."""

    def include(self, other: Self) -> None:
        self.settings |= other.settings
        self.input_checksums |= other.input_checksums

    def as_json(self) -> str:
        return json.dumps(vars(self))


def job_record(settings: Mapping[str, Any], code: Mapping[str, Any]) -> dict[str, Any]:
    """What a job's params say of it. The job adds `files`, the `content_digest` of each user's file that it read."""
    record = {
        "function": settings["function"],
        "source_digest": code["digest"],
        "libraries": code["libraries"],
        "arguments": settings["arguments"],
        "stand_ins": settings["stand_ins"],
    }
    if "appearance" in settings:
        record["appearance"] = settings["appearance"]["arguments"]
    return record


def content_digest(path: Path) -> str:
    """Of a YAML file's values, so that its comments and declared origins do not count; of any other file's bytes."""
    if path.suffix in (".yaml", ".yml"):
        try:
            values, _ = read_inputs(path)
        except InputError:
            return checksum(path)
        return hashlib.sha256(repr(values).encode()).hexdigest()
    return checksum(path)


def read_lineage(path: Path) -> Lineage:
    """It is empty for a result that has none, and for one that cannot be read."""
    try:
        return Lineage(**_stored_lineage(path))
    except (OSError, ValueError, TypeError, LookupError, AttributeError, SyntaxError, BadZipFile, zlib.error):
        return Lineage()


def _stored_lineage(path: Path) -> dict[str, Any]:
    if path.is_dir():
        return json.loads((path / HIDDEN_FILE).read_bytes())
    if path.suffix == ".nc":
        # It takes a tenth of the time that xarray does to import.
        import netCDF4

        with netCDF4.Dataset(path) as dataset:
            return {name: json.loads(dataset.getncattr(name)) for name in ("settings", "input_checksums")}
    if path.suffix == ".xlsx":
        import openpyxl

        with path.open("rb") as file:
            rows = openpyxl.load_workbook(file, read_only=True)[KEY].iter_rows(min_row=2, values_only=True)
            return json.loads("".join(part for (part,) in rows))
    if path.suffix == ".yaml":
        last_line = path.read_bytes().splitlines()[-1]
        return json.loads(last_line.removeprefix(COMMENT.encode()))
    return json.loads(path.read_bytes())[KEY]
