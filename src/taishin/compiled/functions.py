"""Compilation with numba, cached in a folder named for the source and the processor."""

import fcntl
import hashlib
import pickle
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from pathlib import Path
from typing import Any, TypeVar

import llvmlite.binding as llvm
import numba
from numba.extending import register_jitable

from taishin.io.cache import cache_root
from taishin.io.sources import source_digest

F = TypeVar("F", bound=Callable[..., Any])
T = TypeVar("T")

# Without numba's runtime nothing can allocate, and passing an array costs no reference count.
_OPTIONS = {"error_model": "numpy", "_nrt": False}


def inlined(function: F) -> F:
    """Mark a function that compiled code may call, such as a law's `respond`.

    Parameters
    ----------
    function
        It works on numbers and tuples, and allocates no array.

    Returns
    -------
    function
        The same one. From Python it runs as plain Python.
    """
    _folder(function.__module__)  # Settles the digest now: the file may be edited before its code is compiled.
    return register_jitable(forceinline=True, **_OPTIONS)(function)


def shared(function: F) -> F:
    """As `inlined`, for a long function with several callers."""
    _folder(function.__module__)
    return register_jitable(**_OPTIONS)(function)


def compiled(function: F) -> F:
    """An entry point into compiled code. Call it with one set of argument types."""
    folder = _folder(function.__module__)
    with _cached_in(folder):
        dispatcher = numba.njit(cache=bool(folder), **_OPTIONS)(function)
    if folder and hasattr(dispatcher, "compile"):
        dispatcher.compile = partial(_build_under_lock, folder, function.__name__, dispatcher.compile)
    return dispatcher


def c_function(function: Callable[..., None], signature: Any, module: str) -> Any:
    """`function` behind a C address, cached until the source of `module` or of its imports changes."""
    folder = _folder(module)
    build = numba.cfunc(signature, cache=bool(folder), **_OPTIONS)
    with _cached_in(folder):
        return _build_under_lock(folder, "kernels", build, function) if folder else build(function)


@cache
def _processor() -> str:
    description = f"{llvm.get_host_cpu_name()} {llvm.get_host_cpu_features().flatten()} {numba.__version__}"
    return hashlib.sha256(description.encode()).hexdigest()[:12]


def _folder(module: str) -> Path | None:
    """A plugin's code is not cached: it may take its numbers from a file, whose edit the digest would miss."""
    root = cache_root()
    if root is None or not module.startswith("taishin."):
        return None
    return root / _processor() / f"{module}-{source_digest(module)}"


@contextmanager
def _cached_in(folder: Path | None) -> Iterator[None]:
    before = numba.config.CACHE_DIR
    numba.config.CACHE_DIR = str(folder or before)
    try:
        yield
    finally:
        numba.config.CACHE_DIR = before


def _build_under_lock(folder: Path, name: str, build: Callable[..., T], *arguments: Any) -> T:
    """Load or compile while other processes wait, so that code is compiled once and has one writer."""
    folder.mkdir(parents=True, exist_ok=True)
    with (folder / f"{name}.lock").open("a") as lock:
        # Some network file systems have no locks. Each process then compiles for itself, and renames its files in.
        with suppress(OSError):
            fcntl.lockf(lock, fcntl.LOCK_EX)
        try:
            return build(*arguments)
        except (pickle.UnpicklingError, EOFError):
            # A power cut can leave a cache file short.
            for damaged in folder.glob("*/*.nb[ic]"):
                damaged.unlink(missing_ok=True)
            return build(*arguments)
