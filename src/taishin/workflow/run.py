"""Runs studies through Snakemake."""

import hashlib
import json
import re
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from taishin.errors import InputError
from taishin.io.files import write_text
from taishin.workflow.config import read_config
from taishin.workflow.liveness import has_abandoned_lock
from taishin.workflow.process import end_with_parent

_CONFIG_OPTIONS = ("--configfile", "--configfiles")


def run(
    studies: Sequence[str] = (),
    preset: str | None = None,
    cores: int | None = None,
    options: Sequence[str] = (),
    *,
    trials: bool = False,
    verbose: bool = False,
) -> int:
    """Bring the study folder that is the working directory up to date.

    Parameters
    ----------
    studies
        Their names. Without any, those that `config/config.yaml` lists, or else all.
    preset
        `quick`, `full` or `ensemble`.
    cores
        How many jobs may run at once. Without it, one for each core.
    options
        Further words for Snakemake's command line.
    trials
        Whether to run the trials that the studies declare, too.
    verbose
        Whether to print Snakemake's whole log, in place of the progress.

    Returns
    -------
    int
        Snakemake's exit status.
    """
    if cores is not None and cores < 1:
        raise InputError(f"--cores: should be at least 1, not {cores}")
    overrides: dict[str, Any] = {}
    if studies:
        overrides["studies"] = list(studies)
    if preset:
        overrides["preset"] = preset
    if trials:
        overrides["trials"] = True
    read_config(overrides)
    options = _with_overrides(list(options), overrides)
    if cores:
        options = [f"--cores={cores}", *options]
    with _python_for_a_shell() as python:
        launch = [python, "-P", "-m", "taishin.workflow.launch", "verbose" if verbose else "brief"]
        if has_abandoned_lock():
            _unlock(launch, options)
        return _wait(subprocess.Popen([*launch, *options], preexec_fn=end_with_parent))


def _with_overrides(options: list[str], overrides: Mapping[str, Any]) -> list[str]:
    """They go in a file, because `--config` would take a name such as `1` for a number."""
    if not overrides:
        return options
    text = json.dumps(overrides)
    path = Path(".snakemake/taishin") / f"run-{hashlib.sha256(text.encode()).hexdigest()[:12]}.json"
    write_text(path, text)
    # Of two such options Snakemake keeps only the last, so this file joins the user's own.
    for index, word in reversed(list(enumerate(options))):
        name, _, value = word.partition("=")
        if name in _CONFIG_OPTIONS and value:
            return [*options[:index], *options[index + 1 :], name, str(path), value]
        if name in _CONFIG_OPTIONS:
            return [*options[: index + 1], str(path), *options[index + 1 :]]
    return [f"--configfile={path}", *options]


@contextmanager
def _python_for_a_shell() -> Iterator[str]:
    """Snakemake starts a script by the path of its own Python, unquoted. A link stands in for one with a space."""
    python = Path(sys.executable)
    if re.fullmatch(r"[\w/.+@:,=-]+", str(python)) or not python.is_relative_to(sys.prefix):
        yield str(python)
        return
    with tempfile.TemporaryDirectory(prefix="taishin-") as scratch:
        link = Path(scratch, "environment")
        link.symlink_to(sys.prefix)
        yield str(link / python.relative_to(sys.prefix))


def _unlock(launch: list[str], options: list[str]) -> None:
    """If this fails, the run that follows says why."""
    subprocess.run([*launch, "--unlock", *options], capture_output=True, check=False)


def _wait(snakemake: subprocess.Popen[bytes]) -> int:
    # Ctrl-C reaches Snakemake too, which needs time to cancel its jobs on a cluster.
    with suppress(KeyboardInterrupt):
        return snakemake.wait()
    snakemake.wait()
    raise KeyboardInterrupt
