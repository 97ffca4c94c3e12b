"""How long work reports its progress."""

from collections.abc import Callable, Iterable
from typing import Any

Progress = Callable[[list[Any]], Iterable[Any]]
"""Wraps the list of a job's steps, as `tqdm` does. `iter` shows nothing."""
