"""Runs the examples of a page as a reader would type them, for the tests and for the pictures.

The `sh` and `python` blocks run in their order, in one shell. A comment on the line above a block changes that:
`<!-- not run: WHY -->` leaves it out, and `<!-- dry run: WHY -->` makes each `taishin run` only plan its jobs.
"""

import os
import re
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import taishin

_BLOCK = re.compile(r"^(?:<!-- (not run|dry run): [^\n]* -->\n)?```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


class Block(NamedTuple):
    mark: str
    language: str
    text: str


def blocks(page: Path) -> list[Block]:
    return [Block(*found) for found in _BLOCK.findall(page.read_text(encoding="utf-8"))]


def script(page: Path) -> str:
    parts = []
    for block in blocks(page):
        if block.mark == "not run":
            continue
        if block.language == "python":
            parts.append(f"python - <<'END_OF_PYTHON'\n{block.text}END_OF_PYTHON\n")
        elif block.language == "sh" and block.mark == "dry run":
            parts.append(re.sub(r"^taishin run[^#\n]*", _as_dry_run, block.text, flags=re.MULTILINE))
        elif block.language == "sh":
            parts.append(block.text)
    return "".join(parts)


def _as_dry_run(command: re.Match[str]) -> str:
    return command[0] + (" --dry-run " if " -- " in command[0] else " -- --dry-run ")


def starting_folder(page: Path, scratch: Path) -> Path:
    """A new study folder, unless the page makes its own."""
    return scratch if "taishin init" in script(page) else taishin.create_folder(scratch)


def follow(page: Path, folder: Path, prefix: Sequence[str | Path] = ()) -> str:
    """All that the page's examples print. `prefix` is a command that the shell is started through."""
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
    done = subprocess.run(
        [*prefix, "bash", "-e", "-o", "pipefail", "-c", script(page)],
        cwd=folder,
        env=os.environ | {"PATH": path},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    )
    if done.returncode:
        raise RuntimeError(f"{page} ended with the status {done.returncode}:\n{done.stdout[-3000:]}")
    return done.stdout
