"""The reference of the commands, from their argument parsers."""

import argparse

from docs.tools.markdown import page, plain, table
from taishin.cli.main import command_parser

_INTRODUCTION = """\
`taishin COMMAND --help` prints the same. Numbers are in SI units, and angles in degrees. A refusal is a line on
standard error that starts with `error:`, and gives the exit status 1.
A [warning](../lookup/warnings.md) leaves the status at 0."""


def commands_page() -> str:
    parts = ["# Commands", _INTRODUCTION]
    for name, parser in command_parsers().items():
        parts += [f"## `taishin {name}`", plain(parser.description or ""), f"```\n{_usage(name, parser)}\n```"]
        rows = [(f"`{_written(action)}`", plain(action.help or "")) for action in _actions(parser)]
        parts.append(table(["Argument", "Meaning"], rows))
    return page(parts)


def command_parsers() -> dict[str, argparse.ArgumentParser]:
    (commands,) = (action for action in command_parser()._actions if action.dest == "command")
    assert isinstance(commands.choices, dict)
    return commands.choices


def _actions(parser: argparse.ArgumentParser) -> list[argparse.Action]:
    return [action for action in parser._actions if action.dest != "help"]


def _usage(name: str, parser: argparse.ArgumentParser) -> str:
    """Only what must be given. argparse's own line differs between versions of Python."""
    words = ["taishin", name]
    choices = [group._group_actions for group in parser._mutually_exclusive_groups if group.required]
    for action in _actions(parser):
        if not action.option_strings and not any(action in choice for choice in choices):
            words.append(f"[{_written(action)}]" if action.nargs == "*" else _written(action))
    words += ["(" + " | ".join(map(_written, choice)) + ")" for choice in choices]
    words += [_written(action) for action in _actions(parser) if action.option_strings and action.required]
    return " ".join(words)


def _written(action: argparse.Action) -> str:
    value = action.metavar or "|".join(map(str, action.choices or [action.dest.upper()]))
    if not action.option_strings:
        return str(value)
    return action.option_strings[0] if action.nargs == 0 else f"{action.option_strings[0]} {value}"
