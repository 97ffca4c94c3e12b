"""A trial, or one draw of an ensemble: the whole of a study in one job, in a scratch copy of the study folder.

Calibration decides what the later tasks are, so they cannot be planned before the job starts.
"""

import json
import os
import tempfile
import warnings
import zlib
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import chdir, contextmanager
from fnmatch import fnmatchcase
from pathlib import Path
from typing import Any

import numpy as np
from scipy.stats import qmc

from taishin.errors import TaishinError
from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.io.yaml_files import write_yaml
from taishin.motions.read import read_record
from taishin.motions.recipe import MotionRecipe
from taishin.motions.record import Record
from taishin.warning import warn
from taishin.workflow.calibrate import fitted_values
from taishin.workflow.config import study_class
from taishin.workflow.ensemble import Assumption
from taishin.workflow.findings import read_findings
from taishin.workflow.job import carry_out
from taishin.workflow.planner import Planner
from taishin.workflow.repeats import Change, Nominal
from taishin.workflow.study import Study

Drawn = Sequence[tuple[Assumption, Any]]
"""Assumed inputs, each with the value that it takes in one draw."""


def sample(
    nominal: Nominal,
    fixed: list[Change],
    assumptions: list[Assumption],
    number: int,
    seed: int,
    reused: list[str],
    paths: dict[str, str],
) -> dict[str, Any]:
    """Point `number`, from 1, of a scrambled Sobol sequence, which does not depend on how many follow it.

    Every sample has the `fixed` changes. `reused` are the nominal run's results.
    `paths` says where those and the user's files really are.
    """
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        points = qmc.Sobol(max(len(assumptions), 1), seed=seed).random(number)
    shares = points[-1].tolist()
    drawn = [(assumption, assumption.at(share)) for assumption, share in zip(assumptions, shares, strict=False)]
    seeds = {}
    for name, recipe in nominal.motions.items():
        phase = assumed_phase(recipe)
        if phase is not None:
            seeds[name] = int(np.random.SeedSequence([seed, number, phase]).generate_state(1)[0])
    return _draw(nominal, fixed, drawn, seeds, reused, paths)


def assumed_phase(recipe: MotionRecipe) -> int | None:
    """A number for a phase that is random or stands in for a lost one. Waves that share a phase go on sharing one."""
    if recipe.record and recipe.target and recipe.stand_in:
        return zlib.crc32(recipe.record.model_dump_json().encode())
    return recipe.seed


def variation(
    nominal: Nominal,
    fixed: list[Change],
    assumption: Assumption,
    share: float,
    reused: list[str],
    paths: dict[str, str],
) -> dict[str, Any]:
    """One input at an end of its range, and all else as in the nominal run."""
    return _draw(nominal, fixed, [(assumption, assumption.at(share))], {}, reused, paths)


def trial(
    nominal: Nominal,
    about: dict[str, Any],
    changes: list[Change],
    motions: dict[str, MotionRecipe],
    refit: bool,
    claims: list[str],
    reused: list[str],
    paths: dict[str, str],
) -> dict[str, Any]:
    """The values whose ids match a pattern of `claims`, with the changes and without."""
    result = _repeat(nominal, changes, nominal.motions | motions, refit, reused, paths)
    if result["failure"]:
        warn("trial", f"this trial gave no result: {result['failure']}")
    for key in ("values", "nominal_values"):
        result[key] = {
            name: value for name, value in result[key].items() if any(fnmatchcase(name, wanted) for wanted in claims)
        }
    if not result["nominal_values"] and not result["failure"]:
        warn("trial", f"this trial reports nothing, since no claim matches {', '.join(claims)}")
    return about | result


def _draw(
    nominal: Nominal,
    fixed: Sequence[Change],
    drawn: Drawn,
    seeds: Mapping[str, int],
    reused: Sequence[str],
    paths: Mapping[str, str],
) -> dict[str, Any]:
    changes = [Change(file=assumption.file, key=assumption.key, value=value) for assumption, value in drawn]
    motions = _with_random_phases(nominal.motions, seeds)
    result = _repeat(nominal, [*changes, *fixed], motions, True, reused, paths)
    del result["nominal_values"]
    return {"inputs": {assumption.label: value for assumption, value in drawn}, "seeds": dict(seeds), **result}


def _repeat(
    nominal: Nominal,
    changes: Sequence[Change],
    motions: Mapping[str, MotionRecipe],
    refit: bool,
    reused: Sequence[str],
    paths: Mapping[str, str],
) -> dict[str, Any]:
    """A study that cannot be calibrated or solved is a result too, and says why."""
    result: dict[str, Any] = {"format_version": 1, "calibrated": {}, "nominal_values": {}, "values": {}, "failure": ""}
    values = {change.key: change.value for change in changes if not change.file}
    real_paths = {name: Path(path).absolute() for name, path in paths.items()}
    nominal_results = {name: real_paths[name] for name in reused}
    files = {name: path for name, path in real_paths.items() if name not in nominal_results and path.is_file()}
    with _scratch_folder(files):
        _, nominal_planner = _planned(nominal, {}, nominal.motions)
        result["nominal_values"] = _outcome(nominal_planner, nominal_results.__getitem__)
        runner = _Runner(nominal_planner, nominal_results, _change_files(changes))
        try:
            study, planner = _planned(nominal, values, motions)
            if refit and study.calibration:
                result["calibrated"] = _calibrated(study, planner, runner)
                study, planner = _planned(nominal, values | result["calibrated"], motions)
            result["values"] = _outcome(planner, lambda output: runner.make(planner, output))
        except TaishinError as error:
            result["failure"] = str(error)
    return result


def _with_random_phases(motions: Mapping[str, MotionRecipe], seeds: Mapping[str, int]) -> dict[str, MotionRecipe]:
    changed = dict(motions)
    for name, seed in seeds.items():
        random_phase = {"record": None, "transverse": None, "principal": False, "seed": seed}
        changed[name] = motions[name].model_copy(update=random_phase)
    return changed


def _change_files(changes: Sequence[Change]) -> set[str]:
    """Write the changed values into copies of their files, in place of the links. Returns the files."""
    by_file: dict[str, dict[str, Any]] = {}
    for change in changes:
        if change.file:
            by_file.setdefault(change.file, {})[change.key] = change.value
    for file, values in by_file.items():
        content, _ = read_inputs(Path(file))
        write_yaml(Path(file), with_values(content, values))
    return set(by_file)


def _planned(nominal: Nominal, values: Mapping[str, Any], motions: Mapping[str, MotionRecipe]) -> tuple[Study, Planner]:
    study: Study = validated(study_class(nominal.content), with_values(nominal.content, values))
    planner = Planner(nominal.name, motions, nominal.cases_per_job)
    study.plan(planner)
    return study, planner


class _Runner:
    """Carries out tasks in the scratch folder, and links to the nominal result of any that the draw does not reach."""

    def __init__(self, nominal: Planner, nominal_results: Mapping[str, Path], changed_files: set[str]) -> None:
        self._nominal_settings = {output: task.settings for output, task in nominal.tasks.items()}
        self._nominal_results = nominal_results
        self._changed_files = changed_files
        self._made: set[str] = set()

    def make(self, planner: Planner, output: str) -> Path:
        path = Path(output)
        if output in self._made:
            return path
        task = planner.tasks[output]
        inputs = [self.make(planner, result) for result in task.results]
        has_nominal_inputs = all(map(Path.is_symlink, inputs)) and self._changed_files.isdisjoint(task.files)
        if has_nominal_inputs and task.settings == self._nominal_settings.get(output):
            _link(path, self._nominal_results[output])
        else:
            carry_out(json.loads(task.settings))
        self._made.add(output)
        return path


def _calibrated(study: Study, planner: Planner, runner: _Runner) -> dict[str, Any]:
    def motion(name: str) -> Record:
        return read_record(runner.make(planner, planner.motion(name)))

    fitted = fitted_values(planner.name, study, motion)
    return json.loads(json.dumps(fitted, default=lambda array: array.tolist()))


def _outcome(planner: Planner, make: Callable[[str], Path]) -> dict[str, float | None]:
    """The claims by id or, for a study without any, the largest value of each of its peaks."""
    outputs = {task.stage: output for output, task in planner.tasks.items()}
    if "findings" in outputs:
        findings = read_findings(make(outputs["findings"]))
        return {finding["id"]: finding["computed"] for finding in findings}
    if "aggregate" not in outputs:
        return {}
    dataset = read_dataset(make(outputs["aggregate"]))
    return {
        f"largest {name} ({peak.attrs['units']})": float(peak.max())
        for name, peak in dataset.data_vars.items()
        if str(name).startswith("peak_")
    }


@contextmanager
def _scratch_folder(files: Mapping[str, Path]) -> Iterator[None]:
    """Work in a folder that has links to `files`. It lies deep enough for their paths with `..`."""
    depth = max((Path(name).parts.count("..") for name in files), default=0)
    with tempfile.TemporaryDirectory(prefix="taishin-sample-") as scratch:
        folder = Path(scratch, *["study"] * depth)
        folder.mkdir(parents=True, exist_ok=True)
        for name, path in files.items():
            if not Path(name).is_absolute():
                _link(Path(os.path.normpath(folder / name)), path)
        with chdir(folder):
            yield


def _link(path: Path, target: Path) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.unlink(missing_ok=True)
    path.symlink_to(target)
