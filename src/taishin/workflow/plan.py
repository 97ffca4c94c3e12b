"""All the tasks of a study folder."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from taishin.errors import InputError, located
from taishin.registry import load_plugins
from taishin.workflow.appearance import check_appearance, with_appearance
from taishin.workflow.config import CLAIMS, CONFIG, read_config, read_motions, read_study, study_file, study_names
from taishin.workflow.ensemble import plan_ensemble
from taishin.workflow.paper_notes import read_abstract, read_causes, read_index
from taishin.workflow.planner import RESULTS, Planner, check_name, folder_of
from taishin.workflow.repeats import Repeats
from taishin.workflow.task import Result, Source, Task
from taishin.workflow.trials import plan_trials

LEDGER = f"{RESULTS}/claims.csv"
REPORT = f"{RESULTS}/report"
_RESERVED = ("motions", "report", "logs", "claims.csv")


class Plan:
    """Reads the study folder that is the working directory.

    `overrides` replace keys of `config/config.yaml`. `results_in` is the folder that holds `results/`.
    """

    def __init__(self, overrides: Mapping[str, Any] | None = None, results_in: Path = Path()) -> None:
        self.config = read_config(overrides or {})
        with located(CONFIG):
            load_plugins(self.config.plugins)
            check_appearance(self.config.figures)
        self.tasks: dict[str, Task] = {}
        """By output. Each comes after those that it reads."""
        self.studies = study_names() if self.config.studies is None else list(dict.fromkeys(self.config.studies))
        self._motions = read_motions()
        self._motion_titles: dict[str, str] = {}
        """Of the study that is being added, so that a new title redraws only the figures that show it."""
        for name in self.studies:
            self._add_study(name)
        self._motion_titles = {name: recipe.title for name, recipe in self._motions.items() if recipe.title}
        self._add_report(results_in)

    def outputs(self, *stages: str) -> list[str]:
        """Of the stages named, or of all."""
        return [task.output for task in self.tasks.values() if not stages or task.stage in stages]

    def _add(self, task: Task) -> None:
        self.tasks[task.output] = with_appearance(task, self.config.figures, self._motion_titles)

    def _add_study(self, name: str) -> None:
        study = read_study(name, self.config.preset)
        planner = Planner(name, self._motions, self.config.cases_per_job)
        with located(study_file(name)):
            if check_name(name, "study") in _RESERVED:
                raise InputError(f"a study cannot be called '{name}', which results/ uses for itself")
            study.plan(planner)
        self._motion_titles = {name: recipe.title for name, recipe in planner.motions_used.items() if recipe.title}
        for task in planner.tasks.values():
            self._add(task)

        claims_file = CLAIMS / f"{name}.csv"
        claims = Source(claims_file) if claims_file.is_file() else None
        repeats = Repeats(study, planner, study_file(name), self.config.preset, claims)
        arguments = self._summary_arguments(repeats)
        with located(study_file(name)):
            trials = plan_trials(repeats, self.config.preset != "quick", self.config.trials)
        arguments["trials"] = [Result(task.output) for task in trials]
        arguments["after"] += self._add_trials(repeats, trials)
        arguments["after"] += self._add_workbook(planner, arguments)
        self._add_index(repeats)
        if self.config.preset == "ensemble":
            with located(study_file(name)):
                ensemble = plan_ensemble(self.config.ensemble, repeats)
            for task in ensemble.tasks:
                self._add(task)
            arguments |= ensemble.results
            arguments["after"] += ensemble.shown
        self._add(Task("summary", _summary_path(name), "taishin.report.ledger:summary", arguments))

    def _add_trials(self, repeats: Repeats, trials: list[Task]) -> list[Result]:
        """Gives the path of their tables, if there are any."""
        if not trials:
            return []
        for task in trials:
            self._add(task)
        output = f"{repeats.planner.folder}/trials/tables"
        arguments = {"claims": repeats.claims, "trials": [Result(task.output) for task in trials]}
        self._add(Task("tables", output, "taishin.report.trial_tables:tables", arguments, repeats.planner.stand_ins))
        return [Result(output)]

    def _add_index(self, repeats: Repeats) -> None:
        """Only the study of a paper has one."""
        entries = read_index(type(repeats.study))
        if not entries:
            return
        tasks = repeats.planner.tasks.values()
        folders = {task.stage: Result(task.output) for task in tasks if task.stage in ("figures", "tables")}
        output = f"{repeats.planner.folder}/index.csv"
        self._add(Task("index", output, "taishin.report.index:index", {"entries": entries, "folders": folders}))

    def _add_workbook(self, planner: Planner, summary: Mapping[str, Any]) -> list[Result]:
        """Gives its path, unless the study has nothing to put in one."""
        made = {task.stage: Result(task.output) for task in planner.tasks.values()}
        if not made.keys() & {"aggregate", "tables"}:
            return []
        arguments = {"dataset": made.get("aggregate"), "tables": made.get("tables")}
        arguments |= {name: summary[name] for name in ("claims", "findings", "causes", "trials")}
        output = f"{planner.folder}/{Path(planner.folder).name}.xlsx"
        self._add(Task("workbook", output, "taishin.report.workbook:workbook", arguments))
        return [Result(output)]

    def _summary_arguments(self, repeats: Repeats) -> dict[str, Any]:
        study = repeats.study
        planner = repeats.planner
        about = {
            "name": planner.name,
            "title": study.title,
            "method": study.method,
            "preset": self.config.preset,
            "stand_ins": planner.stand_ins,
            "abstract": read_abstract(type(study)),
            "has_index": bool(read_index(type(study))),
        }
        made = {task.stage: Result(task.output) for task in planner.tasks.values()}
        return {
            "about": about,
            # The study's file is config and no input, so that only a changed value counts.
            "declared": {str(study_file(planner.name)): repeats.declarations},
            "declaring_files": {path: source for path, source in planner.sources.items() if source.is_yaml},
            "claims": repeats.claims,
            "findings": made.get("findings"),
            "causes": read_causes(type(study)) if "findings" in made else {},
            "after": [made[stage] for stage in ("aggregate", "figures", "tables") if stage in made],
        }

    def _add_report(self, results_in: Path) -> None:
        # Running one study keeps what the others gave last time in the report, marked as such.
        others = [name for name in study_names() if name not in self.studies]
        earlier = [name for name in others if (results_in / _summary_path(name)).is_file()]
        summaries = [Result(_summary_path(name)) for name in sorted(self.studies + earlier)]
        self._add(Task("ledger", LEDGER, "taishin.report.ledger:ledger", {"summaries": summaries}))
        shown = [Result(output) for output in self.outputs("figures", "tables", "index")]
        arguments = {"summaries": summaries, "earlier": earlier, "shown": shown}
        self._add(Task("report", REPORT, "taishin.report.pages:pages", arguments))


def _summary_path(study: str) -> str:
    return f"{folder_of(study)}/summary.json"
