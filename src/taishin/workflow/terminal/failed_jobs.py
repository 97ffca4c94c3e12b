"""Gathers a run's failures from Snakemake's records, which tell of one failure in several parts."""

import re
from pathlib import Path
from typing import Any

from snakemake.logging import DefaultFormatter

from taishin.workflow.terminal.failures import Failure, failure_in_log, failure_of_rule, without_particulars
from taishin.workflow.terminal.jobs import Job

_SOME_JOB_FAILED = "At least one job did not complete successfully"


class FailedJobs:
    def __init__(self) -> None:
        self._jobs: dict[int, Failure] = {}
        self._times: dict[int, float] = {}
        self._exceptions: list[Any] = []
        """The records of those that belong to no job so far."""

    def add_exception(self, record: Any) -> None:
        self._exceptions.append(record)

    def add_job(self, record: Any, job: Job, since: float) -> None:
        """`since` is when the run started."""
        exception = self._take_exception_before(record)
        failure = failure_in_log(Path(job.logs[0]), job.name, since) if job.stage and job.logs else None
        if failure is None:
            _, _, description = DefaultFormatter().format(record).partition("\n")
            text = "\n".join(filter(None, [exception, description.replace("    message: None\n", "")]))
            failure = failure_of_rule(job, text)
        elif record.rule_msg:
            # What a cluster says of the job, such as that its time ran out.
            failure = failure._replace(text=f"{failure.text}\n    {record.rule_msg}")
        self._jobs[record.jobid] = failure
        self._times[record.jobid] = record.created

    def add_job_without_output(self, record: Any, number: int, job: Job) -> None:
        self._jobs[number] = failure_of_rule(job, record.getMessage().strip())
        self._times[number] = record.created

    def _take_exception_before(self, record: Any) -> str:
        """A local job's exception comes just before the record of its failure, from the same thread."""
        for exception in reversed(self._exceptions):
            if exception.thread == record.thread and record.created - exception.created < 1:
                self._exceptions.remove(exception)
                return exception.getMessage().strip()
        return ""

    def forget(self, number: int) -> None:
        """A retry has made up for it."""
        self._jobs.pop(number, None)

    def forget_since(self, time: float) -> None:
        """Jobs that Ctrl-C ended have not failed."""
        self._jobs = {number: failure for number, failure in self._jobs.items() if self._times[number] < time}

    def count(self) -> int:
        return len(self._jobs)

    def failures(self, is_stopped: bool) -> list[Failure]:
        texts = [record.getMessage().strip() for record in self._exceptions]
        others = [text for text in texts if _SOME_JOB_FAILED not in text]
        if others or self._jobs or is_stopped:
            texts = others
        return [*self._jobs.values(), *(Failure("", text, without_particulars(text)) for text in texts)]


def job_without_output(record: Any) -> int | None:
    """Its number. Snakemake tells of such a job by an exception alone."""
    found = re.search(r"^Job (\d+) .*completed successfully, but", record.getMessage(), re.MULTILINE)
    return int(found[1]) if found else None
