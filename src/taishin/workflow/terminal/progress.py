"""Shows how far a run is, from its first job to its last."""

import time
from collections.abc import Mapping
from dataclasses import replace

from taishin.workflow.terminal.forecast import Forecast
from taishin.workflow.terminal.jobs import DURATIONS, Job, add_durations, read_durations
from taishin.workflow.terminal.screen import Screen, Status, count_of_jobs, exact_time


class Progress:
    def __init__(self, screen: Screen, jobs: Mapping[int, Job], total: int, at_once: int) -> None:
        self.total = total
        self._screen = screen
        self.started = time.time()
        # Snakemake leaves a working directory that it was given before the run is over.
        self._durations = DURATIONS.resolve()
        self.forecast = Forecast(jobs, read_durations(self._durations), at_once)
        screen.say(f"Running {count_of_jobs(total)}, up to {at_once} at once.")

    def start(self, number: int, job: Job, now: float) -> None:
        """`job` is as the record of its start has it. A checkpoint adds jobs of which no more is known."""
        planned = self.forecast.jobs.get(number, job)
        self.forecast.jobs[number] = replace(planned, message=job.message)
        self.forecast.start(number, now)
        if self._is_shared():
            self._screen.erase()

    def finish(self, number: int, now: float) -> None:
        self.forecast.finish(number, now)
        if len(self.forecast.finished) == self.total:
            # An `onsuccess` handler may print next.
            self._screen.erase()

    def show(self) -> None:
        now = time.time()
        forecast = self.forecast
        if not forecast.running:
            return
        oldest = next(iter(forecast.running))
        doing = forecast.jobs[oldest].name
        done = len(forecast.finished)
        status = Status(done, self.total, len(forecast.failed), now - self.started, forecast.time_left(now), doing)
        self._screen.show(status, self._is_shared())

    def _is_shared(self) -> bool:
        """taishin's jobs print to their logs. The user's may print anywhere, as may the handler after a target."""
        stages = [self.forecast.jobs[number].stage for number in self.forecast.running]
        return None in stages or "target" in stages

    def keep_durations(self) -> None:
        forecast = self.forecast
        add_durations(self._durations, {forecast.jobs[number].key: took for number, took in forecast.finished.items()})

    def summary(self, is_stopped: bool, failures: int) -> str:
        done = len(self.forecast.finished)
        took = exact_time(time.time() - self.started)
        if done == self.total:
            return f"Finished {count_of_jobs(done)} in {took}."
        failed = f"; {failures} failed" if failures else ""
        verb = "Stopped after" if is_stopped else "Finished"
        return f"{verb} {done} of {count_of_jobs(self.total)} in {took}{failed}."
