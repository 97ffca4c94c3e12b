"""The attributes that say how a dataset was made."""

import hashlib
import json
import platform
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from taishin.io.sources import imported_packages, source_digest

_LIBRARIES = ("numpy", "scipy", "numba", "pandas", "xarray", "matplotlib", "jinja2")


@cache
def versions() -> dict[str, str]:
    return {"python": platform.python_version()} | {name: version(name) for name in ("taishin", *_LIBRARIES, "netCDF4")}


@cache
def libraries_of(module: str) -> dict[str, str]:
    """The versions of the libraries whose upgrade could change what `module` gives."""
    imported = imported_packages(module)
    return {name: versions()[name] for name in _LIBRARIES if name in imported}


def checksums(files: Iterable[Path | str]) -> dict[str, str]:
    """The SHA-256 of each file that exists, as `sha256sum` prints it."""
    found = {}
    for path in filter(Path.is_file, map(Path, files)):
        with path.open("rb") as file:
            found[str(path)] = hashlib.file_digest(file, "sha256").hexdigest()
    return found


def provenance(module: str, settings: Mapping[str, Any], input_checksums: Mapping[str, str]) -> dict[str, str]:
    """The attributes of a dataset that code in `module` made. `save_dataset` adds the versions."""
    texts = {"settings": settings, "input_checksums": input_checksums, "seeds": dict(_seeds(settings, ()))}
    attributes = {name: json.dumps(content, ensure_ascii=False, default=str) for name, content in texts.items()}
    return attributes | {"source_digest": source_digest(module)}


def _seeds(node: Any, keys: tuple[str, ...]) -> Iterator[tuple[str, Any]]:
    if keys and keys[-1].endswith(("seed", "seeds")) and node is not None:
        yield ".".join(keys), node
    elif isinstance(node, Mapping | list):
        for key, item in node.items() if isinstance(node, Mapping) else enumerate(node):
            if not isinstance(item, float):
                yield from _seeds(item, (*keys, str(key)))
