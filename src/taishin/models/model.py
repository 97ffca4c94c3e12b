"""What every model kind offers, and the reading of model files."""

import re
from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any

from pydantic import BeforeValidator, SerializeAsAny, model_validator

from taishin.errors import InputError, located
from taishin.io.origins import read_inputs, with_values
from taishin.io.validation import validated
from taishin.models.repeats import Repeats
from taishin.quantities import is_si
from taishin.registry import MODELS
from taishin.settings import Settings, problem_at
from taishin.solver.structure import Structure
from taishin.warning import warn

MOST_STOREYS = 300


class Model(Settings):
    """A description of a structure. A kind of model is a subclass that gives `kind` its name, and has `build`.

    `build` returns the solver's Structure, with floors and at least the gauges of `storeys.add_floor_gauges`.
    """

    kind: str
    title: str = ""
    """What its figures call it."""

    @model_validator(mode="before")
    @classmethod
    def _is_of_a_size_to_run(cls, content: Any) -> Any:
        storeys = content.get("storeys") if isinstance(content, dict) else None
        if isinstance(storeys, list) and len(storeys) > MOST_STOREYS:
            raise problem_at(["storeys"], f"has {len(storeys)} entries, and the limit is {MOST_STOREYS}")
        return content

    def build(self) -> Structure:
        raise NotImplementedError

    def member_counts(self) -> dict[str, int] | None:
        """Of its `columns`, `girders`, `beams`, `braces` and `walls`, or None if it is not made of members."""
        return None

    def content(self) -> dict[str, Any]:
        """As a model file holds it."""
        return self.model_dump(mode="json", exclude_none=True, by_alias=True)


AnyModel = Annotated[SerializeAsAny[Model], BeforeValidator(MODELS.validate)]


def model_from(content: Any, path: Path | None = None) -> Model:
    """A model from a mapping.

    Parameters
    ----------
    content
        The keys and values that a model file would hold. Bare numbers are in SI units.
    path
        The file that they came from, for the messages.

    Returns
    -------
    Model
        Of the kind that `content` names.
    """
    return _with_changes(content, {}, path)


def _with_changes(content: Any, values: Mapping[str, Any], path: Path | None) -> Model:
    """Repeats are written out first, so a dotted key counts storeys and bays however the file groups them."""
    repeats = Repeats()
    content = repeats.written_out(content, path)
    for key, value in values.items():
        if re.search(r"\.(\*|\d+)\.repeat$", key):
            raise InputError(f"{key}: a repeat cannot be changed, since the keys count single storeys and bays")
        changed = with_values(content, {key: value})
        # A new value may have repeats of its own.
        with located(key):
            content = Repeats().written_out(changed)
    return validated(AnyModel, content, path, repeats.as_written)


def read_model(path: Path | str, values: Mapping[str, Any] | None = None) -> Model:
    """Read a model file.

    Parameters
    ----------
    path
        A YAML file. Bare numbers are in SI units.
    values
        Replacements for its entries, by dotted key, such as `{"damping.ratio": 0.03}`. Lists count from 0, with
        their repeats written out, so `storeys.6` is always the seventh storey.

    Returns
    -------
    Model
        Of the kind that the file names.
    """
    content, declarations = read_inputs(Path(path))
    if isinstance(content, str):
        raise InputError(f"{path}: is not a model file; if it is a table of storeys, `taishin import` makes one of it")
    with located(path):
        for key, declared in declarations.items():
            if isinstance(declared.value, int | float) and not is_si(declared.unit):
                advice = f"write `value: {declared.value} {declared.unit}`"
                warn("units", f"{key}: `unit` is only a label, so the value is taken in SI units; {advice}")
        return _with_changes(content, values or {}, Path(path))
