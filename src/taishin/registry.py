"""The registry of everything that a file chooses by name: laws, sections, model kinds, record formats and studies.

A name comes from an entry point of an installed package, as taishin's own do, or from a plugin: a module of the study
folder. Nothing is imported before it is asked for, so a job loads only what it names.
"""

import importlib
import importlib.util
import pkgutil
import sys
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType
from typing import Any

from taishin.errors import InputError
from taishin.settings import problem_at, suggestion


@dataclass(eq=False)
class Family:
    """One part of the registry, such as the laws."""

    noun: str
    group: str
    """Of the entry points."""
    base: str
    """The class of its members, as `module:name`."""
    key: str
    """The key, or the attribute, that holds a member's name."""
    default: str | None = None
    """The name that is meant where the key is left out."""
    from_plugins: dict[str, str] = field(default_factory=dict)
    used_modules: set[str] = field(default_factory=set)
    """Of the members that this process has loaded."""

    @property
    def base_module(self) -> str:
        return self.base.partition(":")[0]

    def references(self) -> dict[str, str]:
        """Where each member is, as `module:name`, by its own name."""
        return _installed(self.group) | self.from_plugins

    def names(self) -> list[str]:
        return sorted(self.references())

    def module_of(self, name: str) -> str:
        return self.references()[name].partition(":")[0]

    def load(self, name: str) -> Any:
        """The member called `name`."""
        if name not in self.references():
            raise InputError(f"{self.key}: {self._unknown(name)}")
        reference = self.references()[name]
        try:
            member = pkgutil.resolve_name(reference)
        except (ImportError, AttributeError) as error:
            raise InputError(f"the {self.noun} '{name}' cannot be loaded from {reference}: {error}") from None
        if self.name_of(member) != name:
            raise InputError(f"{reference} is registered as the {self.noun} '{name}', but that is not its {self.key}")
        self.used_modules.add(self.module_of(name))
        return member

    def load_all(self) -> dict[str, Any]:
        return {name: self.load(name) for name in self.names()}

    def validate(self, content: Any) -> Any:
        """For pydantic: reads a mapping as the member that its key names."""
        if isinstance(content, pkgutil.resolve_name(self.base)):
            return content
        if not isinstance(content, dict):
            raise ValueError(f"should be a mapping with the key '{self.key}'")
        name = content.get(self.key, self.default)
        if name is None:
            raise problem_at([self.key], f"is missing; choose from {', '.join(self.names())}")
        if not isinstance(name, str) or name not in self.references():
            raise problem_at([self.key], self._unknown(name))
        return self.load(name).model_validate(content)

    def name_of(self, candidate: Any) -> str | None:
        """The name that `candidate` gives itself, or None if it is not a member of this family."""
        if self.base_module not in sys.modules:
            return None
        base = pkgutil.resolve_name(self.base)
        if not hasattr(base, "model_fields"):
            return getattr(candidate, self.key) if isinstance(candidate, base) else None
        if not isinstance(candidate, type) or not issubclass(candidate, base):
            return None
        name_field = candidate.model_fields[self.key]  # type: ignore[attr-defined]
        return None if name_field.is_required() else name_field.default

    def _unknown(self, name: object) -> str:
        return f"'{name}' is unknown; {suggestion(name, self.names())}"


LAWS = Family("law", "taishin.laws", "taishin.hysteresis.law:Law", "law")
SECTIONS = Family("section", "taishin.sections", "taishin.models.sections.section:Section", "kind", "elastic")
MODELS = Family("model kind", "taishin.models", "taishin.models.model:Model", "kind")
RECORD_FORMATS = Family("record format", "taishin.record_formats", "taishin.motions.formats.base:RecordFormat", "name")
STUDY_KINDS = Family("kind of study", "taishin.studies", "taishin.workflow.study:Study", "kind", "sweep")
FAMILIES = (LAWS, SECTIONS, MODELS, RECORD_FORMATS, STUDY_KINDS)


@cache
def _installed(group: str) -> dict[str, str]:
    references: dict[str, str] = {}
    for entry in entry_points(group=group):
        first = references.setdefault(entry.name, entry.value)
        if first != entry.value:
            raise InputError(f"both {first} and {entry.value} are installed as '{entry.name}'; uninstall one of them")
    return references


def load_plugins(modules: Sequence[str], folder: Path | str = ".") -> None:
    """Register the laws, sections, model kinds, record formats and kinds of study that modules define.

    Commands and studies do this for the modules under `plugins` in `config/config.yaml`.

    Parameters
    ----------
    modules
        Their names, as `import` takes them.
    folder
        Where they are.

    Raises
    ------
    InputError
        If a module cannot be imported, defines nothing to register, or uses a name that is taken.
    """
    for name in modules:
        _register(_import_plugin(name, Path(folder).resolve()))


def search_folder(folder: Path) -> None:
    """Let `import` find the folder's modules. It comes last, so that none of them hides a library."""
    if str(folder) not in sys.path:
        sys.path.append(str(folder))
    importlib.invalidate_caches()


def _import_plugin(name: str, folder: Path) -> ModuleType:
    if not all(part.isidentifier() for part in name.split(".")) or name.endswith(".py"):
        raise InputError(f"plugins: '{name}' should be the name of a module, such as my_laws for my_laws.py")
    search_folder(folder)
    package = name.partition(".")[0]
    spec = importlib.util.find_spec(package)
    if spec is None:
        raise InputError(f"plugins: there is no {package}.py in {folder}")
    for own in (folder / f"{package}.py", folder / package / "__init__.py"):
        if own.is_file() and Path(spec.origin or "").resolve() != own.resolve():
            raise InputError(f"plugins: {own} has the name of another module, {spec.origin}; rename it")
    try:
        return importlib.import_module(name)
    except Exception as error:
        raise InputError(f"plugins: {_place_of(error, folder) or name}: {type(error).__name__}: {error}") from error


def _place_of(error: Exception, folder: Path) -> str:
    """The last line of the folder's own files that led to the error."""
    place = ""
    step = error.__traceback__
    while step:
        file = Path(step.tb_frame.f_code.co_filename)
        if file.is_relative_to(folder) and "site-packages" not in file.parts:
            place = f"{file.relative_to(folder)}, line {step.tb_lineno}"
        step = step.tb_next
    return place


def _register(module: ModuleType) -> None:
    defines_any = False
    for attribute, candidate in list(vars(module).items()):
        for family in FAMILIES:
            name = family.name_of(candidate)
            if name is None:
                continue
            reference = family.references().get(name)
            if reference is None:
                family.from_plugins[name] = f"{module.__name__}:{attribute}"
            elif pkgutil.resolve_name(reference) is not candidate:
                raise InputError(
                    f"plugins: {module.__name__}.{attribute} is called '{name}', as the {family.noun} {reference} is; "
                    f"give it a {family.key} of its own"
                )
            defines_any = True
    if not defines_any:
        raise InputError(
            f"plugins: {module.__name__} defines no law, section, model kind, record format or kind of study; "
            'a class needs a name, as in `law: Literal["mine"] = "mine"`'
        )
