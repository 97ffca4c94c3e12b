"""The jobs that Snakemake is about to run, and how long each took the last time."""

import json
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from graphlib import TopologicalSorter
from pathlib import Path
from typing import Any

from taishin.errors import TaishinError
from taishin.io.files import write_text
from taishin.workflow.rules import StudyFolder

DURATIONS = Path(".snakemake/taishin/durations.json")


@dataclass(frozen=True)
class Job:
    name: str
    """Its output, or else its rule."""
    kind: str
    """Jobs of one kind take about the same time."""
    stage: str | None = None
    """None for a rule of the user's own."""
    study: str = ""
    preset: str = ""
    needs: tuple[int, ...] = ()
    """The numbers of the jobs of this run that must come first."""
    logs: tuple[str, ...] = ()
    message: str = ""
    """That of its rule's `message:`."""

    @property
    def key(self) -> str:
        """Presets share their outputs, but not their durations."""
        return f"{self.preset} {self.name}"


def jobs_to_run(dag: Any, folders: Sequence[StudyFolder]) -> dict[int, Job]:
    """By Snakemake's number. Each comes after those that it needs."""
    planned = {
        folder.results_in / output: (task, folder.plan.config.preset)
        for folder in folders
        for output, task in folder.plan.tasks.items()
    }
    to_run = set(dag.needrun_jobs(exclude_finished=False))
    earlier = {job: to_run.intersection(dag.job_dependencies(job)) for job in to_run}
    jobs = {}
    for job in TopologicalSorter(earlier).static_order():
        needs = tuple(map(dag.jobid, earlier[job]))
        outputs = [_without_storage(output) for output in job.output]
        name = outputs[0] if outputs else job.rule.name
        logs = tuple(map(str, job.log))
        # A rule of the user's may make one of the planned outputs in place of ours.
        if Path(name) in planned and job.rule.params.get("code"):
            task, preset = planned[Path(name)]
            study = task.output.split("/")[1]
            jobs[dag.jobid(job)] = Job(name, f"{study} {task.function}", task.stage, study, preset, needs, logs)
        else:
            stage = "target" if job.is_norun else None
            jobs[dag.jobid(job)] = Job(name, job.rule.name, stage, needs=needs, logs=logs)
    return jobs


def _without_storage(output: Any) -> str:
    """A default storage provider puts its own folders before `results/`."""
    path = str(output)
    return path[path.rindex("/results/") + 1 :] if output.is_storage and "/results/" in path else path


def read_durations(path: Path) -> dict[str, float]:
    """In seconds, by each job's key. They only serve an estimate, so a file that cannot be used counts as empty."""
    try:
        return {key: float(seconds) for key, seconds in json.loads(path.read_bytes()).items() if 0 < seconds < 1e9}
    except (OSError, ValueError, TypeError, AttributeError):
        return {}


def add_durations(path: Path, durations: Mapping[str, float]) -> None:
    with suppress(OSError, TaishinError):
        write_text(path, json.dumps(read_durations(path) | dict(durations)))
