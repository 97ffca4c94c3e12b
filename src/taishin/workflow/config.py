"""The settings of a study folder: `config/config.yaml`, the motions and the study files."""

import importlib
import pkgutil
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field

from taishin.errors import InputError, located
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.motions.recipe import MotionRecipe
from taishin.settings import Settings, suggestion
from taishin.workflow.ensemble import Ensemble
from taishin.workflow.study import Study

CONFIG = Path("config/config.yaml")
MOTIONS = Path("config/motions.yaml")
STUDIES = Path("config/studies")
CLAIMS = Path("data/claims")


class Config(Settings):
    studies: list[str] | None = None
    """The studies to run. Without it, all in `config/studies/`."""
    preset: Literal["quick", "full", "ensemble"] = "full"
    """`quick` applies each study's `presets.quick`, for a first look. `ensemble` is `full`, and its samples."""
    ensemble: Ensemble = Ensemble()
    cases_per_job: Annotated[int, Field(ge=1)] = 24
    """How many time histories one job runs. It changes no number."""


def read_config(overrides: Mapping[str, Any]) -> Config:
    if not CONFIG.is_file():
        raise InputError(f"{CONFIG}: not found; run `taishin init DIR`, then work in DIR")
    content = read_inputs(CONFIG)[0] or {}
    return validated(Config, content | dict(overrides) if isinstance(content, dict) else content, CONFIG)


def read_motions() -> dict[str, MotionRecipe]:
    return validated(dict[str, MotionRecipe], read_inputs(MOTIONS)[0] or {}, MOTIONS)


def study_names() -> list[str]:
    for path in STUDIES.glob("[!.]*"):
        if path.suffix != ".yaml" and path.suffix.lower() in (".yaml", ".yml"):
            raise InputError(f"{path}: a study's file must end in .yaml; rename it")
    return sorted(path.stem for path in STUDIES.glob("*.yaml") if not path.name.startswith("."))


def _kinds() -> dict[str, str]:
    return {
        found.name: f"{package}.{found.name}.plan"
        for package in ("taishin.papers", "taishin.studies")
        for found in pkgutil.iter_modules(importlib.import_module(package).__path__)
    }


def study_kinds() -> list[str]:
    return list(_kinds())


def study_class(kind: str) -> type[Study]:
    if kind not in study_kinds():
        raise InputError(f"kind: '{kind}' is unknown; {suggestion(kind, study_kinds())}")
    items = vars(importlib.import_module(_kinds()[kind])).values()
    subclasses = (item for item in items if isinstance(item, type) and issubclass(item, Study))
    return next(item for item in subclasses if item.model_fields["kind"].default == kind)


def read_study(name: str, preset: str = "full") -> Study:
    path = STUDIES / f"{name}.yaml"
    if name not in study_names():
        raise InputError(f"{path}: there is no such study; {suggestion(name, study_names())}")
    content = read_inputs(path)[0]
    with located(path):
        if not isinstance(content, dict):
            raise InputError("should be a mapping of settings")
        kind = study_class(content.get("kind", "sweep"))
        study: Study = validated(kind, content, path)
        return validated(kind, with_values(content, study.presets.get(preset, {})), path)
