"""One draw of an ensemble: the whole of a study in one job, in a scratch copy of the study folder.

Calibration decides what the later tasks are, so they cannot be planned before the job starts.
"""

import json
import os
import tempfile
import warnings
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager
from pathlib import Path
from typing import Any

import numpy as np
from scipy.stats import qmc

from taishin.errors import TaishinError
from taishin.io.datasets import read_dataset
from taishin.io.files import read_text
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.io.yaml_files import write_yaml
from taishin.motions.read import read_record
from taishin.motions.recipe import MotionRecipe
from taishin.workflow.calibrate import fitted_values
from taishin.workflow.config import CLAIMS, study_class
from taishin.workflow.ensemble import Assumption, Nominal
from taishin.workflow.job import carry_out
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study


def sample(
    nominal: Nominal, assumptions: list[Assumption], number: int, seed: int, after: list[Path]
) -> dict[str, Any]:
    """Point `number`, from 1, of a scrambled Sobol sequence, which does not depend on how many follow it."""
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        shares = qmc.Sobol(max(len(assumptions), 1), seed=seed).random(number)[-1].tolist()
    seeds = {
        name: int(np.random.SeedSequence([seed, number, phase]).generate_state(1)[0])
        for name, recipe in nominal.motions.items()
        if (phase := assumed_phase(recipe)) is not None
    }
    return _draw(nominal, [(one, one.at(share)) for one, share in zip(assumptions, shares, strict=False)], seeds)


def assumed_phase(recipe: MotionRecipe) -> int | None:
    """A number for a phase that is random or stands in for a lost one. Waves that share a phase go on sharing one."""
    if recipe.record and recipe.target and recipe.stand_in:
        return zlib.crc32(recipe.record.model_dump_json().encode())
    return recipe.seed


def variation(nominal: Nominal, assumption: Assumption, share: float, after: list[Path]) -> dict[str, Any]:
    """One input at an end of its range, and all else as in the nominal run."""
    return _draw(nominal, [(assumption, assumption.at(share))], {})


def _draw(nominal: Nominal, drawn: Sequence[tuple[Assumption, float]], seeds: Mapping[str, int]) -> dict[str, Any]:
    """A draw that cannot be calibrated or solved is a result too, and says why."""
    draw: dict[str, Any] = {
        "format_version": 1,
        "inputs": {one.label: value for one, value in drawn},
        "seeds": dict(seeds),
        "calibrated": {},
    }
    values = {one.key: value for one, value in drawn if not one.file}
    no_record = {"record": None, "transverse": None, "principal": False}
    motions = nominal.motions | {
        name: nominal.motions[name].model_copy(update=no_record | {"seed": seed}) for name, seed in seeds.items()
    }
    runner = _Runner(_planned(nominal, {}, nominal.motions)[1])
    with _mirror([*runner.sources, str(CLAIMS / f"{nominal.name}.csv")]):
        for file in {one.file for one, _ in drawn if one.file}:
            changes = {one.key: value for one, value in drawn if one.file == file}
            write_yaml(Path(file), with_values(read_inputs(Path(file))[0], changes))
        try:
            study, planner = _planned(nominal, values, motions)
            if study.calibration:
                fitted = fitted_values(
                    nominal.name, study, lambda name: read_record(runner.make(planner, planner.motion(name)))
                )
                draw["calibrated"] = json.loads(json.dumps(fitted, default=lambda array: array.tolist()))
                study, planner = _planned(nominal, values | draw["calibrated"], motions)
            return draw | {"values": _outcome(runner, planner), "failure": ""}
        except TaishinError as error:
            return draw | {"values": {}, "failure": str(error)}


def _planned(nominal: Nominal, values: Mapping[str, Any], motions: Mapping[str, MotionRecipe]) -> tuple[Study, Planner]:
    study: Study = validated(study_class(nominal.content.get("kind", "sweep")), with_values(nominal.content, values))
    planner = Planner(nominal.name, motions, nominal.cases_per_job)
    study.plan(planner)
    return study, planner


class _Runner:
    """Carries out tasks in the mirror, and links to the nominal result of any task that the draw does not reach."""

    def __init__(self, nominal: Planner) -> None:
        self.sources, self._home = list(nominal.sources), Path.cwd()
        self._nominal = {output: task.recipe for output, task in nominal.tasks.items()}
        self._made: set[str] = set()

    def make(self, planner: Planner, output: str) -> Path:
        task, path = planner.tasks[output], Path(output)
        if output not in self._made:
            inputs = [self.make(planner, needed) for needed in task.inputs]
            if task.recipe == self._nominal.get(output) and all(map(Path.is_symlink, inputs)):
                _link(path, self._home / output)
            else:
                carry_out(json.loads(task.recipe))
            self._made.add(output)
        return path


def _outcome(runner: _Runner, planner: Planner) -> dict[str, float | None]:
    """The claims by id or, for a study without any, the largest value of each of its peaks."""
    outputs = {task.stage: output for output, task in planner.tasks.items()}
    if "findings" in outputs:
        findings = json.loads(read_text(runner.make(planner, outputs["findings"])))
        return {finding["id"]: finding["computed"] for finding in findings}
    peaks = read_dataset(runner.make(planner, outputs["aggregate"])).data_vars.items()
    return {
        f"largest {name} ({peak.attrs['units']})": float(peak.max())
        for name, peak in peaks
        if str(name).startswith("peak_")
    }


@contextmanager
def _mirror(files: Sequence[str]) -> Iterator[None]:
    """Work in a scratch folder that has links to `files`. It lies as deep as the study folder, for paths with `..`."""
    home = Path.cwd()
    with tempfile.TemporaryDirectory(prefix="taishin-sample-") as scratch:
        folder = Path(scratch, *home.parts[1:])
        folder.mkdir(parents=True, exist_ok=True)
        for file in files:
            if (link := Path(os.path.normpath(folder / file))).is_relative_to(scratch):
                _link(link, home / file)
        with chdir(folder):
            yield


def _link(path: Path, target: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.unlink(missing_ok=True)
    path.symlink_to(target)
