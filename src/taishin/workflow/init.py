"""Makes a study folder."""

from pathlib import Path
from typing import Any

from taishin.errors import InputError
from taishin.io.files import atomic_write, read_bytes
from taishin.io.shipped import shipped

_COPIED = ("config", "data", "examples", "profiles")
_WRITTEN = {
    "Snakefile": '''"""The rules are those of the installed taishin, so an upgrade needs no change here."""

from taishin.workflow.init import include_rules

include_rules(workflow)
''',
    ".gitignore": ".snakemake/\n__pycache__/\nresults/\n",
}


def include_rules(workflow: Any) -> None:
    """Every study folder's Snakefile calls this by name. A plain `include:` would drop the default target."""
    workflow.include(str(shipped("Snakefile")), overwrite_default_target=True)


def create_folder(folder: Path | str) -> Path:
    """Make a study folder, with settings, data and examples to edit.

    Parameters
    ----------
    folder
        It may exist and hold other files. None is overwritten, so a copy that was interrupted can be resumed.

    Returns
    -------
    pathlib.Path
        The folder.
    """
    folder = Path(folder)
    contents = _contents()
    try:
        existing = {name for name in contents if (folder / name).exists()}
    except OSError as error:
        raise InputError(f"{folder}: cannot be written: {error.strerror}") from None
    for name in sorted(existing - {Path(".gitignore")}):
        if read_bytes(folder / name) != contents[name]:
            raise InputError(f"{folder / name}: exists and would be lost; nothing was written, so name a new folder")
    for name, content in contents.items():
        if name not in existing:
            with atomic_write(folder / name) as scratch:
                scratch.write_bytes(content)
    return folder


def _contents() -> dict[Path, bytes]:
    contents = {Path(name): text.encode() for name, text in _WRITTEN.items()}
    for part in _COPIED:
        for file in sorted(shipped(part).rglob("*")):
            if file.is_file() and "__pycache__" not in file.relative_to(shipped(part)).parts:
                contents[file.relative_to(shipped(""))] = read_bytes(file)
    return contents
