"""A logger plugin for Snakemake: progress while jobs run, and then warnings, failures and the report.

`launch` registers it in its own process alone, so a plain `snakemake` and a cluster's jobs never meet it.
Snakemake writes its whole log to a file beside it.
"""

import atexit
import logging
import os
import sys
import threading
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import Any

from snakemake.common import NOTHING_TO_BE_DONE_MSG
from snakemake.logging import logger
from snakemake_interface_logger_plugins.base import LogHandlerBase
from snakemake_interface_logger_plugins.common import LogEvent

from taishin.workflow.rules import StudyFolder
from taishin.workflow.terminal.failed_jobs import FailedJobs, job_without_output
from taishin.workflow.terminal.failures import summarise
from taishin.workflow.terminal.jobs import Job, jobs_to_run
from taishin.workflow.terminal.progress import Progress
from taishin.workflow.terminal.screen import Screen

# Snakemake gives these messages no event, so they are known by how they start.
_INTERRUPTED = "Terminating processes on user request"
_ENDING = "Will exit after finishing"
_JOBS_FAILED = "Exiting because a job execution failed"
_WORTH_SAYING = (NOTHING_TO_BE_DONE_MSG, _INTERRUPTED, _ENDING, "Creating conda environment", "Pulling singularity")
_ROUTINE = (_JOBS_FAILED, "Workflow defines that rule")

_MOST_ALIKE = 5
"""Of the warnings or errors that one line of code gives."""
_JOBS_A_SECOND = 2000
"""A forecast looks at every job, so that of a larger run is made less often."""


class LogHandler(LogHandlerBase):
    writes_to_stream = True
    writes_to_file = False
    has_filter = False
    has_formatter = False
    needs_rulegraph = False

    def __post_init__(self) -> None:
        self.has_planned = False
        """Whether Snakemake came as far as knowing what is up to date."""
        self.last_lines: list[str] = []
        self._screen = Screen(sys.stderr)
        self._workflow: Any = None
        self._folders: list[StudyFolder] = []
        self._progress: Progress | None = None
        self._at_once = 1
        self._failed = FailedJobs()
        self._said: dict[tuple[str, int], set[str]] = defaultdict(set)
        """By the place in the code."""
        self._is_stopped = False
        self._interrupted_at: float | None = None
        self._log_file = ""
        self._closed_event = threading.Event()
        # Before the rules are read, so it is called after the exit function with which they print their warnings.
        atexit.register(self._print_ending)

    def watch(self, workflow: Any, folder: StudyFolder) -> None:
        self._workflow = workflow
        self._folders.append(folder)

    def emit(self, record: logging.LogRecord) -> None:
        try:
            self._follow(record)
        except Exception:
            # The thread that hands on the records would end, and every later error be lost.
            self.handleError(record)

    def _follow(self, record: Any) -> None:
        event = getattr(record, "event", None)
        if event is None:
            self._pass_on(record)
        elif event == LogEvent.ERROR:
            self._note_exception(record)
        elif event == LogEvent.RESOURCES_INFO:
            self._at_once = getattr(record, "cores", None) or getattr(record, "nodes", None) or self._at_once
        elif event == LogEvent.RUN_INFO:
            self._begin(record.stats["total"])
        elif event == LogEvent.GROUP_ERROR:
            self._say_a_few(record, self.format(record))
        elif self._progress:
            self._follow_job(event, record, self._progress)

    def _follow_job(self, event: LogEvent, record: Any, progress: Progress) -> None:
        if event == LogEvent.JOB_INFO:
            job = Job(record.rule_name, record.rule_name, logs=tuple(record.log), message=record.rule_msg or "")
            progress.start(record.jobid, job, record.created)
        elif event == LogEvent.JOB_FINISHED:
            progress.finish(record.job_id, record.created)
            self._failed.forget(record.job_id)
        elif event == LogEvent.PROGRESS:
            progress.total = record.total
        elif event == LogEvent.JOB_ERROR:
            job = progress.forecast.jobs.get(record.jobid, Job(record.rule_name, record.rule_name))
            self._failed.add_job(record, job, progress.started)
            progress.forecast.fail(record.jobid)

    def _note_exception(self, record: logging.LogRecord) -> None:
        number = job_without_output(record)
        if self._progress and number is not None:
            self._failed.add_job_without_output(record, number, self._progress.forecast.jobs[number])
            self._progress.forecast.fail(number)
        else:
            self._failed.add_exception(record)

    def _begin(self, total: int) -> None:
        self.has_planned = True
        jobs = jobs_to_run(self._workflow.dag, self._folders) if self._workflow else {}
        self._progress = Progress(self._screen, jobs, total, min(self._at_once, total))
        threading.Thread(target=self._keep_showing, args=[self._progress], daemon=True).start()

    def _keep_showing(self, progress: Progress) -> None:
        pause = 0.1
        while not self._closed_event.wait(pause):
            pause = max(0.5, progress.total / _JOBS_A_SECOND)
            with self.lock, suppress(OSError):  # type: ignore[union-attr]
                if not self._closed_event.is_set() and not self._interrupted_at:
                    progress.show()

    def _pass_on(self, record: logging.LogRecord) -> None:
        """Every warning and error, and what the user's own rules log."""
        text = record.getMessage().strip()
        self.has_planned |= text == NOTHING_TO_BE_DONE_MSG
        if text.startswith(_INTERRUPTED):
            self._interrupted_at = record.created
        self._is_stopped |= text.startswith((_INTERRUPTED, _ENDING))
        if text.startswith(_ROUTINE):
            self._screen.erase()
        elif record.levelno >= logging.ERROR:
            self._say_a_few(record, text)
        elif record.levelno >= logging.WARNING:
            self._say_a_few(record, "warning: " + " ".join(text.removeprefix("Warning: ").split()))
        elif not _is_snakemakes_own(record):
            self._screen.say(text)
        elif text.startswith(_WORTH_SAYING):
            self._say_a_few(record, text)

    def _say_a_few(self, record: logging.LogRecord, text: str) -> None:
        said = self._said[record.pathname, record.lineno]
        if text not in said and len(said) < _MOST_ALIKE:
            self._screen.say(text)
        said.add(text)

    def close(self) -> None:
        with self.lock:  # type: ignore[union-attr]
            if self._closed_event.is_set():
                return
            self._closed_event.set()
            files = [handler.baseFilename for handler in logger.handlers if isinstance(handler, logging.FileHandler)]
            self._log_file = files[0] if files else ""
            if self._progress:
                self._progress.keep_durations()
            self._screen.erase()
        super().close()

    def _print_ending(self) -> None:
        if self._interrupted_at:
            # A job may die of the signal a moment before Snakemake sees it.
            self._failed.forget_since(self._interrupted_at - 0.5)
        failures = self._failed.failures(self._is_stopped)
        lines = summarise(failures)
        left_out = sum(max(0, len(said) - _MOST_ALIKE) for said in self._said.values())
        if left_out:
            lines.insert(0, f"warning: the full log has {left_out} more messages like those above")
        if self._progress and (self._progress.forecast.finished or failures or self._is_stopped):
            lines.append(self._progress.summary(self._is_stopped, self._failed.count()))
        if self._log_file and (failures or left_out):
            lines.append(f"The full log is in {os.path.relpath(self._log_file)}")
        with suppress(OSError):
            # What a Snakefile printed must not come after the last line.
            sys.stdout.flush()
        with suppress(OSError):
            for line in (*lines, *self.last_lines):
                self._screen.say(line)


def _is_snakemakes_own(record: logging.LogRecord) -> bool:
    """Or a plugin's. They lie side by side."""
    packages = Path(sys.modules["snakemake"].__path__[0]).parent
    return record.pathname.startswith(f"{packages}{os.sep}snakemake")
