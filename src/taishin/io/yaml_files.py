"""YAML as people mean it: `1e6` is a number, and a repeated key is an error."""

import re
from collections.abc import Hashable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from taishin.errors import InputError
from taishin.io.files import read_text, write_text

MOST_YAML_BYTES = 10_000_000
MOST_VALUES = 500_000
MOST_DEPTH = 40

_MERGE_TAG = "tag:yaml.org,2002:merge"

# The tag, the pattern and the possible first characters of each kind of value that is not text.
# These replace the rules of YAML 1.1, which would read 010 as 8, 1:30 as 90, a frame called NO as
# false, and a title such as 2024-01-01 as a date.
_VALUE_KINDS = (
    ("null", r"~|null|Null|NULL|", ["~", "n", "N", ""]),
    ("bool", r"true|True|TRUE|false|False|FALSE", "tTfF"),
    ("int", r"[-+]?(0|[1-9][0-9_]{0,30})", "-+0123456789"),
    ("float", r"[-+]?([0-9][0-9_]*+\.[0-9]*+|\.[0-9]++|[0-9]++(?=[eE]))([eE][-+]?[0-9]+)?", "-+.0123456789"),
    ("float", r"[-+]?\.(inf|Inf|INF)|\.(nan|NaN|NAN)", "-+."),
    ("merge", "<<", "<"),
)


class _Loader(getattr(yaml, "CSafeLoader", yaml.SafeLoader)):  # type: ignore[misc]
    """Refuses a repeated key."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if not isinstance(key, yaml.ScalarNode) or key.tag == _MERGE_TAG:
                continue
            if key.value in seen:
                problem = f"the key '{key.value}' is repeated"
                raise yaml.MarkedYAMLError(problem=problem, problem_mark=key.start_mark)
            seen.add(key.value)
        return super().construct_mapping(node, deep)


class _Dumper(getattr(yaml, "CSafeDumper", yaml.SafeDumper)):  # type: ignore[misc]
    """Quotes text such as `1e6`, which `_Loader` would read as a number."""


def _register_value_kinds() -> None:
    _Loader.yaml_implicit_resolvers = {}
    for name, pattern, first_characters in _VALUE_KINDS:
        tag = f"tag:yaml.org,2002:{name}"
        whole_value = re.compile(rf"(?:{pattern})\Z")
        _Loader.add_implicit_resolver(tag, whole_value, list(first_characters))
        _Dumper.add_implicit_resolver(tag, whole_value, list(first_characters))


_register_value_kinds()


def read_yaml(path: Path) -> Any:
    """The content of a file's one document, or None if the file is empty."""
    text = _text_of(path)
    try:
        _check_size(text)
        documents = [content for content in yaml.load_all(text, _Loader) if content is not None]
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_message(path, text, error)) from None
    except (yaml.YAMLError, ValueError, LookupError, AttributeError) as error:
        # PyYAML's constructors let plain errors through for a value that does not suit its tag.
        raise InputError(f"{path}: is not YAML: {str(error).splitlines()[0]}") from None
    if len(documents) > 1:
        raise InputError(f"{path}: holds {len(documents)} documents parted by ---; keep one")
    return documents[0] if documents else None


def write_yaml(path: Path, content: Any) -> None:
    text = yaml.dump(
        content,
        Dumper=_Dumper,
        sort_keys=False,
        allow_unicode=True,
        default_flow_style=None,
        width=120,
    )
    write_text(path, text)


def flow_text(content: Any) -> str:
    """A list or a mapping in brackets, on one line."""
    text = yaml.dump(content, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=True, width=10**9)
    return str(text).rstrip()


def line_of(path: Path, keys: Sequence[str | int]) -> int | None:
    """The line of the deepest entry along `keys` that the file has."""
    node = next(yaml.compose_all(_text_of(path), _Loader), None)
    line = None
    for key in keys:
        entries = _entries(node)
        if {"origin", "value"} <= entries.keys():
            _, declared_value = entries["value"]
            entries = _entries(declared_value)
        if str(key) not in entries:
            break
        start, node = entries[str(key)]
        line = start.start_mark.line + 1
    return line


def _entries(node: yaml.Node | None) -> dict[str, tuple[yaml.Node, yaml.Node]]:
    """For each key or index, the node that starts the entry, and the node of its value."""
    if isinstance(node, yaml.MappingNode):
        return {str(key.value): (key, value) for key, value in node.value}
    if isinstance(node, yaml.SequenceNode):
        return {str(index): (item, item) for index, item in enumerate(node.value)}
    return {}


def _text_of(path: Path) -> str:
    """The file's text. Non-breaking spaces, and wide ones in an indent, become plain spaces."""

    def plain_indent(indent: re.Match[str]) -> str:
        wide_spaces = indent[0].count("\u3000")  # Each looks like two plain spaces.
        return " " * (len(indent[0]) + wide_spaces)

    text = read_text(path, MOST_YAML_BYTES).rstrip("\x1a").replace("\xa0", " ")
    return re.sub(r"(?m)^[ \u3000]+", plain_indent, text)


class _OpenCollection(NamedTuple):
    """A list or a mapping whose end the parser has not yet reached."""

    anchor: str
    count_before: int
    deepest_before: int


def _check_size(text: str) -> None:
    """Refuse a file that would be too large or too deep with every alias written out.

    Only the parser's events are counted, so nothing is built and nothing recurses.
    """
    anchored: dict[str, tuple[int, int]] = {}  # The values and the levels under each anchor.
    unclosed: list[_OpenCollection] = []
    count = 0
    deepest = 0
    for event in yaml.parse(text, _Loader):
        depth = len(unclosed)
        mark: Any = event.start_mark  # The C parser's marks are of another class.
        if isinstance(event, yaml.AliasEvent):
            if any(event.anchor == collection.anchor for collection in unclosed):
                problem = f"*{event.anchor} refers to itself"
                raise yaml.MarkedYAMLError(problem=problem, problem_mark=mark)
            values, levels = anchored.get(event.anchor or "", (1, 0))
            count += values
            depth += levels
        elif isinstance(event, yaml.CollectionStartEvent):
            unclosed.append(_OpenCollection(event.anchor or "", count, deepest))
            count += 1
            deepest = depth
        elif isinstance(event, yaml.CollectionEndEvent):
            closed = unclosed.pop()
            anchored[closed.anchor] = (count - closed.count_before, deepest - depth + 1)
            deepest = max(deepest, closed.deepest_before)
        elif isinstance(event, yaml.ScalarEvent):
            # An alias of a long text counts as one more value for every 100 characters.
            anchored[event.anchor or ""] = (1 + len(event.value) // 100, 0)
            count += 1
        deepest = max(deepest, depth)
        if count > MOST_VALUES or depth > MOST_DEPTH:
            limit = f"{MOST_DEPTH} levels" if depth > MOST_DEPTH else f"{MOST_VALUES:,} values"
            problem = f"passes the limit of {limit}, with its aliases written out"
            raise yaml.MarkedYAMLError(problem=problem, problem_mark=mark)


def _syntax_message(path: Path, text: str, error: yaml.MarkedYAMLError) -> str:
    """The parser's complaint, with its line and the likely cause."""
    if not error.problem_mark:
        return f"{path}: {error.problem}"
    lines = text.split("\n")
    index = min(error.problem_mark.line, len(lines) - 1)
    line = lines[index]
    indent = line.removesuffix(line.lstrip(" \t"))
    full_width = re.search("[：，［］｛｝\u3000]", line.partition("#")[0])

    cause = error.problem
    if "\t" in indent:
        cause = "is indented with a tab; use spaces"
    elif full_width:
        cause = f"{cause}; it has the full-width character {full_width[0]!r}"
    elif error.context and error.context_mark and error.context_mark.line != index:
        cause = f"{cause}, {error.context} that starts on line {error.context_mark.line + 1}"
    return f"{path}, line {index + 1}: {cause}"
