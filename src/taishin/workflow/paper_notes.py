"""The prose of a paper's study, beside the module of its class: `abstract.yaml`, `causes.yaml` and `index.yaml`."""

import inspect
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from taishin.io.validation import validated
from taishin.io.yaml_files import read_yaml
from taishin.settings import Settings
from taishin.workflow.study import Study


class Abstract(Settings):
    """What the report's first screen says of a paper."""

    heading: str
    """The authors and the subject, in a few words."""
    paper: str
    """Its authors and title."""
    claim: str
    """Its main conclusion, in a sentence."""
    tested_by: list[str]
    """Patterns of the ids of the claims that state this conclusion. Their verdicts say whether it holds."""
    figure: str
    """The name of the figure that shows it."""


class Cause(Settings):
    """Why a claim differs. Give `cause` with the trial that supports it, or `unexplained`."""

    cause: str = ""
    trial: str = ""
    """A trial or a reading of the study, in which the claim must agree. Only a slip of arithmetic needs none."""
    unexplained: str = ""
    """What has been ruled out."""

    @model_validator(mode="after")
    def _says_one_thing(self) -> Self:
        if bool(self.cause) == bool(self.unexplained) or (self.trial and not self.cause):
            raise ValueError("give either `cause` with its `trial`, or `unexplained`")
        return self


class IndexEntry(Settings):
    """One figure or table of the paper."""

    item: Annotated[str, Field(pattern=r"^(Fig\.|Table) [1-9]\d*$")]
    shows: str
    ours: list[Annotated[str, Field(pattern=r"^(figures|tables)/[\w.-]+$")]] = Field(default_factory=list)
    """Our counterparts, without their suffix."""
    note: str = ""
    """How ours differs from the paper's."""
    none_because: str = ""
    """Why there is none, unless the user brings the data."""

    @model_validator(mode="after")
    def _is_accounted_for(self) -> Self:
        if not self.ours and not self.none_because:
            raise ValueError("give `ours`, or `none_because`")
        return self


def read_abstract(kind: type[Study]) -> Abstract | None:
    return _read(kind, "abstract.yaml", Abstract)


def read_causes(kind: type[Study]) -> dict[str, Cause]:
    """By a claim's id, or by a pattern of ids such as `piers.*`. The first that matches applies."""
    return _read(kind, "causes.yaml", dict[str, Cause]) or {}


def read_index(kind: type[Study]) -> list[IndexEntry]:
    """In the paper's order."""
    return _read(kind, "index.yaml", list[IndexEntry]) or []


def _read(kind: type[Study], name: str, shape: Any) -> Any:
    path = Path(inspect.getfile(kind)).with_name(name)
    content = read_yaml(path) if path.is_file() else None
    return content and validated(shape, content, path)
