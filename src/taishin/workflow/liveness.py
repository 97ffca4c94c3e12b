"""Tells a lock that a killed Snakemake left behind from that of one which is still at work.

Snakemake's lock is a file that names no owner. So each Snakemake that reads taishin's rules also holds a token, which
the system takes back when the process ends, however it ends. The token keeps nobody out.
"""

import fcntl
import os
from contextlib import suppress
from pathlib import Path

_LOCKS = Path(".snakemake/locks")
_TOKEN = Path(".snakemake/taishin/alive")


def announce_run() -> None:
    """Hold the token until this process ends."""
    with suppress(OSError):
        fcntl.flock(_open_token(), fcntl.LOCK_SH)


def has_abandoned_lock() -> bool:
    """Where the file system cannot tell, the answer is no, and Snakemake then says how to unlock the folder."""
    if not any(_LOCKS.glob("*.lock")):
        return False
    try:
        with os.fdopen(_open_token(), "r+b") as token:
            fcntl.flock(token, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True


def _open_token() -> int:
    _TOKEN.parent.mkdir(parents=True, exist_ok=True)
    return os.open(_TOKEN, os.O_RDWR | os.O_CREAT, 0o666)
