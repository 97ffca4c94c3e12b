"""Carries out a study's tasks in this process, without Snakemake."""

import csv
import json
import pkgutil
from pathlib import Path

from pydantic import ConfigDict, validate_call

from taishin.io.validation import validated
from taishin.motions.recipe import MotionRecipe
from taishin.workflow.job import carry_out
from taishin.workflow.planner import Planner


def run_study(study, name, motions, last_stages):
    """Make the study's dataset and the outputs of `last_stages`, and return its folder of results."""
    recipes = {motion: validated(MotionRecipe, recipe) for motion, recipe in motions.items()}
    planner = Planner(name, recipes, 24)
    study.plan(planner)
    for task in planner.tasks.values():
        if task.stage in ("motion", "model", "solve", "aggregate", *last_stages):
            Path(task.output).parent.mkdir(parents=True, exist_ok=True)
            carry_out(json.loads(task.settings))
    return Path("results", name)


def items_of(task):
    """A function that yields the task's figures or tables without saving them, and the titles of its motions."""
    settings = json.loads(task.settings)
    converting = validate_call(config=ConfigDict(arbitrary_types_allowed=True))
    function = converting(pkgutil.resolve_name(settings["function"]))
    return lambda: function(**settings["arguments"]), settings["appearance"]["arguments"]["motion_titles"]


def read_rows(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))
