"""The cause of each failure, for the end of a run."""

import os
import re
import textwrap
import time
from collections import defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from taishin.warning import some_of
from taishin.workflow.process import FINISHED
from taishin.workflow.terminal.jobs import Job

_CLOCK_TOLERANCE = 5.0
"""In seconds, between this machine and a file server."""
_MOST_CAUSES = 10
_LAST_LINES = 10
_LAST_BYTES = 2000


class Failure(NamedTuple):
    name: str
    text: str
    cause: str
    """Failures that share it are shown as one."""


def failure_in_log(log: Path, output: str, since: float) -> Failure | None:
    """Of a job of taishin's. There is none for a job that did its part, or that has not started `since` then."""
    if not log.is_file() or not since <= log.stat().st_mtime <= time.time() + _CLOCK_TOLERANCE:
        return None
    text = "\n" + log.read_text(encoding="utf-8", errors="replace")
    if FINISHED in text:
        return None
    if "\nerror: " in text:
        text = text[text.rindex("\nerror: ") :].strip()
    else:
        text = f"error: {output}: its process was killed, perhaps for want of memory or time; see {log}"
    return Failure(output, text, without_particulars(text.replace(str(log), "").replace(output, "")))


def without_particulars(text: str) -> str:
    """One cause gives other numbers in each case."""
    return re.sub(r"[-+]?\d[\d.]*(e[-+]?\d+)?", "", text)


def failure_of_rule(job: Job, said: str) -> Failure:
    """What Snakemake `said`, and the end of each log. The job's kind and the logs' last lines stand for the cause."""
    heading = f"error: {job.name}: its job failed" + (f" ({job.message})" if job.message else "")
    text = f"{heading}\n{textwrap.indent(said, '    ')}"
    cause = job.kind
    for log in job.logs:
        lines = _end_of(Path(log))
        if lines:
            text += "\n        ".join([f"\n    {log} ends with:", *lines])
            cause += without_particulars(lines[-1].replace(job.name, ""))
    return Failure(job.name, text, cause)


def _end_of(log: Path) -> list[str]:
    """The log of a user's job may be of any size."""
    try:
        with log.open("rb") as file:
            file.seek(max(0, file.seek(0, os.SEEK_END) - _LAST_BYTES))
            return file.read().decode(errors="replace").strip().splitlines()[-_LAST_LINES:]
    except OSError:
        return []


def summarise(failures: Iterable[Failure]) -> list[str]:
    """The first failure of each cause in full, and the names of the others."""
    by_cause = defaultdict(list)
    for failure in failures:
        by_cause[failure.cause].append(failure)
    groups = list(by_cause.values())
    texts = []
    for first, *others in groups[:_MOST_CAUSES]:
        texts.append(first.text)
        if others:
            names = [failure.name for failure in others if failure.name]
            texts.append(f"    {len(others)} more failed like this" + (f": {some_of(names)}" if names else ""))
    rest = [failure.name or failure.text.splitlines()[0] for group in groups[_MOST_CAUSES:] for failure in group]
    if rest:
        texts.append(f"error: {len(rest)} more failed for other causes: {some_of(rest)}")
    return texts
