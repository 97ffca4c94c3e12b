"""YAML as people mean it: `1e6` is a number, and a repeated key is an error."""

import re
from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any

import yaml

from taishin.errors import InputError
from taishin.io.files import read_text, write_text

MOST_YAML_BYTES = 10_000_000
MOST_VALUES = 500_000
MOST_DEPTH = 40

_MERGE_TAG = "tag:yaml.org,2002:merge"


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode) and key.tag != _MERGE_TAG:
                if key.value in seen:
                    raise yaml.MarkedYAMLError(
                        problem=f"the key '{key.value}' is repeated", problem_mark=key.start_mark
                    )
                seen.add(key.value)
        return super().construct_mapping(node, deep)


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    """Quotes text such as `1e6`, which `_Loader` would read as a number."""


# YAML 1.1 would read 010 as 8, 1:30 as 90, a frame called NO as false, and a title such as 2024-01-01 as a date.
_Loader.yaml_implicit_resolvers = {}
for _tag, _pattern, _starts in (
    ("null", r"~|null|Null|NULL|", ["~", "n", "N", ""]),
    ("bool", r"true|True|TRUE|false|False|FALSE", "tTfF"),
    ("int", r"[-+]?(0|[1-9][0-9_]{0,30})", "-+0123456789"),
    ("float", r"[-+]?([0-9][0-9_]*+\.[0-9]*+|\.[0-9]++|[0-9]++(?=[eE]))([eE][-+]?[0-9]+)?", "-+.0123456789"),
    ("float", r"[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN)", "-+."),
    ("merge", "<<", "<"),
):
    for _kind in (_Loader, _Dumper):
        _kind.add_implicit_resolver(f"tag:yaml.org,2002:{_tag}", re.compile(rf"(?:{_pattern})\Z"), list(_starts))


def read_yaml(path: Path) -> Any:
    text = _text_of(path)
    try:
        _check_size(text)
        documents = [content for content in yaml.load_all(text, _Loader) if content is not None]
    except yaml.MarkedYAMLError as error:
        raise InputError(f"{path}{_explained(error, text)}") from None
    except (yaml.YAMLError, ValueError, LookupError, AttributeError) as error:
        # PyYAML's constructors let plain errors through for a value that does not suit its tag.
        raise InputError(f"{path}: is not YAML: {str(error).splitlines()[0]}") from None
    if len(documents) > 1:
        raise InputError(f"{path}: holds {len(documents)} documents parted by ---; keep one")
    return documents[0] if documents else None


def _text_of(path: Path) -> str:
    """Wide and non-breaking spaces, which look like any other, count as plain ones in an indent."""
    text = read_text(path, MOST_YAML_BYTES).rstrip("\x1a").replace("\xa0", " ")
    return re.sub(r"(?m)^[ \u3000]+", lambda indent: " " * (len(indent[0]) + indent[0].count("\u3000")), text)


def _check_size(text: str) -> None:
    """Counts the values as if every alias were written out, before anything is built or recursed into."""
    anchored: dict[str, tuple[int, int]] = {}
    unclosed: list[tuple[str, int, int]] = []
    count = deepest = 0
    for event in yaml.parse(text, _Loader):
        depth = len(unclosed)
        mark: Any = event.start_mark  # The C parser's is of another class.
        if isinstance(event, yaml.AliasEvent):
            if any(event.anchor == anchor for anchor, *_ in unclosed):
                raise yaml.MarkedYAMLError(problem=f"*{event.anchor} refers to itself", problem_mark=mark)
            size, height = anchored.get(event.anchor or "", (1, 0))
            count, depth = count + size, depth + height
        elif isinstance(event, yaml.CollectionStartEvent):
            unclosed.append((event.anchor or "", count, deepest))
            count, deepest = count + 1, depth
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, count_before, deepest_before = unclosed.pop()
            anchored[anchor] = count - count_before, deepest - depth + 1
            deepest = max(deepest, deepest_before)
        elif isinstance(event, yaml.ScalarEvent):
            anchored[event.anchor or ""] = 1 + len(event.value) // 100, 0
            count += 1
        deepest = max(deepest, depth)
        if count > MOST_VALUES or depth > MOST_DEPTH:
            limit = f"{MOST_DEPTH} levels" if depth > MOST_DEPTH else f"{MOST_VALUES:,} values"
            problem = f"passes the limit of {limit}, with its aliases written out"
            raise yaml.MarkedYAMLError(problem=problem, problem_mark=mark)


def _explained(error: yaml.MarkedYAMLError, text: str) -> str:
    if not error.problem_mark:
        return f": {error.problem}"
    lines = text.split("\n")
    index, cause = min(error.problem_mark.line, len(lines) - 1), error.problem
    if "\t" in re.split(r"[^ \t]", lines[index], maxsplit=1)[0]:
        cause = "is indented with a tab; use spaces"
    elif wide := re.search("[：，［］｛｝\u3000]", lines[index].partition("#")[0]):
        cause = f"{cause}; it has the full-width character {wide[0]!r}"
    elif error.context and error.context_mark and error.context_mark.line != index:
        cause = f"{cause}, {error.context} that starts on line {error.context_mark.line + 1}"
    return f", line {index + 1}: {cause}"


def write_yaml(path: Path, content: Any) -> None:
    text = yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120)
    write_text(path, text)


def line_of(path: Path, keys: Sequence[str | int]) -> int | None:
    """The line of the deepest entry along `keys` that the file has."""
    node, line = next(yaml.compose_all(_text_of(path), _Loader), None), None
    for key in keys:
        entries = _entries(node)
        if {"origin", "value"} <= entries.keys():
            entries = _entries(entries["value"][1])
        if str(key) not in entries:
            break
        start, node = entries[str(key)]
        line = start.start_mark.line + 1
    return line


def _entries(node: yaml.Node | None) -> dict[str, tuple[yaml.Node, yaml.Node]]:
    if isinstance(node, yaml.MappingNode):
        return {str(key.value): (key, value) for key, value in node.value}
    if isinstance(node, yaml.SequenceNode):
        return {str(index): (item, item) for index, item in enumerate(node.value)}
    return {}
