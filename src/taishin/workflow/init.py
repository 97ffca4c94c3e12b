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
    ".gitignore": ".snakemake/\n.taishin/\nresults/\n",
}


def include_rules(workflow: Any) -> None:
    """Every study folder's Snakefile calls this by name. A plain `include:` would drop the default target."""
    workflow.include(str(shipped("Snakefile")), overwrite_default_target=True)


def create_folder(folder: Path | str) -> Path:
    """The folder may exist and hold other files. None is overwritten, so a copy that was interrupted can be resumed."""
    folder = Path(folder)
    contents = {Path(name): text.encode() for name, text in _WRITTEN.items()}
    for part in _COPIED:
        files = (file for file in sorted(shipped(part).rglob("*")) if file.is_file())
        contents |= {file.relative_to(shipped("")): read_bytes(file) for file in files}
    try:
        missing = {name: data for name, data in contents.items() if not (folder / name).exists()}
    except OSError as error:
        raise InputError(f"{folder}: cannot be written: {error.strerror}") from None
    for name in sorted(contents.keys() - missing.keys() - {Path(".gitignore")}):
        if read_bytes(folder / name) != contents[name]:
            raise InputError(f"{folder / name}: exists and would be lost; nothing was written, so name a new folder")
    for name, data in missing.items():
        with atomic_write(folder / name) as scratch:
            scratch.write_bytes(data)
    return folder
