"""Snakemake's side of the workers. It starts one whenever a job finds none idle, so there are as many as cores."""

import json
import os
import signal
import subprocess
import sys
from collections import defaultdict
from contextlib import suppress

from taishin.compiled.threads import THREAD_COUNTS
from taishin.errors import TaishinError
from taishin.workflow.schedule import Entry


class Pool:
    """Safe to call from Snakemake's threads. Its workers end when this process does."""

    def __init__(self) -> None:
        self._idle: dict[int, list[subprocess.Popen[str]]] = defaultdict(list)

    def run(self, entry: Entry | None, output: str, log: str, threads: int) -> None:
        """Carry out an entry's recipe or, without one, compile the solver."""
        request = {"output": output, "log": log} | ({"recipe": entry.recipe, "digest": entry.digest} if entry else {})
        try:
            worker = self._idle[threads].pop()
        except IndexError:
            worker = _start(threads)
        assert worker.stdin
        assert worker.stdout
        with suppress(BrokenPipeError):
            print(json.dumps(request), file=worker.stdin, flush=True)
        answer = worker.stdout.readline()
        if not answer:
            raise TaishinError(f"{output}: its process {_ending(worker.wait())}; see {log}")
        self._idle[threads].append(worker)
        if failure := json.loads(answer):
            raise TaishinError(failure)

    def close(self) -> None:
        for workers in self._idle.values():
            while workers:
                workers.pop().communicate()


def _start(threads: int) -> subprocess.Popen[str]:
    environment = os.environ | dict.fromkeys(THREAD_COUNTS, str(max(1, threads)))
    # A file has one writer and is renamed into place, so HDF5's locks add nothing, and they fail on NFS.
    environment["HDF5_USE_FILE_LOCKING"] = "FALSE"
    # The order of a set of names must not reach a sum.
    environment["PYTHONHASHSEED"] = "0"
    # -P keeps a user's scripts in the study folder from being imported in place of libraries.
    command = [sys.executable, "-P", "-X", "faulthandler", "-m", "taishin.workflow.worker"]
    return subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=environment)


def _ending(status: int) -> str:
    if status == -signal.SIGKILL:
        return "was killed, perhaps for want of memory"
    return f"ended by signal {-status} ({signal.strsignal(-status)})" if status < 0 else f"ended with status {status}"
