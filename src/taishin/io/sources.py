"""The digest of the source that modules depend on. Neither Snakemake nor numba sees an edit to an imported file.

Imports are followed through taishin, through the packages of the modules that are asked about, and through any module
that is not installed, such as those of a study folder. They are not followed into other libraries.
"""

import hashlib
import importlib.util
import sys
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import taishin
from taishin._moved import MOVED_MODULES
from taishin.io.syntax import summary_of

LIBRARIES = ("numpy", "scipy", "numba", "pandas", "xarray", "matplotlib", "jinja2")
"""Those whose upgrade could change a result."""


@cache
def source_digest(*modules: str) -> str:
    digests = []
    for module, file in modules_used(*modules).items():
        summary = summary_of(file)
        resources = [_resource_digest(file.parent / name) for name in summary.resources]
        digests.append((module, summary.digest, resources))
    return hashlib.sha256(repr(digests).encode()).hexdigest()[:16]


@cache
def modules_used(*modules: str) -> dict[str, Path]:
    """The files of `modules` and of all that they import, directly or not, by module name."""
    packages = {"taishin", *map(_package_of, modules)}
    found: dict[str, Path] = {}
    waiting = [module for name in modules for module in _modules_along(name)]
    while waiting:
        module = waiting.pop()
        package = _package_of(module)
        if module in found or (package not in packages and _is_installed(package)):
            continue
        file = _file_of(module)
        if file:
            found[module] = file
            waiting += _imports_of(module)
    return dict(sorted(found.items()))


def files_used(*modules: str) -> list[Path]:
    """The files and folders that the digest covers."""
    sources = list(modules_used(*modules).values())
    return sources + [file.parent / name for file in sources for name in summary_of(file).resources]


def libraries_used(*modules: str) -> list[str]:
    imported = {_package_of(name) for module in modules_used(*modules) for name in _imports_of(module)}
    return [library for library in LIBRARIES if library in imported]


def names_in_source(modules: Iterable[str]) -> set[str]:
    """The laws, sections and model kinds that the modules, and those that they import, choose by name."""
    return {name for file in modules_used(*modules).values() for name in summary_of(file).names}


def _package_of(module: str) -> str:
    return module.partition(".")[0]


@cache
def _imports_of(module: str) -> list[str]:
    file = _file_of(module)
    assert file
    parent = module if file.name == "__init__.py" else module.rpartition(".")[0]
    imported = []
    for name in summary_of(file).imports:
        if name.startswith(".") and not parent:
            continue
        imported += _modules_along(importlib.util.resolve_name(name, parent))
    return list(dict.fromkeys(imported))


def _modules_along(name: str) -> list[str]:
    """Importing `a.b.c` runs `a`, `a.b` and, if it is a module, `a.b.c`."""
    parts = name.split(".")
    along = [".".join(parts[:count]) for count in range(1, len(parts) + 1)]
    if parts[0] != "taishin":
        return along
    # The top of taishin only lists where the public names are, and a new name there changes no result.
    modules = [MOVED_MODULES.get(module, module) for module in along[1:]]
    for public, module in taishin.PUBLIC_MODULES.items():
        if parts[1:2] in ([public], ["*"]):
            modules += _modules_along(f"taishin.{module}")
    return modules


@cache
def _places_of(package: str) -> list[Path]:
    """Where a top-level package's folders are, or a top-level module's file without its suffix."""
    if package in sys.stdlib_module_names or package == "__main__":
        return []
    spec = importlib.util.find_spec(package)
    if spec is None:
        return []
    if spec.submodule_search_locations:
        return [Path(folder) for folder in spec.submodule_search_locations]
    return [Path(spec.origin).with_suffix("")] if spec.origin else []


@cache
def _is_installed(package: str) -> bool:
    if package in LIBRARIES:
        return True
    return all({"site-packages", "dist-packages"} & set(place.parts) for place in _places_of(package))


@cache
def _file_of(module: str) -> Path | None:
    package, *below = module.split(".")
    for place in _places_of(package):
        stem = place.joinpath(*below)
        for file in (stem / "__init__.py", stem.with_name(f"{stem.name}.py")):
            if file.is_file():
                return file
    return None


@cache
def _resource_digest(path: Path) -> str:
    files = sorted(path.rglob("[!.]*[!~]")) if path.is_dir() else [path]
    digest = hashlib.sha256()
    for file in files:
        if file.is_file() and file.suffix != ".pyc":
            digest.update(file.name.encode() + file.read_bytes())
    return digest.hexdigest()[:16]
