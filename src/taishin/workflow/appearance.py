"""Gives each task that shows results the part of `figures` in the config that it depends on."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from taishin.errors import InputError
from taishin.presentation.catalogues import shipped_languages
from taishin.presentation.settings import Figures
from taishin.settings import suggestion
from taishin.workflow.task import Appearance, Source, Task

_STYLED = "taishin.presentation.style:styled"
_WORDED = "taishin.presentation.catalogues:in_language"
_FUNCTIONS = {"figures": _STYLED, "tables": _WORDED, "workbook": _WORDED, "report": _WORDED}
"""By stage. The other stages compute, or write files that programs read."""


def check_appearance(figures: Figures) -> None:
    """Snakemake would keep the old figures if one of their files were missing."""
    language = figures.language
    if language not in shipped_languages() and not language.endswith((".yaml", ".yml")):
        choices = suggestion(language, shipped_languages())
        raise InputError(f"figures.language: '{language}' is no shipped language and no .yaml file; {choices}")
    for key, file in _files_of(figures).items():
        if not Path(file).is_file():
            raise InputError(f"figures.{key}: {file} is not a file; give its path from the study folder")


def _files_of(figures: Figures) -> dict[str, str]:
    """The user's own, by key."""
    files = {} if figures.language in shipped_languages() else {"language": figures.language}
    if figures.style:
        files["style"] = figures.style
    return files


def with_appearance(task: Task, figures: Figures, motion_titles: Mapping[str, str]) -> Task:
    if task.stage not in _FUNCTIONS:
        return task
    function = _FUNCTIONS[task.stage]
    arguments = figures.model_dump(include=None if function == _STYLED else {"language"})
    files = [file for key, file in _files_of(figures).items() if key in arguments]
    return replace(
        task,
        appearance=Appearance(function, arguments | {"motion_titles": dict(motion_titles)}),
        other_files=(*task.other_files, *map(Source, files)),
        other_modules=(*task.other_modules, function.partition(":")[0]),
    )
