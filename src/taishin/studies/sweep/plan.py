"""The settings and the tasks of a sweep."""

import hashlib
import math
import re
from collections.abc import Iterator
from itertools import product
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from taishin.settings import NonNegative, Plausible, Positive, problem_at, refuse_repeats
from taishin.studies.sweep.parameters import Parameter
from taishin.workflow.planner import Planner
from taishin.workflow.study import Study

MOST_CASES = 100_000

_HERE = "taishin.studies.sweep"
_TAKEN = ("motion", "damper_level", "angle", "scale", "storey", "frame", "group", "mode", "sample", "period")


class Sweep(Study):
    """One model under every combination of motion, damper level, angle, scale factor and varied parameter."""

    kind: Literal["sweep"] = "sweep"
    model: str
    """The path of a model file."""
    motions: Annotated[list[str], Field(min_length=1)]
    """Names from `config/motions.yaml`."""
    angles: Annotated[list[float], Field(min_length=1)] = Field(default=[0.0])
    """Of the input, in degrees counter-clockwise from x."""
    scales: Annotated[list[Positive], Field(min_length=1)] = Field(default=[1.0])
    """Factors on the motions. The dataset has the dimension `scale` if there are several."""
    damper_levels: (
        Annotated[list[Annotated[NonNegative, Plausible("", 0, 2, "10% as 0.1")]], Field(min_length=1)] | None
    ) = None
    """First-storey damper yield shear over the building's weight. Without it, the model runs as it is written."""
    dampers: str = "damper"
    """The name of the storey springs, or the group of the dampers, that a damper level scales."""
    vary: dict[str, Parameter] = Field(default_factory=dict)
    """Parameters of the model as further dimensions, under names of your choice."""
    substeps: Annotated[int, Field(ge=1, le=1000)] = 1
    """Time steps in each step of a motion."""
    collapse_drift: Positive = 0.1
    """The storey drift ratio at which a case stops and is marked as collapsed."""

    method = (
        "One model is run under every motion, damper level and input angle, by Newmark's average acceleration with "
        "equilibrium iterations in each step. The damper level is the yield shear of the first storey's dampers over "
        "the building's weight. Drift is the largest storey drift ratio in any frame, along that frame."
    )

    @model_validator(mode="after")
    def _has_no_repeats(self) -> Self:
        refuse_repeats(self, "motions", "angles", "scales", "damper_levels")
        return self

    @model_validator(mode="after")
    def _names_its_dimensions_well(self) -> Self:
        keys: list[str] = []
        for name, parameter in self.vary.items():
            if not re.fullmatch(r"[^\W\d_]\w{0,29}", name):
                raise problem_at(
                    ["vary", name], "should be a short name of letters, digits and _, with its `key` below"
                )
            if name in _TAKEN or name.startswith(("peak_", "loop_")):
                raise problem_at(["vary", name], "is a name that the results use themselves; choose another")
            if set(keys) & set(parameter.key):
                raise problem_at(["vary", name, "key"], "is varied twice")
            keys += parameter.key
        return self

    @model_validator(mode="after")
    def _is_of_a_size_to_run(self) -> Self:
        jobs = (
            len(self.motions) * len(self.damper_levels or [0]) * math.prod(len(p.entries) for p in self.vary.values())
        )
        if (cases := jobs * len(self.angles) * len(self.scales)) > MOST_CASES:
            raise ValueError(f"asks for {cases:,} time histories, and the limit is {MOST_CASES:,}; split the study")
        return self

    def plan(self, study: Planner) -> None:
        motions = {name: study.motion(name) for name in self.motions}
        common = {"substeps": self.substeps, "collapse_drift": self.collapse_drift, "dampers": self.dampers}
        file, runs = study.file(self.model), []
        for variant, level, changes in self._variants():
            arguments = {"file": file, "level": level, "dampers": self.dampers, "changes": changes}
            model = study.model(variant, f"{_HERE}.variants:variant", **arguments)
            for name, motion in motions.items():
                parts = [
                    study.solve(
                        f"{variant}/{name}/{index}",
                        f"{_HERE}.runs:cases",
                        model=model,
                        motion=motion,
                        angles=angles,
                        scales=self.scales,
                        loops=index == 0,
                        **common,
                    )
                    for index, angles in enumerate(study.batches(self.angles, weight=len(self.scales)))
                ]
                runs.append({"motion": name, "level": level, "parts": parts})
        dataset = study.dataset(f"{_HERE}.dataset:gather", runs=runs, vary=self.vary)
        study.figures(f"{_HERE}.figures:figures", dataset=dataset, motions=motions)
        study.tables(f"{_HERE}.tables:tables", dataset=dataset, motions=motions)

    def _variants(self) -> Iterator[tuple[str, float | None, list[dict[str, Any]]]]:
        """Each is named for its values and not for its place, so that adding a value reruns no other."""
        levels: list[float | None] = [*self.damper_levels] if self.damper_levels else [None]
        for entries in product(*(parameter.entries for parameter in self.vary.values())):
            changes = [
                {"key": key, "value": entry, "is_factor": parameter.factors is not None}
                for parameter, entry in zip(self.vary.values(), entries, strict=True)
                for key in parameter.key
            ]
            suffix = "".join(f"_{name}-{entry}" for name, entry in zip(self.vary, entries, strict=True))
            if len(suffix.encode()) > 80 or re.search(r"[^\w.+-]", suffix):
                suffix = f"_{hashlib.sha256(repr(entries).encode()).hexdigest()[:12]}"
            for level in levels:
                yield ("as-written" if level is None else f"level-{level!r}") + suffix, level, changes
