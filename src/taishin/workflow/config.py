"""The settings of a study folder: `config/config.yaml`, the motions and the study files."""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field

from taishin.errors import InputError, located
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.motions.recipe import MotionRecipe
from taishin.presentation.settings import Figures
from taishin.registry import STUDY_KINDS, load_plugins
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
    trials: bool = False
    """Whether to run each study's `trials` too."""
    ensemble: Ensemble = Ensemble()
    """For the preset `ensemble`."""
    cases_per_job: Annotated[int, Field(ge=1)] = 48
    """How many time histories one job runs. It changes no number."""
    figures: Figures = Figures()
    """How results look."""
    plugins: list[str] = Field(default_factory=list)
    """Modules of the study folder that define laws, sections, model kinds, record formats or kinds of study."""
    user: Any = Field(default_factory=dict)
    """Free for your own rules, which read it as `config["user"]`. taishin does not look at it."""


def read_config(overrides: Mapping[str, Any]) -> Config:
    """`overrides` are those of Snakemake's `--config` and `--configfile`, and replace the file's values."""
    if not CONFIG.is_file():
        raise InputError(f"{CONFIG}: not found; run `taishin init DIR`, then work in DIR")
    content = read_inputs(CONFIG)[0] or {}
    written: Config = validated(Config, content, CONFIG)
    if not overrides:
        return written
    with located("Snakemake's config (keys of your own go under `user`)"):
        return validated(Config, _merged(content, overrides))


def _merged(content: Any, overrides: Any) -> Any:
    """Mappings are merged at every depth, as Snakemake merges its own."""
    if not isinstance(content, Mapping) or not isinstance(overrides, Mapping):
        return overrides
    return dict(content) | {key: _merged(content.get(key), value) for key, value in overrides.items()}


def folder_config() -> Config:
    """That of the working directory if it is a study folder, or else the defaults."""
    return read_config({}) if CONFIG.is_file() and STUDIES.is_dir() else Config()


def load_folder_plugins() -> None:
    plugins = folder_config().plugins
    if plugins:
        with located(CONFIG):
            load_plugins(plugins)


def read_motions() -> dict[str, MotionRecipe]:
    content = read_inputs(MOTIONS)[0] or {}
    return validated(dict[str, MotionRecipe], content, MOTIONS)


def study_file(name: str) -> Path:
    return STUDIES / f"{name}.yaml"


def study_names() -> list[str]:
    names = []
    for path in STUDIES.glob("[!.]*"):
        if path.suffix == ".yaml":
            names.append(path.stem)
        elif path.suffix.lower() in (".yaml", ".yml"):
            raise InputError(f"{path}: a study's file must end in .yaml; rename it")
    return sorted(names)


def study_class(content: Mapping[str, Any]) -> type[Study]:
    """The kind of study that a file's content names."""
    return STUDY_KINDS.load(str(content.get("kind", STUDY_KINDS.default)))


def read_study(name: str, preset: str = "full") -> Study:
    path = study_file(name)
    if name not in study_names():
        raise InputError(f"{path}: there is no such study; {suggestion(name, study_names())}")
    content, _ = read_inputs(path)
    with located(path):
        if not isinstance(content, dict):
            raise InputError("should be a mapping of settings")
        kind = study_class(content)
        study: Study = validated(kind, content, path)
        if preset not in study.presets:
            return study
        return validated(kind, with_values(content, study.presets[preset]), path)
