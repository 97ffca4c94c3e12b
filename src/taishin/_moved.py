"""Keeps alive the import paths that a release's manual showed, after their modules have moved."""

import importlib
import sys
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVED_MODULES = {"taishin.core.tables": "taishin.io.tables"}
"""The new name, by the old one."""

_EMPTIED_PACKAGES = {"taishin.core"}


class _Forwarder:
    """A finder and loader of modules. Python asks it last, about those that do not exist."""

    def find_spec(self, name: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if name in MOVED_MODULES or name in _EMPTIED_PACKAGES:
            return ModuleSpec(name, self, is_package=name in _EMPTIED_PACKAGES)  # type: ignore[arg-type]
        return None

    def create_module(self, spec: ModuleSpec) -> None:
        return None

    def exec_module(self, module: ModuleType) -> None:
        if module.__name__ in MOVED_MODULES:
            sys.modules[module.__name__] = importlib.import_module(MOVED_MODULES[module.__name__])


def forward_moved_modules() -> None:
    sys.meta_path.append(_Forwarder())
