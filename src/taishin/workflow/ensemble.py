"""Plans the preset `ensemble`: a study again and again, with its assumed inputs and wave phases drawn anew."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from taishin.errors import InputError
from taishin.io.origins import read_inputs
from taishin.io.sources import source_digest
from taishin.motions.recipe import MotionRecipe
from taishin.settings import Settings
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study
from taishin.workflow.task import Result, Source, Task


class Ensemble(Settings):
    samples: Annotated[int, Field(ge=1, le=4096)] = 8
    """For each study. A larger number keeps the samples already run; powers of two cover the ranges most evenly."""
    seed: Annotated[int, Field(ge=0)] = 0
    """Of the Sobol sequence and of the random phases."""
    one_at_a_time: bool = False
    """Whether also to run each assumed input at both ends of its range, and rank those that move each claim."""


class Assumption(Settings):
    """An assumed number, at a dotted `key` of the study's own settings or of a `file` that it reads."""

    file: str | None
    key: str
    low: float
    high: float
    whole: bool

    @property
    def label(self) -> str:
        return f"{Path(self.file).stem}:{self.key}" if self.file else self.key

    def at(self, share: float) -> float:
        """The value at a share of the way through the range."""
        if self.whole:
            return int(min(self.low + share * (self.high - self.low + 1), self.high))
        return self.low + share * (self.high - self.low)


class Nominal(Settings):
    """All that a sample needs in order to plan the study as the nominal run did."""

    name: str
    content: dict[str, Any]
    motions: dict[str, MotionRecipe]
    cases_per_job: int
    calibration_digest: str
    """So that an edit to the calibration, which the nominal run does not use, makes the samples stale."""


@dataclass(frozen=True)
class EnsemblePlan:
    tasks: list[Task]
    results: dict[str, list[Result]]
    """The outputs of the `samples`, and of the one-at-a-time `variations`."""

    @property
    def shown(self) -> list[Result]:
        return [Result(task.output) for task in self.tasks if task.stage != "sample"]


def plan_ensemble(
    settings: Ensemble, study: Study, planner: Planner, file: Path, claims: Source | None
) -> EnsemblePlan:
    content = {key: value for key, value in read_inputs(file)[0].items() if key not in ("title", "presets")}
    nominal = Nominal(
        name=planner.name,
        content=content,
        motions=planner.motions_used,
        cases_per_job=planner.cases_per_job,
        calibration_digest=source_digest(study.calibration.partition(":")[0]) if study.calibration else "",
    )
    after = [Result(task.output) for task in planner.tasks.values() if task.stage in ("aggregate", "findings")]
    files = (*planner.sources.values(), *([claims] if claims else []))
    assumptions, folder = _assumptions(study, planner, file), f"{planner.folder}/ensemble"

    def run(name: str, function: str, **arguments: Any) -> Task:
        arguments |= {"nominal": nominal, "after": after}
        return Task("sample", f"{folder}/{name}.json", f"taishin.workflow.sample:{function}", arguments, files)

    samples = [
        run(f"sample-{number:04}", "sample", assumptions=assumptions, number=number, seed=settings.seed)
        for number in range(1, settings.samples + 1)
    ]
    variations = [
        run(f"vary-{_file_name(assumption.label)}-{end}", "variation", assumption=assumption, share=share)
        for assumption in (assumptions if settings.one_at_a_time else [])
        for end, share in (("low", 0.0), ("high", 1.0))
    ]
    results = {
        "samples": [Result(task.output) for task in samples],
        "variations": [Result(task.output) for task in variations],
    }
    shown = [
        Task(
            stage,
            f"{folder}/{stage}",
            f"taishin.report.ensemble_{stage}:{stage}",
            {"claims": claims, **results},
            (),
            planner.stand_ins,
        )
        for stage in ("tables", "figures")
    ]
    return EnsemblePlan([*samples, *variations, *shown], results)


def _assumptions(study: Study, planner: Planner, study_file: Path) -> list[Assumption]:
    found, settled = [], study.model_dump(by_alias=True)
    for file in (None, *sorted(name for name in planner.sources if name.endswith((".yaml", ".yml")))):
        for key, declared in read_inputs(Path(file or study_file))[1].items():
            if declared.origin != "assumed" or not declared.range or not isinstance(declared.value, int | float):
                continue
            if file and Path(file).is_absolute():
                raise InputError(
                    f"{file}: a sample works on a copy of this file, so give its path from the study folder"
                )
            # Whether `2` is a count is known for the study's own settings. Elsewhere, it is if its range is whole too.
            value = declared.value if file else _entry(settled, key)
            whole = isinstance(value, int) and all(end.is_integer() for end in declared.range)
            found.append(Assumption(file=file, key=key, low=declared.range[0], high=declared.range[1], whole=whole))
    return sorted(found, key=lambda assumption: assumption.label)


def _entry(node: Any, dotted: str) -> Any:
    for key in dotted.split("."):
        entries = (
            node.items() if isinstance(node, Mapping) else enumerate(node if isinstance(node, list | tuple) else [])
        )
        node = next((item for name, item in entries if str(name) == key), None)
    return node


def _file_name(label: str) -> str:
    return re.sub(r"[^\w.-]", lambda found: f"+{ord(found[0]):x}", label)
