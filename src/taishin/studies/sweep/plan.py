"""The settings and the tasks of a sweep."""

import hashlib
import math
import re
from collections.abc import Iterator
from itertools import product
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import Field, model_validator

from taishin.assessment.criteria_settings import Criteria, matching
from taishin.errors import InputError, located
from taishin.motions.suites.settings import AnySuite, ScaleTo
from taishin.settings import Angle, Drift, NonNegative, Plausible, Ratio, Substeps, problem_at, refuse_repeats
from taishin.studies.sweep.parameters import Parameter, Value
from taishin.workflow.planner import MOST_TASKS, Planner
from taishin.workflow.study import Study
from taishin.workflow.task import Result

MOST_CASES = 100_000

_OTHER_JOBS = 4
"""The imported model, the dataset, the figures and the tables."""
_HERE = "taishin.studies.sweep"
_RESERVED_NAMES = ("motion", "damper_level", "angle", "scale", "storey", "frame", "group", "mode", "sample", "period")
_RESERVED_PREFIXES = ("peak_", "loop_")
_SHORT_NAME = re.compile(r"[^\W\d_]\w{0,29}")
_UNSAFE_IN_FILE_NAME = re.compile(r"[^\w.+-]")
_LONGEST_SUFFIX_BYTES = 80

_DamperLevel = Annotated[NonNegative, Plausible("", 0, 2, "10% as 0.1")]


class _Variant(NamedTuple):
    """The model at one damper level and one value of each varied parameter."""

    name: str
    level: float | None
    changes: list[dict[str, Any]]


class Sweep(Study):
    """One model under every combination of motion, damper level, angle, scale factor and varied parameter.

    Its dataset has what `taishin simulate` gives, over all those dimensions. For a `shear`, `frame` or `general_frame`
    model it adds each storey's damage, energies and damper shear.

    - Each variant is checked as a model file is, and kept in `models/`. The damper level is applied last, so it holds
      for a varied weight. Without `damper_levels`, the level is NaN.
    - A planar model takes only the part of the motion that lies in its plane.
    - A case that passes `collapse_drift` stops there and is marked, and the sweep goes on. Its peaks are those reached
      by then.
    - With several motions, `suite_peak_drift` and so on have the statistics `largest`, `mean`, `16%`, `median` and
      `84%`. Each motion counts with its worst angle. A collapse counts as infinite, so no statistic is one of the
      survivors alone.
    - Criteria give `criterion_outcome`, `criterion_margin` and so on. For a mean or a percentile, the governing motion
      is the worst one in the governing place. A criterion on something that the model lacks is an error.
    - The tables list every case but the angles, of which they give the worst.
    - Each varied parameter, and the scale, has a figure of peak drift against it. The other figures show the first
      value of each parameter and the last scale, and say so. With `records`, the figures of drift show the largest over
      the suite, and those of energy and loops are left out.
    - Where the angles span less than 180°, the polar figure repeats each case opposite, with a hollow marker. That is
      exact only for a model that is equally strong both ways.
    """

    kind: Literal["sweep"] = "sweep"
    model: str
    """The path of a model file, or of a table of storeys."""
    motions: list[str] = Field(default_factory=list)
    """Names from `config/motions.yaml`."""
    records: AnySuite | None = None
    """A suite, beside the `motions` or in their place."""
    scale_to: ScaleTo | None = None
    """What each of the `records` is scaled to."""
    angles: Annotated[list[Angle], Field(min_length=1)] = Field(default=[0.0])
    """Of the input, in degrees counter-clockwise from x."""
    scales: Annotated[list[Ratio], Field(min_length=1)] = Field(default=[1.0])
    """Factors on the motions. The dataset has the dimension `scale` if there are several."""
    damper_levels: Annotated[list[_DamperLevel], Field(min_length=1)] | None = None
    """The yield shear of the lowest dampers over the building's weight. Without it, the model runs as it is written."""
    dampers: str = "damper"
    """The name of the storey springs, or the group of the dampers, that a damper level scales."""
    vary: dict[str, Parameter] = Field(default_factory=dict)
    """Parameters of the model as further dimensions, under names of your choice."""
    substeps: Substeps = "auto"
    """Time steps in each step of a motion. With `auto`, each case takes as many as its peaks need."""
    collapse_drift: Drift = 0.1
    """The storey drift ratio at which a case stops and is marked as collapsed."""
    floor_spectra: bool = False
    """Whether to add the response spectra of the floors, at 5 % damping. Each case is then run several times more."""
    criteria: Criteria = Field(default_factory=dict)
    """For each demand, one limit or a list of them. A change of them solves nothing but any trials and readings."""

    method = (
        "One model is run under every motion, damper level and input angle, by Newmark's average acceleration with "
        "equilibrium iterations in each step. The damper level is the yield shear of the first storey's dampers over "
        "the building's weight. Drift is the largest storey drift ratio in any frame, along that frame."
    )

    @model_validator(mode="after")
    def _has_motions(self) -> Self:
        if not self.motions and not self.records:
            raise problem_at(["motions"], "is missing or empty; name at least one, or give `records`")
        if self.scale_to and not self.records:
            raise problem_at(["scale_to"], "scales `records`; a motion is scaled in config/motions.yaml")
        return self

    @model_validator(mode="after")
    def _criteria_precede_collapse(self) -> Self:
        for criterion in self.criteria.get("drift", []):
            if criterion.limit > self.collapse_drift:
                cause = f"lies above the `collapse_drift` of {self.collapse_drift:g}, where a case stops"
                raise problem_at(["criteria", "drift"], cause)
        return self

    @model_validator(mode="after")
    def _has_no_repeats(self) -> Self:
        refuse_repeats(self, "motions", "angles", "scales", "damper_levels")
        return self

    @model_validator(mode="after")
    def _has_valid_parameters(self) -> Self:
        varied_keys: set[str] = set()
        for name, parameter in self.vary.items():
            place = ["vary", name]
            if not _SHORT_NAME.fullmatch(name):
                raise problem_at(place, "should be a short name of letters, digits and _, with its `key` below")
            if name in _RESERVED_NAMES or name.startswith(_RESERVED_PREFIXES):
                raise problem_at(place, "is a name that the results use themselves; choose another")
            if varied_keys.intersection(parameter.key):
                raise problem_at([*place, "key"], "is varied twice")
            varied_keys.update(parameter.key)
        return self

    @model_validator(mode="after")
    def _is_not_too_large(self) -> Self:
        self._check_size(len(self.motions))
        return self

    def _check_size(self, motions: int) -> None:
        """The records of a suite can be counted only when the study is planned."""
        combinations = math.prod(len(parameter.entries) for parameter in self.vary.values())
        variants = combinations * len(self._levels())
        cases = variants * motions * len(self.angles) * len(self.scales)
        if cases > MOST_CASES:
            raise InputError(f"asks for {cases:,} time histories, and the limit is {MOST_CASES:,}; split the study")
        # However many cases a job takes, a variant needs one for its model and one for each motion.
        jobs = variants * (1 + motions)
        if jobs + motions + _OTHER_JOBS > MOST_TASKS:
            cause = f"its {variants:,} models under {motions} motion(s) need {jobs:,} jobs"
            advice = "vary fewer values, or share them out among several studies"
            raise InputError(f"{cause}, and the limit is {MOST_TASKS:,}; {advice}")

    def plan(self, study: Planner) -> None:
        """Declares the models, their runs, the dataset, the figures and the tables.

        Nothing is computed here. Each call returns the path of a future result, and a task that is given that path
        waits for it.
        """
        motions = {name: study.motion(name) for name in self.motions}
        model_file = study.model_file(self.model)
        records = self._plan_records(study, model_file)
        self._check_size(len(motions) + len(records))
        for name, criteria in self.criteria.items():
            for criterion in criteria:
                with located(f"criteria.{name}"):
                    matching([*motions, *records], criterion.motions, "motions")

        runs = []
        for variant in self._variants():
            model = study.model(
                variant.name,
                f"{_HERE}.variants:variant",
                file=model_file,
                level=variant.level,
                dampers=self.dampers,
                changes=variant.changes,
            )
            for motion_name, motion in (motions | records).items():
                parts = self._plan_runs(study, f"{variant.name}/{motion_name}", model, motion)
                runs.append({"motion": motion_name, "level": variant.level, "parts": parts})

        dataset = study.dataset(
            f"{_HERE}.dataset:gather", runs=runs, vary=self.vary, records=records, criteria=self.criteria
        )
        shown = {"dataset": dataset, "motions": motions, "criteria": self.criteria}
        study.figures(f"{_HERE}.figures:figures", has_site=bool(self.records and self.records.site), **shown)
        study.tables(f"{_HERE}.tables:tables", **shown)

    def _plan_records(self, study: Planner, model_file: str) -> dict[str, Result]:
        """Declares a motion for each record of the suite. All variants of the model get the same ones."""
        recipes = study.records(self.records) if self.records else {}
        if self.scale_to and any(recipe.scale != 1 for recipe in recipes.values()):
            raise InputError("scale_to: the table of records has scale factors of its own; keep one of the two")
        return {name: study.suite_motion(name, recipe, self.scale_to, model_file) for name, recipe in recipes.items()}

    def _plan_runs(self, study: Planner, folder: str, model: Result, motion: Result) -> list[Result]:
        """Declares the runs of one model under one motion: a job for each batch of angles, at every scale."""
        parts = []
        for index, angles in enumerate(study.batches(self.angles, weight=len(self.scales))):
            part = study.solve(
                f"{folder}/{index}",
                f"{_HERE}.runs:cases",
                model=model,
                motion=motion,
                angles=angles,
                scales=self.scales,
                # Loops are kept for the first angle only, and would make the dataset of a suite grow large.
                loops=index == 0 and not self.records,
                substeps=self.substeps,
                collapse_drift=self.collapse_drift,
                dampers=self.dampers,
                floor_spectra=self.floor_spectra,
            )
            parts.append(part)
        return parts

    def _levels(self) -> list[float | None]:
        """The damper levels. None stands for the model as it is written."""
        return list(self.damper_levels) if self.damper_levels else [None]

    def _variants(self) -> Iterator[_Variant]:
        """Every variant, in the order that `dataset.gather` expects.

        A variant is named by its values and not by its position, so that adding a value reruns no other variant.
        """
        for entries in product(*(parameter.entries for parameter in self.vary.values())):
            chosen = dict(zip(self.vary, entries, strict=True))
            changes = self._changes(chosen)
            suffix = _name_suffix(chosen)
            for level in self._levels():
                level_name = "as-written" if level is None else f"level-{level!r}"
                yield _Variant(level_name + suffix, level, changes)

    def _changes(self, chosen: dict[str, Value]) -> list[dict[str, Any]]:
        """The edits of the model file for one entry of each parameter. Each arrives as a `variants.Change`."""
        changes = []
        for name, parameter in self.vary.items():
            is_factor = parameter.factors is not None
            for key in parameter.key:
                changes.append({"key": key, "value": chosen[name], "is_factor": is_factor})
        return changes


def _name_suffix(chosen: dict[str, Value]) -> str:
    """Such as `_damping-0.02`, or a digest of the entries if that text cannot be part of a file name."""
    suffix = "".join(f"_{name}-{entry}" for name, entry in chosen.items())
    if len(suffix.encode()) <= _LONGEST_SUFFIX_BYTES and not _UNSAFE_IN_FILE_NAME.search(suffix):
        return suffix
    entries = tuple(chosen.values())
    digest = hashlib.sha256(repr(entries).encode()).hexdigest()
    return f"_{digest[:12]}"
