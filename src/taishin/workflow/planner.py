"""The calls with which a study declares its tasks."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from taishin.constants import TABLE_SUFFIXES
from taishin.errors import InputError, located
from taishin.motions.recipe import MotionRecipe
from taishin.motions.suites.listing import list_records
from taishin.motions.suites.settings import ScaleTo, Suite
from taishin.motions.target_names import is_built_in
from taishin.settings import suggestion
from taishin.workflow.task import Result, Source, Stage, Task

RESULTS = "results"
MOTIONS_FOLDER = f"{RESULTS}/motions"
SUITE = "records"
"""What a note on stand-ins calls a study's suite."""
MOST_TASKS = 20_000
T = TypeVar("T")


def check_name(name: str, what: str) -> str:
    """Names become file names and Snakemake wildcards."""
    if not name or name.startswith(".") or len(name.encode()) > 120 or re.search(r"[/\\{}\x00-\x1f]", name):
        raise InputError(f"the {what} name {name!r} cannot name a file: avoid slashes, braces and a leading dot")
    return name


def folder_of(study: str) -> str:
    return f"{RESULTS}/{_for_snakemake(study)}"


def _for_snakemake(path: str) -> str:
    """It takes `<name>` in a path for a variable, so the brackets are written in their full-width forms."""
    return path.replace("<", "＜").replace(">", "＞")


class Planner:
    """Each call declares `function(**arguments)` and returns the path of its output, to pass to later calls.

    `function` is `"module:name"`. Its arguments are JSON values or settings, and arrive converted to the types that
    it annotates, so a path arrives as a `Path`. Give each task only what it uses: any change to them runs it again.
    """

    def __init__(self, name: str, motions: Mapping[str, MotionRecipe], cases_per_job: int) -> None:
        self.name = name
        self.cases_per_job = cases_per_job
        self.folder = folder_of(name)
        self.tasks: dict[str, Task] = {}
        self.sources: dict[str, Source] = {}
        self.motions_used: dict[str, MotionRecipe] = {}
        self.recipes = motions
        self._suite_stand_ins: dict[str, str] = {}
        self._further_batches = 0
        """The jobs that there would not be with any number of cases in a job."""

    @property
    def stand_ins(self) -> dict[str, str]:
        named = {name: recipe.stand_in for name, recipe in self.motions_used.items() if recipe.stand_in}
        return named | self._suite_stand_ins

    def file(self, path: str) -> Source:
        """A file of the study folder, which becomes an input of every task that has it among its arguments.

        It need not exist yet, if another rule makes it. The origins that a YAML file declares are listed in the report.
        """
        placeholder = re.search(r"\{.*\}|<\w+>", path)
        if placeholder:
            raise InputError(f"{path}: Snakemake would take {placeholder[0]} for a variable; rename the file")
        return self.sources.setdefault(path, Source(path))

    def model_file(self, path: str) -> Source | Result:
        """A user's model file, or the one that is made from a user's table of storeys."""
        file = self.file(path)
        if not path.lower().endswith(TABLE_SUFFIXES):
            return file
        return self.model("imported", "taishin.exchange.storey_table:study_model", file=file)

    def batches(self, cases: Sequence[T], weight: int = 1) -> list[list[T]]:
        """`cases` in lists of about `cases_per_job`, where each counts as `weight` cases."""
        size = max(1, self.cases_per_job // weight)
        batches = [list(cases[start : start + size]) for start in range(0, len(cases), size)]
        self._further_batches += max(len(batches) - 1, 0)
        return batches

    def motion(self, name: str) -> Result:
        """A motion from `config/motions.yaml`, which `read_record` reads. Studies share it."""
        if name not in self.recipes:
            raise InputError(
                f"the motion '{name}' is not in config/motions.yaml; {suggestion(name, list(self.recipes))}"
            )
        recipe = self.recipes[name]
        self.motions_used[name] = recipe
        output = _for_snakemake(f"{MOTIONS_FOLDER}/{check_name(name, 'motion')}.nc")
        files = tuple(map(self.file, recipe.files))
        function = "taishin.motions.make:motion_dataset"
        self.tasks[output] = Task("motion", output, function, {"recipe": recipe}, other_files=files)
        return Result(output)

    def records(self, suite: Suite) -> dict[str, MotionRecipe]:
        """The records of a suite, by name. Give each to `suite_motion`, or to `solve_record`."""
        if suite.stand_in:
            self._suite_stand_ins[SUITE] = suite.stand_in
        with located("records"):
            recipes = list_records(suite, uses_table=self.file)
            for name in recipes:
                if check_name(name, "record") in self.motions_used:
                    raise InputError(f"'{name}' is the name of a record, and of one of the study's `motions` too")
        return recipes

    def suite_motion(self, name: str, recipe: MotionRecipe, scale_to: ScaleTo | None, model: str) -> Result:
        """A record of a suite as a motion, which `read_record` reads. `model` gives any first period to scale at."""
        needs_model = scale_to and scale_to.intensity.needs_first_period
        arguments: dict[str, Any] = {"recipe": recipe, "scale_to": scale_to, "model": model if needs_model else None}
        if scale_to and scale_to.target and not is_built_in(scale_to.target):
            # As a Source, it becomes an input of the task.
            arguments["scale_to"] = scale_to.model_copy(update={"target": self.file(scale_to.target)})
        output = _for_snakemake(f"{MOTIONS_FOLDER}/{self.name}/{name}.nc")
        task = Task("motion", output, "taishin.analysis.suites:suite_motion", arguments)
        return self._declare(self._reading(task, recipe, by_velocity=bool(scale_to and scale_to.pgv)))

    def solve_record(
        self, name: str, function: str, /, recipe: MotionRecipe, by_velocity: bool, **arguments: Any
    ) -> Result:
        """As `solve`, but the function reads a record of a suite itself, from `recipe`. That saves a job.

        `by_velocity` says whether it relies on the record's peak velocity.
        """
        output = self.solve(name, function, recipe=recipe, **arguments)
        self.tasks[output] = self._reading(self.tasks[output], recipe, by_velocity)
        return output

    def _reading(self, task: Task, recipe: MotionRecipe, by_velocity: bool) -> Task:
        files = tuple(map(self.file, recipe.files))
        return replace(task, other_files=files, record_check={"recipe": recipe, "by_velocity": by_velocity})

    def model(self, name: str, function: str, /, **arguments: Any) -> Result:
        """The function returns a Model, which is stored as a model file that `read_model` reads."""
        return self._add("model", f"models/{check_name(name, 'model')}.yaml", function, arguments)

    def solve(self, name: str, function: str, /, **arguments: Any) -> Result:
        """The function returns a Dataset. A slash in `name` makes a folder."""
        for part in name.split("/"):
            check_name(part, "run")
        return self._add("solve", f"runs/{name}.nc", function, arguments)

    def dataset(self, function: str, /, **arguments: Any) -> Result:
        """The function returns the study's one Dataset."""
        return self._add("aggregate", f"{self.name}.nc", function, arguments)

    def figures(self, function: str, /, **arguments: Any) -> None:
        """The function yields Plots."""
        self._add("figures", "figures", function, arguments, self.stand_ins)

    def tables(self, function: str, /, **arguments: Any) -> None:
        """The function yields Tables."""
        self._add("tables", "tables", function, arguments, self.stand_ins)

    def claims(self, function: str, /, **arguments: Any) -> None:
        """The function yields a Finding for each row of `data/claims/<study>.csv`."""
        self._add("findings", "findings.json", function, arguments, self.stand_ins)

    def _add(
        self,
        stage: Stage,
        name: str,
        function: str,
        arguments: dict[str, Any],
        stand_ins: Mapping[str, str] | None = None,
    ) -> Result:
        if not isinstance(function, str) or ":" not in function:
            raise InputError(f"a task's function should be given as the text 'module:name', not {function!r}")
        output = f"{self.folder}/{_for_snakemake(name)}"
        return self._declare(Task(stage, output, function, arguments, stand_ins=stand_ins))

    def _declare(self, task: Task) -> Result:
        if self.tasks.setdefault(task.output, task) != task:
            raise InputError(f"two different cases would both be written to {task.output}")
        if len(self.tasks) > MOST_TASKS:
            advice = "raise cases_per_job" if self._further_batches else "split it into several studies"
            raise InputError(f"needs more than the limit of {MOST_TASKS:,} jobs; {advice}")
        return Result(task.output)
