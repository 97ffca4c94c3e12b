"""Carries out one task: calls its function and stores what that returns, with its lineage."""

import pkgutil
from collections.abc import Mapping
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import Any

from pydantic import ConfigDict, validate_call

from taishin.errors import InputError, located
from taishin.io.files import remove_leftovers
from taishin.io.provenance import checksum
from taishin.io.sources import files_used, modules_used, source_digest
from taishin.registry import FAMILIES, load_plugins, search_folder
from taishin.warning import collected
from taishin.workflow import stored_warnings
from taishin.workflow.lineage import Lineage, content_digest, job_record, read_lineage
from taishin.workflow.unwatched import only_watched_files

WRITERS = {
    "motion": "taishin.workflow.writers.datasets:write_dataset",
    "model": "taishin.workflow.writers.models:write_model",
    "solve": "taishin.workflow.writers.datasets:write_dataset",
    "aggregate": "taishin.workflow.writers.datasets:write_dataset",
    "figures": "taishin.workflow.writers.items:write_items",
    "tables": "taishin.workflow.writers.items:write_items",
    "findings": "taishin.workflow.writers.reports:write_findings",
    "workbook": "taishin.workflow.writers.workbooks:write_sheets",
    "sample": "taishin.workflow.writers.reports:write_json",
    "index": "taishin.workflow.writers.reports:write_csv_text",
    "summary": "taishin.workflow.writers.reports:write_json",
    "ledger": "taishin.workflow.writers.reports:write_csv_text",
    "report": "taishin.workflow.writers.reports:write_pages",
}
"""By the stage of the task."""


def run_job(settings: Mapping[str, Any], code: Mapping[str, Any], paths: Mapping[str, str]) -> None:
    """A job of Snakemake's. If this fails, Snakemake deletes the output.

    `settings` and `code` are the job's params. `paths` says where each input and the output really are: under a
    module's prefix or a storage plugin, that is not where the plan put them.
    """
    if code["folder"]:
        search_folder(Path(code["folder"]).resolve())
    if source_digest(*code["modules"]) != code["digest"]:
        raise InputError("its code was edited after this run started; run it again")
    remove_leftovers(Path(paths[settings["output"]]))
    lineage = _lineage_of(settings, code, paths)

    with _guard_for_users_code(code, paths):
        load_plugins(code["plugins"], code["folder"] or ".")
        carry_out(settings, paths, lineage)

    _check_registry_use(code)
    for file in settings["files"]:
        if checksum(Path(paths[file])) != lineage.input_checksums[file]:
            raise InputError(f"{file} was edited while this job ran; run it again")


def carry_out(
    settings: Mapping[str, Any], paths: Mapping[str, str] | None = None, lineage: Lineage | None = None
) -> None:
    """`settings` are a task's, parsed. Without `paths`, its files are in the working directory."""
    paths = paths or {}
    output = Path(paths.get(settings["output"], settings["output"]))
    if settings["stage"] == "sample":
        # A sample plans its study again, and so needs both the planned and the real paths.
        arguments = settings["arguments"] | {"paths": paths}
    else:
        arguments = _with_real_paths(settings["arguments"], paths)
    lineage = lineage or Lineage()
    with located(settings["output"]), collected() as doubts:
        # The list still grows while the writer draws a study's figures, and is stored after that.
        lineage.settings.setdefault(settings["output"], {})[stored_warnings.KEY] = doubts
        converting = validate_call(config=ConfigDict(arbitrary_types_allowed=True))
        function = converting(pkgutil.resolve_name(settings["function"]))
        write = pkgutil.resolve_name(WRITERS[settings["stage"]])
        with _appearance(settings, paths):
            write(function(**arguments), output, settings, lineage)


def _appearance(settings: Mapping[str, Any], paths: Mapping[str, str]) -> AbstractContextManager[None]:
    """The language and style of what is shown. A job that computes has none, so a change of them solves nothing."""
    if "appearance" not in settings:
        return nullcontext()
    appearance = settings["appearance"]
    apply = pkgutil.resolve_name(appearance["function"])
    return apply(**_with_real_paths(appearance["arguments"], paths))


def _with_real_paths(node: Any, paths: Mapping[str, str]) -> Any:
    if isinstance(node, str):
        return paths.get(node, node)
    if isinstance(node, list):
        return [_with_real_paths(item, paths) for item in node]
    if isinstance(node, dict):
        return {key: _with_real_paths(item, paths) for key, item in node.items()}
    return node


def _lineage_of(settings: Mapping[str, Any], code: Mapping[str, Any], paths: Mapping[str, str]) -> Lineage:
    lineage = Lineage()
    for result in settings["results"]:
        lineage.include(read_lineage(Path(paths[result])))
    for name in (*settings["results"], *settings["files"]):
        if name in settings["files"] and not Path(paths[name]).is_file():
            raise InputError(f"{name}: is not a file")
        if Path(paths[name]).is_file():
            lineage.input_checksums[name] = checksum(Path(paths[name]))
    files = {file: content_digest(Path(paths[file])) for file in settings["files"]}
    lineage.settings[settings["output"]] = job_record(settings, code) | {"files": files}
    return lineage


def _guard_for_users_code(code: Mapping[str, Any], paths: Mapping[str, str]) -> AbstractContextManager[None]:
    """Only a job that uses code other than taishin's has a `folder`."""
    if not code["folder"]:
        return nullcontext()
    watched = [*map(Path, paths.values()), *files_used(*code["modules"])]
    return only_watched_files(Path(code["folder"]), watched)


def _check_registry_use(code: Mapping[str, Any]) -> None:
    """A law that the digest does not cover could be edited, and this result would stay."""
    covered = modules_used(*code["modules"])
    for family in FAMILIES:
        for module in sorted(family.used_modules - covered.keys()):
            raise InputError(
                f"it used the {family.noun} in {module}, which its arguments, files and code do not name, so an edit "
                "there would not rerun it; pass the name as an argument, or the file that it reads as `study.file(...)`"
            )
