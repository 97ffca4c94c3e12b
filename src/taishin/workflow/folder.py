"""One run at a time in a study folder, and a clean start after one that was killed."""

import errno
import fcntl
import os
import re
import shutil
from pathlib import Path

from taishin.errors import TaishinError
from taishin.workflow.planner import RESULTS
from taishin.workflow.schedule import SNAPSHOTS, STATE, own_snapshot

_SCRATCH = re.compile(r"\.[0-9a-f]{32}\.partial")


def claim_folder() -> None:
    """Hold the folder until this process ends. Snakemake's own lock would outlive a crash; the system's cannot."""
    try:
        fcntl.lockf(os.open(STATE / "lock", os.O_WRONLY | os.O_CREAT, 0o666), fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError as error:
        if error.errno in (errno.EAGAIN, errno.EACCES):
            raise TaishinError(f"{Path.cwd()}: another run is at work in this folder; wait for it to end") from None
        # The file system has no locks, so what lies about may belong to a run that is still going.
        return
    for path in [path for path in Path(RESULTS).rglob(".*.partial*") if _SCRATCH.match(path.name)]:
        shutil.rmtree(path) if path.is_dir() else path.unlink(missing_ok=True)
    for snapshot in set(SNAPSHOTS.glob("*.json")) - {own_snapshot()}:
        snapshot.unlink(missing_ok=True)
