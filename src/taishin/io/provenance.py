"""The attributes that say how a dataset was made."""

import hashlib
import json
import platform
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from taishin.io.sources import LIBRARIES, source_digest
from taishin.registry import FAMILIES


@cache
def versions() -> dict[str, str]:
    packages = {name: version(name) for name in ("taishin", *LIBRARIES, "netCDF4")}
    return {"python": platform.python_version()} | packages


def checksum(path: Path) -> str:
    """The file's SHA-256, as `sha256sum` prints it."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def checksums(files: Iterable[Path | str]) -> dict[str, str]:
    """Of each file that exists."""
    paths = [Path(file) for file in files]
    return {str(path): checksum(path) for path in paths if path.is_file()}


def provenance(module: str, settings: Mapping[str, Any], input_checksums: Mapping[str, str]) -> dict[str, str]:
    """The attributes of a dataset that this process made, with the code of `module` and the laws that it loaded."""
    loaded = {name for family in FAMILIES for name in family.used_modules}
    return provenance_attributes(source_digest(module, *sorted(loaded)), settings, input_checksums)


def provenance_attributes(
    digest: str, settings: Mapping[str, Any], input_checksums: Mapping[str, str]
) -> dict[str, str]:
    """The attributes of a dataset. `save_dataset` adds the versions."""
    return {
        "settings": _as_json(settings),
        "input_checksums": _as_json(input_checksums),
        "seeds": _as_json(dict(_seeds(settings, ()))),
        "source_digest": digest,
    }


def _as_json(content: Mapping[str, Any]) -> str:
    return json.dumps(content, ensure_ascii=False, default=str)


def _seeds(node: Any, keys: tuple[str, ...]) -> Iterator[tuple[str, Any]]:
    """The entries at any depth that are called `seed` or `seeds`, by dotted key."""
    if keys and keys[-1].endswith(("seed", "seeds")) and node is not None:
        yield ".".join(keys), node
    elif isinstance(node, Mapping | list):
        entries = node.items() if isinstance(node, Mapping) else enumerate(node)
        for key, item in entries:
            if not isinstance(item, float):
                yield from _seeds(item, (*keys, str(key)))
