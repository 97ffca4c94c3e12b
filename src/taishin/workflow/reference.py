"""The keys of every file, from the settings' own definitions. `python -m taishin.workflow.reference` prints them."""

import ast
import inspect
import json
import re
from collections.abc import Iterable, Iterator
from itertools import pairwise
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic.fields import FieldInfo
from pydantic_core import to_jsonable_python

from taishin.hysteresis.law import Law
from taishin.io.origins import Declaration
from taishin.models.model import Model
from taishin.models.sections.section import Section
from taishin.motions.recipe import MotionRecipe
from taishin.motions.site.profile import Profile
from taishin.registry import LAWS, MODELS, SECTIONS, STUDY_KINDS, Family
from taishin.settings import Plausible, Settings, Unit
from taishin.workflow.config import Config
from taishin.workflow.paper_notes import read_abstract

_CONVENTIONS = """\
A bare number is in SI units, except input angles, in degrees. Any other [unit](../lookup/models.md#units) may follow
it. A key without a default must be given. An unknown or repeated key is refused, and so is a number outside its range.
"""
_CHOSEN = {Law: "[law](laws.md)", Section: "[section](sections.md)", Model: "[model](models.md)"}
_WORDS = {float: "number", int: "integer", str: "text", bool: "true or false", Any: "any", NoneType: "null"}
_BOUNDS = {"gt": ">", "ge": "≥", "lt": "<", "le": "≤"}


class _Page:
    """Each kind of settings gets one table, after the first that refers to it."""

    def __init__(self, title: str, kinds: dict[str, type[Settings]]) -> None:
        self.title = title
        self.kinds = list(kinds.values())
        self.titles = {kind: name for name, kind in kinds.items()}
        self.waiting: list[type[Settings]] = []

    def text(self) -> str:
        lines: list[str] = []
        for kind in self.kinds:
            lines += self._table(kind, "##")
            while self.waiting:
                lines += self._table(self.waiting.pop(0), "###")
        return f"# {self.title}\n\n{_CONVENTIONS}" + "\n".join(lines) + "\n"

    def _table(self, kind: type[Settings], level: str) -> Iterator[str]:
        yield f"\n{level} {self.titles[kind]}\n"
        summary, _, notes = inspect.cleandoc(vars(kind).get("__doc__") or "").partition("\n\n")
        if summary:
            yield summary + "\n"
        yield "| Key | Value | Default | Meaning |\n|---|---|---|---|"
        docstrings = _field_docstrings(kind)
        for name, field in kind.model_fields.items():
            value = self._value(field.annotation, field.metadata).removesuffix(" or null")
            meaning = " ".join(docstrings.get(name, "").split())
            cells = [f"`{field.alias or name}`", value, _default(field), meaning]
            yield "| " + " | ".join(cell.replace("|", r"\|") for cell in cells) + " |"
        if notes:
            yield "\n" + notes

    def _value(self, kind: Any, marks: Iterable[Any] = ()) -> str:
        origin = get_origin(kind)
        parts = get_args(kind)
        if origin is Annotated:
            return self._value(parts[0], [*parts[1:], *marks])
        if origin in (Union, UnionType):
            return " or ".join(self._value(part, marks) for part in parts)
        if origin is Literal:
            return " or ".join(f"`{part}`" for part in parts)
        if origin is dict:
            return f"mapping to {self._value(parts[1])}"
        if origin is tuple and ... not in parts:
            return f"[{'; '.join(map(self._value, parts))}]"
        if parts:
            return f"list of {self._value(parts[0])}"
        if isinstance(kind, type) and issubclass(kind, Settings):
            return _CHOSEN.get(kind) or self._link(kind)
        return _WORDS.get(kind, "text") + _range(marks)

    def _link(self, kind: type[Settings]) -> str:
        if kind not in self.titles:
            title = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", kind.__name__).capitalize()
            if title.lower() in map(str.lower, self.titles.values()):
                title += f" ({kind.__module__.split('.')[-2]})"
            self.titles[kind] = title
            self.waiting.append(kind)
        anchor = re.sub(r"[^\w -]", "", self.titles[kind].lower()).replace(" ", "-")
        return f"[{self.titles[kind].lower()}](#{anchor})"


def _field_docstrings(kind: type[Settings]) -> dict[str, str]:
    """The text under each field. pydantic can read these too, but would do so at the start of every job."""
    docstrings = {}
    for base in reversed(kind.__mro__):
        if not issubclass(base, Settings):
            continue
        definition = ast.parse(inspect.getsource(base)).body[0]
        assert isinstance(definition, ast.ClassDef)
        for statement, following in pairwise(definition.body):
            match statement, following:
                case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text))):
                    docstrings[name] = text
    return docstrings


def _range(marks: Iterable[Any]) -> str:
    flat = []
    for mark in marks:
        flat += mark.metadata if isinstance(mark, FieldInfo) else [mark]
    plausible = [mark for mark in flat if isinstance(mark, Plausible)]
    if plausible:
        return f", {plausible[-1].low:g} to {plausible[-1].high:g} {plausible[-1].unit}".rstrip()
    bounds = []
    for mark in flat:
        bounds += [f"{sign} {getattr(mark, name):g}" for name, sign in _BOUNDS.items() if hasattr(mark, name)]
    words = [" and ".join(bounds), *(mark.unit for mark in flat if isinstance(mark, Unit))]
    return "".join(f" {word}" for word in words if word)


def _default(field: FieldInfo) -> str:
    if field.is_required():
        return ""
    value = field.get_default(call_default_factory=True)
    if isinstance(value, Settings):
        return "its defaults"
    if value in (None, "", [], {}, ()):
        return "none"
    text = f"{value:g}" if isinstance(value, float) else json.dumps(to_jsonable_python(value), ensure_ascii=False)
    return "`" + text.replace('"', "") + "`"


def _members(family: Family) -> dict[str, Any]:
    return {f"`{family.key}: {name}`": kind for name, kind in family.load_all().items()}


def pages() -> dict[str, str]:
    """The text of each page, by its file's name."""
    folder: dict[str, type[Settings]] = {
        "`config/config.yaml`": Config,
        "A motion in `config/motions.yaml`": MotionRecipe,
        "A soil profile": Profile,
        "A declared value": Declaration,
    }
    studies = _members(STUDY_KINDS)
    papers = {title: kind for title, kind in studies.items() if read_abstract(kind)}
    own = {title: kind for title, kind in studies.items() if title not in papers}
    by_name = {
        "config.md": _Page("Config, motions and sites", folder),
        "studies.md": _Page("Kinds of study", own),
        "models.md": _Page("Kinds of model", _members(MODELS)),
        "sections.md": _Page("Sections", _members(SECTIONS)),
        "laws.md": _Page("Laws", _members(LAWS)),
        "paper-keys.md": _Page("Keys of the papers' studies", papers),
    }
    return {name: page.text() for name, page in by_name.items()}


if __name__ == "__main__":
    print("\n".join(pages().values()), end="")
