"""Runs studies through Snakemake."""

import ctypes
import hashlib
import json
import signal
import subprocess
import sys
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from taishin.errors import InputError
from taishin.io.files import write_text
from taishin.workflow.config import read_config

_SET_PARENT_DEATH_SIGNAL = 1


def run(
    studies: Sequence[str] = (), preset: str | None = None, cores: int | None = None, options: Sequence[str] = ()
) -> int:
    """Bring the study folder that is the working directory up to date. Returns Snakemake's exit status."""
    if cores is not None and cores < 1:
        raise InputError(f"--cores: should be at least 1, not {cores}")
    overrides: dict[str, Any] = {"studies": list(studies)} if studies else {}
    overrides |= {"preset": preset} if preset else {}
    read_config(overrides)
    command = [sys.executable, "-P", "-m", "snakemake"]
    if overrides:
        # In a file, because Snakemake would take a name such as `1` or `a=b` for something else.
        text = json.dumps(overrides)
        path = Path(".taishin") / f"run-{hashlib.sha256(text.encode()).hexdigest()[:12]}.json"
        write_text(path, text)
        command += [f"--configfile={path}"]
    if cores:
        command += [f"--cores={cores}"]
    return _wait(subprocess.Popen([*command, *options], preexec_fn=_die_with_parent))


def _die_with_parent() -> None:
    """Whoever kills `taishin run` means the run, and an orphaned Snakemake would hold the folder."""
    if sys.platform == "linux":
        ctypes.CDLL(None).prctl(_SET_PARENT_DEATH_SIGNAL, signal.SIGKILL)


def _wait(snakemake: subprocess.Popen[bytes]) -> int:
    # Ctrl-C reaches Snakemake too, which needs time to cancel its jobs on a cluster.
    with suppress(KeyboardInterrupt):
        return snakemake.wait()
    snakemake.wait()
    raise KeyboardInterrupt
