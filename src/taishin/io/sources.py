"""Digests of the source that a module depends on. Neither Snakemake nor numba sees an edit to an imported file.

A process reads each file once, so a digest goes on describing the code that the process imported.
"""

import hashlib
import re
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).parent.parent

_IMPORT = re.compile(r"^[ \t]*from (taishin[\w.]*) import (\([^)]*\)|.*)", re.MULTILINE)
_ANY_IMPORT = re.compile(r"^[ \t]*(?:from|import) ([\w.]+)", re.MULTILINE)
_PLUGINS = re.compile(r'(?:chooser|discover)\(\s*"(taishin[\w.]*)"')
_RESOURCES = re.compile(r'Path\(__file__\)\.parent / "([\w.-]+)"')


def source_files(module: str) -> list[Path]:
    found, waiting = set(), [_file(module)]
    while waiting:
        file = waiting.pop()
        if file not in found and file.is_file():
            found.add(file)
            waiting += _needs(file) - found
    return sorted(found)


@cache
def file_digest(file: Path) -> str:
    return hashlib.sha256(_content(file)).hexdigest()[:16]


@cache
def source_manifest(module: str) -> dict[str, str]:
    """The digest of each file that `module` depends on, by its path in the package."""
    return {file.relative_to(PACKAGE).as_posix(): file_digest(file) for file in source_files(module)}


@cache
def source_digest(module: str) -> str:
    return hashlib.sha256(repr(source_manifest(module)).encode()).hexdigest()[:16]


def imported_packages(module: str) -> set[str]:
    """The top-level names that `module` and its sources import."""
    return {name.partition(".")[0] for file in source_files(module) for name in _imports(file)}


def _file(module: str) -> Path:
    stem = PACKAGE.joinpath(*module.split(".")[1:])
    return stem / "__init__.py" if stem.is_dir() else stem.with_suffix(".py")


@cache
def _content(file: Path) -> bytes:
    return file.read_bytes()


@cache
def _imports(file: Path) -> list[str]:
    return _ANY_IMPORT.findall(_content(file).decode()) if file.suffix == ".py" else []


@cache
def _needs(file: Path) -> frozenset[Path]:
    """Imported modules, packages of plugins, and files or folders named as `Path(__file__).parent / "name"`."""
    if file.suffix != ".py":
        return frozenset()
    text = _content(file).decode()
    needs = {_file(module) for module in _imports(file) if module.startswith("taishin.")}
    for module, names in _IMPORT.findall(text):
        needs |= {_file(f"{module}.{name}") for name in re.findall(r"\w+", names)}
    for package in _PLUGINS.findall(text):
        needs |= set(_file(package).parent.glob("[!.]*.py"))
    for name in _RESOURCES.findall(text):
        needs |= {file.parent / name, *(file.parent / name).rglob("[!.]*[!~]")}
    return frozenset(need for need in needs if need.is_file() and need.suffix != ".pyc")
