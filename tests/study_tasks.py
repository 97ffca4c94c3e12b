"""Carries out a study's tasks in this process, without Snakemake."""

import csv
import json
from pathlib import Path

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


def read_rows(path):
    with path.open(encoding="utf-8-sig") as file:
        return list(csv.DictReader(file))
