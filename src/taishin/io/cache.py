"""The folder for what can always be made again: compiled code, and summaries of source files."""

import os
import tempfile
from functools import cache
from pathlib import Path


@cache
def cache_root() -> Path | None:
    """The first of $TAISHIN_CACHE, the user's cache and the temporary folder that can be written."""
    home = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))  # noqa: PTH111 (never raises)
    preferred = Path(os.environ.get("TAISHIN_CACHE") or home / "taishin")
    if _is_usable(preferred):
        return preferred
    temporary = Path(tempfile.gettempdir()) / f"taishin-{os.getuid()}"
    # The cache holds code, so a folder that someone else made in a public place is not trusted.
    if _is_usable(temporary) and temporary.stat().st_uid == os.getuid():
        return temporary
    return None


def _is_usable(folder: Path) -> bool:
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError:
        return False
    return os.access(folder, os.W_OK)
