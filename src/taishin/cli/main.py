"""The entry point. Each module of `taishin.cli.commands` is one command, with `add_arguments` and `execute`."""

import argparse
import importlib
import os
import pkgutil
import re
import sys
from collections.abc import Sequence
from importlib.metadata import version

from taishin.cli import commands
from taishin.cli.options import protect_inputs
from taishin.compiled.threads import THREAD_COUNTS
from taishin.errors import TaishinError
from taishin.warning import collected


def main(arguments: Sequence[str] | None = None) -> int:
    # The matrices are too small to gain from threads, and with one a command gives the same digits as a study's job.
    for name in THREAD_COUNTS:
        os.environ.setdefault(name, "1")
    given = list(sys.argv[1:] if arguments is None else arguments)
    split = given.index("--") if "--" in given else len(given)
    options = command_parser().parse_args(_with_negative_lists(given[:split]))
    options.passed_on = given[split + 1 :]
    try:
        protect_inputs(options)
        if vars(options).pop("command") not in ("init", "run"):
            _load_folder_plugins()
        with collected("print") as options.doubts:
            status = options.execute(options) or 0
        sys.stdout.flush()
        return status
    except TaishinError as error:
        print(f"error: {error}", file=sys.stderr)
        return 1
    except MemoryError:
        print("error: there is not enough memory; try fewer cases or histories, or a shorter record", file=sys.stderr)
        return 1
    except BrokenPipeError:
        # The reader, such as `head`, has gone. Python would complain again when it flushes at its exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 141
    except KeyboardInterrupt:
        return 130


def _load_folder_plugins() -> None:
    """In a study folder, a command knows the same laws and formats as the studies do."""
    from taishin.workflow.config import load_folder_plugins

    load_folder_plugins()


def command_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="taishin", description="Nonlinear seismic response studies.")
    parser.add_argument("--version", action="version", version=f"taishin {version('taishin')}")
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND", dest="command")
    for found in pkgutil.iter_modules(commands.__path__):
        command = importlib.import_module(f"{commands.__name__}.{found.name}")
        subparser = subparsers.add_parser(found.name, help=command.__doc__, description=command.__doc__)
        command.add_arguments(subparser)
        subparser.set_defaults(execute=command.execute)
    return parser


def _with_negative_lists(arguments: list[str]) -> list[str]:
    """argparse would take the `-30,30` of `--angle -30,30` for an option."""
    joined: list[str] = []
    for argument in arguments:
        if re.match(r"-[\d.]", argument) and joined and re.fullmatch(r"--[\w-]+", joined[-1]):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    return joined
