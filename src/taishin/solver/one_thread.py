"""Keeps BLAS to one thread. With more it sums in another order, so the last digits would depend on the cores."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from threadpoolctl import ThreadpoolController


@contextmanager
def one_thread() -> Iterator[None]:
    with _libraries().limit(limits=1):
        yield


@cache
def _libraries() -> ThreadpoolController:
    """To find them takes milliseconds."""
    return ThreadpoolController()
