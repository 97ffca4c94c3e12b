"""Plans the preset `ensemble`: a study again and again, with its assumed inputs and wave phases drawn anew."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from taishin.errors import InputError, located
from taishin.io.origins import Declaration, read_inputs
from taishin.settings import Settings
from taishin.workflow.repeats import Change, Repeats, check_can_be_copied
from taishin.workflow.task import Result, Task
from taishin.workflow.trials import readings


class Ensemble(Settings):
    samples: Annotated[int, Field(ge=1, le=4096)] = 8
    """For each study. A larger number keeps the samples already run; powers of two cover the ranges most evenly."""
    seed: Annotated[int, Field(ge=0)] = 0
    """Of the Sobol sequence and of the random phases."""
    one_at_a_time: bool = False
    """Whether also to run each assumed input at both ends of its range, and rank those that move each claim."""


class Assumption(Settings):
    """An assumed input, at a dotted `key` of the study's own settings or of a `file` that it reads."""

    file: str | None
    key: str
    low: float = 0.0
    high: float = 0.0
    whole: bool = False
    choices: list[Any] = Field(default_factory=list)
    """In place of a range: its value and its other readings."""

    @property
    def label(self) -> str:
        return f"{Path(self.file).stem}:{self.key}" if self.file else self.key

    def at(self, share: float) -> Any:
        """The value at a share of the way through the range or the choices."""
        if self.choices:
            return self.choices[min(int(share * len(self.choices)), len(self.choices) - 1)]
        if self.whole:
            return int(min(self.low + share * (self.high - self.low + 1), self.high))
        return self.low + share * (self.high - self.low)


@dataclass(frozen=True)
class EnsemblePlan:
    tasks: list[Task]
    results: dict[str, list[Result]]
    """The outputs of the `samples`, and of the one-at-a-time `variations`."""

    @property
    def shown(self) -> list[Result]:
        return [Result(task.output) for task in self.tasks if task.stage != "sample"]


def plan_ensemble(settings: Ensemble, repeats: Repeats) -> EnsemblePlan:
    planner = repeats.planner
    assumptions = _assumptions(repeats)
    fixed = [Change(key=key, value=value) for key, value in repeats.study.presets.get("sample", {}).items()]
    other_plans = [repeats.planned([*fixed, change], planner.recipes) for _, change in readings(repeats)]
    with located("presets.sample"):
        other_plans.append(repeats.planned(fixed, planner.recipes))

    def task(name: str, function: str, **arguments: Any) -> Task:
        return repeats.task(f"ensemble/{name}", function, {"fixed": fixed, **arguments}, other_plans)

    samples = []
    for number in range(1, settings.samples + 1):
        samples.append(
            task(f"sample-{number:04}", "sample", assumptions=assumptions, number=number, seed=settings.seed)
        )

    variations = []
    for assumption in assumptions if settings.one_at_a_time else []:
        for end, share in (("low", 0.0), ("high", 1.0)):
            name = f"vary-{_file_name(assumption.label)}-{end}"
            variations.append(task(name, "variation", assumption=assumption, share=share))

    results = {
        "samples": [Result(task.output) for task in samples],
        "variations": [Result(task.output) for task in variations],
    }
    shown = {"claims": repeats.claims, **results}
    folder = f"{planner.folder}/ensemble"
    tables = Task("tables", f"{folder}/tables", "taishin.report.ensemble_tables:tables", shown, planner.stand_ins)
    figures = Task("figures", f"{folder}/figures", "taishin.report.ensemble_figures:figures", shown, planner.stand_ins)
    return EnsemblePlan([*samples, *variations, tables, figures], results)


def _assumptions(repeats: Repeats) -> list[Assumption]:
    found = []
    settled = repeats.study.model_dump(by_alias=True)
    for key, declared in _drawn(repeats.declarations).items():
        # The study's own settings know whether `2` is a count. In another file, it is if its range is whole too.
        found.append(_assumption(None, key, declared, _entry(settled, key)))
    for file, source in repeats.planner.sources.items():
        if not source.is_yaml:
            continue
        if not Path(file).exists():
            raise InputError(f"{file}: an ensemble is planned from this file's assumed inputs, so make it first")
        for key, declared in _drawn(read_inputs(Path(file))[1]).items():
            check_can_be_copied(file)
            found.append(_assumption(file, key, declared, declared.value))
    return sorted(found, key=lambda assumption: assumption.label)


def _drawn(declarations: Mapping[str, Declaration]) -> dict[str, Declaration]:
    """The assumed numbers that have a range, and the inputs that have other readings."""
    return {
        key: declared
        for key, declared in declarations.items()
        if declared.readings
        or (declared.origin == "assumed" and declared.range and isinstance(declared.value, int | float))
    }


def _assumption(file: str | None, key: str, declared: Declaration, value: Any) -> Assumption:
    if not declared.range:
        return Assumption(file=file, key=key, choices=[declared.value, *declared.readings.values()])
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
