"""Plans a study's trials, and the other readings of its assumed inputs, which are trials of one change."""

from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from taishin.errors import InputError, located
from taishin.io.files import read_text
from taishin.io.origins import Declaration, read_inputs
from taishin.io.validation import validated
from taishin.motions.recipe import MotionRecipe
from taishin.settings import suggestion
from taishin.workflow.planner import check_name
from taishin.workflow.repeats import Change, Repeats, check_can_be_copied
from taishin.workflow.study import Trial
from taishin.workflow.task import Task


class Reading(NamedTuple):
    name: str
    change: Change


def readings(repeats: Repeats) -> Iterator[Reading]:
    """Those of the study's file, and of the files that it reads."""
    by_file: dict[str | None, dict[str, Declaration]] = {None: repeats.declarations}
    for file, source in repeats.planner.sources.items():
        # Few files have any, and a large model is slow to parse.
        if source.is_yaml and Path(file).is_file() and "readings" in read_text(Path(file)):
            by_file[file] = read_inputs(Path(file))[1]
    for declaring_file, declarations in by_file.items():
        for key, declared in declarations.items():
            for name, value in declared.readings.items():
                if declaring_file:
                    check_can_be_copied(declaring_file)
                yield Reading(name, Change(file=declaring_file, key=key, value=value))


def plan_trials(repeats: Repeats, with_readings: bool, with_trials: bool) -> list[Task]:
    tasks = []
    names = list(repeats.study.trials)
    for name, change in readings(repeats) if with_readings else ():
        if name in names:
            raise InputError(f"two trials or readings are called '{name}'")
        names.append(name)
        trial = Trial(title=f"The other reading of {change.key}: {change.value}")
        with located(f"{change.key}.readings.{name}"):
            tasks.append(_task(repeats, name, trial, [change], is_reading=True))
    for name, trial in repeats.study.trials.items() if with_trials else ():
        changes = [Change(key=key, value=value) for key, value in trial.set.items()]
        with located(f"trials.{name}"):
            tasks.append(_task(repeats, name, trial, changes, is_reading=False))
    return tasks


def _task(repeats: Repeats, name: str, trial: Trial, changes: list[Change], is_reading: bool) -> Task:
    if "<" in check_name(name, "trial"):
        raise InputError("its name cannot have angle brackets")
    if trial.refit and not repeats.study.calibration:
        raise InputError("refit: this study has no calibrated inputs")
    changed_motions = _changed_motions(repeats, trial)
    planner = repeats.planned(changes, dict(repeats.planner.recipes) | changed_motions)
    for motion in changed_motions.keys() - planner.motions_used.keys():
        raise InputError(f"motions: the study does not use '{motion}', so the trial would change nothing there")
    arguments = {
        "about": {"name": name, "title": trial.title, "is_reading": is_reading},
        "changes": changes,
        "motions": changed_motions,
        "refit": trial.refit,
        "claims": trial.claims,
    }
    return repeats.task(f"trials/{name}", "trial", arguments, [planner])


def _changed_motions(repeats: Repeats, trial: Trial) -> dict[str, MotionRecipe]:
    recipes = repeats.planner.recipes
    changed: dict[str, MotionRecipe] = {}
    for name, values in trial.motions.items():
        if name not in recipes:
            raise InputError(f"motions: '{name}' is not in config/motions.yaml; {suggestion(name, list(recipes))}")
        with located(f"motions.{name}"):
            changed[name] = validated(MotionRecipe, recipes[name].model_dump(exclude_unset=True) | values)
    return changed
