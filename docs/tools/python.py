"""The reference of the public Python names, from their docstrings in numpy's style."""

import inspect
import pkgutil
import re
from typing import Any

import taishin
from docs.tools.markdown import page, table

_INTRODUCTION = """\
These are the [public names](../lookup/python.md#what-keeps-working) of the package `taishin`. Numbers are in SI
units, and input angles in degrees. Pass any argument after the second by name."""

INTERNAL_ARGUMENTS = {
    "read_dataset": ["most_bytes"],
    "synthesize": ["progress"],
    "model_from": ["path"],
    "simulate": ["gauges", "signed", "stride", "progress", "dampers"],
    "pushover": ["period", "control_storey", "gauges", "progress"],
    "limit_motion": ["steps"],
    "read_walls": ["measured"],
    "run": ["options"],
    "Record": ["format", "notes", "transverse"],
    "RecordFormat": ["rank"],
    "Channel": ["warning", "name", "peak", "treatment"],
    "Finding": ["motions"],
    "Plot": ["motions"],
    "Table": ["motions", "short_note"],
}
"""They are not part of the public surface, and the page leaves them out."""
RECORD_PROPERTIES = ("time", "duration", "velocity", "displacement", "pga", "pgv")
RECORD_METHODS = ("scaled", "with_duration", "paired", "to_dataset", "from_dataset")

_KEPT_INTRODUCTION = "These keep working too. Python's `help()` gives their Parameters and Returns."
_KEPT_FUNCTIONS = (
    "analysis.damage.simulate_damage",
    "analysis.incremental.incremental_analysis",
    "analysis.storey_curves.storey_curves",
    "assessment.floor_records.read_floors",
    "assessment.floor_energy.floor_energies",
    "assessment.oblique.oblique_pushovers",
    "assessment.oblique.oblique_histories",
    "assessment.interaction.interaction",
    "assessment.walls.drift.wall_drift",
    "assessment.walls.curve.wall_curve",
    "assessment.walls.comparison.compare_with_tests",
    "assessment.survey.sheet.classify_sheet",
    "members.fibres.drive_section",
    "io.tables.read_table",
)
"""The first release's manual showed them."""


def python_page() -> str:
    parts = ["# Python functions and classes", _INTRODUCTION]
    for name in taishin.__all__:
        parts += [f"## `{name}`", *_described(name, getattr(taishin, name))]
        if name == "Record":
            parts += _record_members()
    rows = [(f"`{path}`", sections(function)[""].split("\n\n")[0]) for path, function in kept_functions().items()]
    parts += ["## Functions of the modules", _KEPT_INTRODUCTION, table(["Function", "Does"], rows)]
    return page(parts)


def kept_functions() -> dict[str, Any]:
    return {f"taishin.{path}": pkgutil.resolve_name(f"taishin.{path}") for path in _KEPT_FUNCTIONS}


def sections(thing: Any) -> dict[str, str]:
    """The parts of a docstring by their titles. What comes before the first has the title ""."""
    summary, *titled = re.split(r"^(\w+)\n-{3,}\n", inspect.getdoc(thing) or "", flags=re.MULTILINE)
    return {"": summary.strip()} | dict(zip(titled[::2], titled[1::2], strict=True))


def entries(section: str) -> dict[str, str]:
    """Each line that is not indented, with the text below it."""
    found = re.findall(r"^(\S.*)\n((?: +.*\n?)+)", section, flags=re.MULTILINE)
    return {name: " ".join(text.split()) for name, text in found}


def public_arguments(name: str, thing: Any) -> list[inspect.Parameter]:
    hidden = ["self", *INTERNAL_ARGUMENTS.get(name, [])]
    return [argument for argument in inspect.signature(thing).parameters.values() if argument.name not in hidden]


def _described(name: str, thing: Any) -> list[str]:
    found = sections(thing)
    is_called = inspect.isroutine(thing) or "Parameters" in found
    if not is_called:
        return [found[""]]

    arguments = public_arguments(name, thing)
    parts = [f"```\n{name}({_signature(thing, arguments)})\n```", found[""]]
    if arguments:
        meanings = entries(found["Parameters"])
        parts.append(table(["Parameters", "Meaning"], [(f"`{one.name}`", meanings[one.name]) for one in arguments]))
    if inspect.isroutine(thing) and "Returns" not in found:
        parts.append("**Returns** nothing.")
    for title in ("Returns", "Raises"):
        parts += [f"**{title}** `{kind}`. {text}" for kind, text in entries(found.get(title, "")).items()]
    return parts


def _signature(thing: Any, arguments: list[inspect.Parameter]) -> str:
    """A `*` stands before those that must be named, as all must that follow an internal one."""
    in_order = [one for one in inspect.signature(thing).parameters.values() if one.name != "self"]
    words = [_with_default(argument) for argument in arguments]
    for place, argument in enumerate(arguments):
        if argument.kind is argument.KEYWORD_ONLY or argument != in_order[place]:
            words.insert(place, "*")
            break
    return ", ".join(words)


def _with_default(argument: inspect.Parameter) -> str:
    return argument.name if argument.default is argument.empty else f"{argument.name}={argument.default!r}"


def _record_members() -> list[str]:
    rows = [(f"`{name}`", inspect.getdoc(getattr(taishin.Record, name))) for name in RECORD_PROPERTIES]
    parts = [table(["Property", "Meaning"], rows)]
    for name in RECORD_METHODS:
        parts += [f"### `Record.{name}`", *_described(name, getattr(taishin.Record, name))]
    return parts
