"""Refuses a result for which a user's code took a file of the study folder that Snakemake does not watch."""

import os
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import taishin
from taishin.errors import InputError
from taishin.io.cache import cache_root

_PYTHONS_FOLDERS = {"site-packages", "dist-packages", "__pycache__"}


@contextmanager
def only_watched_files(folder: Path, watched: Iterable[Path]) -> Iterator[None]:
    """Fails at the end if the block read or imported a file of `folder` that is not in `watched`, or under one."""
    read: set[Path] = set()
    written: set[Path] = set()

    def note(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "open" and not isinstance(arguments[0], int):
            path, _, flags = arguments
            opened = written if flags & os.O_CREAT else read
            opened.add(Path(os.fsdecode(path)).absolute())

    # Python cannot remove a hook, which does no harm in a process that ends with its job.
    sys.addaudithook(note)
    yield

    folder = folder.resolve()
    allowed = [place.resolve() for place in (*watched, *written, *_installation())]
    for file in sorted(read | _imported_files()):
        if _is_users(file, folder) and not any(map(file.resolve().is_relative_to, allowed)):
            cure = 'pass it as `study.file(...)`, or name it as `Path(__file__).parent / "name"`'
            if file.suffix == ".py":
                cure = "import it with an `import` statement"
            raise InputError(f"it used {os.path.relpath(file)}, and an edit there would not rerun it; {cure}")


def _imported_files() -> set[Path]:
    """A module that comes from its bytecode opens no source file."""
    names = [getattr(module, "__dict__", {}).get("__file__") for module in list(sys.modules.values())]
    return {Path(name).absolute() for name in names if isinstance(name, str)}


def _installation() -> list[Path]:
    """These may lie in the study folder too."""
    places = [Path(taishin.__file__).parent, Path(sysconfig.get_path("stdlib")), cache_root()]
    return [place for place in places if place]


def _is_users(file: Path, folder: Path) -> bool:
    if not file.is_relative_to(folder) or not file.is_file():
        return False
    parts = file.relative_to(folder).parts
    is_hidden = any(part.startswith(".") and part != ".." for part in parts)
    return not is_hidden and _PYTHONS_FOLDERS.isdisjoint(parts)
