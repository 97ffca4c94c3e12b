"""The code that a task uses, which Snakemake cannot see for itself.

That is what its function imports, and the laws, sections, model kinds and record formats that it takes from the
registry. Those are found by their names: in its arguments, in the files that it reads, and in its code.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from taishin.errors import InputError
from taishin.io.files import read_text
from taishin.io.origins import read_inputs
from taishin.io.provenance import versions
from taishin.io.sources import libraries_used, modules_used, names_in_source, source_digest
from taishin.io.syntax import NAMING_KEYS
from taishin.registry import FAMILIES, LAWS, MODELS, RECORD_FORMATS, SECTIONS
from taishin.workflow.job import WRITERS
from taishin.workflow.task import Source, Task

_CHOSEN_BY_NAME = (LAWS, SECTIONS, MODELS)


def code_of(task: Task, tasks: Mapping[str, Task], names_in: Callable[[str], set[str]]) -> dict[str, Any]:
    """The task's param `code`. `tasks` are all those of the plan, and `names_in` gives the names in a user's file."""
    # A model that another task built names whatever that task named.
    builders = _builders_of(task, tasks)
    modules = {"taishin.workflow.job", WRITERS[task.stage].partition(":")[0], *task.other_modules}
    names: set[str] = set()
    for naming in (task, *builders):
        modules.add(naming.module)
        names |= registered_names() & set(naming.texts)
        for file in naming.files:
            names |= names_in(file)
    chosen = _with_chosen_modules(frozenset(modules), frozenset(names), _may_read_record(task))
    return _description(chosen)


def _builders_of(task: Task, tasks: Mapping[str, Task]) -> list[Task]:
    """The tasks that built its models, and those that built theirs."""
    builders = [tasks[path] for path in task.results if path in tasks and tasks[path].stage == "model"]
    return builders + [earlier for builder in builders for earlier in _builders_of(builder, tasks)]


def registered_names() -> set[str]:
    return {name for family in _CHOSEN_BY_NAME for name in family.references()}


def _may_read_record(task: Task) -> bool:
    """Whether it may read a user's record, which any format could claim."""
    if task.stage == "motion":
        return bool(task.arguments["recipe"].record_files)
    return any(not Source(file).is_yaml for file in task.files)


@cache
def _with_chosen_modules(modules: frozenset[str], names: frozenset[str], may_read_record: bool) -> tuple[str, ...]:
    """`modules`, and those of the registry that they may load. Each of those may name further ones."""
    used = modules_used(*sorted(modules))
    named = names | names_in_source(sorted(modules))
    chosen = set()
    for family in _CHOSEN_BY_NAME:
        if family.base_module in used:
            chosen |= {family.module_of(name) for name in family.names() if name in named or name == family.default}
    if may_read_record and "taishin.motions.read" in used:
        chosen |= {RECORD_FORMATS.module_of(name) for name in RECORD_FORMATS.names()}
    if chosen <= modules:
        return tuple(sorted(modules))
    return _with_chosen_modules(modules | chosen, names, may_read_record)


@cache
def _description(modules: tuple[str, ...]) -> dict[str, Any]:
    plugins = {family.module_of(name) for family in FAMILIES for name in family.from_plugins}
    return {
        "digest": source_digest(*modules),
        "modules": list(modules),
        "plugins": sorted(plugins & modules_used(*modules).keys()),
        "libraries": {name: versions()[name] for name in libraries_used(*modules)},
    }


def names_in_file(path: Path) -> set[str]:
    """The values of its keys `law` and `kind`, if it is YAML under any file name."""
    try:
        if not re.search("|".join(NAMING_KEYS), read_text(path)):
            return set()
        content, _ = read_inputs(path)
    except InputError:
        # It is no model file, or else the job that reads it will say what is wrong.
        return set()
    return set(_chosen_names([content]))


def _chosen_names(nodes: Iterable[Any]) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, dict):
            yield from (node[key] for key in NAMING_KEYS if isinstance(node.get(key), str))
            yield from _chosen_names(node.values())
        elif isinstance(node, list):
            yield from _chosen_names(node)
