"""Kinds that are chosen by name, so that a new law, section or model kind is only a new file."""

import importlib
import pkgutil
from collections.abc import Callable
from functools import cache
from typing import Any

from taishin.settings import Settings, problem_at, suggestion


@cache
def discover(package: str, base: type[Settings], tag: str) -> dict[str, type[Settings]]:
    """The subclasses of `base` in the modules of `package`, by the default of their field `tag`."""
    kinds = {}
    for found in pkgutil.iter_modules(importlib.import_module(package).__path__):
        for item in vars(importlib.import_module(f"{package}.{found.name}")).values():
            if isinstance(item, type) and issubclass(item, base) and not item.model_fields[tag].is_required():
                kinds[item.model_fields[tag].default] = item
    return dict(sorted(kinds.items()))


def chooser(package: str, base: type[Settings], tag: str, default: str | None = None) -> Callable[[Any], Any]:
    """A pydantic validator that reads a mapping as the kind that its `tag` names."""

    def choose(content: Any) -> Any:
        if isinstance(content, base):
            return content
        kinds = discover(package, base, tag)
        if not isinstance(content, dict):
            raise ValueError(f"should be a mapping with the key '{tag}'")
        name = content.get(tag, default)
        if name is None:
            raise problem_at([tag], f"is missing; choose from {', '.join(kinds)}")
        if not isinstance(name, str) or name not in kinds:
            raise problem_at([tag], f"'{name}' is unknown; {suggestion(name, list(kinds))}")
        return kinds[name].model_validate(content)

    return choose
