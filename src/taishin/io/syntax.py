"""What one Python file says, read from its syntax tree, so that comments, docstrings and layout do not count."""

import ast
import hashlib
import json
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import NamedTuple

from taishin.errors import InputError
from taishin.io.cache import cache_root
from taishin.io.files import write_text

NAMING_KEYS = ("law", "kind")
"""The keys whose value chooses a law, a section or a model kind."""


class Summary(NamedTuple):
    digest: str
    imports: list[str]
    """Dotted names, each of a module or of something in one. A relative one keeps its leading dots."""
    resources: list[str]
    """The files and folders that it names as `Path(__file__).parent / "name"`."""
    names: list[str]
    """What it chooses by name, as in `{"law": "takeda"}` or `kind="frame"`."""


@cache
def summary_of(file: Path) -> Summary:
    """A process reads a file once, so the summary goes on describing the code that the process imported."""
    source = file.read_bytes()
    stored = _cache_file(source)
    if stored:
        with suppress(OSError, ValueError, TypeError):
            return Summary(*json.loads(stored.read_bytes()))
    try:
        summary = _summarise(ast.parse(source))
    except SyntaxError as error:
        raise InputError(f"{file}, line {error.lineno}: {error.msg}") from None
    if stored:
        with suppress(InputError):
            write_text(stored, json.dumps(summary))
    return summary


def _cache_file(source: bytes) -> Path | None:
    """Parsing every file again would take each job a fifth of a second."""
    root = cache_root()
    if root is None:
        return None
    return root / "syntax" / f"{hashlib.sha256(_method() + source).hexdigest()[:32]}.json"


@cache
def _method() -> bytes:
    """All that a summary depends on, besides the file that it describes."""
    return sys.version.encode() + hashlib.sha256(Path(__file__).read_bytes()).digest()


def _summarise(tree: ast.Module) -> Summary:
    _drop_docstrings(tree)
    nodes = list(ast.walk(tree))
    imports = set()
    resources = set()
    names = set()
    for node in nodes:
        imports.update(_imported(node))
        resources.update(_resources(node))
        names.update(_chosen(node))
    if _binds_taishin(nodes):
        # `taishin.simulate` imports its module when it is first used, so any attribute may be an import.
        imports.update(f"taishin.{node.attr}" for node in nodes if isinstance(node, ast.Attribute))
    digest = hashlib.sha256(ast.dump(tree).encode()).hexdigest()[:16]
    return Summary(digest, sorted(imports), sorted(resources), sorted(names))


def _drop_docstrings(tree: ast.Module) -> None:
    """That is every text that stands as a statement, under a field of the settings too."""
    for node in ast.walk(tree):
        body = getattr(node, "body", None)
        if isinstance(body, list):
            body[:] = [statement for statement in body if not _is_docstring(statement)]


def _is_docstring(statement: ast.AST) -> bool:
    return isinstance(statement, ast.Expr) and _text_of(statement.value) is not None


def _text_of(node: ast.AST | None) -> str | None:
    return node.value if isinstance(node, ast.Constant) and isinstance(node.value, str) else None


def _binds_taishin(nodes: list[ast.AST]) -> bool:
    imported = [alias.name for node in nodes if isinstance(node, ast.Import) for alias in node.names]
    return any(name.partition(".")[0] == "taishin" for name in imported)


def _imported(node: ast.AST) -> list[str]:
    if isinstance(node, ast.Import):
        return [alias.name for alias in node.names]
    if isinstance(node, ast.ImportFrom):
        start = "." * node.level + (f"{node.module}." if node.module else "")
        return [start + alias.name for alias in node.names]
    return []


def _resources(node: ast.AST) -> list[str]:
    if not isinstance(node, ast.BinOp) or not isinstance(node.op, ast.Div):
        return []
    name = _text_of(node.right)
    return [name] if name and ast.unparse(node.left) == "Path(__file__).parent" else []


def _chosen(node: ast.AST) -> list[str]:
    values: list[ast.expr] = []
    if isinstance(node, ast.Dict):
        values = [value for key, value in zip(node.keys, node.values, strict=True) if _text_of(key) in NAMING_KEYS]
    elif isinstance(node, ast.keyword) and node.arg in NAMING_KEYS:
        values = [node.value]
    # A value may be a choice, as in `"takeda" if cracked else "bilinear"`.
    texts = [_text_of(part) for value in values for part in ast.walk(value)]
    return [text for text in texts if text]
