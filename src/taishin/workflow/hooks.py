"""What a run says and checks around Snakemake's own work: refusals, failed jobs, warnings and the report."""

import atexit
import os
import sys
import time
from collections.abc import Iterator, MutableMapping
from contextlib import chdir, contextmanager, suppress
from pathlib import Path
from typing import Any

from taishin.errors import InputError, TaishinError
from taishin.warning import collected, print_warning
from taishin.workflow.liveness import announce_run
from taishin.workflow.plan import REPORT
from taishin.workflow.rules import StudyFolder
from taishin.workflow.staleness import stale_warnings
from taishin.workflow.stored_warnings import warning_lines
from taishin.workflow.terminal.failures import failure_in_log
from taishin.workflow.terminal.logger import LogHandler

_STARTED = time.time()
_MOST_BAD_RECORDS = 20


@contextmanager
def _refusing() -> Iterator[None]:
    """A mistake in the settings is one line. Snakemake would wrap it in a traceback."""
    try:
        yield
    except TaishinError as error:
        print(f"error: {error}", file=sys.stderr)
        raise SystemExit(1) from None


def open_study_folder(workflow: Any, config: MutableMapping[str, Any]) -> StudyFolder:
    with _refusing():
        folder = StudyFolder(workflow, config)
    if workflow.is_main_process:
        announce_run()
        terminal = _terminal_of(workflow)
        if terminal:
            terminal.watch(workflow, folder)
        # Snakemake calls no handler after a dry run, or when it finds nothing to do.
        atexit.register(_close_study_folder, workflow, folder, Path.cwd())
    return folder


def check_cluster_names(workflow: Any, folder: StudyFolder) -> None:
    if not workflow.local_exec:
        with _refusing():
            folder.check_names_for_cluster()


def check_suites(workflow: Any, folder: StudyFolder) -> None:
    """Name every bad record of a suite before any job starts. Only those that a job is about to read are opened."""
    planned = {folder.results_in / output: task for output, task in folder.plan.tasks.items()}
    checks = {}
    for job in workflow.dag.needrun_jobs():
        for task in filter(None, (planned.get(Path(path)) for path in job.output)):
            if task.record_check and not any(map(folder.is_made, task.record_check["recipe"].record_files)):
                checks[task.output] = task.record_check
    if not checks:
        return
    # It brings in numpy and the readers, which a run without a suite has no need of.
    from taishin.motions.suites.checks import check_record

    problems = []
    with chdir(folder.path), collected("hold"):
        for output in sorted(checks):
            try:
                check_record(**checks[output])
            except InputError as error:
                problems.append(str(error))
    problems = list(dict.fromkeys(problems))
    if problems:
        heading = f"{len(problems)} record(s) of a suite cannot be used, so nothing was run:"
        more = ["..."] if len(problems) > _MOST_BAD_RECORDS else []
        with _refusing():
            raise InputError("\n  ".join([heading, *problems[:_MOST_BAD_RECORDS], *more]))


def _terminal_of(workflow: Any) -> LogHandler | None:
    """There is none where Snakemake prints its own log."""
    handlers = workflow.logger_manager.get_log_handlers()
    return next((handler for handler in handlers if isinstance(handler, LogHandler)), None)


def _close_study_folder(workflow: Any, folder: StudyFolder, directory: Path) -> None:
    """Print the warnings that the results hold, whichever run made them, and then those of stale results."""
    if workflow.dag is None:
        return
    os.environ.setdefault("HDF5_USE_FILE_LOCKING", "FALSE")
    terminal = _terminal_of(workflow)
    page = directory / folder.results_in / REPORT / "index.html"
    where = f"The report is in {os.path.relpath(page)}"
    # By now Snakemake has left a working directory that it was given.
    with suppress(KeyboardInterrupt), chdir(directory):
        kept = _kept_outputs(workflow, folder)
        in_order = [output for output in folder.outputs() if output in kept]
        stale = stale_warnings(folder, kept)
        for warning in (*warning_lines(folder.results_in, in_order), *stale):
            print_warning(warning)
        has_report = _made_for(REPORT, folder) <= kept.keys() and page.is_file()
        if page.is_file() and not has_report and _has_tried_a_result(workflow, folder):
            fact = "the report, and the tables and workbooks that this run did not make, may show earlier numbers"
            print_warning(f"{fact}; a whole run of the study brings them up to date")
        if terminal and terminal.has_planned and has_report:
            terminal.last_lines.append("The report may be stale, as the warnings say." if stale else where)


def _has_tried_a_result(workflow: Any, folder: StudyFolder) -> bool:
    """Whether one of the studies' own results was out of date in a run that was meant to make it."""
    planned = {folder.results_in / output for output in folder.outputs()}
    needed = [job for job in workflow.dag.jobs if workflow.dag.needrun(job)]
    return not workflow.dryrun and any(Path(path) in planned for job in needed for path in job.output)


def _kept_outputs(workflow: Any, folder: StudyFolder) -> dict[str, str]:
    """The rule of each output that Snakemake has made, or sees no reason to make again."""
    dag = workflow.dag
    planned = {folder.results_in / output: output for output in folder.outputs()}
    kept: dict[str, str] = {}
    for job in dag.jobs:
        # A dry run marks the jobs that it would run as finished.
        has_run = dag.finished(job) and not workflow.dryrun
        if has_run or not dag.needrun(job):
            kept |= {planned[Path(path)]: job.rule.name for path in job.output if Path(path) in planned}
    return kept


def _made_for(output: str, folder: StudyFolder) -> set[str]:
    """It, and all the outputs that it is made from. Options such as `--allowed-rules` leave some of those unchecked."""
    outputs = {output}
    for task in reversed(folder.plan.tasks.values()):
        if task.output in outputs:
            outputs.update(task.results)
    return outputs & folder.plan.tasks.keys()


def list_failures(workflow: Any) -> None:
    """Repeat the cause of each failure at the end of Snakemake's log, where it is not lost among the other jobs."""
    if _terminal_of(workflow):
        return
    for job in workflow.dag.needrun_jobs():
        if job.params.get("settings") and job.params.get("code"):
            failure = failure_in_log(Path(job.log[0]), job.output[0], _STARTED)
            if failure:
                print(failure.text, file=sys.stderr)
