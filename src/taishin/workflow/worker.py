"""A process that carries out job after job, so that imports and compiled code are loaded once for each core.

It reads a request a line, and answers each with a line: null, or the message of the failure.
"""

import gc
import json
import os
import queue
import resource
import signal
import sys
import threading
import time
import traceback
from pathlib import Path
from typing import TextIO

from taishin.errors import InputError, TaishinError, located
from taishin.io.files import write_text
from taishin.io.sources import source_digest
from taishin.workflow.job import carry_out
from taishin.workflow.receipts import module_of, withdraw_receipt, write_receipt
from taishin.workflow.task import Source


def serve() -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    # Jobs make many objects and few cycles, and the default thresholds spend a tenth of the time looking for those.
    gc.set_threshold(50_000, 5, 5)
    answers, folder = os.fdopen(os.dup(1), "w"), Path.cwd()
    requests: queue.SimpleQueue[str] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(sys.stdin, requests), daemon=True).start()
    while True:
        print(json.dumps(_logged(**json.loads(requests.get()))), file=answers, flush=True)
        os.chdir(folder)


def _listen(lines: TextIO, requests: queue.SimpleQueue[str]) -> None:
    for line in lines:
        requests.put(line)
    # Snakemake has ended or was killed. A job that went on could overwrite the work of the next run.
    os._exit(0)


def _logged(output: str, log: str, recipe: str = "", digest: str = "") -> str | None:
    with Path(log).open("wb") as file:
        os.dup2(file.fileno(), 1)
        os.dup2(file.fileno(), 2)
    try:
        with located(output):
            _run(recipe, digest) if recipe else _warm(Path(output))
    except TaishinError as error:
        print(f"error: {error}", file=sys.stderr)
        return str(error)
    except Exception as error:
        traceback.print_exc()
        return f"{output}: {type(error).__name__}: {error} (the traceback is in {log})"
    finally:
        sys.stdout.flush()
    return None


def _run(text: str, digest: str) -> None:
    recipe, start = json.loads(text), time.process_time()
    if source_digest(module_of(recipe)) != recipe["source_digest"]:
        raise InputError("taishin's source was edited after this run started; run it again")
    withdraw_receipt(recipe["output"])
    carry_out(recipe)
    for name, planned in recipe["files"].items():
        if Source(name).digest != planned:
            raise InputError(f"{name} was edited after this run started; run it again")
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // (2**20 if sys.platform == "darwin" else 2**10)
    write_receipt(text, digest, time.process_time() - start, peak)


def _warm(marker: Path) -> None:
    from taishin.workflow.warm import compile_solver

    compile_solver()
    write_text(marker, "")


if __name__ == "__main__":
    serve()
