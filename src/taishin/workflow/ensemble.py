"""Plans the preset `ensemble`: a study again and again, with its assumed inputs and wave phases drawn anew."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from taishin.errors import InputError
from taishin.io.origins import Declaration, read_inputs
from taishin.motions.recipe import MotionRecipe
from taishin.registry import STUDY_KINDS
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
    draws = _Draws(study, planner, file, claims)
    assumptions = _assumptions(study, planner, file)

    samples = []
    for number in range(1, settings.samples + 1):
        arguments = {"assumptions": assumptions, "number": number, "seed": settings.seed}
        samples.append(draws.task(f"sample-{number:04}", "sample", arguments))

    variations = []
    for assumption in assumptions if settings.one_at_a_time else []:
        for end, share in (("low", 0.0), ("high", 1.0)):
            name = f"vary-{_file_name(assumption.label)}-{end}"
            variations.append(draws.task(name, "variation", {"assumption": assumption, "share": share}))

    results = {
        "samples": [Result(task.output) for task in samples],
        "variations": [Result(task.output) for task in variations],
    }
    shown = {"claims": claims, **results}
    folder = f"{planner.folder}/ensemble"
    tables = Task("tables", f"{folder}/tables", "taishin.report.ensemble_tables:tables", shown, planner.stand_ins)
    figures = Task("figures", f"{folder}/figures", "taishin.report.ensemble_figures:figures", shown, planner.stand_ins)
    return EnsemblePlan([*samples, *variations, tables, figures], results)


class _Draws:
    """What every sample and variation of one study reads and runs."""

    def __init__(self, study: Study, planner: Planner, file: Path, claims: Source | None) -> None:
        content, _ = read_inputs(file)
        self._nominal = Nominal(
            name=planner.name,
            content={key: value for key, value in content.items() if key not in ("title", "presets")},
            motions=planner.motions_used,
            cases_per_job=planner.cases_per_job,
        )
        self._folder = f"{planner.folder}/ensemble"
        self._files = list(planner.sources.values())
        if claims:
            self._files.append(claims)

        computing = [task for task in planner.tasks.values() if task.stage not in ("figures", "tables")]
        self._reused = [Result(task.output) for task in computing]
        self._modules = {task.module for task in computing} | {STUDY_KINDS.module_of(study.kind)}
        if study.calibration:
            self._modules.add(study.calibration.partition(":")[0])

    def task(self, name: str, function: str, arguments: Mapping[str, Any]) -> Task:
        return Task(
            "sample",
            f"{self._folder}/{name}.json",
            f"taishin.workflow.sample:{function}",
            {"nominal": self._nominal, "reused": self._reused, **arguments},
            other_files=tuple(self._files),
            other_modules=tuple(sorted(self._modules)),
        )


def _assumptions(study: Study, planner: Planner, study_file: Path) -> list[Assumption]:
    found = []
    settled = study.model_dump(by_alias=True)
    for key, declared in _assumed_numbers(study_file).items():
        # The study's own settings know whether `2` is a count. In another file, it is if its range is whole too.
        found.append(_assumption(None, key, declared, _entry(settled, key)))
    for file, source in planner.sources.items():
        if not source.is_yaml:
            continue
        if not Path(file).exists():
            raise InputError(f"{file}: an ensemble is planned from this file's assumed inputs, so make it first")
        for key, declared in _assumed_numbers(Path(file)).items():
            if Path(file).is_absolute():
                raise InputError(
                    f"{file}: a sample works on a copy of this file, so give its path from the study folder"
                )
            found.append(_assumption(file, key, declared, declared.value))
    return sorted(found, key=lambda assumption: assumption.label)


def _assumed_numbers(file: Path) -> dict[str, Declaration]:
    _, declarations = read_inputs(file)
    return {
        key: declared
        for key, declared in declarations.items()
        if declared.origin == "assumed" and declared.range and isinstance(declared.value, int | float)
    }


def _assumption(file: str | None, key: str, declared: Declaration, value: Any) -> Assumption:
    assert declared.range
    low, high = declared.range
    whole = isinstance(value, int) and low.is_integer() and high.is_integer()
    return Assumption(file=file, key=key, low=low, high=high, whole=whole)


def _entry(node: Any, dotted: str) -> Any:
    """The value at a dotted key, or None."""
    for key in dotted.split("."):
        if isinstance(node, list | tuple):
            node = dict(enumerate(node))
        if not isinstance(node, Mapping):
            return None
        node = {str(name): item for name, item in node.items()}.get(key)
    return node


def _file_name(label: str) -> str:
    return re.sub(r"[^\w.-]", lambda found: f"+{ord(found[0]):x}", label)
