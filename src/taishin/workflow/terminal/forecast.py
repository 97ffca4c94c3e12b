"""Follows a run's jobs, and estimates the time that is left.

Jobs differ a thousandfold in length, so their count says little. Each is expected to take what it took the last time,
or else what the jobs most like it have taken in this run.
"""

from collections import defaultdict
from collections.abc import Mapping
from statistics import fmean
from typing import NamedTuple

from taishin.workflow.terminal.jobs import Job

_OF_ANY_LENGTH = ("solve", "sample", None)
"""The stages that may take seconds or hours."""
_FIRST_GUESS = {"solve": 10.0, "sample": 60.0, "figures": 10.0, "target": 0.0}
_SHORT_JOB = 2.0
"""In seconds, as are the first guesses."""


class TimeLeft(NamedTuple):
    seconds: float
    is_guess: bool
    """Whether it counts jobs that may be long, and whose like has never been timed."""


class Forecast:
    """Times are in seconds. `earlier` has the durations of earlier runs, by each job's key."""

    def __init__(self, jobs: Mapping[int, Job], earlier: Mapping[str, float], at_once: int) -> None:
        self.jobs = dict(jobs)
        self.running: dict[int, float] = {}
        """When each started."""
        self.finished: dict[int, float] = {}
        """How long each took."""
        self.failed: set[int] = set()
        self._earlier = earlier
        self._at_once = at_once

    def start(self, number: int, now: float) -> None:
        self.failed.discard(number)
        self.running[number] = now

    def finish(self, number: int, now: float) -> None:
        self.finished[number] = now - self.running.pop(number, now)

    def fail(self, number: int) -> None:
        self.running.pop(number, None)
        self.failed.add(number)

    def time_left(self, now: float) -> TimeLeft:
        """The work that is left, shared among the cores, or the longest chain of jobs if that takes longer."""
        expected = self._expected_durations(now)
        timed_kinds = {self.jobs[number].kind for number in self.finished}
        given_up = set(self.failed)
        chains: dict[int, float] = {}
        work = 0.0
        is_guess = False
        for number, job in self.jobs.items():
            if given_up.intersection(job.needs):
                given_up.add(number)
            if number in self.finished or number in given_up:
                continue
            elapsed = now - self.running.get(number, now)
            # A job that is overdue is taken to need as long again as it is late.
            left = abs(expected[number] - elapsed)
            work += left
            chains[number] = left + max((chains.get(other, 0.0) for other in job.needs), default=0.0)
            if job.stage in _OF_ANY_LENGTH and job.kind not in timed_kinds and job.key not in self._earlier:
                is_guess = True
        return TimeLeft(max(work / self._at_once, *chains.values(), 0.0), is_guess)

    def _expected_durations(self, now: float) -> dict[int, float]:
        of_kind, of_stage = self._mean_durations(now)
        paces = self._paces()
        expected = {}
        for number, job in self.jobs.items():
            if number in self.finished:
                expected[number] = self.finished[number]
            elif job.key in self._earlier:
                expected[number] = self._earlier[job.key] * paces.get(job.kind, 1.0)
            elif job.kind in of_kind:
                expected[number] = of_kind[job.kind]
            else:
                expected[number] = of_stage.get(job.stage, _FIRST_GUESS.get(job.stage or "", _SHORT_JOB))

        # A trial or a sample runs its whole study again.
        whole_study: dict[str, float] = defaultdict(float)
        for number, job in self.jobs.items():
            if job.stage == "solve":
                whole_study[job.study] += expected[number]
        for number, job in self.jobs.items():
            if job.stage == "sample" and job.kind not in of_kind and job.key not in self._earlier:
                expected[number] = whole_study.get(job.study, expected[number])
        return expected

    def _mean_durations(self, now: float) -> tuple[dict[str, float], dict[str | None, float]]:
        """By kind and by stage. A running job counts once it has outlasted its like, since long jobs finish last."""
        by_kind = defaultdict(list)
        by_stage = defaultdict(list)
        for number, seconds in self.finished.items():
            by_kind[self.jobs[number].kind].append(seconds)
            by_stage[self.jobs[number].stage].append(seconds)
        for number, start in self.running.items():
            job = self.jobs[number]
            usual = by_kind.get(job.kind) or by_stage.get(job.stage) or [_FIRST_GUESS.get(job.stage or "", _SHORT_JOB)]
            if job.stage != "sample" and now - start > fmean(usual):
                by_kind[job.kind].append(now - start)
                by_stage[job.stage].append(now - start)
        of_kind = {kind: fmean(durations) for kind, durations in by_kind.items()}
        of_stage = {stage: fmean(durations) for stage, durations in by_stage.items()}
        return of_kind, of_stage

    def _paces(self) -> dict[str, float]:
        """For each kind, its jobs' time in this run over their time before. An edit or another machine changes it."""
        present: dict[str, float] = defaultdict(float)
        before: dict[str, float] = defaultdict(float)
        for number, seconds in self.finished.items():
            job = self.jobs[number]
            if job.key in self._earlier:
                present[job.kind] += seconds
                before[job.kind] += self._earlier[job.key]
        return {kind: present[kind] / before[kind] for kind in before}
