"""Plans a job that repeats a whole study with some inputs changed: a trial, or a sample of an ensemble."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from taishin.errors import InputError
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.motions.recipe import MotionRecipe
from taishin.registry import STUDY_KINDS
from taishin.settings import Settings
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study
from taishin.workflow.task import Result, Source, Task

_NOT_INPUTS = ("title", "presets", "trials")


class Change(Settings):
    """A value at a dotted `key` of the study's own settings, or of a `file` that it reads."""

    file: str | None = None
    key: str
    value: Any


class Nominal(Settings):
    """All that such a job needs in order to plan the study as the nominal run did."""

    name: str
    content: dict[str, Any]
    motions: dict[str, MotionRecipe]
    cases_per_job: int


class Repeats:
    """What the repeats of one study read and run. `planner` has planned the nominal run, under `preset`."""

    def __init__(self, study: Study, planner: Planner, file: Path, preset: str, claims: Source | None) -> None:
        self.study = study
        self.planner = planner
        self.claims = claims
        content, self.declarations = read_inputs(file)
        content = with_values(content, study.presets.get(preset, {}))
        self._content = {key: value for key, value in content.items() if key not in _NOT_INPUTS}

    def planned(self, changes: Iterable[Change], motions: Mapping[str, MotionRecipe]) -> Planner:
        """The plan with these changes. So a mistake in one is found before anything runs."""
        values = {change.key: change.value for change in changes if not change.file}
        study: Study = validated(type(self.study), with_values(self._content, values))
        planner = Planner(self.planner.name, motions, self.planner.cases_per_job)
        study.plan(planner)
        return planner

    def task(self, path: str, function: str, arguments: Mapping[str, Any], others: Iterable[Planner] = ()) -> Task:
        """`path` is within the study's results. `others` are the changed plans, which may read further files."""
        planners = [self.planner, *others]
        motions: dict[str, MotionRecipe] = {}
        files = [self.claims] if self.claims else []
        modules = {STUDY_KINDS.module_of(self.study.kind)}
        for planner in planners:
            motions |= {name: self.planner.recipes[name] for name in planner.motions_used}
            files += planner.sources.values()
            modules |= {task.module for task in _computing(planner)}
        if self.study.calibration:
            modules.add(self.study.calibration.partition(":")[0])

        nominal = Nominal(
            name=self.planner.name, content=self._content, motions=motions, cases_per_job=self.planner.cases_per_job
        )
        reused = [Result(task.output) for task in _computing(self.planner)]
        return Task(
            "sample",
            f"{self.planner.folder}/{path}.json",
            f"taishin.workflow.sample:{function}",
            {"nominal": nominal, "reused": reused, **arguments},
            other_files=tuple(dict.fromkeys(files)),
            other_modules=tuple(sorted(modules)),
        )


def check_can_be_copied(file: str) -> None:
    if Path(file).is_absolute():
        raise InputError(
            f"{file}: a sample or trial works on a copy of this file, so give its path from the study folder"
        )


def _computing(planner: Planner) -> list[Task]:
    return [task for task in planner.tasks.values() if task.stage not in ("figures", "tables")]
