"""All the tasks of a study folder."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from taishin.errors import InputError, located
from taishin.io.origins import read_inputs
from taishin.workflow.config import CLAIMS, STUDIES, read_config, read_motions, read_study, study_names
from taishin.workflow.ensemble import plan_ensemble
from taishin.workflow.planner import RESULTS, Planner, check_name, folder_of
from taishin.workflow.study import Study
from taishin.workflow.task import Result, Source, Task

LEDGER, REPORT = f"{RESULTS}/claims.csv", f"{RESULTS}/report"
_RESERVED = ("motions", "report", "logs", "claims.csv")


class Plan:
    """Reads the study folder that is the working directory. `overrides` replace keys of `config/config.yaml`."""

    def __init__(self, overrides: Mapping[str, Any] | None = None) -> None:
        self.config = read_config(overrides or {})
        self.tasks: dict[str, Task] = {}
        motions = read_motions()
        selected = study_names() if self.config.studies is None else list(dict.fromkeys(self.config.studies))
        summaries: dict[str, Result | Source] = {}
        for name in selected:
            study, planner = read_study(name, self.config.preset), Planner(name, motions, self.config.cases_per_job)
            with located(STUDIES / f"{name}.yaml"):
                if check_name(name, "study") in _RESERVED:
                    raise InputError(f"a study cannot be called '{name}', which results/ uses for itself")
                study.plan(planner)
            self.tasks |= planner.tasks
            summaries[name] = self._add(self._summary(study, planner))

        # Running one study keeps what the others gave last time in the report, marked as such.
        earlier = [name for name in study_names() if name not in selected and Path(_summary_path(name)).is_file()]
        summaries |= {name: Source(_summary_path(name)) for name in earlier}
        ordered = [summaries[name] for name in sorted(summaries)]
        self._add(Task("ledger", LEDGER, "taishin.report.ledger:ledger", {"summaries": ordered}))
        self._add(Task("report", REPORT, "taishin.report.pages:pages", {"summaries": ordered, "earlier": earlier}))

    def outputs(self, *stages: str) -> list[str]:
        return [task.output for task in self.tasks.values() if task.stage in stages]

    def task(self, output: str) -> Task:
        if output not in self.tasks:
            raise InputError(f"no study asks for {output}")
        return self.tasks[output]

    def _add(self, task: Task) -> Result:
        self.tasks[task.output] = task
        return Result(task.output)

    def _summary(self, study: Study, planner: Planner) -> Task:
        files = [str(STUDIES / f"{planner.name}.yaml"), *(f for f in planner.sources if f.endswith((".yaml", ".yml")))]
        inputs = [
            {"file": file, "key": key, **declaration.model_dump(mode="json")}
            for file in files
            for key, declaration in read_inputs(Path(file))[1].items()
        ]
        about = {"name": planner.name, "title": study.title, "method": study.method, "preset": self.config.preset}
        made = {task.stage: Result(task.output) for task in planner.tasks.values()}
        claims = CLAIMS / f"{planner.name}.csv"
        arguments: dict[str, Any] = {
            "about": about | {"stand_ins": planner.stand_ins, "inputs": inputs},
            "claims": Source(claims) if claims.is_file() else None,
            "findings": made.get("findings"),
            "after": [made[stage] for stage in ("aggregate", "figures", "tables") if stage in made],
        }
        if self.config.preset == "ensemble":
            ensemble = plan_ensemble(self.config.ensemble, study, planner, Path(files[0]), arguments["claims"])
            self.tasks |= {task.output: task for task in ensemble.tasks}
            arguments |= ensemble.results | {"after": arguments["after"] + ensemble.shown}
        return Task("summary", _summary_path(planner.name), "taishin.report.ledger:summary", arguments)


def _summary_path(study: str) -> str:
    return f"{folder_of(study)}/summary.json"
