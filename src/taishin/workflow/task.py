"""One job of the workflow, as data."""

import hashlib
import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel

from taishin.io.files import read_bytes
from taishin.io.origins import read_inputs
from taishin.io.provenance import libraries_of
from taishin.io.sources import PACKAGE, file_digest, source_digest

Stage = Literal[
    "motion", "model", "solve", "aggregate", "figures", "tables", "findings", "sample", "summary", "ledger", "report"
]

_WRITER = PACKAGE / "workflow" / "job.py"


class Result(str):
    """The path of another task's output. Passing it as an argument makes that task come first."""


class Source(str):
    """The path of a user's file. A task that has it as an argument is run again when its content changes."""

    @cached_property
    def digest(self) -> str:
        """Of a YAML file's values, so that its comments and declared origins do not count; of any other's bytes."""
        path = Path(self)
        is_yaml = path.suffix in (".yaml", ".yml")
        return hashlib.sha256(repr(read_inputs(path)[0]).encode() if is_yaml else read_bytes(path)).hexdigest()


@dataclass(frozen=True)
class Task:
    """`function(**arguments)` returns what is written at `output`."""

    stage: Stage
    output: str
    function: str
    """As `module:name`, so that planning imports nothing heavy."""
    arguments: Mapping[str, Any]
    sources: tuple[Source, ...] = ()
    """Files that it reads, besides those among its arguments."""
    stand_ins: Mapping[str, str] | None = None

    @cached_property
    def inputs(self) -> list[str]:
        return sorted({str(leaf) for leaf in _leaves(self.arguments) if isinstance(leaf, Result)})

    @cached_property
    def recipe(self) -> str:
        """All that the output depends on besides the content of its inputs, as one JSON string."""
        module = self.function.partition(":")[0]
        sources = [*self.sources, *(leaf for leaf in _leaves(self.arguments) if isinstance(leaf, Source))]
        content = {
            "stage": self.stage,
            "output": self.output,
            "function": self.function,
            "source_digest": source_digest(module),
            "writer_digest": file_digest(_WRITER),
            "libraries": libraries_of(module),
            "arguments": dict(sorted(self.arguments.items())),
            "inputs": self.inputs,
            "files": {str(source): source.digest for source in sorted(sources)},
            "stand_ins": self.stand_ins or {},
        }
        return json.dumps(content, ensure_ascii=False, default=_plain)


def _plain(value: Any) -> Any:
    if isinstance(value, BaseModel):
        return value.model_dump(mode="json", by_alias=True)
    raise TypeError(f"a task's arguments must be JSON or settings, not {type(value).__name__}")


def _leaves(node: Any) -> Iterator[Any]:
    """The paths among nested arguments."""
    if isinstance(node, str | float | int):
        if isinstance(node, Result | Source):
            yield node
    elif isinstance(node, BaseModel):
        yield from _leaves(vars(node))
    elif isinstance(node, Mapping | list | tuple):
        for item in node.values() if isinstance(node, Mapping) else node:
            yield from _leaves(item)
